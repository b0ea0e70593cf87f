"""Actions and their combinations, whatever standard gives the factors."""
