"""The units of the wind's functions, and the reading of a table between its rows."""

from collections.abc import Sequence

from memo.calc.expr import Expr, literal
from memo.calc.functions import interpolate
from memo.calc.numbers import equal
from memo.calc.units import unit

SECOND_HAND = "fatores e coeficientes do vento da NBR 6123, e as suas erratas"
METRE, DEGREE, PRESSURE = unit("m"), unit("°"), unit("kN", "m2")
OWN = "fixado nesta memória"


def metres(value: float) -> Expr:
    return literal(value, METRE)


def degrees(value: float) -> Expr:
    return literal(value, DEGREE)


def around(x: Expr, xs: Sequence[Expr]) -> tuple[int, int]:
    """Return the rows on each side of `x`: the same one twice, on a row or beyond the ends."""
    above = next((i for i, each in enumerate(xs) if (x <= each).holds), len(xs) - 1)
    between = above and x.si < xs[above].si and not equal(x.si, xs[above].si)
    return above - 1 if between else above, above


def read(x: Expr, xs: Sequence[Expr], ys: Sequence[float]) -> Expr:
    """Return a table's value, with the formula only where there is something to interpolate."""
    low, high = around(x, xs)
    if ys[low] == ys[high]:
        return literal(ys[low])
    return interpolate(x, (xs[low], xs[high]), (literal(ys[low]), literal(ys[high])))
