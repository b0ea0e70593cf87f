"""Natural frequencies of a frame, and their modes."""

from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.flexibility import SIZE, STRETCH
from memo.library.analysis.engine.frame import Frame, Tangent
from memo.library.analysis.engine.lanczos import lowest
from memo.library.analysis.engine.polynomials import Array


class Masses(NamedTuple):
    """Masses at the nodes, and at `places` of `pieces`, as an integration's points are.

    They move in both directions, and have no rotary inertia.
    """

    nodal: Array
    pieces: Array
    places: Array
    values: Array

    @property
    def total(self) -> float:
        return float(self.nodal.sum() + self.values.sum())


class Vibration(NamedTuple):
    """A mode. `effective` is the mass that it moves along x and along y."""

    frequency: float
    moves: Array
    deflection: Array
    effective: Array


def _bar_matrices(frame: Frame, masses: Masses) -> Array:
    """Return each bar's mass matrix, in its amounts and then in the x and y of its start."""
    bars = frame.owner[masses.pieces]
    shapes = poly.value(frame.shapes[masses.pieces], masses.places[:, None, None])[..., 0]
    moving = np.zeros((len(bars), 2, SIZE + 2))  # each mass, along x and y
    moving[..., :SIZE] = frame.across[bars, :, None] * (shapes * frame.length[bars, None])[:, None]
    moving[..., STRETCH] = frame.along[bars] * masses.places[:, None]
    moving[..., SIZE:] = np.eye(2)
    found = np.zeros((len(frame.ends), SIZE + 2, SIZE + 2))
    np.add.at(found, bars, moving.swapaxes(1, 2) @ moving * masses.values[:, None, None])
    return found


def vibrations(tangent: Tangent, masses: Masses, count: int) -> list[Vibration]:
    """Return up to `count` of the lowest modes. There are fewer if few masses can move."""
    frame = tangent.frame
    matrices, starts = _bar_matrices(frame, masses), frame.ends[:, 0]

    def inertial(amounts: Array, moves: Array) -> tuple[Array, Array]:
        by_node = moves.reshape(-1, 3)
        in_bars = np.einsum("mij,mj->mi", matrices, np.hstack((amounts, by_node[starts, :2])))
        at_nodes = by_node * masses.nodal[:, None] * (1, 1, 0)
        np.add.at(at_nodes[:, :2], starts, in_bars[:, SIZE:])
        return in_bars[:, :SIZE], at_nodes.ravel()

    found = []
    for square, amounts, moves in lowest(tangent, inertial, count):
        # A mode has unit elastic work, so its generalised mass is 1/ω².
        carried = inertial(amounts, moves)[1].reshape(-1, 3).sum(axis=0)[:2]
        across = frame.deflected(moves[None], amounts[None])[0]
        frequency = square**0.5 / (2 * np.pi)
        found.append(Vibration(frequency, moves.reshape(-1, 3), across, carried**2 * square))
    return found
