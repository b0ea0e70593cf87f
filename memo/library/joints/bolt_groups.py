"""A rectangular group of bolts, whatever standard checks it."""

from dataclasses import dataclass

from memo.calc.expr import Expr
from memo.library.arguments import given, refuse_unused
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject


@dataclass(frozen=True)
class BoltGroup(Subject):
    """`lines` along the force, `gauge` apart, each of `per_line` bolts at `pitch`."""

    maker = "parafusos"
    is_member = True

    planes: Expr
    strength: Expr
    diameter: Expr
    area: Expr
    hole: Expr
    per_line: Expr
    lines: Expr
    pitch: Expr | None
    gauge: Expr | None

    def times_lines(self, value: Expr) -> Expr:
        return self.lines * value if self.gauge else value

    def sheared_length(self, end: Expr) -> Expr:
        """Return the length from the plate's end, `end` beyond the first bolt, to the last one."""
        return end + (self.per_line - 1) * self.pitch if self.pitch else end

    def pulled_widths(self, side: Expr, hole: Expr) -> tuple[Expr, Expr | None]:
        """Return two widths, net of holes: from an outer line to the edge, and between them."""
        return side - hole / 2, (self.lines - 1) * (self.gauge - hole) if self.gauge else None


def require_apart(
    sheet: Sheet, number: Expr, distance: Expr | None, hole: Expr, name: str, what: str
) -> None:
    if round(number.si) == 1:
        refuse_unused(f"não há distância entre {what}", **{name: distance})
        return
    distance = given(distance, name, f"a distância entre {what}")
    sheet.require(distance > hole, "os furos se sobrepõem", "confira o valor e a unidade", name)
