"""NBR 8800:2008 on members in tension."""

from memo.calc.expr import Expr
from memo.calc.functions import minimum
from memo.library.arguments import mm, refuse_unused
from memo.library.sections.shapes import FlatBar, Pipe, RectangularTube
from memo.worksheet.edition import Arguments, Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.ties.holes import HoleRules
from ..common.ties.names import TieArgument, TieClause
from ..common.ties.shear_lag import (
    ShearLagRules,
    Tube,
    capped_lag,
    half_tube_offset,
    linear_lag,
    side_plates_offset,
)

_LAG = TieClause.SHEAR_LAG


class Holes(HoleRules):
    def clearance(self, sheet: Sheet, diameter: Expr) -> Expr:
        return mm(1.5)


def _rectangular_tube(sheet: Sheet, offset: Expr, l_c: Expr) -> Expr:
    text = "excentricidade e limite de 0,90 no C_t do tubo retangular"
    sheet.second_hand("C_t_tubo", text, _LAG)
    return capped_lag(sheet, offset, l_c)


class ShearLag(ShearLagRules):
    def open_section(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        refuse_unused("em 2008, só a solda transversal usa a área ligada", A_c=joined)
        message = "a norma não permite uma ligação com C_t menor que 0,60"
        sheet.within(lag >= 0.60, "ligação permitida", _LAG, message, "aumente `l_c`")
        return minimum(lag, 0.90)

    def flat_bar(self, sheet: Sheet, s: FlatBar, l_c: Expr) -> float:
        ratio, message = l_c / s.width, "as soldas são mais curtas que a largura da chapa"
        sheet.within(ratio >= 1, "ligação permitida", _LAG, message, "aumente `l_c`")
        for least, lag in ((2, 1.00), (1.5, 0.87)):
            if sheet.holds(ratio >= least, "o comprimento basta", "o comprimento não basta", _LAG):
                return lag
        return 0.75

    def concentric_gusset(
        self, sheet: Sheet, s: Tube, l_c: Expr, gusset: Expr | None
    ) -> Expr | float:
        if not isinstance(s, Pipe):
            return _rectangular_tube(sheet, half_tube_offset(sheet, s), l_c)
        if sheet.holds(l_c >= 1.3 * s.diameter, "ligação longa", "ligação curta", _LAG):
            return 1.00
        return linear_lag(sheet, half_tube_offset(sheet, s), l_c)

    def side_plates(self, sheet: Sheet, s: RectangularTube, l_c: Expr) -> Expr:
        return _rectangular_tube(sheet, side_plates_offset(sheet, s), l_c)


_CLAUSES: Clauses = {
    TieClause.TENSION: "5.2",
    TieClause.TIE_RESISTANCE: "5.2.2",
    TieClause.EFFECTIVE_NET_AREA: "5.2.3",
    TieClause.NET_AREA: "5.2.4",
    TieClause.SHEAR_LAG: "5.2.5",
    TieClause.TIE_SLENDERNESS: "5.2.8.1",
    TieClause.THREADED_ROD: "6.3.3.1",
    TieClause.STANDARD_HOLE: "6.3.6",
}
_ARGUMENTS: Arguments = {TieArgument.HOLE_MAKING: None, TieArgument.GUSSET: None}
_MISNOMERS = {
    "furacao": "apague `furação`: pela edição de 2008, a biblioteca soma 2 mm a qualquer furo "
    "(5.2.4); para outra largura, calcule você a área líquida"
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, (Holes(), ShearLag()), misnomers=_MISNOMERS)
