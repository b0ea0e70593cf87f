"""Units, and expressions that remember how they were made. Imports nothing else of ours."""
