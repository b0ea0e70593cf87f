"""Web crippling, alone and with bending: the dissertation's equations 5.19 to 5.36, and 5.8.5."""

from typing import Annotated

from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import design_action, given, mm, mpa, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded import families
from memo.library.sections.folded.profile import Y
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.namespaces import JAVARONI
from ..common.ranges import Range
from ..cross_sections.bar import Bar, prepared
from ..members import bearings
from ..members.beams import Beam
from ..members.bearings import END, INTERIOR, ONE_FLANGE, TWO_FLANGES
from .bending import Flexure
from .shear import clear_depth
from .steel import phi

_CLAUSE, _WITH_BENDING = "eq. 5.19 a 5.36", "5.8.5"
Case = tuple[str, str]  # the position, and the flanges loaded
COVERED = (*bearings.CHANNELS, *bearings.ZEDS, *bearings.I_BEAMS, *bearings.BOXES)
# Of a single web: the leading factor, those of N and of H, and the equation.
_SINGLE: dict[Case, tuple[float, float, float, int]] = {
    (END, ONE_FLANGE): (10, 0.01, 0.0018, 23),
    (INTERIOR, ONE_FLANGE): (16, 0.007, 0.0014, 25),
    (END, TWO_FLANGES): (7.4, 0.01, 0.0023, 26),
    (INTERIOR, TWO_FLANGES): (16, 0.01, 0.0029, 27),
}
_UNLIPPED_END = (6.6, 0.01, 0.0013, 24)
# Of a hat: the leading factor, those of k, of √ρ, of N and of H, and the equation.
_HAT: dict[Case, tuple[float, float, float, float, float, int]] = {
    (END, ONE_FLANGE): (10, 0.1, 0.1, 0.005, 0.002, 28),
    (INTERIOR, ONE_FLANGE): (18, 0.1, 0.075, 0.005, 0.001, 29),
    (END, TWO_FLANGES): (10, 0.1, 0.1, 0.001, 0.002, 30),
    (INTERIOR, TWO_FLANGES): (18, 0.2, 0.03, 0.01, 0.0015, 31),
}


def _built_up(bar: Bar, case: Case, k: Expr, n: Expr, h: Expr) -> tuple[Expr, int]:
    sheet, t = bar.sheet, bar.section.wall / mm(1)

    def coefficient(number: int, value: Expr) -> Leaf:
        return sheet.let(f"C_{number}", value, "coeficiente", f"eq. 5.{31 + number}")

    bearing = 10 + 1.25 * sqrt(n) if case[0] == END else 15 + 3.25 * sqrt(n)
    if case == (END, ONE_FLANGE):
        return coefficient(2, minimum(1 + h / 750, 1.2)) * bearing, 19
    if case == (INTERIOR, ONE_FLANGE):
        return coefficient(1, maximum(1.49 - 0.53 * k, 0.6)) * (0.88 + 0.063 * t) * bearing, 20
    if case == (END, TWO_FLANGES):
        return coefficient(4, (0.98 - h / 865) / k) * (0.64 + 0.16 * t) * bearing, 21
    return coefficient(3, minimum(1.1 - h / 665, 1) / k) * (0.82 + 0.079 * t) * bearing, 22


def _factor(bar: Bar, case: Case, k: Expr, n: Expr, h: Expr, rho: Expr) -> tuple[Expr, int]:
    """Return P_n over t²·f_y, and the number of its equation."""
    s = bar.section
    if s.is_a(*bearings.I_BEAMS):
        return _built_up(bar, case, k, n, h)
    if s.is_a(families.HAT):
        lead, of_k, of_rho, of_n, of_h, equation = _HAT[case]
        value = lead * (1 - of_k * k) * (1 - of_rho * sqrt(rho))
    else:
        plain = case == (END, ONE_FLANGE) and s.is_a(families.U, families.Z)
        lead, of_n, of_h, equation = _UNLIPPED_END if plain else _SINGLE[case]
        value = lead * (1.22 - 0.22 * k) * (1.06 - 0.06 * rho)
        value = lead * (1.33 - 0.33 * k) * (1.15 - 0.15 * rho) if case[0] == END else value
    return value * (1 + of_n * n) * (1 - of_h * h), equation


