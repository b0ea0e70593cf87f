"""What a frame's analysis must allow for.

The class comes from the full stiffness, so the limits for a ratio found with 80 % of it (1.13 and
1.55) are never needed. The notional loads join every combination, those with wind too, as large
sway asks, and as small sway asks of a first-order analysis.
"""

from dataclasses import dataclass

from memo.calc.expr import Expr, lift
from memo.library.analysis.rules import AnalysisRules, SwayRule
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet

from ..beams.braced_flange import hogging_factor
from ..standard import Combinations
from .names import StabilityClause

_NOTIONAL, _REDUCED_STIFFNESS = 0.003, 0.8
_CLASSES = ("pequena deslocabilidade", "média deslocabilidade", "grande deslocabilidade")


@dataclass(frozen=True)
class _Steps:
    """The rules' steps. They are written on the analysis's sheet, and so name their `edition`."""

    edition: Namespace

    def notional_share(self, sheet: Sheet, height: Expr, columns: Expr | None) -> Expr:
        sheet.borrowed[self.edition.reference] = "imperfeições e deslocabilidade, na análise"
        description = "força horizontal nocional, como fração da carga gravitacional"
        clause = self.edition.cite(StabilityClause.NOTIONAL_LOADS)
        return sheet.let("phi", _NOTIONAL, description, clause, key=True)

    def is_small(self, sheet: Sheet, first: Expr, second: Expr, where: str) -> bool:
        """Classify a level by its sway under the notional loads, in first and in second order."""
        description = f"deslocamento do andar sob as forças nocionais ({where})"
        first = sheet.let("Delta_1", first, description)
        description = "deslocamento em segunda ordem, com a rigidez integral"
        second = sheet.let("Delta_2", second, description)
        clause = self.edition.cite(StabilityClause.SWAY_CLASSES)
        description = "maior razão entre os deslocamentos"
        ratio = sheet.let("r_Delta", second / first, description, clause, key=True)
        return sheet.band(ratio, (lift(1.1), lift(1.4)), _CLASSES, clause) == 0

    def stiffness_share(self, sheet: Sheet, small: bool) -> Expr:
        description = "fração das rigidezes à flexão e axial"
        share = 1 if small else _REDUCED_STIFFNESS
        clause = self.edition.cite(StabilityClause.STIFFNESS)
        return sheet.let("k_EI", share, description, clause, key=True)


def analysis_rules(edition: Namespace) -> AnalysisRules:
    steps = _Steps(edition)
    return AnalysisRules(
        Combinations.standard,
        lean=steps.notional_share,
        sway=SwayRule(_NOTIONAL, steps.is_small, steps.stiffness_share, _REDUCED_STIFFNESS),
        braced_flange_factor=hogging_factor,
    )
