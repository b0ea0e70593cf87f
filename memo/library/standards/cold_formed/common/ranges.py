"""A rule's range of validity, as a table."""

from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.expr import Expr, lift, named
from memo.record.formula import linear
from memo.worksheet.printer import Printer
from memo.worksheet.sheet import Column, Columns, Sheet


class Range(NamedTuple):
    """`name` is a symbol, or a ratio of two."""

    name: str
    value: Expr
    least: Expr | float | None
    most: Expr | float

    @property
    def symbol(self) -> Expr:
        above, *below = (named(name, lift(1)) for name in self.name.split("/"))
        return above / below[0] if below else above

    def shown(self, value: Expr | float | None) -> str:
        """In the unit of its limit."""
        printer = Printer()
        unit = printer.unit_of(lift(self.most))
        return "—" if value is None else linear(printer.number(lift(value), unit))

    @property
    def fault(self) -> str:
        """Empty if it holds."""
        found = f"{self.name} = {self.shown(self.value)}"
        if self.least is not None and (self.value < self.least).holds:
            return f"{found} é menor que {self.shown(self.least)}"
        return f"{found} passa de {self.shown(self.most)}" * (self.value > self.most).holds


def faults(sheet: Sheet, ranges: Sequence[Range], source: str) -> list[str]:
    """Prints the table, and returns what falls outside it."""
    columns = (
        Column("Grandeza", tuple(each.symbol for each in ranges), formulas=True),
        Column("Valor", tuple(each.shown(each.value) for each in ranges)),
        *[Column("Mínimo", tuple(each.shown(each.least) for each in ranges))]
        * any(each.least for each in ranges),
        Column("Máximo", tuple(each.shown(each.most) for each in ranges)),
    )
    sheet.items.append(Columns(f"Campo de validade ({source})", columns))
    return [each.fault for each in ranges if each.fault]
