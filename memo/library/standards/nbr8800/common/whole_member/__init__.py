"""`barra` by NBR 8800: its arguments and its limit states."""
