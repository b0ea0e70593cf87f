"""The spans of a frame, over which its loads alternate."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from memo.library.analysis.model.items import Load
from memo.library.analysis.model.structure import Model

_STEEP = 0.866  # the sine of 60°, from which a bar is a column


def is_steep(model: Model, bar: int) -> bool:
    return bool(abs(model.frame.along[bar, 1]) >= _STEEP)


def _posts(model: Model, feet: Iterable[int]) -> dict[int, int]:
    """Return the steep bars that stand on these nodes or on each other, each with its top."""
    standing, found = set(feet), {}
    steep = (i for i, bar in enumerate(model.bars) if is_steep(model, i) and not bar.tie)
    ends = {i: sorted(model.frame.ends[i].tolist(), key=lambda x: model.nodes[x].y) for i in steep}
    for i in sorted(ends, key=lambda i: model.nodes[ends[i][0]].y):
        if ends[i][0] in standing:
            found[i] = ends[i][1]
            standing.add(found[i])
    return found


def standing_nodes(model: Model) -> set[int]:
    """Return the nodes that a support holds up, itself or through columns."""
    feet = [i for i in model.supports if model.nodes[i].reacts[1]]
    return {*feet, *_posts(model, feet).values()}


def _columns(model: Model) -> set[int]:
    """Return the steep bars. A truss's bar counts only if steep bars take it down to a support."""
    found = {i for i, bar in enumerate(model.bars) if is_steep(model, i) and not bar.pinned}
    ends = (node for i in found for node in (model.bars[i].start, model.bars[i].end))
    return found | set(_posts(model, (*model.supports, *ends)))


def _between_columns(model: Model) -> Iterator[tuple[list[int], set[int]]]:
    """Yield the bars that are joined to each other away from columns and supports, and where."""
    seen = _columns(model)
    cuts = {*model.supports, *(node for i in seen for node in model.frame.ends[i].tolist())}
    for first in (i for i in range(len(model.bars)) if i not in seen):
        bars, nodes = [first], set[int]()
        seen.add(first)
        for i in bars:
            for node in {model.bars[i].start, model.bars[i].end} - cuts:
                nodes.add(node)
                bars += (x for x in model.meeting[node] if x not in seen)
                seen.update(model.meeting[node])
        yield sorted(bars), nodes


def by_span(model: Model) -> tuple[Model, list[list[int]]]:
    """Return the frame with each load in the `part` of its span, and the bars of each span.

    Bars that carry only their own weight are no span. A load on a column belongs to none.
    """
    every = list(_between_columns(model))
    of_bar = {bar: i for i, (bars, _) in enumerate(every) for bar in bars}
    of_node = {node: i for i, (_, nodes) in enumerate(every) for node in nodes}

    def place(load: Load) -> int:
        own = of_bar.get(load.bar, -1) if load.node is None else of_node.get(load.node, -1)
        return -1 if load.is_imposed else own

    loaded = sorted({place(load) for load in model.loads if not load.own_weight} - {-1})
    numbers = {old: new for new, old in enumerate(loaded)}
    loads = [load._replace(part=numbers.get(place(load), -1)) for load in model.loads]
    return replace(model, loads=loads), [every[i][0] for i in loaded]
