"""What both methods ask of a member in tension."""

from typing import Annotated, NamedTuple

from memo.calc.dimensions import AREA
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.library.arguments import count, force, length, mm, number, refuse_unused, span_length
from memo.library.joints.net_area import given_net_area
from memo.library.members.states import TENSION
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import Param

from ..common.states import axial_needs
from ..cross_sections.bar import Bar

_LIMIT = "esbeltez máxima na tração"
NET_AREA = Param("A_n", "área líquida na ligação", AREA, literal(1, unit("mm2")))
LENGTH = span_length("comprimento da barra, entre nós")
TIE_LIMIT = number("lambda_max_t", _LIMIT, 50, 1000)
TensionArg = Annotated[Expr | None, force("N_Sd", "força de tração solicitante de cálculo", 1)]
NetAreaArg = Annotated[Expr | None, NET_AREA]
LengthArg = Annotated[Expr | None, LENGTH]
TieLimitArg = Annotated[Expr | None, TIE_LIMIT]
HolesArg = Annotated[Expr, count("furos", "número de furos na linha de ruptura")]
HoleArg = Annotated[Expr, length("d_f", "dimensão do furo, perpendicular à força", mm(3), mm(200))]
FIELDS = {
    "N_Rd": "força de tração resistente de cálculo",
    "N_Rd_esc": "resistência ao escoamento da seção bruta",
    "N_Rd_rup": "resistência à ruptura da seção líquida",
    "lambda_t": "índice de esbeltez (só com L)",
}


class Tie(NamedTuple):
    net_area: Expr | None
    length: Expr | None
    most_slender: Expr | None


def net_area(bar: Bar, tie: Tie, usual: int, clause: str) -> Expr:
    """Return A_n, after checking slenderness against the user's limit or else the `usual` one."""
    sheet = bar.sheet
    axial_needs(sheet, TENSION)
    if tie.length is None:
        refuse_unused("falta `L`, para a esbeltez", lambda_max_t=tie.most_slender)
        sheet.needs(LimitState("cold.tie_slenderness", f"esbeltez da barra tracionada ({clause})"))
    else:
        ratio = tie.length / bar.section.least_radius
        ratio = sheet.let("lambda_t", ratio, "índice de esbeltez", clause)
        description = f"{_LIMIT}, recomendada"
        most = tie.most_slender or sheet.assume("lambda_max_t", usual, description, clause)
        sheet.limit(ratio <= most, "Esbeltez na tração", clause)
    hint = "use area_liquida(…), ou escreva A_n = P.A se não há furos"
    return given_net_area(sheet, bar.section, tie.net_area, "A_n", "área líquida", hint)
