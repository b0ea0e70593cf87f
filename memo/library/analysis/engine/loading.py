"""Loads as arrays, with a first axis of load cases. They combine linearly."""

from dataclasses import dataclass
from functools import cache
from math import comb, factorial

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.frame import END, SHAPES, SIZE, START, Frame
from memo.library.analysis.engine.polynomials import Array

Pair = tuple[float, float]  # along a bar, and across it


@cache
def _ramp(start: float, power: int, size: int) -> Array:
    """Return the coefficients of (ξ − start)^power / power!."""
    terms = [comb(power, k) * (-start) ** (power - k) / factorial(power) for k in range(power + 1)]
    return np.array(terms + [0.0] * (size - len(terms)))


@dataclass(frozen=True)
class Loading:
    """The loads of some cases, on the nodes and on each bar as if it were free at its start.

    There, the second derivative of `bent` is the moment, and `pulled` is the axial force.
    `resultant` is summed from the loads themselves: two forces, and a moment about the origin.
    """

    nodal: Array
    bent: Array
    pulled: Array
    resultant: Array

    @classmethod
    def empty(cls, frame: Frame, count: int) -> "Loading":
        pieces = len(frame.owner)
        shapes = ((frame.held.size,), (pieces, 6), (pieces, 3), (3,))
        return cls(*(np.zeros((count, *shape)) for shape in shapes))

    @property
    def arrays(self) -> list[Array]:
        return [self.nodal, self.bent, self.pulled, self.resultant]

    def combined(self, factors: Array) -> "Loading":
        return Loading(*(np.tensordot(factors, each, 1) for each in self.arrays))

    def __getitem__(self, cases: slice | Array) -> "Loading":
        return Loading(*(each[cases] for each in self.arrays))

    def __len__(self) -> int:
        return len(self.nodal)

    def at_nodes(self, frame: Frame, forces: Array) -> None:
        """Add forces given by case, node and direction."""
        self.nodal[:] += forces.reshape(len(self), -1)
        self.resultant[:] += resultant(frame, forces)

    def _add_term(
        self, frame: Frame, case: int, bar: int, at: float, order: int, load: Pair
    ) -> None:
        """Add a force (order 1), an intensity from there on (2) or its slope (3), times L^order."""
        pieces = frame.pieces(bar)
        beyond = slice(pieces.start + np.searchsorted(frame.low[pieces], at), pieces.stop)
        self.bent[case, beyond] += load[1] * _ramp(at, order + 2, 6)
        if load[0]:
            self.pulled[case, beyond] -= load[0] / frame.length[bar] * _ramp(at, order - 1, 3)

    def _add_to_resultant(self, frame: Frame, case: int, bar: int, at: float, force: Pair) -> None:
        (cos, sin), (x, y) = frame.along[bar].tolist(), frame.places[frame.ends[bar, 0]].tolist()
        right, up = force[0] * cos - force[1] * sin, force[0] * sin + force[1] * cos
        self.resultant[case] += right, up, x * up - y * right + at * frame.length[bar] * force[1]

    def point(self, frame: Frame, case: int, bar: int, at: float, force: Pair, turn: float) -> None:
        """Add a load inside a bar. `turn` is a moment, anticlockwise."""
        span = frame.length[bar]
        self._add_term(frame, case, bar, at, 0, (0, -turn))
        self._add_term(frame, case, bar, at, 1, (force[0] * span, force[1] * span))
        self._add_to_resultant(frame, case, bar, at, force)
        self.resultant[case, 2] += turn

    def spread(self, frame: Frame, case: int, bar: int, reach: Pair, one: Pair, two: Pair) -> None:
        """Add an intensity that goes from `one` to `two` over the `reach`, in ξ."""
        (a, b), span = reach, float(frame.length[bar])
        slope = [(q2 - q1) / (b - a) for q1, q2 in zip(one, two, strict=True)]
        for at, size, load in ((a, span**2, one), (b, -(span**2), two))[: 2 if b < 1 else 1]:
            self._add_term(frame, case, bar, at, 2, (size * load[0], size * load[1]))
            if any(slope):
                self._add_term(frame, case, bar, at, 3, (size * slope[0], size * slope[1]))
        half = span * (b - a) / 2
        for at, load in (((2 * a + b) / 3, one), ((a + 2 * b) / 3, two)):
            self._add_to_resultant(frame, case, bar, at, (half * load[0], half * load[1]))


def resultant(frame: Frame, forces: Array) -> Array:
    total: Array = forces.sum(axis=-2)
    total[..., 2] += forces[..., 1] @ frame.places[:, 0] - forces[..., 0] @ frame.places[:, 1]
    return total


class Locked:
    """The bars under their own loads, with every node held.

    `moment` is that of a simple span, and `deflection`, that of a fixed one. `nodal` has the
    nodes' own loads with the reactions of the simple spans.
    """

    def __init__(self, frame: Frame, loading: Loading) -> None:
        owner, span = frame.owner, frame.length
        slope = poly.derivative(loading.bent)
        moment = poly.derivative(slope)
        curves = loading.bent, slope, moment, poly.derivative(moment)
        tip, turn, last, shear = (each[:, frame.last].sum(axis=-1) for each in curves)
        # What takes the free end back to its place, and to its slope.
        back = -tip[..., None] * (0, 0, 3, -2) - turn[..., None] * SHAPES[END, :4]
        scale = (span**2 / frame.bending)[owner, None]
        self.deflection = poly.added(loading.bent, back[:, owner]) * scale
        self.moment = poly.added(moment, poly.line(0 * last, -last)[:, owner])
        self.forces = np.zeros((*tip.shape, SIZE))
        self.forces[..., START] = -2 * back[..., 2]
        self.forces[..., END] = last + 2 * back[..., 2] + 6 * back[..., 3]
        mean = frame.running(loading.pulled)[:, frame.last].sum(axis=-1)
        self.axial = poly.added(loading.pulled, -mean[:, owner, None])
        shares = np.zeros((*tip.shape, 2, 3))
        at_end = self.axial[:, frame.last].sum(axis=-1)
        for end, (along, across) in enumerate(((-mean, last), (-at_end, shear - last))):
            shares[..., end, :2] = along[..., None] * frame.along
            shares[..., end, :2] += (across / span)[..., None] * frame.across
        self.nodal = loading.nodal + frame.gathered(shares)
