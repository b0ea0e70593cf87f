"""Text in, syntax tree with positions out."""
