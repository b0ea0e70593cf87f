"""Local buckling under compression: Q of NBR 8800:2008, Annex F, and A_ef of 2024, 5.3.4."""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

from memo.calc.expr import Expr, lift, multiply, subtract
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..standard import flange_coefficient

TABLE = "Tabela F.1"
TUBE_WALL, WEB, ANGLE_LEG, ROLLED_FLANGE, WELDED_FLANGE, STEM = range(1, 7)  # the table's groups
LIMITS = {1: 1.40, 2: 1.49, 3: 0.45, 4: 0.56, 5: 0.64, 6: 0.75}
# For an element with a free edge: Q_s = a − b·x up to x = c, then d/x².
_FREE_EDGE = {
    ANGLE_LEG: (1.340, 0.76, 0.91, 0.53),
    ROLLED_FLANGE: (1.415, 0.74, 1.03, 0.69),
    WELDED_FLANGE: (1.415, 0.65, 1.17, 0.90),
    STEM: (1.908, 1.22, 1.03, 0.69),
}
_RANGES = ("sem flambagem local", "flambagem local inelástica", "flambagem local elástica")
_WHOLE, _REDUCED = "toda a largura é efetiva", "a largura efetiva é reduzida"


class Element(NamedTuple):
    """A plate, as many `times` as the section has it. `name` is a noun, and ends the symbols."""

    name: str
    width: Expr
    thickness: Expr
    group: int
    times: int = 1
    halved: bool = False  # `width` is a whole flange, of which the plate is half

    @property
    def plate(self) -> Expr:
        return self.width / 2 if self.halved else self.width

    @property
    def slenderness(self) -> Expr:
        return self.width / (2 * self.thickness if self.halved else self.thickness)

    def lost(self, effective: Expr) -> Expr:
        strip = self.plate - effective
        return (self.times * strip if self.times > 1 else strip) * self.thickness


def wall_group(s: shapes.Box) -> int:
    return TUBE_WALL if isinstance(s, shapes.RectangularTube) else WEB


def elements(s: shapes.Section) -> list[Element]:
    if isinstance(s, shapes.Legged):
        return [Element("aba", s.leg, s.wall, ANGLE_LEG, 2 if isinstance(s, shapes.Angle) else 4)]
    if isinstance(s, shapes.Box):
        group = wall_group(s)
        if (s.depth.si, s.web.si) == (s.width.si, s.flange.si):
            return [Element("parede", s.flat_flange, s.flange, group, 4)]
        flange = Element("mesa", s.flat_flange, s.flange, group, 2)
        return [flange, Element("alma", s.flat_web, s.web, group, 2)]
    assert isinstance(s, shapes.Flanged)
    group = WELDED_FLANGE if s.welded else ROLLED_FLANGE
    times, halved = 4 if isinstance(s, shapes.ISection) else 2, not isinstance(s, shapes.Channel)
    flange = Element("mesa", s.width, s.flange, group, times, halved)
    if isinstance(s, shapes.Tee):
        return [flange, Element("alma", s.depth, s.web, STEM)]
    return [flange, Element("alma", s.flat_web, s.web, WEB)]


def _slenderness(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element
) -> tuple[Expr, Expr, Expr]:
    """b/t, its limit, and the modulus that the limit is worked with."""
    name, stiffness = element.name, steel.E
    x = sheet.let(f"lambda_{name}", element.slenderness, f"esbeltez da {name}", TABLE)
    if element.group == WELDED_FLANGE:
        assert isinstance(s, shapes.Flanged)
        stiffness = steel.E * flange_coefficient(sheet, s)
    limit = LIMITS[element.group] * sqrt(stiffness / steel.f_y)
    description = f"limite para a {name}, elemento do grupo {element.group}"
    return x, sheet.let("lambda_lim", limit, description, TABLE, tag=name), stiffness


def effective_width(
    sheet: Sheet, element: Element, x: Expr, steel: Steel, stress: Expr
) -> Expr | None:
    """Of an element held on both edges, by the edition of 2008; None if it is all effective."""
    root = sqrt(steel.E / stress)
    # Below this limit the expression of F.3.2 is past its peak, and would fall with the stress.
    if sheet.holds(
        x <= 1.40 * root, f"{element.name}: {_WHOLE}", f"{element.name}: {_REDUCED}", "F.3"
    ):
        return None
    c_a = 0.38 if element.group == TUBE_WALL else 0.34
    width = minimum(1.92 * element.thickness * root * (1 - c_a / x * root), element.plate)
    return sheet.let(f"b_ef_{element.name}", width, "largura efetiva", "F.3.2", unit=MM)


