"""The tables by which a reviewer checks an analysis."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from memo.calc.expr import Expr, named
from memo.calc.sheet import Column, Columns, Sheet
from memo.calc.units import unit
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.loading import resultant
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model import BEAM, Model
from memo.library.analysis.solution import CASES, FORCES, Solution
from memo.library.analysis.wording import distance, position
from memo.library.sections.shapes import weight

REACTIONS = {"R_x": "N", "R_y": "N", "R_M": "M"}  # each with the diagram of its dimension
_CLOSURE = 1e-6
Cells = Mapping[str, Expr | str]


def table(caption: str, rows: Sequence[Cells], heads: Iterable[str] = ()) -> Columns:
    """The columns of `heads`, or else of the first row, less those with no value or only zeros."""

    def is_worth(cell: Expr | str) -> bool:
        return bool(cell.si) if isinstance(cell, Expr) else cell not in ("", "—")

    columns = (Column(x, tuple(row.get(x, "—") for row in rows)) for x in heads or rows[0])
    return Columns(caption, tuple(each for each in columns if any(map(is_worth, each.cells))))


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


def end_forces(solution: Solution) -> Columns:
    """At the ends of each bar, and where its moment has an extreme between them."""
    model, frame, rows = solution.model, solution.model.frame, []
    diagrams = {key: solution.diagram(key) for key in FORCES if solution.has(key)}
    for i, bar in enumerate(model.bars):
        places = {0.0: frame.first[i], 1.0: frame.last[i]}
        values, spots = (each[:, :, frame.pieces(i)] for each in solution.peaks("M"))
        if (
            np.abs(values).max() <= 1e-8 * solution.scale("M")
            and bar.pinned
            and not np.any(solution.response.axial[:, frame.pieces(i), 1:])
            and frame.first[i] == frame.last[i]
        ):
            places = {0.5: frame.first[i]}
        else:
            for k, pick in enumerate((np.argmax, np.argmin)):
                case, piece = np.unravel_index(pick(values[k]), values[k].shape)
                if 1e-6 < (spot := spots[k, case, piece]) < 1 - 1e-6 and abs(
                    values[k, case, piece]
                ) > 1e-8 * solution.scale("M"):
                    places[spot] = frame.first[i] + piece
        for place, piece in sorted(places.items(), reverse=bar.flipped):
            node = {0.0: bar.start, 1.0: bar.end}.get(place)
            row: dict[str, Expr | str] = {
                "Vão" if model.kind == BEAM else "Barra": bar.name,
                "Nó": "" if node is None else model.nodes[node].name,
                "x": position(solution.along(i, place)) if len(places) > 1 else "—",
            }
            for key, diagram in diagrams.items():
                row |= _range(
                    solution, key, key, poly.value(diagram[:, piece], np.array([place]))[:, 0]
                )
            rows.append(row)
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
    caption = "Equilíbrio entre as cargas (F) e as reações (R), com os momentos na origem"
    caption += "; ΔM é o das cargas ao se deslocarem" * solution.second_order
    if (sums := table(caption, rows)).columns:
        sheet.items.append(sums)
    count = len(solution.names)
    every = "" if count == len(rows) else f", nas {count} combinações"
    sheet.note(f"As somas anulam-se{every}, com erro relativo inferior a 0,0001 %.")
