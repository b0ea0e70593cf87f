"""The forces of a member that can govern its checks between restraints."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, measured
from memo.library.analysis.engine.dominance import uncovered
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.model.wording import distance, metres, tidy
from memo.library.analysis.results.acting import Acting
from memo.library.analysis.rules import AnalysisRules
from memo.library.mechanics.buckling import quarter_point_factor
from memo.library.mechanics.lateral_energy import Diagram
from memo.library.members.forces import Forces, Stretch

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_MOST_GAIN = 1.5  # no resistance grows faster than C_b to this power
_EVEN = 0.5  # the least intensity of a load that counts as spread evenly, over its greatest


class Flange(NamedTuple):
    """A flange that moments of this `sense` compress. `held` is None if it is so throughout."""

    sense: int
    name: str
    held: list[float] | None


class Segment(NamedTuple):
    """A stretch between restraints of one flange or, with a `sense` of 0, of both.

    `other` is where the other flange is held, in fractions of the length; None, if throughout.
    """

    start: float
    end: float
    sense: int
    name: str
    length: float
    other: tuple[float, ...] | None
    cantilever: bool
    reach: str = ""  # in words, if not from its start to its end


def held_across(path: Path, flanges: Sequence[Flange]) -> list[float]:
    """Return the sections that are held at both flanges."""
    one, other = (flange.held for flange in flanges)
    firm = [path.start, path.end] if one is other is None else one if other is None else other
    return sorted(x for x in firm or () if one is None or x in one)


def segments(path: Path, flanges: Sequence[Flange], both: str) -> Iterator[Segment]:
    """Yield the stretches of each flange.

    A cantilever runs to the first section held at both flanges: one alone lets it twist.
    """
    firm = held_across(path, flanges)
    low, high = (firm[0], firm[-1]) if firm else (path.end, path.end)

    def of(flange: Flange) -> list[tuple[float, float]]:
        return list(pairwise(x for x in flange.held or () if low <= x <= high))

    if low > path.start:
        yield Segment(path.start, low, 0, both, low - path.start, (), True)
    for flange, opposite in (flanges, flanges[::-1]):
        if flange.held is None and low < high:
            yield Segment(low, high, flange.sense, flange.name, 0, None, False)
        for a, b in of(flange):
            inside = tuple((x - a) / (b - a) for x in opposite.held or () if a < x < b)
            held = None if opposite.held is None else inside
            if (a, b) not in of(opposite):
                yield Segment(a, b, flange.sense, flange.name, b - a, held, False)
            elif flange is flanges[0]:
                yield Segment(a, b, 0, both, b - a, (), False)
    if high < path.end:
        yield Segment(high, path.end, 0, both, path.end - high, (), True)


class Sampled:
    """The moments and the loads along a segment, by case."""

    def __init__(self, solution: Solution, path: Path, segment: Segment) -> None:
        self.segment = segment
        a, b, moment = segment.start, segment.end, solution.diagram("M")
        corners = path.edges[(path.edges > a + NEAR) & (path.edges < b - NEAR)]
        edges = np.union1d(np.linspace(a, b, 17), corners)
        x = (edges[:-1, None] + np.diff(edges)[:, None] * (_POINTS + 1) / 2).ravel()
        weights = (np.diff(edges)[:, None] * _WEIGHTS / 2).ravel()
        load = solution.diagram("q")
        before, after = (path.at(solution.diagram("V"), corners, side) for side in (-1, 1))
        loads = np.concatenate((path.at(load, x) * weights, after - before), axis=1)
        loads = solution.clean("V", loads)
        self.loads = np.abs(loads)
        self.down, self.up = loads.min(axis=1) < 0, loads.max(axis=1) > 0
        along = np.abs(loads[:, : len(x)] / weights)
        even = along.min(axis=1) > _EVEN * along.max(axis=1)
        self.spread = even & ~loads[:, len(x) :].any(axis=1)
        self.places = (np.r_[x, corners] - a) / (b - a)
        self.weights = np.r_[weights, 0 * corners] / (b - a)
        self.moments = path.at(moment, np.r_[x, corners])
        ends = [path.at(moment, np.array([y]), side)[:, 0] for y, side in ((a, 1), (b, -1))]
        self.ends = solution.clean("M", np.stack(ends, -1))
        one, other = (path.at(moment, np.linspace(a, b, 5)[1:4], side) for side in (-1, 1))
        self.quarters = np.where(np.abs(one) >= np.abs(other), one, other)
        self.most, self.least = solution.clean("M", path.extremes(moment, a, b)[0])
        self.reverses = (self.least < 0) & (self.most > 0)

    def peaks(self, sense: int) -> Array:
        """Return each case's greatest moment of this sense, or zero."""
        found: Array = np.maximum(self.most, 0) if sense > 0 else np.minimum(self.least, 0)
        return found

    def moment(self, solution: Solution, case: int, peak: float) -> tuple[Expr, str]:
        """Return a case's peak; and, if it is an equivalent moment, the place of the real one."""
        return solution.quantity("M", peak), ""

    def hogging(self, sense: int, factor: Callable[..., Array], lessened: bool = False) -> Array:
        """Return each case's C_b from its end moments; zero where neither is of this `sense`.

        An edition may have it `lessened`: with no gain from the middle if the other end relieves.
        """
        worse, other = np.sort(-sense * self.ends, axis=1).T
        found, some = np.zeros(len(worse)), worse < 0
        worse, other, middle = worse[some], other[some], -sense * self.quarters[some, 1]
        if lessened:
            middle = np.where(other > 0, np.minimum(middle, 0), middle)
        found[some] = factor(worse, other, middle, worse + np.minimum(other, 0)).clip(1)
        return found

    def ratio(self, case: int, peak: float) -> Expr | None:
        """Return the ratio of the end moments, if the diagram is straight to within 1 %."""
        first, last = self.ends[case]
        bulge = np.abs(self.moments[case] - first - (last - first) * self.places).max()
        if self.loads[case].any() or bulge > 0.01 * abs(peak):
            return None
        other, end = sorted((first, last), key=abs)
        return measured(tidy(other / end, 1.0), NUMBER)


