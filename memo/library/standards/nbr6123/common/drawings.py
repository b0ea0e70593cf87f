"""Sketches of a building with its coefficients. They are not to scale, so that each one reads."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from memo.calc.expr import Expr
from memo.library.arrows import arrow
from memo.record.figures import Label, Line, Plot, Point, Spot

from .external import Shape

_LENGTH, _WIDTH, _APART = 10.0, 4.0, 7.5
_COLUMNS, _ARROW = 4, 11.0


def _line(*points: Point, width: float = 0.4, dashed: bool = False) -> Line:
    return Line(tuple(Spot(*point) for point in points), width, dashed=dashed)


def plans(shape: Shape, first: tuple[Expr, Expr], external: Mapping[str, Expr]) -> Plot:
    """Draw the external coefficients in plan. `first` has the two lengths of the first zone."""
    lines: list[Line] = []
    labels: list[Label] = []

    def label(zone: str, name: str, x: float, y: float, towards: Point = (0, 0)) -> None:
        labels.append(Label(Spot(x, y), f"{zone}: {{}}", towards, (external[f"C_e_{name}"],)))

    for y in (_APART, 0):
        corners = (0, y), (_LENGTH, y), (_LENGTH, y + _WIDTH), (0, y + _WIDTH), (0, y)
        lines.append(_line(*corners, width=1.2))
        lines.append(_line((0, y + _WIDTH / 2), (_LENGTH, y + _WIDTH / 2), width=0.7))
    cuts = 0, _LENGTH * max(first[0].si / shape.a.si, 0.22), _LENGTH / 2, _LENGTH
    lines += [_line((x, _APART), (x, _APART + _WIDTH), dashed=True) for x in cuts[1:3]]
    for i, (roof, ends) in enumerate(zip(("EG", "FH", "IJ"), pairwise(cuts), strict=True), 1):
        x = sum(ends) / 2
        label(f"A{i}", f"A{i}", x, _APART, (0, -1))
        label(f"B{i}", f"A{i}", x, _APART + _WIDTH, (0, 1))
        label(roof[0], roof, x, _APART + _WIDTH / 4)
        label(roof[1], roof, x, _APART + 3 * _WIDTH / 4)
    label("C", "C", 0, _APART + _WIDTH / 2, (-1, 0))
    label("D", "D", _LENGTH, _APART + _WIDTH / 2, (1, 0))
    cut = _WIDTH * max(first[1].si / shape.b.si, 0.25)
    for zone, x, side in (("C", 0, -1), ("D", _LENGTH, 1)):
        lines.append(Line((Spot(x, cut), Spot(x, cut, 6 * side)), 0.4))
        label(f"{zone}1", "C1", x, cut / 2, (side, 0))
        label(f"{zone}2", "C2", x, (cut + _WIDTH) / 2, (side, 0))
    label("A", "A", _LENGTH / 2, 0, (0, -1))
    label("B", "B", _LENGTH / 2, _WIDTH, (0, 1))
    label("E, F, I", "EF", _LENGTH / 2, _WIDTH / 4)
    label("G, H, J", "GH", _LENGTH / 2, 3 * _WIDTH / 4)
    along, across = Spot(0, _APART + _WIDTH / 2, -50), Spot(_LENGTH / 2, 0, 0, -15)
    lines += [*arrow(along, (1, 0), 24, 1.2), *arrow(across, (0, 1), 20, 1.2)]
    labels.append(Label(along.moved(-14, 3), "0°", face="bold"))
    labels.append(Label(across.moved(3, -12), "90°", (1, 0), face="bold"))
    caption = "Coeficientes de forma externos, em planta e sem escala"
    return Plot(caption, tuple(lines), tuple(labels), 1.7)


def sections(shape: Shape, cases: Mapping[str, Sequence[Expr]]) -> Plot:
    """Draw a cross-section for each case, whose coefficients go from the left wall to the right."""
    rise = min(max(math.tan(shape.pitch.si), 0.1 if shape.pitch.si else 0), 0.6)
    outline = (-1, 0), (-1, 1), (0, 1 + rise), (1, 1), (1, 0)
    lines: list[Line] = []
    labels: list[Label] = []
    for i, (name, values) in enumerate(cases.items()):
        row, column = divmod(i, _COLUMNS)
        points = [(x + 5.2 * column, y - (2.6 + rise) * row) for x, y in outline]
        lines.append(_line(*points, width=1.2))
        labels.append(Label(Spot(points[2][0], points[0][1] + 0.4), name, (0, 0), face="bold"))
        for ((x0, y0), (x1, y1)), value in zip(pairwise(points), values, strict=True):
            size = math.hypot(x1 - x0, y1 - y0)
            x, y = (y0 - y1) / size, (x1 - x0) / size
            near = Spot((x0 + x1) / 2, (y0 + y1) / 2, 1.5 * x, 1.5 * y)
            far = near.moved(_ARROW * x, _ARROW * y)
            if value.si:
                lines += arrow(*((near, (-x, -y)) if value.si > 0 else (far, (x, y))), _ARROW)
            wall = x0 == x1
            spot = far.moved(0, 2) if wall else far
            labels.append(Label(spot, "{}", (0.3 * x, 1), (value,)))
    caption = "Coeficientes resultantes de cada caso, externo menos interno, em corte e sem escala"
    return Plot(caption, tuple(lines), tuple(labels), math.ceil(len(cases) / _COLUMNS))
