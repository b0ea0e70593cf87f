"""A labelled table of the memo, whose cells are worked out by the call that reads it."""

import re
from collections.abc import Callable

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, kind, literal, named
from memo.calc.numbers import spelled
from memo.calc.unit_sets import describe
from memo.evaluator.base.scopes import Binding
from memo.evaluator.base.values import Result, Value
from memo.evaluator.state.context import Context
from memo.evaluator.tables.reading import Reading
from memo.language.calc.numerals import read_numeral
from memo.language.calc.syntax import Labelled, Node
from memo.language.data import cells
from memo.language.text import Fragment
from memo.record.document import Slot
from memo.record.formula import Equation

_NUMERAL = re.compile(r"(-?)([0-9]{1,12}(?:[.,][0-9]{1,12})?)")


class MemoTable(Reading):
    """A table of the memo. What each cell was worth goes to the context, to print in the cell."""

    def __init__(
        self,
        table: Labelled,
        context: Context,
        evaluate: Callable[[Node], Value],
        read_name: Callable[[Binding, Span], Value],
    ) -> None:
        self.read_name = read_name
        self.table, self.evaluate, self.whole = table, evaluate, table.whole
        self.cells = [list(map(cells.plain, row)) for row in table.rows]
        super().__init__(table.label, [[x.text for x in row] for row in self.cells], context)
        self.context.tables.labels.add(table.label)
        self.known: dict[tuple[int, str], tuple[Value, Equation | str]] = {}

    def span(self, row: int, column: int) -> Span:
        return self.cells[row][column].span()

    def worked(self, row: int, column: int) -> Value:
        cell, prose = self.cells[row][column], self.table.printed.rows[row][column]
        if len(prose) == 1 and isinstance(prose[0], Slot):
            return self.accepted(self.of_directive(prose[0], cell.span()), column, cell.span())
        if (column, cell.text) not in self.known:
            self.known[column, cell.text] = self.of_expression(cell, column)
        value, shown = self.known[column, cell.text]
        if self.context.footprint.cells.setdefault((self.label, row, column), shown) != shown:
            message = "esta célula já foi lida com outro valor, e a tabela só pode mostrar um"
            raise Refusal(message, "escreva uma tabela para cada caso")
        return value

    def of_directive(self, slot: Slot, span: Span) -> Value:
        if slot.index >= len(self.context.directives):
            raise Refusal("a diretiva desta célula ainda não correu", "ponha a tabela mais acima")
        if (binding := self.context.directives[slot.index]) is None:
            raise Refusal("esta célula pede um valor, e não uma verificação", "tire-a da tabela")
        return self.read_name(binding, span)

    def of_expression(self, cell: Fragment, column: int) -> tuple[Value, Equation | str]:
        own, printer = self.unit(column), self.context.printer
        if own and (found := _NUMERAL.fullmatch(cell.text)):  # most cells, and they need no parser
            digits = read_numeral(found[2], cell.source.decimal)
            digits = found[1] + digits if float(digits) else digits  # a zero has no sign
            text = spelled(digits)
            return literal(float(digits), own, text), text
        statement = cells.expression(cell, self.context.parsed)
        value = self.accepted(self.evaluate(statement.body), column, cell.span())
        if isinstance(value, Result):
            return value, (value.subject and value.subject.label) or value.title
        if not isinstance(value, Expr):
            return value, str(value)
        wanted = statement.unit.unit if statement.unit else own
        if wanted and wanted.dim != value.dim and not value.free:
            message = f"não é possível converter {kind(value)} em {describe(wanted.dim, wanted)}"
            raise Refusal(message, "confira a unidade")
        unit = wanted or printer.natural_unit(value)
        equation = printer.equation("", value, unit)
        value = named("", value, unit)
        if len(equation.parts) == 1 and unit == own:
            return value, printer.number(value, unit).text
        return value, equation
