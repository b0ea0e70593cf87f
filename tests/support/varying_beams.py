"""The elastic critical load of a fork-ended welded I whose plates change, by finite elements."""

import numpy as np

_ELEMENTS = 40


def critical_factor(plates, moment, length, modulus=210e9, shear=81e9):
    """`plates` gives d, b, t_w and t_f, and `moment`, the moment, at a fraction of the length."""
    size, count = length / _ELEMENTS, 2 * (_ELEMENTS + 1)
    stiff, work = np.zeros((2, 2 * count, 2 * count))
    points, weights = np.polynomial.legendre.leggauss(3)
    cubics = np.array(
        [[2, -3, 0, 1], [size, -2 * size, size, 0], [-2, 3, 0, 0], [size, -size, 0, 0]]
    )
    for t, weight in zip((points + 1) / 2, weights * size / 2, strict=True):
        n, slope, bend = (
            np.array([np.polyval(np.polyder(c, k), t) for c in cubics]) / size**k for k in range(3)
        )
        for i in range(_ELEMENTS):
            at = (i + t) / _ELEMENTS
            d, b, t_w, t_f = plates(at)
            taper = (plates(at + 1e-6)[0] - d) / (1e-6 * length)
            flanges, torsion = t_f * b**3 / 6, (2 * b * t_f**3 + (d - t_f) * t_w**3) / 3
            warps = (d - t_f) / 2 * bend + taper * slope
            sway, twist = slice(2 * i, 2 * i + 4), slice(count + 2 * i, count + 2 * i + 4)
            weak = flanges + (d - 2 * t_f) * t_w**3 / 12
            stiff[sway, sway] += weight * modulus * weak * np.outer(bend, bend)
            stiff[twist, twist] += weight * shear * torsion * np.outer(slope, slope)
            stiff[twist, twist] += weight * modulus * flanges * np.outer(warps, warps)
            work[sway, twist] += weight * moment(at) * np.outer(bend, n)
    free = np.setdiff1d(range(2 * count), [0, count - 2, count, 2 * count - 2])
    root = np.linalg.inv(np.linalg.cholesky(stiff[np.ix_(free, free)]))
    return 1 / np.linalg.eigvalsh(root @ (work + work.T)[np.ix_(free, free)] @ root.T)[-1]
