"""The forms in which a standard gives a limit state to the driver of `barra`.

Each holds the standard's formulas as a function of a bar and a load case. The driver chooses the
case, and whether the bar is the one that prints or a trial.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Generic, TypeVar

from memo.calc.expr import Expr, Leaf
from memo.library.members.bar import SteelBar
from memo.library.members.cases import EITHER, Case, Senses
from memo.worksheet.limit_states import LimitState
from memo.worksheet.names import ClauseRef

B = TypeVar("B", bound=SteelBar)
Row = dict[str, Expr]  # the values of one case, by the head of their column


@dataclass
class _Chapter:
    """`tag` ends the names of the fields that the check makes."""

    title: str
    clause: ClauseRef
    _: KW_ONLY
    tag: str = ""


@dataclass
class Resistance(_Chapter, Generic[B]):
    """One force against one resistance, in the case where that force is greatest.

    `work` prints and returns the resistance, or None if the member cannot fail in this way.
    """

    state: LimitState
    effect: str
    work: Callable[[B, Case], Leaf | None]
    _: KW_ONLY
    senses: Senses = EITHER
    negative_title: str = ""  # for when the governing force is negative
    if_zero: Sequence[LimitState] = ()  # what a force that is stated as zero verifies
    verdict: Callable[[Expr, Case], None] | None = None  # where another function already gives it


@dataclass
class StretchResistance(_Chapter, Generic[B]):
    """The strong moment of an analysis against a resistance that each stretch has of its own.

    `row` returns a stretch's values for the table, with the resistance under the last head.
    """

    state: LimitState
    stretches: Sequence[Case]
    work: Callable[[B, Case], Leaf]
    row: Callable[[B, Case], Row]
    heads: Sequence[str]


@dataclass
class Interaction(_Chapter, Generic[B]):
    """Forces that act together, in an expression that must not pass 1. Every case is tried.

    `work` returns a case's values, with the expression under the last head; a row that lacks it
    is of an unstable member. The forces in `shown` are printed before it runs.
    """

    cases: Sequence[Case]
    work: Callable[[B, Case], Row]
    heads: Sequence[str]
    _: KW_ONLY
    shown: Sequence[str] = ()
    states: Sequence[LimitState] = ()  # verified too if the forces never occur together
    opening: Callable[[], bool] = lambda: True  # prints the hypotheses; False ends the check
    # Where several expressions have a verdict each: the end of each one's name, by its head.
    parts: Mapping[str, str] = field(default_factory=dict)
    if_unstable: str = ""  # why the expression has no value


@dataclass
class Candidate(_Chapter, Generic[B]):
    """One of several further checks, of which only the worst is printed. Its limit is 1."""

    case: Case
    work: Callable[[B], Expr]


Check = Resistance[B] | StretchResistance[B] | Interaction[B]
