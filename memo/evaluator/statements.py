"""Running one statement of the memo: its name, and what it adds to the Record."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from memo.calc.diagnostics import Diagnostic
from memo.calc.expr import Expr, Vector
from memo.calc.names import canonical, routine_key
from memo.evaluator.base.printed_size import repeated_fields
from memo.evaluator.base.scopes import Binding
from memo.evaluator.base.values import Result, Value
from memo.evaluator.commands.registry import COMMANDS
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.core.lines import LineRun
from memo.evaluator.routines.defining import define
from memo.evaluator.state.citations import in_description
from memo.evaluator.state.context import Context
from memo.evaluator.state.effort import Effort
from memo.evaluator.state.notebook import Worked
from memo.evaluator.tracing import parts_of, trace
from memo.language.calc.syntax import Defining, Name, Statement
from memo.record import entries
from memo.record.entries import Check, Decision, Entry, Origin, Output, Resistance, Step, Text
from memo.record.traces import Trace
from memo.worksheet.items import Branch, Columns, Definition, Verdict
from memo.worksheet.notation import leaves
from memo.worksheet.printer import Printer, elements, shown
from memo.worksheet.transcript import combination, transcribe


@dataclass
class Findings:
    values: list[entries.Value] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    resistances: list[Resistance] = field(default_factory=list)
    traces: dict[str, Trace] = field(default_factory=dict)


def target_of(statement: Statement | Defining) -> Name | None:
    if isinstance(statement, Defining):
        return Name(statement.name.span, routine_key(statement.name.text))
    return statement.target


def mark_failed(context: Context, target: Name | None) -> None:
    """Bind a name to no value, so that its later uses stay silent."""
    if target:
        names = context.names
        names.define(Binding(target.text, None, target.span, names.scope, names.section, ""))
        if context.notebook:
            context.notebook.mark(target.span, names, target.text)


def _values(
    printer: Printer, decimals: int | None, origin: Origin, name: str, value: Value
) -> list[entries.Value]:
    if isinstance(value, Result):
        parts = ((f"{name}.{key}", part) for key, part in parts_of(value).items())
        return [each for part in parts for each in _values(printer, decimals, origin, *part)]
    if not isinstance(value, Expr | Vector):
        return []
    items = elements(value)
    unit = printer.unit_of(items[0])
    printed = tuple(float(f"{shown(i, unit, decimals=decimals).value:.15g}") for i in items)
    si = tuple(item.si for item in items)
    if isinstance(value, Vector):
        return [entries.Value(origin, name, printed, unit.label, si)]
    return [entries.Value(origin, name, printed[0], unit.label, si[0])]


def _printed(context: Context, worked: Worked, findings: Findings) -> Output:
    statement, origin, value, own, items, called, decimals = worked
    printer = context.printer
    entries: list[Entry] = []
    checks: list[Check] = []
    for item in (*items, own):
        entries.append(entry := transcribe(item, printer, origin, len(checks), decimals))
        if isinstance(entry, Check):
            checks.append(entry)
    findings.checks += checks
    findings.traces[origin.id] = trace(context, statement, value, bool(called))
    for result, member in called:
        function = result.function
        clause = function.standard.cite(function.clause)
        findings.resistances += (
            Resistance(origin, function.title, member, clause, printer.number(resistance))
            for resistance in result.sheet.unverified
        )
    if value is not None and (target := target_of(statement)):
        name = context.names.scope.qualified(target.text)
        findings.values += _values(printer, decimals, origin, name, value)
    *working, last = (x for x in entries if not (isinstance(x, Check) and x.tabled))
    assert isinstance(last, Step | Text | Decision | Check)
    governing = {combination(x, printer) for result, _ in called for x in result.sheet.governing}
    governing |= {check.combination for check in checks if check.combination}
    cited = {combination(x, printer) for y in items if isinstance(y, Columns) for x in y.cited}
    is_call = isinstance(value, Result) and bool(items)
    return Output(origin, tuple(working), last, is_call, frozenset(governing), frozenset(cited))


def _may_not_print(worked: Worked) -> bool:
    """Tell whether printing may refuse it: a utilisation that overflows, or a unit such as m³⁰."""
    terms: list[Expr] = []
    for item in (*worked.items, worked.own):
        if isinstance(item, Verdict | Branch):
            terms += item.comparison.terms
        elif isinstance(item, Definition) and item.by_user:
            terms += elements(item.value)
    operands = (*terms, *(leaf for term in terms for leaf in leaves(term)))
    extreme = any(each.si and not 1e-60 < abs(each.si) < 1e60 for each in operands)
    return extreme or any(min(each.dim) < -6 or max(each.dim) > 6 for each in operands)


def _note_for_answers(context: Context, worked: Worked, raised: Sequence[Diagnostic]) -> None:
    """Record the names by which `justificar` can point at what a statement leaves open."""
    target, scope = target_of(worked.statement), context.names.scope.path
    variable = target.text if target else ""
    for result, _ in worked.called:
        result.sheet.coverage.variable = variable
    sections = {x.about.subject.label for x, _ in worked.called if x.about and x.about.subject}
    names = [*sections] if len(sections) == 1 else []
    names += [f"{scope} ({each})" for each in names if scope]
    context.answers.notices.place(raised, scope, [*names, *filter(None, [variable])])
    context.answers.any_failure |= not all(each.comparison.holds for each in worked.verdicts)


def execute(
    context: Context, statement: Statement | Defining, decimals: int | None, findings: Findings
) -> Output | None:
    """Run a statement and return what it prints. A notebook, if any, takes the work instead."""
    names, target = context.names, target_of(statement)
    value: Value | None
    context.tables.by_statement.clear()
    context.effort = Effort(statement.span)
    context.answers.notices.mark(statement.span, names.scope.path)
    told = len(context.parsed.diagnostics)
    if isinstance(statement, Defining):
        evaluation = Evaluation(context, Statement(statement.span, statement.name), COMMANDS)
        value, own = define(evaluation, statement)
    else:
        evaluation = Evaluation(context, statement, COMMANDS)
        value, own = LineRun(evaluation).evaluate()
    references, items = evaluation.references, evaluation.items
    context.spend(steps=len(items) + 1 + repeated_fields(value))
    context.statements += 1
    quoted = context.parsed.quote_in_one_line(statement.span)
    titles = tuple(heading.title for heading in names.headings)
    identifier = names.new_id(canonical(target.text) if target else quoted)
    called = [result for result, _ in evaluation.called]
    chosen = context.footprint.standards.chosen(called, identifier)
    uses = (*(source.id for source in references.sources), *chosen)
    place = statement.span, titles[-1] if titles else "", names.section
    origin = Origin(identifier, *place, uses, context.statements, statement.label, titles)
    if context.answers.keep(origin):  # it prints nothing here, and has no value
        context.directives[-1] = None
        return None
    context.footprint.standards.cite(in_description(statement.description), statement.span)
    worked, output = Worked(statement, origin, value, own, items, evaluation.called, decimals), None
    _note_for_answers(context, worked, context.parsed.diagnostics[told:])
    if not context.notebook or _may_not_print(worked):
        output = _printed(context, worked, findings)
    binding = None
    if value is not None:
        name, span = (target.text, target.span) if target else ("", statement.span)
        made_of = references.provenance, tuple(references.sources)
        binding = Binding(name, value, span, names.scope, names.section, origin.id, *made_of)
        names.define(binding)
    context.directives[-1] = binding
    if not context.notebook:
        return output
    context.notebook.worked[origin.id] = worked
    context.notebook.mark(statement.span, names, target.text if target else "")
    return None
