"""The forces that are taken together with the strong moment of a member's stretches."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.solution import Solution
from memo.library.members.forces import Forces
from memo.worksheet.items import Combined


class Acting(NamedTuple):
    """Each loading once for each of its extreme axial forces, and of its extreme weak moments.

    `row` is its index in `names` and `combined`; `case`, in the solution with the strong moment.
    """

    row: Array
    case: Array
    axial: Array
    weak: Array
    names: Sequence[str]
    combined: Sequence[Combined | None]

    def where(self, kept: Array) -> "Acting":
        row, case, axial, weak = (x[kept] for x in (self.row, self.case, self.axial, self.weak))
        return Acting(row, case, axial, weak, self.names, self.combined)

    def forces(self, solution: Solution, index: int, place: str) -> Forces:
        row, axial = self.row[index], solution.quantity("N", self.axial[index])
        found = Forces(self.names[row], place, axial, None, combined=self.combined[row])
        return found._replace(weak_moment=solution.quantity("M", self.weak[index]))


def _senses(most: float, least: float) -> list[float]:
    return [x for x in (min(least, 0.0), max(most, 0.0)) if x] or [0.0]


def with_extremes(
    cases: Array,
    axial: Array,
    weak: Array,
    names: Sequence[str],
    combined: Sequence[Combined | None],
) -> Acting:
    """`axial` and `weak` have the greatest value of each row, and then the least."""
    pairs = enumerate(zip(axial.T.tolist(), weak.T.tolist(), strict=True))
    found = [(row, *each) for row, (n, m) in pairs for each in product(_senses(*n), _senses(*m))]
    rows, forces, moments = map(np.array, zip(*found, strict=True))
    return Acting(rows, cases[rows], forces, moments, names, combined)
