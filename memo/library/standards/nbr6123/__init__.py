"""ABNT NBR 6123, of 1988 and of 2023: wind on rectangular buildings with gable roofs."""

from memo.library.registry import NearMiss, provide

from .ed1988 import NBR6123
from .ed2023 import NBR6123_2023

provide(
    NBR6123,
    NearMiss(
        "nbr6123",
        "falta o ano da NBR 6123: as edições de 1988 e de 2023 têm outros grupos de S_3",
        f"escreva `{NBR6123.citation}` ou `{NBR6123_2023.citation}`",
    ),
)

__all__ = ["NBR6123", "NBR6123_2023"]
