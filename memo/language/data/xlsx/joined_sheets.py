"""The sheets of one export as one grid: beams with columns, or one combination with the next."""

from collections.abc import Sequence
from dataclasses import dataclass

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span, loose
from memo.calc.varieties import both
from memo.language.data import cells
from memo.language.data.exported_numbers import is_figure
from memo.language.data.grids import Grid, Row, Unreadable


class _Sheet:
    """One of the sheets to join, with its titles and units read."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        has_units = bool(grid.rows) and cells.are_units(grid.rows[0][1], strict=False)
        beneath = grid.rows[0][1] if has_units else [""] * len(grid.head[1])
        self.headings = [cells.heading(*pair) for pair in zip(grid.head[1], beneath, strict=True)]
        self.rows = [i for i, (_, texts) in enumerate(grid.rows, 1) if texts != beneath]
        self.columns: dict[str, int] = {}  # the position of each, by its name
        for column, heading in enumerate(self.headings):
            if heading.fault:
                raise Refusal(*heading.fault[1:], grid.span(0, column))
            if self.columns.setdefault(loose(heading.name) or str(column), column) != column:
                message = f"a tabela `{grid.label}` tem mais de uma coluna `{heading.name}`"
                raise Refusal(message, "mude o título de uma delas", grid.span(0, column))

    def converted(self, row: int, heads: dict[str, cells.Heading]) -> Row:
        """Return a row under the common titles. A number in another unit is given its own."""
        line, texts = self.grid.rows[row - 1]
        found = []
        for key, head in heads.items():
            column = self.columns.get(key)
            text = "" if column is None else texts[column]
            if column is not None and (unit := self.headings[column].unit) != head.unit:
                if not unit or not head.unit:
                    message = both(
                        "a coluna `{}` tem unidade numa [planilha|folha], e não em outra", head.name
                    )
                    raise Refusal(message, "exporte-as de novo", self.grid.span(0, column))
                if is_figure(text) and text[-1].isdecimal() and not isinstance(text, Unreadable):
                    text = type(text)(f"{text} {unit.label}")
            found.append(text)
        return line, found


@dataclass(frozen=True, eq=False, kw_only=True)
class _Joined(Grid):
    """A grid of several sheets, which places each cell in the sheet that it came from."""

    origins: Sequence[tuple[_Sheet, int]]  # the sheet of each row, and its position there
    keys: Sequence[str]  # the name of each column
    homes: Sequence[tuple[Grid, int, int]]  # where each title was first seen

    def _origin(self, row: int, column: int) -> tuple[Grid, int, int]:
        if not row:
            return self.homes[column]
        sheet, own = self.origins[row - 1]
        return sheet.grid, own, sheet.columns.get(self.keys[column], 0)

    def span(self, row: int, column: int) -> Span:
        grid, *cell = self._origin(row, column)
        return grid.span(*cell)

    def address(self, row: int, column: int) -> str:
        grid, *cell = self._origin(row, column)
        return grid.address(*cell)


def joined(label: str, grids: Sequence[Grid]) -> Grid:
    """Return one grid with the rows of all these, and every column that any of them has."""
    sheets, heads, homes = list(map(_Sheet, grids)), dict[str, cells.Heading](), []
    for sheet in sheets:
        for key, column in sheet.columns.items():
            if key not in heads:
                heads[key] = sheet.headings[column]
                homes.append((sheet.grid, 0, column))
    origins = [(sheet, row) for sheet in sheets for row in sheet.rows]
    if len(origins) > limits.TABLE_ROWS:
        raise limits.too_many_rows()
    if len(origins) * len(heads) > limits.TABLE_CELLS:
        raise limits.too_many_cells(grids[0].span(0, 0))
    titles = [f"{x.name} ({x.unit.label})" if x.unit else x.name for x in heads.values()]
    rows = tuple(sheet.converted(row, heads) for sheet, row in origins)
    first = grids[0]
    return _Joined(
        *(label, first.source, (first.head[0], titles), rows),
        *(first.separator, first.decimal, first.export, first.in_workbook),
        origins=origins,
        keys=list(heads),
        homes=homes,
    )
