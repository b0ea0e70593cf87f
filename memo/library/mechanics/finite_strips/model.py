"""A section as strips: finely, with its round corners, and coarsely, for its pure modes."""

import math
from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from memo.library.mechanics.finite_strips import pure_modes
from memo.library.mechanics.finite_strips.minima import minima
from memo.library.mechanics.finite_strips.solver import Array, Mesh, Strips
from memo.library.sections.folded.pieces import Bend, Flat, Piece, dot
from memo.library.sections.folded.profile import Joint, Profile

_FEW_FLATS = 9  # beyond them, a bend has half as many strips


class Reading(Enum):
    """Where a critical stress was taken."""

    MINIMUM = auto()
    PURE_LENGTH = auto()  # on the curve, near the half-wavelength of the pure mode
    LONG_PLATE = auto()  # with the folds held, at a long half-wave


class Critical(NamedTuple):
    """`factor` is the stress over E. `shape` is how each of the `nodes` moves."""

    length: float
    factor: float
    reading: Reading
    nodes: Array
    shape: Array


def _divisions(piece: Piece, widest: float, many: bool) -> int:
    if isinstance(piece, Bend):
        return max(1, math.ceil(abs(piece.turn) / (math.pi / 8) / (1 + many) - 1e-6))
    return 2 if piece.length < widest / 5 else max(4, math.ceil(8 * piece.length / widest - 1e-6))


class Model:
    """One sheet of a section, with lengths in thicknesses."""

    def __init__(self, profile: Profile, side: complex | None) -> None:
        self.profile, self.side = profile, side
        self.closed = profile.joint is Joint.TUBE
        which = max(
            range(len(profile.lines)),
            key=lambda i: round(dot(sum(profile.lines[i]), side or 0), 9),
        )
        line = profile.lines[which]
        square = [Flat(*ends, 0, 0) for ends in pairwise(line)]
        self.mesh, ends = self._meshed(profile.sheets[which])
        self.folds = [(a + b) // 2 for a, b in zip(ends[1::2], ends[2::2], strict=False)]
        self.square, self.corners = self._meshed(square, most=4)
        self.strips, self.coarse = Strips(self.mesh), Strips(self.square)
        widths = [flat.length / profile.wall for flat in square]
        self.widest, self.shortest = max(widths), min(max(widths) / 8, min(widths))

    def _meshed(self, pieces: Sequence[Piece], most: int = 8) -> tuple[Mesh, list[int]]:
        """Return the mesh, and the nodes at which the pieces meet or end."""
        profile, widest = self.profile, max(piece.length for piece in pieces)
        many = len(profile.lines[0]) - 1 > _FEW_FLATS
        points, starts = pieces[0].points(1)[:1], [0]
        for piece in pieces:
            points += piece.points(min(_divisions(piece, widest, many), most))[1:]
            starts.append(len(points) - 1)
        nodes = np.array(points[: len(points) - self.closed])
        stress = np.ones(len(nodes))
        if self.side:
            axis = dot(profile.centroid, self.side)
            heights = (nodes * self.side.conjugate()).real - axis
            stress = heights / (profile.reach(self.side) - axis)
        return Mesh(nodes / profile.wall, 1.0, stress, self.closed), starts

    def _pure_length(self, basis: pure_modes.Basis, longest: float) -> float | None:
        def curve(length: float) -> float:
            return self.coarse.factor(length, basis(length))

        lengths = np.geomspace(self.shortest, longest, 24).tolist()
        found = minima(curve, lengths, [curve(length) for length in lengths])
        return min(found, key=curve, default=None)

    @property
    def _local(self) -> pure_modes.Basis:
        return pure_modes.local(self.square, self.corners[int(not self.closed) : -1])

    def local_length(self) -> float | None:
        return self._pure_length(self._local, 8 * self.widest)

    def distortional_length(self) -> float | None:
        """Return that mode's half-wavelength; None without it, or a compressed stiffener."""
        corners = self.corners
        if self.closed or len(corners) < 5:
            return None
        if len(corners) <= 6 and self.square.stress[[*corners[:2], *corners[-2:]]].max() <= 0:
            return None
        basis = pure_modes.distortional(self.square, self.coarse, corners)
        found = self._pure_length(basis, 20 * self.widest**1.5)
        # The tension side may hold the pure mode, and not the same mode with some twist.
        return found if found or not self.side else Model(self.profile, None).distortional_length()

    def moves_folds(self, mode: Critical) -> bool:
        moved = np.abs(mode.shape)
        return mode.reading is Reading.MINIMUM and bool(moved[self.folds].max() > moved.max() / 2)

    def critical(self, length: float, reading: Reading) -> Critical:
        mesh, strips, basis = self.mesh, self.strips, None
        if reading is Reading.LONG_PLATE:
            mesh, strips, basis = self.square, self.coarse, self._local(length)
        factor, shape = strips.factor(length, basis), strips.mode(length, basis)
        wall = self.profile.wall
        return Critical(length * wall, factor, reading, mesh.nodes * wall, shape)
