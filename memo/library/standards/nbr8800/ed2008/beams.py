"""NBR 8800:2008 on members in bending, shear and torsion."""

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import minimum
from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.beams.beam import TABLE, Beam, BeamRules, Girder, Range, Wall
from ..common.beams.effective_modulus import wall_resistance
from ..common.beams.gradient import gradient_arguments
from ..common.beams.names import BeamClause
from ..common.beams.shear import ShearRules
from ..common.beams.unequal_flanges import Inertias, UnequalRules, require_asymmetry
from ..common.struts.local_buckling import Element
from .local_buckling import effective_width
from .tees import Tees

_MOST_GRADIENT = 3.0


class Beams(BeamRules):
    gradient_moves_limit = False
    box_limits = (3.76, 1.40)

    def bounded_gradient(self, sheet: Sheet, factor: Expr) -> Expr:
        return minimum(factor, _MOST_GRADIENT)

    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        return effective_width(beam.sheet, element, x, beam.steel, beam.steel.f_y)

    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        return beam.local(limits, plastic, lambda: beam.steel.f_y * beam.elastic)

    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        return wall_resistance(beam, wall, limits, plastic)


class UnequalFlanges(UnequalRules):
    def asymmetry(self, sheet: Sheet, inertias: Inertias) -> Expr:
        description = "razão entre as inércias das mesas comprimida e tracionada, eixo y"
        alpha = sheet.let("alpha_y", inertias.compressed / inertias.stretched, description, TABLE)
        require_asymmetry(sheet, alpha, lift(1) / 9, lift(9))
        return (alpha - 1) / (alpha + 1)

    def reference_moment(self, beam: Beam, girder: Girder, first_yield: Expr) -> Expr:
        return 0.7 * beam.steel.f_y * girder.compressed.modulus


class Webs(ShearRules):
    unstiffened = 5.0

    def widest_panel(self, slenderness: Expr) -> Expr | int:
        return minimum(3, (260 / slenderness) ** 2)


_CLAUSES: Clauses = {
    BeamClause.BENDING: "5.4.2",
    BeamClause.ELASTIC_CAP: "5.4.2.2",
    BeamClause.GRADIENT: "5.4.2.3",
    BeamClause.GRADIENT_RANGE: "5.4.2.3",
    BeamClause.BRACED_FLANGE: "5.4.2.4",
    BeamClause.FLANGE_HOLES: "5.4.2.5",
    BeamClause.BEAMS: "Anexo G",
    BeamClause.BEAM_TABLE: "Tabela G.1",
    BeamClause.UNEQUAL_FLANGES: "Tabela G.1",
    BeamClause.TEE_BEAM: "Anexo G",
    BeamClause.ANGLES_BEAM: "Anexo G",
    BeamClause.LATERAL: "G.2.1",
    BeamClause.BEAM_PLATES: "G.2.2",
    BeamClause.PIPE_BEAM: "G.2.7",
    BeamClause.GIRDERS: "Anexo H",
    BeamClause.GIRDER_RANGE: "H.1.3",
    BeamClause.GIRDER_YIELD: "H.2.1",
    BeamClause.GIRDER_LATERAL: "H.2.2",
    BeamClause.GIRDER_FLANGE: "H.2.3",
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
_RULES = Beams(), UnequalFlanges(), Tees(), Webs()
TOPIC = Topic(_CLAUSES, gradient_arguments(_MOST_GRADIENT), _RULES)
