"""Units, traced expressions, printed steps and the Record. Imports nothing else of ours."""
