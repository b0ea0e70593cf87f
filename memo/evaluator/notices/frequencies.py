"""Telling an angular frequency from one in hertz, which has the same dimension."""

from collections.abc import Sequence

from memo.calc.diagnostics import Span
from memo.calc.dimensions import ANGULAR_SPEED, FREQUENCY
from memo.calc.expr import PI, Expr, Leaf, Operation
from memo.calc.names import canonical
from memo.calc.units import Unit
from memo.evaluator.base.conventions import is_angular_frequency
from memo.evaluator.state.context import Context
from memo.worksheet.notation import fold, leaves


def unit_for_frequency(unit: Unit, value: Expr) -> Unit:
    """Let `-> rad/s` label a value in 1/s, so that dividing it by 2π still gives hertz."""
    angular = unit.dim == ANGULAR_SPEED and value.dim == FREQUENCY
    return unit._replace(dim=FREQUENCY) if angular else unit


def _has_hertz(value: Expr) -> bool:
    return any(leaf.unit and leaf.unit.label == "Hz" for leaf in leaves(value))


def _has_pi(value: Expr) -> bool:
    return fold(value, lambda _: False, lambda node, args: node is PI or any(args))


def _is_bare_root(value: Expr) -> bool:
    """Tell √(k/m) from 0,18·√(g/δ), √(k/(4π²·m)) and √(f₁·f₂), which are in hertz."""
    while isinstance(value, Operation) and value.op == "alias":
        value = value.args[1]
    if not isinstance(value, Operation) or value.op not in ("raiz", "^"):
        return False
    return not _has_pi(value) and not any(leaf.dim == FREQUENCY for leaf in leaves(value))


def _is_angular(context: Context, value: Expr) -> bool:
    """Tell whether a frequency is angular, as 2π·f is, though it prints in hertz."""
    converted = _has_hertz(value) and _has_pi(value)
    known = value.si in context.footprint.angular
    return value.dim == FREQUENCY and (known or converted or _is_bare_root(value))


def _notice(context: Context, span: Span) -> None:
    text = context.parsed.quote_in_one_line(span)
    message = f"`{text}` parece uma frequência angular, em rad/s, e foi tomada em hertz"
    context.parsed.notice(span, message, f"a frequência em hertz é {text} / (2 * pi)")


def watch_frequency(context: Context, name: str, value: Expr, unit: Unit, span: Span) -> None:
    """Remember a statement's angular frequency, unless it is being printed in hertz."""
    angular = _is_angular(context, value)
    if angular and unit.label == "Hz" and not _has_hertz(value):
        _notice(context, span)
    elif angular or "rad" in unit.label or is_angular_frequency(canonical(name)):
        context.footprint.angular.add(value.si)


def comparable(context: Context, terms: Sequence[Expr], spans: Sequence[Span]) -> list[Expr]:
    """Return the terms of a comparison, with any in rad/s made comparable to one in 1/s."""
    plain = [term for term in terms if term.dim == FREQUENCY]
    operands = (leaf for term in plain if not _has_pi(term) for leaf in leaves(term))
    if any(_has_hertz(leaf) and leaf.si not in context.footprint.angular for leaf in operands):
        for term, span in zip(terms, spans, strict=True):
            if _is_angular(context, term):
                _notice(context, span)
    elif plain:
        return [_relabelled(term) for term in terms]
    return list(terms)


def _relabelled(term: Expr) -> Expr:
    if not (isinstance(term, Leaf) and term.unit and term.dim == ANGULAR_SPEED):
        return term
    unit = term.unit._replace(dim=FREQUENCY)
    return Leaf(Expr(term.si, FREQUENCY), term.name, unit, term.text, term.owner)
