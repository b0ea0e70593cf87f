"""ABNT NBR 8800, in the editions of 2008 and 2024."""

from importlib import import_module

from memo.library.nbr8800.editions import NBR8800, NBR8800_2024
from memo.library.nbr8800.offer_2024 import offer

# Importing a module registers its functions.
for _module in (
    *("sections", "steel", "actions", "combinations", "deflection", "second_order"),
    *("tension", "net_section", "compression", "bending", "shear", "interaction", "member"),
    *("concentrated", "stiffeners", "bolts", "holes", "block_shear", "welds"),
):
    import_module(f"{__name__}.{_module}")
offer()

__all__ = ["NBR8800", "NBR8800_2024"]
