"""Traced expressions: a value in SI units that remembers how it was made."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import (
    ACCELERATION,
    ANGLE,
    ANGULAR_SPEED,
    FREQUENCY,
    LENGTH,
    MOMENT,
    NUMBER,
    Dim,
    over,
    raised,
    times,
)
from memo.calc.numbers import equal, spelled
from memo.calc.unit_sets import describe
from memo.calc.units import NO_UNIT, Unit

LARGEST = 1e200
_SMALLEST = 1 / LARGEST
# A sum below this share of its terms is the rounding dust of floats, and is zero.
DUST = 1e-14
_MOST_LOSS = 1e5


class Mismatch(Refusal):
    """Two quantities whose dimensions do not fit together."""


class Expr:
    """A value in SI units, with its dimension."""

    __slots__ = ("dim", "free", "loss", "si")

    def __init__(self, si: float, dim: Dim, loss: float = 1.0, free: bool = False) -> None:
        if not abs(si) < LARGEST:
            raise _too_large()
        self.si = si + 0.0  # adding zero turns −0 into 0
        self.dim = dim
        self.loss = loss  # how far cancellation has magnified rounding error
        self.free = free  # whether it is a plain zero, which fits any dimension

    def __add__(self, other: Expr | float) -> Expr:
        return add(self, lift(other))

    def __radd__(self, other: float) -> Expr:
        return add(lift(other), self)

    def __sub__(self, other: Expr | float) -> Expr:
        return subtract(self, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return subtract(lift(other), self)

    def __mul__(self, other: Expr | float) -> Expr:
        return multiply(self, lift(other))

    def __rmul__(self, other: float) -> Expr:
        return multiply(lift(other), self)

    def __truediv__(self, other: Expr | float) -> Expr:
        return divide(self, lift(other))

    def __rtruediv__(self, other: float) -> Expr:
        return divide(lift(other), self)

    def __pow__(self, other: Expr | float) -> Expr:
        return power(self, lift(other))

    def __neg__(self) -> Expr:
        return negate(self)

    def __le__(self, other: Expr | float) -> Comparison:
        return compare((self, lift(other)), ("≤",))

    def __lt__(self, other: Expr | float) -> Comparison:
        return compare((self, lift(other)), ("<",))

    def __ge__(self, other: Expr | float) -> Comparison:
        return compare((self, lift(other)), ("≥",))

    def __gt__(self, other: Expr | float) -> Comparison:
        return compare((self, lift(other)), (">",))


class Leaf(Expr):
    """A number or a named value. `text` holds its digits as typed, in `unit`."""

    __slots__ = ("name", "owner", "text", "unit")

    def __init__(
        self, of: Expr, name: str = "", unit: Unit | None = None, text: str = "", owner: str = ""
    ) -> None:
        self.si, self.dim, self.loss, self.free = of.si, of.dim, of.loss, of.free
        self.name = name
        self.unit = unit
        self.text = text
        self.owner = owner


class Operation(Expr):
    __slots__ = ("args", "op")

    def __init__(
        self,
        op: str,
        args: Sequence[Expr],
        si: float = 0.0,
        dim: Dim = NUMBER,
        loss: float = 1.0,
        free: bool = False,
    ) -> None:
        # A member table makes these by the million, so Expr's own work is repeated here, uncalled.
        if not -LARGEST < si < LARGEST:
            raise _too_large()
        for arg in args:
            if arg.loss > loss:
                loss = arg.loss
        self.si = si + 0.0
        self.dim = dim
        self.loss = loss
        self.free = free
        self.op = op
        self.args = tuple(args)


@dataclass(frozen=True, slots=True)
class Vector:
    """A list: its elements, and a valueless `form` that prints the list's own formula."""

    items: tuple[Expr, ...]
    form: Expr


PI = Operation("pi", (), math.pi)


def _too_large() -> Refusal:
    return Refusal("o resultado é infinito ou grande demais", "confira os expoentes e as unidades")


def literal(value: float, unit: Unit = NO_UNIT, text: str = "") -> Leaf:
    """Return a constant. A float below 10 prints with two decimals at least, as in standards."""
    if not text:
        short = isinstance(value, float) and round(value, 2) == value and value < 10
        text = spelled(f"{value:.2f}" if short else repr(value))
    plain_zero = value == 0 and unit == NO_UNIT
    return Leaf(Expr(value * unit.factor, unit.dim, free=plain_zero), "", unit, text)


_constant = lru_cache(maxsize=1024, typed=True)(literal)


def lift(value: Expr | float) -> Expr:
    return value if isinstance(value, Expr) else _constant(value)


def named(name: str, value: Expr, unit: Unit | None = None, owner: str = "") -> Leaf:
    """Return `value` under a symbol. A value that was typed keeps its digits and its unit."""
    if isinstance(value, Leaf) and (unit is None or unit == value.unit):
        return Leaf(value, name, value.unit, value.text, owner)
    if unit is not None and value.free and unit != NO_UNIT:
        value = Expr(0.0, unit.dim)
    return Leaf(value, name, unit, "", owner)


def measured(si: float, dim: Dim, unit: Unit | None = None) -> Leaf:
    """Return a value that a numerical method found, and that has no formula to print."""
    return Leaf(Expr(si, dim), "", unit)


def alias(form: Expr, body: Expr) -> Expr:
    """Return what prints as `form` in symbols and as `body` in numbers: `soma(q)`, `2 + 3`."""
    return Operation("alias", (form, body), body.si, body.dim, free=body.free)


def kind(value: Expr) -> str:
    return describe(value.dim, value.unit if isinstance(value, Leaf) else None)


