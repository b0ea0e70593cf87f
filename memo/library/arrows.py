"""Arrows for plots, of a fixed size on the page."""

from memo.record.figures import Line, Point, Spot


def turned(at: Spot, axis: Point, *points: Point) -> tuple[Spot, ...]:
    """Place points that are each so far along `axis`, and so far to its left."""
    x, y = axis
    return tuple(at.moved(a * x - b * y, a * y + b * x) for a, b in points)


def arrow(tip: Spot, towards: Point, length: float, width: float = 0.5) -> list[Line]:
    head = min(3 + 2.5 * width, length)
    return [
        Line(turned(tip, towards, (-length, 0), (-head / 2, 0)), width),
        Line(turned(tip, towards, (0, 0), (-head, head / 3), (-head, -head / 3)), 0.2, 0.0),
    ]
