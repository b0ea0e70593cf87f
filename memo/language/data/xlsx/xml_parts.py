"""Reading from an XLSX file's XML what openpyxl does not tell: sizes, formulas, merged cells."""

import re
import zipfile
from collections.abc import Iterator

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both

_MOST_UNPACKED, MOST_LINES = 10 * limits.TABLE_BYTES, 1_048_576
# The reader holds whole the shared texts, the styles, and each row with all its cells.
MOST_HELD, _MOST_TAGS_IN_A_ROW = 2 * limits.TABLE_BYTES, 500_000
_HELD = re.compile(r"(?i)(sharedStrings|styles|workbook|theme\d*|_Types\])\.xml$|\.rels$")
_CHUNK, _OVERLAP = 1 << 20, 10_000  # a formula has 8192 characters at most
_ANY_FORMULA = re.compile(rb"[<:]f[ >/]")
_FORMULA = re.compile(
    rb"<(?:\w+:)?c( [^<>]*)>\s*<(?:\w+:)?f(?: [^<>]*)?(?:/>|(?<!/)>[^<]*</[\w:]+>)\s*"
    rb"(?:<(?:\w+:)?v(?: ?/>|>([^<]*)<)|</)"
)
_ADDRESS = re.compile(rb' r="(\w+)"')
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}\d{1,7}:[A-Z]{1,3}\d{1,7})"')
_TO_BE_CALCULATED = re.compile(rb'fullCalcOnLoad="(1|true)"')


def too_large(path: str, limit: int, what: str) -> Refusal:
    what = f"MB {what}em `{path}`, depois de descomprimido"
    return limits.LimitPassed(limit // 10**6, what, both("divida o [arquivo|ficheiro]"))


def _chunks(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    """Yield a part in chunks. Other compressions are refused: they would be unpacked whole."""
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(part) as file:
        yield from iter(lambda: file.read(_CHUNK), b"")


def _inspect_part(path: str, name: str, chunks: Iterator[bytes]) -> None:
    tail, rows, tags = b"", 0, 0
    for chunk in chunks:
        text, tail = tail + chunk, chunk[-_OVERLAP:]
        if b"<!ENTITY" in text.replace(b"\0", b""):  # also in UTF-16
            message = both("`{}` declara entidades de XML, que uma [planilha|folha] não tem", path)
            raise Refusal(message, both("abra o [arquivo|ficheiro] no Excel, e [salve|grave]-o"))
        if "worksheets/" not in name:
            continue
        opened = chunk.count(b"<row") + chunk.count(b":row")  # the latter also counts closings
        rows, tags = rows + opened, 0 if opened else tags + chunk.count(b"<")
        if rows > 2 * MOST_LINES:
            raise limits.too_many_rows()
        if tags > _MOST_TAGS_IN_A_ROW and b"<c" in chunk:
            raise limits.LimitPassed(_MOST_TAGS_IN_A_ROW, "células numa linha", "apague-as")


def refuse_oversized(path: str, archive: zipfile.ZipFile) -> None:
    """Refuse what the reader would take minutes or gigabytes over."""
    if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
        raise too_large(path, _MOST_UNPACKED, "")
    for part in archive.infolist():
        held = _HELD.search(part.filename)
        if held and part.file_size > MOST_HELD:
            raise too_large(path, MOST_HELD, "de textos ou de estilos ")
        if held or "worksheets/" in part.filename:
            _inspect_part(path, part.filename, _chunks(archive, part))


def _stretches(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """Yield a part in pieces that overlap, so that any cell is whole in one of them."""
    tail = b""
    for chunk in _chunks(archive, archive.getinfo(name)):
        yield tail + chunk
        tail = chunk[-_OVERLAP:]


def _awaits_calculation(archive: zipfile.ZipFile) -> bool:
    """Tell whether the file asks Excel to work out its formulas on opening."""
    books = (name for name in archive.namelist() if name.endswith("workbook.xml"))
    return any(_TO_BE_CALCULATED.search(x) for name in books for x in _stretches(archive, name))


def unworked_formula(archive: zipfile.ZipFile, sheet: str) -> str | None:
    """Return the address of a formula whose stored result is missing, or only a placeholder."""
    placeholders = _awaits_calculation(archive)
    for text in filter(_ANY_FORMULA.search, _stretches(archive, sheet)):
        for attributes, result in _FORMULA.findall(text):
            if placeholders or not (result or b't="str"' in attributes):
                found = _ADDRESS.search(attributes)
                return found[1].decode() if found else "?"
    return None


def merged_ranges(archive: zipfile.ZipFile, sheet: str) -> set[str]:
    return {x.decode() for text in _stretches(archive, sheet) for x in _MERGED.findall(text)}
