"""Following the extremes of a force, so that a check cannot take only the milder.

In the ledger, an extreme is known by the call that made it and by its field, and each reading of
it, by its span. A value's provenance carries both as far as the argument that it ends in.
"""

from collections.abc import Sequence

from memo.calc.diagnostics import Span
from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr, Vector
from memo.evaluator.base.arguments import Argument, library_name
from memo.evaluator.base.conventions import may_be_resistance
from memo.evaluator.base.values import Provenance, Result
from memo.evaluator.coverage.obligations import Goal, Node, size_node
from memo.evaluator.state.context import Context
from memo.record.formula import linear
from memo.worksheet.notation import leaves
from memo.worksheet.printer import elements
from memo.worksheet.signature import SHEARS

_DEMANDS = "demands"  # the node that reads the acting side of every verdict


def _peak(owner: Result, name: str) -> Expr:
    found = owner.sheet.fields.get(name) or owner.sheet.lists[name]
    return max(elements(found), key=lambda each: abs(each.si))


def follow_whole(context: Context, reader: Span, passed: Result) -> None:
    """Note that a function that takes a result whole sees each force, and in both senses."""
    covered, inputs = passed.sheet.coverage, context.ledger.inputs
    inputs[reader].update((passed.place, pair) for pair in covered.extremes)
    inputs[_DEMANDS].update((passed.place, x, "seen") for pair in covered.opposites for x in pair)


def follow_demand(context: Context, origin: Provenance, *forces: Expr) -> None:
    """Note the extremes, and the forces, that are on the acting side of a verdict."""
    context.ledger.ends[Goal.DEMAND].add(_DEMANDS)
    context.ledger.inputs[_DEMANDS].update((*origin.picks, *map(size_node, forces)))


def follow_effects(context: Context, reader: Span, combined: Result) -> None:
    """Require that if some ultimate combinations reach a verdict, each of their forces does."""
    for pair in combined.sheet.coverage.extremes:
        if (place := combined.place) and any(_peak(combined, name).si for name in pair.fields):
            message = f"o esforço `{pair.force}` destas combinações não chega a nenhuma verificação"
            hint = "passe as combinações a `barra`, que verifica todos; ou confira o seu nome"
            context.ledger.oblige((place, pair), Goal.VERDICT, place, message, hint, reader)


def follow_extreme(
    context: Context, reader: Span, owner: Result, name: str, at: Span, in_abs: bool
) -> Provenance:
    """Require the larger extreme in a check where the milder acts. Where it resists, it is safe.

    If their signs differ, each may have a check of its own, as uplift and bearing do. It is then
    enough that some check has `seen` the larger, unless this one ignores the sense, or takes a
    positive extreme `in_abs`, as its author would a negative one.
    """
    pair = next((each for each in owner.sheet.coverage.extremes if name in each.fields), None)
    if pair is None:
        return Provenance()
    (most, least), reading, oblige = pair.fields, ("read", at), context.ledger.oblige
    other = least if name == most else most
    read, unread = _peak(owner, name), _peak(owner, other)
    prefix, number = f"{owner.name}." if owner.name else "", context.printer.number
    if pair.is_axial and read.si < 0 and unread.si <= 0:
        message = f"`{prefix}{name}` é uma compressão, e foi verificado como tração"
        hint = "use `barra`, que segue o sinal"
        oblige((at, Goal.TENSION), Goal.TENSION, at, message, hint, reading)
    if abs(unread.si) > abs(read.si) * (1 + 1e-6):
        message = f"verifica-se com `{prefix}{name}` = {linear(number(read))}, mas o maior em "
        message += f"módulo é `{prefix}{other}` = {linear(number(unread))}"
        larger: Node = owner.place, other
        strict, hint = Goal.EACH_FORCE, f"se é um esforço, e não um alívio, use {prefix}{other}"
        if opposed := read.si * unread.si < 0:
            strict = Goal.EACH_SHEAR
            hint = f"os extremos têm sinal: verifique também {prefix}{other}"
        oblige(larger, strict, at, message, hint, reading)
        if opposed and not (in_abs and read.si > 0):
            larger = owner.place, other, "seen"
        oblige(larger, Goal.DEMAND, at, message, hint, reading)
    context.ledger.link(reader, (owner.place, pair))
    return Provenance(picks=frozenset((reading, (owner.place, name), (owner.place, name, "seen"))))


def follow_pick(
    context: Context, span: Span, args: Sequence[Expr | Vector], picked: Expr
) -> Provenance:
    """Follow `max` and `min`, which go by sign, and can drop the larger of two forces.

    A force cut off at zero is what the author meant. So is the least of some positive forces, which
    may be resistances, until it goes to a check of the library as a design force.
    """
    if picked.dim not in (FORCE, MOMENT) or not picked.si:
        return Provenance()
    every = [item for arg in args for item in elements(arg)]
    larger, reading = max(every, key=lambda each: abs(each.si)), ("read", span)
    by_sign = min(picked.si, larger.si) < 0
    resists = not by_sign and any(may_be_resistance(x.name) for each in every for x in leaves(each))
    if abs(larger.si) > abs(picked.si) and not resists:
        quoted, spelled = context.parsed.quote_in_one_line(span), context.printer.spelled
        message = f"`{quoted}` dá {spelled(picked)}, mas o maior em módulo é {spelled(larger)}"
        hint = "para o maior em módulo, use max, com cada valor em abs(…); ou verifique os dois"
        goal = Goal.DEMAND if by_sign else Goal.EACH_FORCE
        context.ledger.oblige(size_node(larger), goal, span, message, hint, reading)
    return Provenance(picks=frozenset((reading, size_node(picked))))


def follow_forces(context: Context, result: Result, arguments: Sequence[Argument]) -> None:
    """Note which extremes each design force of a member's check was worked out from.

    Two calls of one function on one member share their nodes, so each may take an extreme.
    """
    ledger, params = context.ledger, {param.key: param for param in result.function.params}
    for keyword, value, _, _, origin, _ in arguments if result.about else ():
        param = params[library_name(keyword.text)] if keyword else None
        if not (param and param.is_design_force and isinstance(value, Expr)):
            continue
        node = result.about, result.function.name, param.name
        ledger.inputs[node].update((*origin.picks, size_node(value)))
        ledger.ends[Goal.EACH_FORCE].add(node)
        follow_demand(context, origin, value)
        if param.effect in SHEARS or result.sheet.coverage.either_sense:
            ledger.ends[Goal.EACH_SHEAR].add(node)
        if param.sense > 0 and param.least:
            ledger.ends[Goal.TENSION].add(node)
