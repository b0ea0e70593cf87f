"""NBR 8800:2008 on second-order effects."""

from memo.worksheet.edition import Clauses, Topic

from ..common.stability.amplification import StabilityRules
from ..common.stability.names import StabilityClause

_CLAUSES: Clauses = {
    StabilityClause.AMPLIFICATION: "Anexo D",
    StabilityClause.SWAY_CLASSES: "4.9.4",
    StabilityClause.NOTIONAL_LOADS: "4.9.7.1.1",
    StabilityClause.STIFFNESS: "4.9.7.1.2",
}
TOPIC = Topic(_CLAUSES, rules=(StabilityRules(),))
