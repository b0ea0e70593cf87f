"""The resistance of a section to bending, alone or with shear: EN 1993-1-1, 6.2.5 and 6.2.8."""

from typing import Annotated

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum
from memo.library.arguments import axis_choice, choice, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.standard import EC3, EXAMPLE, MomentArg, ShearArg
from . import shear
from .classification import classify, require_sagging
from .effective import modulus_of_class, working_flange
from .shear import Weakening, may_twist, weakened_modulus

_FIELDS = {
    "M_c_Rd": "momento fletor resistente",
    "M_V_Rd": "momento resistente com o esforço transverso (só com V_Ed)",
    "classe": "classe da secção em flexão",
    "rho": "redução na área de corte (só com esforço transverso elevado)",
    "W_eff_y": "módulo efetivo (só na classe 4); ou W_eff_z",
}
EXHAUSTED = "o esforço transverso esgota a secção"


def bending_resistance(bar: Bar, axis: str, name: str) -> Leaf:
    sheet = bar.sheet
    modulus = modulus_of_class(bar, axis, classify(bar, None, axis))
    states.beam_needs(sheet, axis, may_twist(bar.section))
    sheet.part("Resistência da secção", "6.2.5")
    if isinstance(bar.section, shapes.Channel) and axis == "y":
        sheet.hypothesis("Hipótese: as cargas passam pelo centro de corte, ou a torção é impedida.")
    return sheet.let(name, bar.yielding(modulus), _FIELDS["M_c_Rd"], "6.2.5(2)", key=True)


def _by_flanges(bar: Bar, s: shapes.ISection | shapes.UnequalI, found: int, rho: Expr) -> Expr:
    """Return the moment of two of the lesser flange, and of what shear leaves of a plastic web."""
    lower = s.lower_flange if isinstance(s, shapes.UnequalI) else s.flange
    web = s.depth - s.flange - lower
    arm = s.depth - s.flange if lower is s.flange else s.depth - (s.flange + lower) / 2
    return bar.yielding(working_flange(bar, s, found) * arm + (1 - rho) * s.web * web**2 / 4)


def with_shear(bar: Bar, axis: str, by: Weakening | None, whole: Expr) -> Leaf:
    """Return the moment resistance under shear. `whole` is the one without it."""
    s, found, clause, reduced = bar.section, classify(bar, None, axis), "6.2.8", whole
    if by and isinstance(s, shapes.ISection) and (axis, by.direction) == ("y", "z") and found < 4:
        reduced = minimum(bar.yielding(weakened_modulus(bar, axis, s.plastic_strong, by)), whole)
        clause = "6.2.8(5)"
    elif by:
        reduced = bar.yielding(weakened_modulus(bar, axis, modulus_of_class(bar, axis, found), by))
        if isinstance(s, shapes.ISection | shapes.UnequalI) and (axis, by.direction) == ("y", "z"):
            plastic = _by_flanges(bar, s, found, by.rho)
            if (plastic > reduced).holds:
                reduced, clause = minimum(plastic, whole), "EN 1993-1-5, 7.1"
    description = "momento resistente, com o esforço transverso"
    return bar.sheet.let("M_V_Rd", reduced, description, clause, key=True)


def held_throughout(sheet: Sheet) -> None:
    sheet.hypothesis(
        "Hipótese: o banzo comprimido está travado em todo o comprimento, e não há encurvadura "
        "lateral.",
        "6.3.2.1(2)",
    )
    sheet.coverage.verified.append(states.LATERAL)


@EC3.function(
    "flexao",
    "Flexão",
    clause="6.2.5",
    fields=_FIELDS | VERDICT,
    example=f'{EXAMPLE}M1 = flexao(P; S; M_Ed = 135 kN.m; V_Ed = 250 kN; travada = "sim")',
)
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: MomentArg = None,
    force: ShearArg = None,
    axis: Annotated[str, axis_choice("eixo", "eixo de flexão", "y", "z")] = "y",
    held: Annotated[str | None, choice("travada", "banzo comprimido sempre travado")] = None,
) -> None:
    """Resistência da secção à flexão, em qualquer classe, com o esforço transverso simultâneo.

    Não inclui a encurvadura lateral: verifique-a com encurvadura_lateral, ou declare
    travada = "sim". O esforço transverso verifica-se com corte. Os furos não são descontados.
    """
    bar, direction = bar_of(sheet, section, steel), states.ACROSS[axis]
    require_sagging(bar, action)
    resistance = bending_resistance(bar, axis, "M_c_Rd")
    if axis == "z":
        refuse_unused("não há encurvadura lateral na flexão em z-z", travada=held)
    if held == "sim":
        held_throughout(sheet)
    verified = [states.bending(axis)]
    if force is not None:
        sheet.part("Interação com o esforço transverso", "6.2.8")
        shear.shear_resistance(bar, direction)
        if not shear.has_reserve(bar, {direction: force}):
            sheet.absent["M_V_Rd"] = EXHAUSTED
            shear.check_shear(bar, direction, force, "Esforço transverso")
        else:
            resistance = with_shear(bar, axis, shear.weakening(bar, {direction: force}), resistance)
            verified.append(states.with_shear(verified[0], direction))
    sheet.verify(action, resistance, *verified)
