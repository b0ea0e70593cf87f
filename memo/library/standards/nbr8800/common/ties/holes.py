"""The standard hole of a bolt, and the width that a hole takes from a net area."""

from abc import abstractmethod
from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import MM, mm
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet

from .names import TieArgument, TieClause

PUNCHED, DRILLED = "punção", "broca"
HoleMakingArg = Annotated[str, TieArgument.HOLE_MAKING]


class HoleRules(Rules):
    @abstractmethod
    def clearance(self, sheet: Sheet, diameter: Expr) -> Expr:
        """Return how much wider than a bolt its standard hole is."""


def standard_hole(sheet: Sheet, diameter: Expr, name: str = "d_h") -> Expr:
    hole = diameter + HoleRules.of(sheet).clearance(sheet, diameter)
    return sheet.let(name, hole, "diâmetro do furo-padrão", TieClause.STANDARD_HOLE, unit=MM)


def hole_width(hole: Expr, making: str = PUNCHED) -> Expr:
    """Return what a hole takes from a net area. Punching damages the metal around it."""
    return hole if making == DRILLED else hole + mm(2)
