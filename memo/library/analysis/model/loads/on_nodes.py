"""Loads that a bar passes to its nodes, without bending under them."""

import math
from collections.abc import Iterable, Iterator, Sequence

from memo.calc.dimensions import FORCE
from memo.calc.expr import measured
from memo.library.analysis.model.items import Bar, Load, Node
from memo.library.analysis.model.wording import tidy


def point_load(case: str, force: complex, node: int | None, bar: int = -1, at: float = 0) -> Load:
    """Return a force that was worked out, on a node or else at a place of a bar."""
    shown = (measured(tidy(abs(force)), FORCE),)
    return Load(case, node, bar, (at, at), ((force.real, force.imag),) * 2, shown=shown)


def _shares(load: Load, nodes: Sequence[Node], bar: Bar) -> Iterator[tuple[int, complex]]:
    """Yield what the ends of a simply supported bar receive. A trapezoid is two triangles."""
    (a, b), (one, two) = load.reach, (complex(*each) for each in load.forces)
    start, end = nodes[bar.start], nodes[bar.end]
    half = (b - a) * math.hypot(end.x - start.x, end.y - start.y) / 2
    triangles = [(one * half, (2 * a + b) / 3), (two * half, (a + 2 * b) / 3)]
    for force, place in [(one, a)] if load.is_point else triangles:
        yield bar.start, force * (1 - place)
        yield bar.end, force * place


def on_nodes(loads: Iterable[Load], nodes: Sequence[Node], bars: Sequence[Bar]) -> list[Load]:
    """Return the forces on nodes that stand for these loads: one for each case and node."""
    found: dict[tuple[str, int], complex] = {}
    for load in loads:
        if load.node is None:
            shares = list(_shares(load, nodes, bars[load.bar]))
        else:
            shares = [(load.node, complex(*load.forces[0]))]
        for node, force in shares:
            found[load.case, node] = found.get((load.case, node), 0) + force
    return [point_load(case, force, node) for (case, node), force in found.items()]
