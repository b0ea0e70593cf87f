"""Bending of boxes and tubes."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.sections.shapes import Box, Pipe, RectangularTube

from ..struts.local_buckling import Element, pipe_slenderness, wall_group
from .beam import TABLE, Beam, BeamRules, Bracing, Wall
from .names import BeamClause


def _limits(beam: Beam, s: Box) -> tuple[float, float]:
    """Return the web's λ_p and the flange's λ_r, in √(E/f_y)."""
    return (2.42, 1.40) if isinstance(s, RectangularTube) else BeamRules.of(beam.sheet).box_limits


def _web(beam: Beam, s: Box, x: Expr, plastic: Expr) -> Leaf:
    limits = beam.plate_range("FLA", x, (_limits(beam, s)[0], 5.70))
    if limits.band == 2:
        table = beam.sheet.standard.cite(TABLE)
        message = f"a alma é esbelta, e a biblioteca não cobre {s.shape} de alma esbelta ({table})"
        raise Refusal(message, "aumente a espessura", argument="P")
    return BeamRules.of(beam.sheet).tube_web(beam, limits, plastic)


def _flange(beam: Beam, s: Box, wall: Wall, plastic: Expr) -> Leaf:
    limits = beam.plate_range("FLM", wall.element.slenderness, (1.12, _limits(beam, s)[1]))
    return BeamRules.of(beam.sheet).tube_flange(beam, wall, limits, plastic)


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
    """Return a box's resistances. `bracing` is None where it cannot buckle sideways."""
    group = wall_group(s)
    if axis == "x":
        flange = Element("mesa", s.flat_flange, s.flange, group)
        wall, web = Wall(flange, s.area, s.inertia_strong, s.depth / 2), s.flat_web / s.web
    else:
        beam.sheet.note("No eixo y, as almas trabalham como mesas, e as mesas, como almas.")
        flange = Element("mesa", s.flat_web, s.web, group)
        wall, web = Wall(flange, s.area, s.inertia_weak, s.width / 2), s.flat_flange / s.flange
    plastic = beam.plastic_moment()
    states = [_web(beam, s, web, plastic), _flange(beam, s, wall, plastic)]
    return [*states, _lateral(beam, s, plastic, bracing)] if bracing else states


def pipe(beam: Beam, s: Pipe) -> list[Leaf]:
    sheet, steel, clause = beam.sheet, beam.steel, BeamClause.PIPE_BEAM
    sheet.part("Flambagem local da parede (FLP)", clause)
    x = pipe_slenderness(sheet, s, steel, clause)
    compact = beam.compact("FLP", 0.07 * steel.E / steel.f_y, clause)
    slender = beam.slender("FLP", 0.31 * steel.E / steel.f_y, clause)
    plastic = beam.plastic_moment()
    match beam.classify("FLP", x, compact, slender, clause).band:
        case 0:
            nominal = plastic
        case 1:
            nominal = minimum((0.021 * steel.E / x + steel.f_y) * beam.elastic, plastic)
        case _:
            nominal = 0.33 * steel.E * beam.elastic / x
    return [beam.resistance("FLP", nominal, clause)]
