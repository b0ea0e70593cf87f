"""Drawings of the model: its geometry, and the loads of each case."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from weakref import WeakKeyDictionary

import numpy as np

from memo.calc.expr import Expr, Leaf, named
from memo.calc.name_ranges import FEW, runs
from memo.library.analysis.drawings import symbols
from memo.library.analysis.drawings.symbols import node_spot, spot_at
from memo.library.analysis.model.items import Load, is_upright
from memo.library.analysis.model.loads.rows import OWN_WEIGHT
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.variation import Haunches
from memo.library.arrows import arrow
from memo.record.figures import Frame, Label, Line, Plot, Point, Spot

MOST_LABELS, _MOST_NAMED = 150, 30
_MOST_SIDE_BY_SIDE = 10  # forces in a drawing that shares the page's width with another
_BAND, _LEVEL, _FORCE = 14.0, 27.0, 24.0  # points
_FRAMES: WeakKeyDictionary[Model, Frame] = WeakKeyDictionary()


def _names(model: Model) -> list[Label]:
    labels = [
        Label(node_spot(model, i), node.name, symbols.away(model, i), face="bold")
        for i, node in enumerate(model.nodes[:MOST_LABELS])
    ]
    crowded = len(model.bars) > _MOST_NAMED
    bars = (i for i in range(len(model.bars)) if not (crowded and _is_inside_a_run(model, i)))
    return labels + [_bar_name(model, i) for i in bars]


def _is_inside_a_run(model: Model, index: int) -> bool:
    """Tell whether a bar's name follows from its two neighbours', as in a chord or a web."""
    three = model.bars[max(index - 1, 0) : index + 2]
    names = [bar.name for bar in three]
    if len(names) < 3 or runs(names) != [names]:
        return False
    if all(bar.pinned for bar in three):
        before, own, after = (spot_at(model, index + k, 0.5).x for k in (-1, 0, 1))
        return before < own < after
    return model.in_line(index - 1, index) and model.in_line(index, index + 1)


def _bar_name(model: Model, index: int) -> Label:
    bar, (x, y) = model.bars[index], model.frame.across[index].tolist()
    side = (0, 0) if bar.pinned else (x, y)
    return Label(symbols.name_spot(model, index), bar.name, side, face="italic")


def bare(model: Model) -> Frame:
    """Return the structure as a drawing for its members' ratios, the same one for each model."""
    if model not in _FRAMES:
        bars = {
            bar.name: ((spot_at(model, i, 0), spot_at(model, i, 1)), _bar_name(model, i))
            for i, bar in enumerate(model.bars)
        }
        _FRAMES[model] = Frame(symbols.plot(model, "", symbols.skeleton(model, symbols.THIN)), bars)
    return _FRAMES[model]


def _depths(model: Model) -> Iterator[Line]:
    """Draw each taper, and each haunch under its bar, to scale."""
    for i, bar in enumerate(model.bars):
        if not (variation := bar.variation):
            continue
        (x, y), places = model.frame.across[i].tolist(), variation.edges
        if isinstance(variation, Haunches):
            inside = -1 if np.dot(_outside(model, i), (x, y)) > 0 else 1
            sides = [0.0] * len(places), [inside * variation.added(at) for at in places]
        else:
            half = [variation.plates(at).depth / 2 for at in places]
            sides = half, [-each for each in half]
        spots = [spot_at(model, i, at) for at in places]
        one, other = (
            [Spot(s.x + x * d, s.y + y * d) for s, d in zip(spots, side, strict=True)]
            for side in sides
        )
        yield Line((*one, *other[::-1]), symbols.THIN, 0.8)


def _outside(model: Model, bar: int) -> Point:
    """Return the side above a bar or, if it is upright, away from the structure's middle."""
    (x, y), places = model.frame.across[bar].tolist(), model.frame.places
    right = spot_at(model, bar, 0.5).x > (places[:, 0].min() + places[:, 0].max()) / 2
    return (-x, -y) if is_upright(y, x) and right else (x, y)


def _levels(model: Model) -> list[float]:
    """Return the nodes' heights; where a slope crowds them, the extremes and those at the left."""
    every, left = sorted({round(node.y, 6) for node in model.nodes}), min(x.x for x in model.nodes)
    if sum(b - a < model.size / 40 for a, b in pairwise(every)) < 3:
        return every
    return [every[0], *(node.y for node in model.nodes if node.x == left), every[-1]]


