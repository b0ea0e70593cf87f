"""NBR 8800:2024 on second-order effects."""

from memo.worksheet.edition import Arguments, Clauses, Pages, Topic

from ..common.stability.names import StabilityArgument, StabilityClause

_CLAUSES: Clauses = {
    StabilityClause.AMPLIFICATION: None,
}
_ARGUMENTS: Arguments = {
    **dict.fromkeys(
        (StabilityArgument.C_M_X, StabilityArgument.C_M_Y, StabilityArgument.STIFFNESS)
    ),
}
_PAGES: Pages = {}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, pages=_PAGES)
