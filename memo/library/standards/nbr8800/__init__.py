"""ABNT NBR 8800, in the editions of 2008 and 2024."""

from importlib import import_module

from memo.library.materials.grades import GradeNames
from memo.library.registry import NearMiss, provide

from .common.editions import NBR8800, NBR8800_2024
from .common.steel import GRADES
from .common.sway import ANALYSIS_RULES
from .common.symbols import FAMILIES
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
for _edition in (NBR8800, NBR8800_2024):
    provide(_edition, GradeNames(GRADES), FAMILIES, ANALYSIS_RULES)
provide(
    NBR8800,
    NearMiss(
        "nbr8800",
        "falta o ano da NBR 8800: as edições de 2008 e de 2024 dão resultados diferentes",
        "escreva `norma: NBR 8800:2008` ou `norma: NBR 8800:2024`",
    ),
)

__all__ = ["NBR8800", "NBR8800_2024"]
