"""The normal stress across a section, uniform or straight through a neutral axis."""

from typing import NamedTuple

from memo.calc.expr import Expr
from memo.library.sections.folded.pieces import Flat, dot
from memo.library.sections.folded.profile import Profile

from .section import size


def is_level(flat: Flat, side: complex | None) -> bool:
    """Whether its stress is uniform: it is a flange of this bending."""
    return side is None or abs(dot(flat.direction, side)) < 1e-6


class Stress(NamedTuple):
    """`peak` is at the outer fibre of the compressed `side`, and `neutral` is measured from it."""

    profile: Profile
    peak: Expr
    side: complex | None = None
    neutral: Expr | None = None

    def depth(self, point: complex) -> float:
        return self.profile.reach(self.side) - dot(point, self.side) if self.side else 0.0

    def depths(self, flat: Flat) -> tuple[float, float]:
        """Of its two edges. A flange takes the stress of its more compressed face."""
        face = self.profile.wall / 2 if self.side and is_level(flat, self.side) else 0.0
        return round(self.depth(flat.start) - face, 12), round(self.depth(flat.end) - face, 12)

    def shares(self, flat: Flat) -> tuple[float, float]:
        """Of the peak, at its two edges. Compression is positive."""
        start, end = (1 - x / self.neutral.si if self.neutral else 1.0 for x in self.depths(flat))
        return round(start, 9), round(end, 9)

    def at(self, depth: float) -> Expr:
        if not self.neutral or not depth:
            return self.peak
        return self.peak * (self.neutral - size(depth)) / self.neutral
