"""NBR 8800:2008 on webs under concentrated forces, and their stiffeners."""

from memo.calc.expr import Expr
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import ISection
from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.factors import yield_factor
from ..common.struts.compression import global_reduction
from ..common.struts.local_buckling import Element
from ..common.webs.names import WebClause
from ..common.webs.stiffeners import StiffenerRules
from .local_buckling import free_edge_factor


class Stiffeners(StiffenerRules):
    most_slender = 15

    def resistance(
        self, sheet: Sheet, s: ISection, steel: Steel, plates: Element, area: Expr, critical: Expr
    ) -> Expr:
        share = free_edge_factor(sheet, s, steel, plates)
        squash = (share * area if share else area) * steel.f_y
        return global_reduction(sheet, squash, critical) * squash / yield_factor(sheet)


_CLAUSES: Clauses = {
    WebClause.FLANGE_BENDING: "5.7.2",
    WebClause.WEB_YIELDING: "5.7.3",
    WebClause.CRIPPLING: "5.7.4",
    WebClause.WEB_SIDESWAY: "5.7.5",
    WebClause.OPPOSED_FORCES: "5.7.6",
    WebClause.PANEL_ZONE: "5.7.7",
    WebClause.BEARING_STIFFENER: "5.7.9",
    WebClause.STIFFENER_COLUMN: "5.7.9.4",
    WebClause.STIFFENER_SIZES: "5.7.9.5",
    WebClause.FITTED_END: "6.6.2",
}
TOPIC = Topic(_CLAUSES, rules=(Stiffeners(),))
