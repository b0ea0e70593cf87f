"""ABNT NBR 8800, in the editions of 2008 and 2024."""

from importlib import import_module

from .common.editions import NBR8800, NBR8800_2024
from .offer_2024 import offer

# Importing a module registers its functions.
for _module in (
    *("common.sections", "common.steel", "common.actions", "common.combinations"),
    *("common.deflection", "common.second_order", "common.members.tension"),
    *("common.members.net_section", "common.members.compression", "common.members.bending"),
    *("common.members.shear", "common.members.interaction", "common.whole_member.call"),
    *("common.members.concentrated", "common.members.stiffeners", "common.joints.bolts"),
    *("common.joints.holes", "common.joints.block_shear", "common.joints.welds"),
):
    import_module(f"{__name__}.{_module}")
offer()

__all__ = ["NBR8800", "NBR8800_2024"]
