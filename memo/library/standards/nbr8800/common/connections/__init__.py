"""Bolts, welds and the parts that they connect."""
