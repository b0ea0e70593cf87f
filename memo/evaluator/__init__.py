"""Names, scopes and calls. Syntax tree in, Record out."""
