"""Loads as arrays, with a first axis of load cases. They combine linearly."""

from dataclasses import dataclass
from functools import cache
from math import comb, factorial

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.flexibility import SIZE, STRETCH, TURNS
from memo.library.analysis.engine.frame import Frame
from memo.library.analysis.engine.polynomials import Array

Pair = tuple[float, float]  # along a bar, and across it
_PREVENTING = 1e-4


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
    `stretched` is how much each bar would lengthen if free, and `settled`, how the ground moves
    under each node.
    """

    nodal: Array
    bent: Array
    pulled: Array
    resultant: Array
    stretched: Array
    settled: Array

    @classmethod
    def empty(cls, frame: Frame, count: int) -> "Loading":
        pieces, nodal = len(frame.owner), (frame.held.size,)
        shapes = (nodal, (pieces, 6), (pieces, 3), (3,), (len(frame.ends),), nodal)
        return cls(*(np.zeros((count, *shape)) for shape in shapes))

    @property
    def arrays(self) -> list[Array]:
        return [self.nodal, self.bent, self.pulled, self.resultant, self.stretched, self.settled]

    def combined(self, factors: Array) -> "Loading":
        return Loading(*(np.tensordot(factors, each, 1) for each in self.arrays))

    def __getitem__(self, cases: slice | Array) -> "Loading":
        return Loading(*(each[cases] for each in self.arrays))

    def __len__(self) -> int:
        return len(self.nodal)

    def least_force(self, frame: Frame) -> float:
        """Return a force beside which rounding is small, even if a frame only moves freely.

        It is the greatest on a node, or a small share of what would prevent the deformations.
        """
        held = [self.nodal, _PREVENTING * frame.elastic[:, STRETCH, STRETCH] * self.stretched]
        if self.settled.any():
            held.append(_PREVENTING * frame.imposing(frame.elastic, self.settled))
        return float(max(np.abs(each).max() for each in held))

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
    """The bars under their own loads and imposed deformations, with every free node held.

    `moment` is that of a simple span, and `deflection`, that of a fixed one. `nodal` has the
    nodes' own loads with the reactions of the simple spans. `settled` is where the nodes are held.

    At a share of the `stiffness`, imposed deformations grow as all displacements do. So a
    standard's reduced stiffness never lessens the forces that they cause.
    """

    def __init__(self, frame: Frame, loading: Loading, stiffness: float = 1.0) -> None:
        owner, span = frame.owner, frame.length
        moment = poly.derivative(poly.derivative(loading.bent))
        last, shear = frame.at_end(moment), frame.at_end(poly.derivative(moment))
        self.moment = poly.added(moment, poly.line(0 * last, -last)[:, owner])
        deflection, turns = frame.flexibility.bent(self.moment)
        turning = frame.shapes[:, TURNS, : deflection.shape[-1]]
        deflection -= np.einsum("kpe,pec->kpc", turns[:, owner], turning)
        self.deflection = deflection * (span**2 / frame.bending / stiffness)[owner, None]
        self.settled = loading.settled / stiffness
        self.forces = np.zeros((*last.shape, SIZE))
        turns *= (span / frame.bending)[:, None]
        self.forces[..., TURNS] = -np.einsum("mij,kmj->kmi", frame.elastic[:, TURNS, TURNS], turns)
        self.forces[..., STRETCH] = -frame.elastic[:, STRETCH, STRETCH] * loading.stretched
        mean = frame.flexibility.mean_axial(loading.pulled)
        self.axial = poly.added(loading.pulled, -mean[:, owner, None])
        shares = np.zeros((*last.shape, 2, 3))
        at_end = frame.at_end(self.axial)
        for end, (along, across) in enumerate(((-mean, last), (-at_end, shear - last))):
            shares[..., end, :2] = along[..., None] * frame.along
            shares[..., end, :2] += (across / span)[..., None] * frame.across
        self.nodal = loading.nodal + frame.gathered(shares)
