"""The flat parts of a section, with the widths of Table 5.2."""

from typing import NamedTuple

from memo.calc.expr import Expr
from memo.library.arguments import MM
from memo.library.sections import shapes

from ..common.bar import Bar


class Plate(NamedTuple):
    """A flat part. The section has `number` of them; of unequal flanges, the compressed counts."""

    name: str
    tag: str
    width: Expr
    thickness: Expr
    internal: bool
    number: int

    @property
    def slenderness(self) -> Expr:
        return self.width / self.thickness


def _flanged(bar: Bar) -> shapes.Flanged:
    s = bar.section.single if isinstance(bar.section, shapes.DoubleChannel) else bar.section
    assert isinstance(s, shapes.Flanged)
    return s


def clear_depth(s: shapes.Flanged) -> Expr:
    """Return h_w, the depth between the flanges."""
    return s.flat_web if s.welded else s.depth - 2 * s.flange


def web(bar: Bar) -> Plate:
    return bar.once(web, lambda: _web(bar))


def flange(bar: Bar) -> Plate:
    return bar.once(flange, lambda: _flange(bar))


def _has_usual_corners(s: shapes.Flanged) -> bool:
    """Return whether this is a tube whose flats are no wider than its sides less 3t."""
    return isinstance(s, shapes.RectangularTube) and (s.outer_radius >= 1.5 * s.web).holds


def _web(bar: Bar) -> Plate:
    s = _flanged(bar)
    if _has_usual_corners(s):
        flat = s.depth - 3 * s.web
    elif isinstance(s, shapes.OpenBeam):
        flat = s.depth - 2 * s.flange
        flat = flat - 2 * s.root_radius if s.root_radius.si else flat
    else:
        flat = s.flat_web
    flat = bar.sheet.common("c_w", flat, "largura de cálculo da alma", "Quadro 5.2", unit=MM)
    internal = not isinstance(s, shapes.Tee)
    return Plate("alma", "w", flat, s.web, internal, 2 if isinstance(s, shapes.Box) else 1)


def _flange(bar: Bar) -> Plate:
    s = _flanged(bar)
    if isinstance(s, shapes.Box):
        flat, number = s.width - 3 * s.flange if _has_usual_corners(s) else s.flat_flange, 2
    elif isinstance(s, shapes.Channel):
        flat, number = s.width - s.web, 2
    else:
        flat, number = (s.width - s.web) / 2, 4 if isinstance(s, shapes.ISection) else 2
    if isinstance(s, shapes.OpenBeam) and s.root_radius.si:
        flat -= s.root_radius
    flat = bar.sheet.common("c_f", flat, "largura de cálculo do banzo", "Quadro 5.2", unit=MM)
    return Plate("banzo", "f", flat, s.flange, isinstance(s, shapes.Box), number)


def legs(s: shapes.Legged) -> Plate:
    """Return an angle's legs, which count whole, here and in EN 1993-1-5, 4.4(2)."""
    return Plate("aba", "f", s.leg, s.wall, False, 2 if isinstance(s, shapes.Angle) else 4)
