"""A structure, its loads and its solution, under the names that the memo gave."""
