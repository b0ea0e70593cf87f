"""Between spans, which count characters of decoded text, and an editor's positions."""

import re
import unicodedata
from bisect import bisect_right
from itertools import accumulate

from lsprotocol import types

from memo.calc.diagnostics import Span

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


def _composed(text: str) -> int:
    return len(unicodedata.normalize("NFC", text))


class Positions:
    """`encoding` is the one whose code units the editor counts."""

    def __init__(self, text: str, encoding: str) -> None:
        self.codec, self.width = _CODECS[encoding]
        # Each line of the memo: the editor's line, the units before it there, and its text.
        self.rows: list[tuple[int, int, str]] = []
        for number, line in enumerate(re.split("\r\n?|\n", text)):
            bom = int(number == 0 and line.startswith("\ufeff"))
            start = self.units(line[:bom])
            for part in re.split("[\u2028\u2029]", line[bom:]):
                self.rows.append((number, start, part))
                start += self.units(part + "\u2028")

    def units(self, text: str) -> int:
        return len(text.encode(self.codec, "surrogatepass")) // self.width

    def position(self, line: int, column: int) -> types.Position:
        number, start, text = self.rows[min(max(line, 1), len(self.rows)) - 1]
        count = column - 1
        if not unicodedata.is_normalized("NFC", text):
            count = bisect_right(range(len(text) + 1), count, key=lambda n: _composed(text[:n])) - 1
        return types.Position(number, start + self.units(text[:count]))

    def range(self, span: Span) -> types.Range:
        start = self.position(span.line, span.column)
        return types.Range(start, max(start, self.position(span.end_line, span.end_column)))

    def place(self, position: types.Position) -> tuple[int, int]:
        """The line and the column."""
        wanted = position.line, position.character
        line = max(bisect_right(self.rows, wanted, key=lambda row: row[:2]), 1)
        _, start, text = self.rows[line - 1]
        count = bisect_right(list(accumulate(map(self.units, text))), position.character - start)
        return line, _composed(text[:count]) + 1
