"""Second-order effects."""
