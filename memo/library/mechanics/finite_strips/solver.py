"""Elastic buckling of a set of flat strips, at any half-wavelength."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
POISSON = 0.3
# Each nodal line moves along x and y, warps, and turns.
FREEDOMS, WARP, TURN = 4, 2, 3
_PLACES, _WEIGHTS = np.polynomial.legendre.leggauss(4)


class Mesh(NamedTuple):
    """`nodes` are complex. `stress` is at each one, positive in compression.

    Strips join consecutive nodes and, if `closed`, the last to the first.
    """

    nodes: Array
    wall: float
    stress: Array
    closed: bool = False


def _shapes(width: Array, direction: Array) -> dict[str, Array]:
    """Return each displacement and its derivatives as rows of eight, by strip and Gauss point."""
    s, b = (_PLACES[None, :] + 1) / 2, width[:, None]
    cos, sin, one = direction.real[:, None], direction.imag[:, None], np.ones_like(s * b)

    def row(*ends: tuple[Array | float, ...]) -> Array:
        return np.stack([value * one for end in ends for value in end], axis=-1)

    def across(first: Array, second: Array) -> Array:
        return row(*((n * cos, n * sin, 0, 0) for n in (first, second)))

    def along(first: Array, second: Array) -> Array:
        return row(*((0, 0, n, 0) for n in (first, second)))

    def normal(first: Array, turn_1: Array, turn_2: Array, unit: int = 0) -> Array:
        pairs = ((first, turn_1), (unit - first, turn_2))
        return row(*((-n * sin, n * cos, 0, turn) for n, turn in pairs))

    return {
        "u": across(1 - s, s),
        "u'": across(-1 / b, 1 / b),
        "v": along(1 - s, s),
        "v'": along(-1 / b, 1 / b),
        "w": normal(1 - 3 * s**2 + 2 * s**3, b * s * (1 - s) ** 2, b * s**2 * (s - 1), 1),
        "w'": normal(6 * s * (s - 1) / b, 1 - 4 * s + 3 * s**2, s * (3 * s - 2)),
        "w''": normal((12 * s - 6) / b**2, (6 * s - 4) / b, (6 * s - 2) / b),
    }


class Strips:
    """The stiffness is a polynomial in m = π/a, so it is assembled once for all lengths.

    The modulus is 1: a load factor times E is a stress, where the mesh's is 1.
    """

    def __init__(self, mesh: Mesh) -> None:
        count = len(mesh.nodes)
        first = np.arange(count - (not mesh.closed))
        ends = np.stack([first, (first + 1) % count], axis=1)
        chord = mesh.nodes[ends[:, 1]] - mesh.nodes[ends[:, 0]]
        rows = _shapes(np.abs(chord), chord / np.abs(chord))
        places = (FREEDOMS * ends[:, :, None] + np.arange(FREEDOMS)).reshape(-1, 2 * FREEDOMS)
        area = mesh.wall * np.abs(chord)[:, None] * _WEIGHTS / 2

        def energy(one: str, other: str = "", weight: Array = area) -> Array:
            each = np.einsum("sg,sgi,sgj->sij", weight, rows[one], rows[other or one])
            whole = np.zeros((FREEDOMS * count,) * 2)
            np.add.at(whole, (places[:, :, None], places[:, None, :]), each)
            return whole + whole.T if other else whole

        plane, shear = 1 / (1 - POISSON**2), 1 / (2 * (1 + POISSON))
        thin = mesh.wall**2 / 12
        self.across = plane * thin * energy("w''")  # of the section as a plane frame
        twist = 4 * shear * energy("w'") - POISSON * plane * energy("w''", "w")
        self.powers = {
            0: plane * energy("u'") + shear * energy("v'") + self.across,
            1: shear * energy("u", "v'") - POISSON * plane * energy("u'", "v"),
            2: plane * energy("v") + shear * energy("u") + thin * twist,
            4: plane * thin * energy("w"),
        }
        stress = mesh.stress[ends] @ np.stack([1 - _PLACES, 1 + _PLACES]) / 2
        self.geometric = sum(energy(name, weight=area * stress) for name in "uvw")

    def _reduced(self, length: float, basis: Array | None) -> tuple[Array, Array]:
        """Return an ordinary eigenproblem for 1/λ, as only the elastic stiffness is definite."""
        m = np.pi / length
        elastic = np.asarray(sum(m**power * matrix for power, matrix in self.powers.items()))
        geometric = m**2 * self.geometric
        if basis is not None:
            elastic, geometric = basis.T @ elastic @ basis, basis.T @ geometric @ basis
        inverse = _inverted(np.linalg.cholesky(elastic))
        return inverse @ geometric @ inverse.T, inverse

    def factor(self, length: float, basis: Array | None = None) -> float:
        """Return the least load factor, among the shapes in the columns of `basis`, or all."""
        values = np.linalg.eigvalsh(self._reduced(length, basis)[0])
        return float(1 / values[-1]) if values[-1] > 1e-9 * abs(values[0]) else np.inf

    def mode(self, length: float, basis: Array | None = None) -> Array:
        """Return how each node moves in the section's plane, the farthest by 1."""
        matrix, inverse = self._reduced(length, basis)
        shape = inverse.T @ np.linalg.eigh(matrix)[1][:, -1]
        shape = shape if basis is None else basis @ shape
        moves = shape[0::FREEDOMS] + 1j * shape[1::FREEDOMS]
        farthest = moves[np.argmax((np.abs(moves) / np.abs(moves).max()).round(4))]
        return np.asarray(moves / np.copysign(abs(farthest), farthest.real + 0.6 * farthest.imag))


def _inverted(lower: Array) -> Array:
    """Invert a triangular matrix by halves, since numpy has no triangular solver."""
    if len(lower) <= 32:
        return np.linalg.inv(lower)
    half, found = len(lower) // 2, np.zeros_like(lower)
    found[:half, :half] = _inverted(lower[:half, :half])
    found[half:, half:] = _inverted(lower[half:, half:])
    found[half:, :half] = -found[half:, half:] @ lower[half:, :half] @ found[:half, :half]
    return found
