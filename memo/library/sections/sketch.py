"""A section drawn to scale, with its dimensions."""

import math

from memo.calc.expr import Expr, Leaf
from memo.calc.numbers import digits
from memo.library.sections import shapes
from memo.library.sections.notation import Notation
from memo.record.figures import Axis, Figure, Measure, Outline, Point
from memo.record.formula import Equation, Num, Sym

_ARC_STEPS = 16
_Marks = list[Outline | Measure]


def _measure(start: Point, end: Point, side: str, value: Expr) -> Measure:
    assert isinstance(value, Leaf)
    return Measure(start, end, side, Equation((Sym(value.name), Num(digits(value.si * 1000).text))))


def _arc(x: float, y: float, radius: float, turn: float = math.pi / 2) -> list[Point]:
    """Return an arc about (x, y), anticlockwise from (x + radius, y): a quarter circle at most."""
    angles = (turn * step / _ARC_STEPS for step in range(_ARC_STEPS + 1 if radius else 1))
    return [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]


def _mirrored(right: list[Point]) -> list[Point]:
    return right + [(-x, y) for x, y in reversed(right)]


def _doubly_symmetric(quarter: list[Point], hole: bool = False) -> Outline:
    half = _mirrored(quarter)
    return Outline(tuple(half + [(-x, -y) for x, y in half]), hole)


def _rounded(tip: float, top: float, radius: float, hole: bool = False) -> Outline:
    return _doubly_symmetric(_arc(tip - radius, top - radius, radius), hole)


def _overall(s: shapes.Flanged, left: float, top: float) -> _Marks:
    return [
        _measure((left, top), (left + s.width.si, top), "top", s.width),
        _measure((left, top - s.depth.si), (left, top), "left", s.depth),
    ]


def _plated(s: shapes.Flanged, left: float, top: float, face: float) -> _Marks:
    """Return the measures of a section whose web has its right face at `face`."""
    at, low = left + s.width.si, top - 0.72 * s.depth.si
    if isinstance(s, shapes.OpenBeam) and s.faces and s.faces.root > s.faces.tip:
        at -= (at - face) * (s.flange.si - s.faces.tip) / (s.faces.root - s.faces.tip)
    return [
        *_overall(s, left, top),
        _measure((at, top - s.flange.si), (at, top), "right", s.flange),
        _measure((face - s.web.si, low), (face, low), "across", s.web),
    ]


def _outstand(s: shapes.OpenBeam, face: float, tip: float) -> list[Point]:
    """Return the contour from the web's face, along the inside of the flange, to its top."""
    top, r = s.depth.si / 2, s.root_radius.si
    thin, thick, toe = s.faces or (s.flange.si, s.flange.si, 0.0)
    slope = (thick - thin) / (tip - face)
    turn = math.pi / 2 - math.atan(slope)  # of each arc
    tangent = math.tan(turn / 2)
    fillet = [(face + r - x, y) for x, y in _arc(0, top - thick - r * tangent, r, turn)]
    rounded = [(x, top - y) for x, y in _arc(tip - toe, thin - toe * tangent, toe, turn)]
    return [*fillet, *reversed(rounded), (tip, top)]


def _i(s: shapes.ISection) -> _Marks:
    top, tip, web, flat = s.depth.si / 2, s.width.si / 2, s.web.si / 2, s.flat_web.si / 2
    return [
        _doubly_symmetric(_outstand(s, web, tip)),
        *_plated(s, -tip, top, web),
        _measure((web, -flat), (web, flat), "right", s.flat_web),
    ]


def _channel_outline(s: shapes.Channel, back: float) -> tuple[Point, ...]:
    top, face, tip = s.depth.si / 2, back + s.web.si, back + s.width.si
    inner, taper = top - s.flange.si, s.slope.si * (tip - face) / 2
    sharp = [(face, inner - taper), (tip, inner + taper), (tip, top)]
    upper = [*(_outstand(s, face, tip) if s.faces else sharp), (back, top)]
    return (*upper, *((x, -y) for x, y in reversed(upper)))


def _channel(s: shapes.Channel) -> _Marks:
    top, back = s.depth.si / 2, -s.centroid.si
    return [Outline(_channel_outline(s, back)), *_plated(s, back, top, back + s.web.si)]


def _with_twin(points: tuple[Point, ...], gap: Expr, level: float) -> _Marks:
    back, twin = gap.si / 2, Outline(tuple((-x, y) for x, y in points))
    return [twin, _measure((-back, level), (back, level), "across", gap)]


def _double_channel(s: shapes.DoubleChannel) -> _Marks:
    points = _channel_outline(s.single, s.gap.si / 2)
    return [Outline(points), *_with_twin(points, s.gap, 0.57 * s.single.depth.si)]


def _unequal_i(s: shapes.UnequalI) -> _Marks:
    top, tip, web, foot = s.centroid.si, s.width.si / 2, s.web.si / 2, s.lower_width.si / 2
    inner, base = top - s.flange.si, top - s.depth.si
    step = base + s.lower_flange.si
    right = [(foot, base), (foot, step), (web, step), (web, inner), (tip, inner), (tip, top)]
    lower = _measure((foot, base), (foot, step), "right", s.lower_flange)
    return [Outline(tuple(_mirrored(right))), *_plated(s, -tip, top, web), lower]


