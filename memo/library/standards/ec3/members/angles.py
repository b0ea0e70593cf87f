"""How an angle is connected, which changes its resistance in tension and in compression."""

from typing import Annotated

from memo.calc.diagnostics import Refusal, either
from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum, minimum
from memo.library.arguments import choice, given, length, mm, refuse_unused
from memo.library.sections import shapes
from memo.worksheet.signature import Param

from ..common.bar import Bar
from ..common.national import national
from ..common.steel import tensile_strength
from ..joints.bolts import Bolts, require_least

CONCENTRIC, WELDED, BOLTED = CONNECTIONS = ("centrada", "aba soldada", "aba aparafusada")
ConnectionArg = Annotated[str | None, choice("ligação", "ligação da cantoneira", *CONNECTIONS)]
LegBoltsArg = Annotated[Bolts | None, Param("B", "parafusos da aba", Bolts)]
EdgeArg = Annotated[Expr | None, length("e_2", "do furo único ao bordo da aba", mm(5), mm(200))]
_CLAUSE = "EN 1993-1-8, 3.10.3"


def refuse_idle(section: shapes.Section, connection: str | None, bolts: Bolts | None) -> None:
    if not isinstance(section, shapes.Legged):
        refuse_unused("o perfil não é uma cantoneira", **{"ligação": connection})
    if connection != BOLTED:
        refuse_unused("só a aba aparafusada depende dos parafusos", B=bolts)


def stated(connection: str | None) -> str:
    if connection is None:
        message = "falta `ligação`: uma cantoneira ligada por uma aba resiste menos"
        raise Refusal(message, f"escreva ligação = {either(CONNECTIONS)}")
    return connection


def leg_bolts(bolts: Bolts | None) -> Bolts:
    if bolts is None:
        hint = "escreva B = …, com o resultado de parafusos(…)"
        raise Refusal("falta `B`, os parafusos da aba", hint)
    return bolts


def bolted_leg(bar: Bar, bolts: Bolts, net_area: Expr, edge: Expr | None) -> Expr:
    """Return the resistance of the net section of an angle that is bolted by one leg."""
    s, sheet, f_u = bar.section, bar.sheet, tensile_strength(bar.steel)
    assert isinstance(s, shapes.Legged)
    if bolts.gauge:
        message = f"a regra ({_CLAUSE}) é para uma só fiada de parafusos ao longo da aba"
        raise Refusal(message, "use linhas = 1", argument="B")
    holes = bolts.hole * s.wall * (1 if isinstance(s, shapes.Angle) else 2)
    message = "`A_net` não desconta um furo de `B` em cada cantoneira"
    sheet.require(net_area <= 1.005 * (s.area - holes), message, "use area_util(…)", "A_net")
    require_least(sheet, bolts, None, edge)
    if bolts.pitch is None:
        edge = given(edge, "e_2", "a distância do furo ao bordo da aba")
        message, hint = "o furo não cabe na aba", "`e_2` mede-se do centro do furo ao bordo livre"
        sheet.require(edge + bolts.hole / 2 <= s.leg - s.wall, message, hint, "e_2")
        factor = 2.0 if isinstance(s, shapes.Angle) else 2 * literal(2.0)
        area = minimum(factor * (edge - 0.5 * bolts.hole) * s.wall, net_area)
    else:
        name, least = ("beta_2", 0.4) if round(bolts.per_line.si) == 2 else ("beta_3", 0.5)
        share = minimum(maximum((bolts.pitch / bolts.hole - 2.5) / 2.5, 0), 1)
        beta = least + (0.7 - literal(least)) * share
        area = sheet.let(name, beta, "coeficiente de redução", "EN 1993-1-8, Quadro 3.8") * net_area
    resistance = area * f_u / national(sheet, "gamma_M2")
    return sheet.let("N_u_Rd", resistance, "rotura da cantoneira ligada por uma aba", _CLAUSE)
