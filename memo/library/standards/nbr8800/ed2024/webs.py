"""NBR 8800:2024 on webs under concentrated forces, and their stiffeners."""

from memo.calc.expr import Expr
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import ISection
from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.edition import Clause
from ..common.factors import yield_factor
from ..common.struts.compression import global_reduction
from ..common.struts.local_buckling import Element, area_less
from ..common.webs.names import WebClause
from ..common.webs.stiffeners import StiffenerRules
from .local_buckling import lost_area


class Stiffeners(StiffenerRules):
    most_slender = 16

    def resistance(
        self, sheet: Sheet, s: ISection, steel: Steel, plates: Element, area: Expr, critical: Expr
    ) -> Expr:
        chi = global_reduction(sheet, area * steel.f_y, critical)
        if lost := lost_area(sheet, s, steel, plates, chi):
            area = area_less(sheet, area, [lost], Clause.LOCAL)
        return chi * (area * steel.f_y) / yield_factor(sheet)


_CLAUSES: Clauses = {
    WebClause.FLANGE_BENDING: "5.7.2",
    WebClause.WEB_YIELDING: "5.7.3",
    WebClause.CRIPPLING: "5.7.4",
    WebClause.WEB_SIDESWAY: "5.7.5",
    WebClause.OPPOSED_FORCES: "5.7.6",
    WebClause.PANEL_ZONE: "5.7.7",
    WebClause.BEARING_STIFFENER: "5.7.9",
    WebClause.STIFFENER_COLUMN: "5.7.9",
    WebClause.STIFFENER_SIZES: "5.7.9",
    WebClause.FITTED_END: "6.6.2",
}
TOPIC = Topic(_CLAUSES, rules=(Stiffeners(),))
