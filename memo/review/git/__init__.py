"""Reading memos from git: as they were in a revision, and as they are."""
