"""The sections along a member that has several: its steps, its tapers and its haunches."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from memo.calc.expr import Expr, named
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.model.variation import Plates, Taper, Variation
from memo.library.analysis.model.wording import metres
from memo.library.arguments import mm
from memo.library.members.forces import Cut, is_alike
from memo.library.sections import geometry
from memo.library.sections.printing import sizes
from memo.library.sections.shapes import Flanged, OpenBeam, Section, UnequalI

Reach = tuple[float, float]
_GROWTH = 0.05  # of any dimension, from one checked section to the next
_FEWEST, _MOST = 4, 24  # divisions of a taper
_FINEST = 32  # divisions among which a moment's crest is sought: 0,1 % of q·L²/8 can escape
_NEARLY = 1.15  # fillets alone add this much to a torsion constant
_THIN = 1e-6  # m: a section of a taper holds this far to each side, to take both sides of a jump


class Zone(NamedTuple):
    """Where a member has one section. It is `derived` if the memo did not define it."""

    start: float
    end: float
    section: Section
    derived: bool = False


def lever(section: Section) -> float:
    """Return the distance between the middles of the flanges; without them, the depth."""
    return section.outer_depth.si - (section.flange.si if isinstance(section, Flanged) else 0.0)


def where(start: float, end: float) -> str:
    return f"de {metres(start, end)}" if end - start > NEAR else f"x = {metres(start + _THIN)}"


def welded(plates: Plates) -> Section:
    """Return the I of these plates: their sizes down to the millimetre; thicknesses, to a tenth."""
    pairs = zip(plates, (1, 1, 10, 10), strict=True)
    measures = [mm(math.floor(each * 1000 * parts + 1e-3) / parts) for each, parts in pairs]
    depth, width, web, flange = measures
    label = f"I {sizes(*measures)}"
    return geometry.welded_i(
        label, depth, width, web, flange, lambda _, x, unit: named("", x, unit)
    )


def _stations(
    law: Variation, a: float, b: float, marked: Sequence[float], moments: Callable[[Array], Array]
) -> list[float]:
    """Return the places to check between two places of a bar.

    They are evenly spread, `marked`, or where some loading stresses the flanges more than nearby.
    """
    pairs = zip(law.plates(a), law.plates(b), strict=True)
    growth = max(abs(one - other) / min(one, other) for one, other in pairs)
    count = min(max(math.ceil(growth / _GROWTH), _FEWEST), _MOST)
    fine = np.linspace(a, b, count * math.ceil(_FINEST / count) + 1)
    stresses = moments(fine) * [x.depth / x.inertia for x in map(law.plates, fine.tolist())]
    rises = np.diff(stresses) > 0
    crests = fine[1:-1][(rises[:, :-1] & ~rises[:, 1:]).any(axis=0)]
    found = np.r_[np.linspace(a, b, count + 1), crests, [x for x in marked if a < x < b]]
    return sorted({round(x, 9) for x in found.tolist()})


def _of_bar(solution: Solution, path: Path, position: int, held: Sequence[float]) -> Iterator[Zone]:
    """Yield the zones of one of a member's bars. Its restraints and loads' ends have a section."""
    model, index = path.model, path.bars[position]
    bar, (low, high) = model.bars[index], path.marks[position : position + 2].tolist()
    assert bar.section
    if not (law := bar.variation):
        yield Zone(low, high, bar.section)
        return
    zero, scale = (high, low - high) if path.backwards else (low, high - low)
    loads = (x for x in model.loads if x.node is None and x.bar == index and not x.own_weight)
    marked = [*(x for load in loads for x in load.reach), *((x - zero) / scale for x in held)]

    def moments(places: Array) -> Array:
        x = (zero + scale * places).clip(low + _THIN, high - _THIN)
        return np.asarray(np.abs(path.at(solution.diagram("M"), x)).clip(solution.dust("M")))

    if isinstance(law, Taper):
        given: dict[float, Section] = {0.0: law.first, 1.0: law.last}
        places = _stations(law, 0.0, 1.0, marked, moments)
    else:
        given, (first, last) = {}, (law.reaches[0], 1 - law.reaches[1])
        a, b = sorted((zero + scale * first, zero + scale * last))
        yield Zone(max(a - _THIN, low), min(b + _THIN, high), bar.section)
        places = _stations(law, 0.0, first, marked, moments)[:-1]
        places += _stations(law, last, 1.0, marked, moments)[1:]
    for place in places:
        x, section = zero + scale * place, given.get(place) or welded(law.plates(place))
        yield Zone(max(x - _THIN, low), min(x + _THIN, high), section, place not in given)


class Outline:
    """A member's sections, in its order. If one of its bars has none, it has no `zones`."""

    def __init__(self, solution: Solution, path: Path, held: Sequence[float]) -> None:
        self.path, self.zones = path, list[Zone]()
        bars = [path.model.bars[i] for i in path.bars]
        if all(bar.section for bar in bars):
            found = (x for i in range(len(bars)) for x in _of_bar(solution, path, i, held))
            self.zones = sorted(found, key=lambda zone: zone[:2])
        self.varies = any(not is_alike(x.section, self.zones[0].section) for x in self.zones)

    @property
    def given(self) -> tuple[Section, ...]:
        """Return the sections that the memo defined, each once."""
        own = (zone.section for zone in self.zones if not zone.derived)
        return tuple({section.label: section for section in own}.values())

    @property
    def steps(self) -> dict[str, float]:
        """Return the x of each node at which the section jumps."""
        nodes = list(zip(self.path.marks.tolist(), self.path.nodes, strict=True))[1:-1]
        jumps = {a.end for a, b in pairwise(self.zones) if not is_alike(a.section, b.section)}
        return {self.path.model.nodes[node].name: x for x, node in nodes if x in jumps}

    def _between(self, start: float, end: float) -> list[Section]:
        return [x.section for x in self.zones if x.end > start + 1e-7 and x.start < end - 1e-7]

    def has_weakest(self, start: float, end: float) -> bool:
        """Tell whether one section between two x is about the least in every lateral stiffness."""
        beams = (x for x in self._between(start, end) if isinstance(x, OpenBeam | UnequalI))
        each = np.array([(x.inertia_weak.si, x.torsion.si, x.warping.si) for x in beams])
        return not len(each) or bool((each <= _NEARLY * each.min(axis=0)).all(axis=1).any())

    def only_deepens(self, start: float, end: float) -> bool:
        """Tell whether, between two x, the section changes only in depth, and gradually."""
        inside = self._between(start, end)
        flanges = np.array([(x.width.si, x.flange.si) for x in inside if isinstance(x, Flanged)])
        jumps = any(start + NEAR < x < end - NEAR for x in self.steps.values())
        return not jumps and len(flanges) > 0 and bool(np.allclose(flanges, flanges[0], rtol=0.01))

    def levers(self, x: Array, side: Array | int = 1) -> Array:
        """Return the distance between the flanges at these x, just before them or just after."""
        ends = [y for zone in self.zones for y in zone[:2]]
        each = np.repeat([lever(zone.section) for zone in self.zones], 2)
        return np.asarray(np.interp(x + side * 1e-8, ends, each))

    def cuts(self, prefix: str) -> Iterator[tuple[Cut, list[Reach]]]:
        """Yield each different section, with the reaches that have it."""

        def least(name: str) -> Expr:
            every: list[Expr] = [getattr(zone.section, name) for zone in self.zones]
            return min(every, key=lambda each: each.si)

        inertias = least("inertia_strong"), least("inertia_weak")
        bars = (self.path.model.bars[i] for i in self.path.bars)
        steels = {bar.steel.nominal.si: bar.steel for bar in bars if bar.steel}
        weakest = steels[min(steels)] if len(steels) > 1 else None
        alike: dict[tuple[str, float, float], list[Zone]] = {}
        for zone in self.zones:
            s = zone.section
            same = alike.setdefault((s.label, s.area.si, s.inertia_strong.si), [])
            if same and zone.start - same[-1].end < _THIN:
                zone = zone._replace(start=same.pop().start)
            same.append(zone)
        for zones in alike.values():
            reaches = [(zone.start, zone.end) for zone in zones]
            place = prefix + " e ".join(where(*reach) for reach in reaches)
            yield Cut(zones[0].section, place, zones[0].derived, inertias, weakest), reaches
