"""Running one statement: its value, its name, and what it prints."""

from dataclasses import dataclass, field, replace

from memo.calc import record
from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, NUMBER
from memo.calc.expr import Expr, Vector, kind, mismatch_hint, named
from memo.calc.names import canonical
from memo.calc.printer import elements, shown
from memo.calc.record import Check, Entry, Origin, Output, Resistance, Step, Text
from memo.calc.sheet import Definition, Item, Verdict, judge
from memo.calc.transcript import transcribe
from memo.calc.unit_sets import describe as describe_dim
from memo.calc.units import Unit
from memo.calc.words import WORDS
from memo.evaluator.context import Context
from memo.evaluator.expressions import Evaluation, is_condition
from memo.evaluator.scopes import Binding
from memo.evaluator.values import Result, Value, numeric
from memo.language.syntax import Chain, Labelled, Name, Statement


@dataclass
class Findings:
    values: list[record.Value] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    resistances: list[Resistance] = field(default_factory=list)


def mark_failed(context: Context, target: Name | None) -> None:
    """Later uses of the name stay silent."""
    if target:
        names = context.names
        names.define(Binding(target.text, None, target.span, names.scope, names.section, ""), [])


class _Run:
    def __init__(self, context: Context, statement: Statement, decimals: int | None) -> None:
        self.context = context
        self.statement = statement
        self.decimals = decimals
        self.printer = context.printer
        self.evaluation = Evaluation(context, statement)
        self.quote = context.parsed.source.quote

    def verdict(self) -> Verdict:
        node, statement = self.statement.body, self.statement
        if not isinstance(node, Chain) or node.level != "comparison":
            hint = "escreva `verificar a <= b`; uma função da biblioteca já verifica por si"
            if is_condition(node):
                hint = "escreva um `verificar` para cada comparação"
            raise Refusal("`verificar` pede uma comparação", hint, node.span)
        ops = {op for op, _ in node.operators}
        if len(node.operators) > 2 or not (ops <= {"≤", "<"} or ops <= {"≥", ">"}):
            hint = "escreva a <= b, a >= b ou a <= x <= b"
            raise Refusal("`verificar` não aceita esta comparação", hint, node.operators[-1][1])
        comparison = self.evaluation.comparison(node)
        if statement.unit:
            for term in comparison.terms:
                self.unit_for(term)
            comparison = replace(comparison, unit=statement.unit.unit)
        try:
            verdict = judge(comparison)
        except Refusal as refusal:
            demand = node.operands[0 if ops <= {"≤", "<"} else 1].span
            refusal.hint = f"compare o módulo: abs({self.quote(demand)})"
            refusal.notes.append("para um limite inferior negativo, escreva a <= x <= b")
            raise refusal.at(demand) from None
        if len(comparison.terms) == 2 and all(term.si < 0 for term in comparison.terms):
            message = "os dois lados são negativos, e foram comparados com o seu sinal"
            hint = "se são um esforço e uma resistência, compare os módulos, com abs(…)"
            self.context.parsed.warn(node.span, message, hint)
        scope = self.context.names.scope
        verdict = replace(verdict, name=statement.description, member=scope.path)
        self.context.coverage.user_check(scope, verdict, self.evaluation.references.stiffness)
        return verdict

    def unit_for(self, value: Expr | Vector) -> Unit:
        typed = self.statement.unit
        if typed is None:
            return self.printer.natural_unit(value)
        for item in elements(value):
            if item.dim != typed.unit.dim and not item.free:
                hint = mismatch_hint(item.dim, typed.unit.dim)
                if item.dim == NUMBER and typed.unit.dim != ANGLE:
                    label = self.quote(typed.span)
                    hint = f"`->` converte, e não dá unidade; escreva-a no número, como 5 {label}"
                goal = describe_dim(typed.unit.dim, typed.unit)
                refusal = Refusal(f"não é possível converter {kind(item)} em {goal}", hint)
                refusal.marks = (self.statement.body.span,)
                raise refusal.at(typed.span)
        return typed.unit

    def word_for(self, ok: bool) -> str:
        return WORDS[self.context.language]["passes" if ok else "fails"]

    def evaluate(self) -> tuple[Value | None, Item]:
        """The value to keep under the statement's name, and the statement's own printed item."""
        statement = self.statement
        if statement.verifies:
            return None, self.verdict()
        name, description = statement.target.text if statement.target else "", statement.description
        value = self.evaluation.value(statement.body)
        if statement.unit or isinstance(value, Expr | Vector):
            number = self.evaluation.advice.whole(numeric(value, statement.body.span))
            unit = self.unit_for(number)
            own = Definition(name, number, unit, description, key=True, by_user=True)
            stored = [named(name, item, unit) for item in elements(number)]
            return replace(number, items=tuple(stored)) if isinstance(number, Vector) else stored[
                0
            ], own
        if isinstance(value, Result):
            value.name = value.name or name
            text = value.subject.label if value.subject else ""
            if (ok := value.sheet.ok) is not None:
                text = self.word_for(ok)
            return value, Text("", name, text or value.label.lower())
        if isinstance(value, Labelled):
            return value, Text(description, name, f"tabela {value.label}")
        if isinstance(value, bool):
            return value, Text(description, name, self.word_for(value))
        return value, Text(description, name, value)

    def values(self, origin: Origin, name: str, value: Value) -> list[record.Value]:
        if isinstance(value, Result):
            fields: dict[str, Value] = {**value.sheet.fields, **value.sheet.lists}
            return [
                v
                for key, leaf in fields.items()
                for v in self.values(origin, f"{name}.{key}", leaf)
            ]
        if not isinstance(value, Expr | Vector):
            return []
        items = elements(value)
        unit = self.printer.unit_of(items[0])
        printed = tuple(
            float(f"{shown(i, unit, decimals=self.decimals).value:.15g}") for i in items
        )
        si = tuple(item.si for item in items)
        if isinstance(value, Vector):
            return [record.Value(origin, name, printed, unit.label, si)]
        return [record.Value(origin, name, printed[0], unit.label, si[0])]


