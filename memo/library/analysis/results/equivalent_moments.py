"""A stretch whose depth changes, as a uniform one whose flanges carry the same forces."""

import numpy as np

from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, Leaf, measured, named
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.cuts import Outline
from memo.library.analysis.model.solution import Solution
from memo.library.analysis.model.wording import metres
from memo.library.analysis.results.stretches import Sampled, Segment
from memo.library.arguments import MM

_SAMPLES = 129  # with the corners of both diagrams, they miss a parabola's peak by under 0,01 %


def as_arm(value: float) -> Leaf:
    return measured(round(float(value), 6), LENGTH, MM)


class Equivalent(Sampled):
    """A segment's moments, times the `arm` between one section's flanges over the local one.

    No moment is reduced where the section jumps, or its flanges change. There the twist gathers in
    one part, and finite elements find a critical load up to a tenth below the reduced moments'.
    """

    def __init__(self, solution: Solution, outline: Outline, segment: Segment, arm: float) -> None:
        path, a, b = outline.path, segment.start, segment.end
        super().__init__(solution, path, segment)

        longest = np.inf if outline.only_deepens(a, b) else arm

        def arms(x: Array, side: Array | int) -> Array:
            return np.asarray(np.minimum(outline.levers(x, side), longest))

        def scale(x: Array, side: Array | int) -> Array:
            return arm / arms(x, side)

        self.moments = self.moments * scale(a + self.places * (b - a), 1)
        self.ends = self.ends * scale(np.array([a, b]), np.array([1, -1]))
        quarters = np.linspace(a, b, 5)[1:4]
        self.quarters = self.quarters * np.maximum(scale(quarters, 1), scale(quarters, -1))
        corners = np.array([*path.edges, *(x for zone in outline.zones for x in zone[:2])])
        x = np.union1d(
            np.linspace(a, b, _SAMPLES), corners[(corners > a + 1e-7) & (corners < b - 1e-7)]
        )
        self.x, side = np.repeat(x, 2)[1:-1], np.tile([1, -1], len(x) - 1)
        self.real = solution.clean("M", path.at(solution.diagram("M"), self.x, side))
        self.arm, self.arms = arm, arms(self.x, side)
        scaled = self.real * arm / self.arms
        self.most, self.least = scaled.max(axis=1), scaled.min(axis=1)

    def moment(self, solution: Solution, case: int, peak: float) -> tuple[Expr, str]:
        at = int((np.sign(peak) * self.real[case] / self.arms).argmax())
        real = solution.quantity("M", self.real[case, at])
        own, local = (as_arm(x) for x in (self.arm, self.arms[at]))
        if own.si == local.si:
            return real, ""
        worked = named("M", real) * named("h_0", own) / named("h_x", local)
        return worked, f"x = {metres(self.x[at])}"