def effective_width_2024(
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


def pipe_slenderness(sheet: Sheet, s: shapes.Pipe, steel: Steel, clause: str) -> Expr:
    x = sheet.let("lambda_parede", s.diameter / s.wall, "esbeltez da parede", clause)
    message, hint = "a parede do tubo é esbelta demais", "aumente a espessura"
    sheet.within(x <= 0.45 * steel.E / steel.f_y, "tubo no campo da norma", clause, message, hint)
    return x


def _pipe_share(sheet: Sheet, s: shapes.Pipe, steel: Steel) -> Expr | None:
    x = pipe_slenderness(sheet, s, steel, "F.4")
    if sheet.holds(x <= 0.11 * steel.E / steel.f_y, _RANGES[0], "há flambagem local", "F.4"):
        return None
    return minimum(0.038 * steel.E / (steel.f_y * x) + lift(2) / 3, 1)


def free_edge_factor(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element
) -> Expr | None:
    x, limit, stiffness = _slenderness(sheet, s, steel, element)
    name, (a, b, c, d) = element.name, _FREE_EDGE[element.group]
    if (x <= limit).holds:
        sheet.branch(x <= limit, f"{name} {_RANGES[0]}", TABLE)
        return None
    upper = c * sqrt(stiffness / steel.f_y)
    upper = sheet.let("lambda_sup", upper, "limite da flambagem inelástica", "F.2", tag=name)
    if sheet.band(x, (limit, upper), [f"{name} com {text}" for text in _RANGES], "F.2") == 1:
        share = minimum(a - b * x * sqrt(steel.f_y / stiffness), 1)
    else:
        share = d * stiffness / (steel.f_y * x**2)
    return sheet.let(f"Q_s_{name}", share, f"fator de redução da {name}", "F.2")


def _area_less(sheet: Sheet, s: shapes.Section, losses: list[Expr], clause: str) -> Expr:
    return sheet.let("A_ef", reduce(subtract, losses, s.area), "área efetiva", clause)


def reduction_factor(
    sheet: Sheet, s: shapes.Section, steel: Steel, stress: Callable[[], Expr]
) -> Expr:
    """Q. `stress` prints and gives σ, which only a slender element held on both edges needs."""
    description = "fator de redução pela flambagem local"
    if isinstance(s, shapes.Pipe):
        return sheet.let("Q", _pipe_share(sheet, s, steel) or 1, description, "F.4")
    free: list[Expr] = []
    slender = []
    for element in elements(s):
        if element.group in _FREE_EDGE:
            free += filter(None, [free_edge_factor(sheet, s, steel, element)])
            continue
        x, limit, _ = _slenderness(sheet, s, steel, element)
        if not sheet.holds(
            x <= limit, f"{element.name} {_RANGES[0]}", f"{element.name} esbelta", TABLE
        ):
            slender.append((element, x))
    factors = [minimum(*free)] if len(free) > 1 else free
    if slender:
        sigma = stress()
        widths = [(each, effective_width(sheet, each, x, steel, sigma)) for each, x in slender]
        area = _area_less(sheet, s, [each.lost(width) for each, width in widths if width], "F.3")
        factors.append(
            sheet.let("Q_a", area / s.area, "fator de redução dos elementos apoiados", "F.3")
        )
    return sheet.let("Q", reduce(multiply, factors) if factors else 1, description, "Anexo F")


def effective_area(sheet: Sheet, s: shapes.Section, steel: Steel, chi: Expr) -> Expr:
    """By the edition of 2024."""
    if isinstance(s, shapes.Pipe):
        share = _pipe_share(sheet, s, steel)
        return sheet.let("A_ef", share * s.area if share else s.area, "área efetiva", "F.4")
    losses = []
    for element in elements(s):
        x, limit, _ = _slenderness(sheet, s, steel, element)
        whole, reduced = (f"{element.name}: {text}" for text in (_WHOLE, _REDUCED))
        if not sheet.holds(x <= limit / sqrt(chi), whole, reduced, "5.3.4.2"):
            width = effective_width_2024(sheet, element, x, limit, steel.f_y, chi * steel.f_y)
            losses.append(element.lost(width))
    return _area_less(sheet, s, losses, "Anexo F")
