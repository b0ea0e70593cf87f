"""The tables by which a reviewer checks an analysis."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from memo.calc.expr import Expr, named
from memo.calc.units import unit
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import resultant
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.solution import CASES, FORCES, Solution
from memo.library.analysis.model.structure import BEAM, Model
from memo.library.analysis.model.wording import distance, position
from memo.library.sections.shapes import weight
from memo.worksheet.sheet import Column, Columns, Sheet

REACTIONS = {"R_x": "N", "R_y": "N", "R_M": "M"}  # each with the diagram of its dimension
_CLOSURE = 1e-6
Cells = Mapping[str, Expr | str]


def table(caption: str, rows: Sequence[Cells], heads: Iterable[str] = ()) -> Columns:
    """The columns of `heads`, or else of the first row, less those with no value or only zeros."""

    def is_worth(cell: Expr | str) -> bool:
        return bool(cell.si) if isinstance(cell, Expr) else cell not in ("", "—")

    def subject(column: Column) -> str:
        return column.head.replace("_min", "_max")

    columns = [Column(x, tuple(row.get(x, "—") for row in rows)) for x in heads or rows[0]]
    kept = {subject(each) for each in columns if any(map(is_worth, each.cells))}
    return Columns(caption, tuple(each for each in columns if subject(each) in kept))


def bar_properties(model: Model, weighed: bool) -> Columns:
    """Bars that are alike share a row."""
    groups: dict[object, list[int]] = {}
    for i, bar in enumerate(model.bars):
        values = (each and each.si for each in (bar.modulus, bar.area, bar.inertia))
        label = bar.section and bar.section.label
        groups.setdefault((label, round(model.frame.length[i], 6), bar.tie, *values), []).append(i)
    rows: list[Cells] = []
    for group in groups.values():
        bar = model.bars[group[0]]
        rows.append(
            {
                "Barras": ", ".join(model.bars[i].name for i in group),
                "Perfil": bar.section.label if bar.section else "—",
                "L": distance(model.frame.length[group[0]]),
                "E": bar.modulus or "—",
                "A": bar.area or "—",
                "I": bar.inertia if bar.inertia and not bar.tie else "—",
                "g": as_weight(weight(bar.section.mass)) if bar.section and weighed else "—",
            }
        )
    return table("Propriedades das barras" + "; g é o peso próprio" * weighed, rows)


def as_weight(value: Expr) -> Expr:
    return named("", value, unit("kN", "m"))


def _range(solution: Solution, key: str, name: str, values: Array) -> Cells:
    """Of one effect over the cases."""
    if solution.is_single:
        return {name: solution.quantity(key, values[0])}
    ends = (("min", values.min()), ("max", values.max()))
    return {f"{name}_{word}": solution.quantity(key, value) for word, value in ends}


def reactions(solution: Solution) -> Columns:
    """Case by case, if they are characteristic; of combinations, the extremes."""
    model, rows = solution.model, list[Cells]()
    for node in model.supports:
        found, name = solution.response.reactions[:, node], model.nodes[node].name
        held = [(k, *each) for k, each in enumerate(REACTIONS.items()) if model.nodes[node].held[k]]
        if solution.use == CASES:
            for i, case in enumerate(solution.names):
                values = {head: solution.quantity(key, found[i, k]) for k, head, key in held}
                rows.append({"Apoio": name, "Caso": case, **values})
        else:
            ranges = (_range(solution, key, head, found[:, k]) for k, head, key in held)
            rows.append({"Apoio": name, **{k: v for each in ranges for k, v in each.items()}})
    heads = ["Apoio", "Caso", *(x + end for x in REACTIONS for end in ("", "_min", "_max"))]
    caption = "Reações características, por caso de carga" if solution.use == CASES else "Reações"
    caption += " extremas, não simultâneas" * (solution.use != CASES and not solution.is_single)
    return table(
        f"{caption}; positivas para a direita, para cima e no sentido anti-horário", rows, heads
    )


def _stations(solution: Solution) -> list[tuple[int, float]]:
    """Pieces and places: the ends of each bar, and the extremes of its moment between them.

    A truss's bar with one force throughout has only its middle.
    """
    model, frame, found = solution.model, solution.model.frame, []
    crests = [solution.crests("M", sense) for sense in (1, -1)]
    values, places = solution.peaks("M")
    loaded, dust = (
        {load.bar for load in model.loads if load.node is None},
        1e-7 * solution.scale("M"),
    )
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
    values = {
        key: poly.value(solution.diagram(key)[:, pieces], places[:, None])[..., 0]
        for key in FORCES
        if solution.has(key)
    }
    counts = np.bincount(model.frame.owner[pieces])
    for row, (piece, place) in enumerate(stations):
        bar = model.bars[i := model.frame.owner[piece]]
        node = {0.0: bar.start, 1.0: bar.end}.get(place)
        ranges = (_range(solution, key, key, each[:, row]) for key, each in values.items())
        rows.append(
            {
                "Vão" if model.kind == BEAM else "Barra": bar.name,
                "Nó": "" if node is None else model.nodes[node].name,
                "x": position(solution.along(i, place)) if counts[i] > 1 else "—",
                **{head: cell for each in ranges for head, cell in each.items()},
            }
        )
    caption = "Esforços nas barras" if solution.is_single else "Esforços extremos, não simultâneos"
    return table(caption, rows)


def require_equilibrium(solution: Solution) -> tuple[Array, Array]:
    """The resultants of the loads and of the reactions, by case."""
    frame, loads = solution.model.frame, solution.loading.resultant
    held = resultant(frame, solution.response.reactions)
    gap = loads + held
    gap[:, 2] += solution.response.overturning
    force = max(solution.scale("N"), np.abs(loads[:, :2]).max())
    if not (np.abs(gap) <= _CLOSURE * force * np.array((1, 1, np.abs(frame.places).max()))).all():
        raise solution.model.ill_conditioned()
    return loads, held


def equilibrium(sheet: Sheet, solution: Solution, cases: Iterable[int]) -> None:
    """It is checked in every case, and printed in these."""
    loads, held = require_equilibrium(solution)
    rows, head = [], "Caso" if solution.use == CASES else "Combinação"
    for case in cases:
        row: dict[str, Expr | str] = {head: solution.names[case]}
        for k, (one, other) in enumerate((("ΣF_x", "ΣR_x"), ("ΣF_y", "ΣR_y"), ("ΣM_F", "ΣM_R"))):
            key = "M" if k == 2 else "N"
            row |= {
                one: solution.quantity(key, loads[case, k]),
                other: solution.quantity(key, held[case, k]),
            }
        rows.append(row | {"ΔM": solution.quantity("M", solution.response.overturning[case])})
    caption = "Equilíbrio de cargas (F) e reações (R), com momentos na origem"
    caption += "; ΔM é o de segunda ordem" * solution.second_order
    if (sums := table(caption, rows)).columns:
        sheet.items.append(sums)
    count = len(solution.names)
    every = "" if count == len(rows) else f", nas {count} combinações"
    sheet.note(f"As somas anulam-se{every}, com erro relativo inferior a 0,0001 %.")
