"""Following the two extremes of a force, so that a check cannot take only the milder.

An extreme has two nodes in the ledger. One is reached by reading its field; the other, `seen`, by
that or by a function that takes the whole result.
"""

from collections.abc import Sequence

from memo.calc.diagnostics import Span
from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr, Vector
from memo.calc.formula import linear
from memo.calc.notation import leaves
from memo.calc.printer import elements
from memo.evaluator.context import Context
from memo.evaluator.obligations import Goal, Node, Obligation, size_node
from memo.evaluator.values import Result


def _seen(owner: Result, name: str) -> Node:
    return owner.place, name, "seen"


def _peak(owner: Result, name: str) -> Expr:
    found = owner.sheet.fields.get(name) or owner.sheet.lists[name]
    return max(elements(found), key=lambda each: abs(each.si))


def follow_whole(context: Context, reader: Span, passed: Result) -> None:
    for pair in passed.sheet.topics.extremes:
        context.ledger.inputs[reader].update(
            (_either(passed, pair), *(_seen(passed, x) for x in pair))
        )


def _either(owner: Result, pair: tuple[str, str]) -> Node:
    return owner.place, pair


def follow_effects(context: Context, reader: Span, combined: Result) -> None:
    """If some ultimate combinations reach a verdict, each force that they have must too."""
    for pair in combined.sheet.topics.extremes:
        if any(_peak(combined, name).si for name in pair) and combined.place:
            effect = pair[0].removesuffix("_max")
            message = f"o esforço `{effect}` destas combinações não chega a nenhuma verificação"
            hint = "passe as combinações a `barra`, que verifica todos; ou confira o seu nome"
            node = _either(combined, pair)
            context.ledger.oblige(
                Obligation(node, Goal.VERDICT, combined.place, message, hint, reader)
            )


def follow_extreme(context: Context, reader: Span, owner: Result, name: str, at: Span) -> None:
    """Where the milder extreme reaches a check, the larger must too.

    If their signs differ, each may have a check of its own, as uplift and bearing do. It is then
    enough that the larger reaches some verdict, unless the check is one that ignores the sense.
    """
    ledger = context.ledger
    for pair in (each for each in owner.sheet.topics.extremes if name in each):
        other = pair[pair[0] == name]
        ledger.inputs[reader].update(
            ((owner.place, name), _seen(owner, name), _either(owner, pair))
        )
        read, unread = _peak(owner, name), _peak(owner, other)
        prefix, number = f"{owner.name}." if owner.name else "", context.printer.number
        if name.startswith("N_") and read.si < 0 and unread.si <= 0:
            message = f"`{prefix}{name}` é uma compressão, e foi verificado como tração"
            node, hint = (reader, Goal.TENSION), "use `barra`, que segue o sinal"
            ledger.oblige(Obligation(node, Goal.TENSION, at, message, hint, reader))
        if abs(unread.si) <= abs(read.si) * (1 + 1e-6):
            continue
        message = (
            f"verifica-se com `{prefix}{name}` = {linear(number(read))}, mas o maior em módulo é "
            f"`{prefix}{other}` = {linear(number(unread))}"
        )
        hint = f"os extremos têm sinal: use {prefix}{other}, ou verifique os dois"
        seen = _seen(owner, other)
        goals = [(seen, Goal.VERDICT), (seen, Goal.EACH_SHEAR)]
        if read.si * unread.si >= 0:
            goals = [((owner.place, other), Goal.VERDICT), (seen, Goal.EACH_CHECK)]
        for larger, goal in goals:
            ledger.oblige(Obligation(larger, goal, at, message, hint, reader))


def follow_pick(
    context: Context, reader: Span, span: Span, args: Sequence[Expr | Vector], picked: Expr
) -> None:
    """`max` and `min` go by sign, and can drop the larger of two forces.

    A force cut off at zero is what the author meant. So is the least of some positive forces,
    which may be resistances, until it goes to a check of the library.
    """
    if picked.dim not in (FORCE, MOMENT):
        return
    context.ledger.link(reader, size_node(picked))
    every = [item for arg in args for item in elements(arg)]
    larger = max(every, key=lambda each: abs(each.si))
    if not picked.si or abs(larger.si) <= abs(picked.si):
        return
    by_sign = min(picked.si, larger.si) < 0
    if by_sign or not any("_Rd" in leaf.name for each in every for leaf in leaves(each)):
        quoted, spelled = " ".join(context.parsed.quote(span).split()), context.printer.spelled
        message = f"`{quoted}` dá {spelled(picked)}, mas o maior em módulo é {spelled(larger)}"
        hint = "para o maior em módulo, use max, com cada valor em abs(…); ou verifique os dois"
        goal = Goal.VERDICT if by_sign else Goal.EACH_CHECK
        context.ledger.oblige(Obligation(size_node(larger), goal, span, message, hint, reader))
