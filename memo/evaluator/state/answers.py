"""The memo's `justificar` and `conferido`, which wait for the end of the run to be matched."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.evaluator.coverage.selection import Pointer
from memo.evaluator.state.open_notices import NoticePlaces
from memo.record.entries import Origin


class Justification(NamedTuple):
    """A call of `justificar`. `spans` has the place of its text and, under PIECE, of its piece."""

    pointer: Pointer
    reason: str
    scope: str
    spans: Mapping[str, Span]


class Confirmation(NamedTuple):
    """A call of `conferido`. `span` is its key's."""

    key: str
    source: str
    span: Span


@dataclass
class Answers:
    said: Justification | Confirmation | None = None  # by the statement that is running
    justifications: list[tuple[Origin, Justification]] = field(default_factory=list)
    confirmations: list[tuple[Origin, Confirmation]] = field(default_factory=list)
    notices: NoticePlaces = field(default_factory=NoticePlaces)
    any_failure: bool = False  # whether some check does not pass

    def keep(self, origin: Origin) -> bool:
        """File what a statement said. Return whether it was an answer."""
        said, self.said = self.said, None
        if isinstance(said, Justification):
            self.justifications.append((origin, said))
        elif said:
            self.confirmations.append((origin, said))
        return said is not None
