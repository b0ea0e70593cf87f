"""Finding the steps that were already printed, line for line, so that none prints twice."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from memo.record.entries import Check, Decision, End, Entry, Note, Step, Text, Title
from memo.record.formula import linear
from memo.render.compose.numbering import Target

_WORTH_A_REFERENCE = 3  # lines; a reader would rather see fewer again than turn back
_LINE = 90  # characters
_MOST_TRIED = 8  # earlier places of one entry


class Repeat(NamedTuple):
    """Entries that are the same as an earlier run, which has these numbered `targets`."""

    entries: Sequence[Entry]
    targets: list[Target]


def _may_repeat(entry: Entry) -> bool:
    """A call's title, its data, the author's lines and a verdict always print."""
    if isinstance(entry, Title):
        return entry.minor
    if isinstance(entry, Step | Text):
        return not entry.argument and not (isinstance(entry, Step) and entry.by_author)
    return not isinstance(entry, Check | End)


def _lines(entry: Entry) -> int:
    if isinstance(entry, Step):
        return 0 if entry.given else 1 + len(linear(entry.equation)) // _LINE
    if isinstance(entry, Title | Text | Note):
        return 0
    return 1 if isinstance(entry, Decision) else _WORTH_A_REFERENCE


class Printed:
    """All that was printed in full, in order. Equal entries have equal inputs and results."""

    def __init__(self, must_print: Callable[[Entry], bool]) -> None:
        self.must_print = must_print
        self.log: list[tuple[Entry, Sequence[Target]]] = []
        self.places: dict[Entry, list[int]] = defaultdict(list)

    def add(self, entry: Entry, targets: Sequence[Target]) -> None:
        if _may_repeat(entry) and len(places := self.places[entry]) < _MOST_TRIED:
            places.append(len(self.log))
        self.log.append((entry, targets))

    def _common(self, place: int, entries: Sequence[Entry], start: int) -> int:
        most, count = min(len(self.log) - place, len(entries) - start), 0
        while count < most:
            entry = entries[start + count]
            if self.must_print(entry) or not _may_repeat(entry):
                break
            if entry != self.log[place + count][0]:
                break
            count += 1
        return count

    def repeat(self, entries: Sequence[Entry], start: int) -> Repeat | None:
        """Return the longest run from `start` that was printed before, if worth a reference."""
        places = self.places.get(entries[start], ()) if _may_repeat(entries[start]) else ()
        count, back = max(((self._common(x, entries, start), -x) for x in places), default=(0, 0))
        run, after = entries[start : start + count], entries[start + count : start + count + 1]
        titles = [i for i, entry in enumerate(run) if isinstance(entry, Title)]
        if titles and after and not isinstance(after[0], Title | End | Check) and _lines(after[0]):
            run = run[: titles[-1]]  # a part that goes on keeps its title
        targets = [x for _, each in self.log[-back : len(run) - back] for x in each]
        worth = targets and sum(map(_lines, run)) >= _WORTH_A_REFERENCE
        return Repeat(run, targets) if worth else None
