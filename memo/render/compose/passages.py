"""A statement's output, cut into the calls that it made itself."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from memo.record.entries import Call, Check, Entry, Output, Table, Title


@dataclass(frozen=True, eq=False)
class Passage:
    """One call with all that it called in turn; or lines of the author's, which have no title."""

    output: Output
    entries: tuple[Entry, ...]

    @property
    def call(self) -> Call | None:
        first = self.entries[0]
        return first.call if isinstance(first, Title) and _opens(first) else None

    @cached_property
    def checks(self) -> list[Check]:
        return [entry for entry in self.entries if isinstance(entry, Check)]

    @property
    def is_own_line(self) -> bool:
        return self.entries[0] is self.output.own


def _opens(entry: Entry) -> bool:
    return isinstance(entry, Title) and entry.call is not None and not entry.call.nested


def passages(output: Output, own_line: bool) -> Iterator[Passage]:
    """Yield an output's calls, and then its `own_line`, unless that only sums them up."""
    starts = [i for i, entry in enumerate(output.working) if not i or _opens(entry)]
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        yield Passage(output, output.working[start:end])
    if own_line and not output.is_call:
        yield Passage(output, (output.own,))


def labelled(output: Output) -> Entry | None:
    """Return the entry that a statement's label names: its own line, or a call's first table."""
    if not output.is_call:
        return output.own
    return next((entry for entry in output.working if isinstance(entry, Table)), None)