def geometry(model: Model) -> Plot:
    left, bottom = model.frame.places.min(axis=0).tolist()
    lines, labels = symbols.dimensions([node.x for node in model.nodes], bottom, 26)
    upright = symbols.dimensions(_levels(model), left, 30, upright=True)
    lines, labels = lines + upright[0], labels + upright[1]
    labels += (names := _names(model) if len(model.bars) <= MOST_LABELS else [])
    caption = "Modelo: os nomes das barras vão em itálico"
    if 0 < len(names) < len(model.nodes) + len(model.bars):
        caption += "; de uma série numerada, só os das pontas"
    if any(any(bar.joints) for bar in model.bars) or any(x.springs[2] for x in model.nodes):
        caption += "; uma espiral é uma mola de rotação"
    if any(node.held == (False, False, True) for node in model.nodes):
        caption += "; um quadrado impede só a rotação"
    return symbols.plot(model, caption, (*_depths(model), *symbols.skeleton(model), *lines), labels)


def _size(value: Expr) -> Expr:
    """Return a load's magnitude, in the unit that was typed. Its arrow gives the sign."""
    if value.si >= 0:
        return value
    return named("", -value, value.unit if isinstance(value, Leaf) else None)


def _unit(vector: Point) -> Point:
    size = math.hypot(*vector)
    return vector[0] / size, vector[1] / size


