"""NBR 8800:2008 on members in bending and shear."""

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum
from memo.worksheet.edition import Clauses, Topic

from ..common.beams.beam import Beam, BeamRules, Range, Wall
from ..common.beams.effective_modulus import wall_resistance
from ..common.beams.names import BeamClause
from ..common.beams.shear import ShearRules
from ..common.struts.local_buckling import Element
from .local_buckling import effective_width


class Beams(BeamRules):
    gradient_moves_limit = False

    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        return effective_width(beam.sheet, element, x, beam.steel, beam.steel.f_y)

    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        return beam.local(limits, plastic, lambda: beam.steel.f_y * beam.elastic)

    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        return wall_resistance(beam, wall, limits, plastic)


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
    BeamClause.BEAMS: "Anexo G",
    BeamClause.BEAM_TABLE: "Tabela G.1",
    BeamClause.WELDED_BOX: "Tabela G.1",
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
    BeamClause.TUBE_SHEAR: "5.4.3.2",
    BeamClause.BOX_SHEAR: "5.4.3.2",
    BeamClause.TEE_SHEAR: "5.4.3.3",
    BeamClause.ANGLES_SHEAR: "5.4.3.4",
    BeamClause.FLANGE_SHEAR: "5.4.3.5",
    BeamClause.PIPE_SHEAR: "5.4.3.6",
}
TOPIC = Topic(
    _CLAUSES,
    rules=(
        Beams(),
        Webs(),
    ),
)
