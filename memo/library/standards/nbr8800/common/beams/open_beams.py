"""Bending of I and U sections whose web is not slender."""

from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import sqrt
from memo.calc.units import compose
from memo.library.sections.shapes import Channel, OpenBeam

from ..struts.local_buckling import elements
from .beam import FLANGE, TABLE, Beam, Bracing, Girder, Wall, flange_limits
from .effective_modulus import wall_resistance
from .names import BeamClause
from .slender_web import slender_web_resistances


def flange_resistance(beam: Beam, girder: Girder, plastic: Expr) -> Leaf:
    beam.sheet.part(FLANGE, BeamClause.BEAMS)
    steel, first_yield = beam.steel, girder.first_yield(beam.steel)
    limits, k_c = flange_limits(beam, girder, TABLE, BeamClause.BEAM_PLATES)
    stiffness = 0.69 * steel.E if k_c is None else 0.90 * steel.E * k_c
    critical = stiffness * girder.compressed.modulus / limits.x**2
    if limits.band == 2 and girder.compressed is not girder.stretched:
        nominal = beam.not_above(beam.critical("FLM", critical), first_yield)
        return beam.resistance("FLM", nominal, BeamClause.BEAM_PLATES)
    return beam.local(limits, plastic, lambda: first_yield, lambda: critical)


def _lateral(beam: Beam, s: OpenBeam, plastic: Expr, bracing: Bracing) -> Leaf:
    modulus, length = beam.steel.E, bracing.length

    def slender(m_r: Expr, c_b: Expr | None) -> Expr:
        beta, per_cm = m_r / (modulus * s.torsion), compose(("cm", -1))
        beta = beam.sheet.let("beta_1", beta, "parâmetro auxiliar", TABLE, unit=per_cm)
        factor, inertia = (1.38 * c_b, c_b**2 * s.inertia_weak) if c_b else (1.38, s.inertia_weak)
        return (
            factor * sqrt(s.inertia_weak * s.torsion) / (s.radius_weak * s.torsion * beta)
        ) * sqrt(1 + sqrt(1 + 27 * s.warping * beta**2 / inertia))

    def critical(_: Expr) -> Expr:
        return (bracing.c_b * PI**2 * modulus * s.inertia_weak / length**2) * sqrt(
            s.warping / s.inertia_weak * (1 + 0.039 * s.torsion * length**2 / s.warping)
        )

    x = length / s.radius_weak
    return beam.lateral(x, 1.76 * beam.root, bracing, plastic, slender, critical)


def about_strong_axis(beam: Beam, s: OpenBeam, bracing: Bracing) -> list[Leaf]:
    if isinstance(s, Channel):
        text = "Hipótese: as cargas passam pelo centro de cisalhamento, sem torção."
        beam.sheet.hypothesis(text, TABLE)
    # The web comes first: its slenderness says which annex holds for the other limit states.
    limits = beam.plate_range("FLA", s.flat_web / s.web, (3.76, 5.70))
    girder = Girder.symmetric(s, beam.elastic)
    if limits.band == 2:
        return slender_web_resistances(beam, girder, limits, bracing)
    plastic = beam.plastic_moment()
    web = beam.local(limits, plastic, lambda: beam.steel.f_y * beam.elastic)
    return [web, flange_resistance(beam, girder, plastic), _lateral(beam, s, plastic, bracing)]


def about_weak_axis(beam: Beam, s: OpenBeam) -> list[Leaf]:
    sheet, plastic = beam.sheet, beam.plastic_moment()
    girder = Girder.symmetric(s, beam.elastic)
    if not isinstance(s, Channel):
        return [flange_resistance(beam, girder, plastic)]
    sheet.note("Vale o pior dos dois sentidos do momento: pontas das mesas ou alma comprimida.")
    flange = flange_resistance(beam, girder, plastic)
    limits = beam.plate_range("FLA", s.flat_web / s.web, (1.12, 1.40))
    wall = Wall(elements(s)[1], s.area, s.inertia_weak, s.centroid, s.width - s.centroid)
    return [flange, wall_resistance(beam, wall, limits, plastic)]
