"""Each statement's result, as an inlay hint at its end."""

from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types

from memo.calc.diagnostics import Span
from memo.editor.lsp import results
from memo.editor.lsp.analysis import Analysis
from memo.evaluator.base.values import Result
from memo.evaluator.commands.sizing import CHOSEN_SECTION
from memo.evaluator.state.context import Context
from memo.evaluator.state.notebook import Worked
from memo.language.calc.syntax import Defining, ListOf, Node, Number, Statement, String
from memo.worksheet.items import Definition

_LONGEST = 80
_MOST_STEPS = 3


def _only_repeats(statement: Statement) -> bool:
    def typed(node: Node) -> bool:
        if isinstance(node, ListOf):
            return all(map(typed, node.items))
        if isinstance(node, Number) and statement.unit:
            return bool(node.unit and node.unit.unit == statement.unit.unit)
        return isinstance(node, Number | String)

    return typed(statement.body)


def _label(context: Context, worked: Worked) -> str:
    statement, value, printer = worked.statement, worked.value, context.printer
    if isinstance(statement, Defining) or _only_repeats(statement):
        return ""
    outcome, own = results.outcome(context, worked), ""
    if isinstance(worked.own, Definition):
        own = f"= {results.number(printer, worked.own, worked.decimals)}"
    elif isinstance(value, str | bool):
        own = f"= {results.spelled(context, value)}"
    elif isinstance(value, Result) and CHOSEN_SECTION in value.parts and outcome:
        own = results.spelled(context, value.parts[CHOSEN_SECTION][0])
    elif isinstance(value, Result) and not (outcome or value.has_properties or value.parts):
        # With many results, any few of them would be an arbitrary choice.
        steps = results.key_steps(worked)
        found = (f"{x.name} = {results.number(printer, x, worked.decimals)}" for x in steps)
        own = "; ".join(found) if len(steps) <= _MOST_STEPS else ""
    if len(own) > _LONGEST:
        own = own[:_LONGEST].rpartition(";")[0] + "; …"
    return "; ".join(filter(None, (own, outcome)))


def hints(analysis: Analysis, path: Path, within: types.Range) -> Iterator[types.InlayHint]:
    if not (context := analysis.context):
        return
    # A file that is included twice runs each statement twice.
    runs: dict[Span, list[Worked]] = {}
    for worked in analysis.notebook.worked.values():
        if analysis.path(worked.origin.span) == path:
            runs.setdefault(worked.origin.span, []).append(worked)
    for span, every in runs.items():
        end = analysis.range(span).end
        if within.start.line <= end.line <= within.end.line:
            labels = dict.fromkeys(_label(context, worked) for worked in every)
            if label := " | ".join(filter(None, labels)):
                yield types.InlayHint(end, label, padding_left=True)
