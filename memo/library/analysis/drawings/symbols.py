"""The signs of a structural drawing, each of a fixed size on the page."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from memo.library.analysis.model.items import Held
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import position
from memo.library.arrows import arrow, turned
from memo.record.figures import Label, Line, Plot, Point, Spot

BAR, THIN = 1.2, 0.35
_MOST_DIMENSIONS = 12


def plot(
    model: Model,
    caption: str,
    lines: Iterable[Line],
    labels: Iterable[Label] = (),
    series: str = "",
) -> Plot:
    """Return a drawing of a model. A beam's joins no series, so it keeps the page's width."""
    rows = np.ptp(model.frame.places[:, 1]) / np.median(model.frame.length)
    return Plot(
        caption, tuple(lines), tuple(labels), float(rows), series="" if model.is_beam else series
    )


def spot_at(model: Model, bar: int, place: float) -> Spot:
    start, end = model.nodes[model.bars[bar].start], model.nodes[model.bars[bar].end]
    return Spot(start.x + place * (end.x - start.x), start.y + place * (end.y - start.y))


def name_spot(model: Model, bar: int) -> Spot:
    """Return a bar's middle; or a spot off it, on a hinged diagonal that another may cross."""
    (x, y), hinged = model.frame.along[bar], all(model.bars[bar].hinged)
    return spot_at(model, bar, 0.3 if hinged and min(abs(x), abs(y)) > 0.3 else 0.5)


def node_spot(model: Model, node: int) -> Spot:
    return Spot(model.nodes[node].x, model.nodes[node].y)


def circle(at: Spot, radius: float, fill: float = 1.0) -> Line:
    angles = (k * math.pi / 8 for k in range(16))
    spots = tuple(at.moved(radius * math.cos(a), radius * math.sin(a)) for a in angles)
    return Line(spots, 0.6, fill)


def cross(at: Spot) -> list[Line]:
    return [Line((at.moved(-2.2, -2.2 * k), at.moved(2.2, 2.2 * k)), 0.8) for k in (1, -1)]


def turning_arrow(at: Spot, sense: float) -> list[Line]:
    angles = np.linspace(-0.6, math.pi + 0.6, 16)[:: 1 if sense > 0 else -1].tolist()
    spots = tuple(at.moved(11 * math.cos(a), 11 * math.sin(a)) for a in angles)
    last = angles[-1] + math.copysign(math.pi / 2 - 0.2, sense)
    return [Line(spots, 0.9), arrow(spots[-1], (math.cos(last), math.sin(last)), 6, 0.9)[1]]


def away(model: Model, node: int) -> Point:
    """Return the direction in which a node is clear of its bars."""
    taken = [model.leaving(node, i) for i in model.meeting[node]]
    if model.nodes[node].reacts[1]:
        taken.append(np.array((0, -1)))
    angles = (k * math.pi / 4 for k in (2, 3, 1, 4, 0, 5, 7, 6))  # in order of preference
    sides = [(0.0, 1.0), *((math.cos(a), math.sin(a)) for a in angles)]
    room = [0.0, *(round(min(1 - float(x @ side) for x in taken), 2) for side in sides[1:])]
    return sides[room.index(max(room))]


def _ground_side(model: Model, node: int, held: Held) -> Point:
    x, y = -np.sum([model.leaving(node, i) for i in model.meeting[node]], axis=0)
    if held[0] != held[1] and not (model.is_beam and held[2]):
        sideways = held[0]
    else:
        sideways = held[2] and bool(abs(x) > abs(y))
    return (1 if x > 0 else -1, 0) if sideways else (0, 1 if held[2] and y > 0.5 else -1)


def _ground(at: Spot, side: Point, depth: float) -> Iterator[Line]:
    yield Line(turned(at, side, (depth, 8), (depth, -8)), 0.8)
    for k in range(-2, 3):
        yield Line(turned(at, side, (depth, 3.4 * k + 1), (depth + 3, 3.4 * k - 2)), THIN)


