"""Eurocode 3, first generation, with what a member's memo needs of EN 1990."""

from importlib import import_module

from memo.library.materials.grades import GradeNames
from memo.library.registry import NearMiss, provide

from .common.grades import GRADES, without_quality
from .common.standard import EC3
from .common.symbols import FAMILIES
from .members.imperfections import ANALYSIS_RULES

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
_SECOND_GENERATION = NearMiss(
    r"(np)?en199[03]\d*202\d",
    "a segunda geração dos Eurocódigos tem outras regras, e não está na biblioteca",
    f"a edição disponível é `norma: {EC3.citation}`",
)
provide(
    EC3,
    GradeNames(GRADES, without_quality, modulus=210e9),
    FAMILIES,
    ANALYSIS_RULES,
    _SECOND_GENERATION,
)

__all__ = ["EC3"]