def execute(
    context: Context, statement: Statement, decimals: int | None, findings: Findings
) -> Output:
    run, names, target = _Run(context, statement, decimals), context.names, statement.target
    value, own = run.evaluate()
    references, items = run.evaluation.references, run.evaluation.items
    context.spend(steps=len(items) + 1)
    label = canonical(target.text) if target else " ".join(run.quote(statement.span).split())
    section = names.headings[-1].title if names.headings else ""
    identifier, called = names.new_id(label), [result for result, _ in run.evaluation.called]
    uses = (*(source.id for source in references.sources), *context.used.chosen(called, identifier))
    origin = Origin(identifier, statement.span, section, names.section, uses)
    entries: list[Entry] = []
    checks: list[Check] = []
    for item in (*items, own):
        entries.append(entry := transcribe(item, context.printer, origin, len(checks), decimals))
        if isinstance(entry, Check):
            checks.append(entry)
    findings.checks += checks
    for result, member in run.evaluation.called:
        function = result.function
        clause = function.standard.cite(function.clause)
        findings.resistances += (
            Resistance(origin, function.title, member, clause, context.printer.number(resistance))
            for resistance in result.sheet.unverified
        )
    binding = None
    if value is not None:
        name, span = (target.text, target.span) if target else ("", statement.span)
        binding = Binding(
            name, value, span, names.scope, names.section, origin.id, references.stiffness
        )
        names.define(binding, list(references.sources))
        if target:
            findings.values += run.values(origin, names.scope.qualified(name), value)
    context.results[-1] = binding
    last = entries.pop()
    assert isinstance(last, Step | Text | Check)
    return Output(origin, tuple(entries), last, isinstance(value, Result) and bool(items))
