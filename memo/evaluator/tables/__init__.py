"""A table of the memo, or a data file, as a call reads it."""
