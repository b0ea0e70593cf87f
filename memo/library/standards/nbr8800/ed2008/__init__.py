"""NBR 8800:2008, with the functions that only this edition has. They cite its own numbers."""

# Importing a module registers its functions.
from .edition import NBR8800

__all__ = ["NBR8800"]
