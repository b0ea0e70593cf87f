"""Working out one line, of the memo or of a routine: its value, and its own printed item."""

from dataclasses import replace

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, FREQUENCY, NUMBER
from memo.calc.expr import Expr, Vector, kind, mismatch_hint, named, representative
from memo.calc.unit_sets import describe as describe_dim
from memo.calc.units import Unit
from memo.evaluator.base.values import Result, Routine, Value, numeric, signature_of
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.core.expressions import TRUTHS, is_condition
from memo.evaluator.notices.extremes import follow_demand
from memo.evaluator.notices.frequencies import unit_for_frequency, watch_frequency
from memo.evaluator.notices.given_data import follow_number, follow_subject
from memo.evaluator.notices.misuse import doubt_unfactored, doubt_verdict
from memo.evaluator.state.context import Context
from memo.language.calc.syntax import Chain, Labelled
from memo.language.data.grids import Grid
from memo.record.entries import Text
from memo.record.formula import linear
from memo.worksheet.items import Branch, Definition, Item, Verdict, judge
from memo.worksheet.namespace import Function
from memo.worksheet.printer import elements


class Unmet(Refusal):
    """The refusal of an `exigir` whose condition is false."""


def in_words(context: Context, value: Value) -> str:
    """Return the text of a value that is no number."""
    verdict = value.sheet.ok if isinstance(value, Result) else value
    if isinstance(verdict, bool):
        return context.words["passes" if verdict else "fails"]
    if isinstance(value, Result):
        return (value.subject and value.subject.label) or value.label.lower()
    if isinstance(value, Labelled | Grid):
        return f"tabela {value.label}"
    return signature_of(value).usage if isinstance(value, Function | Routine) else str(value)


def stored(name: str, number: Expr | Vector, unit: Unit) -> Expr | Vector:
    items = tuple(named(name, item, unit) for item in elements(number))
    return replace(number, items=items) if isinstance(number, Vector) else items[0]


class LineRun:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.statement = evaluation, evaluation.statement
        self.context, self.printer = evaluation.context, evaluation.context.printer
        self.quote = evaluation.quote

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
            units = [self.unit_for(term) for term in comparison.terms]
            comparison = replace(comparison, unit=min(units))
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
            self.context.parsed.notice(node.span, message, hint)
        if verdict.quotient and (origin := self.evaluation.sides.get(verdict.quotient[0])):
            follow_demand(self.context, origin, verdict.quotient[0])
            doubt_unfactored(self.context, verdict.quotient[1], origin, node.span)
        doubt_verdict(self.context, verdict, node.span)
        scope, clause = self.context.place, statement.clause
        name = statement.description
        labels = (name,) if name else ()
        verdict = replace(verdict, name=name, labels=labels, clause=clause, member=scope.path)
        provenance = self.evaluation.references.provenance
        self.context.coverage.user_check(scope, verdict, provenance, self.evaluation.sides)
        return verdict

    def unit_for(self, value: Expr | Vector) -> Unit:
        typed = self.statement.unit
        if typed is None:
            return self.printer.natural_unit(value)
        unit = unit_for_frequency(typed.unit, representative(elements(value)))
        for item in elements(value):
            if item.dim != unit.dim and not item.free:
                hint = mismatch_hint(item.dim, typed.unit.dim)
                if item.dim == NUMBER and typed.unit.dim != ANGLE:
                    label = self.quote(typed.span)
                    hint = f"`->` converte, e não dá unidade; escreva-a no número, como 5 {label}"
                goal = describe_dim(typed.unit.dim, typed.unit)
                refusal = Refusal(f"não é possível converter {kind(item)} em {goal}", hint)
                refusal.marks = (self.statement.body.span,)
                raise refusal.at(typed.span)
        return unit

    def decide(self) -> bool:
        """Return whether the line's condition holds, and print its description if it does."""
        statement, items = self.statement, self.evaluation.items
        if statement.unit:
            raise Refusal("uma condição não tem `->`", "apague-o", statement.unit.span)
        holds = self.evaluation.condition(statement.body)
        single = isinstance(statement.body, Chain) and statement.body.level == "comparison"
        if not single and is_condition(statement.body):
            items.append(Text(TRUTHS[holds], "", self.quote(statement.body.span)))
        if holds and isinstance(last := items[-1], Branch):
            description = statement.description or last.description
            items[-1] = replace(last, description=description, clause=statement.clause)
        elif holds and statement.description and isinstance(last, Text):
            clause = f" [{statement.clause}]" if statement.clause else ""
            items[-1] = replace(last, description=statement.description + clause)
        return holds

    def require(self) -> Item:
        statement, items = self.statement, self.evaluation.items
        if self.decide():
            return items.pop()
        why = f": {statement.description}" if statement.description else ""
        hint = "confira os dados: o cálculo só vale com ela"
        refusal = Unmet(f"a condição `{self.quote(statement.body.span)}` não se cumpre{why}", hint)
        facts = (self.printer.relation(x.comparison)[-1] for x in items if isinstance(x, Branch))
        refusal.notes += [f"os valores são {linear(fact.parts[-1])}" for fact in facts]
        raise refusal

    def evaluate(self) -> tuple[Value | None, Item]:
        """Return the value to keep under the statement's name, and its own printed item."""
        value, own = self._worked()
        context, node, target = self.context, self.evaluation.references.node, self.statement.target
        for item in (*self.evaluation.items, own):
            if isinstance(item, Verdict):
                context.ledger.judged(node, item)
        if target and isinstance(own, Definition):
            follow_number(context, target, self.statement.body, own)
        elif target and isinstance(value, Result) and value.name == target.text:
            follow_subject(context, target, value)
        return value, own

    def _worked(self) -> tuple[Value | None, Item]:
        statement = self.statement
        if statement.verifies or statement.requires:
            return None, self.verdict() if statement.verifies else self.require()
        name, description = statement.target.text if statement.target else "", statement.description
        value = self.evaluation.value(statement.body)
        if statement.unit or isinstance(value, Expr | Vector):
            number = self.evaluation.advice.whole(numeric(value, statement.body.span))
            unit = self.unit_for(number)
            for each in elements(number) if unit.dim == FREQUENCY else ():
                watch_frequency(self.context, name, each, unit, statement.body.span)
            own = Definition(name, number, unit, description, statement.clause, True, by_user=True)
            return stored(name, number, unit), own
        if isinstance(value, Result):
            value.name = value.name or name
            description = ""
        return value, Text(description, name, in_words(self.context, value))
