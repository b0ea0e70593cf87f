"""The user's own formulas and routines: defining one, and calling it."""
