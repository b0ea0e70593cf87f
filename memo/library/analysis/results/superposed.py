"""A member's forces about both its axes, from one model or from two that share it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.dominance import uncovered
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.cuts import Reach
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import FORCES, Solution
from memo.library.analysis.model.wording import metres
from memo.library.analysis.results.acting import Acting, with_extremes
from memo.library.members.forces import Forces
from memo.worksheet.items import Combined

KEYS = (*FORCES, "V", "M")  # the axial force; the strong shear and moment; the weak ones
AXIAL, MOMENT, WEAK_MOMENT = 0, 2, 4


class Share(NamedTuple):
    """One model's part: its loading in each row.

    The member's x starts at `origin`. If `mirrored`, this model's runs from the other end.
    """

    solution: Solution
    path: Path
    cases: Array
    origin: float
    mirrored: bool = False

    def own(self, x: Array) -> Array:
        """Return the member's x as this model's."""
        return (
            self.path.end + self.origin - x if self.mirrored else self.path.start - self.origin + x
        )

    def shared(self, x: Array) -> Array:
        """Return this model's x as the member's."""
        return self.own(x) if self.mirrored else self.origin - self.path.start + x

    def at(self, key: str, x: Array, side: Array) -> Array:
        """Return a force by row and place, where each row has places of its own."""
        pieces, places = self.path.locate(self.own(x), -side if self.mirrored else side)
        diagram = self.solution.diagram(key)[self.cases[:, None], pieces]
        return self.solution.clean(key, poly.value(diagram, places[..., None])[..., 0])

    def peaks(self, key: str, reach: Reach) -> Array:
        """Return where each row's force is greatest and least."""
        a, b = np.sort(self.own(np.array(reach))).tolist()
        return self.shared(self.path.extremes(self.solution.diagram(key), a, b)[1].T[self.cases])


class Samples(NamedTuple):
    """The forces of `KEYS`, by row and place, and those places."""

    values: Array
    x: Array


@dataclass
class Superposed:
    """Each row is a loading of every share. Only the first share can have a strong moment."""

    shares: Sequence[Share]
    names: Sequence[str]
    combined: Sequence[Combined | None]

    @property
    def solution(self) -> Solution:
        return self.shares[0].solution

    def _places(self, reach: Reach) -> tuple[Array, Array]:
        """Return each piece's ends and tenths and each row's extremes, with the side of each."""
        a, b = reach
        edges = np.concatenate([share.shared(share.path.edges) for share in self.shares])
        edges = np.unique(np.r_[a, b, edges[(edges > a + 1e-8) & (edges < b - 1e-8)]].round(10))
        parts = [np.linspace(*ends, 11 if np.ptp(ends) > NEAR else 2) for ends in pairwise(edges)]
        sides = np.concatenate([np.r_[np.ones(len(part) - 1), -1] for part in parts])
        fixed = np.tile(np.concatenate(parts), (len(self.names), 1))
        found = [s.peaks(key, reach) for s in self.shares for key in "NM" if b - a > NEAR]
        peaks = np.hstack([fixed[:, :0], *found]).clip(a, b)
        sides = np.hstack((np.broadcast_to(sides, fixed.shape), np.where(peaks < b - 1e-9, 1, -1)))
        return np.hstack((fixed, peaks)), sides

    def sampled(self, reaches: Sequence[Reach]) -> Samples:
        x, side = map(np.hstack, zip(*map(self._places, reaches), strict=True))
        values = np.zeros((*x.shape, len(KEYS)))
        for share in self.shares:
            for key, column in zip(
                FORCES, (0, 3, 4) if share.path.is_weak else (0, 1, 2), strict=True
            ):
                values[..., column] += share.at(key, x, side)
        values[..., AXIAL] = self.solution.clean("N", values[..., AXIAL])
        return Samples(values, x)

    @cached_property
    def whole(self) -> Samples:
        path = self.shares[0].path
        return self.sampled([(path.start, path.end)])

    def sections(self, found: Samples, prefix: str) -> Iterator[Forces]:
        """Yield the samples that can govern."""
        values = found.values.reshape(-1, len(KEYS))
        for index in uncovered(np.abs(values), np.sign(values) @ (1, 0, 3, 0, 9)):
            row, place = divmod(index, found.x.shape[1])
            axial, shear, moment, across, weak = map(self.solution.quantity, KEYS, values[index])
            name, text = self.names[row], f"{prefix}x = {metres(found.x[row, place])}"
            yield Forces(name, text, axial, moment, shear, None, self.combined[row], weak, across)

    def acting(self, found: Samples) -> Acting:
        """Return these samples' extreme forces; but the compression is the whole member's."""
        axial = found.values[..., AXIAL].max(axis=1), self.whole.values[..., AXIAL].min(axis=1)
        weak = found.values[..., WEAK_MOMENT]
        extremes = np.array(axial), np.array((weak.max(axis=1), weak.min(axis=1)))
        return with_extremes(self.shares[0].cases, *extremes, self.names, self.combined)

    def greatest_compression(self, prefix: str) -> Iterator[Forces]:
        """Yield the member's, which each of its sections must bear against buckling."""
        axial = self.whole.values[..., AXIAL]
        row = int(axial.min(axis=1).argmin())
        if (least := axial[row].min()) < 0:
            force, place = self.solution.quantity("N", least), f"{prefix}maior compressão da peça"
            yield Forces(self.names[row], place, force, None, combined=self.combined[row])
