"""Bolts, welds and the parts that they connect."""

# Importing a module puts its functions in `edition.SHARED`.
from . import block_shear, welds  # noqa: F401
