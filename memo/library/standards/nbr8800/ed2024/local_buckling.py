"""Local buckling under compression by the effective area: NBR 8800:2024, 5.3.4."""

from memo.calc.expr import Expr
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..common.edition import Clause
from ..common.members.local_buckling import (
    REDUCED,
    TUBE_WALL,
    WEB,
    WHOLE,
    Element,
    area_less,
    elements,
    pipe_share,
    plate_slenderness,
)


def effective_width(
    sheet: Sheet, element: Element, x: Expr, limit: Expr, f_y: Expr, stress: Expr
) -> Expr:
    factors = {TUBE_WALL: (0.20, 1.38), WEB: (0.18, 1.31)}.get(element.group, (0.22, 1.49))
    c_1, c_2 = (
        sheet.let(f"c_{i}", c, "fator de ajuste", "NBR 8800, Tabela 5", tag=element.name)
        for i, c in enumerate(factors, start=1)
    )
    elastic = (c_2 * limit / x) ** 2 * f_y
    description = "tensão de flambagem local elástica"
    root = sqrt(sheet.let("sigma_el", elastic, description, "5.3.4.2", tag=element.name) / stress)
    width = minimum(element.plate * (1 - c_1 * root) * root, element.plate)
    return sheet.let(f"b_ef_{element.name}", width, "largura efetiva", "5.3.4.2", unit=MM)


def effective_area(sheet: Sheet, s: shapes.Section, steel: Steel, chi: Expr) -> Expr:
    if isinstance(s, shapes.Pipe):
        share = pipe_share(sheet, s, steel)
        return sheet.let(
            "A_ef", share * s.area if share else s.area, "área efetiva", Clause.PIPE_STRUT
        )
    losses = []
    for element in elements(s):
        x, limit, _ = plate_slenderness(sheet, s, steel, element)
        whole, reduced = (f"{element.name}: {text}" for text in (WHOLE, REDUCED))
        if not sheet.holds(x <= limit / sqrt(chi), whole, reduced, "5.3.4.2"):
            width = effective_width(sheet, element, x, limit, steel.f_y, chi * steel.f_y)
            losses.append(element.lost(width))
    return area_less(sheet, s, losses, Clause.LOCAL)
