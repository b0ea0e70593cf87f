"""Members in tension, and the net area: EN 1993-1-1, 6.2.2.2 and 6.2.3."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import AREA
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum
from memo.calc.units import unit
from memo.library.arguments import choice, count, force, length, mm, refuse_unused, thickness
from memo.library.joints.net_area import PitchesArg, gauges_named, given_net_area, net_area_of
from memo.library.materials.steel import SteelArg
from memo.library.members.states import TENSION
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.national import national
from ..common.standard import EC3
from ..common.steel import tensile_strength
from ..common.symbols import NOTATION
from ..joints.bolts import NET_SECTION, NET_YIELDING, Bolts
from . import angles

NetAreaArg = Annotated[Expr | None, Param("A_net", "área útil", AREA, literal(1, unit("mm2")))]
_CATEGORY = choice("categoria", "categoria da ligação aparafusada", "A", "B", "C")
CategoryArg = Annotated[str | None, _CATEGORY]
TensionArg = Annotated[Expr | None, force("N_Ed", "esforço de tração de cálculo", 1)]
_FIELDS = {
    "N_t_Rd": "resistência à tração",
    "N_pl_Rd": "resistência plástica da secção bruta",
    "N_u_Rd": "resistência à rotura da secção útil (só com furos)",
    "N_net_Rd": "cedência da secção útil (só na categoria C)",
}


class Tie(NamedTuple):
    net_area: Expr | None
    category: str | None = None
    connection: str | None = None
    bolts: Bolts | None = None
    edge: Expr | None = None


def _net_section(bar: Bar, tie: Tie) -> list[Expr]:
    """Return the resistances that holes add to the check."""
    s, sheet = bar.section, bar.sheet
    hint = "use area_util(…), ou escreva A_net = P.A se não há furos"
    net = given_net_area(sheet, s, tie.net_area, "A_net", "área útil", hint)
    connection = angles.stated(tie.connection) if isinstance(s, shapes.Legged) else None
    bolts = angles.leg_bolts(tie.bolts) if connection == angles.BOLTED else None
    if not bolts or bolts.pitch:
        refuse_unused("só conta numa aba ligada por um único parafuso", e_2=tie.edge)
    if connection == angles.WELDED:
        sheet.note("Cantoneira de abas iguais, soldada: conta toda a área.", "EN 1993-1-8, 4.13")
    if (net >= s.area).holds:
        if bolts or tie.category:
            message = "uma ligação aparafusada tem furos, mas `A_net` é a área bruta"
            raise Refusal(message, "use area_util(…)", argument="A_net")
        sheet.note("Secção sem furos.")
        return []
    sheet.coverage.shared.append(NET_SECTION)
    rupture = 0.9 * net * tensile_strength(bar.steel) / national(sheet, "gamma_M2")
    if bolts:
        found = [angles.bolted_leg(bar, bolts, net, tie.edge)]
    else:
        found = [sheet.let("N_u_Rd", rupture, "rotura da secção útil", "6.2.3(2)")]
    if tie.category == "C":
        sheet.coverage.shared.append(NET_YIELDING)
        yielding = bar.yielding(net)
        found.append(sheet.let("N_net_Rd", yielding, "cedência da secção útil", "6.2.3(4)"))
    return found


def tension_resistance(bar: Bar, tie: Tie) -> Leaf:
    sheet = bar.sheet
    states.axial_needs(sheet, TENSION)
    gross = sheet.let("N_pl_Rd", bar.yielding(bar.section.area), _FIELDS["N_pl_Rd"], "6.2.3(2)")
    if isinstance(bar.section, shapes.Channel | shapes.Tee):
        sheet.hypothesis("Hipótese: a força passa pelo centro de gravidade da secção.")
    others = _net_section(bar, tie)
    least = minimum(gross, *others) if others else gross
    return sheet.let("N_t_Rd", least, _FIELDS["N_t_Rd"], "6.2.3", key=True)


@EC3.function(
    "tracao",
    "Tração",
    clause="6.2.3",
    fields=_FIELDS | VERDICT,
    example='P = perfil("2 UPN 100"; t_ch = 10 mm)\nS = aco("S275")\n'
    "T1 = tracao(P; S; N_Ed = 350 kN; A_net = 24,8 cm2)",
)
def tension(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: TensionArg = None,
    net_area: NetAreaArg = None,
    category: CategoryArg = None,
    connection: angles.ConnectionArg = None,
    bolts: angles.LegBoltsArg = None,
    edge: angles.EdgeArg = None,
) -> None:
    """Resistência à tração de qualquer perfil. `A_net` é obrigatória: sem furos, é P.A.

    A categoria C, sem escorregamento no estado limite último, junta a cedência da secção útil.
    Cantoneiras pedem `ligação`; a aba aparafusada pede `B` e, com um só parafuso, `e_2`.
    """
    angles.refuse_idle(section, connection, bolts)
    tie = Tie(net_area, category, connection, bolts, edge)
    sheet.verify(action, tension_resistance(bar_of(sheet, section, steel), tie), TENSION)


@EC3.function(
    "area_util",
    "Área útil",
    clause="6.2.2.2",
    fields={"A_net": "área útil"},
    example='P = perfil("2 UPN 100"; t_ch = 10 mm)\n'
    "F = area_util(P; furos = 2; d_0 = 18 mm; t = 6 mm)",
)
def net_area(
    sheet: Sheet,
    section: SectionArg,
    *,
    holes: Annotated[Expr, count("furos", "número de furos na linha de rotura")],
    hole: Annotated[Expr, length("d_0", "diâmetro do furo", mm(6), mm(200))],
    plate: Annotated[Expr | None, thickness("t", "espessura furada")] = None,
    pitches: PitchesArg = None,
    gauges: Annotated[tuple[Expr, ...] | None, gauges_named("p")] = None,
) -> None:
    """Área útil numa linha de rotura, reta ou em ziguezague. Num par, conte os furos dos dois.

    Sem `t`, vale a maior espessura do perfil. Em ziguezague, `s` e `p` são listas, com um valor
    por diagonal; calcule cada linha possível e use a menor área.
    """
    area = net_area_of(sheet, NOTATION.applied(section), holes, hole, plate, pitches, gauges, "p")
    sheet.let("A_net", area, "área útil", "6.2.2.2", key=True)
