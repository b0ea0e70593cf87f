"""A section with its sizes, with its elements numbered, and with what local buckling takes."""

import cmath
import math
from collections.abc import Iterable, Sequence

from memo.calc.expr import Leaf
from memo.calc.numbers import digits
from memo.library.sections.folded import families
from memo.library.sections.folded.pieces import Flat, Piece, dot
from memo.library.sections.folded.profile import Joint, Profile, X, Y
from memo.record.figures import Axis, Figure, Label, Line, Measure, Outline, Plot, Point, Spot
from memo.record.formula import Equation, Num, Sym

from .section import ColdFormed

_ARC_STEPS = 6
_ROWS = 1.0
_LEAST_WALL = 0.024  # of the section's size, for a lost strip to be seen


def spot(point: complex) -> Spot:
    return Spot(point.real, point.imag)


def pair(point: complex) -> Point:
    return point.real, point.imag


def _face(pieces: Iterable[Piece], offset: float) -> list[complex]:
    return [p for x in pieces for p in x.points(1 if isinstance(x, Flat) else _ARC_STEPS, offset)]


def _around(profile: Profile, pieces: Sequence[Piece], wall: float) -> list[complex]:
    """Return the pieces' outline. Two sheets that are drawn thicker than they are move apart."""
    first = any(piece.name == pieces[0].name for piece in profile.sheets[0])
    way = {Joint.BACK_TO_BACK: 1, Joint.TOE_TO_TOE: -1}.get(profile.joint, 0) * (1 if first else -1)
    outline = _face(pieces, wall / 2) + _face(pieces, -wall / 2)[::-1]
    return [point + way * (wall - profile.wall) / 2 for point in outline]


def _outlines(profile: Profile, wall: float) -> list[tuple[list[complex], bool]]:
    """Return each outline, with whether it is a hole."""
    if profile.joint is Joint.TUBE:  # it runs anticlockwise
        return [(_face(profile.pieces, k * wall / 2), k > 0) for k in (-1, 1)]
    return [(_around(profile, sheet, wall), False) for sheet in profile.sheets]


def _gross(profile: Profile, grey: float, wall: float) -> list[Line]:
    return [
        Line(tuple(map(spot, points)), 0.4, 1.0 if hole else grey)
        for points, hole in _outlines(profile, wall)
    ]


def _measures(s: ColdFormed) -> Iterable[tuple[complex, complex, str, Leaf]]:
    profile, t, (depth, width, *lip) = s.profile, s.profile.wall, s.sizes
    right, top = profile.extent(X), profile.extent(Y)
    upright = [flat for flat in profile.flats if abs(flat.direction.real) < 1e-6]
    web = max(upright, key=lambda flat: (round(flat.length, 9), flat.start.real))
    left = web.start.real - t / 2
    if s.is_a(families.BOX, families.LIPPED_BOX) or (s.family and s.family.halved):
        left = 0.0
    elif s.is_a(families.HAT):
        left = (right - width.si) / 2
    elif profile.joint is Joint.BACK_TO_BACK:
        left = right / 2
    yield 0j, 1j * top, "left", depth
    yield complex(left, top), complex(left + width.si, top), "top", width
    if s.is_a(families.HAT):
        yield complex(right - lip[0].si, 3 * t), complex(right, 3 * t), "across", lip[0]
    elif lip and not s.is_a(families.Z45):
        edge = right / (2 if profile.closed else 1)
        yield complex(edge, top - lip[0].si), complex(edge, top), "right", lip[0]
    place = complex(web.start.real, 0.3 * top)
    assert isinstance(s.wall, Leaf)
    yield place - t / 2, place + t / 2, "across", s.wall


def sketch(s: ColdFormed, noun: str) -> Figure:
    """Draw a section that has a designation, with its sizes."""
    profile, origin = s.profile, s.profile.centroid
    outlines = (
        Outline(tuple(pair(p - origin) for p in points), hole)
        for points, hole in _outlines(profile, profile.wall)
    )
    measures = (
        Measure(
            *(pair(start - origin), pair(end - origin), side),
            Equation((Sym(value.name), Num(digits(value.si * 1000).text))),
        )
        for start, end, side, value in _measures(s)
    )
    axes = (
        Axis((-origin.real, 0), (1.05 * s.depth(X), 0), "x"),
        Axis((0, s.depth(Y)), (0, -origin.imag), "y"),
    )
    lip = f"; D = {digits(s.sizes[2].si * 1000).text}, a 45°" if s.is_a(families.Z45) else ""
    return Figure(f"{noun} {s.label} (cotas externas, em mm{lip})", (*outlines, *measures, *axes))


