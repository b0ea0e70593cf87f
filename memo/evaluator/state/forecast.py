"""Learning early that a statement's routines will pass a limit.

Routines that call each other twice reach a million steps from a few lines, and would take minutes
to get there. So a statement that runs long is rehearsed once, printing nothing: a call whose
arguments were seen before is only charged what it cost then. The rehearsal counts as the run
would, and so refuses nothing that the run accepts.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.expr import Expr, Vector
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.values import Routine, Value
from memo.worksheet.sheet import Verdict

# The operations that a statement does before it is rehearsed, and the most that a rehearsal does.
PATIENCE, EFFORT = 20_000, 100_000


class Unforeseeable(Exception):
    """Ends a rehearsal that takes long, or that comes to anything but arithmetic."""


class Known(NamedTuple):
    """`verdicts` are those that decide the `ok` and the `taxa` of its caller."""

    value: Value
    verdicts: list[Verdict]
    steps: int
    operations: int


@dataclass
class Forecast:
    """`rehearse` is called once the count of operations passes `due`."""

    rehearse: Callable[[], None] | None = None
    due: int = 0
    running: bool = False
    inside: Routine | None = None  # the last routine that was called and has not returned
    guessed: bool = False  # whether a call's value was taken from one that only costs the same
    known: dict[Hashable, Known] = field(default_factory=dict)


def _identity(value: Value) -> Hashable:
    if isinstance(value, Expr):
        return value.si, value.dim, value.loss, value.free
    if isinstance(value, Vector):
        return tuple(map(_identity, value.items))
    return value if isinstance(value, str | bool) else _Same(value)


@dataclass(eq=False)
class _Same:
    value: Value

    def __hash__(self) -> int:
        return id(self.value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.value is self.value


def cost_key(routine: Routine, arguments: Sequence[Argument], steering: set[int]) -> Hashable:
    """All that a call's cost depends on, if only the `steering` arguments decide its branches."""
    idle = {i for i, x in enumerate(arguments) if isinstance(x.value, Expr)} - steering
    return routine, *(None if i in idle else _identity(x.value) for i, x in enumerate(arguments))


def key_of(routine: Routine, arguments: Sequence[Argument]) -> Hashable:
    """All that a call's value and its cost depend on."""
    return routine, *((x.keyword and x.keyword.text, _identity(x.value)) for x in arguments)
