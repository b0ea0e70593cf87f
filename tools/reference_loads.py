"""Lays out the tables of NBR 6120 for its page of reference: every row, with its value."""

from collections.abc import Iterator, Mapping, Sequence

from reference_markdown import code, escaped, table

from memo.library.standards.nbr6120 import barriers, coverings, materials, uses, walls
from memo.library.standards.nbr6120.rows import Weight
from memo.library.standards.nbr6120.standard import in_words
from memo.worksheet.namespace import Function

# A row's name, what it covers, and its other cells.
Rows = Iterator[tuple[str, str, Sequence[str]]]


def _uses() -> Rows:
    for name, use in uses.USES.items():
        load, also = in_words(use.load), ""
        if stack := use.stack:
            load += f" até {in_words(stack.height)} m; mais {in_words(stack.rate)} por metro"
        if extra := use.extra:
            also = f"{code(extra.field)} = {in_words(extra.value)} kN"
            also += "/m" if extra.is_linear else ""
        yield name, use.words, (load, also, code(f'"{use.kind}"'), use.table.split()[-1])


def _materials() -> Rows:
    for name, row in materials.MATERIALS.items():
        yield name, row.words, (in_words(row.weight), " a ".join(map(in_words, row.bounds or ())))


def _masonry() -> Rows:
    for name, row in walls.MASONRY.items():
        for size, weights in row.values.items():
            yield name, row.words, [in_words(each) for each in (size, *weights)]


def _by_thickness(rows: Mapping[str, Weight]) -> Rows:
    for name, (words, values) in rows.items():
        if isinstance(values, Mapping):
            yield from ((name, words, [*map(in_words, each)]) for each in values.items())
        else:
            yield name, words, ("", in_words(values))


def _single(rows: Mapping[str, tuple[str, float]]) -> Rows:
    return ((name, words, [in_words(value)]) for name, (words, value) in rows.items())


def rows_table(function: Function) -> str:
    """Return the table whose rows a function's first argument names."""
    weight, renders = "`g` (kN/m²)", [f"`g` com {each} cm (kN/m²)" for each in walls.RENDERS]
    heads, rows = {
        "sobrecarga": (("`q` (kN/m²)", "Outra carga", "`tipo`", "Tabela"), _uses()),
        "guarda_corpo": (("`q` (kN/m)",), _single(barriers.BARRIERS)),
        "peso_especifico": (("`gamma` (kN/m³)", "Faixa"), _materials()),
        "alvenaria": (("`e` (cm)", *renders), _masonry()),
        "divisoria": ((weight,), _single(walls.PARTITIONS)),
        "revestimento": (("`e` (cm)", weight), _by_thickness(coverings.FINISHES)),
        "telha": (("`e` (mm)", weight), _by_thickness(coverings.ROOFING)),
        "forro": ((weight,), _single(coverings.CEILINGS)),
    }[function.name]
    lines, last = [], ""
    for name, words, cells in rows:
        lines.append((*(("", "") if name == last else (code(f'"{name}"'), escaped(words))), *cells))
        last = name
    return table(("Nome", "Abrange", *heads), lines)
