"""NBR 8800:2024 on members in bending, shear and torsion."""

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import minimum, sqrt
from memo.worksheet.edition import Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet

from ..common.beams.beam import TABLE, Beam, BeamRules, Girder, Range, Wall
from ..common.beams.effective_modulus import effective_modulus
from ..common.beams.gradient import gradient_arguments
from ..common.beams.names import BeamClause
from ..common.beams.shear import ShearRules
from ..common.beams.unequal_flanges import Inertias, UnequalRules, require_asymmetry
from ..common.struts.local_buckling import LIMITS, Element
from .local_buckling import effective_width
from .tees import Tees


def _tube_line(beam: Beam, limits: Range, plastic: Expr, slope: float, offset: float) -> Leaf:
    steel = beam.steel
    progress = slope * limits.x * sqrt(steel.f_y / steel.E) - offset
    line = plastic - (plastic - steel.f_y * beam.elastic) * progress
    return beam.resistance(limits.state, minimum(line, plastic), "D.2.7")


class Beams(BeamRules):
    gradient_moves_limit = True
    box_limits = (2.42, 1.49)

    def bounded_gradient(self, sheet: Sheet, factor: Expr) -> Expr:
        self.mark_gradient(sheet, factor)
        return factor

    def mark_gradient(self, sheet: Sheet, c_b: Expr) -> None:
        if not (c_b <= 3).holds:
            sheet.second_hand("C_b_sem_limite", "C_b acima de 3,0", BeamClause.GRADIENT)

    def mark_braced_flange(self, sheet: Sheet) -> None:
        text = "C_b da viga com uma só mesa contida"
        sheet.second_hand("C_b_mesa_contida", text, BeamClause.BRACED_FLANGE)

    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        limit, f_y = LIMITS[element.group] * beam.root, beam.steel.f_y
        if (x <= limit).holds:
            return None
        return effective_width(beam.sheet, element, x, limit, f_y, f_y)

    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        if limits.band:
            return _tube_line(beam, limits, plastic, 0.305, 0.738)
        return beam.resistance(limits.state, plastic, BeamClause.BEAM_PLATES)

    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        if limits.band == 0:
            return beam.resistance(limits.state, plastic, BeamClause.BEAM_PLATES)
        if limits.band == 1:
            return _tube_line(beam, limits, plastic, 3.57, 4.0)
        yielding = beam.steel.f_y * effective_modulus(beam, wall, limits)
        return beam.resistance(limits.state, yielding, "D.2.7")

    def hogging(self, sheet: Sheet, found: Expr, worse: Expr, other: Expr, middle: Expr) -> Expr:
        if other.si > 0 and middle.si > 0:
            sheet.note(
                "Com M_1 positivo, a fonte da edição de 2024 tira a última parcela, que a de 2008 "
                "mantém: adota-se o menor valor."
            )
            found = 3 - 2 * other / (3 * worse)
        return minimum(found, 3.0) if found.si > 3 else found


class UnequalFlanges(UnequalRules):
    def asymmetry(self, sheet: Sheet, inertias: Inertias) -> Expr:
        description = "parte do T comprimido na inércia da seção"
        alpha = sheet.let("alpha_y", inertias.compressed_tee / inertias.whole, description, TABLE)
        require_asymmetry(sheet, alpha, lift(0.1), lift(0.9))
        return 2 * alpha - 1

    def reference_moment(self, beam: Beam, girder: Girder, first_yield: Expr) -> Expr:
        return first_yield


class Webs(ShearRules):
    unstiffened = 5.34

    def widest_panel(self, slenderness: Expr) -> Expr | int:
        return 3

    def mark_double_angle(self, sheet: Sheet) -> None:
        text = "força cortante na cantoneira dupla"
        sheet.second_hand("cortante_2L", text, BeamClause.ANGLES_SHEAR)


_CLAUSES: Clauses = {
    BeamClause.BENDING: "5.4.2",
    BeamClause.ELASTIC_CAP: "5.4.2.2",
    BeamClause.GRADIENT: "5.4.2.3",
    BeamClause.GRADIENT_RANGE: "",
    BeamClause.BRACED_FLANGE: "5.4.2.4",
    BeamClause.FLANGE_HOLES: "5.4.2.6",
    BeamClause.BEAMS: "Anexo D",
    BeamClause.BEAM_TABLE: "Tabela D.1",
    BeamClause.UNEQUAL_FLANGES: "D.2.8",
    BeamClause.TEE_BEAM: "D.2.3",
    BeamClause.ANGLES_BEAM: "D.2.4",
    BeamClause.LATERAL: "D.2.1",
    BeamClause.BEAM_PLATES: "D.2.2",
    BeamClause.PIPE_BEAM: "D.2.6",
    BeamClause.GIRDERS: "Anexo E",
    BeamClause.GIRDER_RANGE: "Anexo E",
    BeamClause.GIRDER_YIELD: "Anexo E",
    BeamClause.GIRDER_LATERAL: "Anexo E",
    BeamClause.GIRDER_FLANGE: "Anexo E",
    BeamClause.SHEAR: "5.4.3",
    BeamClause.WEB_SHEAR: "5.4.3.1",
    BeamClause.BOX_SHEAR: "5.4.3.2",
    BeamClause.TEE_SHEAR: "5.4.3.3",
    BeamClause.ANGLES_SHEAR: "5.4.3.4",
    BeamClause.FLANGE_SHEAR: "5.4.3.5",
    BeamClause.PIPE_SHEAR: "5.4.3.6",
    BeamClause.TORSION: "5.5.2",
    BeamClause.TORSION_INTERACTION: "5.5.2.2",
    BeamClause.OPEN_TORSION: "5.5.2.3",
}
_SECTION = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
_PAGES: Pages = {
    "flexocompressao": {
        "example": f"{_SECTION}P1 = flexocompressao(P; S; N_Sd = 250 kN; M_x_Sd = 72,8 kN.m; "
        "L_x = 6 m; L_y = 0 m; L_z = 0 m; L_b = 0 m)"
    },
    "barra": {
        "example": f"{_SECTION}P1 = barra(P; S; N_Sd = -43 kN; M_x_Sd = 82 kN.m; V_Sd = 14 kN; "
        "L_x = 6 m; L_y = 6 m; L_z = 6 m; L_b = 6 m; C_b = 1,67)"
    },
}
_MOST_GRADIENT = 5  # the most that the formula of the quarter points can give
_RULES = Beams(), UnequalFlanges(), Tees(), Webs()
TOPIC = Topic(_CLAUSES, gradient_arguments(_MOST_GRADIENT), _RULES, _PAGES)
