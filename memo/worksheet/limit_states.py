"""Limit states as data, and what one call of the library verified or left to verify."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from memo.calc.expr import Expr
from memo.record.figures import Frame
from memo.worksheet.names import ClauseRef
from memo.worksheet.signature import Inertia


@dataclass(frozen=True, slots=True)
class LimitState:
    """What a member must be verified for. A check covers only a state equal to its own."""

    id: str  # begins with its standard's name, unless any standard's check may cover it
    label: str = field(compare=False)  # what the engineer reads
    axis: str = ""
    variant: str = ""  # tells apart two cases with one label
    situation: str = ""  # empty at room temperature
    clause: ClauseRef = field(default="", compare=False)  # `Sheet.labelled` puts it in the label

    def about(self, axis: str, label: str) -> "LimitState":
        """Return this state about an axis. In the new `label`, `{}` stands for the old one."""
        label = label.format(self.label)
        return LimitState(self.id, label, axis, self.variant, self.situation, self.clause)


class Movement(Enum):
    """The kinds of displacement that a standard limits."""

    SAG, SWAY, SIDEWAYS = auto(), auto(), auto()


class Extremes(NamedTuple):
    """The fields with a force's maximum and minimum: who uses the milder must use the other."""

    force: str
    fields: tuple[str, str]
    is_axial: bool = False


class Parts(NamedTuple):
    """The names of `every` part of a `whole`, such as a frame, and of the `checked` ones."""

    whole: object
    label: str
    nouns: tuple[str, str]  # for one part, and for several
    every: tuple[str, ...]
    checked: frozenset[str]
    frame: Frame | None = None  # if the parts are its bars
    kind: str = ""  # its label without its variable


@dataclass(frozen=True, slots=True, eq=False)
class Bent:
    """The `bars` of a model that a displacement is of, each with its inertia."""

    model: object
    bars: Mapping[str, Expr | None]
    sways: bool = False
    of_level: bool = False  # whether it is one node's sway, and the bars are the columns below it


@dataclass(slots=True)
class CallCoverage:
    """What one call verified and what it calls for. The summary lists the difference."""

    verified: list[LimitState] = field(default_factory=list)
    needed: list[LimitState] = field(default_factory=list)
    shared: list[LimitState] = field(default_factory=list)  # verified for all members of the scope
    # Needed if the member is also verified for another: (the other, the one needed).
    interactions: list[tuple[LimitState, LimitState]] = field(default_factory=list)
    # Verified outside the member's checks, each with the inertia that it must use.
    deflections: dict[LimitState, Inertia] = field(default_factory=dict)
    effective: Inertia | None = None  # the inertia that this call reduces for a deflection
    movement: Movement | None = None  # the displacement that this check is of
    may_sway: bool = False  # a column's displacement is its sway, where a beam's is its sag
    # Fields that are the two ends of a range across zero: who uses one must use the other.
    opposites: list[tuple[str, str]] = field(default_factory=list)
    # What a rule of loads also asks for. The summary lists each until a check takes its field.
    asked: dict[str, str | None] = field(default_factory=dict)
    extremes: list[Extremes] = field(default_factory=list)
    either_sense: bool = False  # whether a force in the other sense would be checked alike
    in_service: bool = False  # whether the forces that it checks are service values
    whole_member: bool = False  # whether the call ran every limit state of its member
    # Whether it has a rule of its own for the flange that a negative moment compresses.
    other_flange: bool = False
    analysed: tuple[Expr, ...] = ()  # the inertias of the bars of a model
    bent: dict[str, Bent] = field(default_factory=dict)  # the fields that are displacements
    parts: Parts | None = None
    other_parts: list[Parts] = field(default_factory=list)  # the same member, in other models
    # The strong inertias of the sections that it checked, where a member has several.
    other_sections: list[Expr] = field(default_factory=list)
    # What the author called it, by which `justificar` can point at its member.
    variable: str = ""
    description: str = ""
