"""Telling a program's force table from any other, and making a plain grid of it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import NamedTuple

from memo.calc.diagnostics import loose
from memo.language.data import program_layouts
from memo.language.data.cells import heading
from memo.language.data.exported_numbers import is_figure
from memo.language.data.grids import Export, Grid, Row, grid_of
from memo.language.data.program_layouts import Layout
from memo.language.text import Source

OPENING = 12  # the titles are among these first rows
_UNIT = re.compile(r"[(\[].+[)\]]$")


class Titles(NamedTuple):
    """A layout, and the position of its last row of titles among the rows that have text."""

    layout: Layout
    position: int


def is_titled(pattern: str, name: str) -> bool:
    return bool(pattern and re.fullmatch(pattern, loose(name)))


def _fits(layout: Layout, cells: Sequence[str], needed: Iterable[str]) -> bool:
    names = [heading(text, "").name for text in cells if text]

    def has(pattern: str) -> bool:
        return any(is_titled(pattern, name) for name in names)

    complete = all(map(has, filter(None, needed))) and any(map(has, layout.forces))
    return complete and not has(layout.unless)


def _is_member(above: str, below: str) -> bool:
    return is_titled(program_layouts.RFEM_MEMBER_HEADS, above) and is_titled(
        program_layouts.RFEM.member, below
    )


def _is_rfem(upper: Sequence[str], lower: Sequence[str]) -> bool:
    return any(map(_is_member, upper, lower)) and _fits(
        program_layouts.RFEM, lower, [program_layouts.RFEM.station]
    )


def titles_in(opening: Sequence[Row]) -> Titles | None:
    """Return the program whose titles are among the first rows of a file or of a sheet."""
    for position, (_, cells) in enumerate(opening[:OPENING]):
        for layout in program_layouts.ONE_ROW_OF_TITLES:
            if _fits(layout, cells, (layout.member, layout.combination, layout.also)):
                return Titles(layout, position)
        if position and _is_rfem(opening[position - 1][1], cells):
            return Titles(program_layouts.RFEM, position)
    return None


def is_announced(layout: Layout, sheet: str) -> bool:
    """Tell whether the name of a sheet says that it has this program's forces."""
    return bool(layout.caption and re.search(layout.caption, sheet, re.IGNORECASE))


def _one_row_of_titles(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Merge RFEM's two rows of titles. An upper unit holds up to that row's next text."""
    layout, titles, above = program_layouts.RFEM, [], ""
    for column in range(max(len(upper), len(lower))):
        own, title = ("".join(row[column : column + 1]) for row in (upper, lower))
        above = own or above
        name = heading(title, "").name
        if is_titled("|".join(layout.forces), name):
            unit = _UNIT.search(above)
            title += f" {unit[0]}" if unit and name == title else ""
        elif not is_titled(layout.station, name) and not _is_member(own, title):
            title = f"{own} {title}".strip()
        titles.append(title)
    return titles


def _plain_rfem(upper: Row, lower: Row, body: Iterable[Row], case: str) -> Iterator[Row]:
    """Yield the titles in one row, and then rows that each name their member and their case."""
    layout, titles = program_layouts.RFEM, _one_row_of_titles(upper[1], lower[1])
    names = [heading(title, "").name for title in titles]
    member, station = (
        next(j for j, name in enumerate(names) if is_titled(pattern, name))
        for pattern in (layout.member, layout.station)
    )
    forces = [j for j, name in enumerate(names) if is_titled("|".join(layout.forces), name)]
    yield lower[0], [*titles, "Case"]
    last = {member: "", station: ""}
    for line, cells in body:
        if cells in (upper[1], lower[1]):
            continue
        cells = cells + [""] * (len(titles) - len(cells))
        is_title = not any(cells[j] for j in forces) and not is_figure(cells[station])
        if cells[member].isdecimal() or (cells[member] and not is_title):
            last = {member: cells[member], station: ""}
        if is_title:  # of a cross-section, or of the next combination
            case = _case_named(cells, case)
            continue
        for column in last:
            cells[column] = last[column] = cells[column] or last[column]
        yield line, [*cells[: len(titles)], case, *cells[len(titles) :]]


def _case_named(texts: Sequence[str], otherwise: str) -> str:
    """Return the combination that a sheet's name, a file's or a title gives."""
    found = (re.match(program_layouts.RFEM.sheet_case, text) for text in texts)
    return next((each[0] for each in found if each), otherwise)


def grid_as_exported(
    label: str, source: Source, rows: Iterable[Row], separator: str, decimal: str, name: str
) -> Grid:
    """Return the grid of any file or sheet, which knows its program if it has one.

    `name` is that of the sheet, or of the file without its folder.
    """
    rest = (row for row in rows if any(row[1]))
    opening = list(islice(rest, OPENING))
    found = titles_in(opening)
    every: Iterable[Row] = chain(opening, rest)
    if found and found.layout is program_layouts.RFEM:
        *above, upper, lower = opening[: found.position + 1]
        case = _case_named([name, *(text for _, cells in above for text in cells)], name)
        body = chain(opening[found.position + 1 :], rest)
        every = chain(above, _plain_rfem(upper, lower, body, case))
    grid = grid_of(label, source, every, separator, decimal)
    if not found or grid.head[0] != opening[found.position][0]:
        return grid
    return replace(grid, export=Export(found.layout))
