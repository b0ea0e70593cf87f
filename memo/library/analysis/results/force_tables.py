"""A solution's reactions, or its forces at a section, as a table of simultaneous forces."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

import numpy as np

from memo.calc.dimensions import FORCE, MOMENT
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.items import is_upright
from memo.library.analysis.model.paths import Path
from memo.library.analysis.model.solution import Solution, Use
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.wording import metres
from memo.library.loads.simultaneous import Force, ForceRow, SimultaneousForces
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import Effect

_DIAGRAMS = {FORCE: "N", MOMENT: "M"}  # whose scale tells a value from the solver's noise
_BENDING = {  # by whether the bar bends about its weak axis
    False: (Effect.STRONG_SHEAR, Effect.STRONG_MOMENT),
    True: (Effect.WEAK_SHEAR, Effect.WEAK_MOMENT),
}
_ROTATION = LimitState("analysis.rotation", "capacidade de rotação que a análise plástica supõe")


def loads_in_words(use: Use, kind: str) -> str:
    """Return what a solution is under, as in "combinações de serviço raras"."""
    return {
        Use.CASES: "cargas características, sem combinar",
        Use.DESIGN: "cargas de cálculo",
        Use.ULTIMATE: f"combinações últimas {kind}",
        Use.SERVICE: f"combinações de serviço {kind}",
    }[use]


def _table(
    solution: Solution,
    titles: tuple[str, str],
    places: Sequence[str],
    forces: Sequence[Force],
    values: Callable[[Solution], Array],
    doubts: tuple[LimitState, ...] = (),
) -> SimultaneousForces:
    """Return the table of these `values`, which are by place, loading, side and force."""

    def rows() -> Iterator[ForceRow]:
        keys = [_DIAGRAMS[force.dim] for force in forces]
        for place, found in zip(places, values(solution).tolist(), strict=True):
            for i, sides in enumerate(found):
                each = [tuple(map(solution.quantity, keys, side)) for side in sides]
                gaps = map(solution.quantity, keys, np.subtract(sides[0], sides[-1]))
                words = ("antes", "depois") if any(gap.si for gap in gaps) else ("",)
                name, case, combined = solution.names[i], solution.case(i), solution.combined(i)
                for side, own in zip(words, each, strict=False):
                    yield ForceRow(place, name, case, side, combined, own)

    return SimultaneousForces(
        "",
        *titles,
        tuple(places),
        tuple(forces),
        cache(lambda: list(rows())),
        loads_in_words(solution.use, solution.kind),
        solution.use in (Use.DESIGN, Use.ULTIMATE),
        solution.standard,
        solution.doubts + doubts,
        solution,
    )


def _is_column_base(model: Model, node: int) -> bool:
    """Tell whether a column stands on a node, and nothing hangs from it."""
    ways = [model.leaving(node, bar).tolist() for bar in model.meeting[node]]
    rising = [y > 0 for x, y in ways if is_upright(x, y)]
    return bool(rising) and all(rising)


def of_supports(solution: Solution, name: str, nodes: Sequence[int]) -> SimultaneousForces:
    """Return the reactions of some nodes of the analysis `name`. One that a support lacks is 0.

    A beam has no R_x, and a node that is no support has no column at all.
    """
    model = solution.model
    tension = -1 if all(_is_column_base(model, node) for node in nodes) else 0
    forces = (
        Force("R_x", FORCE, "para a direita"),
        Force("R_y", FORCE, "para cima" + " (compressão no pilar)" * -tension, tension=tension),
        Force("R_M", MOMENT, "no sentido anti-horário"),
    )
    first = int(model.is_beam) if nodes[0] in model.supports else len(forces)

    def values(solved: Solution) -> Array:
        return solved.response.reactions[:, nodes, None, first:].swapaxes(0, 1)

    names = [model.nodes[node].name for node in nodes]
    titles = f"reações de {name or 'uma análise'}", "Nó"
    return _table(solution, titles, names, forces[first:], values)


def of_section(solution: Solution, name: str, path: Path, x: float) -> SimultaneousForces:
    """Return the forces at a place of a member of the analysis `name`."""
    model, at = solution.model, np.array([x])
    bars = {int(model.frame.owner[path.locate(at, side)[0][0]]) for side in (-1, 1)}
    weak = {model.bars[bar].weak for bar in bars}
    shear, moment = (None, None) if len(weak) > 1 else _BENDING[weak.pop()]
    onwards, face = ("cima", "direita") if path.is_upright else ("a direita", "inferior")
    forces = (
        Force("N", FORCE, "na tração", Effect.AXIAL, 1),
        Force("V", FORCE, f"se M cresce para {onwards}", shear),
        Force("M", MOMENT, f"se traciona a face {face}", moment),
    )[int(model.is_beam) :]

    def values(solved: Solution) -> Array:
        each = [[path.at(solved.diagram(f.name), at, side) for f in forces] for side in (-1, 1)]
        return np.transpose(each, (3, 2, 0, 1))

    place = ("" if model.is_beam else f"{path.name}, ") + f"x = {metres(x)}"
    titles = f"esforços de {name or 'uma análise'}", "Local"
    doubts = (_ROTATION,) if solution.ductility else ()
    return _table(solution, titles, [place], forces, values, doubts)
