"""Values, scopes, arguments and the language's own functions: all that needs no run."""
