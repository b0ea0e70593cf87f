"""Forces that act together, combination by combination, as an analysis hands them to any check."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.dimensions import Dim
from memo.calc.expr import Leaf
from memo.worksheet.items import Combined, DesignSituation
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import Effect, Subject

# The argument by which a check takes the lower factors of an exceptional combination, and its
# values. A table of forces has a column of this name.
FACTORS = "tipo_combinação"
NORMAL, EXCEPTIONAL = "normal", "excepcional"


class Force(NamedTuple):
    """A column of forces. `positive` ends the sentence "it is positive…".

    An internal force has an `effect`; a reaction has none. `tension` is the sign that the column
    has when its bar is pulled, or 0 if it is no axial force or the model cannot tell.
    """

    name: str
    dim: Dim
    positive: str
    effect: Effect | None = None
    tension: int = 0


class ForceRow(NamedTuple):
    """The `values` of the columns at one `place`, under one loading.

    `name` is the loading's, as in "5+", and `case`, as a sentence has it; design loads that were
    typed have neither. Where the forces jump, each `side` has its row.
    """

    place: str
    name: str
    case: str
    side: str
    combined: Combined | None
    values: tuple[Leaf, ...]

    @property
    def situation(self) -> DesignSituation:
        return self.combined.situation if self.combined else DesignSituation()


@dataclass(frozen=True)
class SimultaneousForces(Subject):
    """The reactions of some supports, or the forces at a section, in every combination.

    `rows` works them out only when a check asks, since there may be thousands. `loads` says what
    they are under, as in "combinações normais"; only `factored` ones are for a resistance.
    `standard` is the namespace of the combinations, and `doubts` are what the analysis left out.
    Two tables are of one analysis if they have the same `source`.
    """

    noun = "esforços simultâneos"
    maker = "analise.no(…) ou de analise.ponto"
    stands_alone = True
    is_outcome = True

    title: str  # "reações de R"
    place_title: str  # of the column of places: "Nó"
    places: tuple[str, ...]
    forces: tuple[Force, ...]
    rows: Callable[[], Sequence[ForceRow]]
    loads: str
    factored: bool
    standard: str
    doubts: tuple[LimitState, ...]
    source: object
