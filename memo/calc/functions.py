"""Mathematical functions over traced expressions."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial, reduce
from itertools import pairwise

from memo.calc import expr
from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, NUMBER, raised
from memo.calc.expr import DUST, Expr, Operation, common_dim, kind, lift
from memo.calc.numbers import equal

TRIGONOMETRIC = {"sen": math.sin, "cos": math.cos, "tan": math.tan}
INVERSE_TRIGONOMETRIC = {"arcsen": math.asin, "arccos": math.acos, "arctan": math.atan}
LOGARITHMIC: dict[str, Callable[[float], float]] = {"ln": math.log, "log10": math.log10}


def sqrt(x: Expr) -> Expr:
    if x.si < 0:
        raise Refusal("raiz de um valor negativo", "confira o sinal do radicando, ou use abs(…)")
    dim = NUMBER if x.dim == NUMBER else raised(x.dim, Fraction(1, 2))
    return Operation("raiz", (x,), math.sqrt(x.si), dim, free=x.free)


def absolute(x: Expr) -> Expr:
    return Operation("abs", (x,), abs(x.si), x.dim, free=x.free)


def magnitude(x: Expr) -> Expr:
    """Return the absolute value, printed with its bars only where the sign calls for them."""
    return absolute(x) if x.si < 0 else x


def _extreme(op: str, values: Sequence[Expr | float]) -> Expr:
    args = [lift(value) for value in values]
    si = (min if op == "min" else max)([arg.si for arg in args])
    free = args[0].free and all(arg.free for arg in args)
    return Operation(op, args, si, common_dim(args, "comparar"), 1.0, free)


def minimum(*values: Expr | float) -> Expr:
    return _extreme("min", values)


def maximum(*values: Expr | float) -> Expr:
    return _extreme("max", values)


def total(*values: Expr) -> Expr:
    return reduce(expr.add, values)


def _trigonometric(op: str, x: Expr) -> Expr:
    if x.dim != ANGLE and not x.free:
        hint = f"escreva a unidade: {op}(30°), {op}(0,5 rad) ou {op}(x * 1 rad)"
        raise Refusal(f"`{op}` pede um ângulo, mas recebeu {kind(x)}", hint)
    noise = DUST * abs(x.si)
    if op == "tan" and abs(math.cos(x.si)) <= noise:
        raise Refusal("a tangente de um ângulo reto é infinita")
    si = TRIGONOMETRIC[op](x.si)
    return Operation(op, (x,), si if abs(si) > noise else 0.0)


def _pure(op: str, x: Expr) -> float:
    if x.dim != NUMBER and not x.free:
        hint = "divida o valor por uma referência na mesma unidade"
        raise Refusal(f"`{op}` pede um número sem unidade, mas recebeu {kind(x)}", hint)
    return x.si


def _inverse(op: str, x: Expr) -> Expr:
    value = _pure(op, x)
    if op != "arctan" and abs(value) > 1:
        if not equal(abs(value), 1):
            raise Refusal(f"`{op}` só existe entre −1 e 1", "confira a razão")
        value = math.copysign(1, value)
    return Operation(op, (x,), INVERSE_TRIGONOMETRIC[op](value), ANGLE)


def _logarithm(op: str, x: Expr) -> Expr:
    if _pure(op, x) <= 0:
        raise Refusal("logaritmo de um valor nulo ou negativo", "confira o sinal do argumento")
    return Operation(op, (x,), LOGARITHMIC[op](x.si))


def exp(x: Expr) -> Expr:
    value = _pure("exp", x)
    return Operation("exp", (x,), expr.power(lift(math.e), lift(value)).si)


def _rounded(op: str, x: Expr, step: Expr | None = None) -> Expr:
    if step is None and x.dim != NUMBER and not x.free:
        hint = f"escreva o passo depois do valor, como em {op}(t; 1 mm)"
        raise Refusal(f"para arredondar {kind(x)} é preciso dizer o passo", hint)
    args = (x,) if step is None else (x, step)
    dim = common_dim(args, "arredondar com um passo de outra dimensão:")
    size = 1.0 if step is None else step.si
    if size <= 0:
        raise Refusal("o passo do arredondamento deve ser positivo")
    steps = Expr(x.si / size, NUMBER).si
    away = math.ceil if op == "teto" else math.floor
    whole = round(steps) if equal(steps, round(steps)) else away(steps)
    return Operation(op, args, whole * size, dim)


def interpolator(xs: Sequence[Expr], ys: Sequence[Expr]) -> Callable[[Expr], Expr]:
    """Return a linear interpolation, which prints the first interval that holds its argument."""
    if len(xs) != len(ys) or len(xs) < 2:
        rule = "`interpolar` pede duas listas do mesmo tamanho, com dois valores ou mais"
        raise Refusal(f"{rule}; recebeu {len(xs)} e {len(ys)}")
    common_dim(xs, "interpolar entre")
    if not any(all(expr.compare(p, sign).holds for p in pairwise(xs)) for sign in "<>"):
        raise Refusal("as abscissas de `interpolar` devem ser crescentes ou decrescentes")
    typical, before = expr.representative(xs), expr.RELATIONS["≤" if xs[0].si < xs[1].si else "≥"]

    def at(x: Expr) -> Expr:
        common_dim((x, typical), "interpolar entre")
        i = bisect_left(xs, True, lo=1, key=lambda end: before(x.si, end.si))
        if i == len(xs) or not before(xs[0].si, x.si):
            message = "o valor está fora do intervalo da tabela, e `interpolar` não extrapola"
            raise Refusal(message, "acrescente pontos à tabela, ou limite o valor com min e max")
        return ys[i - 1] + (x - xs[i - 1]) / (xs[i] - xs[i - 1]) * (ys[i] - ys[i - 1])

    return at


def interpolate(x: Expr, xs: Sequence[Expr], ys: Sequence[Expr]) -> Expr:
    return interpolator(xs, ys)(x)


# Every operation by the name that its node carries, so that a printed line can be worked again.
OPERATIONS: dict[str, Callable[..., Expr]] = {
    "+": expr.add,
    "-": expr.subtract,
    "*": expr.multiply,
    "/": expr.divide,
    "^": expr.power,
    "neg": expr.negate,
    "pi": lambda: expr.PI,
    "raiz": sqrt,
    "abs": absolute,
    "min": minimum,
    "max": maximum,
    "exp": exp,
    **{op: partial(_trigonometric, op) for op in TRIGONOMETRIC},
    **{op: partial(_inverse, op) for op in INVERSE_TRIGONOMETRIC},
    **{op: partial(_logarithm, op) for op in LOGARITHMIC},
    **{op: partial(_rounded, op) for op in ("teto", "piso")},
}
