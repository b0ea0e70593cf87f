"""What a frame's analysis must allow for: EN 1993-1-1, 5.2 and 5.3.2."""

from contextlib import suppress

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, lift, literal
from memo.calc.functions import maximum, minimum, sqrt
from memo.calc.units import unit
from memo.library.analysis.rules import AnalysisRules, BowRule
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet

from ..common.bar import Bar
from ..common.standard import EC3
from ..common.states import HINGE_HOLES, HINGE_STIFFENERS
from ..cross_sections.curves import flexural_curves

_SWAY = EC3.cite("5.3.2(3)")
_BOWS = {"a₀": 350, "a": 300, "b": 250, "c": 200, "d": 150}  # L/e₀, in an elastic analysis


def sway_imperfection(sheet: Sheet, height: Expr, columns: Expr | None) -> Expr:
    height = sheet.let("h", height, "altura da estrutura", key=True)
    if columns and columns.si > 1:
        sheet.note("Só contam os pilares com pelo menos metade da carga vertical média.", _SWAY)
    columns = columns or sheet.assume("m", 1, "número de pilares do alinhamento")
    by_height = minimum(maximum(2 / sqrt(height / literal(1, unit("m"))), lift(2) / 3), 1)
    by_height = sheet.let("alpha_h", by_height, "redução pela altura", _SWAY)
    by_count = sheet.let("alpha_m", sqrt(0.5 * (1 + 1 / columns)), "redução pelos pilares", _SWAY)
    return sheet.let("phi", by_height * by_count / 200, "imperfeição global", _SWAY, key=True)


def first_order_suffices(sheet: Sheet, critical: Expr, plastic: bool) -> bool:
    enough, not_enough = "basta a primeira ordem", "os efeitos de segunda ordem contam"
    least = 15 if plastic else 10
    return sheet.holds(critical >= least, enough, not_enough, EC3.cite("5.2.1(3)"))


def needs_bow(compression: float, euler: float) -> bool:
    """Return whether expression (5.8) holds; the yield strength cancels in it."""
    return compression > euler / 4


def bow_divisor(section: Section | None, steel: Steel | None, weak: bool = False) -> int:
    """Return L/e₀ for the section's buckling curve, or for the worst if that is not known."""
    if section and steel:
        with suppress(Refusal):
            curves = flexural_curves(Bar(Sheet(EC3), section, steel))
            return _BOWS[curves.z if weak else curves.y]
    return _BOWS["d"]


ANALYSIS_RULES = AnalysisRules(
    EC3.name,
    lean=sway_imperfection,
    counts_columns=True,
    first_order_suffices=first_order_suffices,
    bows=BowRule(
        needs_bow,
        bow_divisor,
        "Barras com imperfeição local, onde a compressão excede um quarto da de Euler",
        EC3.cite("5.3.2(6) e Quadro 5.1"),
    ),
    at_hinges=(HINGE_HOLES,),
    at_loaded_hinges=(HINGE_STIFFENERS,),
)
