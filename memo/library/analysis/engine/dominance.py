"""Which rows of sizes no other row covers, that is, equals or exceeds in every column."""

import numpy as np

from memo.library.analysis.engine.polynomials import Array

_FEW_ROWS, _FEW_COLUMNS = 500, 4
_EQUAL = 1e-9  # of a column's greatest size


def sifted(sizes: Array) -> Array:
    """Return the indices of all the uncovered rows and of few others, in linear time.

    The rows go into a grid by all their columns but the last. One is covered if a cell that is
    beyond its own along every axis has a row with as much in that last column.
    """
    columns = [each for each in sizes.T if each.max() > each.min()]
    if len(sizes) < _FEW_ROWS or not 0 < len(columns) <= _FEW_COLUMNS:
        return np.arange(len(sizes))
    *axes, last = columns
    if not axes:
        return np.flatnonzero(last >= last.max() * (1 - 1e3 * _EQUAL))
    count, cells, diagonal = round(len(sizes) ** (1 / max(len(axes), 1.5))), 0, 0
    for each in axes:
        step = max(np.ptp(each) / (count - 1), 1e3 * _EQUAL * each.max())
        # The greatest values go to the first cells, after one that stays empty.
        cells = cells * (count + 1) + ((each.max() - each) / step).astype(int)
        diagonal = diagonal * (count + 1) + 1
    best = np.full((count + 1,) * len(axes), -np.inf)
    np.maximum.at(best.ravel(), cells + diagonal, last)
    for axis in range(len(axes)):
        np.maximum.accumulate(best, axis=axis, out=best)
    return np.flatnonzero(last > best.ravel()[cells])


def grouped(groups: Array) -> list[Array]:
    """Return the indices of the rows of each group."""
    return [np.flatnonzero(groups == each) for each in np.unique(groups)]


def uncovered(sizes: Array, groups: Array) -> list[int]:
    """Return the rows that no other of their group exceeds, or equals, in every column."""
    scaled, kept = sizes / np.maximum(sizes.max(axis=0), 1e-30), []
    for rows in grouped(groups):
        rows = rows[sifted(scaled[rows])]
        rows = rows[np.argsort(-scaled[rows].sum(axis=1).round(8), kind="stable")]
        left = np.ascontiguousarray(scaled[rows].T)
        while len(rows):
            kept.append(int(rows[0]))
            beyond = (left > left[:, :1] + _EQUAL).any(axis=0)
            rows, left = rows[beyond], left.compress(beyond, axis=1)
    return sorted(kept)
