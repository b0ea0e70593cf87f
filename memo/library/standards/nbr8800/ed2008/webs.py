"""NBR 8800:2008 on webs under concentrated forces, and their stiffeners."""

from memo.worksheet.edition import Clauses, Topic

from ..common.webs.names import WebClause

_CLAUSES: Clauses = {
    WebClause.FLANGE_BENDING: "5.7.2",
    WebClause.WEB_YIELDING: "5.7.3",
    WebClause.CRIPPLING: "5.7.4",
    WebClause.WEB_SIDESWAY: "5.7.5",
    WebClause.OPPOSED_FORCES: "5.7.6",
}
TOPIC = Topic(_CLAUSES)
