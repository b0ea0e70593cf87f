"""A labelled table of the memo, whose cells are worked out by the call that reads it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from memo.calc import tables
from memo.calc.diagnostics import Refusal, Span, listed, suggestion
from memo.calc.dimensions import NUMBER
from memo.calc.document import Slot
from memo.calc.expr import Expr, Leaf, kind, literal, named
from memo.calc.formula import Equation
from memo.calc.limits import LimitPassed
from memo.calc.signature import Subject
from memo.calc.unit_sets import describe
from memo.calc.units import NO_UNIT, Unit
from memo.evaluator.context import Context
from memo.evaluator.references import References
from memo.evaluator.values import AlreadyReported, Result, Value, scalar
from memo.language import cells
from memo.language.syntax import Labelled, Node
from memo.language.text import Fragment

T = TypeVar("T")


def find_table(context: Context, label: Value) -> Labelled:
    if not isinstance(label, str):
        raise Refusal("`tabela` pede o rótulo, entre aspas", 'escreva tabela("nos")')
    every = context.parsed.tables
    if not (found := every.get(label.removeprefix("#"))):
        if "." in label:
            hint = "escreva a tabela na própria memória"
            raise Refusal("a leitura de arquivos ainda não está disponível nesta versão", hint)
        how = f"ponha logo acima da tabela a linha `Tabela: legenda {{#{label}}}`"
        raise Refusal(f"nenhuma tabela tem o rótulo `{label}`", suggestion(label, every, how))
    if found[1:]:
        lines = listed(str(table.span.line) for table in found)
        raise Refusal(f"há tabelas com este rótulo nas linhas {lines}", "mude o de uma delas")
    if stray := found[0].stray:
        hint = "apague a linha em branco, ou o comentário, que a separa das outras"
        raise Refusal(f"esta linha ficou fora da tabela `{found[0].label}`", hint, stray)
    return found[0]


def warn_of_unread(context: Context) -> None:
    """A table with the columns of one that was read looks like data, and counts for nothing."""

    def heads(table: Labelled) -> set[str]:
        return {re.split(r"[(\[]", cell.text)[0].strip().lower() for cell in table.rows[0]}

    every = [table for tables in context.parsed.tables.values() for table in tables]
    read = [heads(table) for table in every if table.label in context.tables_read]
    for table in every if not context.parsed.errors else ():
        if table.label not in context.tables_read and any(len(heads(table) & x) > 1 for x in read):
            hint = "junte as suas linhas à tabela que é lida, ou tire-lhe o rótulo"
            context.parsed.warn(table.span, "nenhuma função lê esta tabela", hint)


def _in_unit(value: Expr, unit: Unit | None) -> Expr:
    """A bare number takes its column's unit."""
    if unit is None or unit.dim == value.dim != NUMBER:
        return value
    if value.dim != NUMBER:
        message = f"a coluna é de {describe(unit.dim, unit)}, mas a célula tem {kind(value)}"
        raise Refusal(message, "se a coluna mistura grandezas, tire a unidade do título")
    if isinstance(value, Leaf) and not value.name and value.unit == NO_UNIT:
        return literal(value.si, unit, value.text)
    return value if unit.dim == NUMBER else value * literal(1, unit)


class Reading(tables.Table):
    """What each cell was worth goes to the context, to be printed in the cell itself."""

    def __init__(
        self, table: Labelled, references: References, evaluate: Callable[[Node], Value]
    ) -> None:
        self.table, self.references, self.evaluate = table, references, evaluate
        self.context, self.label = references.context, table.label
        self.context.tables_read.add(table.label)
        names, self.units = zip(*map(cells.heading, table.rows[0]), strict=True)
        self.heads = tuple(map(tables.Head, names, (cell.span() for cell in table.rows[0])))
        self.known: dict[tuple[int, str], tuple[Expr | Subject, Equation | str]] = {}

    def each(self, read: Callable[[Sequence[tables.Cell]], T]) -> list[T]:
        found, failed = [], not self.table.whole
        for i, row in enumerate(self.table.rows[1:], start=1):
            self.context.spend(steps=1)
            typed = [
                tables.Cell(cell.text, cell.span(), partial(self.value, cell, i, j))
                for j, cell in enumerate(map(cells.plain, row))
            ]
            try:
                found += [read(typed)] if any(cell.text for cell in typed) else []
            except LimitPassed:
                raise
            except (Refusal, AlreadyReported) as refusal:
                failed = True
                if isinstance(refusal, Refusal):
                    self.context.parsed.report(refusal, row[0].span())
        if failed:
            raise AlreadyReported
        return found

    def value(self, cell: Fragment, row: int, column: int) -> Expr | Subject:
        span, prose = cell.span(), self.table.printed.rows[row][column]
        try:
            if len(prose) == 1 and isinstance(prose[0], Slot):
                return self.accepted(self.of_directive(prose[0], span), column, span)
            if (column, cell.text) not in self.known:
                self.known[column, cell.text] = self.worked(cell, column)
        except Refusal as refusal:
            raise refusal.at(span) from None
        value, shown = self.known[column, cell.text]
        if self.context.cells.setdefault((self.label, row, column), shown) != shown:
            message = "esta célula já foi lida com outro valor, e a tabela só pode mostrar um"
            raise Refusal(message, "escreva uma tabela para cada caso", span)
        return value

    def of_directive(self, slot: Slot, span: Span) -> Value:
        if slot.index >= len(self.context.results):
            raise Refusal("a diretiva desta célula ainda não correu", "ponha a tabela mais acima")
        if (binding := self.context.results[slot.index]) is None:
            raise Refusal("esta célula pede um valor, e não uma verificação", "tire-a da tabela")
        return self.references.read(binding, span)

    def accepted(self, value: Value, column: int, span: Span) -> Expr | Subject:
        if isinstance(value, Result) and value.subject:
            return replace(value.subject, name=value.name)
        return _in_unit(scalar(value, span), self.units[column])

    def worked(self, cell: Fragment, column: int) -> tuple[Expr | Subject, Equation | str]:
        statement, printer = cells.expression(cell, self.context.parsed), self.context.printer
        value = self.accepted(self.evaluate(statement.body), column, cell.span())
        if isinstance(value, Subject):
            return value, f"{value.label} ({value.name})" if value.name else value.label
        wanted = statement.unit.unit if statement.unit else self.units[column]
        if wanted and wanted.dim != value.dim and not value.free:
            message = f"não é possível converter {kind(value)} em {describe(wanted.dim, wanted)}"
            raise Refusal(message, "confira a unidade")
        unit = wanted or printer.natural_unit(value)
        equation = printer.equation("", value, unit)
        value = named("", value, unit)
        if len(equation.parts) == 1 and unit == self.units[column]:
            return value, printer.number(value, unit).text
        return value, equation
