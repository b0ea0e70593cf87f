"""What NBR 14762 and Javaroni's method each supply to the limit states that they share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude, total
from memo.library.members.cases import Case
from memo.library.members.checks import Row
from memo.worksheet.limit_states import LimitState

from ..cross_sections.bar import Bar
from ..cross_sections.proportions import Stiffeners
from ..members.beams import Beam
from ..members.columns import Lengths
from ..members.ties import Tie

# Keys of a method's clauses, besides its limit states.
WHOLE = LimitState("cold.whole_member", "barra")
INTERACTION = LimitState("cold.interaction", "Força axial e momentos fletores")
Demand = tuple[Expr, Expr]  # an action and its resistance


class Moment(NamedTuple):
    """One moment of an interaction. `braced` gives its resistance without lateral buckling."""

    axis: str
    action: Expr
    resistance: Expr
    braced: Callable[[], Expr]


def sum_of_ratios(axial: Demand | None, moments: Sequence[Moment]) -> Expr:
    pairs = [*filter(None, [axial]), *((each.action, each.resistance) for each in moments)]
    return total(*(magnitude(action) / resistance for action, resistance in pairs))


@dataclass
class Method(ABC):
    """A method's resistances, with the arguments that only it takes."""

    clauses: ClassVar[Mapping[LimitState, str]]
    typed: Mapping[str, Any]  # the call's arguments, by name

    @property
    def lengths(self) -> Lengths:
        return Lengths(self.typed["KL_x"], self.typed["KL_y"], self.typed["KL_z"])

    @property
    def tie(self) -> Tie:
        return Tie(self.typed["A_n"], self.typed["L"], self.typed["lambda_max_t"])

    @abstractmethod
    def compression(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def tension(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def bending(self, bar: Bar, beam: Beam, name: str) -> Leaf: ...

    @abstractmethod
    def braced(self, bar: Bar, beam: Beam) -> Expr: ...

    @abstractmethod
    def uplift(self, bar: Bar, beam: Beam, span: Expr, name: str) -> Leaf:
        """Return the resistance of a simple purlin whose tension flange is screwed to sheeting."""

    @abstractmethod
    def shear(self, bar: Bar, axis: str, web: Stiffeners, name: str) -> Leaf: ...

    @abstractmethod
    def gradient(self, bar: Bar, case: Case) -> Expr:
        """Return C_b of a stretch that is held at both ends."""

    @abstractmethod
    def interaction(self, bar: Bar, axial: Demand | None, moments: Sequence[Moment]) -> Row:
        """Return the values by the head of their column, without `eta` if it is unstable."""

    @abstractmethod
    def second_order(self, bar: Bar, first_order: bool) -> None:
        """Say what the moments of a compressed member are taken to include."""
