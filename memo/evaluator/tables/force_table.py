"""The simultaneous forces of an analysis, as a call reads any other table."""

from collections.abc import Collection, Iterator
from functools import cached_property

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr
from memo.calc.unit_sets import usual_unit
from memo.calc.units import Unit
from memo.evaluator.base.values import Provenance, Result, Value
from memo.evaluator.state.context import Context
from memo.evaluator.tables.reading import Reading
from memo.library.loads.simultaneous import (
    EXCEPTIONAL,
    FACTORS,
    NORMAL,
    Force,
    ForceRow,
    SimultaneousForces,
)
from memo.worksheet.items import Column, Columns

_TEXTS = ("Combinação", "Lado do ponto", "Situação", FACTORS)  # after the column of places


def _texts(row: ForceRow) -> list[str]:
    """Return a row's cells. A force's text never prints: it only tells equal values."""
    words = row.place, row.name, row.side, row.situation.kind
    factors = EXCEPTIONAL if row.situation.exceptional else NORMAL
    return [*(each or "—" for each in words), factors, *(repr(x.si) for x in row.values)]


class ForceTable(Reading):
    """The table of a `result`. It has no source text, so all its cells are `at` the argument.

    `forces` has what each column of forces is, by its position.
    """

    unseen_lines = True

    def __init__(self, result: Result, at: Span, context: Context) -> None:
        analysis, self.result = result.subject, result
        assert isinstance(analysis, SimultaneousForces)
        if not analysis.forces:
            message = f"o nó `{analysis.places[0]}` não é um apoio, e não tem reações"
            raise Refusal(message, "para os esforços de uma barra, use analise.ponto", at)
        self.analysis, self.at, self.found = analysis, at, analysis.rows()
        self.forces: dict[int, Force] = dict(enumerate(analysis.forces, 1 + len(_TEXTS)))
        titles = (f"{x.name} ({usual_unit(x.dim).label})" for x in analysis.forces)
        head = [analysis.place_title, *_TEXTS, *titles]
        context.spend(operations=len(self.found) // 10)
        super().__init__(analysis.title, [head, *map(_texts, self.found)], context)

    def keep_dataset(self) -> None:
        """Keep none: these are results, and a comparison of two runs follows their causes."""

    def row(self, row: int) -> ForceRow:
        return self.found[row - 1]

    def names(self, row: int) -> tuple[str, str]:
        """Return a row's name, both short and as a sentence has it."""
        found = self.row(row)
        side = found.side and f"{found.side} do ponto"
        short, whole = (found.name, found.side), (found.case, side)
        return ", ".join(filter(None, short)), ", ".join(filter(None, whole))

    @property
    def provenance(self) -> Provenance:
        if self.analysis.factored:
            return Provenance(factored=True)
        return Provenance(characteristic=True, unfactored=self.analysis.loads)

    @cached_property
    def acting(self) -> list[int]:
        """The columns of forces that are not zero throughout."""
        return [j for j in self.forces if any(float(self.texts[i][j]) for i in self.rows)]

    @property
    def signs(self) -> str:
        """Return when each force is positive."""
        forces = (self.forces[j] for j in self.acting or self.forces)
        return "; ".join(f"{force.name}, {force.positive}" for force in forces)

    @property
    def file_title(self) -> str:
        return f"quadro de {self.label}"

    def printed(self, governing: Collection[int]) -> Iterator[Columns]:
        """Yield a table of some rows, with each combination spelled out."""
        positions = sorted(governing)
        rows = [self.row(i) for i in positions]
        sums = tuple(row.combined.formula if row.combined else "" for row in rows)
        names = tuple(self.names(i)[0] for i in positions)
        columns = [
            Column(self.analysis.place_title, tuple(row.place for row in rows), unbroken=True),
            Column("N.º" if any(sums) else "Caso", names, unbroken=True),
            Column("Combinação", sums, formulas=True),
        ]
        for j in self.acting:
            columns.append(Column(self.name(j), tuple(self.number(i, j) for i in positions)))
        if rows:
            caption = "Esforços simultâneos que decidem as verificações"
            yield Columns(caption, tuple(each for each in columns if any(each.cells)))

    def span(self, row: int, column: int) -> Span:
        return self.at

    def line(self, row: int) -> int:
        return row

    def unit(self, column: int) -> Unit | None:
        return None  # so that the forces print in the memo's units

    def is_numeric(self, column: int) -> bool:
        return column in self.forces

    def figure(self, row: int, column: int) -> Expr | None:
        return self.row(row).values[column - min(self.forces)] if column in self.forces else None

    def worked(self, row: int, column: int) -> Value:
        return self.figure(row, column) or self.texts[row][column]

    def blamed(self, refusal: Refusal, row: int, column: int) -> Refusal:
        if refusal.column != (name := self.name(column)):
            where = ", ".join(filter(None, (self.row(row).place, self.names(row)[1])))
            refusal.notes.append(f"vem de `{name}`, em {where}")
            refusal.column = name
        return refusal.at(self.at)
