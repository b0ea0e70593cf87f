"""Values, names, expressions and calls of the library: what every statement needs."""
