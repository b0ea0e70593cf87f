"""ABNT NBR 8800, in the editions of 2008 and 2024."""

from memo.library.materials.grades import GradeNames
from memo.library.registry import NearMiss, provide

from .common.stability.sway import analysis_rules
from .common.steel import GRADES
from .common.symbols import FAMILIES
from .ed2008 import NBR8800
from .ed2024 import NBR8800_2024

for _edition in (NBR8800, NBR8800_2024):
    provide(_edition, GradeNames(GRADES), FAMILIES, analysis_rules(_edition))
provide(
    NBR8800,
    NearMiss(
        "nbr8800",
        "falta o ano da NBR 8800: as edições de 2008 e de 2024 dão resultados diferentes",
        "escreva `norma: NBR 8800:2008` ou `norma: NBR 8800:2024`",
    ),
)

__all__ = ["NBR8800", "NBR8800_2024"]
