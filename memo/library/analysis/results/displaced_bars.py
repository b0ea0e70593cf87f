"""The bars that a displacement is of, so that its check counts for those members alone."""

from collections.abc import Iterable

from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.structure import Model
from memo.worksheet.limit_states import Bent


def of_bars(model: Model, bars: Iterable[int], of_level: bool = False) -> Bent:
    chosen = list(bars)
    inertias = {model.bars[i].name: model.bars[i].inertia for i in chosen}
    sways = of_level or (bool(chosen) and all(model.is_upright(i) for i in chosen))
    return Bent(model, inertias, sways, of_level)


def of_every(model: Model, columns: bool) -> Bent:
    """Return all the columns, or all the other bars."""
    return of_bars(model, (i for i in range(len(model.bars)) if model.is_upright(i) == columns))


def of_span(model: Model, bars: Iterable[int]) -> Bent:
    """Return these bars, with those that go on from them up to a support or a joint."""
    found = list(bars)
    for bar in found:
        for node in (model.bars[bar].start, model.bars[bar].end):
            if len(model.meeting[node]) == 2 and not model.nodes[node].is_anchored:
                others = (i for i in model.meeting[node] if i not in found)
                found += [i for i in others if model.is_upright(i) == model.is_upright(bar)]
    return of_bars(model, found)


def of_sway(model: Model, node: int) -> Bent:
    """Return the columns that rise no higher than a node."""
    level = model.nodes[node].y + NEAR
    below = (i for i, bar in enumerate(model.bars) if model.nodes[bar.end].y <= level)
    return of_bars(model, (i for i in below if model.is_upright(i)), of_level=True)


def of_sag(model: Model, node: int) -> Bent:
    """Return the beams that meet at a node. Where a column ends, its drop is no beam's sag."""
    meeting = model.meeting[node]
    columns = [model.bars[i] for i in meeting if model.is_upright(i)]
    if any(column.end == node for column in columns):
        return of_bars(model, ())
    return of_span(model, (i for i in meeting if not model.is_upright(i)))
