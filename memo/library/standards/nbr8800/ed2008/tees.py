"""Bending of a T or of a double angle: NBR 8800:2008, Annex G."""

from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.library.sections.shapes import DoubleAngle, Tee
from memo.worksheet.sheet import Sheet

from ..common.beams.names import BeamClause
from ..common.beams.tees import TeeBeam, TeeRules


class Tees(TeeRules):
    def flange(self, tee: TeeBeam, s: Tee, plastic: Expr) -> Leaf:
        beam, steel = tee.beam, tee.beam.steel
        limits = tee.plate_range("FLM", s.width / (2 * s.flange), 0.38 * beam.root, beam.root)
        nominal = plastic
        if limits.band == 1:
            line = (1.19 - 0.50 * limits.x / beam.root) * steel.f_y * tee.flange_modulus()
            nominal = minimum(line, plastic)
        elif limits.band == 2:
            critical = 0.69 * steel.E * tee.flange_modulus() / limits.x**2
            nominal = minimum(beam.critical("FLM", critical, tee.clause), plastic)
        return beam.resistance("FLM", nominal, tee.clause)

    def stem(self, tee: TeeBeam, s: Tee) -> Leaf:
        sheet = tee.beam.sheet
        sheet.part("Alma comprimida", tee.clause)
        sheet.second_hand(
            "T_alma_comprimida", "limite de f_y·W no T de alma comprimida", tee.clause
        )
        return tee.beam.resistance("FLA", tee.yielding, tee.clause)

    def lateral(self, tee: TeeBeam, plastic: Expr) -> Expr:
        steel, s = tee.beam.steel, tee.section
        critical = tee.critical_moment(PI * sqrt(steel.E * s.inertia_weak * steel.G * tee.torsion))
        is_capped = tee.stem_compressed and isinstance(s, DoubleAngle)  # a T is, by `stem`
        return minimum(critical, tee.yielding) if is_capped else critical

    def mark_double_angle(self, sheet: Sheet) -> None:
        text = "flexão da cantoneira dupla como a de um T, com a flambagem da aba da edição de 2024"
        sheet.second_hand("flexao_2L", text, BeamClause.ANGLES_BEAM)
