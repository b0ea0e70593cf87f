"""NBR 8800:2008 on members in tension."""

from memo.calc.expr import Expr
from memo.calc.functions import minimum
from memo.library.arguments import refuse_unused
from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.ties.names import TieClause
from ..common.ties.net_section import TieRules


class Ties(TieRules):
    def open_section_lag(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        refuse_unused("em 2008, só a solda transversal usa a área ligada", A_c=joined)
        message = "a norma não permite uma ligação com C_t menor que 0,60"
        sheet.within(
            lag >= 0.60, "ligação permitida", TieClause.SHEAR_LAG, message, "aumente `l_c`"
        )
        return minimum(lag, 0.90)


_CLAUSES: Clauses = {
    TieClause.TENSION: "5.2",
    TieClause.TIE_RESISTANCE: "5.2.2",
    TieClause.EFFECTIVE_NET_AREA: "5.2.3",
    TieClause.NET_AREA: "5.2.4",
    TieClause.SHEAR_LAG: "5.2.5",
    TieClause.OTHER_SHEAR_LAG: "5.2.5",
    TieClause.TIE_SLENDERNESS: "5.2.8.1",
    TieClause.THREADED_ROD: "6.3.3.1",
    TieClause.STANDARD_HOLE: "6.3.6",
}
TOPIC = Topic(_CLAUSES, rules=(Ties(),))
