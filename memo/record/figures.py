"""Figures as geometry, in the model's own lengths. The renderer chooses the scale."""

from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from memo.calc.expr import Expr
from memo.record.formula import Equation

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Outline:
    """A closed contour. A `hole` is cut out of the outlines before it."""

    points: tuple[Point, ...]
    hole: bool = False


@dataclass(frozen=True, slots=True)
class Axis:
    """A centre line, named at its end."""

    start: Point
    end: Point
    name: str


@dataclass(frozen=True, slots=True)
class Measure:
    """A dimension between two points, drawn on one side of the whole figure."""

    start: Point
    end: Point
    side: str  # "left", "right" or "top"; "across" draws it in place, labelled to the right
    label: Equation


@dataclass(frozen=True, slots=True)
class Figure:
    caption: str
    shapes: tuple[Outline | Axis | Measure, ...]
    series: ClassVar[str] = "section"  # as a Plot's


class Spot(NamedTuple):
    """A place in the model, moved on the page by `right` and `up` points at any scale."""

    x: float
    y: float
    right: float = 0.0
    up: float = 0.0

    def moved(self, right: float, up: float) -> "Spot":
        return Spot(self.x, self.y, self.right + right, self.up + up)


@dataclass(frozen=True, slots=True)
class Line:
    """A polyline, closed and filled if it has a grey `fill`, and only filled with no `width`."""

    spots: tuple[Spot, ...]
    width: float = 0.5
    fill: float | None = None
    dashed: bool = False


@dataclass(frozen=True, slots=True)
class Label:
    """A text near a spot."""

    spot: Spot
    text: str  # {} stands for each value; in the Record, the values are already in it
    towards: Point = (0.0, 1.0)  # the side that it prefers; with none, it goes on the spot itself
    values: tuple[Expr, ...] = ()
    face: str = "upright"


@dataclass(frozen=True, slots=True)
class Plot:
    """A structure or a diagram, as wide as the text."""

    caption: str
    lines: tuple[Line, ...]
    labels: tuple[Label, ...]  # in order of importance
    rows: float  # about how many bars lie one above another, each of which needs room on the page
    bare: bool = False  # whether the labels' common unit is said once, in the caption
    remarks: tuple[str, ...] = ()  # what the caption says after that unit
    series: str = ""  # neighbours of one series are drawn small, side by side


@dataclass(frozen=True, slots=True, eq=False)
class Frame:
    """An analysed structure, to draw results on. Each bar has its ends and its name's label."""

    plot: Plot
    bars: dict[str, tuple[tuple[Spot, Spot], Label]]