def _tee(s: shapes.Tee) -> _Marks:
    top, tip, web = s.centroid.si, s.width.si / 2, s.web.si / 2
    inner = top - s.flange.si
    right = [(web, top - s.depth.si), (web, inner), (tip, inner), (tip, top)]
    return [Outline(tuple(_mirrored(right))), *_plated(s, -tip, top, web)]


def _box(s: shapes.Box) -> _Marks:
    top, tip, web = s.depth.si / 2, s.width.si / 2, s.web.si
    outer, inner, measures = 0.0, 0.0, _plated(s, -tip, top, tip)
    if isinstance(s, shapes.RectangularTube):
        outer, inner = s.outer_radius.si, s.inner_radius.si
        del measures[2]  # the flange, which is the same wall
    hole = _rounded(tip - web, top - s.flange.si, inner, hole=True)
    return [_rounded(tip, top, outer), hole, *measures]


def _round(s: shapes.Pipe | shapes.Rod) -> _Marks:
    r = s.diameter.si / 2
    marks: _Marks = [_rounded(r, r, r), _measure((0, -r), (0, r), "left", s.diameter)]
    if isinstance(s, shapes.Pipe):
        bore = r - s.wall.si
        marks.append(_rounded(bore, bore, bore, hole=True))
        marks.append(_measure((0, bore), (0, r), "right", s.wall))
    return marks


def _legged(s: shapes.Legged) -> _Marks:
    leg, t, top = s.leg.si, s.wall.si, s.centroid.si
    back = s.gap.si / 2 if isinstance(s, shapes.DoubleAngle) else -top
    radii = s.radii if isinstance(s, shapes.Angle) else (0, 0)
    points = _angle_outline(leg, leg, t, radii, back, top)
    marks: _Marks = [
        Outline(points),
        _measure((back, top), (back + leg, top), "top", s.leg),
        _measure((back + leg, top - t), (back + leg, top), "right", s.wall),
    ]
    if isinstance(s, shapes.DoubleAngle):
        marks += _with_twin(points, s.gap, top - 1.05 * leg)
    return marks


def _angle_outline(
    across: float, down: float, t: float, radii: tuple[float, float], left: float, top: float
) -> tuple[Point, ...]:
    """Return an angle with its heel at the top left."""
    root, toe = radii
    points = [(0.0, 0.0), (across, 0.0), *_arc(across - toe, t - toe, toe)]
    points += [(t + root - x, t + root - y) for x, y in reversed(_arc(0, 0, root))]
    points += [*_arc(t - toe, down - toe, toe), (0.0, down)]
    return tuple((left + x, top - y) for x, y in points)


def _unequal_angle(s: shapes.UnequalAngle) -> _Marks:
    left, top, t = -s.centroid_long.si, s.centroid_short.si, s.wall.si
    tip = left + s.short_leg.si
    return [
        Outline(_angle_outline(s.short_leg.si, s.long_leg.si, t, s.radii, left, top)),
        _measure((left, top), (tip, top), "top", s.short_leg),
        _measure((left, top - s.long_leg.si), (left, top), "left", s.long_leg),
        _measure((tip, top - t), (tip, top), "right", s.wall),
    ]


def _flat(s: shapes.FlatBar) -> _Marks:
    top, tip = s.width.si / 2, s.wall.si / 2
    return [
        _rounded(tip, top, 0),
        _measure((-tip, -top), (-tip, top), "left", s.width),
        _measure((-tip, -top / 2), (tip, -top / 2), "across", s.wall),
    ]


def _marks(section: shapes.Section) -> _Marks:
    match section:
        case shapes.ISection():
            return _i(section)
        case shapes.Channel():
            return _channel(section)
        case shapes.DoubleChannel():
            return _double_channel(section)
        case shapes.UnequalI():
            return _unequal_i(section)
        case shapes.Tee():
            return _tee(section)
        case shapes.Box():
            return _box(section)
        case shapes.Pipe() | shapes.Rod():
            return _round(section)
        case shapes.Legged():
            return _legged(section)
        case shapes.UnequalAngle():
            return _unequal_angle(section)
    assert isinstance(section, shapes.FlatBar)
    return _flat(section)


def sketch(section: shapes.Section, notation: Notation) -> Figure:
    """Draw a section, whose dimensions must be named."""
    marks, (across, up) = _marks(section), notation.axes
    points = (point for mark in marks if isinstance(mark, Outline) for point in mark.points)
    xs, ys = zip(*points, strict=True)
    solid_end = isinstance(section, shapes.Box | shapes.Pipe | shapes.Rod | shapes.FlatBar)
    end = max(xs) + 0.05 * (max(ys) - min(ys)) if solid_end else 0.75 * max(xs)
    axes = Axis((min(xs), 0), (end, 0), across), Axis((0, max(ys)), (0, min(ys)), up)
    return Figure(f"{notation.noun} {section.label} (cotas em mm)", (*marks, *axes))
