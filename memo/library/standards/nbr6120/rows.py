"""Choosing a row of a table: by its name, and then by its thickness."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple, Protocol

from memo.calc.diagnostics import Refusal, listed
from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.calc.units import Unit
from memo.library.arguments import choice, given, refuse_unused
from memo.worksheet.signature import Param

from .standard import in_words


class Described(Protocol):
    @property
    def words(self) -> str:
        """What the row covers, as the memo prints it."""


class Weight(NamedTuple):
    """A row of weights in kN/m²: one value, or one for each thickness."""

    words: str
    values: float | Mapping[float, float]


def row_choice(name: str, description: str, table: Mapping[str, Described]) -> Param:
    """Return the argument that names a row."""
    meanings = tuple(row.words for row in table.values())
    return replace(choice(name, description, *table), meanings=meanings)


def tabled(
    value: Expr, sizes: Iterable[float], unit: Unit, argument: str, what: str, hint: str
) -> float:
    """Return the one of `sizes` that a length is, or refuse it: no table is read between rows."""
    sizes = tuple(sizes)
    for size in sizes:
        if equal(value.si, size * unit.factor):
            return size
    typed, known = in_words(value.si / unit.factor), listed(map(in_words, sizes), "ou")
    message = f"{what} de {typed} {unit.label}: só de {known} {unit.label}"
    raise Refusal(message, hint, argument=argument)


def weight_of(
    row: Weight, thickness: Expr | None, unit: Unit, table: str, hint: str
) -> tuple[float, float | None]:
    """Return a row's weight, and the thickness that it is for, if it has any."""
    if not isinstance(row.values, Mapping):
        refuse_unused("o peso desta linha não depende da espessura", e=thickness)
        return row.values, None
    known = "escreva e = " + listed((f"{in_words(x)} {unit.label}" for x in row.values), "ou")
    thickness = given(thickness, "e", "a espessura", known)
    what = f"a {table} da NBR 6120 não tem esta linha com espessura"
    size = tabled(thickness, row.values, unit, "e", what, hint)
    return row.values[size], size
