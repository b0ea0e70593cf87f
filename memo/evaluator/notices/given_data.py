"""Which of a memo's values must reach a verdict, and what is said of one that does not."""

import re
from collections.abc import Iterable
from itertools import permutations

from memo.calc.diagnostics import Span
from memo.calc.dimensions import FORCE, LENGTH, LINE_LOAD, MOMENT, NUMBER, STRESS, UNIT_WEIGHT
from memo.calc.expr import Expr, Operation, Vector, representative
from memo.calc.names import canonical
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.conventions import is_design_force, is_utilisation
from memo.evaluator.base.scopes import Binding, Frame
from memo.evaluator.base.values import Result, Value
from memo.evaluator.coverage.obligations import Goal, Use, argument_node
from memo.evaluator.coverage.table_omissions import analysed_column
from memo.evaluator.coverage.typed_loads import HEAVIEST_FLOOR
from memo.evaluator.notices.extremes import follow_effects
from memo.evaluator.state.context import Context
from memo.language.calc.syntax import Call, Field, Name, Node, walk
from memo.library.loads.actions import Action
from memo.library.loads.combination_tables import Combinations
from memo.library.loads.simultaneous import SimultaneousForces
from memo.library.loads.tabled import TabledLoad
from memo.library.materials.steel import Steel
from memo.record.formula import linear
from memo.worksheet.items import Definition
from memo.worksheet.notation import leaves
from memo.worksheet.printer import elements

_LOST = "não chega a nenhuma verificação"
_USE_OR_DELETE = "use-o no cálculo que o pede, ou apague-o"


def _is_load(value: Expr) -> bool:
    light = value.dim == STRESS and abs(value.si) < HEAVIEST_FLOOR
    return light or value.dim in (FORCE, MOMENT, LINE_LOAD, UNIT_WEIGHT)


def _is_the_offices(context: Context, span: Span) -> bool:
    """Tell whether a file is outside the memo's folder: other memos use what this one does not."""
    return context.parsed.files[span.file].path.startswith("../")


def _must_reach_a_verdict(name: str, value: Expr | Vector) -> bool:
    """Tell whether it is a design force, a typed or distributed load, or a utilisation over 1.

    Any other force may be a result for someone else, such as a reaction.
    """
    number = representative(elements(value))
    if number.dim == NUMBER and is_utilisation(name):
        return any(each.si > 1 for each in elements(value))
    if not _is_load(number) or number.dim == UNIT_WEIGHT or not any(x.si for x in elements(value)):
        return False
    spread = number.dim in (LINE_LOAD, STRESS) and isinstance(number, Operation)
    operands = (leaf for item in elements(value) for leaf in leaves(item))
    loaded = any(_is_load(each) and (spread or (each.text and not each.name)) for each in operands)
    return loaded or bool(is_design_force(name))


def follow_number(context: Context, target: Name, body: Node, own: Definition) -> None:
    """Follow the number, or the list, that a statement has just defined."""
    ledger, span, name = context.ledger, target.span, target.text
    if (span, Goal.VERDICT, None) in ledger.obligations or _is_the_offices(context, span):
        return
    if _must_reach_a_verdict(name, own.value):
        message = f"`{name}` {_LOST}"
        if isinstance(own.value, Expr) and not context.names.depth:  # a routine's has many values
            message = f"`{name}` = {linear(context.printer.number(own.value, own.unit))} {_LOST}"
        ledger.oblige(span, Goal.VERDICT, span, message, _USE_OR_DELETE)
    elif not context.names.depth:
        # A value in a sentence may only describe the work, and a worked one may be a result.
        message = f"nenhum cálculo usa `{name}`"
        typed = not any(isinstance(each, Name | Call) for each in walk(body))
        if typed and context.in_block:
            hint = "use-o no cálculo que o pede; se só descreve a obra, defina-o numa frase"
            ledger.oblige(span, Goal.READ, span, message, hint)
        hint = f"um nome não passa sozinho para uma função: escreva na chamada {name} = {name}"
        ledger.oblige(span, Goal.READ, span, message, hint, argument_node(library_name(name)))


def follow_subject(context: Context, target: Name, result: Result) -> None:
    """Follow an action, a combination, a model or a steel that a statement has just made."""
    subject, span, name = result.subject, target.span, target.text
    if not subject or subject.is_member or _is_the_offices(context, span):
        return  # a member that nothing checks is listed as unverified
    what, ledger = f"`{name}` ({subject.noun})", context.ledger
    if hint := subject.how_to_check:
        ledger.oblige(span, Goal.VERDICT, span, f"{what} {_LOST}", hint)
        if isinstance(subject, Action):
            message = f"a ação `{name}` não entra em nenhuma combinação"
            ledger.oblige(span, Goal.COMBINATION, span, message, hint)
        elif isinstance(subject, TabledLoad) and subject.main:
            message = f"`{name}.{subject.main}` {_LOST}"
            ledger.oblige((result, subject.main), Goal.VERDICT, span, message, hint, span)
    elif not subject.stands_alone and not context.names.depth:
        message = f"nenhum cálculo usa {what}"
        rival = Steel if isinstance(subject, Steel) else None  # another took its place
        ledger.oblige(span, Goal.READ, span, message, _USE_OR_DELETE, rival)


