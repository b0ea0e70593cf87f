"""What the property tests of every standard share."""

from memo.calc.expr import literal, named
from memo.calc.units import unit
from memo.library.sections import catalogue, designation, geometry, shapes, tubes
from memo.worksheet.items import Branch

ROWS = list(catalogue.sections())
ROWS += [
    geometry.double_angle(f"2{s.label}", s, literal(0.008, unit("m")), named)
    for s in ROWS
    if isinstance(s, shapes.Angle)
]
ROWS += [
    tubes.tube(designation.read(name), shapes.COLD if cold else shapes.HOT, named)
    for name, cold in catalogue.tube_sizes()
]


def branches(sheet):
    return [item.description for item in sheet.items if isinstance(item, Branch)]


def across_a_limit(at, low, high):
    """`at` on each side of a point between `low` and `high` where a branch changes, if one does."""
    first, last = at(low), at(high)
    for _ in range(25 if first[1] != last[1] else 0):
        middle = (low + high) / 2
        if (found := at(middle))[1] == first[1]:
            low, first = middle, found
        else:
            high, last = middle, found
    return (first, last) if first[1] != last[1] else None
