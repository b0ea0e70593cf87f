"""Members in compression: the dissertation's equations 3.30 to 3.38."""

from collections.abc import Iterable

from memo.calc.expr import PI, Expr, Leaf, lift
from memo.library.materials.steel import SteelArg
from memo.library.members.states import COMPRESSION
from memo.library.sections.arguments import SectionArg
from memo.library.sections.folded.panels import Kind, Panel, panels
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.namespaces import JAVARONI
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.effective import effective_area
from ..cross_sections.proportions import check_proportions
from ..cross_sections.section import size
from ..members import columns
from ..members.columns import Lengths, Modes, Wording
from . import cold_work
from .steel import phi
from .widths import Widths

CLAUSE = "eq. 3.30 a 3.38"
WORDING = Wording(True, "eq. 3.33 e 3.34", "eq. 3.35", "eq. 3.36", "eq. 3.37")
_FIELDS = {
    "N_Rd": "força de compressão resistente de cálculo",
    "N_n": "resistência nominal da seção efetiva",
    "N_n_AL": "limite pela flambagem de um elemento de borda livre (só se há um)",
    "N_e": "força de flambagem global (só se algum comprimento não é nulo)",
    "f_e": "tensão de flambagem global (só se algum comprimento não é nulo)",
    "f_ex": "flambagem por flexão no eixo x (só se o modo existe); há também f_ey, f_ez e f_exz",
    "f": "tensão resistente",
    "A_ef": "área efetiva",
    "lambda_c": "índice de esbeltez",
    "lambda_lim_2": "esbeltez limite do elemento 2, e assim os outros (só no primeiro dos iguais)",
}


def column_stress(bar: Bar, f_y: Expr, critical: Expr, clause: str) -> Leaf:
    regimes = "flambagem inelástica", "flambagem elástica"
    inelastic = bar.sheet.holds(critical > f_y / 2, *regimes, clause)
    value = f_y * (1 - f_y / (4 * critical)) if inelastic else critical
    return bar.sheet.let("f", value, _FIELDS["f"], clause, key=True)


def outstand_stress(bar: Bar, free: Iterable[Panel]) -> Expr | None:
    """Return the stress at which the most slender of these plates buckles."""
    if not (widths := [panel.span.length for panel in free]):
        return None
    ratio = size(max(widths), "b") / bar.section.wall
    return PI**2 * bar.steel.E / (24 * (1 - lift(0.3) ** 2) * ratio**2)


def at_stress(bar: Bar, stress: Expr, name: str, description: str) -> Leaf:
    sheet, s = bar.sheet, bar.section
    nominal = effective_area(bar, Widths, stress, "eq. 3.30") * stress
    states = [sheet.let("N_n", nominal, _FIELDS["N_n"], "eq. 3.30")]
    if most := outstand_stress(bar, (x for x in panels(s.profile) if x.kind is Kind.FREE)):
        what = "limite pela flambagem do elemento de borda livre mais esbelto"
        states.append(sheet.let("N_n_AL", s.area * most, what, "eq. 3.38"))
    return bar.result(name, phi(sheet, "c") * columns.least(states), description, CLAUSE)


def resistance(bar: Bar, lengths: Lengths, name: str) -> Leaf:
    sheet = bar.sheet
    columns.column_needs(bar)
    check_proportions(bar, None)
    sheet.part("Flambagem global")
    critical = Modes(bar, WORDING).critical(lengths)
    columns.slenderness(bar, lengths, "3.3.4.2")
    if critical:
        sheet.let("N_e", critical * bar.section.area, "força de flambagem global elástica")
        stress = column_stress(bar, bar.steel.f_y, critical, "eq. 3.31 e 3.32")
    else:
        stress = sheet.let("f", bar.steel.f_y, _FIELDS["f"], key=True)
    note_distortion(bar)
    return at_stress(bar, stress, name, _FIELDS["N_Rd"])


def note_distortion(bar: Bar) -> None:
    if any(panel.lip or panel.is_ribbed for panel in panels(bar.section.profile)):
        label = "flambagem distorcional (o método não a trata)"
        bar.sheet.needs(LimitState("cold.distortion", label))


@JAVARONI.function(
    "compressao",
    "Compressão",
    clause=CLAUSE,
    fields=_FIELDS | cold_work.FIELD | VERDICT,
    example='P = perfil("U 100x50x2,66")\nS = aco("A570 Gr 40")\n'
    "C1 = compressao(P; S; N_Sd = 60 kN; KL_x = 1,9 m; KL_y = 1,9 m; KL_z = 1,9 m)",
)
def compression(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: columns.CompressionArg = None,
    x: columns.LengthXArg = None,
    y: columns.LengthYArg = None,
    z: columns.LengthZArg = None,
    forming: cold_work.ColdWorkArg = None,
) -> None:
    """Força de compressão centrada resistente, já com φ: flexão, torção, flexo-torção e local.

    Os comprimentos são obrigatórios, e 0 m declara contenção contínua; o de torção é dispensado
    no caixão, na cantoneira simples e no T. No Z e na cantoneira, valem para os eixos principais.
    A esbeltez acima de 200 não atende. O trabalho a frio só conta na seção totalmente efetiva. O
    método não verifica a distorção, e o resumo o lembra.
    """
    bar = cold_work.strengthened(prepared(sheet, section, steel), forming, None)
    sheet.verify(action, resistance(bar, Lengths(x, y, z), "N_Rd"), COMPRESSION)
