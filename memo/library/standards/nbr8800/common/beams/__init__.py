"""Members in bending, shear and torsion."""

# Importing a module puts its functions in `edition.SHARED`.
from . import bending, gradient, shear, torsion  # noqa: F401
