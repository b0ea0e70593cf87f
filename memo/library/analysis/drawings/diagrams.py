"""Drawings of results: diagrams of forces, and displaced shapes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.library.analysis.drawings import symbols
from memo.library.analysis.drawings.model import MOST_LABELS
from memo.library.analysis.drawings.symbols import spot_at
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution, displaced
from memo.library.analysis.model.structure import Model
from memo.record.figures import Label, Line, Plot, Spot

_FEW_BARS = 10
_MOST_WRITTEN = 60  # forces on a truss, beyond which they hide it and each other
_NEIGHBOURS = 0.15  # of a bar's length
_MEMBER_HEIGHT = 30.0  # points
_Mark = tuple[float, float]  # a place, and the value there


def _places(model: Model) -> Array:
    frame = model.frame
    count = 33 if len(frame.owner) < 40 else 13 if len(frame.owner) < 400 else 5
    found: Array = np.linspace(frame.low, frame.high, count, axis=-1)
    return found


def _spots(model: Model, bar: int, places: Array, right: Array, up: Array) -> tuple[Spot, ...]:
    start, end = model.frame.places[model.frame.ends[bar]]
    x, y = (start + places.reshape(-1, 1) * (end - start)).T
    return tuple(map(Spot, x.tolist(), y.tolist(), right.ravel().tolist(), up.ravel().tolist()))


def _worth_a_label(marks: Sequence[_Mark], dust: float, corners: bool) -> Iterator[_Mark]:
    """Yield ends, peaks and, with `corners`, every mark. A flat stretch has one, at its middle."""
    flats: list[list[_Mark]] = []
    for mark in marks:
        if flats and abs(flats[-1][0][1] - mark[1]) <= dust:
            flats[-1].append(mark)
        else:
            flats.append([mark])
    for i, flat in enumerate(flats):
        value, inner = flat[0][1], 0 < i < len(flats) - 1
        if corners or not inner or (flats[i - 1][0][1] < value) == (flats[i + 1][0][1] < value):
            yield (flat[0][0] + flat[-1][0]) / 2, value


def _apart(marks: Iterable[_Mark]) -> list[_Mark]:
    """Return marks less those that would print a neighbour's value again, as twin crests do."""
    kept: list[_Mark] = []
    for place, value in marks:
        if not any(abs(place - x) < _NEIGHBOURS and equal(value, y) for x, y in kept):
            kept.append((place, value))
    return kept


