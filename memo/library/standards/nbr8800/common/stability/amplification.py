"""B_1, which amplifies a moment for the curvature of a compressed member."""

from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum
from memo.library.arguments import ONE
from memo.library.materials.steel import Steel
from memo.library.mechanics import buckling
from memo.library.sections.arguments import uncovered
from memo.library.sections.shapes import Angle, Section, UnequalAngle
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from .names import StabilityClause

_CLAUSE = StabilityClause.AMPLIFICATION
EQUIVALENCE = "coeficiente de equivalência de momentos"
REDUCED, FULL = "reduzida", "integral"
STIFFNESS = Param("rigidez", "rigidez na análise", str, choices=(REDUCED, FULL))


class StabilityRules(Rules):
    def mark_equivalence(self, sheet: Sheet, c_m: float, enough: float = 0) -> None:
        """Mark a C_m that an edition may not allow. No result changes with C_m up to `enough`."""


def equivalence(name: str) -> Param:
    return Param(name, EQUIVALENCE, NUMBER, literal(0.2), ONE, _CLAUSE)


def stable_load(
    sheet: Sheet,
    s: Section,
    steel: Steel,
    axis: str,
    span: Expr,
    stiffness: str | None,
    axial: Expr,
    name: str,
) -> Expr | None:
    """Return N_e in the plane of bending. None, after a failed check, if `axial` reaches it."""
    if isinstance(s, Angle | UnequalAngle):
        raise uncovered(sheet, s, "a amplificação do momento", _CLAUSE, "use outro perfil")
    modulus = steel.E if stiffness == FULL else 0.8 * steel.E
    remark = "" if stiffness == FULL else ", com 80 % da rigidez"
    load = buckling.flexural(modulus, s.inertia_strong if axis == "x" else s.inertia_weak, span)
    load = sheet.let(name, load, f"força de flambagem no plano da flexão{remark}", _CLAUSE)
    stable = axial < load
    sheet.limit(stable, f"Estabilidade na flexão no eixo {axis}", _CLAUSE)
    return load if stable.holds else None


def unstable(sheet: Sheet) -> str:
    return f"N_Sd atinge N_e, e a barra é instável ({sheet.standard.cite(_CLAUSE)})"


def member_amplifier(sheet: Sheet, name: str, c_m: Expr, axial: Expr, critical: Expr) -> Expr:
    factor = maximum(c_m / (1 - axial / critical), 1)
    factor = sheet.let(name, factor, "amplificação pela curvatura da barra", _CLAUSE, key=True)
    StabilityRules.of(sheet).mark_equivalence(sheet, c_m.si, 1 - axial.si / critical.si)
    return factor