class _LoadDrawing:
    def __init__(self, model: Model, loads: Sequence[Load]) -> None:
        self.model = model
        self.lines: list[Line] = []
        self.labels: list[Label] = []
        self.bands: dict[int, list[tuple[float, float, int]]] = {}  # by bar: reach and level
        self.written: set[object] = set()
        self.arrows: Counter[object] = Counter()
        spread = [load for load in loads if not load.is_point]
        self.greatest = max((math.hypot(*f) for load in spread for f in load.forces), default=0)
        for load in spread:
            self.spread(load)
        points = (load for load in loads if load.is_point)
        for _, alike in groupby(points, lambda x: np.round((*x.forces[0], x.turn), 3).tolist()):
            self.points(list(alike))

    def points(self, alike: Sequence[Load]) -> None:
        """Draw equal loads. Many have one label, which counts them."""
        for load in alike:
            self.point(load)
        if (count := len(alike)) >= FEW:
            kept = self.labels[-count:][count // 3]
            self.labels[-count:] = [replace(kept, text=f"{count} × {{}}")]

    def level(self, bar: int, a: float, b: float, touching: bool = False) -> int:
        bands = self.bands.get(bar, ())
        under = (k for c, d, k in bands if (c <= b and a <= d if touching else c < b and a < d))
        return max(under, default=-1) + 1

    def spread(self, load: Load) -> None:
        model, (a, b), out = self.model, load.reach, _outside(self.model, load.bar)
        level = self.level(load.bar, a, b)
        self.bands.setdefault(load.bar, []).append((a, b, level))
        axis = _unit(max(load.forces, key=lambda force: math.hypot(*force)))
        slant = axis[0] * out[0] + axis[1] * out[1]
        shares = ((x * axis[0] + y * axis[1]) / self.greatest for x, y in load.forces)
        sizes = [_BAND * (0.45 * float(np.sign(each)) + 0.55 * each) for each in shares]
        count = max(2, round(28 * (b - a) * model.frame.length[load.bar] / model.size))
        alongside = abs(slant) < 0.2
        gap, outer = 2.5 + _LEVEL * level + (4 if alongside else 0), []
        ray = (-axis[0], -axis[1]) if slant < 0 else axis
        for t in np.linspace(0, 1, count + 1).tolist():
            size = sizes[0] + t * (sizes[1] - sizes[0])
            foot = spot_at(model, load.bar, a + t * (b - a)).moved(gap * out[0], gap * out[1])
            outer.append(foot.moved(abs(size) * ray[0], abs(size) * ray[1]))
            if abs(size) > 3:
                towards = axis if size > 0 else (-axis[0], -axis[1])
                self.lines += arrow(outer[-1] if towards == ray else foot, towards, abs(size))
        if not alongside:
            self.lines.append(Line(tuple(outer), 0.5))
        text = "{} (proj.)" if load.projected else "{}"
        middle = Spot(*np.mean(outer, axis=0).tolist())
        spots = (outer[0], outer[-1]) if load.shown[1:] else (middle,)
        for spot, value in zip(spots, load.shown, strict=True):
            if value.si and (key := (*np.round(spot, 3), round(value.si, 3))) not in self.written:
                self.written.add(key)
                self.labels.append(Label(spot, text, out, (_size(value),)))

    def imposed(self, loads: Sequence[Load]) -> None:
        """Write each bar's change of temperature on it, and draw each support's movement."""
        model, warmed = self.model, dict[int, Expr]()
        for load in loads:
            if load.node is None:
                warmed[load.bar] = (
                    warmed[load.bar] + load.shown[0] if load.bar in warmed else load.shown[0]
                )
                continue
            (x, y), spot = _unit(load.settlement), node_spot(model, load.node)
            spot = spot.moved(16, 0) if abs(y) > abs(x) else spot.moved(0, -20)
            tip = spot.moved(_FORCE * x, _FORCE * y)
            shaft, head = arrow(tip, (x, y), _FORCE, 0.8)
            self.lines += replace(shaft, dashed=True), head
            self.labels.append(Label(tip, "Δ = {}", (x, y), (_size(load.shown[0]),)))
        for bar, value in warmed.items():
            spot, side = symbols.name_spot(model, bar), _outside(model, bar)
            self.labels.append(Label(spot, "ΔT = {}", (-side[0], -side[1]), (named("", value),)))

    def point(self, load: Load) -> None:
        model, value = self.model, (_size(load.shown[0]),)
        if load.node is None:
            spot, places = spot_at(model, load.bar, load.reach[0]), [(load.bar, load.reach[0])]
        else:
            spot = node_spot(model, load.node)
            places = [(i, float(model.bars[i].end == load.node)) for i in model.meeting[load.node]]
        if load.turn:
            self.lines += symbols.turning_arrow(spot, load.turn)
            self.labels.append(Label(spot.moved(8, 8), "{}", (1, 1), value))
            return
        x, y = _unit(load.forces[0])
        node = None if model.is_beam else load.node
        out = _outside(model, load.bar) if node is None else symbols.away(model, node)
        # It pushes from outside, or else pulls.
        side = 1 if x * out[0] + y * out[1] > 0.3 else -1
        ray, key = (side * x, side * y), (spot, round(side * x, 1), round(side * y, 1))
        facing = (each for each in places if np.dot(ray, _outside(model, each[0])) > 0.5)
        levels = max((self.level(bar, at, at, True) for bar, at in facing), default=0)
        levels = 0 if self.arrows[key] else levels  # only the first arrow crosses the bands
        near = 2.5 + (_FORCE + 13) * self.arrows[key]
        far = near + _FORCE + _LEVEL * levels
        self.arrows[key] += 1 + levels
        tip = far if side > 0 else near
        self.lines += arrow(spot.moved(tip * ray[0], tip * ray[1]), (x, y), far - near, 1.0)
        self.labels.append(Label(spot.moved(far * ray[0], far * ray[1]), "{}", ray, value))


def loaded(model: Model, case: str) -> Plot | None:
    """Draw a case's loads, unless it has only self-weight. A beam has no other drawing."""
    loads = [load for load in model.loads if load.case == case]
    acting = (load for load in loads if load.turn or any(map(any, load.forces)))
    drawn = [load for load in acting if any(x.si for x in load.shown)]
    imposed = [load for load in loads if load.is_imposed]
    if not (drawn or imposed) and (not model.is_beam or model.cases[1:]):
        return None
    picture = _LoadDrawing(model, drawn)
    picture.imposed(imposed)
    lines, labels = [*symbols.skeleton(model), *picture.lines], picture.labels[:MOST_LABELS]
    if model.is_beam:
        marks = [spot_at(model, x.bar, at).x for x in drawn for at in x.reach]
        spans = [node.x for node in model.nodes]
        inside = any(round(x, 3) not in np.round(spans, 3) for x in marks)
        for k, chain in enumerate((spans + marks, spans) if inside else (spans,)):
            more = symbols.dimensions(chain, 0, 30 + 17 * k)
            lines, labels = lines + more[0], labels + more[1]
        for i, node in enumerate(model.nodes):
            labels.append(Label(node_spot(model, i).moved(0, -13), node.name, (0, -1), face="bold"))
    caption = f"Cargas do caso {case}" if case else "Cargas"
    if any(load.own_weight for load in loads):
        caption += f", além do {OWN_WEIGHT}"
    is_simple = model.is_beam or sum(load.is_point for load in drawn) <= _MOST_SIDE_BY_SIDE
    return symbols.plot(model, caption, lines, labels, series="loads" if is_simple else "")
