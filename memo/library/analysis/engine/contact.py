"""Releases that act one way only: a tie that goes slack, a plastic hinge that turns."""

import numpy as np

from memo.library.analysis.engine.polynomials import Array

_NO_STIFFNESS = 1e-8  # of a matrix whose diagonal is of the order of one


class Runaway(Exception):
    """Nothing resists the releases from opening in the proportions of `ray`."""

    def __init__(self, ray: Array) -> None:
        self.ray = ray


def openings(
    stiffness: Array, reserve: Array, tolerance: float, first: Array | None = None
) -> Array:
    """Return the y ≥ 0 for which reserve + stiffness·y ≥ 0, and is zero wherever y is not.

    Releases open one at a time, and close again if another takes over, so the structure is never
    taken for a mechanism on the way to a state in which it is not one. Where there are two
    answers, as a braced bay may lean either way, those marked `first` are opened first.
    """
    y = np.zeros(len(reserve))
    opened: list[int] = []
    for _ in range(50 * len(y) + 1):
        left = reserve + stiffness @ y
        left[opened] = 0
        if not len(y) or left.min() >= -tolerance:
            return y
        if first is not None and (left[first] < -tolerance).any():
            left[~first] = 0
        new = int(np.argmax(left <= left.min() + tolerance / 2))
        while new not in opened:
            step = np.zeros(len(y))
            step[new] = 1
            if opened:
                among = stiffness[np.ix_(opened, opened)]
                step[opened] = -np.linalg.solve(among, stiffness[opened, new])
            resisted = stiffness[new] @ step
            full = np.inf
            if resisted > _NO_STIFFNESS * np.abs(step).max() ** 2:
                full = -(reserve[new] + stiffness[new] @ y) / resisted
            closing = ((-y[i] / step[i], i) for i in opened if step[i] < -1e-7)
            partial, closes = min(closing, default=(np.inf, -1))
            if min(full, partial) == np.inf:
                raise Runaway(step)
            y += min(full, partial) * step
            if full <= partial:
                opened.append(new)
            else:
                opened.remove(closes)
                y[closes] = 0
    raise Runaway(y)
