"""Which of the changed inputs moved each result.

What a statement reads gives the suspects. Where there are several, the memo is worked again with
each one undone, and those without which the result is the same are cleared.
"""

import os
from collections.abc import Callable, Hashable, Iterable, Sequence
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Span
from memo.calc.numbers import equal
from memo.record.entries import Record
from memo.review.diff.changed_inputs import typed_lines
from memo.review.diff.changes import Input, MovedCheck, MovedValue
from memo.review.diff.moved_results import moved_checks, moved_values
from memo.review.diff.pairing import Pair, statement_pairs
from memo.review.statements import Statement, statements
from memo.sources import Sources

Moved = MovedValue | MovedCheck
Suspect = Input | str  # a table, by its label, stands for all its cells
# Works the new memo with some files replaced, by their path from its folder.
Rerun = Callable[[dict[str, bytes]], Record]
_Effects = dict[Suspect, dict[Hashable, float | None]]
_MOST_RERUNS = 10
_MOST_CELLS = 3  # named as causes; more are only their table


def _identity(moved: Moved) -> Hashable:
    return (moved.statement, moved.name) if isinstance(moved, MovedValue) else moved.check.id


def _is_renamed(pair: Pair[Statement]) -> bool:
    """Tell whether only the name of an input changed, which moves no number."""
    before, after = pair
    return bool(before and after and before.trace.form == after.trace.form)


def _former(moved: Moved) -> float | None:
    if moved.old is None:
        return None
    return moved.old.si if isinstance(moved, MovedValue) else moved.old.ratio


def _confirmed(moved: Moved, suspects: list[Suspect], effects: _Effects) -> list[Suspect]:
    key = _identity(moved)
    kept = [x for x in suspects if x not in effects or key in effects[x]]
    if len(kept) == 1 and kept[0] in effects:
        # If it does not explain the whole move, others do together, as the two sides of a `max`.
        undone, old = effects[kept[0]][key], _former(moved)
        if undone is not None and old is not None and not equal(undone, old):
            return suspects
    return kept or suspects


def _rewritten(new: Record, place: Span, old: Record, source: Span) -> dict[str, bytes]:
    """Return the file of `place`, by its path, with the old text of `source` put there."""
    lines = new.lines[place.file]
    before = "\n".join((*lines[: place.line - 1], lines[place.line - 1][: place.column - 1]))
    after = "\n".join((lines[place.end_line - 1][place.end_column - 1 :], *lines[place.end_line :]))
    path = Path(os.path.relpath(place.file, Path(new.file).parent)).as_posix()
    return {path: (before + "\n".join(typed_lines(old, source)) + after).encode()}


def _whole_lines(span: Span, record: Record) -> Span:
    return span._replace(column=1, end_column=len(record.lines[span.file][span.end_line - 1]) + 1)


class Causes:
    """Follows the changed inputs through the statements, and names them on each result."""

    def __init__(
        self,
        old: Record,
        new: Record,
        own: dict[Pair[Statement], Input | None],
        others: Sequence[Input],
    ) -> None:
        self.old, self.new = old, new
        self.own = own  # the input that each pair of statements is, if it is one
        self.cells: dict[str, list[Input]] = {}
        for each in (each for each in others if each.table):
            self.cells.setdefault(each.table, []).append(each)
        self.standards = [each for each in others if not each.table]
        self.pairs = {each: pair for pair, each in own.items() if each}
        self.members = {x: {row[0] for row in new.datasets[x].rows.values()} for x in self.cells}
        self.suspects: dict[Pair[Statement], dict[Suspect, None]] = {}
        self.passed_on: list[dict[str, dict[Suspect, None]]] = [{}, {}]  # by side, and by id
        for pair in sorted(own, key=lambda pair: pair[1] is not None):
            self._trace(pair)

    def _trace(self, pair: Pair[Statement]) -> None:
        found: dict[Suspect, None] = {}
        for each, passed_on in zip(pair, self.passed_on, strict=True):
            if each and (pair[1] is each or not self.own[pair]):
                for used in each.origin.uses:
                    found |= passed_on.get(used, {})
                found |= {label: None for label in each.trace.tables if label in self.cells}
                found |= dict.fromkeys(self.standards if each.trace.calls_library else ())
        if (own := self.own[pair]) and not _is_renamed(pair):
            found = {own: None} if None in pair else {**found, own: None}
        self.suspects[pair] = found
        before, after = pair
        # A number that stayed passes nothing on. A result may hold more than its fields show.
        plain = before and after and [x.field for x in after.trace.facts if x.si] == [""]
        if not (plain and before and after and not any(moved_values(before, after))):
            for each, passed_on in zip(pair, self.passed_on, strict=True):
                passed_on |= {each.origin.id: found} if each else {}

    def _undone(self, suspect: Suspect, former: Sources) -> dict[str, bytes] | None:
        old, new = self.old, self.new
        if isinstance(suspect, str):
            was, now = old.datasets[suspect], new.datasets[suspect]
            if now.path:
                return {now.path: former.read(was.path, limits.TABLE_BYTES)}
            return _rewritten(new, _whole_lines(now.span, new), old, _whole_lines(was.span, old))
        before, after = self.pairs.get(suspect, (None, None))
        if not before or not after or _is_renamed((before, after)):
            return None
        return _rewritten(new, after.trace.extent, old, before.trace.extent)

    def _effects(self, again: Record) -> dict[Hashable, float | None]:
        """Return the value in `again` of each result that differs from the new revision's."""
        pairs = statement_pairs(statements(again), statements(self.new))
        moves: list[Moved] = [x for pair in pairs for x in moved_checks(*pair)]
        moves += (x for pair in pairs for x in moved_values(*pair))
        return {_identity(moved): _former(moved) for moved in moves}

    def _names(self, suspects: Iterable[Suspect], moved: Moved) -> Iterable[str]:
        in_table = isinstance(moved, MovedCheck) and moved.check.in_table
        member = (moved.check.row or "") if isinstance(moved, MovedCheck) else ""
        for each in suspects:
            if isinstance(each, Input):
                yield each.name
                continue
            cells = self.cells[each]
            own = [x for x in cells if member in x.row] if in_table else []
            if own or (in_table and all(x.row for x in cells) and member in self.members[each]):
                cells = own
            yield from (x.name for x in cells) if len(cells) <= _MOST_CELLS else [f"tabela {each}"]

    def assign(
        self, moves: dict[Pair[Statement], list[Moved]], former: Sources, rerun: Rerun
    ) -> None:
        """Set the `causes` of each moved result. `former` has the old revision's files."""
        every: list[Suspect] = [*self.pairs, *self.cells, *self.standards]
        suspects = {pair: list(self.suspects[pair]) or every for pair in moves if moves[pair]}
        doubtful = dict.fromkeys(x for each in suspects.values() if each[1:] for x in each)
        effects: _Effects = {}
        for suspect in doubtful if len(doubtful) <= _MOST_RERUNS else ():
            if (files := self._undone(suspect, former)) and not (again := rerun(files)).errors:
                effects[suspect] = self._effects(again)
        for pair, found in suspects.items():
            for moved in moves[pair]:
                kept = _confirmed(moved, found, effects)
                names = [*self._names(kept, moved)] or self._names(found, moved)
                moved.causes = tuple(dict.fromkeys(names))
