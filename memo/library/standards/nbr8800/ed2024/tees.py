"""Bending of a T or of a double angle: NBR 8800:2024, D.2.3 and D.2.4."""

from dataclasses import replace

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.sections.shapes import Tee
from memo.worksheet.sheet import Sheet

from ..common.beams.names import BeamClause
from ..common.beams.tees import TeeBeam, TeeRules


def _critical(tee: TeeBeam) -> Expr:
    root = sqrt(tee.section.inertia_weak * tee.torsion)
    return tee.critical_moment(1.95 * tee.beam.steel.E * root)


def _stem_stretched(tee: TeeBeam, plastic: Expr, at_flange: bool) -> Expr:
    """Return the nominal moment, with the modulus of the stem's tip or that of the flange."""
    beam, steel, s, clause = tee.beam, tee.beam.steel, tee.section, tee.clause
    modulus = tee.flange_modulus() if at_flange else beam.elastic
    x = tee.unbraced / s.radius_weak
    x = beam.sheet.let("lambda", x, "parâmetro de esbeltez", clause, tag="FLT")
    compact = beam.compact("FLT", 1.76 * beam.root, clause)
    m_r = beam.first_yield("FLT", steel.f_y * modulus, clause)
    slender = 1.95 * steel.E * sqrt(s.inertia_weak * tee.torsion) / (s.radius_weak * m_r)
    slender *= sqrt(2.36 * tee.depth * m_r / (steel.E * tee.torsion) + 1)
    slender, critical = beam.slender("FLT", slender, clause), _critical(tee)
    if (slender <= compact).holds:  # so slender a section has no inelastic range
        return critical
    limits = beam.classify("FLT", x, compact, slender, clause)
    if limits.band == 1:
        line = plastic - (plastic - m_r) * limits.progress
        return beam.sheet.let("M_inel", line, "momento de flambagem inelástica", clause, tag="FLT")
    return critical if limits.band == 2 else plastic


def _stem_compressed(tee: TeeBeam) -> Expr:
    sheet, critical = tee.beam.sheet, _critical(tee)
    m_y = sheet.let("M_y", tee.yielding, "momento de início do escoamento", tee.clause)
    if sheet.holds(m_y <= critical, "flambagem inelástica", "flambagem elástica", tee.clause):
        curve = minimum((1.92 - 1.17 * sqrt(m_y / critical)) * m_y, 1.5 * m_y)
    else:
        curve = (0.92 - 0.17 * critical / m_y) * critical
    curve = sheet.let("M_lat", curve, "momento de flambagem lateral", tee.clause)
    if not isinstance(tee.section, Tee):
        return curve
    text = "FLT do T de alma comprimida, pela menor de duas leituras da norma"
    sheet.second_hand("T_alma_comprimida", text, BeamClause.TEE_BEAM)
    return minimum(curve, m_y)  # the curve is always below M_cr


class Tees(TeeRules):
    def flange(self, tee: TeeBeam, s: Tee, plastic: Expr) -> Leaf:
        beam, steel = tee.beam, tee.beam.steel
        slender = 0.83 * sqrt(steel.E / (0.7 * steel.f_y))
        limits = tee.plate_range("FLM", s.width / (2 * s.flange), 0.38 * beam.root, slender)
        nominal = plastic
        if limits.band == 1:
            m_r = minimum(0.7 * steel.f_y * tee.flange_modulus(), tee.yielding)
            m_r = beam.first_yield("FLM", m_r, tee.clause)
            nominal = plastic - (plastic - m_r) * limits.progress
        elif limits.band == 2:
            critical = 0.70 * steel.E * tee.flange_modulus() / limits.x**2
            nominal = beam.not_above(beam.critical("FLM", critical, tee.clause), tee.yielding)
        return beam.resistance("FLM", nominal, tee.clause)

    def stem(self, tee: TeeBeam, s: Tee) -> Leaf:
        beam = tee.beam
        limits = tee.plate_range("FLA", s.depth / s.web, 0.84 * beam.root, 1.52 * beam.root)
        nominal = tee.yielding
        if limits.band == 1:
            nominal = (1.43 - 0.515 * limits.x / beam.root) * tee.yielding
        elif limits.band == 2:
            critical = 1.52 * beam.steel.E * beam.elastic / limits.x**2
            nominal = beam.critical("FLA", critical, tee.clause)
        return beam.resistance("FLA", nominal, tee.clause)

    def lateral(self, tee: TeeBeam, plastic: Expr) -> Expr:
        if tee.stem_compressed:
            return _stem_compressed(tee)

        def tried(at_flange: bool) -> float:
            trial = tee._replace(beam=replace(tee.beam, sheet=tee.beam.sheet.scratch()))
            return min(_stem_stretched(trial, plastic, at_flange).si, plastic.si)

        text = "FLT com a alma tracionada, pelo módulo elástico que dá o menor momento"
        tee.beam.sheet.second_hand("T_alma_tracionada", text, BeamClause.TEE_BEAM)
        return _stem_stretched(tee, plastic, at_flange=tried(True) < tried(False))

    def mark_double_angle(self, sheet: Sheet) -> None:
        sheet.second_hand("flexao_2L", "flexão da cantoneira dupla", BeamClause.ANGLES_BEAM)
