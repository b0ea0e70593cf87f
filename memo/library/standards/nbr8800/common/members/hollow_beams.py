"""Bending of boxes and tubes."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.sections.shapes import Box, Pipe, RectangularTube

from ..edition import Clause
from .beam import FLANGE, FLANGE_RANGES, TABLE, WEB, WEB_RANGES, Beam, BeamRules, Bracing, Wall
from .local_buckling import Element, pipe_slenderness, wall_group

_WALL_RANGES = ("parede compacta", "parede semicompacta", "parede esbelta")


def _web(beam: Beam, s: Box, x: Expr, plastic: Expr) -> Leaf:
    sheet = beam.sheet
    sheet.part(WEB, Clause.BEAMS)
    limits = beam.limits("FLA", "alma", x, (2.42 if isinstance(s, RectangularTube) else 3.76, 5.70))
    band = beam.band(limits, WEB_RANGES, Clause.BEAM_PLATES)
    if band == 2:
        message = f"a alma é esbelta, e a norma não cobre {s.shape} de alma esbelta"
        raise Refusal(
            f"{message} ({sheet.standard.cite(TABLE)})", "aumente a espessura", argument="P"
        )
    return BeamRules.of(sheet).tube_web(beam, limits, band, plastic)


def _flange(beam: Beam, wall: Wall, plastic: Expr) -> Leaf:
    sheet, element = beam.sheet, wall.element
    sheet.part(FLANGE, Clause.BEAMS)
    limits = beam.limits("FLM", "mesa", element.slenderness, (1.12, 1.40))
    band = beam.band(limits, FLANGE_RANGES, Clause.BEAM_PLATES)
    return BeamRules.of(sheet).tube_flange(beam, wall, limits, band, plastic)


def _lateral(beam: Beam, s: Box, plastic: Expr, bracing: Bracing) -> Leaf:
    modulus, root = beam.steel.E, sqrt(s.torsion * s.area)
    return beam.lateral(
        bracing.length / s.radius_weak,
        0.13 * modulus * root / plastic,
        bracing,
        plastic,
        lambda m_r, c_b: (2.00 * c_b if c_b else 2.00) * modulus * root / m_r,
        lambda x: 2.00 * bracing.c_b * modulus * root / x,
    )


def box(beam: Beam, s: Box, axis: str, bracing: Bracing | None) -> list[Leaf]:
    """`bracing` is None where there is no lateral-torsional buckling."""
    group = wall_group(s)
    if axis == "x":
        flange = Element("mesa", s.flat_flange, s.flange, group)
        wall, web = Wall(flange, s.area, s.inertia_strong, s.depth / 2), s.flat_web / s.web
    else:
        beam.sheet.note("No eixo y, as almas trabalham como mesas, e as mesas, como almas.")
        flange = Element("mesa", s.flat_web, s.web, group)
        wall, web = Wall(flange, s.area, s.inertia_weak, s.width / 2), s.flat_flange / s.flange
    plastic = beam.plastic_moment()
    states = [_web(beam, s, web, plastic), _flange(beam, wall, plastic)]
    return [*states, _lateral(beam, s, plastic, bracing)] if bracing else states


def pipe(beam: Beam, s: Pipe) -> list[Leaf]:
    sheet, steel, clause = beam.sheet, beam.steel, Clause.PIPE_BEAM
    sheet.part("Flambagem local da parede (FLP)", clause)
    x = pipe_slenderness(sheet, s, steel, clause)
    compact = beam.compact("FLP", 0.07 * steel.E / steel.f_y, clause)
    slender = beam.slender("FLP", 0.31 * steel.E / steel.f_y, clause)
    plastic = beam.plastic_moment()
    match sheet.band(x, (compact, slender), _WALL_RANGES, clause):
        case 0:
            nominal = plastic
        case 1:
            nominal = minimum((0.021 * steel.E / x + steel.f_y) * beam.elastic, plastic)
        case _:
            nominal = 0.33 * steel.E * beam.elastic / x
    return [beam.resistance("FLP", nominal, clause)]
