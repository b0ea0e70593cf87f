"""NBR 8800:2024 on members in bending and shear."""

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import minimum, sqrt
from memo.worksheet.edition import Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet

from ..common.beams.beam import Beam, BeamRules, Range, Wall
from ..common.beams.effective_modulus import effective_modulus
from ..common.beams.names import BeamClause
from ..common.beams.shear import ShearRules
from ..common.struts.local_buckling import LIMITS, Element
from .local_buckling import effective_width


def _tube_line(beam: Beam, limits: Range, plastic: Expr, slope: float, offset: float) -> Leaf:
    steel = beam.steel
    progress = slope * limits.x * sqrt(steel.f_y / steel.E) - offset
    line = plastic - (plastic - steel.f_y * beam.elastic) * progress
    return beam.resistance(limits.state, minimum(line, plastic), "D.2.7")


class Beams(BeamRules):
    gradient_moves_limit = True
    on_braced_flange = "Na edição de 2024, esta regra tem uma só fonte, que concorda com a de 2008."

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


class Webs(ShearRules):
    unstiffened = 5.34

    def widest_panel(self, slenderness: Expr) -> Expr | int:
        return 3


_CLAUSES: Clauses = {
    BeamClause.BENDING: "5.4.2",
    BeamClause.ELASTIC_CAP: "5.4.2.2",
    BeamClause.GRADIENT: "5.4.2.3",
    BeamClause.GRADIENT_RANGE: "",
    BeamClause.BRACED_FLANGE: "5.4.2.4",
    BeamClause.BEAMS: "Anexo D",
    BeamClause.BEAM_TABLE: "Tabela D.1",
    BeamClause.WELDED_BOX: None,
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
    BeamClause.TUBE_SHEAR: "5.4.3.2",
    BeamClause.BOX_SHEAR: None,
    BeamClause.TEE_SHEAR: None,
    BeamClause.ANGLES_SHEAR: None,
    BeamClause.FLANGE_SHEAR: "5.4.3.5",
    BeamClause.PIPE_SHEAR: "5.4.3.6",
}
_PAGES: Pages = {
    "flexao": {
        "doc": """Momento fletor resistente de um perfil I, U ou tubular.

Verifica FLA, FLM e FLT, a viga de alma esbelta e o limite de 1,5·W·f_y. `L_b` é obrigatório
no eixo de maior inércia; 0 m declara que a mesa comprimida tem contenção lateral contínua.
C_b entra em λ_r, e a biblioteca o limita a 3,0. O caixão soldado não é oferecido.
`a` só influi no limite de esbeltez de uma alma esbelta. No eixo y do U, vale o pior sentido.
Supõe mesas sem furos e cargas na meia altura, sem torção. Para os dois eixos, use `barra`.""",
    },
    "cortante": {
        "doc": """Força cortante resistente de um perfil I, U ou tubular.

`eixo` é o da flexão: com "x", a alma resiste; com "y", as mesas. Sem `a`, a alma não tem
enrijecedores, e k_v = 5,34; com `a`, eles ficam por verificar. Recusa esbeltez acima de 260.
O tubo circular é tomado com costura, salvo fabricação = "sem costura".""",
    },
    "flexocompressao": {
        "doc": """Compressão com momentos fletores, em perfil I, U ou tubular.

Os esforços já devem incluir a segunda ordem. Os argumentos são os de `compressao` e de
`flexao`, e os campos delas também existem; os do eixo y terminam em _y.""",
        "example": 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
        "P1 = flexocompressao(P; S; N_Sd = 250 kN; M_x_Sd = 72,8 kN.m; L_x = 6 m; "
        "L_y = 0 m; L_z = 0 m; L_b = 0 m)",
    },
    "flexotracao": {
        "doc": """Tração com momentos fletores, em perfil I, U ou tubular.

Os argumentos e os campos são os de `tracao` e de `flexao`; os do eixo y terminam em _y.""",
    },
    "barra": {
        "example": 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
        "P1 = barra(P; S; N_Sd = -43 kN; M_x_Sd = 82 kN.m; V_Sd = 14 kN; L_x = 6 m; "
        "L_y = 6 m; L_z = 6 m; L_b = 6 m; C_b = 1,67)",
    },
}
TOPIC = Topic(
    _CLAUSES,
    rules=(
        Beams(),
        Webs(),
    ),
    pages=_PAGES,
)
