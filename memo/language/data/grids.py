"""A data file as rows of text under a header, whatever stands above or between them."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple, Self

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span
from memo.calc.varieties import both
from memo.language.data.program_layouts import Layout
from memo.language.text import Source

Row = tuple[int, list[str]]  # its line in the file, and its cells
_OPENING = 60  # rows among which the header is sought
_NUMERIC = re.compile(r"[-+−]?[.,]?\d[\d.,\s]*([eE][-+]?\d+)?")
_DECLARED = re.compile(r'(?i)"?sep=(.)"?\s*$')
_SEPARATORS = "\t;|,"


class Exact(str):
    """A number that a spreadsheet stored, written with a decimal point: it reads one way."""


class Unreadable(str):
    """What a spreadsheet stored in a cell that shows something else. Reading it is an error."""

    why: str

    def __new__(cls, text: str, why: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.why = why
        return cell


class Export(NamedTuple):
    """Marks a grid as an analysis program's force table."""

    layout: Layout
    sheets: tuple[str, ...] = ()  # of its workbook, that it was read from
    other_sheets: tuple[str, ...] = ()  # that also have forces


@dataclass(frozen=True, eq=False)
class Grid:
    """The cells of a data file, as text. Every row has the header's width."""

    label: str
    source: Source
    head: Row
    rows: tuple[Row, ...]
    separator: str
    decimal: str  # the decimal mark that the user declared, if any
    export: Export | None = None
    in_workbook: bool = False
    sheet: str = ""  # of a workbook, if the label names it

    def span(self, row: int, column: int) -> Span:
        """Return where a cell is in the file. Row 0 is the header."""
        return _span(self.source, self.rows[row - 1] if row else self.head, column, self.separator)

    def address(self, row: int, column: int) -> str:
        """Return what a spreadsheet calls a cell: B7."""
        return f"{letter(column)}{self.span(row, column).line}"


def letter(column: int) -> str:
    """Return a column's name in a spreadsheet: A, B, … AA."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


@lru_cache(maxsize=4)
def _fields(text: str, separator: str) -> list[tuple[int, int]]:
    """Return where each cell of a line starts and ends, plus one place for missing cells."""
    field = re.compile(rf' *"(?:[^"]|"")*" *|[^{re.escape(separator)}]*')
    found, start = [], 0
    while match := start < len(text) and field.match(text, start):
        found.append(match.span())
        start = match.end() + 1
    return [*found, (len(text), len(text))]


def _span(source: Source, row: Row, column: int, separator: str) -> Span:
    line, fields = row[0], _fields(source.lines[row[0] - 1], separator)
    start, end = fields[min(column, len(fields) - 1)]
    return Span(source.file, line, start + 1, line, max(end, start + 1) + 1)


def _filled(row: Row) -> int:
    return sum(map(bool, row[1]))


def _numbers(row: Row) -> int:
    return sum(bool(_NUMERIC.fullmatch(cell)) for cell in row[1])


def _header(rows: Sequence[Row]) -> int | None:
    """Find the header: the first of the widest rows of words. A title or a remark is narrower."""
    wordy = [i for i, row in enumerate(rows[:_OPENING]) if not _numbers(row)]
    return max(wordy, key=lambda i: _filled(rows[i]), default=None)


def _is_data(row: Row, head: Row) -> bool:
    """Tell whether a row above the header is more than a title, and so would be lost."""
    shared = {cell.lower() for cell in row[1] if cell} & {cell.lower() for cell in head[1]}
    wide = _filled(row) >= min(3, _filled(head))
    return len(shared) > 1 or (wide and _numbers(row) > 0)


def grid_of(label: str, source: Source, every: Iterable[Row], separator: str, decimal: str) -> Grid:
    rest = filter(_filled, every)
    rows = list(islice(rest, _OPENING))
    if not rows:
        raise Refusal(f"`{label}` está vazio", "escreva os títulos das colunas, e as linhas")
    first = _header(rows)
    for row in rows[: 1 if first is None else first]:
        if first is None or _is_data(row, rows[first]):
            message = "esta linha parece ser de uma tabela, e não tem acima os títulos das colunas"
            if first is not None:
                message += f", que estão na linha {rows[first][0]}"
            hint = both("deixe no [arquivo|ficheiro] uma só tabela, com um título em cada coluna")
            raise Refusal(message, hint, _span(source, row, 0, separator))
    assert first is not None
    head = rows[first]
    below = (row for row in chain(rows[first + 1 :], rest) if row[1] != head[1])  # pages repeat it
    body = list(islice(below, limits.TABLE_ROWS + 1))
    if len(body) > limits.TABLE_ROWS:
        raise limits.too_many_rows(_span(source, body[-1], 0, separator))
    width = max(i for i, cell in enumerate(head[1]) if cell) + 1
    if width * len(body) > limits.TABLE_CELLS:  # short rows are filled out
        raise limits.too_many_cells(_span(source, head, 0, separator))
    for row in body:
        if extra := [i for i, cell in enumerate(row[1][width:], width) if cell]:
            hint = "dê um título à coluna, ou apague a célula"
            if separator == ",":
                hint += "; com a vírgula decimal, separe as colunas com `;`"
            message = f"a linha {row[0]} tem uma célula na coluna {letter(extra[0])}, sem título"
            raise Refusal(message, hint, _span(source, row, extra[0], separator))
    for _, cells in (head, *body):
        cells[:] = (cells + [""] * width)[:width]
    return Grid(label, source, head, tuple(body), separator, decimal)


def _split(source: Source, separator: str, first: int) -> Iterator[Row]:
    lines = (f"{line}\n" for line in islice(source.lines, first, None))
    reader, line = csv.reader(lines, delimiter=separator, skipinitialspace=True), first + 1
    try:
        for cells in reader:
            # An open quote swallows the rows that follow, separators and all.
            least = max(len(cells) - 1, 1)
            if any("\n" in cell and cell.count(separator) >= least for cell in cells):
                raise csv.Error
            yield line, [" ".join(cell.split()) for cell in cells]
            line = reader.line_num + first + 1
    except csv.Error:
        message = "esta linha tem aspas que não fecham, ou uma célula longa demais"
        raise Refusal(message, "confira as aspas", source.line(line - 1).span()) from None


def _separator(source: Source) -> str:
    """Return the separator under which most rows are as wide as the header."""

    def merit(separator: str) -> int:
        rows: list[Row] = []
        with suppress(Refusal):  # it comes again, if this is the one
            for row in islice(filter(_filled, _split(source, separator, 0)), _OPENING):
                rows.append(row)
        if (first := _header(rows)) is None or _filled(rows[first]) < 2:
            return 0
        least, most = _filled(rows[first]), len(rows[first][1]) + 1
        return sum(least <= len(cells) <= most for _, cells in rows[first:])

    return max(_SEPARATORS, key=merit)


def text_rows(source: Source) -> tuple[Iterator[Row], str]:
    """Return the rows of a text file, and the separator of their cells."""
    declared = _DECLARED.match(source.lines[0])
    if declared and declared[1] not in _SEPARATORS:
        declared = None
    separator = declared[1] if declared else _separator(source)
    return _split(source, separator, bool(declared)), separator
