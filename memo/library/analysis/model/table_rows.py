"""The rows of a model's table, by the names of its columns."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from memo.calc.diagnostics import (
    Meant,
    Refusal,
    Span,
    did_you_mean,
    is_among,
    listed,
    loose,
    nearest,
    suggestion,
)
from memo.calc.dimensions import NUMBER, Dim
from memo.calc.expr import Expr, kind, measured, mismatch_hint
from memo.calc.unit_sets import describe, usual_unit
from memo.worksheet.signature import Subject
from memo.worksheet.table_argument import REMARKS, Cell, TableArgument

T = TypeVar("T")
S = TypeVar("S", bound=Subject)
_NAME = re.compile(r"[\w'.-]{1,30}")


def chosen(text: str, options: Mapping[str, T], what: str, span: Span | None = None) -> T:
    """Return the option that a text names. Each key has its synonyms after a `|`."""
    for names, value in options.items():
        if is_among(text, names.split("|")):
            return value
    names = listed((f"`{each.partition('|')[0]}`" for each in options if each), "ou")
    close = nearest(text, "|".join(options).split("|"), cutoff=0.85)
    hint = did_you_mean(f"`{close}`") if close else f"escreva {names}"
    raise Refusal(f"`{text}` não é {what}", hint, span)


def names_in(text: str) -> list[str]:
    return [name.strip().strip(' "“”') for name in re.split("[;,]", text) if name.strip()]


class Row:
    def __init__(self, cells: Mapping[str, Cell], span: Span) -> None:
        self.cells, self.span = {key: cell for key, cell in cells.items() if cell.text}, span

    def __contains__(self, column: str) -> bool:
        return column in self.cells

    def __getitem__(self, column: str) -> Cell:
        if column not in self.cells:
            raise Refusal(f"falta `{column}` nesta linha", "preencha essa coluna", self.span)
        return self.cells[column]

    def name(self, column: str) -> str:
        text, span, _ = self[column]
        if not _NAME.fullmatch(text := text.strip('"“”')):
            raise Refusal(f"`{text}` não serve de nome", "use letras e números, sem espaços", span)
        return text

    def choice(self, column: str, options: Mapping[str, T], what: str, default: T) -> T:
        cell = self.cells.get(column)
        return chosen(cell.text, options, what, cell.span) if cell else default

    def quantity(self, column: str, *dims: Dim) -> Expr:
        """Return a cell's value, which must have one of `dims`. A plain zero takes the first."""
        value, span = self[column].value(), self[column].span
        if isinstance(value, Expr) and (value.dim in dims or value.free):
            return value if value.dim in dims else measured(0.0, dims[0])
        hint = "escreva um valor"
        if isinstance(value, Expr):
            hint = mismatch_hint(dims[0], value.dim)
            if value.dim == NUMBER:
                label = usual_unit(dims[0]).label
                hint = f"escreva a unidade na célula, ou no título da coluna: {column} ({label})"
        found = kind(value) if isinstance(value, Expr) else value.noun
        wanted = listed(map(describe, dims), "ou")
        raise Refusal(f"`{column}` pede {wanted}, mas recebeu {found}", hint, span)

    def within(self, column: str, dim: Dim, least: float, most: float) -> Expr | None:
        """Return a cell's value, if any. `least` and `most`, in SI, bound what a real bar has."""
        if column not in self:
            return None
        if not least <= (value := self.quantity(column, dim)).si <= most:
            message = f"`{column}` tem um valor que nenhuma barra tem"
            raise Refusal(message, "confira o sinal, o valor e a unidade", self[column].span)
        return value

    def subject(self, column: str, wanted: type[S]) -> S | None:
        if column not in self:
            return None
        hint = f'defina-o antes, com X = {wanted.maker}("…"), e escreva aqui X'
        try:
            value = self[column].value()
        except Refusal as refusal:
            refusal.hint = refusal.hint if isinstance(refusal.hint, Meant) else hint
            raise
        if not isinstance(value, wanted):
            raise Refusal(f"`{column}` pede {wanted.noun}", hint, self[column].span)
        return value

    def refuse(self, why: str, *columns: str) -> None:
        for column in filter(self.__contains__, columns):
            raise Refusal(f"`{column}` não se aplica: " + why, "apague-o", self[column].span)


def rows(
    table: TableArgument, columns: Sequence[str], required: int, read: Callable[[Row], T]
) -> list[T]:
    """Read each row. The first few `columns` are `required`; each has synonyms after a `|`."""
    known = {loose(name): each.partition("|")[0] for each in columns for name in each.split("|")}
    names = list(dict.fromkeys(known.values()))
    usage, found = f"as colunas são {listed(names)}; um comentário vai em Descrição", {}
    for index, (text, span) in enumerate(table.heads):
        if (column := known.get(loose(text))) in found:
            raise Refusal(f"há duas colunas `{column}`", "apague uma delas", span)
        if column:
            found[column] = index
        elif loose(text) not in REMARKS:
            message = f"esta tabela não tem a coluna `{text}`"
            raise Refusal(message, suggestion(text, names, usage), span)
    corner = table.heads[0].span
    for column in names[:required]:
        if column not in found:
            raise Refusal(f"falta a coluna `{column}`", usage, corner)
    every = table.each(lambda row: read(Row({k: row[i] for k, i in found.items()}, row[0].span)))
    if not every:
        raise Refusal("a tabela está vazia", "escreva uma linha para cada item", corner)
    return every
