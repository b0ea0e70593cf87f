"""The nodes and bars of a Pratt, Howe or Warren truss, which is statically determinate."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from memo.library.analysis.model.items import FREE, Node

PRATT, HOWE, WARREN = WEBS = ("Pratt", "Howe", "Warren")
TOP, BOTTOM, DIAGONALS, POSTS = "banzo_sup", "banzo_inf", "diagonais", "montantes"
Ends = tuple[int, int]  # a bar's nodes, from left to right or else upwards


@dataclass(frozen=True)
class Outline:
    """A truss's measures. Its chords rise by `grades` from the left; if `gabled`, to mid-span."""

    span: float
    panels: int
    end_depth: float
    grades: tuple[float, float]  # the bottom chord's, and the top's
    gabled: bool

    def place(self, panels: float, is_top: bool) -> tuple[float, float]:
        """Return the point of a chord that is so many panels from the left."""
        run = min(panels, self.panels - panels) if self.gabled else panels
        rise = self.grades[is_top] * self.span * run / self.panels
        return self.span * panels / self.panels, rise + (self.end_depth if is_top else 0.0)

    def is_tip(self, panels: int) -> bool:
        """Tell whether the two chords meet there."""
        return not self.end_depth and (panels == 0 or (self.gabled and panels == self.panels))


class Layout(NamedTuple):
    nodes: list[Node]
    bars: dict[str, list[Ends]]  # by group, from left to right


def _descends(outline: Outline, web: str, panel: int) -> bool:
    """Tell whether a diagonal falls to the right. Gravity pulls Pratt's, and pushes Howe's.

    A triangle's chords take more than the whole shear, so its diagonals lean the other way.
    """
    before_middle = 2 * panel < outline.panels
    if outline.end_depth:
        return before_middle == (web == PRATT)
    return (before_middle or not outline.gabled) == (web == HOWE)


def _diagonals(
    outline: Outline, web: str, bottom: dict[float, int], top: list[int]
) -> Iterator[Ends]:
    for k in range(outline.panels):
        if outline.is_tip(k) or outline.is_tip(k + 1):
            continue
        if web == WARREN:
            yield from ((top[k], bottom[k + 0.5]), (bottom[k + 0.5], top[k + 1]))
        else:
            yield (top[k], bottom[k + 1]) if _descends(outline, web, k) else (bottom[k], top[k + 1])


def layout(outline: Outline, web: str) -> Layout:
    """Return a truss on a pin, A, and a roller, B. Warren's lower nodes are at mid-panel."""
    n = outline.panels
    inner: list[float] = list(range(1, n))
    if web == WARREN:
        inner = [k + 0.5 for k in range(n) if not (outline.is_tip(k) or outline.is_tip(k + 1))]
    nodes = [
        Node("A", *outline.place(0, False), (True, True, False)),
        *(Node(f"I{k}", *outline.place(x, False), FREE) for k, x in enumerate(inner, 1)),
        Node("B", *outline.place(n, False), (False, True, False)),
    ]
    bottom, top = {x: i for i, x in enumerate((0, *inner, n))}, []
    for k in range(n + 1):
        top.append(bottom[k] if outline.is_tip(k) else len(nodes))
        if not outline.is_tip(k):
            nodes.append(Node(f"S{k}", *outline.place(k, True), FREE))
    groups = {TOP: top, BOTTOM: list(bottom.values()), "apoios": [bottom[0], bottom[n]]}
    nodes = [
        node._replace(groups=tuple(name for name, own in groups.items() if i in own))
        for i, node in enumerate(nodes)
    ]
    bars = {
        TOP: list(pairwise(top)),
        BOTTOM: list(pairwise(bottom.values())),
        DIAGONALS: list(_diagonals(outline, web, bottom, top)),
        POSTS: [(bottom[k], top[k]) for k in range(n + 1) if k in bottom and bottom[k] != top[k]],
    }
    return Layout(nodes, bars)
