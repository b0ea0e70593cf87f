"""A figure's geometry as a drawing, with dimension lines as a draughtsman sets them."""

from memo.record.figures import Axis, Figure, Measure, Outline, Point
from memo.record.formula import Row, Sign, Sym, linear
from memo.render.typeset.boxes import Box, Drawing, Mark, Stroke, stroked
from memo.render.typeset.layout import Style, layout

_THIN, _OFFSET, _TICK, _CLEAR = 0.35, 13.0, 2.0, 3.0


class _Canvas:
    def __init__(self, scale: float, style: Style) -> None:
        self.scale, self.style = scale, style
        self.passages: list[tuple[str, tuple[Mark, ...]]] = []
        self.corners: list[Point] = []

    def at(self, point: Point) -> Point:
        return point[0] * self.scale, point[1] * self.scale

    def line(self, *points: Point, dashes: tuple[float, ...] = ()) -> None:
        self.passages.append(("", stroked(_THIN, *points, dashes=dashes).marks()))
        self.corners += points

    def label(self, text: str, box: Box, x: float, y: float) -> None:
        """`y` is the height of the label's middle."""
        base = y - 0.3 * self.style.size
        self.passages.append((text, box.marks(x, base)))
        self.corners += [(x, base - box.depth), (x + box.width, base + box.height)]

    def axis(self, axis: Axis) -> None:
        (x0, y0), (x1, y1) = self.at(axis.start), self.at(axis.end)
        box, dashes = layout(Sym(axis.name), self.style), (6.0, 1.5, 1.0, 1.5)
        if y0 == y1:
            self.line((x0 - 5, y0), (x1, y1), dashes=dashes)
            self.label(axis.name, box, x1 + 2, y1)
        else:
            self.line((x0, y0 + 5), (x1, y1 - 7), dashes=dashes)
            self.label(axis.name, box, x1 - box.width / 2, y1 - 12)

    def measure(self, measure: Measure, edge: float) -> float:
        """`edge` is where the dimension line runs. Returns the right end of the label."""
        (x0, y0), (x1, y1) = self.at(measure.start), self.at(measure.end)
        name, value = measure.label.parts
        box = layout(Row((name, Sign("="), value)), self.style)
        if measure.side == "across":
            ends = [(x0, y0), (x1, y1)]
            # The label stays clear of the vertical axis.
            reach = max(x1 + 7, self.at((0, 0))[0] + _CLEAR)
            self.line((x0 - 7, y0), (reach, y1))
            x, y = reach + _CLEAR / 2, y1
        elif measure.side == "top":
            ends = [(x0, edge), (x1, edge)]
            for end, _ in ends:
                self.line((end, y0 + _CLEAR / 2), (end, edge + _CLEAR))
            x, y = (x0 + x1 - box.width) / 2, edge + 7
        else:
            ends, away = [(edge, y0), (edge, y1)], 1 if measure.side == "right" else -1
            for _, end in ends:
                self.line((x0 + away * _CLEAR / 2, end), (edge + away * _CLEAR, end))
            x, y = edge + 5 if away > 0 else edge - 4 - box.width, (y0 + y1) / 2
        self.line(*ends)
        for ex, ey in ends:
            self.line((ex - _TICK, ey - _TICK), (ex + _TICK, ey + _TICK))
        self.label(linear(measure.label), box, x, y)
        return x + box.width


def draw_figure(figure: Figure, width: float, height: float, size: float = 8.0) -> Drawing:
    """`width` and `height` are the most points that the outline takes; `size` is the labels'."""
    outlines = [shape for shape in figure.shapes if isinstance(shape, Outline)]
    xs, ys = zip(*(point for outline in outlines for point in outline.points), strict=True)
    canvas = _Canvas(min(width / (max(xs) - min(xs)), height / (max(ys) - min(ys))), Style(size))
    for outline in outlines:
        points = tuple(map(canvas.at, outline.points))
        canvas.passages.append(
            ("", ((0, 0, Stroke(points, 0.6, fill=1.0 if outline.hole else 0.8)),))
        )
        canvas.corners += points
    (left, _), (right, top) = canvas.at((min(xs), 0)), canvas.at((max(xs), max(ys)))
    edges = {"left": left - _OFFSET, "right": right + _OFFSET, "top": top + _OFFSET, "across": 0.0}
    measures = [shape for shape in figure.shapes if isinstance(shape, Measure)]
    for measure in sorted(measures, key=lambda each: each.side != "across"):
        end = canvas.measure(measure, edges[measure.side])
        if measure.side == "across":
            edges["right"] = max(edges["right"], end + _CLEAR)
    for shape in figure.shapes:
        if isinstance(shape, Axis):
            canvas.axis(shape)
    xs, ys = zip(*canvas.corners, strict=True)
    shift = 1 - min(xs)
    passages = tuple(
        (text, tuple((x + shift, y, mark) for x, y, mark in marks))
        for text, marks in canvas.passages
    )
    return Drawing(max(xs) + shift + 1, max(ys) + 1, 1 - min(ys), passages)
