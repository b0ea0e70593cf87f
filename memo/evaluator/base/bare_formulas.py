"""Formulas with no value, which only print: a symbol, a routine's call, a `definir`."""

import re
from collections.abc import Sequence
from functools import reduce

from memo.calc.dimensions import NUMBER
from memo.calc.expr import PI, Expr, Leaf, Operation, Vector, literal, named
from memo.calc.names import canonical
from memo.calc.units import NO_UNIT
from memo.evaluator.base import builtins
from memo.evaluator.base.arguments import library_name
from memo.language.calc import syntax
from memo.language.calc.syntax import Node
from memo.record.formula import LETTERS

_PLAIN = re.compile(rf"[{LETTERS}0-9 .,/-]{{0,30}}")


def symbol(name: str, owner: str = "") -> Leaf:
    return Leaf(Expr(0, NUMBER), name, owner=owner)


def as_named(value: Expr | Vector, name: str, owner: str = "") -> Expr | Vector:
    """Return a stored value under the symbol by which a formula refers to it."""
    if isinstance(value, Vector):
        return Vector(value.items, symbol(name, owner))
    return named(name, value, owner=owner)


def quoted(text: str) -> Expr | None:
    """Return a text for a formula, or None if it is long or has what the font may lack."""
    return Operation(f"“{text}”", ()) if _PLAIN.fullmatch(text) else None


def call_form(name: str, arguments: Sequence[Expr]) -> Expr:
    return Operation("call", (symbol(name), *arguments))


def form_of(node: Node) -> Expr | None:
    """Return a node's formula, or None if it has no notation: a named argument, `e`, `ou`."""
    if isinstance(node, syntax.Field):
        owner = node.owner
        return symbol(node.name.text, owner.text) if isinstance(owner, syntax.Name) else None
    found = [form_of(child) for child in syntax.children(node)]
    parts = [form for form in found if form]
    match node:
        case _ if len(parts) < len(found):
            return None
        case syntax.Number(_, value, text, typed):
            return literal(value, typed.unit if typed else NO_UNIT, text)
        case syntax.Name(_, text):
            return PI if canonical(text) == "pi" else symbol(text)
        case syntax.String(_, text):
            return quoted(text)
        case syntax.Index():
            return Operation("index", parts)
        case syntax.ListOf():
            return Operation("list", parts)
        case syntax.Prefix(_, "-"):
            return Operation("neg", parts)
        case syntax.Chain(_, level, _, operators) if level not in ("e", "ou"):
            signs = (sign.replace("==", "=") for sign, _ in operators)
            return reduce(lambda left, right: Operation(next(signs), (left, right)), parts)
        case syntax.Call(_, syntax.Name(_, text), arguments) if not any(k for k, _ in arguments):
            name = builtins.SYNONYMS.get(library_name(text), library_name(text))
            if name in builtins.FUNCTIONS:
                return Operation(name, parts) if parts else None
            return call_form(text, parts)
    return None
