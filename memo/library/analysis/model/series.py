"""Rows that define several nodes or bars at once, and the groups that a row puts them in."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import TypeVar

from memo.calc.diagnostics import Refusal, loose
from memo.calc.dimensions import LENGTH
from memo.calc.expr import measured
from memo.library.analysis.model.items import Bar, Node
from memo.library.analysis.model.names import Names, in_range
from memo.library.analysis.model.table_rows import Row, names_in

Item = TypeVar("Item", Node, Bar)
GROUP, LAST_PLACE = "Grupo|grupos", ("x final", "y final")
_MOST_IN_A_ROW = 1000


def _new_names(row: Row, column: str) -> list[str]:
    text, span, _ = row[column]
    every = (name for part in names_in(text) for name in in_range(part, span))
    if len(names := list(islice(every, _MOST_IN_A_ROW + 1))) > _MOST_IN_A_ROW:
        raise Refusal(f"a linha tem mais de {_MOST_IN_A_ROW} nomes", "confira o intervalo", span)
    return names


def node_rows(row: Row) -> list[Row]:
    """Return a row for each node. With a last place, they are evenly spaced up to it."""
    axes = [column[0] for column in LAST_PLACE if column in row]
    if not axes:
        return [row]
    if len(names := _new_names(row, "Nó")) < 2:
        row.refuse("a linha tem um só nó", *LAST_PLACE)
    ends = {x: [row.quantity(each, LENGTH).si for each in (x, f"{x} final")] for x in axes}
    found = []
    for k, name in enumerate(names):
        cells = {"Nó": row["Nó"]._replace(text=name)}
        for axis, (first, last) in ends.items():
            place = first + (last - first) * k / (len(names) - 1)
            cells[axis] = row[axis]._replace(value=partial(measured, place, LENGTH))
        found.append(Row(row.cells | cells, row.span))
    return found


def bar_rows(nodes: Names, row: Row) -> list[Row]:
    """Return a row for each bar. Its ends name as many nodes as there are bars, or one for all."""
    texts = {
        column: [nodes.items[i].name for i in nodes.chosen(*row[column][:2])]
        for column in ("Início", "Fim")
    }
    several = any(each[1:] for each in texts.values())
    texts["Barra"] = names = _new_names(row, "Barra") if several else [row["Barra"].text]
    for column, each in texts.items():
        if len(each) not in (1, len(names)):
            message = f"`Barra` tem {len(names)} nome{'s' if names[1:] else ''}, e `{column}`, "
            hint = "dê um nó por barra, como em BS1..BS8, de S0..S7 a S1..S8"
            raise Refusal(f"{message}{len(each)}", hint, row[column].span)
    cells = (
        {column: row[column]._replace(text=x[k % len(x)]) for column, x in texts.items()}
        for k in range(len(names))
    )
    return [Row(row.cells | each, row.span) for each in cells]


def several(split: Callable[[Row], list[Row]], read: Callable[[Row], Item], row: Row) -> list[Item]:
    """Read each of the rows that one stands for, and put them in its groups."""
    groups = {loose(x): x for x in names_in(row["Grupo"].text)} if "Grupo" in row else {}
    return [read(each)._replace(groups=tuple(groups.values())) for each in split(row)]


def gathered(by_row: Sequence[Sequence[Item]]) -> list[Item]:
    """Join what the rows define. Refuse a group that could be taken for one of their names."""
    items = [item for each in by_row for item in each]
    names = {loose(item.name): item.name for item in items}
    for item in items:
        for group in item.groups:
            if loose(group) in names:
                message = f"o grupo `{group}` confunde-se com o nome `{names[loose(group)]}`"
                raise Refusal(message, "dê outro nome ao grupo", item.span)
    return items
