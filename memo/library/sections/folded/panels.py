"""A section as plates, told apart by what holds their edges."""

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from memo.library.sections.folded.pieces import Bend, Flat, Piece, cross, dot, flats_of
from memo.library.sections.folded.profile import Joint, Profile

_IN_LINE = 1e-4
_LEAST_FOLD, _MOST_FOLD = math.radians(39.99), math.radians(140.01)
_LEAST_SUPPORT = 0.1  # of a plate's width, as in NBR 14762's table of local buckling


class Kind(Enum):
    FREE = "AL"
    HELD = "AA"
    LIPPED = "AA, com enrijecedor de borda"


class Panel(NamedTuple):
    """`body` has the flats in one plane, with the intermediate stiffeners between them.

    It runs towards a free edge or a `lip`, which starts with its bend.
    """

    kind: Kind
    body: tuple[Piece, ...]
    lip: tuple[Piece, ...] = ()

    @property
    def span(self) -> Flat:
        """The straight line from edge to edge."""
        first, *rest = flats_of(self.body)
        last = rest[-1] if rest else first
        width, beyond = abs(last.end - first.start), first.outer - first.length
        return first._replace(end=last.end, outer=width + (beyond + last.outer - last.length) / 2)

    @property
    def planar(self) -> list[int]:
        """The places in `body` of the flats in its plane."""
        return [i for i, piece in enumerate(self.body) if _in_line(self.span, piece)]

    @property
    def is_ribbed(self) -> bool:
        return len(self.body) > 1

    @property
    def has_simple_lip(self) -> bool:
        return len(self.lip) == 2

    @property
    def name(self) -> str:
        numbers = [flat.number for flat in flats_of(self.body)]
        return f"{min(numbers)} a {max(numbers)}" if self.is_ribbed else str(numbers[0])

    @property
    def lip_panels(self) -> tuple["Panel", ...]:
        """The flats of the lip, as plates of their own."""
        flats = flats_of(self.lip)
        return tuple(Panel(Kind.FREE if x is flats[-1] else Kind.HELD, (x,)) for x in flats)

    def reversed(self) -> "Panel":
        return self._replace(body=_backwards(self.body))


def _backwards(pieces: Sequence[Piece]) -> tuple[Piece, ...]:
    return tuple(piece.reversed() for piece in reversed(pieces))


def _in_line(one: Flat, other: Piece) -> bool:
    return (
        isinstance(other, Flat)
        and abs(one.direction - other.direction) < _IN_LINE
        and abs(cross(one.direction, other.start - one.start)) < _IN_LINE * one.length
    )


def _depth(flat: Flat, pieces: Sequence[Piece]) -> float:
    points = (point for piece in pieces for point in piece.points(1))
    return max(abs(cross(flat.direction, point - flat.start)) for point in points)


def _runs(profile: Profile, sheet: Sequence[Piece]) -> list[range]:
    """Return each plate's pieces. A groove under half the section's depth is a stiffener."""
    runs, i = [], 0
    while i < len(sheet):
        start, flat = i, sheet[i]
        assert isinstance(flat, Flat)
        most = profile.extent(1j * flat.direction) / 2
        while start and (
            ends := [
                end
                for end in (i + 6, i + 8)
                if end < len(sheet) - 1
                and _in_line(flat, sheet[end])
                and dot(sheet[end].centroid - sheet[i].centroid, flat.direction) > 0
                and _depth(flat, sheet[i:end]) < most
            ]
        ):
            i = ends[0]
        runs.append(range(start, i + 1))
        i += 2
    return runs


def _tail(sheet: Sequence[Piece], runs: Sequence[range]) -> int:
    """Return how many plates, from the first, stiffen the edge of the next."""
    widths = [Panel(Kind.HELD, tuple(sheet[i] for i in run)).span.length for run in runs]
    if len(runs) == 3:  # a channel, unless it is an angle with one lip
        return int(widths[0] < 0.5 * widths[2] and widths[0] < 0.8 * widths[1])
    for count in (2, 3):
        if 2 * count + 1 < len(runs) and all(len(run) == 1 for run in runs[:count]):
            tail = sum(widths[:count])
            if tail < widths[count] and 2 * tail < sum(widths[count + 1 :]):
                return count
    return int(len(runs) > 3)


def _of_sheet(profile: Profile, sheet: tuple[Piece, ...]) -> Iterator[Panel]:
    if profile.joint is Joint.TUBE:
        yield from (Panel(Kind.HELD, (flat,)) for flat in flats_of(sheet))
        return
    runs = _runs(profile, sheet)
    first, last = _tail(sheet, runs), len(runs) - 1 - _tail(sheet, runs[::-1])
    for i in range(first, last + 1):
        before, body, after = (
            sheet[: runs[i].start],
            sheet[runs[i].start : runs[i].stop],
            sheet[runs[i].stop :],
        )
        if i == first:
            yield Panel(Kind.LIPPED if before else Kind.FREE, _backwards(body), _backwards(before))
        elif i == last:
            yield Panel(Kind.LIPPED if after else Kind.FREE, body, after)
        else:
            yield Panel(Kind.HELD, body)


@lru_cache(maxsize=256)
def panels(profile: Profile) -> tuple[Panel, ...]:
    return tuple(panel for sheet in profile.sheets for panel in _of_sheet(profile, sheet))


def unsupported(profile: Profile) -> str:
    """Return why some fold cannot be taken as the support of a plate, if one cannot."""
    ribs = {piece.name for panel in panels(profile) for piece in panel.body}
    for bend in profile.pieces:
        sound = not isinstance(bend, Bend) or _LEAST_FOLD <= abs(bend.turn) <= _MOST_FOLD
        if not sound and bend.name not in ribs:
            return f"a dobra {bend.name} não tem de 40° a 140°"
    count = len(panels(profile)) // len(profile.sheets)
    for i, panel in enumerate(panels(profile)):
        for k in (i - 1, i + 1):
            if panel.kind is not Kind.FREE and k // count == i // count:
                other = panels(profile)[k]
                if other.span.outer < _LEAST_SUPPORT * panel.span.outer * (1 - 1e-9):
                    return (
                        f"o elemento {other.name} tem menos de um décimo da largura do elemento "
                        f"{panel.name}, e não lhe serve de apoio"
                    )
    return ""
