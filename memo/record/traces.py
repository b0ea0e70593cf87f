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
    """`name` has the scope, and is empty for a statement that defines nothing.

    `form` is the formula in one spelling, whatever its spaces, units and description; `label`
    stands for a missing name. `tables` are the labels of the Datasets that it read. One that
    `echoes` only shows a name that is defined elsewhere. A routine's `extent` has its lines too.
    """

    scope: str
    name: str
    label: str
    form: str
    facts: tuple[Fact, ...]
    tables: tuple[str, ...]
    calls_library: bool
    echoes: bool
    extent: Span


@dataclass(frozen=True, slots=True)
class Dataset:
    """A table that was read. `rows` are by position; `numbers`, by column and text.

    `span` has the lines of a table of the memo. A data file has its `path` instead.
    """

    columns: tuple[tuple[str, str], ...]  # each a name and a unit
    rows: dict[int, tuple[str, ...]]
    span: Span
    path: str
    numbers: dict[tuple[int, str], tuple[float, Dim]] = field(default_factory=dict)

    def number(self, row: int, column: int) -> tuple[float, Dim] | None:
        """None for a cell that was not read as one."""
        return self.numbers.get((column, self.rows[row][column]))
