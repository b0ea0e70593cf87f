"""Elastic critical loads and their modes, by the Lanczos method."""

from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.frame import SIZE
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Solver

_MOST_STEPS = 400
_LARGEST = 1e9  # a factor beyond this is rounding, and no mode


class Unsettled(Exception):
    """The modes did not converge."""


class Mode(NamedTuple):
    """A buckling mode. `work` is each bar's share in driving it."""

    factor: float
    moves: Array
    deflection: Array
    work: Array


def modes(solver: Solver, axial: Array, slack: Array, count: int, straight: Array) -> list[Mode]:
    """Return up to `count` of the lowest modes in which these axial forces buckle the frame.

    The `straight` bars do not buckle between their ends.
    """
    frame = solver.frame
    least = poly.value(axial, frame.points).min(axis=1)
    compressed = frame.by_bar(least < -1e-9 * np.abs(axial).max()) > 0
    if not compressed.any():
        return []
    # A pinned bar in tension has no mode of its own, and would only slow the search.
    softening = -frame.geometric(axial, straight | (frame.hinged.all(axis=1) & ~compressed))
    tangent = solver.tangent(slack)
    unloaded, split = np.zeros((1, frame.held.size)), len(frame.ends) * SIZE

    def forces(matrices: Array, vector: Array) -> Array:
        return np.asarray(np.einsum("mij,mj->mi", matrices, vector[:split].reshape(-1, SIZE)))

    def advanced(vector: Array) -> Array:
        moves, amounts, _ = tangent.respond(unloaded, -forces(softening, vector)[None])
        return np.concatenate((amounts.ravel(), moves[0]))

    vector = advanced(np.sin(np.arange(1.0, split + 1) ** 2))
    basis, duals = np.empty((0, len(vector))), np.empty((0, split))
    projected = np.zeros((_MOST_STEPS, _MOST_STEPS))
    size = np.sqrt(vector[:split] @ forces(tangent.matrices, vector).ravel())
    for step in range(_MOST_STEPS if size else 0):
        if step == len(basis):
            basis, duals = (np.resize(a, (2 * step + 16, a.shape[1])) for a in (basis, duals))
        basis[step] = vector / size
        duals[step] = forces(tangent.matrices, basis[step]).ravel()
        vector, known = advanced(basis[step]), slice(step + 1)
        for _ in range(2):  # twice keeps the basis orthogonal to the last digit
            shares = duals[known] @ vector[:split]
            vector -= shares @ basis[known]
            projected[step, known] += shares
        size = np.sqrt(abs(vector[:split] @ forces(tangent.matrices, vector).ravel()))
        values, vectors = np.linalg.eigh(projected[known, known])
        scale, values, vectors = np.abs(values).max(), values[::-1][:count], vectors.T[::-1][:count]
        errors = size * np.abs(vectors[:, -1])
        exact = (errors <= 1e-8 * np.abs(values) + 1e-13 * scale).all() and step >= count
        if size <= 1e-10 * scale or exact:
            found = []
            for value, shape in zip(values, vectors @ basis[known], strict=True):
                amounts, moves = shape[:split].reshape(1, -1, SIZE), shape[None, split:]
                work = (amounts[0] * forces(softening, shape)).sum(axis=1)
                if value > max(1 / _LARGEST, 1e-12 * scale):
                    across = frame.deflected(moves, amounts)[0]
                    found.append(Mode(1 / value, moves.reshape(-1, 3), across, work))
            return found
    if size:
        raise Unsettled
    return []
