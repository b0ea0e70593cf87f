"""What a member's memo needs of EN 1990: actions, combinations and displacement limits."""
