"""NBR 8800:2024 on second-order effects."""

from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.stability.amplification import StabilityRules
from ..common.stability.names import StabilityClause

_CLAUSES: Clauses = {
    StabilityClause.AMPLIFICATION: "Anexo C",
    StabilityClause.SWAY_CLASSES: "4.10.4",
    StabilityClause.NOTIONAL_LOADS: "4.10.7",
    StabilityClause.STIFFNESS: "4.10.7",
}
_DISPUTED_FLOOR = 0.4 - 1e-9  # of C_m, which one source keeps


class _Stability(StabilityRules):
    def mark_equivalence(self, sheet: Sheet, c_m: float, enough: float = 0) -> None:
        if max(c_m, enough) < _DISPUTED_FLOOR:
            text = "C_m sem limite inferior (há fonte que o limita a 0,4)"
            sheet.second_hand("cm_minimo", text, StabilityClause.AMPLIFICATION)


TOPIC = Topic(_CLAUSES, rules=(_Stability(),))
