"""A member under its load cases, whatever standard checks it."""
