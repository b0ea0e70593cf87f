"""A table as the call that reads it sees it: one of the memo's, or a file."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

from memo.calc.diagnostics import Refusal, Span, listed, loose, some, suggestion
from memo.calc.dimensions import NUMBER, Dim
from memo.calc.expr import Expr, Leaf, kind, literal
from memo.calc.limits import LimitPassed
from memo.calc.unit_sets import describe
from memo.calc.units import NO_UNIT, Unit
from memo.evaluator.base.scopes import Stale
from memo.evaluator.base.values import AlreadyReported, Result, Value, scalar
from memo.evaluator.state.context import Context
from memo.language.data import cells, exported_numbers
from memo.language.data.grids import Export, Unreadable, letter
from memo.record.entries import Note
from memo.record.formula import linear
from memo.record.traces import Dataset
from memo.worksheet.items import Item
from memo.worksheet.signature import Subject
from memo.worksheet.table_argument import Cell, Head, TableArgument

T = TypeVar("T")


def in_unit(value: Expr, unit: Unit | None) -> Expr:
    """Give a bare number its column's unit."""
    if unit is None or unit.dim == value.dim != NUMBER:
        return value
    if value.dim != NUMBER:
        message = f"a coluna é de {describe(unit.dim, unit)}, mas a célula tem {kind(value)}"
        raise Refusal(message, "se a coluna mistura grandezas, tire a unidade do título")
    if isinstance(value, Leaf) and not value.name and value.unit == NO_UNIT:
        return literal(value.si, unit, value.text)
    return value if unit.dim == NUMBER else value * literal(1, unit)


class EmptyCell(Refusal):
    pass


class Circular(Refusal):
    pass


