"""A plane frame's geometry and stiffness.

A bar deforms by ten amounts: it stretches, its chord turns, each end turns against the chord, and
it bends in six shapes that vanish at its ends. Those six carry P-δ and the buckling of the bar
itself, so no bar is ever divided. Along a bar, ξ runs from 0 to 1.
"""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.banded import Factors, Layout
from memo.library.analysis.engine.polynomials import Array

STRETCH, CHORD, START, END, SIZE = 0, 1, 2, 3, 10


def _shapes() -> Array:
    """Return the deflection, over the length, for a unit of each amount."""
    rows = [np.zeros(SIZE), *(np.array(row) for row in ([0, 1], [0, 1, -2, 1], [0, 0, -1, 1]))]
    for degree in range(2, SIZE - 2):
        curvature = Legendre.basis(degree, domain=[0, 1]).convert(kind=Polynomial)
        rows.append(poly.integral(poly.integral(curvature.coef)))
    return np.array([poly.added(row, rows[0]) for row in rows])


SHAPES = _shapes()
SLOPES = poly.derivative(SHAPES)
_BENDING = np.diag([0, 0, 4, 4, *(1 / (2 * degree + 1) for degree in range(2, SIZE - 2))])
_BENDING[START, END] = _BENDING[END, START] = 2
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(10)  # exact for every product formed here


class Frame:
    """Nodes and bars as arrays. A bar is cut into pieces at `cuts`, where loads start or end.

    `held` is by node: x, y and rotation. A bar with no `bending` stiffness stays straight.
    """

    def __init__(
        self,
        places: Array,
        held: Array,
        ends: Array,
        axial: Array,
        bending: Array,
        hinged: Array,
        ties: Array,
        cuts: Sequence[Sequence[float]],
    ) -> None:
        self.places, self.held, self.ends, self.hinged, self.ties = places, held, ends, hinged, ties
        chords = places[ends[:, 1]] - places[ends[:, 0]]
        self.length = np.hypot(*chords.T)
        self.along = chords / self.length[:, None]
        self.across = self.along[:, ::-1] * (-1, 1)
        self.straight = bending == 0
        self.bending = np.where(self.straight, 1.0, bending)
        self.elastic = _BENDING * (self.bending / self.length)[:, None, None]
        self.elastic[:, STRETCH, STRETCH] = axial / self.length
        self.inner = np.ones((len(ends), SIZE), dtype=bool)  # amounts that no node imposes
        self.inner[:, :START], self.inner[:, START : END + 1] = False, hinged
        self.turns = np.bincount(ends[~hinged], minlength=len(places)) > 0
        self.free = ~held
        self.free[:, 2] &= self.turns
        self.layout = Layout(ends, self.free)
        self.compatibility = self._compatibility()
        self._cut(cuts)

    def _compatibility(self) -> Array:
        b = np.zeros((len(self.ends), 4, 6))
        for row, axis in ((STRETCH, self.along), (CHORD, self.across / self.length[:, None])):
            b[:, row, 0:2], b[:, row, 3:5] = -axis, axis
        b[:, START:] = -b[:, CHORD, None]
        b[:, START, 2] = b[:, END, 5] = 1
        b[:, START:] *= ~self.hinged[:, :, None]
        return b

    def _cut(self, cuts: Sequence[Sequence[float]]) -> None:
        counts = np.array([len(each) + 1 for each in cuts])
        self.owner = np.repeat(np.arange(len(cuts)), counts)
        self.last = np.cumsum(counts) - 1
        self.first = self.last - counts + 1
        self.low = np.array([x for each in cuts for x in (0.0, *each)])
        self.high = np.array([x for each in cuts for x in (*each, 1.0)])
        size = (self.high - self.low)[:, None]
        self.points = self.low[:, None] + size * (_POINTS + 1) / 2
        self.weights = size * _WEIGHTS / 2 * self.length[self.owner, None]
        self.slopes = poly.value(SLOPES, self.points[:, None])  # by piece, amount and point

    def pieces(self, bar: int) -> slice:
        return slice(self.first[bar], self.last[bar] + 1)

    def by_bar(self, by_piece: Array, axis: int = 0) -> Array:
        return np.asarray(np.add.reduceat(by_piece, self.first, axis=axis))

    def running(self, c: Array) -> Array:
        """Integrate over ξ, from the start of each bar, polynomials given piece by piece."""
        found = poly.integral(c)
        at = poly.value(found, np.stack((self.low, self.high), axis=-1))
        whole = at[..., 1] - at[..., 0]
        before = np.cumsum(whole, axis=-1) - whole
        found[..., 0] = before - before[..., self.first[self.owner]] - at[..., 0]
        return found

    def deformations(self, moves: Array) -> Array:
        return np.asarray(np.einsum("mij,kmj->kmi", self.compatibility, moves[:, self.layout.dofs]))

    def deflected(self, moves: Array, amounts: Array) -> Array:
        """Return the displacement across each piece, less that of the bar's own loads."""
        found: Array = amounts @ SHAPES * self.length[:, None]
        starts = moves.reshape(len(moves), -1, 3)[:, self.ends[:, 0], :2]
        found[..., 0] += (starts * self.across).sum(axis=-1)
        return found[:, self.owner]

    def gathered(self, at_ends: Array) -> Array:
        """Sum at the nodes six values for each bar."""
        dofs, size = self.layout.dofs.ravel(), self.held.size
        return np.array([np.bincount(dofs, row.ravel(), size) for row in at_ends]).reshape(-1, size)

    def nodal(self, forces: Array) -> Array:
        """Return what holds the bars' ends, from the forces that go with their amounts."""
        return self.gathered(np.einsum("mij,kmi->kmj", self.compatibility, forces[..., :4]))

    def assembled(self, natural: Array) -> Array:
        found: Array = self.compatibility.swapaxes(1, 2) @ natural[:, :4, :4] @ self.compatibility
        return found

    def geometric(self, axial: Array, straight: Array | None = None) -> Array:
        """Return the stiffness that axial forces add, or take away."""
        weighted = self.slopes * (poly.value(axial, self.points) * self.weights)[:, None]
        found = self.by_bar(weighted @ self.slopes.swapaxes(1, 2))
        straight = self.straight if straight is None else straight | self.straight
        found[straight, START:] = found[straight, :, START:] = 0
        return found

    def loose_movement(self) -> Array | None:
        """Find a movement of the nodes that deforms no bar. Geometry decides, not stiffness."""
        natural = np.zeros((len(self.ends), 4))
        natural[:, STRETCH], natural[:, START:] = self.length**-2, 1
        matrices = self.assembled(natural[:, None] * np.eye(4))
        by_node = self.gathered(np.einsum("mii->mi", matrices)[None]).reshape(-1, 3)
        by_node[:, :2] = by_node[:, :2].sum(axis=1, keepdims=True)
        weight = by_node.ravel()
        for shift in (1e-13, 1e-10, 1e-7):
            try:
                factors = Factors(self.layout, matrices, shift * weight)
            except np.linalg.LinAlgError:
                continue
            moves = np.sin(np.arange(1.0, weight.size + 1) ** 2)[None]
            for _ in range(6 if self.free.any() else 0):
                moves = factors.solve(weight * moves)
                moves /= np.sqrt((weight * moves**2).sum())
                if (natural * self.deformations(moves) ** 2).sum() < 1e-15:
                    return moves.reshape(-1, 3)
            break
        return None


