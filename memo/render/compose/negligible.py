"""Finding a member's limit states whose action is too small to be worth their steps."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from memo.record.entries import Check, Entry, Note, Step, Table, Text, Title
from memo.render.compose.symbols import identity, made_by, read_by

NEGLIGIBLE = 0.01


class Negligible(NamedTuple):
    """The entries from a limit state's title to its verdict.

    `needed` are its steps that another limit state builds on, and which therefore print whole.
    """

    entries: Sequence[Entry]
    needed: list[Step]

    def keeps(self, entry: Entry) -> bool:
        """Tell whether an entry prints as it is: a table, a default, a hypothesis or a need."""
        if isinstance(entry, Step):
            return entry.argument or entry in self.needed
        return entry.key if isinstance(entry, Note) else isinstance(entry, Table | Text)


def _greatest(entries: Sequence[Entry]) -> float | None:
    checks = [entry for entry in entries if isinstance(entry, Check)]
    if not all(check.ok for check in checks):
        return 1.0
    return max((check.ratio for check in checks if check.ratio is not None), default=None)


def _needed(own: Sequence[Entry], later: Sequence[Entry]) -> list[Step]:
    """An interaction takes the resistance too, but only to divide the negligible action by it."""
    wanted = read_by(later) - read_by(entry for entry in own if isinstance(entry, Check))
    found = []
    for step in (entry for entry in reversed(own) if isinstance(entry, Step)):
        if (made := made_by(step)) and identity(made) in wanted and not step.given:
            found.append(step)
            wanted |= read_by([step])
    return found[::-1]


def negligible(entries: Sequence[Entry]) -> Iterator[tuple[int, Negligible]]:
    """Yield them, each with its place. If all of a call's are negligible, none is abridged."""
    titles = [(i, x) for i, x in enumerate(entries) if isinstance(x, Title) and not x.minor]
    calls = [0, *(i for i, title in titles if title.call), len(entries)]
    chapters = [i for i, title in titles if not title.call]
    for first, last in pairwise(calls):
        starts = chapters[bisect_left(chapters, first) : bisect_left(chapters, last)]
        if not starts or (_greatest(entries[first:last]) or 0) < NEGLIGIBLE:
            continue
        for start, stop in pairwise([*starts, last]):
            ratio = _greatest(entries[start:stop])
            if ratio is not None and ratio < NEGLIGIBLE:
                end = max(i for i in range(start, stop) if isinstance(entries[i], Check)) + 1
                own = entries[start:end]
                yield start, Negligible(own, _needed(own, entries[end:last]))
