"""Members in bending and shear."""

# Importing a module puts its functions in `edition.SHARED`.
from . import bending, shear  # noqa: F401
