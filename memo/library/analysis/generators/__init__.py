"""Standard structures from a few measures: their nodes, bars, groups and purlins."""
