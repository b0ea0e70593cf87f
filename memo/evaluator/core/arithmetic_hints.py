"""Refusals of arithmetic, told in the user's own text."""

from typing import TypeVar

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import LINE_LOAD, NUMBER, STRESS, is_fractional
from memo.calc.expr import Expr, Leaf, Mismatch, representative
from memo.calc.unit_sets import usual_unit
from memo.evaluator.base.builtins import Numeric
from memo.evaluator.base.scopes import Binding
from memo.evaluator.state.context import Context
from memo.language.calc import syntax
from memo.language.calc.syntax import Chain, Node
from memo.record.formula import linear
from memo.worksheet.printer import elements

T = TypeVar("T", bound=Numeric)
Side = tuple[Span, Numeric]


def _number(value: Numeric) -> Expr:
    return representative(elements(value))


def _within(outer: Span, inner: Span) -> bool:
    return outer[1:3] <= inner[1:3] and inner[3:] <= outer[3:]


class Advice:
    def __init__(self, context: Context, body: Node) -> None:
        self.context = context
        self.body = body
        self.quote = context.parsed.quote
        self.fractional: tuple[Span, Expr] | None = None  # the first base to leave such a dimension

    def explained(self, refusal: Refusal, span: Span, *sides: Side) -> Refusal:
        """Point at the operator, mark its operands and say where named ones come from."""
        if isinstance(refusal, Mismatch):
            for _, value in sides:
                self.whole(value)
            loads = {_number(value).dim: self.quote(place) for place, value in sides}
            if loads.keys() == {LINE_LOAD, STRESS}:
                area = loads[STRESS]
                how = "multiplique-a pela largura de influência"
                refusal.hint = f"se {area} é uma carga de piso, {how}: {area} * b"
        refusal.marks = tuple(place for place, _ in sides)
        for place, value in sides:
            found = self.context.names.find(self.quote(place)) if isinstance(value, Leaf) else None
            if isinstance(value, Leaf) and isinstance(found, Binding):
                shown = linear(self.context.printer.number(value))
                refusal.notes.append(f"{found.name} = {shown} vem da {found.span.seen_from(span)}")
        return refusal.at(span)

    def watch_fraction(self, base: Side, result: Numeric) -> None:
        if not self.fractional and is_fractional(_number(result).dim):
            self.fractional = base[0], _number(base[1])

    def whole(self, value: T) -> T:
        """Refuse a fractional dimension, the mark of an empirical formula."""
        if not self.fractional or not is_fractional(_number(value).dim):
            return value
        place, base = self.fractional
        term = self.body
        while isinstance(term, Chain) and term.level not in ("product", "power"):
            term = next(each for each in term.operands if _within(each.span, place))
        unit = f"1 {usual_unit(base.dim).label}"
        text, inner = self.quote(term.span), self.quote(place)
        start = place.column - term.span.column if place.line == term.span.line else len(text)
        message = "a potência deixa uma dimensão fracionária, como numa fórmula empírica"
        hint = "divida pela unidade da fórmula original, e reponha a do resultado: "
        hint += f"{text[:start]}({inner} / ({unit})){text[start + len(inner) :]} * {unit}"
        raise Refusal(message, hint, place)

    def refuse_fraction_with_unit(self, node: Chain, index: int, above: Numeric) -> None:
        """Refuse `1/2 m` and `(a + b)/2 cm`: the unit could be the divisor's or the whole's."""
        if index not in node.unit_divisors:
            return
        before, divisor = node.operands[index - 1 : index + 1]
        plain = isinstance(before, syntax.Number) and not before.unit
        if not plain and _number(above).dim != NUMBER:
            return
        start = before.span if plain else node.span
        unit = node.unit_divisors[index]
        whole, below = self.quote(start.to(divisor.span)), self.quote(divisor.span)
        fraction = whole.removesuffix("]").removesuffix(self.quote(unit)).rstrip(" [")
        attached = f"({fraction}) {'' if plain else '* 1 '}{self.quote(unit)}"
        hint = f"escreva {attached} ou {whole.removesuffix(below)}({below})"
        raise Refusal(f"`{whole}` pode ser lido de duas maneiras", hint, start.to(divisor.span))
