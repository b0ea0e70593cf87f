"""The columns of the tables that one call of `para_cada` reads together."""

import re
from collections.abc import Mapping, Sequence
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span, some, suggestion
from memo.evaluator.tables.force_table import ForceTable
from memo.evaluator.tables.reading import Reading
from memo.language.data.program_layouts import ANY_TABLE
from memo.language.data.program_rows import unpacked
from memo.language.data.program_tables import is_titled
from memo.worksheet.signature import Effect


class Tag(StrEnum):
    """What a column may tell of its row. Each value is the option that chooses that column."""

    MEMBER, CASE, STATION, GROUP = "peca", "combinacao", "posicao", "grupo"


class Place(NamedTuple):
    """A column of one of the tables."""

    table: int
    column: int


class Line(NamedTuple):
    """A row of each table."""

    rows: tuple[int, ...]
    borrowed: Mapping[Place, int] = {}  # the cells that an envelope takes from other rows
    remark: str = ""  # says which those are

    def row(self, place: Place) -> int:
        return self.borrowed.get(place, self.rows[place.table])


class TableColumns:
    """The columns of the tables. `exported` is the position of the one that a program wrote."""

    def __init__(self, tables: Sequence[Reading]) -> None:
        self.tables, self.words = tables, tables[0].words
        self.places = [Place(i, j) for i, table in enumerate(tables) for j in table.used]
        self.exported = next((i for i, table in enumerate(tables) if table.export), None)
        self.layout = next((table.export.layout for table in tables if table.export), ANY_TABLE)
        analysed = [table for table in tables if isinstance(table, ForceTable)]
        self.analysed = analysed[0] if analysed else None
        if analysed[1:] or (analysed and self.exported is not None):
            hint = 'para vários apoios, escreva analise.no(R; "A; D"); senão, faça duas chamadas'
            raise Refusal("só uma das tabelas pode ter os esforços de uma análise", hint)
        # The internal force in each column that a program or an analysis gave; None in a reaction.
        self.columns: dict[Place, Effect | None] = {**self._force_columns()}
        if table := self.analysed:
            index = tables.index(table)
            self.columns = {Place(index, j): force.effect for j, force in table.forces.items()}

    def is_analysed(self, place: Place) -> bool:
        return self.tables[place.table] is self.analysed

    def tension(self, place: Place) -> int:
        """Return the sign of a tension in a column, if its program or its analysis tells; or 0."""
        if self.analysed and place in self.columns:
            return self.analysed.forces[place.column].tension
        return self.layout.tension if self.columns.get(place) is Effect.AXIAL else 0

    def name(self, place: Place) -> str:
        return self.tables[place.table].name(place.column)

    def span(self, place: Place, line: Line | None = None) -> Span:
        return self.tables[place.table].span(line.row(place) if line else 0, place.column)

    def text(self, place: Place, line: Line) -> str:
        table = self.tables[place.table]
        return table.read(line.row(place), place.column, table.text)

    def label(self, role: Tag, place: Place, row: int) -> str:
        """Return a row's member, combination or station, which may all be in one cell."""
        table, layout = self.tables[place.table], self.layout
        if place != self._packed:
            return table.read(row, place.column, table.text)
        found = table.read(row, place.column, lambda *cell: unpacked(layout, table.text(*cell)))
        station = f"nó {found.station}" if found.station.isdecimal() else found.station
        case = re.sub(layout.ending, "", found.case)
        return {Tag.MEMBER: found.member, Tag.CASE: case, Tag.STATION: station}[role]

    @cached_property
    def _packed(self) -> Place | None:
        if self.exported is None or not self.layout.packed:
            return None
        return self.titled(self.layout.member, self.exported)

    def titled(self, pattern: str, index: int) -> Place | None:
        """Return the first column of a table that has one of a layout's titles."""
        places = (Place(index, j) for j in self.tables[index].used)
        return next((x for x in places if is_titled(pattern, self.name(x))), None)

    def find(self, title: str, span: Span | None = None) -> list[Place]:
        found = ((i, table.find(title)) for i, table in enumerate(self.tables))
        if places := [Place(i, j) for i, j in found if j is not None]:
            return places
        names = list(dict.fromkeys(head.name for table in self.tables for head in table.heads))
        hint = suggestion(title, names, f"as colunas são {some(names, 20)}")
        raise Refusal(f"não há a coluna `{title}`", hint, span)

    def _force_columns(self) -> dict[Place, Effect]:
        found: dict[Place, Effect] = {}
        for place in (x for x in self.places if x.table == self.exported):
            for title, effect in self.layout.forces.items():
                if is_titled(title, self.name(place)):
                    if effect in found.values():
                        message = "mais de uma coluna tem " + effect.value
                        hint = "apague uma delas, ou mude-lhe o título"
                        raise Refusal(message, hint, self.span(place))
                    found[place] = effect
        return found

    def is_the_programs(self, place: Place) -> bool:
        """Tell whether a column is an export's or an analysis's own, and not the engineer's."""
        if self.is_analysed(place):
            return True
        layout = self.layout
        titles = layout.member, layout.combination, layout.station, layout.others, layout.case_name
        titled = (is_titled(each, self.name(place)) for each in titles)
        return place.table == self.exported and (place in self.columns or any(titled))
