"""Materials, as the checks of every standard receive them."""
