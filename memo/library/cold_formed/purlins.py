"""A purlin under uplift, with its tension flange screwed to the sheeting."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, compare, lift
from memo.library.arguments import choice, length, mm, mpa
from memo.library.cold_formed.bar import Bar
from memo.library.cold_formed.geometry import families
from memo.library.cold_formed.section import size

SIMPLE, CONTINUOUS = "biapoiada", "contínua"
SpanArg = Annotated[Expr, length("L", "vão da terça", mm(10))]
SupportArg = Annotated[str, choice("apoios", "esquema da terça", SIMPLE, CONTINUOUS)]
FACTOR = "fator de redução da terça com a mesa comprimida livre"


def is_zed(bar: Bar) -> bool:
    s = bar.section
    if not s.is_a(families.UE, families.Z90, families.Z45):
        message = f"a regra da terça ligada às telhas não cobre o perfil {s.label}"
        raise Refusal(message, "ela é só de Ue e Z enrijecido; use flexao, com L_b", argument="P")
    return not s.is_a(families.UE)


def faults(bar: Bar, span: Expr, clause: str) -> list[str]:
    """Prints the range of the tests behind the rule, and returns what falls outside it."""
    s, found = bar.section, []
    depth, width, _ = s.sizes
    flat = size(s.profile.flats[1].length, "b")
    for name, condition in (
        ("b_w", depth <= mm(292)),
        ("b_w/t", compare((lift(60), depth / s.wall, lift(170)), "≤≤")),
        ("b_w/b_f", compare((lift(2.8), depth / width, lift(4.5)), "≤≤")),
        ("b/t", compare((lift(16), flat / s.wall, lift(43)), "≤≤")),
        ("L", span <= mm(10_000)),
        ("f_y", bar.steel.f_y <= mpa(410)),
    ):
        if not bar.sheet.holds(condition, "no campo dos ensaios", "fora do campo", clause):
            found.append(name)
    return found


def hypotheses(bar: Bar, supports: str, clause: str) -> None:
    bar.sheet.note(
        "Hipóteses: a mesa tracionada é parafusada a telhas de aço, a cada 300 mm no máximo; as "
        "duas mesas estão travadas nos apoios; e o momento é o do vão, fora de balanços e do "
        "trecho entre um ponto de inflexão e o apoio."
        + " O transpasse é de 1,5·b_w ou mais para cada lado, e os vãos vizinhos diferem até 20 %."
        * (supports == CONTINUOUS),
        clause,
    )
    bar.sheet.topics.needed.append("telhas e parafusos que travam a terça")


RANGE = (
    "b_w até 292 mm, b_w/t de 60 a 170, b_w/b_f de 2,8 a 4,5, b/t da mesa de 16 a 43, vão até 10 m "
    "e f_y até 410 MPa"
)