def unbent(solution: Solution, acting: Acting, prefix: str) -> Iterator[Forces]:
    """Yield what can govern, of the rows that have no strong moment."""
    both = np.column_stack((acting.axial, acting.weak))
    for i in uncovered(np.abs(both), np.sign(both) @ (1, 3)) if len(both) else ():
        yield acting.forces(solution, i, f"{prefix}máximos da peça")


def _over_gradient(
    found: Sampled, rules: AnalysisRules, cases: Array, peaks: Array
) -> list[Array] | None:
    """Return the peaks, less the most that C_b can do for them; None if no formula gives it."""
    segment = found.segment
    if segment.other == ():
        factors = [quarter_point_factor(peaks, peaks, *np.abs(found.quarters[cases].T))]
    elif segment.other is None and (rule := rules.braced_flange_factor):
        factors = [found.hogging(segment.sense, rule, x)[cases].clip(1) for x in (False, True)]
    else:
        return None
    return [peaks / each**_MOST_GAIN for each in factors]


def _shape(found: Sampled, cases: Array) -> list[Array]:
    """Return all of a diagram and of its loads that can make a segment buckle sooner."""
    other, sense = found.segment.other, found.segment.sense
    moments = np.column_stack((found.quarters, found.moments))[cases]
    # Where the other flange is held, a moment that compresses it is a relief.
    pressing = [] if other == () else [sense * moments - (sense * moments).min()]
    either = [] if other is None else [np.abs(moments)]
    return [*pressing, *either, found.loads[cases]]


