"""What is worked out from a solution, and the tables that show it."""
