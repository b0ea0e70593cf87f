"""How much a value would print. A part that it shares is printed each time that it occurs."""

from memo.calc.expr import Expr, Operation, Vector
from memo.evaluator.base.values import Result, Value
from memo.worksheet.printer import elements


def terms(value: Expr | Vector, known: dict[Expr, int]) -> int:
    """Count the numbers in a substituted line. `known` keeps the count of each operation."""
    pending = list(elements(value))
    while pending:
        node = pending.pop()
        if isinstance(node, Operation) and node not in known:
            args = node.args[1:] if node.op == "alias" else node.args
            if uncounted := [x for x in args if isinstance(x, Operation) and x not in known]:
                pending += (node, *uncounted)
            else:
                known[node] = sum(known.get(x, 1) for x in args)
    return sum(known.get(x, 1) for x in elements(value))


def repeated_fields(value: Value | None) -> int:
    """Count the fields that a routine's result holds again, under another name."""
    counts: dict[Result, int] = {}

    def count(each: Value | None) -> int:
        if not isinstance(each, Result):
            return 0
        if each not in counts:
            counts[each] = sum(1 + count(part) for part, _ in each.parts.values())
        return counts[each]

    return count(value) - sum(len(each.parts) for each in counts)
