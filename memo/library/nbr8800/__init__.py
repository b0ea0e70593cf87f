"""ABNT NBR 8800:2008. Importing a module registers its functions."""

from memo.library.nbr8800 import bending, sections, shear, steel
from memo.library.nbr8800.standard import NBR8800

__all__ = ["NBR8800", "bending", "sections", "shear", "steel"]
