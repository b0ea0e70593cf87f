"""Cross-sections, with no standard's notation: the axes are `strong` and `weak`."""