def _with_bending(bar: Bar, force: Expr, resistance: Expr, moment: Expr) -> None:
    sheet = bar.sheet
    sheet.chapter("Enrugamento com momento fletor", _WITH_BENDING)
    with sheet.tagged("M"):
        braced = Flexure(bar, Beam(Y)).braced()
    sheet.verify(moment, braced, name="Momento fletor na seção da força", clause="4.5.1.2")
    value = force / resistance + magnitude(moment) / braced
    value = sheet.let("eta", value, "expressão de interação", _WITH_BENDING, key=True)
    state = states.CRIPPLING_WITH_BENDING
    sheet.verify(value, literal(1.3), state, name=state.label.capitalize(), clause=_WITH_BENDING)


@JAVARONI.function(
    "enrugamento",
    "Enrugamento da alma",
    clause=_CLAUSE,
    fields={
        "F_Rd": "força concentrada resistente de cálculo, de todas as almas",
        "P_n": "resistência nominal de uma alma",
        "eta": "interação com o momento, limitada a 1,3 (só com M_Sd)",
        **VERDICT,
    },
    example='P = perfil("Ue 200x75x25x2,65")\nS = aco("A36")\nR1 = enrugamento(\n'
    '    P; S; F_Sd = 12 kN; M_Sd = 7 kN.m; c = 100 mm; posição = "interna"; carga = "uma mesa"\n)',
)
def crippling(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: bearings.ForceArg = None,
    moment: Annotated[
        Expr | None, design_action("M_Sd", "momento fletor na mesma seção", MOMENT)
    ] = None,
    bearing: bearings.BearingLengthArg,
    position: bearings.PositionArg,
    flanges: bearings.FlangesArg,
) -> None:
    """Força concentrada que a alma sem enrijecedor resiste, já com φ, e a interação com `M_Sd`.

    A posição é "extremidade" se a borda do apoio está a até 1,5·h da ponta da barra. A carga é em
    "duas mesas" se há força oposta a até 1,5·h. Cobre U, Z, I, cartola e caixão, este como duas
    almas simples. A interação não vale para a cartola. Nenhum exemplo publicado confirma estas
    expressões.
    """
    bar = prepared(sheet, section, steel)
    s, t, hat = bar.section, bar.section.wall, bar.section.is_a(families.HAT)
    webs = bearings.loaded_webs(bar, *COVERED)
    if hat:
        refuse_unused("o método não dá a interação para a cartola", M_Sd=moment)
    sheet.second_hand("enrugamento", "correção dos erros de impressão nas fórmulas do enrugamento")
    depth = clear_depth(bar, webs)
    h = sheet.let("H", depth / t, "esbeltez da alma")
    n = sheet.let("N", bearing / t, "comprimento de atuação, sobre a espessura")
    rho = sheet.let("rho", s.inner_radius / t, "raio interno, sobre a espessura")
    bearings.require_ranges(
        bar,
        _CLAUSE,
        Range("h/t", h, None, 200),
        Range("c/t", n, None, 200),
        Range("c/h", bearing / depth, None, 2 if hat else 1),
        Range("r_i/t", rho, None, 10 if hat else 4),
    )
    k = sheet.let("k", bar.steel.f_y / mpa(230), "resistência relativa do aço", "eq. 5.36")
    value, equation = _factor(bar, (position, flanges), k, n, h, rho)
    description = "resistência nominal de uma alma"
    value = sheet.let("P_n", t**2 * bar.steel.f_y * value, description, f"eq. 5.{equation}")
    value = phi(sheet, "wI" if s.is_a(*bearings.I_BEAMS) else "w") * webs.together(value)
    found = bar.result("F_Rd", value, bearings.RESISTANCE, _CLAUSE)
    sheet.verify(action, found, states.CRIPPLING)
    if moment:
        _with_bending(bar, given(action, "F_Sd", "a força que acompanha o momento"), found, moment)
    elif position == INTERIOR:
        sheet.coverage.needed.append(states.CRIPPLING_WITH_BENDING)
