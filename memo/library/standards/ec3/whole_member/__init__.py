"""The calls that run several limit states at once, `barra` first."""
