"""The sheets of an XLSX file as a grid. Lines are numbered as the spreadsheet shows them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import range_boundaries

from memo.calc import limits
from memo.calc.diagnostics import Refusal, either, loose
from memo.calc.varieties import both
from memo.language.data import program_tables
from memo.language.data.grids import Export, Grid, Row
from memo.language.data.program_layouts import Layout
from memo.language.data.xlsx import number_formats, xml_parts
from memo.language.data.xlsx.joined_sheets import joined
from memo.language.text import Source, composed

_USUAL_COLUMNS = 256


@lru_cache(maxsize=256)
def _tidied(text: str) -> str:
    return composed(re.sub(r"(?:[\s\x00-\x1f]|_x000D_)+", " ", text).strip())


def _text(cell: Any) -> str:
    if (value := cell.value) is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return number_formats.shown(value, cell.number_format)
    return _tidied(str(value))


def _blank_covered(rows: Sequence[Row], merged: Iterable[str]) -> None:
    """Blank the cells that a merged one hides, whose values the file may keep."""
    by_line, count = dict(rows), 0
    for left, top, right, bottom in map(range_boundaries, merged):
        count += (bottom - top + 1) * min(right - left + 1, _USUAL_COLUMNS)
        if count > limits.TABLE_CELLS:
            raise limits.LimitPassed(limits.TABLE_CELLS, "células mescladas", "desfaça-as")
        for line in range(top, bottom + 1):
            cells, first = by_line.get(line, []), left - (line != top)
            cells[first:right] = [""] * len(cells[first:right])


def _is_table(rows: list[Row]) -> bool:
    return sum(sum(map(bool, cells)) > 1 for _, cells in rows) > 1


class _Book:
    """An open workbook, which messages call `file`."""

    def __init__(self, path: str, file: str, data: bytes, files: dict[str, Source]) -> None:
        self.path, self.file = path, file
        self.files = files  # gains the text of each sheet that is read, for messages to quote
        with self.reading():
            self.archive = zipfile.ZipFile(io.BytesIO(data))
            xml_parts.refuse_oversized(path, self.archive)
            reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
            reader.read()
            self.parts = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
        self.sheets: dict[str, Any] = {sheet.title: sheet for sheet in reader.wb.worksheets}
        self.known: dict[str, list[Row]] = {}

    @contextmanager
    def reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except Refusal:
            raise
        except Exception:  # a damaged file fails in the reader in any number of ways
            hint = both("abra-a e [salve|grave]-a de novo como .xlsx, sem senha, ou como CSV")
            raise Refusal(
                both("não foi possível ler a [planilha|folha de cálculo] `{}`", self.path), hint
            ) from None

    def _filled_rows(self, name: str) -> Iterator[Row]:
        sheet, size, count = self.sheets[name], 0, 0
        sheet.reset_dimensions()  # some programs state a wrong size
        for line, cells in enumerate(sheet.iter_rows(), start=1):
            # A row that was only formatted has thousands of empty cells.
            wide = any(cell.value is not None for cell in cells[_USUAL_COLUMNS:])
            if any(texts := [_text(cell) for cell in (cells if wide else cells[:_USUAL_COLUMNS])]):
                size, count = size + sum(map(len, texts)), count + 1
                yield line, texts
            if size > xml_parts.MOST_HELD:  # a text is stored once, for all its cells
                raise xml_parts.too_large(self.path, xml_parts.MOST_HELD, "de textos ")
            if count > 2 * limits.TABLE_ROWS or line > xml_parts.MOST_LINES:
                raise limits.too_many_rows()

    def rows(self, name: str) -> list[Row]:
        if name not in self.known:
            with self.reading():
                self.known[name] = list(self._filled_rows(name))
        return self.known[name]

    @cached_property
    def exported(self) -> dict[str, Layout]:
        """Return the layout of each sheet with a program's forces, reading only its first rows."""
        found = {}
        for name in self.sheets:
            with self.reading():
                opening = list(islice(self._filled_rows(name), program_tables.OPENING))
            if titles := program_tables.titles_in(opening):
                found[name] = titles.layout
        return found

    def named(self, wanted: str) -> str:
        found = [name for name in self.sheets if loose(name) == loose(wanted)]
        found = [name for name in found if name == wanted] or found
        if len(found) != 1:
            hint = f"escreva planilha = {either(found or self.sheets or '…')}"
            raise Refusal(both('`{}` não tem a [planilha|folha] "{}"', self.path, wanted), hint)
        return found[0]

    def unnamed(self) -> list[str]:
        """Return all the sheets with one program's forces, or else the only one with a table."""
        if len({layout.name for layout in self.exported.values()}) == 1:
            (layout, *_) = self.exported.values()
            for name in self.sheets:
                if name not in self.exported and program_tables.is_announced(layout, name):
                    message = both(
                        'em `{}`, a [planilha|folha] "{}" parece ter esforços, mas ',
                        self.path,
                        name,
                    )
                    message += f"não tem os títulos que o {layout.name} escreve"
                    raise Refusal(message, "exporte-a de novo, ou apague-a")
            return list(self.exported)
        filled = [name for name in self.sheets if self.rows(name)] or list(self.sheets)[:1]
        found = [name for name in filled if _is_table(self.rows(name))] or filled
        if len(found) != 1:
            hint = f"escreva planilha = {either(found or '…')}"
            raise Refusal(both("`{}` tem mais de uma [planilha|folha]", self.path), hint)
        return found

    def grid(self, name: str, among_others: bool, decimal: str) -> Grid:
        rows = self.rows(name)
        with self.reading():
            unworked = xml_parts.unworked_formula(self.archive, self.parts[name])
            _blank_covered(rows, xml_parts.merged_ranges(self.archive, self.parts[name]))
        label = f"{self.path}, planilha {name}" if among_others else self.path
        if unworked:
            message = f"em `{label}`, a fórmula da célula {unworked} não tem o resultado calculado"
            raise Refusal(message, both("abra o [arquivo|ficheiro] no Excel, e [salve|grave]-o"))
        lines = [""] * (rows[-1][0] if rows else 1)
        for line, cells in rows:
            lines[line - 1] = "|".join(cell.replace("|", "/").replace('"', "″") for cell in cells)
        file = f"{self.file}[{name}]" if among_others else self.file
        source = self.files[file] = Source(file, "\n".join(lines), self.path)
        grid = program_tables.grid_as_exported(label, source, rows, "|", decimal, name)
        return replace(grid, in_workbook=True, sheet=name if among_others else "")


def read_workbook(
    path: str, file: str, data: bytes, wanted: str, decimal: str, files: dict[str, Source]
) -> Grid:
    """Without a `wanted` sheet, return a program's force sheets together, or the only table."""
    book = _Book(path, file, data, files)
    names = [book.named(wanted)] if wanted else book.unnamed()
    grids = [book.grid(name, bool(wanted) or len(book.sheets) > 1, decimal) for name in names]
    grid = joined(path, grids) if grids[1:] else grids[0]
    if not grid.export:
        return grid
    others = tuple(name for name in book.exported if name not in names)
    return replace(grid, export=Export(grid.export.layout, tuple(names), others))
