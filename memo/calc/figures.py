"""Figures as geometry, in the model's own lengths. The renderer chooses the scale."""

from dataclasses import dataclass

from memo.calc.formula import Equation

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Outline:
    """A `hole` is cut out of the outlines before it."""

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
    """A dimension between two points, drawn on one side of the whole figure.

    `side` is "left", "right" or "top"; "across" draws it in place, labelled to the right.
    """

    start: Point
    end: Point
    side: str
    label: Equation


@dataclass(frozen=True, slots=True)
class Figure:
    caption: str
    shapes: tuple[Outline | Axis | Measure, ...]
