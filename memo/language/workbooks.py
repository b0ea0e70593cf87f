"""A sheet of an XLSX file as a grid. Its lines are numbered as the spreadsheet shows them."""

import io
import re
import unicodedata
import warnings
import zipfile
from typing import Any

from memo.calc import limits
from memo.calc.diagnostics import Refusal, either, loose
from memo.language.exports import unit_of
from memo.language.grids import Exact, Grid, Row, grid_of
from memo.language.text import Source

_MOST_UNPACKED, _MOST_COLUMNS, _MOST_LINES = 10 * limits.TABLE_BYTES, 256, 1_048_576
_LITERAL = re.compile(r'"([^"]+)"')
# A formula that no program has worked out. One that gives an empty text has a type.
_UNWORKED = re.compile(rb'<c r="(\w+)"(?: s="\d+")?(?: t="n")?><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')


def _inspect(path: str, data: bytes) -> None:
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
        what = f"MB em `{path}`, depois de descomprimido"
        raise limits.LimitPassed(_MOST_UNPACKED // 10**6, what, "divida o arquivo")
    for name in (name for name in archive.namelist() if "worksheets/" in name):
        if found := _UNWORKED.search(archive.read(name)):
            message = f"em `{path}`, a fórmula da célula {found[1].decode()} não tem o resultado"
            raise Refusal(message, "abra o arquivo no Excel, e salve-o")


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool):
        # What shows as 5 % is stored as 0.05, which under a title `(%)` would be a hundredth.
        percent = "%" in cell.number_format and '"' not in cell.number_format
        shown = _LITERAL.search(cell.number_format)  # 0.0 "tf" shows a unit beside the number
        unit = f" {shown[1].strip()}" if shown and unit_of(shown[1]) else ""
        return Exact(f"{100 * value:.15g} %" if percent else f"{value:.15g}{unit}")
    text = re.sub(r"(?:[\s\x00-\x1f]|_x000D_)+", " ", "" if value is None else str(value))
    return unicodedata.normalize("NFC", text.strip())


def _rows(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()  # some programs state a wrong size
    rows = []
    for line, cells in enumerate(sheet.iter_rows(), start=1):
        if any(texts := [_text(cell) for cell in cells[:_MOST_COLUMNS]]):
            rows.append((line, texts))
        if len(rows) > 2 * limits.TABLE_ROWS or line > _MOST_LINES:
            raise limits.too_many_rows()
    return rows


def _sheets(path: str, data: bytes, wanted: str) -> dict[str, list[Row]]:
    import openpyxl  # only a memo that reads a workbook pays for it

    try:
        _inspect(path, data)
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {
                sheet.title: _rows(sheet)
                for sheet in book.worksheets
                if loose(sheet.title) == loose(wanted or sheet.title)
            } or {name: [] for name in book.sheetnames}
    except Refusal:
        raise
    except Exception:  # a damaged file fails in the reader in any number of ways
        hint = "abra-a e salve-a de novo como .xlsx, sem senha, ou como CSV"
        raise Refusal(f"não foi possível ler a planilha `{path}`", hint) from None


def _is_table(rows: list[Row]) -> bool:
    return sum(sum(map(bool, cells)) > 1 for _, cells in rows) > 1


def read_workbook(
    path: str, file: str, data: bytes, wanted: str, decimal: str, files: dict[str, Source]
) -> Grid:
    """Without a `wanted` sheet, only one may hold a table. Its text joins `files`."""
    sheets = _sheets(path, data, wanted)
    if wanted:
        found = [name for name in sheets if loose(name) == loose(wanted)]
        found = [name for name in found if name == wanted] or found
    else:
        filled = [name for name, rows in sheets.items() if rows] or list(sheets)[:1]
        found = [name for name in filled if _is_table(sheets[name])] or filled
    if len(found) != 1:
        message = f'não tem a planilha "{wanted}"' if wanted else "tem mais de uma planilha"
        raise Refusal(f"`{path}` {message}", f"escreva planilha = {either(found or sheets or '…')}")
    rows = sheets[found[0]]
    lines = [""] * (rows[-1][0] if rows else 1)
    for line, cells in rows:
        lines[line - 1] = "|".join(cell.replace("|", "/").replace('"', "″") for cell in cells)
    several = wanted or len(sheets) > 1
    source = Source(f"{file}[{found[0]}]" if several else file, "\n".join(lines), path)
    files[source.file] = source
    label = f"{path}, planilha {found[0]}" if several else path
    return grid_of(label, source, rows, "|", decimal)
