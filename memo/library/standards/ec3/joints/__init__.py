"""Bolts and welds, by EN 1993-1-8."""
