"""ABNT NBR 6123, of 1988 and of 2023: wind on rectangular buildings with gable roofs."""

from dataclasses import replace
from importlib import import_module

from memo.library.registry import NearMiss, provide

from .standard import NBR6123, NBR6123_2023

# Importing a module registers its functions.
for _module in ("speed", "building", "frame_cases"):
    import_module(f"{__name__}.{_module}")
for _name, _clause in {"vento": "4.2 e 5", "edificacao": "6.1 e 6.3", "casos_vento": "4.3"}.items():
    NBR6123_2023.functions[_name] = replace(
        NBR6123.functions[_name], standard=NBR6123_2023, clause=_clause
    )

provide(
    NBR6123,
    NearMiss(
        "nbr6123",
        "falta o ano da NBR 6123: as edições de 1988 e de 2023 têm outros grupos de S_3",
        f"escreva `{NBR6123.citation}` ou `{NBR6123_2023.citation}`",
    ),
)

__all__ = ["NBR6123", "NBR6123_2023"]
