"""Bending of a welded I whose flanges differ, about the axis across its web."""

from abc import abstractmethod
from typing import NamedTuple

from memo.calc.expr import PI, Expr, Leaf, compare
from memo.calc.functions import minimum, sqrt
from memo.calc.units import compose
from memo.library.arguments import CM
from memo.library.sections.shapes import UnequalI
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet

from .beam import TABLE, UPPER, WEB, Beam, Bracing, Flange, Girder, Range
from .names import BeamClause
from .open_beams import flange_resistance
from .slender_web import slender_web_resistances

CLAUSE = BeamClause.UNEQUAL_FLANGES


class Inertias(NamedTuple):
    """About y: of each flange, of the compressed one with the compressed web, and of the whole."""

    compressed: Expr
    stretched: Expr
    compressed_tee: Expr
    whole: Expr


class UnequalRules(Rules):
    """How an edition measures the difference between the flanges."""

    @abstractmethod
    def asymmetry(self, sheet: Sheet, inertias: Inertias) -> Expr:
        """Print α_y, refuse it out of range, and return what 0,45·h_0 multiplies to give β_3."""

    @abstractmethod
    def reference_moment(self, beam: Beam, girder: Girder, first_yield: Expr) -> Expr:
        """Return the moment that β_1 is worked with."""


def require_asymmetry(sheet: Sheet, alpha: Expr, least: Expr, most: Expr) -> None:
    message, hint = "as mesas diferem demais", "aproxime as suas larguras"
    within = compare((least, alpha, most), "≤≤")
    sheet.within(within, "mesas no campo da norma", CLAUSE, message, hint)


def girder_of(sheet: Sheet, s: UnequalI, side: int) -> Girder:
    """Print the moduli and the compressed depth, with the flange of this `side` compressed."""
    upper = s.width, s.flange, s.centroid
    plates = upper, (s.lower_width, s.lower_flange, s.depth - s.centroid)
    flanges = []
    for (width, thickness, arm), name, which in zip(
        plates[::side], ("W_c", "W_t"), ("comprimida", "tracionada"), strict=True
    ):
        modulus = sheet.let(name, s.inertia_strong / arm, f"módulo elástico da face {which}")
        flanges.append(Flange(width, thickness, modulus))
    depth = _twice_from_flange(s, s.centroid, side)
    description = "dobro da altura comprimida da alma, em regime elástico"
    return Girder(s, flanges[0], flanges[1], sheet.let("h_c", depth, description, TABLE, unit=CM))


def _twice_from_flange(s: UnequalI, level: Expr, side: int) -> Expr:
    """Return twice the distance from a flange's inner face to a `level` below the top."""
    return 2 * (level - s.flange if side == UPPER else s.depth - level - s.lower_flange)


def _inertias(sheet: Sheet, girder: Girder) -> Inertias:
    s, flanges = girder.section, (girder.compressed, girder.stretched)
    own, other = (each.thickness * each.width**3 / 12 for each in flanges)
    tee = own + girder.web_depth * s.web**3 / 24
    description = "momento de inércia do T comprimido (a mesa com a alma comprimida), eixo y"
    return Inertias(own, other, sheet.let("I_yTc", tee, description, TABLE), s.inertia_weak)


def _lateral(
    beam: Beam, girder: Girder, plastic: Expr, bracing: Bracing, radius: Expr, beta_3: Expr
) -> Leaf:
    sheet, s, modulus, length = beam.sheet, girder.section, beam.steel.E, bracing.length
    assert isinstance(s, UnequalI)

    def slender(m_r: Expr, c_b: Expr | None) -> Expr:
        moment = UnequalRules.of(sheet).reference_moment(beam, girder, m_r)
        beta_1, per_cm = moment / (modulus * s.torsion), compose(("cm", -1))
        beta_1 = sheet.let("beta_1", beta_1, "parâmetro auxiliar", TABLE, unit=per_cm)
        product = 5.2 * beta_1 * beta_3
        beta_2 = sheet.let(
            "beta_2", (product / c_b if c_b else product) + 1, "parâmetro auxiliar", TABLE
        )
        factor, inertia = (1.38 * c_b, c_b**2 * s.inertia_weak) if c_b else (1.38, s.inertia_weak)
        return (factor * sqrt(s.inertia_weak * s.torsion) / (radius * s.torsion * beta_1)) * sqrt(
            beta_2 + sqrt(beta_2**2 + 27 * s.warping * beta_1**2 / inertia)
        )

    def critical(_: Expr) -> Expr:
        euler = bracing.c_b * PI**2 * modulus * s.inertia_weak / length**2
        twist = s.warping / s.inertia_weak * (1 + 0.039 * s.torsion * length**2 / s.warping)
        return euler * (beta_3 + sqrt(beta_3**2 + twist))

    x, m_r = length / radius, girder.first_yield(beam.steel)
    return beam.lateral(x, 1.76 * beam.root, bracing, plastic, slender, critical, m_r)


def _web_range(beam: Beam, s: UnequalI, h_c: Expr, side: int, plastic: Expr) -> Range:
    sheet = beam.sheet
    sheet.part(WEB, BeamClause.BEAMS)
    x = sheet.let("lambda", h_c / s.web, "esbeltez da alma", TABLE, tag="FLA")
    description = "dobro da altura comprimida da alma, na plastificação"
    h_p = sheet.let("h_p", _twice_from_flange(s, s.plastic_axis, side), description, TABLE, unit=CM)
    slender = beam.slender("FLA", 5.70 * beam.root)
    shape = 0.54 * plastic / (beam.steel.f_y * beam.elastic) - 0.09
    compact = beam.compact("FLA", minimum(h_c / h_p * beam.root / shape**2, slender))
    return beam.classify("FLA", x, compact, slender, BeamClause.BEAM_PLATES)


def resistances(beam: Beam, girder: Girder, side: int, bracing: Bracing) -> list[Leaf]:
    sheet, s, flange = beam.sheet, girder.section, girder.compressed
    assert isinstance(s, UnequalI)
    inertias = _inertias(sheet, girder)
    area = flange.width * flange.thickness + girder.web_depth * s.web / 2
    radius = sqrt(inertias.compressed_tee / area)
    radius = sheet.let("r_yTc", radius, "raio de giração do T comprimido", TABLE, unit=CM)
    asymmetry = UnequalRules.of(sheet).asymmetry(sheet, inertias)
    beta_3 = 0.45 * (s.depth - (s.flange + s.lower_flange) / 2) * asymmetry
    beta_3 = sheet.let("beta_3", beta_3, "efeito da monossimetria", TABLE, unit=CM)
    plastic = beam.plastic_moment()
    # The web comes first: its slenderness says which annex holds for the other limit states.
    limits = _web_range(beam, s, girder.web_depth, side, plastic)
    if limits.band == 2:
        return slender_web_resistances(beam, girder, limits, bracing)
    return [
        beam.local(limits, plastic, lambda: beam.steel.f_y * beam.elastic),
        flange_resistance(beam, girder, plastic),
        _lateral(beam, girder, plastic, bracing, radius, beta_3),
    ]
