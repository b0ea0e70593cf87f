"""The rules that follow a memo's data as it runs, and raise notices on it."""
