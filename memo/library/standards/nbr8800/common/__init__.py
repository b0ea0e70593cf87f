"""The formulas that the editions of NBR 8800 share."""
