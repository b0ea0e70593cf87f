"""A cross-section as the centre lines of one or two folded sheets."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property
from itertools import combinations, pairwise

from memo.calc.diagnostics import Refusal
from memo.library.sections.folded.pieces import Bend, Flat, Piece, cross, dot, flats_of, inertia

X, Y = 1 + 0j, 1j
Line = tuple[complex, ...]
_ALIKE = 1e-6  # metres
_LEAST_TURN, _MOST_TURN = math.radians(1), math.radians(170)


class Joint(Enum):
    """How a section is put together. A `TUBE` is one line that closes on itself."""

    SINGLE = auto()
    BACK_TO_BACK = auto()
    TOE_TO_TOE = auto()
    TUBE = auto()


def _turn(before: complex, corner: complex, after: complex) -> float:
    return cmath.phase((after - corner) / (corner - before))


def _distance(point: complex, flat: Flat) -> float:
    along = min(max(dot(point - flat.start, flat.direction), 0), flat.length)
    return abs(point - flat.start - along * flat.direction)


def _gap(one: Flat, other: Flat) -> float:
    def splits(a: Flat, b: Flat) -> bool:
        return cross(a.direction, b.start - a.start) * cross(a.direction, b.end - a.start) < 0

    if splits(one, other) and splits(other, one):
        return 0.0
    pairs = ((one, other), (other, one))
    return min(_distance(point, a) for a, b in pairs for point in (b.start, b.end))


@dataclass(frozen=True)
class Profile:
    """`lines` have square corners; `radius` is the inner one of every bend."""

    lines: tuple[Line, ...]
    wall: float
    radius: float
    joint: Joint = Joint.SINGLE

    def _rounded(self, line: Line, first: int) -> Iterator[Piece]:
        tube, radius = self.joint is Joint.TUBE, self.radius + self.wall / 2
        around = (line[-2], *line, line[1]) if tube else line
        turns = [_turn(*around[i : i + 3]) for i in range(len(around) - 2)]
        turns = turns if tube else [0.0, *turns, 0.0]
        for i, (start, end) in enumerate(pairwise(line)):
            before, after = (math.tan(abs(turn) / 2) for turn in turns[i : i + 2])
            length, direction = abs(end - start), (end - start) / abs(end - start)
            if length - radius * (before + after) < self.wall / 100:
                raise Refusal(
                    f"as dobras ocupam toda a largura do elemento {first + i}",
                    "confira as dimensões e a sua ordem, a espessura e `r_i`",
                )
            end -= direction * radius * after
            outer = length + self.wall / 2 * (before + after)
            yield Flat(start + direction * radius * before, end, first + i, outer)
            if turn := turns[i + 1]:
                arm = -1j * direction * math.copysign(radius, turn)
                following = first + (i + 1) % (len(line) - 1)
                yield Bend(end - arm, arm, turn, first + i, following)

    @cached_property
    def sheets(self) -> tuple[tuple[Piece, ...], ...]:
        """The lines with round corners. The flats are numbered from 1, through all of them."""
        count = len(self.lines[0]) - 1
        return tuple(tuple(self._rounded(x, 1 + i * count)) for i, x in enumerate(self.lines))

    @cached_property
    def pieces(self) -> tuple[Piece, ...]:
        return tuple(piece for sheet in self.sheets for piece in sheet)

    @cached_property
    def flats(self) -> tuple[Flat, ...]:
        return flats_of(self.pieces)

    @cached_property
    def length(self) -> float:
        return sum(piece.length for piece in self.pieces)

    @cached_property
    def centroid(self) -> complex:
        return sum(piece.length * piece.centroid for piece in self.pieces) / self.length

    @property
    def closed(self) -> bool:
        return self.joint in (Joint.TUBE, Joint.TOE_TO_TOE)

    @property
    def least_radius_of_one(self) -> float:
        """The least radius of gyration of one sheet."""
        sheet = self.sheets[0]
        across, up, slanted = (inertia(sheet, way) for way in (X, Y, (X + Y) / math.sqrt(2)))
        mean = (across + up) / 2
        least = mean - math.hypot((across - up) / 2, slanted - mean)
        return math.sqrt(least * len(self.sheets) / self.length)

    @cached_property
    def _reaches(self) -> dict[complex, float]:
        """The outer fibres found so far, since every stress is measured from one."""
        return {}

    def reach(self, towards: complex) -> float:
        """Return the coordinate of the outer fibre on that side."""
        if towards not in self._reaches:
            self._reaches[towards] = max(piece.reach(towards, self.wall) for piece in self.pieces)
        return self._reaches[towards]

    def extent(self, along: complex) -> float:
        return self.reach(along) + self.reach(-along)

    def moved(self, move: Callable[[complex], complex]) -> "Profile":
        return replace(self, lines=tuple(tuple(map(move, line)) for line in self.lines))

    def from_corner(self) -> "Profile":
        """Return it with the origin at the lower left corner of the rectangle around it."""
        shift = complex(self.reach(-X), self.reach(-Y))
        return self.moved(lambda point: point + shift)

    def _is_kept_by(self, move: Callable[[complex], complex]) -> bool:
        marks = [p - self.centroid for flat in self.flats for p in flat.points(2)]
        return all(any(abs(move(mark) - x) < _ALIKE for x in marks) for mark in marks)

    def is_symmetric_about(self, axis: complex) -> bool:
        return self._is_kept_by(lambda point: axis**2 * point.conjugate())

    @cached_property
    def is_point_symmetric(self) -> bool:
        return self._is_kept_by(lambda point: -point)


def open_profile(line: Sequence[complex], wall: float, radius: float) -> Profile:
    """Make a profile of one sheet, from points that nothing has checked yet."""
    hint = "dê só os vértices da linha média, pela ordem, de uma borda livre à outra"
    for i, (start, end) in enumerate(pairwise(line), 1):
        if abs(end - start) < _ALIKE:
            raise Refusal(f"os pontos {i} e {i + 1} coincidem", hint)
    for i in range(len(line) - 2):
        if not _LEAST_TURN <= (turn := abs(_turn(*line[i : i + 3]))) <= _MOST_TURN:
            fault = "não dobra" if turn < _LEAST_TURN else "volta sobre si mesma"
            raise Refusal(f"a linha média {fault} no ponto {i + 2}", hint)
    profile = Profile((tuple(line),), wall, radius)
    square = [Flat(*ends, i, 0) for i, ends in enumerate(pairwise(line), 1)]
    for (a, one), (b, other) in combinations(zip(square, profile.flats, strict=True), 2):
        if b.number > a.number + 1 and (not _gap(a, b) or _gap(one, other) < wall - _ALIKE):
            raise Refusal(
                f"os elementos {a.number} e {b.number} se cruzam ou se sobrepõem",
                "a seção deve ser aberta; confira as dimensões e a sua ordem",
            )
    return profile.from_corner()
