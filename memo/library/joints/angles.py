"""The leg by which an angle is connected, whatever standard checks it."""

from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal, either
from memo.calc.expr import Expr
from memo.library.arguments import refuse_unused
from memo.library.sections.arguments import CONNECTED_LEG, LONG_LEG
from memo.library.sections.shapes import Legged, UnequalAngle

LegArg = Annotated[str | None, CONNECTED_LEG]


class Leg(NamedTuple):
    """The angle's centroid lies `offset` from this leg's back, and `along` it from the heel."""

    width: Expr
    offset: Expr
    along: Expr


def connected_leg(s: Legged | UnequalAngle, which: str | None) -> Leg:
    """Return the leg that `which` names. Only an unequal angle takes that, and it must."""
    if isinstance(s, Legged):
        refuse_unused("as abas são iguais", aba=which)
        return Leg(s.leg, s.centroid, s.centroid)
    if which is None:
        hint = f"escreva aba = {either(CONNECTED_LEG.choices)}"
        raise Refusal("falta `aba`, a aba pela qual a cantoneira é ligada", hint)
    if which == LONG_LEG:
        return Leg(s.long_leg, s.centroid_long, s.centroid_short)
    return Leg(s.short_leg, s.centroid_short, s.centroid_long)
