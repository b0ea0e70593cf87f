"""The key plan of the foundations: where each support is, and which way its loads are positive."""

from dataclasses import replace

from memo.library.analysis.drawings import symbols
from memo.library.analysis.drawings.model import MOST_LABELS
from memo.library.analysis.model.structure import Model
from memo.library.arrows import arrow, turned
from memo.record.figures import Label, Line, Plot, Spot

_ASIDE = 85.0  # points, from the structure to the sketch of the signs
_MOST_ROWS = 0.3  # keeps the drawing low: it only has to show the supports


def _signs(top: Spot) -> tuple[list[Line], list[Label]]:
    """Draw a footing with a positive load of each kind on its `top`."""
    half = [(0, 6), (8, 6), (8, 20), (15, 20)]
    outline = turned(top, (0, -1), *half, *((down, -out) for down, out in reversed(half)))
    lines = [
        Line(outline, 0.6, 0.88),
        *arrow(top.moved(0, 1), (0, -1), 36, 1.0),
        *arrow(top.moved(34, 1), (1, 0), 32, 1.0),
        *symbols.turning_arrow(top.moved(0, 12), -1),
    ]
    places = {"V": ((0, 37), (0, 1)), "H": ((34, 1), (1, 0)), "M": ((-11, 16), (-1, 0))}
    return lines, [
        Label(top.moved(*at), x, side, face="italic") for x, (at, side) in places.items()
    ]


def key_plan(model: Model) -> Plot:
    supports = [model.nodes[i] for i in model.supports]
    left, bottom = model.frame.places.min(axis=0).tolist()
    lines, labels = _signs(Spot(max(node.x for node in model.nodes), bottom, _ASIDE))
    labels += (
        Label(Spot(node.x, node.y, 8, -4), node.name, (1, 0), face="bold")
        for node in supports[:MOST_LABELS]
    )
    across = symbols.dimensions([node.x for node in supports], bottom, 26)
    upright = symbols.dimensions([node.y for node in supports], left, 30, upright=True)
    lines += (*symbols.skeleton(model, 0.6), *across[0], *upright[0])
    caption = "Apoios, e sentidos positivos das cargas sobre as fundações"
    plot = symbols.plot(model, caption, lines, (*labels, *across[1], *upright[1]))
    return replace(plot, rows=min(plot.rows, _MOST_ROWS))
