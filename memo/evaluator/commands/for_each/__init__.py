"""`para_cada`: one check, run for each member of a table."""
