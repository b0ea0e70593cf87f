"""A table of the memo, as a library function reads it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from memo.calc.diagnostics import Span
from memo.calc.expr import Expr
from memo.worksheet.signature import Subject

T = TypeVar("T")
# The titles, as they are matched, of columns that have free text.
REMARKS = ("descricao", "observacao", "observacoes", "obs", "nota", "notas")


class Cell(NamedTuple):
    """A cell of a table. An empty one has no `text`."""

    text: str
    span: Span
    value: Callable[[], Expr | Subject]  # on demand: only the reader knows if it is a word


class Head(NamedTuple):
    name: str
    span: Span


class TableArgument:
    """A table given as an argument. `heads` are without their units, which the values have."""

    heads: tuple[Head, ...]

    def each(self, read: Callable[[Sequence[Cell]], T]) -> list[T]:
        """Return what `read` makes of each row. All rows' refusals are reported before failing."""
        raise NotImplementedError
