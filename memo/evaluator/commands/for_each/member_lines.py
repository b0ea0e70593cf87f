"""Joining the tables of `para_cada` by the names of their members."""

from itertools import product
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, some
from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.table_columns import Line, Place, Tag


class Joined(NamedTuple):
    """The rows of each member. `spare` has the first row of each that only an export has."""

    members: dict[str, list[Line]]
    spare: dict[str, int]


def _rows_by_name(feeds: Feeds, index: int) -> dict[str, list[int]]:
    table, found = feeds.tables[index], dict[str, list[int]]()
    if index not in feeds.ids:
        if feeds.tables[1:] or Tag.CASE in feeds.roles:
            message = f"a tabela `{table.label}` não tem a coluna com o nome das peças"
            hint = 'chame-lhe Barra, ou escreva peça = coluna("título")'
            raise Refusal(message, hint, table.span(0, 0))
        return {f"n.º {count}": [row] for count, row in enumerate(table.rows, 1)}
    place = Place(index, feeds.ids[index])
    for row in table.rows:
        found.setdefault(feeds.label(Tag.MEMBER, place, row), []).append(row)
    return found


def _refuse_missing(feeds: Feeds, every: list[dict[str, list[int]]], index: int) -> None:
    """Refuse a table that lacks members of the one at `index`."""
    for other, (table, names) in enumerate(zip(feeds.tables, every, strict=True)):
        if missing := [name for name in every[index] if name not in names]:
            hint = "todas as tabelas têm de ter as mesmas peças, com os mesmos nomes"
            message = f"a tabela `{table.label}` não tem {some([f'`{x}`' for x in missing])}"
            span = feeds.tables[index].span(every[index][missing[0]][0], feeds.ids[index])
            hint = feeds.layout.member_hint if other == feeds.exported else hint
            raise Refusal(message, hint, span)


def join(feeds: Feeds) -> Joined:
    """Join the tables. Only one may repeat a member, and only an export may have more members."""
    every = [_rows_by_name(feeds, i) for i in range(len(feeds.tables))]
    listing = [i for i in range(len(every)) if i != feeds.exported] or [0]
    for index in listing:
        _refuse_missing(feeds, every, index)
    names = every[listing[0]]
    firsts = (next((name for name in names if rows[name][1:]), None) for rows in every)
    repeated = [(i, name) for i, name in enumerate(firsts) if name is not None]
    forces = feeds.tables.index(feeds.analysed) if feeds.analysed else feeds.exported
    others = [each for each in repeated if each[0] != forces]
    if repeated[1:] or (feeds.analysed and others):
        i, name = others[0]
        message = f"`{name}` repete-se nesta tabela, e já outra tem várias linhas por peça"
        hint = "deixe uma linha para cada peça; as combinações vão todas numa só tabela"
        raise Refusal(message, hint, feeds.tables[i].span(every[i][name][1], feeds.ids[i]))
    last = len(every) - 1 if forces is None else forces
    feeds.many = many = repeated[0][0] if repeated else last
    members = {}
    for name in names:
        own = [rows[name] if i == many else rows[name][:1] for i, rows in enumerate(every)]
        members[name] = list(map(Line, product(*own)))
    spare = {name: rows[0] for name, rows in every[last].items() if name not in names}
    return Joined(members, spare)
