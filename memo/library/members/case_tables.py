"""The printed tables that compare a member's load cases, or its stretches."""

from collections.abc import Mapping, Sequence

from memo.calc.expr import Expr
from memo.library.members.cases import Case
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet

_MOST_ROWS, _MOST_PLACES = 20, 8


def tabulate_cases(
    sheet: Sheet,
    cases: Sequence[Case],
    rows: Sequence[Mapping[str, Expr]],
    heads: Sequence[str],
    ruling: int,
) -> None:
    """Print a row for each case. The last head ranks them: a row that lacks it is the worst."""

    def rank(i: int) -> tuple[bool, float]:
        return i != ruling, -rows[i][heads[-1]].si if heads[-1] in rows[i] else -float("inf")

    count, analysis = len(rows), bool(cases[0].origin)
    most = _MOST_PLACES if analysis else _MOST_ROWS
    shown = sorted(sorted(range(count), key=rank)[:most])
    if count > most:
        which = (
            f"nos {most} piores dos {count} casos que nenhum outro cobre"
            if analysis
            else f"nas {_MOST_ROWS} piores de {count} combinações"
        )
    else:
        which = "nos casos que nenhum outro cobre" if analysis else "em cada combinação"
    _table(sheet, f"Interação {which}", {i: (cases[i], rows[i]) for i in shown}, heads, ruling)


def tabulate_stretches(
    sheet: Sheet, cases: Sequence[Case], rows: Sequence[Mapping[str, Expr]], heads: Sequence[str]
) -> Case:
    """Print each stretch in its worst case by the last head, and return the worst of all."""
    ranks = [round(row[heads[-1]].si, 9) for row in rows]
    shown: dict[str, int] = {}
    for i, case in enumerate(cases):
        if ranks[i] > ranks[shown.setdefault(case.place, i)]:
            shown[case.place] = i
    ruling = ranks.index(max(ranks))
    if len(shown) > 1:
        caption = f"Cada {sheet.word('stretch')} entre travamentos, no seu pior carregamento"
        _table(sheet, caption, {i: (cases[i], rows[i]) for i in shown.values()}, heads, ruling)
    return cases[ruling]


def _table(
    sheet: Sheet,
    caption: str,
    shown: Mapping[int, tuple[Case, Mapping[str, Expr]]],
    heads: Sequence[str],
    ruling: int,
) -> None:
    cases, rows = zip(*shown.values(), strict=True)
    words = {"Local": [x.place for x in cases], "Combinação": [x.combination for x in cases]}
    columns = [Column(head, tuple(cells)) for head, cells in words.items() if any(cells)]
    for head in heads:
        if any(head in row for row in rows):
            marked = (list(shown).index(ruling),) * (head == heads[-1])
            columns.append(Column(head, tuple(row.get(head, "—") for row in rows), marked=marked))
    word = sheet.word
    caption = f"{caption}; {word('bold')}, a {word('governing')}"
    cited = tuple(x.combined for x in cases if x.combined)
    sheet.items.append(Columns(caption, tuple(columns), cited=cited))
