"""TOY 1, a toy standard."""

# Importing a module registers its functions.
from . import member  # noqa: F401
from .standard import TOY

__all__ = ["TOY"]
