"""The functions that evaluate their own arguments: over tables, families and routines."""
