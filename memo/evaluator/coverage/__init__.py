"""What a memo leaves unverified, and what it gives that reaches no verdict."""
