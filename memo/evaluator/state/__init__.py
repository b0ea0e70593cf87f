"""The settings and the state that the statements of one run share."""
