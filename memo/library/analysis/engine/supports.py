"""What ties a frame's nodes to the ground: rigid restraints and springs, along turned axes."""

import numpy as np

from memo.library.analysis.engine.polynomials import Array


class Supports:
    """`held` and `springs` are by node and by its own axes: x, y and rotation.

    Those axes are turned by `angles`, anticlockwise. Outside this class and the factorisation,
    forces and movements are along the model's axes.
    """

    def __init__(self, held: Array, springs: Array, angles: Array) -> None:
        self.held, self.springs = held, springs
        self._turned = np.flatnonzero(angles)
        self._axes = np.tile(np.eye(3), (len(angles), 1, 1))
        cos, sin = np.cos(angles), np.sin(angles)
        self._axes[:, :2, :2] = np.moveaxis(np.array(((cos, sin), (-sin, cos))), -1, 0)

    def _times(self, axes: Array, vectors: Array) -> Array:
        if not len(self._turned):
            return vectors
        found, turned = vectors.reshape(len(vectors), -1, 3).copy(), self._turned
        found[:, turned] = np.einsum("nij,knj->kni", axes[turned], found[:, turned])
        return found.reshape(vectors.shape)

    def to_own(self, vectors: Array) -> Array:
        """Return rows of forces or of movements along each node's own axes."""
        return self._times(self._axes, vectors)

    def to_model(self, vectors: Array) -> Array:
        return self._times(self._axes.swapaxes(1, 2), vectors)

    def own_matrices(self, matrices: Array, ends: Array) -> Array:
        """Return the bars' 6×6 matrices along the axes of their `ends`."""
        if not len(self._turned):
            return matrices
        axes = np.zeros(matrices.shape)
        axes[:, :3, :3], axes[:, 3:, 3:] = self._axes[ends[:, 0]], self._axes[ends[:, 1]]
        return np.asarray(axes @ matrices @ axes.swapaxes(1, 2))

    def resisting(self, moves: Array) -> Array:
        """Return the forces that it takes to move the springs so."""
        return self.to_model(self.to_own(moves) * self.springs.ravel())

    def reacting(self, forces: Array) -> Array:
        """Return the part of these forces that lies along a restraint or a spring."""
        return self.to_model(self.to_own(forces) * (self.held | (self.springs > 0)).ravel())
