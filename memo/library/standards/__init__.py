"""The standards, a package each."""
