"""The lowest modes of a frame, of buckling or of vibration, by the Lanczos method."""

from collections.abc import Callable

import numpy as np

from memo.library.analysis.engine.flexibility import SIZE
from memo.library.analysis.engine.frame import Tangent
from memo.library.analysis.engine.polynomials import Array

_MOST_STEPS = 400
# From the bars' amounts and the nodes' movements to the forces that go with each.
Operator = Callable[[Array, Array], tuple[Array, Array]]


class Unsettled(Exception):
    """The modes did not converge."""


def lowest(
    tangent: Tangent, driving: Operator, count: int, more: int = 0
) -> list[tuple[float, Array, Array]]:
    """Return up to `count` of the least positive λ of stiffness·x = λ·driving(x).

    Each comes with its x: the bars' amounts and the nodes' movements, of unit elastic work. Each
    bar may have some `more` amounts, of unit stiffness, that are coupled only through `driving`.
    """
    frame = tangent.frame
    split = len(frame.ends) * (SIZE + more)

    def parts(vector: Array) -> tuple[Array, Array]:
        return vector[:split].reshape(-1, SIZE + more), vector[split:]

    def elastic(vector: Array) -> Array:
        amounts, moves = parts(vector)
        in_bars = np.einsum("mij,mj->mi", tangent.matrices, amounts[:, :SIZE])
        in_bars = np.hstack((in_bars, amounts[:, SIZE:]))
        return np.concatenate((in_bars.ravel(), tangent.sprung(moves[None])[0]))

    def advanced(vector: Array) -> Array:
        in_bars, at_nodes = driving(*parts(vector))
        moves, amounts, _ = tangent.respond(at_nodes[None], -in_bars[None, :, :SIZE])
        return np.concatenate((np.hstack((amounts[0], in_bars[:, SIZE:])).ravel(), moves[0]))

    vector = advanced(np.sin(np.arange(1.0, split + frame.held.size + 1) ** 2))
    basis, duals = np.empty((0, len(vector))), np.empty((0, len(vector)))
    projected = np.zeros((_MOST_STEPS, _MOST_STEPS))
    size = np.sqrt(vector @ elastic(vector))
    for step in range(_MOST_STEPS if size else 0):
        if step == len(basis):
            basis, duals = (np.resize(a, (2 * step + 16, a.shape[1])) for a in (basis, duals))
        basis[step] = vector / size
        duals[step] = elastic(basis[step])
        vector, known = advanced(basis[step]), slice(step + 1)
        for _ in range(2):  # twice keeps the basis orthogonal to the last digit
            shares = duals[known] @ vector
            vector -= shares @ basis[known]
            projected[step, known] += shares
        size = np.sqrt(abs(vector @ elastic(vector)))
        values, vectors = np.linalg.eigh(projected[known, known])
        scale, values, vectors = np.abs(values).max(), values[::-1][:count], vectors.T[::-1][:count]
        errors = size * np.abs(vectors[:, -1])
        exact = (errors <= 1e-8 * np.abs(values) + 1e-13 * scale).all() and step >= count
        if size <= 1e-10 * scale or exact:
            found = zip(values.tolist(), vectors @ basis[known], strict=True)
            return [(1 / value, *parts(shape)) for value, shape in found if value > 1e-12 * scale]
    if size:
        raise Unsettled
    return []
