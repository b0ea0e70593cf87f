"""Reviewing a memo: its results file, what changed since a revision, and issued PDFs."""
