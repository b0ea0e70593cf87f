"""The calc directive around a place of the text, finished or not."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.language.markdown.blocks import BlockNode, parse_blocks
from memo.language.markdown.front_matter import read_front_matter
from memo.language.text import TAB, Fragment, Source, joined

# A comment, an escape, or a code span. One that is still open goes to the end of its line.
_INLINE = re.compile(r"(?s)<!--.*?-->|\\.|(`+)(?!`)(?:(.*?)(?<!`)\1(?!`)|([^\n]*))")
_OPENING = re.compile(r"[^\S\n]*calc[^\S\n]+")


class Cursor(NamedTuple):
    """The `lines` of a directive, the `row` of the cursor, and the `offset` in it."""

    lines: list[Fragment]
    row: int
    offset: int

    @property
    def line(self) -> Fragment:
        return self.lines[self.row]


def _leaves(nodes: list[BlockNode]) -> Iterator[BlockNode]:
    for node in nodes:
        yield from _leaves(node.children) if node.children else (node,)


def _offset(text: Fragment, line: int, across: int) -> int | None:
    for start, number, first in text.starts:
        if number == line and across >= first:
            return start + across - first
    return None


def _in_prose(text: Fragment, offset: int) -> Cursor | None:
    for match in _INLINE.finditer(text.text):
        start, end = match.span(2 if match[2] is not None else 3)
        opening = _OPENING.match(text.text, start, end) if start >= 0 else None
        if opening and opening.end() <= offset <= end:
            return Cursor([text.cut(opening.end(), end)], 0, offset - opening.end())
    return None


def cursor_at(source: Source, line: int, column: int) -> Cursor | None:
    try:
        front, first_line = read_front_matter(source, [])
        source.decimal = source.decimal or front.get("decimal")
        nodes = parse_blocks(source, first_line)
    except Refusal:
        return None
    across = len(source.lines[line - 1][: column - 1].expandtabs(TAB))
    for node in _leaves(nodes):
        rows = [i for i, each in enumerate(node.lines) if each.starts[0][1] == line]
        if not rows:
            continue
        here = node.lines[rows[0]]
        if node.kind == "fence":
            offset = _offset(here, line, across)
            return (
                Cursor(node.lines, rows[0], offset) if node.is_calc and offset is not None else None
            )
        text = joined(node.lines) if node.kind == "paragraph" else here
        offset = _offset(text, line, across)
        if node.kind in ("paragraph", "table") and offset is not None:
            return _in_prose(text, offset)
    return None
