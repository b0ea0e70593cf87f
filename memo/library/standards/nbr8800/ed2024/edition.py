"""NBR 8800:2024: its clause numbers, its arguments and its rules."""

from dataclasses import replace

from memo.calc.expr import literal
from memo.library.arguments import unbraced_length
from memo.worksheet.names import NamedArgument, NamedClause
from memo.worksheet.signature import Param, Role

from ..common.edition import TITLE, Argument, Clause, Nbr8800
from ..common.members.compression import STRUT_LIMIT
from .rules import Beams, Struts, Ties, Webs

# Where sources disagree on a subclause's number, as in Annex E, the whole is cited.
# The standard is named beside its numbered tables, since a memo has tables of the same numbers.
_CLAUSES: dict[NamedClause, str | None] = {
    Clause.STEELS: "NBR 8800, Anexo A",
    Clause.MODULI: "NBR 8800, 4.6.2.9",
    Clause.FACTORS: "NBR 8800, Tabela 3",
    Clause.TENSION: "5.2",
    Clause.TIE_RESISTANCE: "5.2.2",
    Clause.EFFECTIVE_NET_AREA: "5.2.3",
    Clause.NET_AREA: "5.2.4",
    Clause.SHEAR_LAG: "5.2.5",
    Clause.OTHER_SHEAR_LAG: None,
    Clause.TIE_SLENDERNESS: "5.2.8.1",
    Clause.THREADED_ROD: "6.3.3.1",
    Clause.STANDARD_HOLE: None,
    Clause.COMPRESSION: "5.3",
    Clause.STRUT_RESISTANCE: "5.3.2",
    Clause.CHI: "5.3.3",
    Clause.STRUT_SLENDERNESS: "5.3.7.1",
    Clause.BUILT_UP: None,
    Clause.CRITICAL_LOAD: "5.3.5",
    Clause.TWO_AXES: "5.3.5.1",
    Clause.ONE_AXIS: "5.3.5.2",
    Clause.ANGLE: "5.3.5.4",
    Clause.PLANE_ANGLE: "5.3.5.4.2",
    Clause.SPACE_ANGLE: "5.3.5.4.3",
    Clause.LOCAL: "5.3.4",
    Clause.PLATE_TABLE: "NBR 8800, Tabela 4",
    Clause.PIPE_STRUT: "5.3.4.3",
    Clause.BENDING: "5.4.2",
    Clause.ELASTIC_CAP: "5.4.2.2",
    Clause.GRADIENT: "5.4.2.3",
    Clause.GRADIENT_RANGE: "",
    Clause.BRACED_FLANGE: "5.4.2.4",
    Clause.BEAMS: "Anexo D",
    Clause.BEAM_TABLE: "Tabela D.1",
    Clause.WELDED_BOX: None,
    Clause.LATERAL: "D.2.1",
    Clause.BEAM_PLATES: "D.2.2",
    Clause.PIPE_BEAM: "D.2.6",
    Clause.GIRDERS: "Anexo E",
    Clause.GIRDER_RANGE: "Anexo E",
    Clause.GIRDER_YIELD: "Anexo E",
    Clause.GIRDER_LATERAL: "Anexo E",
    Clause.GIRDER_FLANGE: "Anexo E",
    Clause.SHEAR: "5.4.3",
    Clause.WEB_SHEAR: "5.4.3.1",
    Clause.STIFFENERS: "5.4.3.1.3",
    Clause.TUBE_SHEAR: "5.4.3.2",
    Clause.BOX_SHEAR: None,
    Clause.TEE_SHEAR: None,
    Clause.ANGLES_SHEAR: None,
    Clause.FLANGE_SHEAR: "5.4.3.5",
    Clause.PIPE_SHEAR: "5.4.3.6",
    Clause.MEMBER: "5.2 a 5.5",
    Clause.INTERACTION: "5.5.1.2",
    Clause.AMPLIFICATION: None,
    Clause.CONCENTRATED: "5.7",
    Clause.FLANGE_BENDING: "5.7.2",
    Clause.WEB_YIELDING: "5.7.3",
    Clause.CRIPPLING: "5.7.4",
    Clause.WEB_SIDESWAY: "5.7.5",
    Clause.OPPOSED_FORCES: None,
    Clause.DISPLACEMENTS: "Anexo B",
    Clause.DISPLACEMENT_TABLE: "Tabela B.1",
    Clause.OTHER_DISPLACEMENTS: None,
    Clause.CAMBER: "Anexo B",
}
_FLEXURE = "comprimento destravado para a flexão no eixo"
_ARGUMENTS: dict[NamedArgument, Param | None] = {
    Argument.STRONG_LENGTH: unbraced_length("L_x", f"{_FLEXURE} x", Role.STRONG_BUCKLING_LENGTH),
    Argument.WEAK_LENGTH: unbraced_length("L_y", f"{_FLEXURE} y", Role.WEAK_BUCKLING_LENGTH),
    Argument.TWIST_LENGTH: unbraced_length("L_z", "comprimento destravado para a torção"),
    Argument.STRUT_LIMIT: replace(STRUT_LIMIT, most=literal(300)),
    **dict.fromkeys((Argument.PLATE_STRESS, Argument.SPACERS)),
    **dict.fromkeys((Argument.C_M_X, Argument.C_M_Y, Argument.STIFFNESS)),
}
NBR8800_2024 = Nbr8800(
    "nbr8800_2024",
    "NBR 8800:2024",
    f"ABNT NBR 8800:2024 — {TITLE} edificações.",
    least_length_factor=1.0,
    supersedes="nbr8800",
    clauses=_CLAUSES,
    arguments=_ARGUMENTS,
    rules=(Ties(), Struts(), Beams(), Webs()),
    instead="nbr8800.{}(…) calcula pela edição de 2008, que pode ser menos exigente; "
    "o resumo do PDF avisa",
)
