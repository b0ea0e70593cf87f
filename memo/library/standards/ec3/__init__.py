"""Eurocode 3, first generation, with what a member's memo needs of EN 1990."""

from importlib import import_module

from .common.standard import EC3

# Importing a module registers its functions.
for _module in (
    *("common.national", "cross_sections.makers", "common.steel", "loads.actions"),
    *("loads.combinations", "loads.deflection", "cross_sections.classification"),
    *("members.tension", "members.compression", "members.lengths", "cross_sections.shear"),
    *("cross_sections.bending", "whole_member.composed", "members.critical_moment"),
    *("members.cantilever", "members.lateral", "whole_member.segments"),
    *("members.moment_factors", "whole_member.call", "joints.bolts", "joints.slip"),
    *("joints.holes", "joints.spacing", "joints.block_tearing", "joints.welds"),
):
    import_module(f"{__name__}.{_module}")

__all__ = ["EC3"]