class Tangent:
    """A frame with these bar matrices, factorised. Raises LinAlgError if it is not stable."""

    def __init__(self, frame: Frame, matrices: Array) -> None:
        self.frame, self.matrices = frame, matrices
        inside = frame.inner[:, :, None] & frame.inner[:, None]
        own = np.where(inside, matrices, np.eye(SIZE))
        np.linalg.cholesky(own)
        self.yielding = np.linalg.inv(own) * inside
        self.relaxed = np.eye(SIZE)[:, :4] - self.yielding @ matrices[:, :, :4]
        self.outer = frame.assembled(matrices[:, :4] @ self.relaxed)
        self.factors = Factors(frame.layout, self.outer)

    def respond(self, nodal: Array, locked: Array) -> tuple[Array, Array, Array]:
        """Return the nodes' movements, the bars' amounts and their forces, for each row of loads.

        `locked` are the forces in the bars while every amount is zero.
        """
        frame = self.frame
        loads = nodal - frame.nodal(np.einsum("mij,kmi->kmj", self.relaxed, locked))
        moves = self.factors.solve(loads)
        # One refinement recovers the digits that very stiff bars cost.
        at_ends = np.einsum("mij,kmj->kmi", self.outer, moves[:, frame.layout.dofs])
        moves += self.factors.solve(loads - frame.gathered(at_ends))
        amounts = np.einsum("mij,kmj->kmi", self.relaxed, frame.deformations(moves))
        amounts -= np.einsum("mij,kmj->kmi", self.yielding, locked)
        return moves, amounts, np.einsum("mij,kmj->kmi", self.matrices, amounts) + locked
