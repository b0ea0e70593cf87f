"""Bars cut into pieces, so that on each piece every diagram is one polynomial.

Along a bar, ξ runs from 0 to 1. Polynomials are in ξ, whichever piece they are of.
"""

from collections.abc import Sequence

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(10)  # exact for all that a uniform bar forms


class Pieces:
    """Bars of these `length`s, each cut at its `cuts`. `points` and `weights` integrate over x."""

    def __init__(self, length: Array, cuts: Sequence[Sequence[float]]) -> None:
        counts = np.array([len(each) + 1 for each in cuts])
        self.length = length
        self.owner = np.repeat(np.arange(len(cuts)), counts)
        self.last = np.cumsum(counts) - 1
        self.first = self.last - counts + 1
        self.low = np.array([x for each in cuts for x in (0.0, *each)])
        self.high = np.array([x for each in cuts for x in (*each, 1.0)])
        size = (self.high - self.low)[:, None]
        self.points = self.low[:, None] + size * (_POINTS + 1) / 2
        self.weights = size * _WEIGHTS / 2 * length[self.owner, None]

    def pieces(self, bar: int) -> slice:
        return slice(self.first[bar], self.last[bar] + 1)

    def by_bar(self, by_piece: Array, axis: int = 0) -> Array:
        return np.asarray(np.add.reduceat(by_piece, self.first, axis=axis))

    def at_start(self, c: Array) -> Array:
        """Return the value, at the start of each bar, of polynomials given piece by piece."""
        return c[..., self.first, 0]

    def at_end(self, c: Array) -> Array:
        return np.asarray(c[..., self.last, :].sum(axis=-1))

    def running(self, c: Array) -> Array:
        """Integrate over ξ, from the start of each bar, polynomials given piece by piece."""
        found = poly.integral(c)
        at = poly.value(found, np.stack((self.low, self.high), axis=-1))
        whole = at[..., 1] - at[..., 0]
        before = np.cumsum(whole, axis=-1) - whole
        found[..., 0] = before - before[..., self.first[self.owner]] - at[..., 0]
        return found
