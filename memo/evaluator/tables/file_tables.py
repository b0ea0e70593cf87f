"""The table of a CSV or an XLSX file, as a call reads it."""

import re
from collections.abc import Callable
from functools import cached_property

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.varieties import both
from memo.evaluator.base.values import Value
from memo.evaluator.state.context import Context
from memo.evaluator.tables.reading import Reading, in_unit
from memo.language.calc.lexer import NAME
from memo.language.calc.syntax import Field, Name, Node
from memo.language.data import exported_numbers
from memo.language.data.grids import Grid
from memo.worksheet.items import Column, Columns, Item


class FileTable(Reading):
    """A data file. A cell has a number or a name, never a sum: `1-2` and `1/2` may be dates."""

    unseen_lines = True

    def __init__(self, grid: Grid, context: Context, evaluate: Callable[[Node], Value]) -> None:
        self.grid, self.evaluate, self.lines = grid, evaluate, (grid.head, *grid.rows)
        self.path, self.sheet, self.export = grid.source.path, grid.sheet, grid.export
        super().__init__(grid.label, [texts for _, texts in self.lines], context)
        self.marks: dict[int, set[str]] = {}
        self.usual: dict[tuple[int, bool, bool], str] = {}  # by column, and a cell's own marks

    def span(self, row: int, column: int) -> Span:
        return self.grid.span(row, column)

    def blamed(self, refusal: Refusal, row: int, column: int) -> Refusal:
        note = f"na {self.words['sheet']}, é a célula {self.grid.address(row, column)}"
        here = refusal.span in (None, self.span(row, column))
        if self.grid.in_workbook and here and note not in refusal.notes:
            refusal.notes.append(note)
        return super().blamed(refusal, row, column)

    def line(self, row: int) -> int:
        return self.lines[row][0]

    def _marks(self, column: int) -> set[str]:
        if column not in self.marks:
            self.marks[column] = exported_numbers.marks_in(self.texts[i][column] for i in self.rows)
        return self.marks[column]

    @cached_property
    def _measured(self) -> set[str]:
        """The marks in the columns with a unit. Others may hold names, as 1.1 or 8.8."""
        return {mark for j in self.used if self.headings[j].unit for mark in self._marks(j)}

    def usual_mark(self, column: int, text: str) -> str:
        """Return the mark that the cells show, unless the separator or the memo has the other."""
        own, seen = self._marks(column), self._marks(column) | self._measured
        usual = {";": ",", ",": "."}.get(self.grid.separator, "")
        if len(seen) > 1 or not (seen or usual in text):
            return ""
        mark = next(iter(seen), usual)
        declared = exported_numbers.MARKS.get(self.context.parsed.source.decimal)
        return mark if own or all(x in ("", None, mark) for x in (usual, declared)) else ""

    def figure(self, row: int, column: int) -> Leaf | None:
        text = self.text(row, column)
        key = column, "," in text, "." in text
        if key not in self.usual and exported_numbers.reads_two_ways(text):
            self.usual[key] = self.usual_mark(column, text)
        usual = self.usual.get(key, "")
        return exported_numbers.figure(text, self.unit(column), self.grid.decimal, usual)

    def worked(self, row: int, column: int) -> Value:
        if found := self.figure(row, column):
            if found.unit and exported_numbers.is_us_unit(found.unit):
                found = measured(found.si, found.dim)  # it prints in the memo's units
            return in_unit(found, self.unit(column))
        text = self.text(row, column)
        first, *fields = text.split(".")
        if all(re.fullmatch(NAME, x) for x in (first, *fields)) and self.context.names.find(first):
            span = self.span(row, column)
            node: Node = Name(span, first)
            for each in fields:
                node = Field(span, node, Name(span, each))
            return self.accepted(self.evaluate(node), column, span)
        hint = both(
            "num [arquivo|ficheiro], a célula tem um número, com ou sem unidade, "
            "ou um nome da memória"
        )
        raise Refusal(f"`{text}` não é um número, nem um nome definido", hint)

    def unseen(self) -> list[Item]:
        self.context.spend(steps=len(self.rows))

        def shown(row: int, column: int) -> str:
            text = self.texts[row][column]
            if not self.is_numeric(column) or not self.headings[column].unit:
                return text
            value = self.value(row, column) if exported_numbers.is_figure(text) else None
            unit, printer = self.unit(column), self.context.printer
            return printer.number(value, unit).text if isinstance(value, Expr) else text

        def title(column: int) -> str:
            unit = self.headings[column].unit
            return self.name(column) + (f" ({unit.label})" if unit else "")

        columns = (Column(title(j), tuple(shown(i, j) for i in self.rows)) for j in self.used)
        return [Columns(f"Dados do {self.file_title}", tuple(columns))] if self.rows else []
