"""A section drawn to scale, with its dimensions."""

import math

from memo.calc.expr import Expr, Leaf
from memo.calc.figures import Axis, Figure, Measure, Outline, Point
from memo.calc.formula import Equation, Num, Sym
from memo.calc.numbers import digits
from memo.library.sections.shapes import ISection

_ARC_STEPS = 8


def _label(value: Expr) -> Equation:
    assert isinstance(value, Leaf)
    return Equation((Sym(value.name), Num(digits(value.si * 1000).text)))


def sketch(section: ISection, strong: str, weak: str) -> Figure:
    """The section's dimensions must be named; `strong` and `weak` name its axes."""
    top, tip, web = section.depth.si / 2, section.width.si / 2, section.web.si / 2
    inner, radius, flat = top - section.flange.si, section.root_radius.si, section.flat_web.si / 2
    angles = (math.pi / 2 * step / _ARC_STEPS for step in range(_ARC_STEPS + 1))
    fillet = [
        (web + radius * (1 - math.cos(a)), inner - radius * (1 - math.sin(a))) for a in angles
    ]
    quarter: list[Point] = [*(fillet if radius else fillet[:1]), (tip, inner), (tip, top)]
    half = quarter + [(-x, y) for x, y in reversed(quarter)]
    shapes = (
        Outline(tuple(half + [(-x, -y) for x, y in half])),
        Axis((-tip, 0), (tip * 0.75, 0), strong),
        Axis((0, top), (0, -top), weak),
        Measure((-tip, top), (tip, top), "top", _label(section.width)),
        Measure((-tip, -top), (-tip, top), "left", _label(section.depth)),
        Measure((web, -flat), (web, flat), "right", _label(section.flat_web)),
        Measure((tip, inner), (tip, top), "right", _label(section.flange)),
        Measure((-web, -flat / 2), (web, -flat / 2), "across", _label(section.web)),
    )
    return Figure(f"Seção {section.label} (cotas em mm)", shapes)