def mismatch_hint(one: Dim, other: Dim) -> str:
    ratios = (over(one, other), over(other, one))
    if ACCELERATION in ratios:
        return "kg é massa; para uma força, escreva kgf (ou tf)"
    if {one, other} == {FREQUENCY, ANGULAR_SPEED}:
        return "de rad/s para hertz, divida por (2 * pi * 1 rad)"
    if ANGLE in (one, other) and NUMBER in (one, other):
        return "um ângulo leva unidade, como 30°; de número para ângulo, multiplique por 1 rad"
    if ANGLE in ratios and MOMENT in (one, other):
        return "uma rigidez à rotação é um momento por ângulo, como em 5000 kN.m/rad"
    if NUMBER in (one, other):
        return f"escreva a unidade depois do número: falta {describe(max(one, other, key=any))}"
    if LENGTH in ratios:
        return "falta multiplicar ou dividir por um comprimento (um vão, uma largura de influência)"
    return "confira as unidades dos dois lados"


def representative(values: Sequence[Expr]) -> Expr:
    """Return the value whose dimension and unit stand for all: a plain zero has neither."""
    return next((value for value in values if not value.free), values[0])


def common_dim(values: Sequence[Expr], verb: str) -> Dim:
    """Return the one dimension that all the values have, or refuse to `verb` them."""
    if len(values) == 2 and values[0].dim == values[1].dim:
        return values[0].dim
    first = representative(values)
    for value in values:
        if value.dim != first.dim and not value.free:
            message = f"não é possível {verb} {kind(first)} e {kind(value)}"
            raise Mismatch(message, mismatch_hint(first.dim, value.dim))
    return first.dim


def _sum(op: str, a: Expr, b: Expr, si: float, dim: Dim) -> Expr:
    scale = max(abs(a.si) * a.loss, abs(b.si) * b.loss)
    if abs(si) <= DUST * scale:
        return Operation(op, (a, b), 0.0, dim, free=a.free and b.free)
    return Operation(op, (a, b), si, dim, min(scale / abs(si), _MOST_LOSS))


def add(a: Expr, b: Expr) -> Expr:
    return _sum("+", a, b, a.si + b.si, common_dim((a, b), "somar"))


def subtract(a: Expr, b: Expr) -> Expr:
    return _sum("-", a, b, a.si - b.si, common_dim((a, b), "subtrair"))


def negate(a: Expr) -> Expr:
    return Operation("neg", (a,), -a.si, a.dim, free=a.free)


def _not_lost(si: float, *factors: Expr) -> float:
    if abs(si) < _SMALLEST and all(factor.si for factor in factors):
        raise Refusal("o resultado é pequeno demais", "confira os expoentes e as unidades")
    return si


def multiply(a: Expr, b: Expr) -> Expr:
    if -_SMALLEST < (si := a.si * b.si) < _SMALLEST:
        _not_lost(si, a, b)
    free = (a.free or b.free) and a.dim == b.dim == NUMBER
    return Operation("*", (a, b), si, times(a.dim, b.dim), 1.0, free)


def divide(a: Expr, b: Expr) -> Expr:
    if b.si == 0:
        raise Refusal("divisão por zero", "o divisor vale zero; confira de onde ele vem")
    if -_SMALLEST < (si := a.si / b.si) < _SMALLEST:
        _not_lost(si, a)
    return Operation("/", (a, b), si, over(a.dim, b.dim), 1.0, a.free and b.dim == NUMBER)


def power(base: Expr, exponent: Expr) -> Expr:
    if exponent.dim != NUMBER and not exponent.free:
        hint = "para dar unidade à potência, multiplique-a: 2^3 * 1 m"
        raise Refusal(f"o expoente deve ser um número sem unidade, mas é {kind(exponent)}", hint)
    n = float(round(exponent.si)) if equal(exponent.si, round(exponent.si)) else exponent.si
    if base.si == 0 and n <= 0:
        raise Refusal("zero elevado a um expoente nulo ou negativo: divisão por zero")
    if base.si < 0 and not n.is_integer():
        hint = "confira o sinal da base, ou use abs(…)"
        raise Refusal("potência fracionária de um valor negativo: o resultado não é real", hint)
    try:
        si = _not_lost(math.pow(base.si, n), base)
    except OverflowError:
        raise _too_large() from None
    dim = base.dim if base.dim == NUMBER else raised(base.dim, Fraction(n).limit_denominator())
    return Operation("^", (base, exponent), si, dim, free=base.free)


RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "≤": lambda a, b: a < b or equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    "≥": lambda a, b: a > b or equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
    "=": equal,
    "≠": lambda a, b: not equal(a, b),
}
_OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}


@dataclass(slots=True)
class Comparison:
    """A chain of terms, with its `signs` as written and `true_signs` as the values stand."""

    terms: tuple[Expr, ...]
    signs: tuple[str, ...]
    true_signs: tuple[str, ...]
    unit: Unit | None = None  # to print the terms in, if the user chose one

    @property
    def holds(self) -> bool:
        return self.signs == self.true_signs

    def __bool__(self) -> bool:
        raise TypeError("branch through Sheet.holds, which prints the comparison")


def compare(terms: Sequence[Expr], signs: Sequence[str]) -> Comparison:
    common_dim(terms, "comparar")
    if len(terms) == 2:
        (a, b), (sign,) = terms, signs
        true = sign if RELATIONS[sign](a.si, b.si) else _OPPOSITE[sign]
        return Comparison((a, b), (sign,), (true,))
    pairs = zip(signs, pairwise(terms), strict=True)
    true_signs = tuple(s if RELATIONS[s](a.si, b.si) else _OPPOSITE[s] for s, (a, b) in pairs)
    return Comparison(tuple(terms), tuple(signs), true_signs)
