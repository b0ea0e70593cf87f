"""Formulas and figures as drawings: positioned text and strokes, in points."""
