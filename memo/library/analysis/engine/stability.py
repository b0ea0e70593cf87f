"""Elastic critical loads and their modes."""

from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.lanczos import lowest
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Solver

_LARGEST = 1e9  # a factor beyond this is rounding, and no mode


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

    def driving(amounts: Array, moves: Array) -> tuple[Array, Array]:
        return np.einsum("mij,mj->mi", softening, amounts), 0 * moves

    found = []
    for factor, amounts, moves in lowest(solver.tangent(slack), driving, count):
        if factor < _LARGEST:
            work = (amounts * driving(amounts, moves)[0]).sum(axis=1)
            across = frame.deflected(moves[None], amounts[None])[0]
            found.append(Mode(factor, moves.reshape(-1, 3), across, work))
    return found
