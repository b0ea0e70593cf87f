"""From bytes to lines, and pieces of text that remember where they came from."""

import codecs
import posixpath
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from memo.calc.diagnostics import Refusal, Span, file_beside
from memo.calc.limits import LimitPassed
from memo.calc.varieties import both

TAB = 4
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f]")
_LINE_END = re.compile("\r\n?|[\u2028\u2029]")
_UTF8_PAIR = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\x8b][\x80-\xbf]")
# Unicode's other spaces, no-break and of fixed width, which come with text pasted from elsewhere.
_OTHER_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_MOST_ACCENTS = 100
_SIGNS_IN_A_ROW = re.compile(rf"[^\w\x00-\x7f]{{{_MOST_ACCENTS},}}")
_SAVE_AS_UTF8 = both("[salve o arquivo|grave o ficheiro] como texto, em UTF-8")


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    head = data[:2000]
    for name, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) * 2 > len(high_bytes):
            return name
    return "utf-8"


def _end_of(before: str, file: str) -> Span:
    before = _LINE_END.sub("\n", before.removeprefix("\ufeff"))
    line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
    return Span(file, line, column, line, column + 1)


def composed(text: str, file: str = "") -> str:
    """In NFC, which takes quadratic time to sort the accents of one letter."""
    for run in () if text.isascii() else _SIGNS_IN_A_ROW.finditer(text):
        if sum(unicodedata.category(each)[0] == "M" for each in run[0]) > _MOST_ACCENTS:
            place = _end_of(text[: run.start()], file) if file else None
            raise LimitPassed(_MOST_ACCENTS, "acentos numa só letra", "apague-os", place)
    return unicodedata.normalize("NFC", text)


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ending, as NFC text."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        # A file that is partly UTF-8 would have its `²` and `−` misread as Windows-1252.
        if encoding != "utf-8" or _UTF8_PAIR.search(data):
            place = _end_of(data[: error.start].decode(encoding, "replace"), file)
            message = both("o [arquivo|ficheiro] mistura codificações ou está corrompido")
            raise Refusal(message, _SAVE_AS_UTF8, place) from None
        text = data.decode("cp1252", "replace")
    text = _LINE_END.sub("\n", text.removeprefix("\ufeff")).replace("\f", " ")
    if found := _CONTROL.search(text):
        place = _end_of(text[: found.start()], file)
        raise Refusal(
            both("o [arquivo tem um caractere de controle|ficheiro tem um carácter de controlo]"),
            _SAVE_AS_UTF8,
            place,
        )
    return composed(text, file)


def plain_spaces(text: str) -> str:
    """Return the text as syntax reads it: each kind of space is a plain one, in the same column."""
    return text if text.isascii() else _OTHER_SPACE.sub(" ", text)


@lru_cache(maxsize=4)
def _tab_stops(line: str) -> list[int]:
    return list(accumulate(line, lambda x, c: x + (TAB - x % TAB if c == "\t" else 1), initial=0))


class Source:
    """A decoded file. Parsers see tabs as spaces; spans count the characters as typed.

    Messages call it `file`; `path` leads to it from the memo's folder.
    """

    def __init__(self, file: str, text: str, path: str = "", decimal: str = "") -> None:
        self.file, self.path, self.decimal = file, path, decimal
        self.lines = tuple(text.split("\n"))
        self.tabbed = {number for number, line in enumerate(self.lines, 1) if "\t" in line}

    def beside(self, typed: str) -> str:
        """The path from the memo's folder to a file that this one names."""
        typed, folder = typed.replace("\\", "/"), posixpath.dirname(self.path)
        return typed if "://" in typed else posixpath.normpath(posixpath.join(folder, typed))

    def name_of(self, path: str) -> str:
        """What messages call the file at `path`, if this is the memo."""
        return file_beside(self.file, path)

    def line(self, index: int) -> "Fragment":
        return Fragment(self, self.lines[index].expandtabs(TAB), ((0, index + 1, 0),))

    def column(self, line: int, offset: int) -> int:
        if line in self.tabbed:
            return bisect_right(_tab_stops(self.lines[line - 1]), offset)
        return offset + 1

    def quote(self, span: Span) -> str:
        """The text of a span, for a hint; its first line, if it has several."""
        line = self.lines[span.line - 1]
        if span.end_line > span.line:
            return line[span.column - 1 :].partition("#")[0].rstrip() + " …"
        return line[span.column - 1 : span.end_column - 1]


@dataclass(frozen=True, slots=True)
class Fragment:
    """Text cut from a source. Each of `starts` is an offset here, a line and an offset there."""

    source: Source
    text: str
    starts: tuple[tuple[int, int, int], ...]

    def _segment(self, offset: int) -> int:
        return bisect_right(self.starts, offset, key=lambda start: start[0]) - 1

    def _place(self, offset: int) -> tuple[int, int]:
        start, line, column = self.starts[self._segment(offset) if len(self.starts) > 1 else 0]
        return line, column + offset - start

    def span(self, start: int = 0, end: int | None = None) -> Span:
        line, first = self._place(start)
        end_line, last = self._place(max(start, (len(self.text) if end is None else end) - 1))
        column = self.source.column
        return Span(
            self.source.file, line, column(line, first), end_line, column(end_line, last) + 1
        )

    def cut(self, start: int, end: int | None = None) -> "Fragment":
        end = len(self.text) if end is None else end
        inside = self.starts[self._segment(start) + 1 : self._segment(end) + 1]
        later = ((offset - start, line, column) for offset, line, column in inside)
        return Fragment(self.source, self.text[start:end], ((0, *self._place(start)), *later))

    @property
    def plain(self) -> str:
        """The text in which to look for syntax. What is printed is cut from `text`."""
        return plain_spaces(self.text)

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip())

    def stripped(self) -> "Fragment":
        start = self.indent
        return self.cut(start, max(start, len(self.text.rstrip())))


def joined(lines: Sequence[Fragment]) -> Fragment:
    offsets = accumulate((len(line.text) + 1 for line in lines), initial=0)
    starts = tuple((at, *line.starts[0][1:]) for at, line in zip(offsets, lines, strict=False))
    return Fragment(lines[0].source, "\n".join(line.text for line in lines), starts)
