"""A cold-formed section: its properties, its effective widths and its stability."""
