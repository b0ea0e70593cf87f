"""A Record's statements, each with all that it gave."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from memo.record.entries import Check, Origin, Output, Record, Text
from memo.record.traces import Fact, Trace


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


def _answers(record: Record) -> Iterator[tuple[Output, Trace]]:
    """Yield each item that `justificar` or `conferido` answered, as if it were a typed text.

    A limit state keeps the key that it had while open. A notice goes by the author's words, since
    its own may change with a release.
    """
    said = []
    for each in record.justified:
        item = f'aviso "{each.typed}"' if each.is_notice else each.item
        key = f"{each.member}: {item}" if each.member else item
        said.append((each.origin, key, f"justificado: {each.reason}"))
    said += (
        (each.origin, f'regra "{each.key}"', f"conferido: {each.source}")
        for each in record.second_hand
        if each.origin
    )
    for count, (origin, key, text) in enumerate(said):
        own, facts = replace(origin, id=f"{origin.id}!{count}", uses=()), (Fact("", text=text),)
        trace = Trace("", key, key, f"{key} = {text}", facts, (), False, False, origin.span)
        yield Output(own, (), Text("", "", text), False), trace


def statements(record: Record) -> list[Statement]:
    checks = defaultdict(list)
    for check in record.checks:
        checks[check.origin.id].append(check)
    printed = ((x, record.traces[x.origin.id]) for directive in record.outputs for x in directive)
    every = sorted((*printed, *_answers(record)), key=lambda pair: pair[0].origin.order)
    found = []
    for key, (output, trace) in zip(_unique(x.label for _, x in every), every, strict=True):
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
