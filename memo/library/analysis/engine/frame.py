"""A plane frame's geometry and stiffness, in the ten amounts by which each bar deforms."""

from collections.abc import Iterable, Sequence

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.banded import Factors, Layout
from memo.library.analysis.engine.flexibility import (
    CHORD,
    END,
    SIZE,
    START,
    STRETCH,
    TURNS,
    Flexibility,
    Rigidities,
)
from memo.library.analysis.engine.pieces import Pieces
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.supports import Supports


def times(matrices: Array, vectors: Array) -> Array:
    """Multiply vectors, given by case and bar, by each bar's matrix."""
    if len(vectors) < 8:
        return np.asarray(np.einsum("mij,kmj->kmi", matrices, vectors))
    found = np.empty((*vectors.shape[:2], matrices.shape[1]))
    np.matmul(vectors.swapaxes(0, 1), matrices.swapaxes(1, 2).copy(), out=found.swapaxes(0, 1))
    return found


class Frame(Pieces):
    """Nodes and bars as arrays. A bar is cut at `cuts`, where loads start or end."""

    def __init__(
        self,
        places: Array,
        supports: Supports,
        ends: Array,
        rigidities: Rigidities,
        hinged: Array,
        ties: Array,
        cuts: Sequence[Iterable[float]],
    ) -> None:
        self.places, self.ends, self.hinged, self.ties = places, ends, hinged, ties
        self.supports, self.held = supports, supports.held
        chords = places[ends[:, 1]] - places[ends[:, 0]]
        every = [set(each) for each in cuts]
        for bar, law in rigidities.laws.items():
            every[bar].update(law.cuts)
        super().__init__(np.hypot(*chords.T), [sorted(each - {0, 1}) for each in every])
        self.along = chords / self.length[:, None]
        self.across = self.along[:, ::-1] * (-1, 1)
        self.straight = rigidities.bending == 0
        self.flexibility = own = Flexibility(self, rigidities)
        self.bending, self.elastic, self.shapes = own.bending, own.elastic, own.shapes
        # By piece, amount and point.
        self.slopes = poly.value(poly.derivative(self.shapes), self.points[:, None])
        self.inner = np.ones((len(ends), SIZE), dtype=bool)  # amounts that no node imposes
        self.inner[:, :START], self.inner[:, TURNS] = False, hinged
        self.turns = np.bincount(ends[~hinged], minlength=len(places)) > 0
        self.free = ~self.held
        self.free[:, 2] &= self.turns
        self.layout = Layout(ends, self.free, supports)
        self.compatibility = self._compatibility()

    def _compatibility(self) -> Array:
        b = np.zeros((len(self.ends), 4, 6))
        for row, axis in ((STRETCH, self.along), (CHORD, self.across / self.length[:, None])):
            b[:, row, 0:2], b[:, row, 3:5] = -axis, axis
        b[:, START:] = -b[:, CHORD, None]
        b[:, START, 2] = b[:, END, 5] = 1
        b[:, START:] *= ~self.hinged[:, :, None]
        return b

    def deformations(self, moves: Array) -> Array:
        return times(self.compatibility, moves[:, self.layout.dofs])

    def imposing(self, matrices: Array, moves: Array) -> Array:
        """Return the forces in bars of these matrices, if only their nodes move."""
        return times(matrices[:, :, :4], self.deformations(moves))

    def deflected(self, moves: Array, amounts: Array) -> Array:
        """Return the displacement across each piece, less that of the bar's own loads."""
        by_piece = (amounts * self.length[:, None])[:, self.owner].swapaxes(0, 1)
        found: Array = (by_piece @ self.shapes).swapaxes(0, 1)
        starts = moves.reshape(len(moves), -1, 3)[:, self.ends[:, 0], :2]
        found[..., 0] += (starts * self.across).sum(axis=-1)[:, self.owner]
        return found

    def gathered(self, at_ends: Array) -> Array:
        """Sum at the nodes six values for each bar."""
        dofs, size = self.layout.dofs.ravel(), self.held.size
        every = (size * np.arange(len(at_ends))[:, None] + dofs).ravel()
        return np.bincount(every, at_ends.ravel(), size * len(at_ends)).reshape(-1, size)

    def nodal(self, forces: Array) -> Array:
        """Return what holds the bars' ends, from the forces that go with their amounts."""
        return self.gathered(times(self.compatibility.swapaxes(1, 2), forces[..., :4]))

    def assembled(self, natural: Array) -> Array:
        found: Array = self.compatibility.swapaxes(1, 2) @ natural[:, :4, :4] @ self.compatibility
        return found

    def geometric(self, axial: Array, straight: Array | None = None) -> Array:
        """Return the stiffness that axial forces add, or take away."""
        return self.softening(poly.value(axial, self.points), straight)

    def softening(self, axial: Array, straight: Array | None = None) -> Array:
        """Return the same, from the axial forces at each piece's points."""
        weighted = self.slopes * (axial * self.weights)[:, None]
        found = self.by_bar(weighted @ self.slopes.swapaxes(1, 2))
        straight = self.straight if straight is None else straight | self.straight
        found[straight, START:] = found[straight, :, START:] = 0
        return found

    def loose_movement(self) -> Array | None:
        """Find a movement of the nodes that deforms no bar or spring. Geometry alone decides."""
        free, layout = self.free & (self.supports.springs == 0), self.layout
        if (free != self.free).any():
            layout = Layout(self.ends, free, self.supports)
        natural = np.zeros((len(self.ends), 4))
        natural[:, STRETCH], natural[:, START:] = self.length**-2, 1
        matrices = self.assembled(natural[:, None] * np.eye(4))
        by_node = self.gathered(np.einsum("mii->mi", matrices)[None]).reshape(-1, 3)
        by_node[:, :2] = by_node[:, :2].sum(axis=1, keepdims=True)
        weight = by_node.ravel()
        for shift in (1e-13, 1e-10, 1e-7):
            try:
                factors = Factors(layout, matrices, shift * weight)
            except np.linalg.LinAlgError:
                continue
            moves = np.sin(np.arange(1.0, weight.size + 1) ** 2)[None]
            for _ in range(6 if free.any() else 0):
                moves = factors.solve(weight * moves)
                moves /= np.sqrt((weight * moves**2).sum())
                if (natural * self.deformations(moves) ** 2).sum() < 1e-15:
                    return moves.reshape(-1, 3)
            break
        return None


