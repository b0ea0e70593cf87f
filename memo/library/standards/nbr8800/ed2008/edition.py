"""NBR 8800:2008: its clause numbers, its arguments and its rules."""

from dataclasses import replace

from memo.calc.expr import literal
from memo.library.arguments import choice, length, mm, unbraced_length
from memo.worksheet.names import NamedArgument, NamedClause
from memo.worksheet.signature import Param, Role

from ..common.edition import SHARED, TITLE, Argument, Clause, Nbr8800
from ..common.members.amplification import STIFFNESS, equivalence
from ..common.members.compression import STRUT_LIMIT
from .rules import Beams, Struts, Ties, Webs

# The standard is named beside its numbered tables, since a memo has tables of the same numbers.
_CLAUSES: dict[NamedClause, str | None] = {
    Clause.STEELS: "NBR 8800, Anexo A",
    Clause.MODULI: "NBR 8800, 4.5.2.9",
    Clause.FACTORS: "NBR 8800, Tabela 3",
    Clause.TENSION: "5.2",
    Clause.TIE_RESISTANCE: "5.2.2",
    Clause.EFFECTIVE_NET_AREA: "5.2.3",
    Clause.NET_AREA: "5.2.4",
    Clause.SHEAR_LAG: "5.2.5",
    Clause.OTHER_SHEAR_LAG: "5.2.5",
    Clause.TIE_SLENDERNESS: "5.2.8.1",
    Clause.THREADED_ROD: "6.3.3.1",
    Clause.STANDARD_HOLE: "6.3.6",
    Clause.COMPRESSION: "5.3",
    Clause.STRUT_RESISTANCE: "5.3.2",
    Clause.CHI: "5.3.3",
    Clause.STRUT_SLENDERNESS: "5.3.4.1",
    Clause.BUILT_UP: "5.3.4.2",
    Clause.CRITICAL_LOAD: "Anexo E",
    Clause.TWO_AXES: "E.1.1",
    Clause.ONE_AXIS: "E.1.2",
    Clause.ANGLE: "E.1.4",
    Clause.PLANE_ANGLE: "E.1.4.2",
    Clause.SPACE_ANGLE: "E.1.4.3",
    Clause.LOCAL: "Anexo F",
    Clause.PLATE_TABLE: "Tabela F.1",
    Clause.PIPE_STRUT: "F.4",
    Clause.BENDING: "5.4.2",
    Clause.ELASTIC_CAP: "5.4.2.2",
    Clause.GRADIENT: "5.4.2.3",
    Clause.GRADIENT_RANGE: "5.4.2.3",
    Clause.BRACED_FLANGE: "5.4.2.4",
    Clause.BEAMS: "Anexo G",
    Clause.BEAM_TABLE: "Tabela G.1",
    Clause.WELDED_BOX: "Tabela G.1",
    Clause.LATERAL: "G.2.1",
    Clause.BEAM_PLATES: "G.2.2",
    Clause.PIPE_BEAM: "G.2.7",
    Clause.GIRDERS: "Anexo H",
    Clause.GIRDER_RANGE: "H.1.3",
    Clause.GIRDER_YIELD: "H.2.1",
    Clause.GIRDER_LATERAL: "H.2.2",
    Clause.GIRDER_FLANGE: "H.2.3",
    Clause.SHEAR: "5.4.3",
    Clause.WEB_SHEAR: "5.4.3.1",
    Clause.STIFFENERS: "5.4.3.1.3",
    Clause.TUBE_SHEAR: "5.4.3.2",
    Clause.BOX_SHEAR: "5.4.3.2",
    Clause.TEE_SHEAR: "5.4.3.3",
    Clause.ANGLES_SHEAR: "5.4.3.4",
    Clause.FLANGE_SHEAR: "5.4.3.5",
    Clause.PIPE_SHEAR: "5.4.3.6",
    Clause.MEMBER: "5.2 a 5.5",
    Clause.INTERACTION: "5.5.1.2",
    Clause.AMPLIFICATION: "Anexo D",
    Clause.CONCENTRATED: "5.7",
    Clause.FLANGE_BENDING: "5.7.2",
    Clause.WEB_YIELDING: "5.7.3",
    Clause.CRIPPLING: "5.7.4",
    Clause.WEB_SIDESWAY: "5.7.5",
    Clause.OPPOSED_FORCES: "5.7.6",
    Clause.DISPLACEMENTS: "Anexo C",
    Clause.DISPLACEMENT_TABLE: "Tabela C.1",
    Clause.OTHER_DISPLACEMENTS: "Tabela C.1",
    Clause.CAMBER: "C.3.2",
}
_BUCKLING = "comprimento de flambagem"
_ARGUMENTS: dict[NamedArgument, Param | None] = {
    Argument.STRONG_LENGTH: unbraced_length(
        "KL_x", f"{_BUCKLING}, eixo x", Role.STRONG_BUCKLING_LENGTH
    ),
    Argument.WEAK_LENGTH: unbraced_length(
        "KL_y", f"{_BUCKLING}, eixo y", Role.WEAK_BUCKLING_LENGTH
    ),
    Argument.TWIST_LENGTH: unbraced_length("KL_z", f"{_BUCKLING} por torção"),
    Argument.STRUT_LIMIT: replace(STRUT_LIMIT, most=literal(200), range_clause="5.3.4.1"),
    Argument.PLATE_STRESS: choice("sigma", "tensão para a largura efetiva", "chi*f_y", "f_y"),
    Argument.SPACERS: length("l_1", "distância entre chapas espaçadoras", mm(10)),
    Argument.C_M_X: equivalence("C_m_x"),
    Argument.C_M_Y: equivalence("C_m_y"),
    Argument.STIFFNESS: STIFFNESS,
}
NBR8800 = Nbr8800(
    "nbr8800",
    "NBR 8800:2008",
    f"ABNT NBR 8800:2008 — {TITLE} edifícios.",
    clauses=_CLAUSES,
    arguments=_ARGUMENTS,
    rules=(Ties(), Struts(), Beams(), Webs()),
)
NBR8800.offer(SHARED, *SHARED.functions)
