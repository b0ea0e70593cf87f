"""The forces that are taken together with the strong moment of a member's stretches."""

from collections.abc import Sequence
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


def _senses(extremes: Array) -> tuple[Array, Array]:
    """Return each row's negative and positive extremes, and which count: a zero, if it has none."""
    values = np.column_stack((extremes[1].clip(max=0), extremes[0].clip(min=0)))
    return values, np.column_stack(((values[:, 0] < 0) | (values[:, 1] == 0), values[:, 1] > 0))


def with_extremes(
    cases: Array,
    axial: Array,
    weak: Array,
    names: Sequence[str],
    combined: Sequence[Combined | None],
) -> Acting:
    """`axial` and `weak` have the greatest value of each row, and then the least."""
    (forces, has_force), (moments, has_moment) = _senses(axial), _senses(weak)
    rows, i, j = np.nonzero(has_force[:, :, None] & has_moment[:, None])
    return Acting(rows, cases[rows], forces[rows, i], moments[rows, j], names, combined)
