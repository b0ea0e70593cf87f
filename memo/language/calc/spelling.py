"""A statement in one spelling, so that two which calculate the same compare equal."""

from collections.abc import Iterator

from memo.calc.diagnostics import unaccented
from memo.calc.names import canonical
from memo.calc.plain import plain
from memo.calc.units import NO_UNIT
from memo.language.calc import syntax
from memo.language.calc.syntax import Choice, Defining, Lines, Node, Statement

_LEVELS = ("ou", "e", "comparison", "sum", "product", "power")


def _operand(node: Node, level: str) -> str:
    if isinstance(node, syntax.Chain):
        loose = _LEVELS.index(node.level) <= _LEVELS.index(level)
    else:
        with_unit = isinstance(node, syntax.Number) and node.unit is not None
        loose = level == "power" and (with_unit or isinstance(node, syntax.Prefix))
    return f"({spelled(node)})" if loose else spelled(node)


def spelled(node: Node) -> str:
    match node:
        case syntax.Number(_, value, _, typed):
            unit = typed.unit if typed else NO_UNIT
            return plain(value * unit.factor, unit.dim)
        case syntax.String(_, text):
            return f'"{text}"'
        case syntax.Name(_, text):
            return canonical(text)
        case syntax.Field(_, owner, name):
            return f"{_operand(owner, 'power')}.{spelled(name)}"
        case syntax.Index(_, owner, index):
            return f"{_operand(owner, 'power')}[{spelled(index)}]"
        case syntax.ListOf(_, items):
            return f"[{'; '.join(map(spelled, items))}]"
        case syntax.Prefix(_, op, operand):
            return ("nao " if op == "nao" else "-") + _operand(operand, "product")
        case syntax.Call(_, callee, arguments):
            loose = [spelled(value) for key, value in arguments if not key]
            keyed = [f"{spelled(key)} = {spelled(value)}" for key, value in arguments if key]
            return f"{unaccented(spelled(callee))}({'; '.join(loose + keyed)})"
    first, *rest = (_operand(each, node.level) for each in node.operands)
    head = node.operands[0]
    if isinstance(head, syntax.Chain) and head.level == node.level in ("sum", "product"):
        first = spelled(head)  # they are worked from the left anyway
    signs = ("^" if op == "^" else f" {op} " for op, _ in node.operators)
    return first + "".join(sign + text for sign, text in zip(signs, rest, strict=True))


def _lines(lines: Lines) -> Iterator[str]:
    for line in lines:
        if isinstance(line, Choice):
            for position, (condition, body) in enumerate(line.branches):
                yield "senão " * bool(position) + f"se {normal_form(condition)}"
                yield from _lines(body)
            yield from ("senão", *_lines(line.otherwise), "fim")
        else:
            yield (f"{spelled(line.target)} = " if line.target else "") + normal_form(line)


def normal_form(statement: Statement | Defining) -> str:
    """Without its name, its description and its `->`. A routine's has several lines."""
    if isinstance(statement, Statement):
        word = "verificar " if statement.verifies else "exigir " if statement.requires else ""
        return word + spelled(statement.body)
    parameters = (
        spelled(x.name) + (f" = {spelled(x.default)}" if x.default else "")
        for x in statement.parameters
    )
    body = statement.body
    lines = [normal_form(body)] if isinstance(body, Statement) else _lines(body)
    return "\n".join((f"definir {spelled(statement.name)}({'; '.join(parameters)})", *lines))
