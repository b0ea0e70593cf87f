"""The calc language: the text of a directive in, its syntax tree out."""
