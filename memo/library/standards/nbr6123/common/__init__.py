"""The formulas and the tables that the editions of NBR 6123 share."""

# Importing a module puts its functions in `edition.SHARED`.
from . import building, frame_cases, speed  # noqa: F401
