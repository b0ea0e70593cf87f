"""What a wind standard hands to the analysis and to the combinations: a frame's load cases."""

from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.expr import Expr
from memo.worksheet.signature import Subject


class Face(NamedTuple):
    """A side of a gabled cross-section. `argument` is the one that names its bars."""

    suffix: str
    argument: str
    noun: str
    is_wall: bool
    is_left: bool


FACES = (
    Face("pe", "parede_esq", "parede esquerda", True, True),
    Face("ae", "água_esq", "água esquerda", False, True),
    Face("ad", "água_dir", "água direita", False, False),
    Face("pd", "parede_dir", "parede direita", True, False),
)


@dataclass(frozen=True)
class WindCases(Subject):
    """Cases that exclude each other. Each has a line load on each of `FACES`, positive inwards.

    `bars` are those of each face; none, where the structure does not carry it. `span`, `eaves`
    and `pitch` are the building's, in SI units, for the analysis to hold against its model.
    """

    noun = "casos de vento"
    maker = "casos_vento"

    loads: dict[str, tuple[Expr, ...]]
    bars: tuple[tuple[str, ...], ...]
    span: float
    eaves: float
    pitch: float