class Tangent:
    """A frame with these bar matrices, factorised. Raises LinAlgError if it is not stable.

    Its springs count with this share of their `stiffness`.
    """

    def __init__(self, frame: Frame, matrices: Array, stiffness: float = 1.0) -> None:
        self.frame, self.matrices, self.stiffness = frame, matrices, stiffness
        inside = frame.inner[:, :, None] & frame.inner[:, None]
        own = np.where(inside, matrices, np.eye(SIZE))
        np.linalg.cholesky(own)
        self.yielding = np.linalg.inv(own) * inside
        self.relaxed = np.eye(SIZE)[:, :4] - self.yielding @ matrices[:, :, :4]
        self.outer = frame.assembled(matrices[:, :4] @ self.relaxed)
        self.factors = Factors(frame.layout, self.outer, stiffness * frame.supports.springs.ravel())

    def sprung(self, moves: Array) -> Array:
        """Return the forces that it takes to move the springs so."""
        return self.stiffness * self.frame.supports.resisting(moves)

    def respond(self, nodal: Array, locked: Array) -> tuple[Array, Array, Array]:
        """Return the nodes' movements, the bars' amounts and their forces, for each row of loads.

        `locked` are the forces in the bars while every amount is zero.
        """
        frame = self.frame
        loads = nodal - frame.nodal(times(self.relaxed.swapaxes(1, 2), locked))
        moves = self.factors.solve(loads)
        # One refinement recovers the digits that very stiff bars cost.
        at_ends = times(self.outer, moves[:, frame.layout.dofs])
        moves += self.factors.solve(loads - frame.gathered(at_ends) - self.sprung(moves))
        amounts = times(self.relaxed, frame.deformations(moves))
        amounts -= times(self.yielding, locked)
        return moves, amounts, times(self.matrices, amounts) + locked
