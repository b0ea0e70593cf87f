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
    """Only the reader knows if a cell is a word or an expression, so `value` is worked on demand.

    An empty cell has no `text`.
    """

    text: str
    span: Span
    value: Callable[[], Expr | Subject]


class Head(NamedTuple):
    name: str
    span: Span


class TableArgument:
    """`heads` are without their units, which a cell's value already has."""

    heads: tuple[Head, ...]

    def each(self, read: Callable[[Sequence[Cell]], T]) -> list[T]:
        """Every row's refusal is reported, and only then does the call fail."""
        raise NotImplementedError