class Reading(TableArgument):
    """A table being read. `texts` has its cells, header first; `rows`, the positions with data."""

    whole = True
    unseen_lines = False  # whether the memo does not show them
    path = ""  # of a data file
    sheet = ""  # of a workbook, if the label names it
    export: Export | None = None

    def __init__(self, label: str, texts: Sequence[Sequence[str]], context: Context) -> None:
        self.label, self.texts, self.context = label, texts, context
        self.words = self.context.words
        self.rows = [i for i, row in enumerate(texts) if i and not all(map(cells.is_empty, row))]
        beneath = self.rows[1:] and cells.are_units(texts[self.rows[0]], not self.unseen_lines)
        self.unit_row = self.rows.pop(0) if beneath else 0
        self.rows = [i for i in self.rows if texts[i] != texts[self.unit_row]]
        units_beneath = texts[self.unit_row] if beneath else [""] * len(texts[0])
        self.headings = list(map(cells.heading, texts[0], units_beneath))
        self.used = [j for j in range(len(texts[0])) if any(row[j] for row in texts)]
        self.heads = tuple(Head(self.name(j), self.span(0, j)) for j in self.used)
        self.numeric: dict[int, bool] = {}
        self.numbers: dict[tuple[int, str], tuple[float, Dim]] = {}
        self.keep_dataset()

    def keep_dataset(self) -> None:
        """Record the table's cells, by which two runs of the memo are compared."""
        label, texts = self.label, self.texts
        if label not in self.context.tables.datasets:
            units = (heading.unit.label if heading.unit else "" for heading in self.headings)
            columns = tuple((self.name(j), unit) for j, unit in enumerate(units))
            rows = {i: tuple(texts[i]) for i in self.rows}
            span = self.span(0, 0).to(self.span(len(texts) - 1, 0))
            self.context.tables.datasets[label] = Dataset(columns, rows, span, self.path)
        self.numbers = self.context.tables.datasets[label].numbers

    def span(self, row: int, column: int) -> Span:
        raise NotImplementedError

    def worked(self, row: int, column: int) -> Value:
        raise NotImplementedError

    def figure(self, row: int, column: int) -> Expr | None:
        """Return a cell's number, if it is written as one."""
        decimal = self.context.parsed.source.decimal
        return exported_numbers.figure(self.texts[row][column], self.unit(column), decimal, ",")

    def peek(self, row: int, column: int) -> Expr | None:
        """Return `figure`, but never refuse: the cell is no datum of the call."""
        try:
            return self.figure(row, column)
        except Refusal:
            return None

    @property
    def printed_label(self) -> str:
        """The label in the memo's own Portuguese. That of a workbook may name one of its sheets."""
        return f"{self.path}, {self.words['sheet']} {self.sheet}" if self.sheet else self.label

    @property
    def file_title(self) -> str:
        """What the PDF calls a data file."""
        return f"{self.words['file']} {self.printed_label}"

    @property
    def subject(self) -> str:
        """What a notice calls the table."""
        return f"a tabela `{self.printed_label}`"

    def unseen(self) -> list[Item]:
        """Return what must be printed for the reader to see the table."""
        return []

    def name(self, column: int) -> str:
        return self.headings[column].name or f"coluna {letter(column)}"

    def unit(self, column: int) -> Unit | None:
        if fault := self.headings[column].fault:
            typed, message, hint = fault
            span, offset = self.span(0, column), max(self.texts[0][column].find(typed), 0)
            raise Refusal(message, hint, span._replace(column=span.column + offset))
        return self.headings[column].unit

    def line(self, row: int) -> int:
        return self.span(row, 0).line

    def find(self, name: str) -> int | None:
        """Find a column by its title, with or without the unit; at need, in another letter case."""
        for alike in (str, loose):
            titles = {j: (alike(self.name(j)), alike(self.texts[0][j])) for j in self.used}
            if found := [j for j, each in titles.items() if alike(name) in each]:
                if found[1:]:
                    message = f"a tabela `{self.label}` tem mais de uma coluna `{name}`"
                    raise Refusal(message, "mude o título de uma delas", self.span(0, found[1]))
                return found[0]
        return None

    def titled(self, titles: Sequence[str]) -> int | None:
        """Find the column of the first of these titles that the table has."""
        return next((found for title in titles if (found := self.find(title)) is not None), None)

    def column(self, *titles: str) -> int:
        """Return `titled`, or refuse a table that lacks the column."""
        if (found := self.titled(titles)) is None:
            names = [head.name for head in self.heads]
            hint = suggestion(titles[0], names, f"as colunas são {some(names, 20)}")
            raise Refusal(f"a tabela `{self.label}` não tem a coluna `{titles[0]}`", hint)
        return found

    def is_numeric(self, column: int) -> bool:
        """Tell whether a word in this column is a fault, and not a text."""
        if column not in self.numeric:
            typed = [x for i in self.rows if not cells.is_empty(x := self.texts[i][column])]
            figures, unit = map(exported_numbers.is_figure, typed), self.headings[column].unit
            self.numeric[column] = bool(unit) or 2 * sum(figures) >= len(typed)
        return self.numeric[column]

    def blamed(self, refusal: Refusal, row: int, column: int) -> Refusal:
        """Put the row and the column in a refusal, unless the fault is elsewhere."""
        span, name = self.span(row, column), self.name(column)
        if (refusal.span or span)[:2] == span[:2] and refusal.column != name:
            refusal.message = f"linha {span.line}, coluna `{name}`: " + refusal.message
            refusal.column = name
        return refusal.at(span)

    def read(self, row: int, column: int, how: Callable[[int, int], T]) -> T:
        try:
            return how(row, column)
        except Refusal as refusal:
            raise self.blamed(refusal, row, column) from None

    def number(self, row: int, column: int) -> Expr:
        return self.read(row, column, self._number)

    def _number(self, row: int, column: int) -> Expr:
        self.text(row, column)
        value = self.value(row, column)
        return value if isinstance(value, Expr) else scalar(value, self.span(row, column))

    def text(self, row: int, column: int) -> str:
        if not (text := self.texts[row][column]):
            hint = "preencha-a; um zero escreve-se 0, e um dado que não se aplica, com um traço"
            hint += "; desfaça as células mescladas" if "xls" in self.label.lower() else ""
            raise EmptyCell("a célula está vazia", hint)
        if type(text) is Unreadable:
            raise Refusal(text.why, "no Excel, dê-lhe o formato Geral, e confira o valor")
        return text.strip('"“”') if text[0] in '"“' else text

    def value(self, row: int, column: int) -> Value:
        """Return what a cell is worth. A number has its column's unit."""
        try:
            value = self.worked(row, column)
        except Refusal as refusal:
            raise refusal.at(self.span(row, column)) from None
        if isinstance(value, Expr):
            self.numbers[column, self.texts[row][column]] = value.si, value.dim
        return value

    def any_value(self, row: int, column: int) -> Value:
        """Return a cell as a number, as what a name of the memo is worth, or else as a text."""
        text = self.text(row, column)
        if self.is_numeric(column):
            return self.value(row, column)
        try:
            return text if self.texts[row][column] != text else self.value(row, column)
        except (LimitPassed, Stale, Circular):
            raise
        except Refusal:
            if exported_numbers.is_figure(text):
                raise
            return text

    def accepted(self, value: Value, column: int, span: Span) -> Value:
        if isinstance(value, Result | str):
            return value
        unit = self.unit(column)
        found = in_unit(number := scalar(value, span), unit)
        parsed, printer = self.context.parsed, self.context.printer
        in_percent = unit and unit.label == "%" and found is number and number.si
        if in_percent and printer.natural_unit(number) != unit and "%" not in parsed.quote(span):
            worth = linear(printer.number(number, unit))
            message = f"{self.subject} tem, numa coluna em %, uma célula que vale {worth}"
            parsed.notice(span, message, "escreva % depois dos números, ou `-> %` se é isso mesmo")
        return found

    def _for_library(self, row: int, column: int) -> Expr | Subject:
        value = self.value(row, column)
        if isinstance(value, Result) and value.subject:
            return replace(value.subject, name=value.name)
        return scalar(value, self.span(row, column))

    def each(self, read: Callable[[Sequence[Cell]], T]) -> list[T]:
        found, failed = [], not self.whole
        for j in self.used:
            self.unit(j)
        for i in self.rows:
            self.context.spend(steps=1)
            texts = ["" if cells.is_empty(text) else text for text in self.texts[i]]
            cell = partial(self._for_library, i)
            typed = [Cell(texts[j], self.span(i, j), partial(cell, j)) for j in self.used]
            try:
                found.append(read(typed))
            except LimitPassed:
                raise
            except (Refusal, AlreadyReported) as refusal:
                failed = True
                if isinstance(refusal, Refusal):
                    self.context.parsed.report(refusal, self.span(i, 0))
        if failed:
            raise AlreadyReported
        return found


def cited(text: str, read: Sequence[Reading]) -> Note:
    """Return a note with the tables for its `{}`: a file by name, one of the memo by number."""
    names = listed(each.file_title if each.unseen_lines else "{}" for each in read)
    labels = tuple(each.label for each in read if not each.unseen_lines)
    return Note(text.replace("{}", names, 1), tables=labels)