def stretches(
    solution: Solution,
    found: Sampled,
    acting: Acting,
    prefix: str,
    rules: AnalysisRules,
    by_formula: bool,
) -> Iterator[Forces]:
    """Yield a segment's cases that can govern, with the member's extreme axial forces.

    By a standard's rule for one braced flange, larger moments can be the milder case. A check that
    takes C_b `by_formula` reads nothing else of the diagram's shape, and so needs far fewer cases.
    """
    segment, sense = found.segment, found.segment.sense
    peaks = np.where(found.most >= -found.least, found.most, found.least)
    own = found.peaks(sense) if sense else peaks
    peaks = peaks if segment.other == () else own
    acting = acting.where(own[acting.case] != 0)
    if not len(cases := acting.case):
        return
    sizes = np.abs(np.column_stack((acting.axial, peaks[cases], acting.weak)))
    if segment.length:
        few = by_formula and _over_gradient(found, rules, cases, sizes[:, 1])
        sizes = np.column_stack((sizes, *(few or _shape(found, cases))))
    senses = (np.sign(acting.axial), np.sign(peaks[cases]), found.down[cases], found.up[cases])
    groups = (1, 3, 9, 18) @ np.array(senses) + 1000 * np.sign(acting.weak)
    if segment.length and segment.other is None and rules.braced_flange_factor:
        factors = found.hogging(sense, rules.braced_flange_factor)[cases]
        sizes = np.column_stack((sizes, np.abs(peaks[cases]) / factors.clip(1)))
        groups += 100 * np.where(factors, 2, found.spread[cases])
    for row in uncovered(sizes, groups):
        yield _forces(solution, found, segment, prefix, acting, row, peaks[cases[row]])


def stretches_by_flange(
    solution: Solution, found: Sampled, every: Acting, prefix: str
) -> Iterator[Forces]:
    """Yield the cases that can govern each flange of a segment, with that flange's own moment.

    In a singly symmetric section, the lesser moment of a reverse curvature can be the worse.
    """
    segment = found.segment
    greatest = np.maximum(found.most, -found.least)
    for sense in (segment.sense,) if segment.sense else (1, -1):
        own = found.peaks(sense)
        acting = every.where(own[every.case] != 0)
        if not len(cases := acting.case):
            continue
        # A moment over its C_b grows with each of these.
        shares = found.quarters[cases] * (own[cases] / greatest[cases])[:, None]
        sizes = np.abs(np.column_stack((acting.axial, own[cases], shares, acting.weak)))
        groups = np.sign(acting.axial) + 3 * found.reverses[cases] + 9 * np.sign(acting.weak)
        for row in uncovered(sizes, groups):
            flange = segment._replace(sense=sense)
            yield _forces(solution, found, flange, prefix, acting, row, own[cases[row]])


def _forces(
    solution: Solution,
    found: Sampled,
    segment: Segment,
    prefix: str,
    acting: Acting,
    row: int,
    peak: float,
) -> Forces:
    """Return one case of a segment, to be checked for the moment `peak`."""
    case = int(acting.case[row])
    one_sided = bool(segment.other != () and found.reverses[case])
    shape = found.moments[case] / peak, found.loads[case] / abs(peak)
    stretch = Stretch(
        distance(segment.length),
        segment.sense or int(np.sign(peak)),
        tuple(solution.quantity("M", each) for each in found.quarters[case]),
        tuple(solution.quantity("M", each) for each in found.ends[case]),
        solution.quantity("M", max(-found.least[case], found.most[case])),
        None if one_sided else found.ratio(case, peak),
        one_sided,
        bool(found.reverses[case]),
        segment.cantilever,
        bool(found.down[case]),
        bool(found.up[case]),
        bool(found.spread[case]),
        Diagram(segment.length, found.places, found.weights, *shape, segment.other),
    )
    reach = segment.reach or f"de {metres(segment.start, segment.end)}"
    place = f"{prefix}{segment.name}, {reach}"
    moment, real = found.moment(solution, case, peak)
    return acting.forces(solution, row, place)._replace(
        moment=moment, stretch=stretch, equivalent_to=real
    )
