"""A rule's range of validity, as a table."""

from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.expr import Expr, lift, named
from memo.record.formula import linear
from memo.worksheet.items import Column, Columns
from memo.worksheet.printer import Printer
from memo.worksheet.sheet import Sheet


class Range(NamedTuple):
    """A value and its limits. `name` is a symbol, or a ratio of two."""

    name: str
    value: Expr
    least: Expr | float | None
    most: Expr | float

    @property
    def symbol(self) -> Expr:
        above, *below = (named(name, lift(1)) for name in self.name.split("/"))
        return above / below[0] if below else above

    def shown(self, value: Expr | float | None) -> str:
        """Return a value as text, in the unit of the upper limit."""
        printer = Printer()
        unit = printer.unit_of(lift(self.most))
        return "—" if value is None else linear(printer.number(lift(value), unit))

    @property
    def fault(self) -> str:
        """The words for how the value falls outside the range; empty if it is inside."""
        found = f"{self.name} = {self.shown(self.value)}"
        if self.least is not None and (self.value < self.least).holds:
            return f"{found} é menor que {self.shown(self.least)}"
        return f"{found} passa de {self.shown(self.most)}" if (self.value > self.most).holds else ""


def faults(sheet: Sheet, ranges: Sequence[Range], source: str) -> list[str]:
    """Print the table of the ranges, and return what falls outside them."""
    columns = [
        Column("Grandeza", tuple(each.symbol for each in ranges), formulas=True),
        Column("Valor", tuple(each.shown(each.value) for each in ranges)),
    ]
    if any(each.least for each in ranges):
        columns.append(Column("Mínimo", tuple(each.shown(each.least) for each in ranges)))
    columns.append(Column("Máximo", tuple(each.shown(each.most) for each in ranges)))
    sheet.items.append(Columns(f"Campo de validade ({source})", tuple(columns)))
    return [each.fault for each in ranges if each.fault]
