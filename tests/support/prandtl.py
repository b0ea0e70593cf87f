"""The torsion constant of any outline, by finite differences on Prandtl's stress function."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve


def cells(depth, width, step):
    """The centres of a grid over a rectangle that has a corner at the origin."""
    return np.meshgrid(*(np.arange(step / 2, size, step) for size in (width, depth)))


def fillet(x, y, r):
    """Whether a point is in the fillet of a corner at the origin, in the first quadrant."""
    return (x > 0) & (y > 0) & (x < r) & (y < r) & (np.hypot(x - r, y - r) > r)


def beam(d, b, t_w, t_f, r, step, channel=False):
    x, y = cells(d, b, step)
    out = x - t_w if channel else abs(x - b / 2) - t_w / 2
    down = d / 2 - t_f - abs(y - d / 2)
    return (out < 0) | (down < 0) | fillet(out, down, r)


def torsion_constant(solid, step):
    def second_difference(n):
        return sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (n, n))

    inside = np.flatnonzero(solid)
    rows, columns = solid.shape
    whole = sparse.kronsum(second_difference(columns), second_difference(rows), format="csr")
    matrix = whole[inside][:, inside]
    # The function vanishes on a cell's face, half a step from its centre.
    matrix += sparse.diags(np.asarray(matrix.sum(axis=1)).ravel())
    return 2 * spsolve(matrix.tocsc(), np.full(len(inside), 2.0)).sum() * step**4
