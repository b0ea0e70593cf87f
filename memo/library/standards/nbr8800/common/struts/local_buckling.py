"""The plates of a section and their limits of slenderness, for local buckling."""

from enum import IntEnum
from functools import reduce
from typing import NamedTuple

from memo.calc.expr import Comparison, Expr, lift, subtract
from memo.calc.functions import minimum, sqrt
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from ..standard import flange_coefficient
from ..symbols import in_symbols
from .names import StrutClause

TABLE = StrutClause.PLATE_TABLE
RANGES = ("sem flambagem local", "flambagem local inelástica", "flambagem local elástica")


class Group(IntEnum):
    """The groups of plates, numbered as in the standard's table."""

    TUBE_WALL, WEB, ANGLE_LEG, ROLLED_FLANGE, WELDED_FLANGE, STEM = range(1, 7)


LIMITS = dict(zip(Group, (1.40, 1.49, 0.45, 0.56, 0.64, 0.75), strict=True))


class Element(NamedTuple):
    """A plate, as many `times` as the section has it. `name` is a noun, and ends the symbols.

    Where it has two words, as "mesa superior", the symbols end in `short_name`.
    """

    name: str
    width: Expr
    thickness: Expr
    group: Group
    times: int = 1
    halved: bool = False  # `width` is a whole flange, of which the plate is half
    short_name: str = ""

    @property
    def tag(self) -> str:
        return self.short_name or self.name

    @property
    def plate(self) -> Expr:
        return self.width / 2 if self.halved else self.width

    @property
    def slenderness(self) -> Expr:
        return self.width / (2 * self.thickness if self.halved else self.thickness)

    def lost(self, effective: Expr) -> Expr:
        strip = self.plate - effective
        return (self.times * strip if self.times > 1 else strip) * self.thickness

    def is_whole(self, sheet: Sheet, stocky: Comparison, clause: str) -> bool:
        """Print and return whether the plate is `stocky` enough to be all effective."""
        whole, reduced = "toda a largura é efetiva", "a largura efetiva é reduzida"
        return sheet.holds(stocky, f"{self.name}: {whole}", f"{self.name}: {reduced}", clause)


def wall_group(s: shapes.Box) -> Group:
    return Group.TUBE_WALL if isinstance(s, shapes.RectangularTube) else Group.WEB


def elements(s: shapes.Section) -> list[Element]:
    if isinstance(s, shapes.Legged):
        times = 2 if isinstance(s, shapes.Angle) else 4
        return [Element("aba", s.leg, s.wall, Group.ANGLE_LEG, times)]
    if isinstance(s, shapes.UnequalAngle):
        legs = {"maior": s.long_leg, "menor": s.short_leg}
        return [
            Element(f"aba {which}", leg, s.wall, Group.ANGLE_LEG, short_name=which)
            for which, leg in legs.items()
        ]
    if isinstance(s, shapes.DoubleChannel):
        return [each._replace(times=2 * each.times) for each in elements(in_symbols(s.single))]
    if isinstance(s, shapes.UnequalI):
        group = Group.WELDED_FLANGE
        return [
            Element("mesa superior", s.width, s.flange, group, 2, True, "fs"),
            Element("mesa inferior", s.lower_width, s.lower_flange, group, 2, True, "fi"),
            Element("alma", s.flat_web, s.web, Group.WEB),
        ]
    if isinstance(s, shapes.Box):
        group = wall_group(s)
        if (s.depth.si, s.web.si) == (s.width.si, s.flange.si):
            return [Element("parede", s.flat_flange, s.flange, group, 4)]
        flange = Element("mesa", s.flat_flange, s.flange, group, 2)
        return [flange, Element("alma", s.flat_web, s.web, group, 2)]
    assert isinstance(s, shapes.Flanged)
    group = Group.WELDED_FLANGE if s.welded else Group.ROLLED_FLANGE
    times, halved = 4 if isinstance(s, shapes.ISection) else 2, not isinstance(s, shapes.Channel)
    flange = Element("mesa", s.width, s.flange, group, times, halved)
    if isinstance(s, shapes.Tee):
        return [flange, Element("alma", s.depth, s.web, Group.STEM)]
    return [flange, Element("alma", s.flat_web, s.web, Group.WEB)]


def plate_slenderness(
    sheet: Sheet, s: shapes.Section, steel: Steel, element: Element
) -> tuple[Expr, Expr, Expr]:
    """Print and return b/t and its limit, with the modulus that the limit is worked with."""
    name, stiffness = element.name, steel.E
    x = sheet.let(f"lambda_{element.tag}", element.slenderness, f"esbeltez da {name}", TABLE)
    if element.group is Group.WELDED_FLANGE:
        assert isinstance(s, shapes.Flanged)
        known = sheet.fields.get(f"k_c{sheet.suffix}")  # two unequal flanges share it
        stiffness = steel.E * (known or flange_coefficient(sheet, s))
    limit = LIMITS[element.group] * sqrt(stiffness / steel.f_y)
    description = f"limite para a {name}, elemento do grupo {element.group}"
    return x, sheet.let("lambda_lim", limit, description, TABLE, tag=element.tag), stiffness


def pipe_slenderness(sheet: Sheet, s: shapes.Pipe, steel: Steel, clause: ClauseRef) -> Expr:
    x = sheet.let("lambda_parede", s.diameter / s.wall, "esbeltez da parede", clause)
    message, hint = "a parede do tubo é esbelta demais", "aumente a espessura"
    sheet.within(x <= 0.45 * steel.E / steel.f_y, "tubo no campo da norma", clause, message, hint)
    return x


def pipe_share(sheet: Sheet, s: shapes.Pipe, steel: Steel) -> Expr | None:
    x = pipe_slenderness(sheet, s, steel, StrutClause.PIPE_STRUT)
    stocky = x <= 0.11 * steel.E / steel.f_y
    if sheet.holds(stocky, RANGES[0], "há flambagem local", StrutClause.PIPE_STRUT):
        return None
    return minimum(0.038 * steel.E / (steel.f_y * x) + lift(2) / 3, 1)


def area_less(sheet: Sheet, gross: Expr, losses: list[Expr], clause: ClauseRef) -> Expr:
    return sheet.let("A_ef", reduce(subtract, losses, gross), "área efetiva", clause)