def _restraint(at: Spot, side: Point, held: Held) -> Iterator[Line]:
    if not (held[0] or held[1]):  # the rotation alone: a block that no ground holds
        yield Line(turned(at, side, (-3, -3), (-3, 3), (3, 3), (3, -3)), 0.6, 0.0)
        return
    depth = 0.0 if held[2] else 9.0
    if not held[2]:
        yield Line(turned(at, side, (0, 0), (depth, 5.5), (depth, -5.5)), 0.6, 1.0)
    if not (held[0] and held[1]):
        yield Line(turned(at, side, (depth, 6), (depth, -6)), 1.2 if held[2] else 0.6)
        depth += 2.2
    yield from _ground(at, side, depth)


def _spiral(at: Spot, radius: float) -> Line:
    """Draw a rotational spring."""
    turns = ((k / 32, k * math.pi / 8) for k in range(33))
    return Line(
        tuple(at.moved(radius * t * math.cos(a), radius * t * math.sin(a)) for t, a in turns), 0.5
    )


def support(model: Model, index: int) -> Iterator[Line]:
    """Draw a node's restraints and its springs, along its support's own axes."""
    node, at = model.nodes[index], node_spot(model, index)
    cos, sin = node.axis

    def inclined(x: float, y: float) -> Point:
        return x * cos - y * sin, x * sin + y * cos

    if any(node.held):
        yield from _restraint(at, inclined(*_ground_side(model, index, node.held)), node.held)
    for alone, spring in zip(
        ((True, False, False), (False, True, False)), node.springs, strict=False
    ):
        if spring:
            side = inclined(*_ground_side(model, index, alone))
            coils = ((5 + 2 * k, 3 * (-1) ** k) for k in range(6))
            yield Line(turned(at, side, (0, 0), (4, 0), *coils, (16, 0), (19, 0)), 0.6)
            yield from _ground(at, side, 19)
    if node.springs[2]:
        yield _spiral(at, 7)


def skeleton(model: Model, width: float = BAR, dashed: bool = False) -> list[Line]:
    """Draw the bars, the supports, the hinges and the semi-rigid ends. A tie is dashed."""
    frame, lines = model.frame, [x for node in model.supports for x in support(model, node)]
    radius = 2.0 if len(model.bars) < 100 else 1.0
    for i, bar in enumerate(model.bars):
        ends = spot_at(model, i, 0), spot_at(model, i, 1)
        lines.append(Line(ends, min(width, 0.6) if bar.tie else width, dashed=dashed or bar.tie))
    for i, bar in enumerate(model.bars):
        for end, (node, sense) in enumerate(((bar.start, 1), (bar.end, -1))):
            if bar.hinged[end] and frame.turns[node] and not bar.tie:
                x, y = (2 * radius * sense * frame.along[i]).tolist()
                lines.append(circle(node_spot(model, node).moved(x, y), radius))
            if bar.joints[end]:
                spot = node_spot(model, node).moved(*(7 * sense * frame.along[i]).tolist())
                lines += replace(circle(spot, 4), width=0), _spiral(spot, 4)
    pins = np.flatnonzero(~frame.turns).tolist()
    return lines + [circle(node_spot(model, node), radius) for node in pins]


def dimensions(
    places: Sequence[float], level: float, offset: float, upright: bool = False
) -> tuple[list[Line], list[Label]]:
    """Draw a chain of dimensions through `places`, `offset` points below or left of `level`."""

    def at(place: float) -> Spot:
        return Spot(level, place, -offset) if upright else Spot(place, level, 0, -offset)

    marks = sorted({round(place, 3): place for place in places}.values())
    marks = marks if len(marks) <= _MOST_DIMENSIONS + 1 else [marks[0], marks[-1]]
    if len(marks) < 2:
        return [], []
    lines = [Line((at(marks[0]), at(marks[-1])), THIN)]
    for spot in map(at, marks):
        lines.append(Line((spot.moved(-2, -2), spot.moved(2, 2)), 0.6))
        lines.append(Line(turned(spot, (1, 0) if upright else (0, 1), (-3, 0), (5, 0)), THIN))
    side = (-1, 0) if upright else (0, -1)
    labels = [Label(at((a + b) / 2), "{}", side, (position(b - a),)) for a, b in pairwise(marks)]
    return lines, labels
