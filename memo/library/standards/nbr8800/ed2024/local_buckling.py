"""Local buckling under compression by the effective area: NBR 8800:2024, 5.3.4."""

from memo.calc.expr import Expr
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..common.edition import Clause
from ..common.struts import local_buckling as plates
from ..common.struts.local_buckling import Element, Group
from ..common.struts.names import StrutClause


def effective_width(
    sheet: Sheet, element: Element, x: Expr, limit: Expr, f_y: Expr, stress: Expr
) -> Expr:
    by_group = {Group.TUBE_WALL: (0.20, 1.38), Group.WEB: (0.18, 1.31)}
    c_1, c_2 = (
        sheet.let(f"c_{i}", c, "fator de ajuste", "NBR 8800, Tabela 5", tag=element.tag)
        for i, c in enumerate(by_group.get(element.group, (0.22, 1.49)), start=1)
    )
    elastic = (c_2 * limit / x) ** 2 * f_y
    description = "tensão de flambagem local elástica"
    root = sqrt(sheet.let("sigma_el", elastic, description, "5.3.4.2", tag=element.tag) / stress)
    width = minimum(element.plate * (1 - c_1 * root) * root, element.plate)
    return sheet.let(f"b_ef_{element.tag}", width, "largura efetiva", "5.3.4.2", unit=MM)


def lost_area(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element, chi: Expr
) -> Expr | None:
    """Return the area that the plates of this kind lose, or None if they are all effective."""
    x, limit, _ = plates.plate_slenderness(sheet, s, steel, element)
    if element.is_whole(sheet, x <= limit / sqrt(chi), "5.3.4.2"):
        return None
    return element.lost(effective_width(sheet, element, x, limit, steel.f_y, chi * steel.f_y))


def effective_area(sheet: Sheet, s: shapes.Section, steel: Steel, chi: Expr) -> Expr:
    if isinstance(s, shapes.Pipe):
        share = plates.pipe_share(sheet, s, steel)
        area = share * s.area if share else s.area
        return sheet.let("A_ef", area, "área efetiva", StrutClause.PIPE_STRUT)
    losses = [lost_area(sheet, s, steel, element, chi) for element in plates.elements(s)]
    return plates.area_less(sheet, s.area, [each for each in losses if each], Clause.LOCAL)
