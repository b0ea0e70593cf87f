"""A purlin under uplift, with its tension flange screwed to the sheeting."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.library.arguments import choice, mm, mpa, span_length
from memo.library.sections.folded import families
from memo.worksheet.limit_states import LimitState

from ..common.namespaces import NBR14762
from ..common.ranges import Range, faults
from ..cross_sections.bar import Bar
from ..cross_sections.section import size

SIMPLE, CONTINUOUS = "biapoiada", "contínua"
SpanArg = Annotated[Expr, span_length("vão da terça")]
SupportArg = Annotated[str, choice("apoios", "esquema da terça", SIMPLE, CONTINUOUS)]
FACTOR = "fator de redução da terça com a mesa comprimida livre"


def is_zed(bar: Bar) -> bool:
    s = bar.section
    if not s.is_a(families.UE, families.Z90, families.Z45):
        message = f"a regra da terça ligada às telhas não cobre o perfil {s.label}"
        raise Refusal(message, "ela é só de Ue e Z enrijecido; use flexao, com L_b", argument="P")
    return not s.is_a(families.UE)


def outside_tests(bar: Bar, span: Expr) -> str:
    """Print the range of the tests behind the rule, and return what falls outside it."""
    s = bar.section
    depth, width, _ = s.sizes
    ranges = (
        Range("b_w", depth, None, mm(292)),
        Range("b_w/t", depth / s.wall, 60, 170),
        Range("b_w/b_f", depth / width, 2.8, 4.5),
        Range("b/t", size(s.profile.flats[1].length) / s.wall, 16, 43),
        Range("L", span, None, literal(10, unit("m"))),
        Range("f_y", bar.steel.f_y, None, mpa(410)),
    )
    return "; ".join(faults(bar.sheet, ranges, NBR14762.cite("Anexo F")))


def hypotheses(bar: Bar, supports: str, clause: str) -> None:
    text = (
        "Hipóteses: a mesa tracionada é parafusada a telhas de aço, a cada 300 mm no máximo; as "
        "duas mesas estão travadas nos apoios; e o momento é o do vão, fora de balanços e do "
        "trecho entre um ponto de inflexão e o apoio."
    )
    lap = " O transpasse é de 1,5·b_w ou mais para cada lado, e os vãos vizinhos diferem até 20 %."
    bar.sheet.note(text + lap if supports == CONTINUOUS else text, clause)
    bar.sheet.needs(LimitState("cold.sheeting", "telhas e parafusos que travam a terça"))
