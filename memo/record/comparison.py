"""A comparison with another revision, as the pages show it."""

from dataclasses import dataclass
from typing import NamedTuple

# The identity of a block or an entry of the Record; for a table's row, with its position.
Bar = int | tuple[int, int]


class ChangeTable(NamedTuple):
    """A table of changes. `alarming` rows, by position, are those of a check that now fails.

    `before` is the column of the old value, if there is one, and the new value is in the next.
    One that is `leading` is never folded away.
    """

    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    alarming: frozenset[int] = frozenset()
    before: int | None = None
    ends_with_causes: bool = False
    leading: bool = False


@dataclass(frozen=True)
class Review:
    """The comparison. `sides` says what was compared, and `summary`, what came of it."""

    sides: str
    summary: str
    listings: tuple[ChangeTable, ...]
    bars: frozenset[Bar]
