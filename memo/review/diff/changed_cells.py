"""What the author changed in the tables that a memo reads."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from memo.calc.diagnostics import loose
from memo.calc.numbers import equal
from memo.calc.plain import plain
from memo.language.data.exported_numbers import is_figure
from memo.language.data.grids import Exact
from memo.record.traces import Dataset
from memo.review.diff.changes import Input, Side
from memo.review.diff.pairing import paired
from memo.worksheet.table_argument import REMARKS

_MOST_KEYS, _KEYS_AMONG = 3, 4  # the columns that name a row: the first, and some of the next


def _typed(text: str) -> str:
    return text.replace(".", ",") if isinstance(text, Exact) else text


def _side(table: Dataset, row: int, column: int) -> Side:
    text, unit = _typed(table.rows[row][column]), table.columns[column][1]
    bare = is_figure(text) and text[-1].isdecimal() and not any(map(str.isalpha, text))
    si, _ = table.number(row, column) or (None, None)
    return Side(f"{text} {unit}" if bare and unit else text, si)


def _worth(table: Dataset, row: int, column: int) -> str:
    """Return a text that is the same for a number in any unit. A name stays as typed."""
    text, number = table.rows[row][column], table.number(row, column)
    return plain(*number) if number and is_figure(text) else text


class _TableVersions:
    """The old and the new version of one table."""

    def __init__(self, label: str, old: Dataset, new: Dataset) -> None:
        self.label, self.old, self.new = label, old, new
        was, now = (list(enumerate(name for name, _ in each.columns)) for each in (old, new))
        self.titles = paired(was, now, lambda x: x[1], lambda x: x[1].casefold(), lambda x: x[0])
        # The old and the new position of each column that both have; `data` has no remarks.
        self.columns = [(a[0], b[0]) for a, b in self.titles if a and b]
        self.data = [x for x in self.columns if loose(new.columns[x[1]][0]) not in REMARKS]
        first, others = self.columns[:1], self.columns[1:-1][:_KEYS_AMONG]
        tried = ([*first, *x] for count in range(_MOST_KEYS) for x in combinations(others, count))
        self.keys = next(filter(self._tell_rows_apart, tried), first)

    def _key(self, side: int, row: int, columns: Sequence[tuple[int, int]]) -> tuple[str, ...]:
        return tuple(_worth((self.old, self.new)[side], row, pair[side]) for pair in columns)

    def _tell_rows_apart(self, columns: Sequence[tuple[int, int]]) -> bool:
        return all(
            len({self._key(side, row, columns) for row in table.rows}) == len(table.rows)
            for side, table in enumerate((self.old, self.new))
        )

    def row_pairs(self) -> list[tuple[int | None, int | None]]:
        old, new = ([(i, row) for row in x.rows] for i, x in enumerate((self.old, self.new)))
        pairs = paired(
            old,
            new,
            lambda x: self._key(x[0], x[1], self.columns),
            lambda x: self._key(x[0], x[1], self.keys),
            lambda x: self._key(x[0], x[1], self.data),
        )
        return [(a and a[1], b and b[1]) for a, b in pairs]

    def input(self, row: Sequence[str], what: str, old: Side | None, new: Side | None) -> Input:
        """Return a change in a `row`, where `what` is its column, or else in the whole table."""
        name = f"{self.label}[{' / '.join(row)}]" if row else f"{self.label}: {what}"
        if row and what:
            name += f".{what}"
        return Input(name, old, new, self.new.span, self.label, tuple(row))

    def differs(self, old: tuple[int, int], new: tuple[int, int]) -> bool:
        before, after = self.old.number(*old), self.new.number(*new)
        typed = self.new.rows[new[0]][new[1]]
        same_unit = self.old.columns[old[1]][1] == self.new.columns[new[1]][1]
        retyped = typed != self.old.rows[old[0]][old[1]] or (is_figure(typed) and not same_unit)
        # The value of a name changes elsewhere; that of `1.250` may, with the other cells.
        if not (before and after) or (not retyped and not is_figure(typed) and same_unit):
            return retyped
        return not equal(before[0], after[0]) or (before[1] != after[1] and before[0] != 0)

    def changes(self) -> Iterator[Input]:
        for before, after in self.titles:
            was, now = (x and Side(x[1]) for x in (before, after))
            if was != now:
                yield self.input((), "título de coluna", was, now)
        pairs = self.row_pairs()
        for old, new in pairs:
            table, row, side = (self.old, old, 0) if new is None else (self.new, new, 1)
            assert row is not None
            name = [_typed(table.rows[row][pair[side]]) for pair in self.keys]
            if old is None or new is None:
                whole = Side("; ".join(map(_typed, table.rows[row])))
                yield self.input(name, "", *((whole, None) if new is None else (None, whole)))
                continue
            for i, j in self.data:
                if self.differs((old, i), (new, j)):
                    both = _side(self.old, old, i), _side(self.new, new, j)
                    yield self.input(name, self.new.columns[j][0], *both)
        if (order := [a for a, b in pairs if a is not None and b is not None]) != sorted(order):
            yield self.input((), "ordem das linhas", Side("uma"), Side("outra"))


def changed_cells(old: dict[str, Dataset], new: dict[str, Dataset]) -> Iterator[Input]:
    """Yield the changes in the tables that both revisions read."""
    for label in (label for label in new if label in old):
        if old[label] != new[label]:
            yield from _TableVersions(label, old[label], new[label]).changes()
