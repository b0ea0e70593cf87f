"""NBR 8800:2024, with Errata 1 of 2025."""

from .edition import NBR8800_2024

__all__ = ["NBR8800_2024"]
