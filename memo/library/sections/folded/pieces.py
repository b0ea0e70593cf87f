"""The straight and the curved pieces of a centre line."""

import cmath
import math
from typing import NamedTuple


def dot(a: complex, b: complex) -> float:
    return (a.conjugate() * b).real


def cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag


class Flat(NamedTuple):
    """`outer` is its width over the outer faces of its neighbours, as a designation gives it."""

    start: complex
    end: complex
    number: int
    outer: float

    @property
    def name(self) -> str:
        return str(self.number)

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def direction(self) -> complex:
        return (self.end - self.start) / self.length

    @property
    def centroid(self) -> complex:
        return (self.start + self.end) / 2

    def own(self, one: complex, other: complex) -> float:
        """Return the integral of the product of two coordinates, taken from its centroid."""
        return (
            self.length * dot(self.end - self.start, one) * dot(self.end - self.start, other) / 12
        )

    def reversed(self) -> "Flat":
        return self._replace(start=self.end, end=self.start)

    def part(self, begin: float, length: float) -> "Flat":
        start = self.start + begin * self.direction
        return self._replace(start=start, end=start + length * self.direction)

    def points(self, steps: int, offset: float = 0.0) -> list[complex]:
        """Return points along it, `offset` to the left of the centre line."""
        start = self.start + 1j * self.direction * offset
        return [start + (self.end - self.start) * i / steps for i in range(steps + 1)]

    def reach(self, towards: complex, wall: float) -> float:
        ends = max(dot(self.start, towards), dot(self.end, towards))
        return ends + abs(cross(self.direction, towards)) * wall / 2


class Bend(NamedTuple):
    """`arm` runs from the centre to where it starts; `turn` is positive to the left."""

    centre: complex
    arm: complex
    turn: float
    number: int  # of the flat that it follows
    following: int

    @property
    def name(self) -> str:
        return f"{self.number}–{self.following}"

    @property
    def length(self) -> float:
        return abs(self.arm * self.turn)

    @property
    def _middle(self) -> complex:
        return self.arm * cmath.exp(0.5j * self.turn)

    @property
    def centroid(self) -> complex:
        return self.centre + self._middle * math.sin(self.turn / 2) / (self.turn / 2)

    def own(self, one: complex, other: complex) -> float:
        middle, spread = self._middle, math.sin(self.turn) / self.turn
        radial = dot(middle, one) * dot(middle, other) * (1 + spread)
        across = cross(middle, one) * cross(middle, other) * (1 - spread)
        shift = self.centroid - self.centre
        return self.length * ((radial + across) / 2 - dot(shift, one) * dot(shift, other))

    def reversed(self) -> "Bend":
        return self._replace(arm=self.arm * cmath.exp(1j * self.turn), turn=-self.turn)

    def points(self, steps: int, offset: float = 0.0) -> list[complex]:
        arm = self.arm * (1 - math.copysign(1, self.turn) * offset / abs(self.arm))
        return [self.centre + arm * cmath.exp(1j * self.turn * i / steps) for i in range(steps + 1)]

    def reach(self, towards: complex, wall: float) -> float:
        """Return how far it reaches that way, where it bulges beyond the flats at its ends."""
        if abs(cmath.phase(towards / self._middle)) > abs(self.turn) / 2:
            return -math.inf
        return dot(self.centre, towards) + abs(self.arm) + wall / 2


Piece = Flat | Bend


def flats_of(pieces: "tuple[Piece, ...]") -> tuple[Flat, ...]:
    return tuple(piece for piece in pieces if isinstance(piece, Flat))


def inertia(pieces: "tuple[Piece, ...]", across: complex) -> float:
    """Return it per unit of thickness, about their centroidal axis normal to `across`."""
    length = sum(piece.length for piece in pieces)
    centroid = sum(piece.length * piece.centroid for piece in pieces) / length
    return sum(
        piece.own(across, across) + piece.length * dot(piece.centroid - centroid, across) ** 2
        for piece in pieces
    )
