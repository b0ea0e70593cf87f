"""An envelope gives the bounds of each force apart, so any bound may go with any other."""

from collections.abc import Sequence
from itertools import product
from math import prod

from memo.evaluator.commands.column_mapping import Feeds
from memo.evaluator.commands.table_columns import Line, Place
from memo.worksheet.namespace import Function
from memo.worksheet.signature import SHEARS


def _bounds(feeds: Feeds, place: Place, lines: Sequence[Line]) -> dict[int, str]:
    """Return the rows whose force in this column may be the worst, each with a word for it."""
    table = feeds.tables[place.table]
    values = {row: table.number(row, place.column).si for row in (x.row(place) for x in lines)}
    low, high = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
    readers = [feed for feed in feeds.feeds.values() if place in feed.places]
    # In a routine or an expression, the smaller of two may do more harm.
    if isinstance(feeds.callee, Function) and not any(feed.expression for feed in readers):
        signless = all(feed.param.effect in SHEARS for feed in readers)
        if signless or not values[low] < 0 < values[high]:
            return {max(low, high, key=lambda row: abs(values[row])): ""}
    if low == high:
        return {low: ""}
    return {high: f"{feeds.name(place)} máx.", low: f"{feeds.name(place)} mín."}


def paired(feeds: Feeds, lines: Sequence[Line]) -> list[Line]:
    """Return the worst pairings of the forces in these rows, which are of one station."""
    bounds = {place: _bounds(feeds, place, lines) for place in feeds.forces}
    feeds.options.context.spend(steps=prod(map(len, bounds.values())))
    found = []
    for rows in product(*bounds.values()):
        borrowed = dict(zip(bounds, rows, strict=True))
        words = filter(None, (bounds[place][row] for place, row in borrowed.items()))
        found.append(Line(lines[0].rows, borrowed, ", ".join(words)))
    return found
