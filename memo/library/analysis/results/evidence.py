"""The tables by which a reviewer checks an analysis."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from memo.calc.expr import Expr
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import resultant
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.solution import FORCES, Solution, Use
from memo.library.analysis.model.wording import position
from memo.record.entries import TableUse
from memo.worksheet.items import Column, Columns
from memo.worksheet.sheet import Sheet

REACTIONS = {"R_x": "N", "R_y": "N", "R_M": "M"}  # each with the diagram of its dimension
_CLOSURE = 1e-6
Cells = Mapping[str, Expr | str | None]  # None prints as a dash


def table(caption: str, rows: Sequence[Cells], heads: Iterable[str] = ()) -> Columns:
    """Return the columns of `heads`, or of the first row, less those with no value or only zeros.

    A `_min` column stays or goes with its `_max`.
    """

    def has_value(head: str) -> bool:
        cells = (row.get(head) for row in rows)
        return any(cell.si if isinstance(cell, Expr) else cell for cell in cells)

    def column(head: str) -> Column:
        return Column(head, tuple("—" if (x := row.get(head)) is None else x for row in rows))

    subjects = {head: head.replace("_min", "_max") for head in heads or rows[0]}
    kept = {subject for head, subject in subjects.items() if has_value(head)}
    return Columns(caption, tuple(column(x) for x, subject in subjects.items() if subject in kept))


def _range(solution: Solution, key: str, name: str, values: Array) -> Cells:
    """Return the cells of one effect: its value, or its least and its greatest over the cases."""
    if solution.is_single:
        return {name: solution.quantity(key, values[0])}
    ends = (("min", values.min()), ("max", values.max()))
    return {f"{name}_{word}": solution.quantity(key, value) for word, value in ends}


def reactions(solution: Solution) -> Columns:
    """Return the reactions' table: case by case, or the extremes of the combinations."""
    model, rows = solution.model, list[Cells]()
    for node in model.supports:
        found, name = solution.response.reactions[:, node], model.nodes[node].name
        held = [
            (k, *each) for k, each in enumerate(REACTIONS.items()) if model.nodes[node].reacts[k]
        ]
        if solution.use is Use.CASES:
            for i, case in enumerate(solution.names):
                values = {head: solution.quantity(key, found[i, k]) for k, head, key in held}
                rows.append({"Apoio": name, "Caso": case, **values})
        else:
            ranges = (_range(solution, key, head, found[:, k]) for k, head, key in held)
            rows.append({"Apoio": name, **{k: v for each in ranges for k, v in each.items()}})
    heads = ["Apoio", "Caso", *(x + end for x in REACTIONS for end in ("", "_min", "_max"))]
    caption = (
        "Reações características, por caso de carga" if solution.use is Use.CASES else "Reações"
    )
    if solution.use is not Use.CASES and not solution.is_single:
        caption += " extremas, não simultâneas"
    caption += "; positivas para a direita, para cima e no sentido anti-horário"
    return table(caption, rows, heads)


def _stations(solution: Solution) -> list[tuple[int, float]]:
    """Return the pieces and places of each bar's ends, and of its moment's extremes.

    A truss's bar with one force throughout has only its middle.
    """
    model, frame, found = solution.model, solution.model.frame, []
    crests = [solution.crests("M", sense) for sense in (1, -1)]
    values, places = solution.peaks("M")
    loaded = {load.bar for load in model.loads if load.node is None}
    dust = solution.dust("M")
    for i, bar in enumerate(model.bars):
        first, last = int(frame.first[i]), int(frame.last[i])
        pieces = range(first, last + 1)
        own = {(p, place) for each in crests for p in pieces for place, _ in each[p]}
        own |= {(first, 0.0), (last, 1.0)}
        for k, pick in enumerate((np.argmax, np.argmin)) if last > first else ():
            case, piece = divmod(int(pick(values[k, :, first : last + 1])), len(pieces))
            if abs(values[k, case, first + piece]) > dust:  # both sides, if it is under a load
                place = places[k, case, first + piece]
                edges = ((p, float(x)) for p in pieces for x in (frame.low[p], frame.high[p]))
                own |= {edge for edge in edges if abs(edge[1] - place) < 1e-6}
        straight = bar.pinned and i not in loaded
        found += [(first, 0.5)] if straight else sorted(own, reverse=bar.flipped)
    return found


def end_forces(solution: Solution) -> Columns:
    model, rows = solution.model, list[Cells]()
    pieces, places = map(np.array, zip(*(stations := _stations(solution)), strict=True))
    keys = filter(solution.has, FORCES)
    values = {x: poly.envelope(solution.diagram(x), places[:, None], pieces)[..., 0] for x in keys}
    counts = np.bincount(model.frame.owner[pieces])
    for row, (piece, place) in enumerate(stations):
        bar = model.bars[i := model.frame.owner[piece]]
        node = {0.0: bar.start, 1.0: bar.end}.get(place)
        ranges = (_range(solution, key, key, each[:, row]) for key, each in values.items())
        rows.append(
            {
                "Vão" if model.is_beam else "Barra": bar.name,
                "Nó": "" if node is None else model.nodes[node].name,
                "x": position(solution.along(i, place)) if counts[i] > 1 else None,
                **{head: cell for each in ranges for head, cell in each.items()},
            }
        )
    caption = "Esforços nas barras" if solution.is_single else "Esforços extremos, não simultâneos"
    return replace(table(caption, rows), use=TableUse.WORKING)


def require_equilibrium(solution: Solution) -> tuple[Array, Array]:
    """Return the resultants of loads and of reactions, by case. Refuse them if they differ."""
    frame, loads = solution.model.frame, solution.loading.resultant
    held = resultant(frame, solution.response.reactions)
    gap = loads + held
    gap[:, 2] += solution.response.overturning
    force = max(solution.scale("N"), np.abs(loads[:, :2]).max())
    if not (np.abs(gap) <= _CLOSURE * force * np.array((1, 1, np.abs(frame.places).max()))).all():
        raise solution.model.ill_conditioned()
    return loads, held


def equilibrium(sheet: Sheet, solution: Solution, cases: Iterable[int]) -> None:
    """Check the equilibrium in every case, and print it in these."""
    loads, held = require_equilibrium(solution)
    rows, head = [], "Caso" if solution.use is Use.CASES else "Combinação"
    for case in cases:
        row: dict[str, Expr | str] = {head: solution.names[case]}
        for k, (one, other) in enumerate((("ΣF_x", "ΣR_x"), ("ΣF_y", "ΣR_y"), ("ΣM_F", "ΣM_R"))):
            key = "M" if k == 2 else "N"
            row[one], row[other] = (solution.quantity(key, x[case, k]) for x in (loads, held))
        rows.append(row | {"ΔM": solution.quantity("M", solution.response.overturning[case])})
    caption = "Equilíbrio de cargas (F) e reações (R), com momentos na origem"
    if solution.second_order:
        caption += "; ΔM é o de segunda ordem"
    if (sums := table(caption, rows)).columns:
        sheet.items.append(replace(sums, use=TableUse.WORKING))
    count = len(solution.names)
    every = "" if count == len(rows) else f", nas {count} combinações"
    sheet.note(f"Cargas e reações equilibram-se{every}, com erro relativo inferior a 0,0001 %.")
