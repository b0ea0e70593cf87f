"""What a wind standard hands to the analysis and to the combinations: a frame's load cases."""

from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.expr import Expr
from memo.worksheet.signature import Subject


class Face(NamedTuple):
    """A wall or a slope of a building's cross-section. `argument` is the one that names its bars.

    It `is_left` if its outside looks to the left, as that of a slope that rises to the right does.
    It has no `bars` if the structure does not carry it. The analysis holds its model against the
    `reach` (a wall's height, or a slope's width in plan) and a slope's `pitch`, in SI units.
    """

    argument: str
    noun: str
    is_wall: bool
    is_left: bool
    bars: tuple[str, ...] = ()
    reach: float = 0.0
    pitch: float = 0.0


class FaceLoad(NamedTuple):
    """A uniform line load on a `stretch` of a face, in fractions of its reach from its lower end.

    It is normal to the face and positive inwards; or, `on_plan`, downwards, per length in plan.
    """

    face: int  # its index in `WindCases.faces`
    value: Expr
    stretch: tuple[float, float] = (0, 1)
    on_plan: bool = False


@dataclass(frozen=True)
class WindCases(Subject):
    """Load cases that exclude each other, by name, on any number of faces."""

    noun = "casos de vento"
    maker = "casos_vento"

    faces: tuple[Face, ...]
    loads: dict[str, tuple[FaceLoad, ...]]
    width: float = 0.0  # of the building that the frame takes, if it is known
