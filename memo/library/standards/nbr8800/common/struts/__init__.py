"""Members in compression."""

# Importing a module puts its functions in `edition.SHARED`.
from . import compression  # noqa: F401