def follow_unread(context: Context, routine: str, parameter: Name, frame: Frame) -> None:
    """Notice a parameter that its routine never reads, unless it is a text that only labels."""
    given = frame.find(parameter.text)
    if isinstance(given, Binding) and not isinstance(given.value, str):
        span = parameter.span
        message = f"a rotina `{routine}` recebe `{parameter.text}`, e nenhuma linha dela o usa"
        hint = "confira se alguma usa outro nome no lugar dele; senão, apague-o"
        context.ledger.oblige(span, Goal.READ, span, message, hint)


def follow_condition(context: Context, frame: Frame, read: Iterable[Binding]) -> None:
    """Require that a force that only chooses a branch of a routine be verified in some call."""
    for each in read:
        name, value = frame.own.get(canonical(each.name)), each.value
        if name and not each.id and isinstance(value, Expr) and value.si and _is_load(value):
            message = f"`{name.text}` só decide um `se`, e {_LOST}"
            hint = "confira o seu sinal: o ramo que o verifica nunca foi tomado"
            context.ledger.link(each.span, name.span)
            context.ledger.oblige(name.span, Goal.VERDICT, name.span, message, hint)


def follow_routine(context: Context, reader: Span, name: Name, span: Span, verifies: bool) -> None:
    """Require a routine that verifies in one call to do so in all: a typo can miss every branch.

    The members of a table that it skips are listed as unverified, and need no notice.
    """
    itself = name.span, Goal.VERDICT
    if verifies:
        context.ledger.link(reader, itself)
    elif not context.row and context.names.depth == 1:
        message = f"esta chamada de `{name.text}` não verifica nada, ao contrário de outras"
        hint = "confira os seus argumentos: nenhum ramo de `se` com verificações foi tomado"
        context.ledger.oblige(reader, Goal.VERDICT, span, message, hint, itself)


def follow_call(context: Context, reader: Span, result: Result) -> None:
    """Note the sections and the arguments that a library call takes, and what it combines."""
    ledger, covered = context.ledger, result.sheet.coverage
    for section in filter(None, (result.about, *context.coverage.sections_of(covered.analysed))):
        ledger.link(reader, (section, Use.PROPERTIES))
    if result.about or covered.movement:
        for param in result.function.params:
            ledger.link(reader, argument_node(param.key))
            if param.takes is Steel:
                ledger.link(reader, Steel)
    if isinstance(result.subject, Combinations):
        _follow_combined(context, result.subject)
        if result.subject.ultimate:
            follow_effects(context, reader, result)


def _follow_combined(context: Context, combinations: Combinations) -> None:
    """Require the actions that are combined together to reach the same kinds of verdict.

    Of displacements, this holds only for weights: the wind's are often checked apart.
    """
    found = ((x, context.names.find(x.name)) for x in combinations.actions if not x.from_wind)
    named = [(action, each.span) for action, each in found if isinstance(each, Binding)]
    context.ledger.ends[Goal.COMBINATION].update(span for _, span in named)
    if combinations.ultimate:
        goal, where = Goal.DISPLACEMENT, "nas resistências, e não nos deslocamentos"
        hint, named = "junte-a às cargas de serviço", [x for x in named if x[0].is_weight]
    else:
        goal, where = Goal.STRENGTH, "nos deslocamentos, e não nas resistências"
        hint = "junte-a às combinações últimas"
    for (action, span), (other, like) in permutations(named, 2):
        if other.permanent or not combinations.ultimate:
            message = f"a ação `{action.name}` entra {where}"
            context.ledger.oblige(span, goal, span, message, hint, like)


def follow_field(context: Context, reader: Span, owner: Result, node: Field, value: Value) -> None:
    """Note what a statement takes from a routine, a section, a tabled load or an analysis."""
    if origin := owner.origins.get(canonical(node.name.text)):
        context.ledger.link(reader, origin)
    if isinstance(owner.subject, TabledLoad):
        context.ledger.link(reader, (owner, library_name(node.name.text)))
    if isinstance(table := owner.subject, SimultaneousForces):
        force = re.sub("_(max|min|ant|dep)$", "", node.name.text)
        context.ledger.inputs[reader].update(analysed_column(table, x, force) for x in table.places)
    if owner.subject and owner.subject.is_member and isinstance(value, Expr):
        weighs = any(value.dim[1:])
        use = Use.WEIGHT if weighs else Use.DIMENSIONS if value.dim == LENGTH else Use.PROPERTIES
        context.ledger.link(reader, (owner, use))
