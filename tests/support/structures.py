"""Memos of beams and frames, from rows of cells."""

import functools

from memo.record.entries import Note, Table
from memo.record.figures import Plot
from memo.record.formula import linear
from tests.support.helpers import entries, run, source, values

FRAME = 'analise.portico(tabela("nos"); tabela("barras"); tabela("cargas"))'
E, INERTIA = 200e9, 1e-4
STIFF = {"E": "200 GPa", "A": "1e6 cm2", "I": "10000 cm4"}  # all but inextensible


def table(label, rows):
    """Each row is a dict of cells; a column that it lacks is empty."""
    heads = list(dict.fromkeys(head for row in rows for head in row))
    lines = [heads, ["--"] * len(heads), *([row.get(x, "") for x in heads] for row in rows)]
    text = "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)
    return f"\nTabela: {label} {{#{label}}}\n{text}\n\n"


def nodes(**places):
    """Each is (x, y) in metres, and maybe a support."""
    heads = ("Nó", "x (m)", "y (m)", "Apoio")
    return [dict(zip(heads, (name, *each), strict=False)) for name, each in places.items()]


def bars(*names, **cells):
    """A bar AB runs from A to B."""
    cells = cells if "Perfil" in cells else STIFF | cells
    return [{"Barra": name, "Início": name[0], "Fim": name[1], **cells} for name in names]


def at(node, value, direction="", **cells):
    return {"Nó": node, "Valor": value, "Direção": direction, **cells}


def on(bar, value, direction="", **cells):
    return {"Barra": bar, "Valor": value, "Direção": direction, **cells}


def frame_text(joints, members, loads, lines="", front="", before="", more=""):
    """`more` are further arguments of analise.portico, each after its `;`."""
    tables = table("nos", joints) + table("barras", members) + table("cargas", loads)
    return source(f"{before}\nM = {FRAME[:-1]}{more})\n{lines}", front) + tables


def frame(*arguments, **options):
    return run(frame_text(*arguments, **options))


def beam(arguments, loads, lines="", front="", before=""):
    call = f'{before}\nV = analise.viga({arguments}; cargas = tabela("cargas"))\n{lines}'
    return run(source(call, front) + table("cargas", loads))


def kilo(record):
    """Values in kN and m."""
    return {
        name: tuple(x / 1000 for x in si) if isinstance(si, tuple) else si / 1000
        for name, si in values(record).items()
    }


def notes(record):
    return " ".join(entry.text for entry in entries(record) if isinstance(entry, Note))


def plots(record):
    return [entry for entry in entries(record) if isinstance(entry, Plot)]


def printed_table(record, caption, which=-1):
    """Its rows, each a dict of texts."""
    found = [x for x in entries(record) if isinstance(x, Table) and caption in x.caption][which]
    heads = [linear(name) for name, _ in found.head]
    return [dict(zip(heads, map(linear, row), strict=True)) for row in found.rows]


def gaps(record):
    assert not record.errors, record.errors
    return functools.reduce(set.union, (set(gap.labels) for gap in record.gaps), set())
