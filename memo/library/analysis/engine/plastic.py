"""Plastic hinges, one after another, until the frame is a mechanism. First order, bending only."""

from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.contact import Runaway, openings
from memo.library.analysis.engine.flexibility import END, START, TURNS
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Solver

# Under a distributed load a hinge moves as the load grows. It steps between these many sections,
# which leaves the collapse load less than 0,01 % low.
_DIVISIONS = 200
_MOST_EVENTS = 20_000


class Hinge(NamedTuple):
    """A plastic hinge. `turn` is its rotation in the mechanism, and has its moment's sign."""

    piece: int
    place: float
    factor: float
    sense: int
    turn: float


class Collapse(NamedTuple):
    """A mechanism. `kinks` turn the elastic moments into those at collapse, over `factor`."""

    factor: float
    hinges: list[Hinge]
    kinks: Array
    moves: Array  # of the mechanism


class Sections:
    """Places on the bars, and the moments that a kink at one of them causes at the others."""

    def __init__(self, solver: Solver, pieces: Array, places: Array) -> None:
        self.solver, self.pieces, self.places = solver, pieces, places
        self.bars = solver.frame.owner[pieces]
        self.root = np.sqrt(solver.elastic.matrices[self.bars, START, START])
        self.known: dict[int, Array] = {}

    def kinks(self, which: Array, turns: Array) -> Array:
        """Return the turns of the bars' ends that sagging kinks at these sections amount to."""
        kinks, places = np.zeros((len(self.solver.frame.ends), 2)), self.places[which]
        np.add.at(kinks, self.bars[which], turns[:, None] * np.stack((places - 1, places), axis=-1))
        return kinks

    def at(self, moment: Array) -> Array:
        return poly.value(moment[..., self.pieces, :], self.places[:, None])[..., 0]

    def end_moments(self, which: Array) -> Array:
        """Return the end moments of every bar, for a unit kink at each of these sections."""
        for i in set(which.tolist()) - self.known.keys():
            forces = self.solver.kinked(self.kinks(np.array([i]), np.ones(1))[None])[2]
            self.known[i] = forces[0, :, TURNS]
        found = [self.known[i] for i in which.tolist()]
        return np.array(found).reshape(len(which), len(self.solver.frame.ends), 2)

    def spread(self, ends: Array, which: Array | slice = slice(None)) -> Array:
        bars, places = self.bars[which], self.places[which]
        return np.asarray(ends[..., bars, 0] * (places - 1) + ends[..., bars, 1] * places)

    def stiffness(self, which: Array) -> Array:
        """Return the stiffness among these sections, scaled by `root` so that no term exceeds 1."""
        moments = self.spread(self.end_moments(which), which)
        return np.asarray(-moments / np.outer(self.root[which], self.root[which]))


def candidates(solver: Solver, moment: Array) -> Sections:
    """Return where hinges may form: the ends of each piece, and its inside if `moment` curves."""
    frame = solver.frame
    curved = np.abs(moment[..., 2:]).max(axis=(0, 2)) > 1e-9 * np.abs(moment).max()
    counts = np.where(curved, _DIVISIONS + 1, 2)
    places = [np.linspace(*each) for each in zip(frame.low, frame.high, counts, strict=True)]
    return Sections(solver, np.repeat(np.arange(len(counts)), counts), np.concatenate(places))


def collapse(sections: Sections, moment: Array, capacity: Array) -> Collapse | None:
    """Return the mechanism, or None if bending alone never makes one. `capacity` is by bar."""
    frame, elastic, limit = sections.solver.frame, sections.at(moment), capacity[sections.bars]
    dust = 1e-8 * np.abs(elastic).max()
    moments, turns, factor = np.zeros(len(limit)), np.zeros(len(limit)), 0.0
    formed: dict[int, float] = {}
    for _ in range(_MOST_EVENTS):
        full = np.flatnonzero(np.abs(moments) >= limit * (1 - 1e-9))
        sense, root = np.sign(moments[full]), sections.root[full]
        for i in full.tolist():  # a hinge that steps aside is still the same one
            beside = (formed[j] for j in (i - 1, i + 1) if j in formed and _alike(sections, i, j))
            formed.setdefault(i, min(beside, default=factor))
        stiffness = sections.stiffness(full) * np.outer(sense, sense)
        try:
            rates = openings(stiffness, -sense * elastic[full] / root, dust / sections.root.max())
        except Runaway as runaway:
            ray = runaway.ray * sense / root
            break
        rates = rates * sense / root
        rising = elastic + sections.spread(np.tensordot(rates, sections.end_moments(full), 1))
        moving = np.abs(rising) > dust
        moving[full] &= rising[full] * sense < 0
        if not moving.any():
            return None
        step = ((np.sign(rising) * limit - moments)[moving] / rising[moving]).min()
        factor, moments = factor + step, moments + step * rising
        turns[full] += step * rates
    else:
        return None
    kinks = sections.kinks(np.arange(len(turns)), turns / factor)
    ends = sections.solver.kinked(kinks[None])[2][0, frame.owner]
    moment = poly.added(moment, poly.line(-ends[:, START], ends[:, END]))
    # By the lower-bound theorem, from the exact peaks between the sections.
    peaks = np.abs(poly.extremes(moment, frame.low, frame.high)[0]).max(axis=0)
    exact = 1 / (peaks / capacity[frame.owner]).max()
    hinges = [
        Hinge(sections.pieces[i], sections.places[i], min(formed[i], exact), int(s), turn)
        for i, s, turn in zip(full.tolist(), sense, ray / np.abs(ray).max(), strict=True)
    ]
    moves = sections.solver.kinked(sections.kinks(full, ray / np.abs(ray).max())[None])[0]
    return Collapse(exact, hinges, kinks, moves.reshape(-1, 3))


def _alike(sections: Sections, one: int, other: int) -> bool:
    near = abs(sections.places[one] - sections.places[other]) <= 1.01 / _DIVISIONS
    return bool(near and sections.bars[one] == sections.bars[other])


def redistribution(solver: Solver, moment: Array, share: float) -> Array:
    """Return the kinks that cut the peak moment at each support of a beam by this share.

    In a load case that stays below the cut peak, nothing changes. Nor does it where statics alone
    gives the moment.
    """
    frame = solver.frame
    pieces = np.stack((frame.first, frame.last), axis=-1).ravel()
    sections = Sections(solver, pieces, np.tile([0.0, 1.0], len(frame.ends)))
    every, nodes = np.arange(len(pieces)), frame.ends.ravel()
    repeated = (every % 2 == 0) & (every > 0) & ~frame.held[nodes, 2]
    which = every[(np.diag(sections.stiffness(every)) > 1e-8) & ~repeated]
    elastic = sections.at(moment)[:, which]
    peak = (1 - share) * np.abs(elastic).max(axis=0)
    influence = sections.spread(sections.end_moments(which), which)
    turns = np.linalg.solve(influence, (np.clip(elastic, -peak, peak) - elastic).T).T
    return np.array([sections.kinks(which, each) for each in turns])
