"""A table of combinations, cut down to the rows that the memo has a use for."""

from collections.abc import Collection
from dataclasses import replace

from memo.record import entries as e
from memo.record import formula as f

_SAMPLE = 10  # rows, of a long table that gives no result


def only(table: e.Table, wanted: Collection[e.Combination], which: str) -> e.Table:
    """Return the table with these of its combinations. The caption says `which` they are."""
    numbers = {each.number for each in wanted}
    keys = enumerate(e.Combination(f.linear(row[0]), row[1]) for row in table.rows)
    kept = [old for old, key in keys if key.number in numbers and key in wanted]
    return _with_rows(table, kept, which)


def _with_rows(table: e.Table, kept: list[int], which: str) -> e.Table:
    if len(kept) == len(table.rows):
        return table
    places = {old: new for new, old in enumerate(kept)}
    marked = frozenset((places[row], column) for row, column in table.marked if row in places)
    caption = f"{table.caption}; das {len(table.rows)}, só {which}"
    return replace(table, caption=caption, rows=tuple(table.rows[i] for i in kept), marked=marked)


def if_too_long(table: e.Table, cited: Collection[e.Combination]) -> e.Table:
    """Return any table as it is, but of hundreds of load cases' combinations only those `cited`."""
    is_long = len(table.rows) > e.MANY_COMBINATIONS and len(table.head) == 2
    if table.use is not e.TableUse.COMBINATIONS or not is_long:
        return table
    found = only(table, cited, "as citadas nesta memória")
    return found if found.rows else _with_rows(table, list(range(_SAMPLE)), "as primeiras")
