"""A comparison with another revision, as the pages show it."""

from dataclasses import dataclass
from typing import NamedTuple

# The identity of a block or an entry of the Record; for a table's row, with its position.
Bar = int | tuple[int, int]


class ChangeTable(NamedTuple):
    """`alarming` rows, by position, are those of a check that now fails."""

    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    alarming: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Review:
    """`sides` says what was compared, and `summary`, what came of it."""

    sides: str
    summary: str
    listings: tuple[ChangeTable, ...]
    bars: frozenset[Bar]
