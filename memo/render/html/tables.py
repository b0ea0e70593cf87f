"""A table as HTML that fits the page: a long and narrow one is folded, and a wide one is split."""

import re
from collections.abc import Iterator, Sequence
from html import unescape
from math import ceil
from typing import NamedTuple

from memo.render.compose import tree
from memo.render.html.text import TextWriter, ems, tight, untagged

CELL_SIZE, _SMALLEST_SIZE = 9.0, 7.0
_PADDING = 1.2  # ems, on a cell's two sides
_LONG, _MOST_FOLDS = 10, 3  # rows from which a table is folded, and into how many columns
_KEPT_WHOLE = 8  # rows
_BOLD = re.compile(r"<(b|strong)\b")
_NUMBER = re.compile(r"[-−+]?[\d.,\s]+")


class _Cell(NamedTuple):
    """Widths are in points: of its longest stretch that cannot break, and of it all in one line."""

    html: str
    classes: str
    least: float
    natural: float

    @property
    def is_number(self) -> bool:
        return bool(_NUMBER.fullmatch(untagged(self.html)))


_Column = Sequence[_Cell]


def _cell(cell: tree.Cell, align: str, is_head: bool, room: float, text: TextWriter) -> _Cell:
    text.widest = 0.0
    html = text.html(cell.parts, room, CELL_SIZE)
    if all(isinstance(x, tree.Formula) and not x.equation.parts[1:] for x in cell.parts):
        html = tight(html)
    plain = unescape(untagged(html))
    unbroken = cell.unbroken or bool(_NUMBER.fullmatch(plain))
    face = "bold" if is_head or _BOLD.search(html) else "upright"
    longest = max(ems(word, face) for word in ([plain] if unbroken else re.split("[ \n]", plain)))
    # The text's face is a little wider than the one that is measured.
    least, natural = ((x * 1.06 + _PADDING) * CELL_SIZE for x in (longest, ems(plain, face)))
    drawn = text.widest + _PADDING * CELL_SIZE
    return _Cell(html, align + " unbroken" * unbroken, max(least, drawn), natural + text.widest)


def _least(column: _Column) -> float:
    return max(cell.least for cell in column)


def _folded(columns: list[_Column], width: float) -> list[_Column]:
    """Return a long table's rows in as many runs as fit side by side, each under the same head."""
    count = len(columns[0]) - 1
    natural = sum(max(_least(x), *(cell.natural for cell in x[1:] or x)) for x in columns)
    folds = min(int(width // (natural + CELL_SIZE)), _MOST_FOLDS)
    if count < _LONG or folds < 2:
        return columns
    rows, found = ceil(count / folds), list[_Column]()
    for start in range(1, count + 1, rows):
        for i, column in enumerate(columns):
            cells = [column[0], *column[start : start + rows]]
            cells += [_Cell("", "", 0, 0)] * (rows + 1 - len(cells))
            is_first = start > 1 and not i
            found.append([x._replace(classes=x.classes + " fold" * is_first) for x in cells])
    return found


def _parts(columns: list[_Column], width: float) -> Iterator[list[_Column]]:
    """Yield a table in parts that fit in small type. Each begins with what names the rows."""
    room = width * CELL_SIZE / _SMALLEST_SIZE
    if sum(map(_least, columns)) <= room or not columns[1:]:
        yield columns
        return
    names, count = columns[:1], len(columns[0]) - 1
    if all(cell.is_number for cell in names[0][1:]) or _least(names[0]) > room / 3:
        texts = ("Linha", *map(str, range(1, count + 1)))
        names = [[_Cell(x, "left unbroken", 4 * CELL_SIZE, 0) for x in texts]] * (count > 1)
    else:
        columns = columns[1:]
    room -= sum(map(_least, names))
    total = sum(map(_least, columns))
    even, part = total / ceil(total / room), list[_Column]()
    for column in columns:
        used = sum(map(_least, part))
        if part and (used >= even - 1e-6 or used + _least(column) > room):
            yield [*names, *part]
            part = []
        part.append(column)
    yield [*names, *part]


def _written(columns: list[_Column], width: float, changed: frozenset[int]) -> str:
    head, *rows = (
        ('<tr class="changed">' if i in changed else "<tr>")
        + "".join(f'<{tag} class="{cell.classes}">{cell.html}</{tag}>' for cell in row)
        + "</tr>"
        for i, row in enumerate(zip(*columns, strict=True))
        for tag in ["td" if i else "th"]
    )
    opening = f'<table class="data{" short" * (len(rows) < _KEPT_WHOLE)}">'
    least = list(map(_least, columns))
    if (total := sum(least)) > width:
        size = max(CELL_SIZE * width / total, _SMALLEST_SIZE)
        opening = f'<table class="data tight" style="font-size:{size:.2f}pt">'
        # Only a column that is too wide by itself gives way, and breaks its longest words.
        room = width * CELL_SIZE / size
        least[least.index(max(least))] -= max(total - room, 0)
        opening += "".join(f'<col style="width:{needs / sum(least):.2%}">' for needs in least)
    return f"{opening}<thead>{head}</thead><tbody>{''.join(rows)}</tbody></table>"


def table_html(table: tree.Table, width: float, text: TextWriter) -> str:
    room = max(width / len(table.aligns), 150)
    columns: list[_Column] = [
        [_cell(cell, align, not i, room, text) for i, cell in enumerate(column)]
        for align, column in zip(table.aligns, zip(*table.rows, strict=True), strict=True)
    ]
    if table.is_data and not table.changed:
        columns = _folded(columns, width)
    parts, html = list(_parts(columns, width)), []
    for count, part in enumerate(parts, start=1):
        which = f"(parte {count} de {len(parts)})" * (len(parts) > 1)
        # Past the first part, the caption is the table's name alone.
        words = table.caption if count == 1 else table.caption[1:2]
        caption = f"{text.html(words, size=CELL_SIZE)} {which}"
        html.append(
            f'<p class="caption">{caption.strip()}</p>{_written(part, width, table.changed)}'
        )
    return "".join(html)
