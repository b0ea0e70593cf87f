"""A Record's statements, each with all that it gave."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from memo.record.entries import Check, Origin, Output, Record
from memo.record.traces import Trace


@dataclass(frozen=True, eq=False)
class Statement:
    """A statement and its results. Its `key` and its checks' keys are unique, and hold no prose."""

    key: str
    output: Output
    trace: Trace
    checks: dict[str, Check]

    @property
    def origin(self) -> Origin:
        return self.output.origin

    @property
    def verifies(self) -> bool:
        return isinstance(self.output.own, Check)

    @property
    def description(self) -> str:
        own = self.output.own
        if isinstance(own, Check):
            return own.name if own.described else ""
        return own.description

    @property
    def is_given(self) -> bool:
        """Tell whether the statement rests only on what is typed in it."""
        return not self.origin.uses and not self.trace.tables

    @property
    def is_value(self) -> bool:
        """Tell whether the statement is only a typed number, list or text."""
        fields = [fact.field for fact in self.trace.facts]
        return self.is_given and fields == [""] and not self.trace.calls_library

    @property
    def defines_routine(self) -> bool:
        return self.trace.name.endswith("()")

    def field(self, name: str) -> str:
        return self.key + name if name[:1] in ("", "[") else f"{self.key}.{name}"


def _unique(names: Iterable[str]) -> Iterator[str]:
    counts = Counter[str]()
    for name in names:
        counts[name] += 1
        yield name if counts[name] == 1 else f"{name}#{counts[name]}"


def statements(record: Record) -> list[Statement]:
    checks = defaultdict(list)
    for check in record.checks:
        checks[check.origin.id].append(check)
    outputs = [output for directive in record.outputs for output in directive]
    traces = [record.traces[output.origin.id] for output in outputs]
    found = []
    for key, output, trace in zip(_unique(x.label for x in traces), outputs, traces, strict=True):
        own = checks[output.origin.id]
        keyed = dict(zip(_unique(x.key for x in own), own, strict=True))
        found.append(Statement(key, output, trace, keyed))
    return found


class OpenItem(NamedTuple):
    """A limit state that a member was not verified for. `key` names both."""

    key: str
    scope: str
    label: str


def unverified(record: Record) -> list[OpenItem]:
    return [
        OpenItem(f"{gap.member}: {label}", gap.scope, label)
        for gap in record.gaps
        for label in gap.labels
    ]
