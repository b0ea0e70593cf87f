"""NBR 8800:2008 on second-order effects."""

from memo.worksheet.edition import Arguments, Clauses, Topic

from ..common.stability.amplification import STIFFNESS, equivalence
from ..common.stability.names import StabilityArgument, StabilityClause

_CLAUSES: Clauses = {
    StabilityClause.AMPLIFICATION: "Anexo D",
}
_ARGUMENTS: Arguments = {
    StabilityArgument.C_M_X: equivalence("C_m_x"),
    StabilityArgument.C_M_Y: equivalence("C_m_y"),
    StabilityArgument.STIFFNESS: STIFFNESS,
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS)
