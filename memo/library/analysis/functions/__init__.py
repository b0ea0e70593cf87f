"""The functions of `analise` that a memo calls."""
