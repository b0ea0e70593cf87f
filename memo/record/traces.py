"""What each statement said and gave, apart from how it prints: what two runs are compared by."""

from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.calc.dimensions import Dim
from memo.calc.units import NO_UNIT, Unit


class Fact(NamedTuple):
    """A statement's own value, or a `field` of it: numbers in SI, shown in `unit`; or a `text`."""

    field: str
    si: tuple[float, ...] = ()
    unit: Unit = NO_UNIT
    is_list: bool = False
    text: str = ""


@dataclass(frozen=True, slots=True)
class Trace:
    """What one statement said and gave."""

    scope: str
    name: str  # with the scope; empty for a statement that defines nothing
    label: str  # stands for a missing name
    form: str  # the formula in one spelling, whatever its spaces, units and description
    facts: tuple[Fact, ...]
    tables: tuple[str, ...]  # the labels of the Datasets that it read
    calls_library: bool
    echoes: bool  # whether it only shows a name that is defined elsewhere
    extent: Span  # a routine's has its lines too


@dataclass(frozen=True, slots=True)
class Dataset:
    """A table that was read. `rows` are by position; `numbers`, by column and text."""

    columns: tuple[tuple[str, str], ...]  # each a name and a unit
    rows: dict[int, tuple[str, ...]]
    span: Span  # the lines of a table of the memo
    path: str  # of a data file
    numbers: dict[tuple[int, str], tuple[float, Dim]] = field(default_factory=dict)

    def number(self, row: int, column: int) -> tuple[float, Dim] | None:
        """Return a cell's number, or None if it was not read as one."""
        return self.numbers.get((column, self.rows[row][column]))
