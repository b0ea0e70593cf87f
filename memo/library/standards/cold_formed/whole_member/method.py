"""What NBR 14762 and Javaroni's method each supply to the limit states that they share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.library.members.cases import Case
from memo.worksheet.limit_states import LimitState

from ..cross_sections.bar import Bar
from ..cross_sections.proportions import Stiffeners
from ..members.beams import Beam

# Keys of a method's clauses, besides its limit states.
WHOLE = LimitState("cold.whole_member", "barra")
INTERACTION = LimitState("cold.interaction", "Força axial e momentos fletores")
Typed = Mapping[str, Any]  # the arguments, by name


class Moment(NamedTuple):
    """One moment of an interaction. `braced` gives its resistance without lateral buckling."""

    axis: str
    action: Expr
    resistance: Expr
    braced: Callable[[], Expr]


@dataclass
class Method(ABC):
    """A method's resistances, with the arguments that only it takes."""

    clauses: ClassVar[Mapping[LimitState, str]]
    typed: Typed

    @abstractmethod
    def compression(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def tension(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def bending(self, bar: Bar, beam: Beam, name: str) -> Leaf: ...

    @abstractmethod
    def braced(self, bar: Bar, beam: Beam) -> Expr: ...

    @abstractmethod
    def uplift(self, bar: Bar, beam: Beam, name: str) -> Leaf:
        """Return the resistance of a simple purlin whose tension flange is screwed to sheeting."""

    @abstractmethod
    def shear(self, bar: Bar, axis: str, web: Stiffeners, name: str) -> Leaf: ...

    @abstractmethod
    def gradient(self, bar: Bar, case: Case) -> Expr:
        """Return C_b of a stretch that is held at both ends."""

    @abstractmethod
    def interaction(
        self, bar: Bar, axial: tuple[Expr, Expr] | None, moments: Sequence[Moment]
    ) -> dict[str, Expr]:
        """Return the values by the head of their column, without `eta` if it is unstable."""

    @abstractmethod
    def second_order(self, bar: Bar, first_order: bool) -> None:
        """Say what the moments of a compressed member are taken to include."""
