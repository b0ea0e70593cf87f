"""Members in tension: the dissertation's equations 3.6 to 3.8."""

from typing import Annotated

from memo.calc.dimensions import LENGTH, raised
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.units import unit
from memo.library.arguments import choice, given, length, refuse_unused
from memo.library.materials.steel import SteelArg, tensile_strength
from memo.library.members.states import TENSION
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.folded import families
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.namespaces import JAVARONI, NOT_IN_FORCE
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.section import cold_formed
from ..members import ties
from ..members.ties import Tie
from . import cold_work
from .steel import phi

CLAUSE = "eq. 3.6 a 3.8"
_ALL, _LEG, _WEB = _CONNECTIONS = ("todos os elementos", "uma aba", "alma")


def resistance(
    bar: Bar, tie: Tie, name: str, eccentric: tuple[Expr, Expr, Expr] | None = None
) -> Leaf:
    """Return N_Rd. An `eccentric` force has its e, and the gross and the net modulus."""
    sheet, area, f_y, f_u = bar.sheet, bar.section.area, bar.steel.f_y, tensile_strength(bar.steel)
    net = ties.net_area(bar, tie, 240, "3.2.2.2")
    gross, rupture, clause = area * f_y, net * f_u, "eq. 3.6"
    if eccentric:
        (e, modulus, net_modulus), clause = eccentric, "eq. 3.8"
        gross, rupture = f_y / (1 / area + e / modulus), f_u / (1 / net + e / net_modulus)
    states = [
        sheet.let("N_Rd_esc", phi(sheet, "t") * gross, "escoamento da seção bruta", clause),
        sheet.let("N_Rd_rup", phi(sheet, "u") * rupture, "ruptura da seção líquida", clause),
    ]
    return bar.least(name, states, ties.FIELDS["N_Rd"], clause)


def _modulus(name: str, which: str) -> Param:
    description = f"módulo elástico {which}, na fibra mais tracionada"
    return Param(name, description, raised(LENGTH, 3), literal(1, unit("mm3")))


@JAVARONI.function(
    "tracao",
    "Tração",
    clause=CLAUSE,
    fields=ties.FIELDS | cold_work.FIELD | VERDICT,
    example='P = perfil("U 100x50x2,66")\nS = aco("A36")\n'
    "T1 = tracao(P; S; N_Sd = 100 kN; A_n = P.A; L = 3 m)",
)
def tension(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: ties.TensionArg = None,
    net: ties.NetAreaArg = None,
    e: Annotated[Expr | None, length("e", "excentricidade da força")] = None,
    modulus: Annotated[Expr | None, _modulus("W", "bruto")] = None,
    net_modulus: Annotated[Expr | None, _modulus("W_n", "líquido")] = None,
    span: ties.LengthArg = None,
    most_slender: ties.TieLimitArg = None,
    forming: cold_work.ColdWorkArg = None,
) -> None:
    """Força de tração resistente, já com φ, centrada ou com a excentricidade `e`.

    `A_n` é obrigatória (veja area_liquida), e `e` pede `W` e `W_n`. Com `L`, verifica L/r contra
    240; numa barra secundária, escreva lambda_max_t = 300.
    """
    bar = cold_work.strengthened(prepared(sheet, section, steel), forming, None, compressed=False)
    eccentric = None
    if e is None:
        refuse_unused("a força é centrada", W=modulus, W_n=net_modulus)
    else:
        modulus = given(modulus, "W", "o módulo elástico bruto")
        net_modulus = given(net_modulus, "W_n", "o módulo elástico da seção líquida")
        sheet.require(net_modulus <= modulus, "`W_n` é maior que `W`", "confira os dois", "W_n")
        eccentric = e, modulus, net_modulus
    sheet.verify(action, resistance(bar, Tie(net, span, most_slender), "N_Rd", eccentric), TENSION)


@JAVARONI.function(
    "area_liquida",
    "Área líquida",
    clause="eq. 3.7",
    fields={"A_n": "área líquida"},
    example='P = perfil("L 60x2,66")\n'
    'F = area_liquida(P; furos = 1; d_f = 14 mm; ligação = "uma aba")',
)
def net_area(
    sheet: Sheet,
    section: SectionArg,
    *,
    holes: ties.HolesArg,
    hole: ties.HoleArg,
    connection: Annotated[str, choice("ligação", "por onde a força entra", *_CONNECTIONS)],
) -> None:
    """Área líquida de uma barra parafusada.

    "uma aba" é da cantoneira simples, e desconta 0,7 da aba maior. "alma" é do U simples, e
    desconta a largura de uma mesa.
    """
    s, width = cold_formed(section), holes * hole
    sheet.note(NOT_IN_FORCE)
    if connection != _ALL:
        if not s.is_a(families.L if connection == _LEG else families.U):
            hint = '"uma aba" é só da cantoneira simples, e "alma", só do U simples'
            raise uncovered(sheet, s, f'a ligação por "{connection}"', "eq. 3.7", hint)
        lost = s.sizes[1] if connection == _WEB else 0.7 * max(s.sizes, key=lambda x: x.si)
        width = lost + width
    area = s.area - width * s.wall
    sheet.require(area > 0, "os furos ocupam toda a área", "confira o número de furos", "furos")
    sheet.let("A_n", area, "área líquida", "" if connection == _ALL else "eq. 3.7", key=True)
