"""Warping: the shear centre, C_w and the monosymmetry integrals, on square corners."""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from memo.library.sections.folded.pieces import cross, dot
from memo.library.sections.folded.profile import Joint, Line, Profile

_Field = Callable[[complex, float], float]  # of a point and its sectorial coordinate
_Lines = Sequence[Sequence[tuple[complex, float]]]
_NOISE = 1e-9


class Warping(NamedTuple):
    """`omega` has the principal sectorial coordinate of each line's points."""

    centroid: complex
    shear_centre: complex
    constant: float
    omega: tuple[tuple[float, ...], ...]


def _integral(lines: _Lines, field: _Field) -> float:
    """Integrate along the lines by Simpson's rule, which is exact up to cubics."""
    return sum(
        abs(q - p) / 6 * (field(p, a) + 4 * field((p + q) / 2, (a + b) / 2) + field(q, b))
        for line in lines
        for (p, a), (q, b) in pairwise(line)
    )


def _swept(lines: Sequence[Line], pole: complex, shared: int) -> _Lines:
    """Return the lines with the sectorial coordinate, which is zero at the point `shared`."""
    found = []
    for line in lines:
        omega = [0.0, *accumulate(cross(p - pole, q - p) for p, q in pairwise(line))]
        found.append([(p, w - omega[shared]) for p, w in zip(line, omega, strict=True)])
    return found


def _centroid(lines: _Lines) -> complex:
    first = complex(_integral(lines, lambda p, _: p.real), _integral(lines, lambda p, _: p.imag))
    return first / _integral(lines, lambda *_: 1.0)


def _joined(profile: Profile) -> tuple[Sequence[Line], int]:
    """Return the lines and a point on all. Two webs that touch warp as one line between them."""
    if profile.joint is not Joint.BACK_TO_BACK:
        return profile.lines, 0
    right, left = profile.lines
    half = profile.wall / 2
    shared = min(range(len(right)), key=lambda i: right[i].real)
    return [tuple(p - half for p in right), tuple(p + half for p in left)], shared


def warping(profile: Profile) -> Warping:
    """Return the warping properties of an open section."""
    lines, shared = _joined(profile)
    centroid = _centroid(_swept(lines, 0, shared))
    swept = _swept([tuple(p - centroid for p in line) for line in lines], 0, shared)
    xx, yy, xy, wx, wy = (
        _integral(swept, field)
        for field in (
            lambda p, _: p.real**2,
            lambda p, _: p.imag**2,
            lambda p, _: p.real * p.imag,
            lambda p, w: w * p.real,
            lambda p, w: w * p.imag,
        )
    )
    pole = centroid + complex(xx * wy - xy * wx, xy * wy - yy * wx) / (xx * yy - xy**2)
    swept = _swept(lines, pole, shared)
    mean = _integral(swept, lambda _, w: w) / _integral(swept, lambda *_: 1.0)
    dust = _NOISE * profile.length**2
    swept = [[(p, w - mean if abs(w - mean) > dust else 0.0) for p, w in line] for line in swept]
    constant = profile.wall * _integral(swept, lambda _, w: w**2)
    return Warping(centroid, pole, constant, tuple(tuple(w for _, w in line) for line in swept))


def skewness(profile: Profile, along: complex) -> tuple[float, float]:
    """Return ∫ s (s² + n²) dA and ∫ s² dA from the centroid, with s the coordinate `along`."""
    centroid = _centroid(_swept(profile.lines, 0, 0))
    lines = _swept([tuple(p - centroid for p in line) for line in profile.lines], 0, 0)
    third = _integral(lines, lambda p, _: dot(p, along) * abs(p) ** 2)
    return profile.wall * third, profile.wall * _integral(lines, lambda p, _: dot(p, along) ** 2)
