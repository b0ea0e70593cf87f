"""What a frame's analysis must allow for: NBR 8800:2008, 4.9."""

from memo.calc.expr import Expr, lift
from memo.library.analysis.rules import AnalysisRules, SwayRule
from memo.worksheet.sheet import Sheet

from ..common.beams.braced_flange import hogging_factor
from .edition import NBR8800

_NOTIONAL, _REDUCED_STIFFNESS = 0.003, 0.8
_CLASSES = ("pequena deslocabilidade", "média deslocabilidade", "grande deslocabilidade")


def notional_share(sheet: Sheet, height: Expr, columns: Expr | None) -> Expr:
    sheet.borrowed[NBR8800.reference] = "imperfeições e deslocabilidade, na análise"
    description = "força horizontal nocional, como fração da carga gravitacional"
    return sheet.let("phi", _NOTIONAL, description, NBR8800.cite("4.9.7.1.1"), key=True)


def is_small(sheet: Sheet, first: Expr, second: Expr, where: str) -> bool:
    """Classify a level by its sway under the notional loads, in first and in second order."""
    first = sheet.let("Delta_1", first, f"deslocamento do andar sob as forças nocionais ({where})")
    second = sheet.let("Delta_2", second, "deslocamento em segunda ordem, com a rigidez integral")
    clause, description = NBR8800.cite("4.9.4"), "maior razão entre os deslocamentos"
    ratio = sheet.let("r_Delta", second / first, description, clause, key=True)
    return sheet.band(ratio, (lift(1.1), lift(1.4)), _CLASSES, clause) == 0


def stiffness_share(sheet: Sheet, small: bool) -> Expr:
    description = "fração das rigidezes à flexão e axial"
    share = 1 if small else _REDUCED_STIFFNESS
    return sheet.let("k_EI", share, description, NBR8800.cite("4.9.7.1.2"), key=True)


ANALYSIS_RULES = AnalysisRules(
    NBR8800.name,
    lean=notional_share,
    sway=SwayRule(_NOTIONAL, is_small, stiffness_share, _REDUCED_STIFFNESS),
    braced_flange_factor=hogging_factor,
)
