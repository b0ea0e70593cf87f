"""Actions, combinations and displacements."""

# Importing a module puts its functions in `edition.SHARED`.
from . import combinations, deflection  # noqa: F401
