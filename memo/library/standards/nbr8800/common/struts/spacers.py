"""The spacers that make two angles or two channels act as one strut."""

from memo.calc.expr import Expr
from memo.library.arguments import CM, refuse_unused
from memo.library.sections import shapes
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from .critical_load import Strut, StrutRules
from .names import StrutClause

_CLAUSE = StrutClause.BUILT_UP


def widest_spacing(sheet: Sheet, s: shapes.Pair, slenderness: Expr) -> Expr:
    widest = StrutRules.of(sheet).widest_spacing(s.radius_single, slenderness)
    description = "distância máxima entre chapas espaçadoras, que são ao menos duas"
    return sheet.common("l_1_max", widest, description, _CLAUSE, unit=CM)


def check_spacers(sheet: Sheet, s: shapes.Section, strut: Strut, slenderness: Expr) -> None:
    """Check the spacing, or list it as unverified. Refuse the data of spacers that do not count."""
    data = {"l_1": strut.spacers, "fixação": strut.fastening}
    if not isinstance(s, shapes.Pair):
        refuse_unused("só um par de cantoneiras ou de perfis U tem chapas espaçadoras", **data)
        return
    if slenderness.si == 0:
        refuse_unused("a barra tem contenção contínua nos dois eixos", **data)
        return
    if strut.y is not None and strut.y.si == 0:
        why = "ela só influi na flambagem no eixo y, que tem contenção contínua"
        refuse_unused(why, **{"fixação": strut.fastening})
    widest = widest_spacing(sheet, s, slenderness)
    if strut.spacers is None:
        sheet.needs(LimitState("nbr8800.spacers", "chapas espaçadoras", clause=_CLAUSE))
    else:
        sheet.limit(strut.spacers <= widest, "Chapas espaçadoras", _CLAUSE)
