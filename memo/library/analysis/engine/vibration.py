"""Natural frequencies of a frame, and their modes."""

from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.flexibility import SIZE, STRETCH
from memo.library.analysis.engine.frame import Frame, Tangent
from memo.library.analysis.engine.lanczos import lowest
from memo.library.analysis.engine.polynomials import Array

# Masses inside a bar also stretch it between its ends: in this many sines, beside its ten amounts.
_SINES = 8
_AMOUNTS = SIZE + _SINES
# The most of a mode's work that the two waviest shapes of the bars may do. At this share, a
# frequency is up to about 1 % high; the mode after it may be 10 % so.
_WAVIEST, _MOST_WAVY = slice(SIZE - 2, SIZE), 0.13


class Masses(NamedTuple):
    """Masses at the nodes, and at `places` of `pieces`, as an integration's points are.

    They have no rotary inertia. `directions` has 1 for each of x and y in which they can move.
    """

    nodal: Array
    pieces: Array
    places: Array
    values: Array
    directions: tuple[int, int]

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
    along = poly.value(frame.flexibility.stretch_shape[masses.pieces], masses.places[:, None])
    waves = np.pi * np.arange(1, _SINES + 1)
    of_unit_work = np.sqrt(2 / frame.elastic[bars, STRETCH, STRETCH])[:, None] / waves
    sines = np.sin(waves * along) * of_unit_work
    moving = np.zeros((len(bars), 2, _AMOUNTS + 2))  # each mass, along x and y
    moving[..., :SIZE] = frame.across[bars, :, None] * (shapes * frame.length[bars, None])[:, None]
    moving[..., STRETCH] = frame.along[bars] * along
    moving[..., SIZE:_AMOUNTS] = frame.along[bars, :, None] * sines[:, None]
    moving[..., _AMOUNTS:] = np.eye(2)
    moving *= np.array(masses.directions)[:, None]
    found = np.zeros((len(frame.ends), _AMOUNTS + 2, _AMOUNTS + 2))
    np.add.at(found, bars, moving.swapaxes(1, 2) @ moving * masses.values[:, None, None])
    return found


def vibrations(tangent: Tangent, masses: Masses, count: int) -> list[Vibration]:
    """Return up to `count` of the lowest modes.

    There are fewer if few masses can move, or if the next has more waves than a bar can follow.
    """
    frame = tangent.frame
    matrices, starts = _bar_matrices(frame, masses), frame.ends[:, 0]

    def inertial(amounts: Array, moves: Array) -> tuple[Array, Array]:
        by_node = moves.reshape(-1, 3)
        in_bars = np.einsum("mij,mj->mi", matrices, np.hstack((amounts, by_node[starts, :2])))
        at_nodes = by_node * masses.nodal[:, None] * (*masses.directions, 0)
        np.add.at(at_nodes[:, :2], starts, in_bars[:, _AMOUNTS:])
        return in_bars[:, :_AMOUNTS], at_nodes.ravel()

    found = []
    for square, amounts, moves in lowest(tangent, inertial, count, _SINES):
        wavy = amounts[:, _WAVIEST]
        if np.einsum("mi,mij,mj", wavy, frame.elastic[:, _WAVIEST, _WAVIEST], wavy) > _MOST_WAVY:
            break
        # A mode has unit elastic work, so its generalised mass is 1/ω².
        carried = inertial(amounts, moves)[1].reshape(-1, 3).sum(axis=0)[:2]
        across = frame.deflected(moves[None], amounts[None, :, :SIZE])[0]
        frequency = square**0.5 / (2 * np.pi)
        found.append(Vibration(frequency, moves.reshape(-1, 3), across, carried**2 * square))
    return found
