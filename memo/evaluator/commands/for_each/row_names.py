"""What the PDF calls each row of a member: its combination, its station, or its line."""

import re
from collections import Counter
from collections.abc import Sequence

from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.table_columns import Line, Place, Tag
from memo.evaluator.tables.force_table import ForceTable

_SHORT_STATION = re.compile(r"\d+|\d+[.,](\d\d?|\d{4})")  # it prints as typed


def _station(feeds: Feeds, place: Place, line: Line) -> str:
    """Return a station's text. A program's 3.33333333333333 m prints as 3,333 m."""
    table = feeds.tables[place.table]
    text = feeds.label(Tag.STATION, place, line.row(place))
    if not (unit := table.headings[place.column].unit):
        return text
    if not _SHORT_STATION.fullmatch(text):
        value = table.peek(line.row(place), place.column)
        text = f"{round(value.si / unit.factor, 3):.9g}" if value else text
    return f"x = {text.replace('.', ',')} {unit.label}"


def row_names(feeds: Feeds, lines: Sequence[Line]) -> list[tuple[str, str]]:
    """Return the name of each row of one member, both short and as a sentence has it."""
    table, names = feeds.tables[feeds.many], []
    if isinstance(table, ForceTable):
        return [table.names(line.rows[feeds.many]) for line in lines]
    combination, position = (feeds.roles.get(role) for role in (Tag.CASE, Tag.STATION))
    for line in lines:
        name = combination and feeds.label(Tag.CASE, combination, line.row(combination))
        station = position and name and _station(feeds, position, line)
        names.append(", ".join(filter(None, (name, station, line.remark))))
    if names == [""]:
        return [("", "")]
    counts = Counter(names)
    rows = (f"linha {table.line(line.rows[feeds.many])}" for line in lines)
    if not table.unseen_lines:
        rows = (f"linha {line.rows[feeds.many] - bool(table.unit_row)}" for line in lines)
    found = []
    for name, row in zip(names, rows, strict=True):
        name += f", {row}" if name and counts[name] > 1 else ""
        found.append((name, f"combinação {name}") if name else (row, row))
    return found
