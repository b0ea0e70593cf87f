"""The closed formulas of one span under one load, uniform or concentrated."""

from typing import NamedTuple

from memo.calc.expr import Expr, lift, named
from memo.calc.functions import magnitude, sqrt
from memo.calc.numbers import equal
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import distance
from memo.worksheet.sheet import Sheet

_SIMPLE, _FIXED, _PROPPED, _CANTILEVER = (1, 1), (2, 2), (2, 1), (2, 0)


class _Formulas(NamedTuple):
    """Formulas for a downward load, stiffer end first. `deflection` is a fraction without E·I."""

    reactions: tuple[Expr, ...]
    sagging: Expr | None
    hogging: Expr | None
    deflection: tuple[Expr, Expr]


def _uniform(ends: tuple[int, int], q: Expr, span: Expr) -> _Formulas:
    whole, square, fourth = q * span, q * span**2, q * span**4
    if ends == _SIMPLE:
        return _Formulas((whole / 2,) * 2, square / 8, None, (5 * q * span**4, lift(384)))
    if ends == _FIXED:
        return _Formulas((whole / 2,) * 2, square / 24, -(square / 12), (fourth, lift(384)))
    if ends == _CANTILEVER:
        return _Formulas((whole,), None, -(square / 2), (fourth, lift(8)))
    reactions = 5 * q * span / 8, 3 * q * span / 8
    bent = (39 + 55 * sqrt(lift(33))) * q * span**4, lift(65536)
    return _Formulas(reactions, 9 * q * span**2 / 128, -(square / 8), bent)


def _central(ends: tuple[int, int], f: Expr, span: Expr) -> _Formulas:
    """Return the formulas of a force at midspan, or at a cantilever's tip."""
    moment, cube = f * span, f * span**3
    if ends == _SIMPLE:
        return _Formulas((f / 2,) * 2, moment / 4, None, (cube, lift(48)))
    if ends == _FIXED:
        return _Formulas((f / 2,) * 2, moment / 8, -(moment / 8), (cube, lift(192)))
    if ends == _CANTILEVER:
        return _Formulas((f,), None, -moment, (cube, lift(3)))
    reactions, bent = (11 * f / 16, 5 * f / 16), (cube, 48 * sqrt(lift(5)))
    return _Formulas(reactions, 5 * f * span / 32, -(3 * f * span / 16), bent)


def _anywhere(ends: tuple[int, int], f: Expr, span: Expr, a: Expr, b: Expr) -> _Formulas:
    """Return the formulas of a force at `a` from the stiffer end, and `b` from the other."""
    near, far = sorted((a, b), key=lambda each: each.si)
    if ends == _SIMPLE:
        bent = f * near * sqrt((span**2 - near**2) ** 3), 9 * sqrt(lift(3)) * span
        return _Formulas((f * b / span, f * a / span), f * a * b / span, None, bent)
    if ends == _FIXED:
        return _Formulas(
            (f * b**2 * (3 * a + b) / span**3, f * a**2 * (a + 3 * b) / span**3),
            2 * f * a**2 * b**2 / span**3,
            -(f * near * far**2 / span**2),
            (2 * f * far**3 * near**2, 3 * (3 * far + near) ** 2),
        )
    if ends == _CANTILEVER:
        return _Formulas((f,), None, -(f * a), (f * a**2 * (3 * span - a), lift(6)))
    if b.si <= (2**0.5 - 1) * span.si:
        bent = f * b * (span**2 - b**2) ** 3, 3 * (3 * span**2 - b**2) ** 2
    else:
        bent = f * b * a**2 * sqrt(b / (2 * span + b)), lift(6)
    return _Formulas(
        (f * b * (3 * span**2 - b**2) / (2 * span**3), f * a**2 * (b + 2 * span) / (2 * span**3)),
        f * a**2 * b * (b + 2 * span) / (2 * span**3),
        -(f * a * b * (b + span) / (2 * span**2)),
        bent,
    )


def formulas(sheet: Sheet, model: Model, span: Expr) -> dict[str, Expr]:
    """Return the fields and the reactions, by name; none if the beam is not such a case."""
    load, bar = model.loads[0], model.bars[0]
    uniform = load.reach == (0, 1) and len(load.shown) == 1
    at_support = load.node is not None and any(model.nodes[load.node].held)
    point = load.is_point and not (load.turn or at_support)
    if bar.shear_area or load.is_imposed:
        return {}
    if model.bars[1:] or model.loads[1:] or load.case or not (uniform or point):
        return {}
    left, right = (node.held[1] + node.held[2] for node in model.nodes)
    ends, step = (max(left, right), min(left, right)), 1 if left >= right else -1
    if ends not in (_SIMPLE, _FIXED, _PROPPED, _CANTILEVER) or not load.shown[0].si:
        return {}
    span, value = named("L", span), named("q" if uniform else "F", load.shown[0])
    sheet.note(
        f"Um só vão, com uma só carga, {value.name}: valem as fórmulas fechadas, em que L é o vão."
    )
    place = load.reach[0] if step > 0 else 1 - load.reach[0]
    if uniform:
        found = _uniform(ends, value, span)
    elif equal(place, 1 if ends == _CANTILEVER else 0.5):
        found = _central(ends, value, span)
    else:
        origin = model.nodes[::step][0].name
        a = sheet.let("a_1", distance(place * span.si), f"do nó {origin} à carga")
        found = _anywhere(ends, value, span, a, sheet.let("a_2", span - a, "da carga ao outro nó"))
    moments = (found.sagging, found.hogging)[:: 1 if value.si > 0 else -1]
    fields = {name: x for name, x in zip(("M_max", "M_min"), moments, strict=True) if x}
    fields["V_max"] = magnitude(max(found.reactions, key=lambda each: abs(each.si)))
    if bar.modulus and bar.inertia:
        above, below = found.deflection
        stiff = below * named("E", bar.modulus) * named("I", bar.inertia)
        fields["flecha_max"] = magnitude(above / stiff)
    names = (f"R_{model.nodes[i].name}" for i in model.supports)
    return fields | dict(zip(names, found.reactions[::step], strict=True))
