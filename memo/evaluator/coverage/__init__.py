"""The records of what a memo verified, and of what each statement read."""
