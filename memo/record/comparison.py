"""A comparison with another revision, as the pages show it."""

from dataclasses import dataclass
from typing import NamedTuple

# The identity of a block or an entry of the Record; for a table's row, with its position.
Bar = int | tuple[int, int]


class ChangeTable(NamedTuple):
    """A table of the differences of one kind."""

    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    alarming: frozenset[int] = frozenset()  # the positions of the checks that now fail


@dataclass(frozen=True)
class Review:
    """The comparison. `sides` says what was compared, and `summary`, what came of it."""

    sides: str
    summary: str
    listings: tuple[ChangeTable, ...]
    bars: frozenset[Bar]
