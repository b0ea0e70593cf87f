"""A plot at the scale that fits the page, with its labels clear of each other."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from memo.record.figures import Label, Plot, Point, Spot
from memo.render.typeset.boxes import Box, Drawing, Mark, Stroke, placed, written
from memo.render.typeset.font import glyphs

_SIZE, _TALL = 8.0, 8.6
_MARGIN, _LEAST_HEIGHT, _ROW, _MOST_HEIGHT = 32.0, 75.0, 70.0, 480.0
_GRAIN, _BUCKET = 1.5, 40.0  # points: of the map of ink, and of the map of labels
_REACHES = (2.5, 6.0, 11.0, 18.0, 27.0)
_TURNS = (0, 1, -1, 2, -2, 3, -3, 4)  # eighths of a circle, from the preferred side
_LEADER = 10.0  # from here on, a line ties the label to its spot
_SUBSCRIPTED = re.compile(r"([^\W\d_])_([^\W_]+)")


class Rectangle(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def cells(self, size: float) -> Iterator[tuple[int, int]]:
        across = range(math.floor(self.left / size), math.floor(self.right / size) + 1)
        return product(across, range(math.floor(self.bottom / size), int(self.top // size) + 1))

    def touches(self, other: "Rectangle") -> bool:
        across = self.left < other.right + 2 and other.left < self.right + 2
        return across and self.bottom < other.top + 0.5 and other.bottom < self.top + 0.5


def _scale(plot: Plot, width: float, most_height: float) -> float:
    spots = [spot for line in plot.lines for spot in line.spots]
    xs, ys, rights, _ = zip(*spots, strict=True)
    across, up = max(xs) - min(xs), max(ys) - min(ys)
    room = max(width - 2 * _MARGIN - (max(rights) - min(rights)) / 2, width / 2)
    height = min(_LEAST_HEIGHT + _ROW * plot.rows, most_height)
    return min(room / across if across else math.inf, height / up if up else math.inf)


class _Page:
    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.ink: set[tuple[int, int]] = set()
        self.taken: dict[tuple[int, int], list[Rectangle]] = defaultdict(list)
        self.corners: list[Point] = []

    def at(self, spot: Spot) -> Point:
        return spot.x * self.scale + spot.right, spot.y * self.scale + spot.up

    def stroke(self, stroke: Stroke) -> Mark:
        self.corners += stroke.points
        closing = stroke.points[:1] * (stroke.fill is not None)
        for (x0, y0), (x1, y1) in pairwise(stroke.points + closing) if stroke.width else ():
            steps = int(math.hypot(x1 - x0, y1 - y0) / _GRAIN) + 1
            self.ink.update(
                (int((x0 + (x1 - x0) * t) // _GRAIN), int((y0 + (y1 - y0) * t) // _GRAIN))
                for t in (step / steps for step in range(steps + 1))
            )
        return 0, 0, stroke

    def is_free(self, frame: Rectangle) -> bool:
        return not any(frame.touches(x) for cell in frame.cells(_BUCKET) for x in self.taken[cell])

    def place(
        self, label: Label, width: float, tall: float
    ) -> tuple[Rectangle, float, bool] | None:
        """The nearest free frame, how far it is, and whether a line crosses it."""
        (x, y), angle = self.at(label.spot), math.atan2(*label.towards[::-1])
        reaches: tuple[float, ...] = _REACHES
        if not any(label.towards):
            frame = Rectangle(x - width / 2, y - tall / 2, x + width / 2, y + tall / 2)
            if self.is_free(frame):
                return frame, 0, True
            reaches = tuple(reach for reach in _REACHES if reach > _LEADER)
        best: tuple[float, Rectangle, float, bool] | None = None
        for distance, reach, turn in sorted(
            (r + 2.5 * abs(t), r, t) for r, t in product(reaches, _TURNS)
        ):
            if best and best[0] <= distance:
                break
            dx, dy = math.cos(angle + turn * math.pi / 4), math.sin(angle + turn * math.pi / 4)
            # The frame's nearest corner or side is `reach` away.
            sx, sy = (max(-1.0, min(1.0, 2.5 * each)) for each in (dx, dy))
            left = x + reach * dx + (sx - 1) * width / 2
            bottom = y + reach * dy + (sy - 1) * tall / 2
            frame = Rectangle(left, bottom, left + width, bottom + tall)
            if not self.is_free(frame):
                continue
            crossed = sum(cell in self.ink for cell in frame.cells(_GRAIN))
            cost = distance + (12 + crossed / 3 if crossed else 0)
            if not best or cost < best[0]:
                best = cost, frame, reach, bool(crossed)
        return best[1:] if best else None

    def take(self, frame: Rectangle) -> None:
        wider = Rectangle(frame.left - 2, frame.bottom - 2, frame.right + 2, frame.top + 2)
        for cell in wider.cells(_BUCKET):
            self.taken[cell].append(frame)
        self.corners += [frame[:2], frame[2:]]


def _row(text: str, face: str) -> Box:
    """A name such as `W_90` has its subscript, as in the formulas."""
    if not (name := _SUBSCRIPTED.fullmatch(text)):
        return written(text, face, _SIZE)
    base = written(name[1], face, _SIZE)
    return placed((0, 0, base), (base.width, -1.5, written(name[2], face, 0.75 * _SIZE)))


def draw_plot(plot: Plot, width: float, most_height: float = _MOST_HEIGHT) -> tuple[Drawing, int]:
    """The drawing, and how many labels found no room."""
    page = _Page(_scale(plot, width, most_height))
    lines = [
        page.stroke(
            Stroke(tuple(map(page.at, line.spots)), line.width, line.fill, (3, 2) * line.dashed)
        )
        for line in plot.lines
    ]
    texts: list[tuple[str, tuple[Mark, ...]]] = []
    for label in plot.labels:
        known = "".join(c if c in glyphs("upright") or c == "\n" else "?" for c in label.text)
        rows = [_row(row, label.face) for row in known.split("\n")]
        if not (found := page.place(label, max(row.width for row in rows), _TALL * len(rows))):
            continue
        (left, bottom, right, top), reach, crossed = found
        page.take(found[0])
        if reach > _LEADER:
            x, y = page.at(label.spot)
            # To the foot of a label that is level with it, or it would read as a minus sign.
            end = min(max(x, left), right), top if y >= top else bottom
            lines.append(page.stroke(Stroke(((x, y), end), 0.25)))
        backing = Stroke(((left, bottom), (right, bottom), (right, top), (left, top)), 0, 1.0)
        marks: list[Mark] = [(0, 0, backing)] if crossed else []
        for i, row in enumerate(rows, start=1):
            marks += row.marks((left + right - row.width) / 2, top - i * _TALL + 1.8)
        texts.append((label.text.replace("\n", "; "), tuple(marks)))
    xs, ys = zip(*page.corners, strict=True)
    shift = 2 - min(xs)
    passages = tuple(
        (text, tuple((x + shift, y, mark) for x, y, mark in marks))
        for text, marks in (("", lines), *texts)
    )
    drawing = Drawing(max(xs) + shift + 2, max(ys) + 2, 2 - min(ys), passages)
    return drawing, len(plot.labels) - len(texts)
