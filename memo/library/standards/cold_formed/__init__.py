"""Cold-formed members, by NBR 14762:2010 and by Javaroni (1993), on one geometry."""

from importlib import import_module

from memo.library.materials.grades import GradeNames
from memo.library.registry import provide

from .common.namespaces import JAVARONI, NBR14762
from .common.steel import OF_JAVARONI, OF_NBR14762
from .cross_sections.families import FormedFamilies

_OF_BOTH = ("steel", "tension", "compression", "bending", "shear", "crippling", "purlins")
# Importing a module registers its functions.
for _module in (
    "cross_sections.makers",
    *(
        f"{package}.{name}"
        for package in ("nbr14762", "javaroni")
        for name in (*_OF_BOTH, "deflection", "member")
    ),
    *("javaroni.lateral", "javaroni.stiffeners", "javaroni.flanges"),
):
    import_module(f"{__name__}.{_module}")
provide(NBR14762, GradeNames(OF_NBR14762), FormedFamilies(NBR14762))
provide(JAVARONI, GradeNames(OF_JAVARONI, modulus=205e9), FormedFamilies(JAVARONI))

__all__ = ["JAVARONI", "NBR14762"]
