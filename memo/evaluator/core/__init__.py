"""Working out one line: its names, its arithmetic and its calls."""