def _marks(solution: Solution, key: str, curves: Array) -> Iterator[tuple[int, float, float]]:
    """Yield the bar, place and value of each label. `curves` are the upper and the lower one.

    A frame leaves its small values to the tables and, if it has many bars, all but each one's most.
    """
    model, frame, single = solution.model, solution.model.frame, solution.is_single
    crests = {sense: solution.crests(key, sense) for sense in (1, -1)}
    dust = solution.dust(key)
    least = dust if model.is_beam else 0.04 * np.abs(curves).max()
    for bar in _drawn(model, key):
        found: list[_Mark] = []
        for senses, curve in zip([(1, -1)] if single else [(1,), (-1,)], curves, strict=False):
            marks: list[_Mark] = []
            inner: list[_Mark] = []
            sags: list[_Mark] = []
            for piece in range(frame.first[bar], frame.last[bar] + 1):
                inner += (own := sorted(mark for sense in senses for mark in crests[sense][piece]))
                # Equal ends are no flat stretch if the curve sags between them.
                middle = curve[piece, curve.shape[1] // 2]
                if not own and abs(curve[piece, 0] - curve[piece, -1]) <= dust < abs(
                    curve[piece, 0] - middle
                ):
                    own = [((frame.low[piece] + frame.high[piece]) / 2, middle)]
                    sags += own
                marks += [(frame.low[piece], curve[piece, 0]), *own]
                marks.append((frame.high[piece], curve[piece, -1]))
            for piece in range(frame.first[bar], frame.last[bar]):  # a peak under a point load
                before, top, after = senses[0] * np.r_[curve[piece, -2:], curve[piece + 1, 1]]
                if top > max(before, after) + dust:
                    inner.append((frame.high[piece], curve[piece, -1]))
            if model.bars[bar].variation:  # most edges of its pieces are no corners of a diagram
                marks = [marks[0], *sorted(inner), marks[-1]]
            corners = single and len(marks) <= 24
            kept = dict.fromkeys((*_worth_a_label(marks, dust, corners), *inner))
            sizes = ((x, abs(x[1]) if single else x[1] * senses[0]) for x in kept if x not in sags)
            found += _apart(mark for mark, size in sizes if size > least)
        if is_crowded(model):
            found.sort(key=lambda mark: -round(abs(mark[1]) / dust))
            opposite = [x for x in found if x[1] * found[0][1] < 0]
            found = found[:1] + opposite[:1] if len(model.bars) <= 2 * _FEW_BARS else found[:1]
        yield from ((bar, float(place), float(value)) for place, value in found)


def _drawn(model: Model, key: str) -> list[int]:
    """Return the bars that get a diagram. A truss's bar has its axial force written on it."""
    return [i for i, bar in enumerate(model.bars) if key != "N" or not bar.pinned]


def _extremes_of_each_group(
    model: Model, forces: Mapping[int, tuple[Expr, ...]]
) -> dict[int, tuple[Expr, ...]]:
    """Keep the bars of the greatest and the least force in each group or, with none, section."""
    groups: dict[object, list[int]] = {}
    for i in forces:
        bar = model.bars[i]
        groups.setdefault(bar.groups[:1] or (bar.area and bar.area.si), []).append(i)
    kept = [max(each, key=lambda i: forces[i][0].si) for each in groups.values()]
    kept += (min(each, key=lambda i: forces[i][-1].si) for each in groups.values())
    return {i: forces[i] for i in kept}


def _written(solution: Solution) -> tuple[list[Line], list[Label]]:
    """Write the axial forces on a truss's bars, which are thick if they are ever compressed."""
    model, lines, labels, written = solution.model, [], [], dict[int, tuple[Expr, ...]]()
    for i in (i for i, bar in enumerate(model.bars) if bar.pinned):
        values = solution.peaks("N")[0][:, :, model.frame.pieces(i)]
        most, least = solution.quantity("N", values.max()), solution.quantity("N", values.min())
        written[i] = (most, least) if least.si < 0 < most.si else (least if least.si < 0 else most,)
        if least.si < 0:
            lines.append(Line((spot_at(model, i, 0), spot_at(model, i, 1)), 2.2))
    if sum(map(len, written.values())) > _MOST_WRITTEN:
        written = _extremes_of_each_group(model, written)
    for i, shown in written.items():
        text = "\n".join("{}" for _ in shown)
        labels.append(Label(symbols.name_spot(model, i), text, (0, 0), shown))
    return lines, sorted(labels, key=lambda label: -max(abs(value.si) for value in label.values))


def _force_labels(solution: Solution, key: str, curves: Array, scale: float) -> list[Label]:
    """Label each value on its own bar's side, and only once if two bars share it at a node."""
    model, frame = solution.model, solution.model.frame
    marks = sorted(_marks(solution, key, curves), key=lambda mark: -round(abs(mark[2] * scale), 6))
    labels: dict[object, Label] = {}
    for bar, place, value in marks[: 2 * MOST_LABELS]:
        spot, number = spot_at(model, bar, place), solution.quantity(key, value)
        out, inwards = scale * value * frame.across[bar], np.zeros(2)
        if place in (0, 1) and (not model.is_beam or key != "M"):
            inwards = frame.along[bar] * (1 - 2 * place)
        side = out / np.hypot(*out) + inwards * (model.is_beam or abs(inwards[0]) > 0.7)
        label = Label(spot.moved(*(out + 4 * inwards).tolist()), "{}", tuple(side), (number,))
        same = (round(spot.x, 6), round(spot.y, 6), f"{number.si:.6g}", abs(out[0]) > abs(out[1]))
        labels.setdefault(same, label)
    return list(labels.values())


def is_crowded(model: Model) -> bool:
    """Tell whether a frame has so many bars that its diagrams label only the greatest values."""
    return not model.is_beam and len(model.bars) > _FEW_BARS


def moment_along(solution: Solution, path: Path, caption: str) -> Plot:
    """Draw one member's moment by itself, lying down, with its extremes and its end values."""
    moment = solution.diagram("M")
    peaks, places = path.extremes(moment, path.start, path.end)
    cases = peaks[0].argmax(), peaks[1].argmin()
    crests = [float(places[k][case]) for k, case in enumerate(cases)]
    stations = np.union1d(np.linspace(path.start, path.end, 33), [*path.edges, *crests])
    x = np.repeat(stations, 2)[1:-1]
    values = np.stack([path.at(moment, stations, side) for side in (-1, 1)], axis=-1)
    values = values.reshape(len(values), -1)[:, 1:-1]
    scale, lines, labels = -_MEMBER_HEIGHT / np.abs(values).max(), [], dict[object, Label]()
    axis = Spot(path.start, 0), Spot(path.end, 0)
    for sense, curve in ((1, values.max(axis=0)), (-1, values.min(axis=0))):
        edge = [
            Spot(at, 0, 0, up) for at, up in zip(x.tolist(), (scale * curve).tolist(), strict=True)
        ]
        lines += [Line((axis[0], *edge, axis[1]), 0, 0.87), Line((axis[0], *edge, axis[1]), 0.6)]
        for i in (int((sense * curve).argmax()), 0, len(x) - 1):
            if sense * curve[i] > solution.dust("M"):
                number = solution.quantity("M", curve[i])
                labels.setdefault((x[i], sense), Label(edge[i], "{}", (0, -sense), (number,)))
    lines = [*lines[::2], *lines[1::2], Line(axis, symbols.BAR)]
    start = Label(axis[0], "x = 0", (-1, 0))
    return Plot(caption, tuple(lines), (*labels.values(), start), 0, bare=True)


def forces(solution: Solution, key: str, caption: str) -> Plot:
    """Draw a force's diagram, or its envelope. The moment is on the side in tension."""
    model, frame, places = solution.model, solution.model.frame, _places(solution.model)
    curves = poly.envelope(solution.diagram(key), places)
    relative = 90 * np.median(frame.length) / model.size
    height = 40 if model.is_beam else min(max(float(relative), 6), 28)
    scale = (-height if key == "M" else height) / abs(solution.peak(key).value.si)
    fills, lines = [], []
    for bar in _drawn(model, key):
        pieces, (x, y) = frame.pieces(bar), (scale * frame.across[bar]).tolist()
        for curve in curves[:1, pieces] if solution.is_single else curves[:, pieces]:
            if np.abs(curve).max() > solution.dust(key):
                edge = _spots(model, bar, places[pieces], x * curve, y * curve)
                edge = (spot_at(model, bar, 0), *edge, spot_at(model, bar, 1))
                fills.append(Line(edge, 0, 0.87))
                lines.append(Line(edge, 0.6))
    thick, labels = _written(solution) if key == "N" else ([], [])
    abridged = key == "N" and len(labels) < model.pinned.sum()
    labels += _force_labels(solution, key, curves, scale)
    remarks = ["a traço grosso, as barras de treliça comprimidas"] if thick else []
    if abridged or len(labels) > MOST_LABELS or (fills and is_crowded(model)):
        remarks.append("só os maiores valores")
    lines = [*fills, *lines, *thick, *symbols.skeleton(model, 0.7 if thick else symbols.BAR)]
    plot = symbols.plot(model, caption, lines, labels[:MOST_LABELS])
    return replace(plot, bare=True, remarks=tuple(remarks))


class Shape:
    """A displaced shape, with its largest displacement of a fixed size on the page."""

    def __init__(self, model: Model, moves: Array, deflection: Array) -> None:
        self.model, self.places = model, _places(model)
        self.parts = [displaced(model, moves, deflection, axis) for axis in (0, 1)]
        self.values = [poly.value(part, self.places) for part in self.parts]
        self.scale = 22 / (np.hypot(*self.values).max() or 1.0)

    def face_forwards(self) -> None:
        """Turn the largest displacement to the right or upwards: a mode has no sign of its own."""
        every = np.ravel(self.values)
        self.scale *= np.sign(every[np.argmax(np.abs(every) >= 0.999 * np.abs(every).max())])

    def spot(self, piece: int, place: float) -> Spot:
        right, up = (poly.value(part[piece], np.array([place]))[0] for part in self.parts)
        found = spot_at(self.model, self.model.frame.owner[piece], place)
        return found.moved(float(self.scale * right), float(self.scale * up))

    def plot(self, caption: str, labels: Sequence[Label] = (), series: str = "") -> Plot:
        lines = symbols.skeleton(self.model, symbols.THIN, dashed=True)
        for i, bar in enumerate(self.model.bars):
            pieces = self.model.frame.pieces(i)
            moved = (self.scale * each[pieces] for each in self.values)
            spots = _spots(self.model, i, self.places[pieces], *moved)
            lines.append(Line(spots, 0.5 if bar.tie else symbols.BAR))
        return symbols.plot(self.model, caption, lines, labels, series)


def deformed(solution: Solution, keys: Sequence[str]) -> Iterator[Plot]:
    """Draw the displaced shape in the cases that give the largest of these displacements."""
    peaks = {key: solution.peak(key) for key in keys if solution.has(key)}
    for case in dict.fromkeys(peak.case for peak in peaks.values()):
        found = solution.response
        shape, labels = Shape(solution.model, found.moves[case], found.deflection[case]), []
        shown = [(key, peak) for key, peak in peaks.items() if peak.case == case]
        if solution.model.is_beam:
            spans = map(solution.model.frame.pieces, range(len(solution.model.bars)))
            shown = [(keys[0], solution.peak(keys[0], 0, each, case)) for each in spans]
        for key, peak in (each for each in shown if each[1].value.si):
            spot = shape.spot(peak.piece, peak.place)
            text = {"u_x": "horizontal: {}", "u_y": "vertical: {}"}.get(key, "{}")
            side = (spot.right, 0.0) if key == "u_x" else (0.0, spot.up)
            labels.append(Label(spot, text, side, (peak.size,)))
        caption = ", ".join(filter(None, ("Deformada ampliada", solution.case(case))))
        yield shape.plot(caption, labels, series="shapes")
