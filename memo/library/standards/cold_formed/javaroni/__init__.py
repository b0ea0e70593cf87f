"""The limit-states method of Javaroni (1993). A clause is a section or an equation of it."""
