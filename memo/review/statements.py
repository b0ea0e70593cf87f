"""A Record's statements, each with all that it gave."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from memo.record.entries import Check, Origin, Output, Record
from memo.record.traces import Trace


@dataclass(frozen=True, eq=False)
class Statement:
    """`key`, and those of its `checks`, are unique, and no prose is part of them."""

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
    def words(self) -> str:
        """Its description."""
        own = self.output.own
        return own.name * own.described if isinstance(own, Check) else own.description

    @property
    def is_given(self) -> bool:
        """Whether it rests on nothing but what is typed in it."""
        return not self.origin.uses and not self.trace.tables

    @property
    def is_value(self) -> bool:
        """Whether it is only a number, a list or a text that was typed."""
        return (
            self.is_given
            and [x.field for x in self.trace.facts] == [""]
            and not self.trace.calls_library
        )

    def field(self, name: str) -> str:
        return self.key + "." * bool(name[:1].strip("[")) + name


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


def unverified(record: Record) -> list[str]:
    return [f"{gap.member}: {topic}" for gap in record.gaps for topic in gap.labels]