def _numbers(profile: Profile, wall: float) -> list[Label]:
    labels = []
    for flat in profile.flats:
        place, normal = flat.start + 0.62 * (flat.end - flat.start), 1j * flat.direction
        outwards = dot(place - profile.centroid, normal) > 0
        if profile.joint is Joint.TOE_TO_TOE and abs(place.real - profile.centroid.real) < wall:
            outwards = dot(place - profile.centroid, normal.real + 0j) > 0
        normal *= 1 if outwards else -1
        away = normal * wall * len(profile.lines) / 2
        labels.append(Label(spot(place + away), flat.name, pair(normal)))
    return labels


def _dot(point: complex, fill: float) -> Line:
    around = (1.8 * cmath.exp(1j * math.pi * k / 6) for k in range(12))
    return Line(tuple(spot(point).moved(*pair(step)) for step in around), 0.5, fill)


def numbered(s: ColdFormed) -> Plot:
    profile, centroid = s.profile, s.profile.centroid
    lines, labels = _gross(profile, 0.8, profile.wall), _numbers(profile, profile.wall)
    for axis in s.principal:
        along = axis.direction * (1 if dot(axis.direction, 1 + 0.5j) > 0 else -1)
        margin = 0.1 * max(profile.extent(X), profile.extent(Y))
        reaches = {x: max(s.depth(x), dot(s.shear_centre - centroid, x)) for x in (-along, along)}
        ends = [centroid + way * (reach + margin) for way, reach in reaches.items()]
        lines.append(Line(tuple(map(spot, ends)), 0.3, dashed=True))
        labels.append(Label(spot(ends[1]), f"eixo {axis.name}", pair(along)))
    apart = any(axis.offset for axis in s.principal)
    lines.append(_dot(centroid, 0.0))
    labels.append(Label(spot(centroid), "CG" if apart else "CG = CT", (1, 1)))
    if apart:
        lines.append(_dot(s.shear_centre, 1.0))
        labels.append(Label(spot(s.shear_centre), "CT", (-1, 1)))
    caption = "Elementos planos, eixos principais, centroide (CG) e centro de torção (CT)"
    return Plot(caption, tuple(lines), tuple(labels), _ROWS, series=Figure.series)


def effective(
    profile: Profile, lost: Sequence[tuple[Piece, float]], neutral: tuple[complex, float] | None
) -> Plot:
    """Draw the `lost` strips, each with its share, and the `neutral` axis by side and depth."""
    wall = max(profile.wall, _LEAST_WALL * max(profile.extent(X), profile.extent(Y)))
    lines = _gross(profile, 0.0, wall)
    for piece, share in lost:
        around = tuple(map(spot, _around(profile, [piece], wall)))
        lines.append(Line(around, 0.3, 1.0 if share == 1 else 0.7))
    labels = _numbers(profile, wall)
    caption = "Seção efetiva, em preto, sobre a bruta; em branco, as partes retiradas"
    caption += ", e em cinza, as reduzidas" if any(share < 1 for _, share in lost) else ""
    caption += "; espessura ampliada" if wall > profile.wall else ""
    if neutral:
        side, depth = neutral
        along = X if side.imag else Y
        level, width = side * (profile.reach(side) - depth), profile.extent(along)
        ends = [level + along * width * share for share in (-0.25, 1.25)]
        lines.append(Line(tuple(map(spot, ends)), 0.4, dashed=True))
        labels.append(Label(spot(ends[1]), "linha neutra", pair(along)))
        face = side * profile.reach(side) + along * width * 1.1
        labels.append(Label(spot(face), "lado comprimido", pair(along)))
    return Plot(caption, tuple(lines), tuple(labels), _ROWS, series=Figure.series)
