"""C_b where one flange is braced throughout and the other is free.

A moment is negative where it compresses the free flange.
"""

from typing import Any

from memo.calc.expr import Expr, Leaf, measured
from memo.calc.functions import maximum
from memo.library.members.forces import Stretch
from memo.worksheet.sheet import Sheet

from .beam import BeamRules
from .gradient import C_B
from .names import BeamClause


def hogging_factor(worse: Any, other: Any, middle: Any, total: Any) -> Any:
    """Return C_b by three moments: the end's that is `worse` for the free flange, and two more.

    `total` is the sum of the end moments that compress it. All are traced values, or all arrays.
    """
    return 3 - 2 * other / (3 * worse) - 8 * middle / (3 * total)


def _signed(stretch: Stretch, moment: Expr) -> Expr:
    return measured(-stretch.sense * moment.si, moment.dim)


def _by_end_moments(sheet: Sheet, stretch: Stretch, ends: list[Expr]) -> Expr:
    sheet.note("Aqui, um momento é negativo se comprime a mesa livre.")
    worse = sheet.let("M_0", ends[0], "momento na extremidade que mais comprime a mesa livre")
    other = sheet.let("M_1", ends[1], "momento na outra extremidade")
    middle = sheet.let("M_2", _signed(stretch, stretch.quarters[1]), "momento no meio do trecho")
    found: Expr = hogging_factor(worse, other, middle, worse if other.si >= 0 else worse + other)
    found = BeamRules.of(sheet).hogging(sheet, found, worse, other, middle)
    return maximum(found, 1.0) if found.si < 1 else found


def braced_gradient(sheet: Sheet, stretch: Stretch) -> Leaf:
    """Print and return C_b, for the greatest moment that compresses the free flange."""
    ends = sorted((_signed(stretch, each) for each in stretch.ends), key=lambda each: each.si)
    # Under a slab the free flange is the lower: gravity points towards it, and uplift away.
    towards, away = stretch.pushed, stretch.lifted
    if stretch.sense > 0:
        towards, away = away, towards
    BeamRules.of(sheet).mark_braced_flange(sheet)
    value: Expr | float
    if ends[0].si < 0 and not away:
        value, case = _by_end_moments(sheet, stretch, ends), "e a livre comprimida numa extremidade"
    elif ends[0].si >= 0 and stretch.spread and not towards:
        sheet.hypothesis("Hipótese: a carga chega pela mesa contida, como a sucção numa cobertura.")
        value, case = 2.0, "e a livre comprimida só no vão, por carga distribuída"
    else:
        value, case = 1.0, "fora dos casos que têm valor próprio"
    description = f"{C_B}, com uma mesa contida {case}"
    return sheet.let("C_b", value, description, BeamClause.BRACED_FLANGE, key=True)
