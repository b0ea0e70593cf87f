"""Local buckling under compression by the factor Q: NBR 8800:2008, Annex F."""

from collections.abc import Callable
from functools import reduce

from memo.calc.expr import Expr, multiply
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..common.struts import local_buckling as plates
from ..common.struts.local_buckling import RANGES, TABLE, Element, Group

# For an element with a free edge: Q_s = a − b·x up to x = c, then d/x².
_FREE_EDGE = {
    Group.ANGLE_LEG: (1.340, 0.76, 0.91, 0.53),
    Group.ROLLED_FLANGE: (1.415, 0.74, 1.03, 0.69),
    Group.WELDED_FLANGE: (1.415, 0.65, 1.17, 0.90),
    Group.STEM: (1.908, 1.22, 1.03, 0.69),
}


def effective_width(
    sheet: Sheet, element: Element, x: Expr, steel: Steel, stress: Expr
) -> Expr | None:
    """Return the width of an element held on both edges, or None if it is all effective."""
    root = sqrt(steel.E / stress)
    # Below this limit the expression of F.3.2 is past its peak, and would fall with the stress.
    if element.is_whole(sheet, x <= 1.40 * root, "F.3"):
        return None
    c_a = 0.38 if element.group is Group.TUBE_WALL else 0.34
    width = minimum(1.92 * element.thickness * root * (1 - c_a / x * root), element.plate)
    return sheet.let(f"b_ef_{element.tag}", width, "largura efetiva", "F.3.2", unit=MM)


def free_edge_factor(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element
) -> Expr | None:
    x, limit, stiffness = plates.plate_slenderness(sheet, s, steel, element)
    name, (a, b, c, d) = element.name, _FREE_EDGE[element.group]
    if (x <= limit).holds:
        sheet.branch(x <= limit, f"{name} {RANGES[0]}", TABLE)
        return None
    upper = c * sqrt(stiffness / steel.f_y)
    upper = sheet.let("lambda_sup", upper, "limite da flambagem inelástica", "F.2", tag=element.tag)
    if sheet.band(x, (limit, upper), [f"{name} com {text}" for text in RANGES], "F.2") == 1:
        share = minimum(a - b * x * sqrt(steel.f_y / stiffness), 1)
    else:
        share = d * stiffness / (steel.f_y * x**2)
    return sheet.let(f"Q_s_{element.tag}", share, f"fator de redução da {name}", "F.2")


def reduction_factor(
    sheet: Sheet, s: shapes.Section, steel: Steel, stress: Callable[[], Expr]
) -> Expr:
    """Return Q. `stress` prints and gives σ, for a slender element held on both edges."""
    description = "fator de redução pela flambagem local"
    if isinstance(s, shapes.Pipe):
        return sheet.let("Q", plates.pipe_share(sheet, s, steel) or 1, description, "F.4")
    free: list[Expr] = []
    slender = []
    for element in plates.elements(s):
        if element.group in _FREE_EDGE:
            free += filter(None, [free_edge_factor(sheet, s, steel, element)])
            continue
        x, limit, _ = plates.plate_slenderness(sheet, s, steel, element)
        words = f"{element.name} {RANGES[0]}", f"{element.name} esbelta"
        if not sheet.holds(x <= limit, *words, TABLE):
            slender.append((element, x))
    factors = [minimum(*free)] if len(free) > 1 else free
    if slender:
        sigma = stress()
        widths = [(each, effective_width(sheet, each, x, steel, sigma)) for each, x in slender]
        losses = [each.lost(width) for each, width in widths if width]
        share = plates.area_less(sheet, s.area, losses, "F.3") / s.area
        factors.append(sheet.let("Q_a", share, "fator de redução dos elementos apoiados", "F.3"))
    return sheet.let("Q", reduce(multiply, factors) if factors else 1, description, "Anexo F")
