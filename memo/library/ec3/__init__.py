"""Eurocode 3, first generation, with what a member's memo needs of EN 1990."""

from importlib import import_module

from memo.library.ec3.standard import EC3

# Importing a module registers its functions.
for _module in (
    *("national", "sections", "steel", "actions", "combinations", "deflection"),
    *("classification", "tension", "compression", "lengths", "shear", "bending", "composed"),
    *("critical_moment", "cantilever", "lateral", "segments", "moment_factors", "member"),
    *("bolts", "slip", "holes", "spacing", "block_tearing", "welds"),
):
    import_module(f"{__name__}.{_module}")

__all__ = ["EC3"]
