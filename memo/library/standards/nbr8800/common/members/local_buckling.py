"""The plates of a section and their limits of slenderness, for local buckling."""

from functools import reduce
from typing import NamedTuple

from memo.calc.expr import Expr, lift, subtract
from memo.calc.functions import minimum, sqrt
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from ..edition import Clause
from ..standard import flange_coefficient

TABLE = Clause.PLATE_TABLE
TUBE_WALL, WEB, ANGLE_LEG, ROLLED_FLANGE, WELDED_FLANGE, STEM = range(1, 7)  # the table's groups
LIMITS = {1: 1.40, 2: 1.49, 3: 0.45, 4: 0.56, 5: 0.64, 6: 0.75}
RANGES = ("sem flambagem local", "flambagem local inelástica", "flambagem local elástica")
WHOLE, REDUCED = "toda a largura é efetiva", "a largura efetiva é reduzida"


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


def plate_slenderness(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element
) -> tuple[Expr, Expr, Expr]:
    """Print and return b/t and its limit, with the modulus that the limit is worked with."""
    name, stiffness = element.name, steel.E
    x = sheet.let(f"lambda_{name}", element.slenderness, f"esbeltez da {name}", TABLE)
    if element.group == WELDED_FLANGE:
        assert isinstance(s, shapes.Flanged)
        stiffness = steel.E * flange_coefficient(sheet, s)
    limit = LIMITS[element.group] * sqrt(stiffness / steel.f_y)
    description = f"limite para a {name}, elemento do grupo {element.group}"
    return x, sheet.let("lambda_lim", limit, description, TABLE, tag=name), stiffness


def pipe_slenderness(sheet: Sheet, s: shapes.Pipe, steel: Steel, clause: ClauseRef) -> Expr:
    x = sheet.let("lambda_parede", s.diameter / s.wall, "esbeltez da parede", clause)
    message, hint = "a parede do tubo é esbelta demais", "aumente a espessura"
    sheet.within(x <= 0.45 * steel.E / steel.f_y, "tubo no campo da norma", clause, message, hint)
    return x


def pipe_share(sheet: Sheet, s: shapes.Pipe, steel: Steel) -> Expr | None:
    x = pipe_slenderness(sheet, s, steel, Clause.PIPE_STRUT)
    if sheet.holds(
        x <= 0.11 * steel.E / steel.f_y, RANGES[0], "há flambagem local", Clause.PIPE_STRUT
    ):
        return None
    return minimum(0.038 * steel.E / (steel.f_y * x) + lift(2) / 3, 1)


def area_less(sheet: Sheet, s: shapes.Section, losses: list[Expr], clause: ClauseRef) -> Expr:
    return sheet.let("A_ef", reduce(subtract, losses, s.area), "área efetiva", clause)
