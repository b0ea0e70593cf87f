"""The normal stress across a section, uniform or straight through a neutral axis."""

from typing import NamedTuple

from memo.calc.expr import Expr
from memo.library.sections.folded.pieces import Flat, dot
from memo.library.sections.folded.profile import Profile

from .bar import Bar
from .section import size


def is_level(flat: Flat, side: complex | None) -> bool:
    """Tell whether a flat's stress is uniform, as in a flange of this bending."""
    return side is None or abs(dot(flat.direction, side)) < 1e-6


class Stress(NamedTuple):
    """A stress that `peak`s at the compressed `side`'s outer fibre, `neutral` from the axis."""

    profile: Profile
    peak: Expr
    side: complex | None = None
    neutral: Expr | None = None

    @classmethod
    def at_yield(cls, bar: Bar, side: complex | None) -> "Stress":
        """Return f_y at the compressed fibre of the gross section; with no `side`, all over it."""
        s = bar.section
        return cls(s.profile, bar.steel.f_y, side, size(s.depth(side)) if side else None)

    def depth(self, point: complex) -> float:
        return self.profile.reach(self.side) - dot(point, self.side) if self.side else 0.0

    def depths(self, flat: Flat) -> tuple[float, float]:
        """Return the depths of a flat's two edges. A flange takes its more compressed face's."""
        face = self.profile.wall / 2 if self.side and is_level(flat, self.side) else 0.0
        return round(self.depth(flat.start) - face, 12), round(self.depth(flat.end) - face, 12)

    def shares(self, flat: Flat) -> tuple[float, float]:
        """Return the shares of the peak at a flat's two edges. Compression is positive."""
        start, end = (1 - x / self.neutral.si if self.neutral else 1.0 for x in self.depths(flat))
        return round(start, 9), round(end, 9)

    def at(self, depth: float) -> Expr:
        if not self.neutral or not depth:
            return self.peak
        return self.peak * (self.neutral - size(depth)) / self.neutral
