"""What both methods ask of a tie, a column, a beam and a web."""
