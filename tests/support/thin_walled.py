"""Lateral-torsional buckling by thin-walled beam elements, sharing no code with the product."""

import numpy as np

E, G = 210e9, 81e9
ELEMENTS = 16
FORK, FIXED, FREE = (0, 2), (0, 1, 2, 3), ()  # of sway, its slope, twist and warping


def _hermite(x, size):
    """The four shape functions at the fraction `x` of an element, and their two derivatives."""
    rows = np.array([[1, 0, -3, 2], [0, size, -2 * size, size], [0, 0, 3, -2], [0, 0, -size, size]])
    powers = ([1, x, x**2, x**3], [0, 1, 2 * x, 3 * x**2], [0, 0, 2, 6 * x])
    return [rows @ each / size**order for order, each in enumerate(powers)]


def load_factor(
    section, span, moment, ends=(FORK, FORK), line=0, points=(), z_g=0, z_j=0, top=(0, ())
):
    """`section` is I_z, I_t and I_w. `moment` is sagging, by the fraction of the span.

    The loads act downwards at `z_g` above the shear centre; `points` are (fraction, force).
    `top` is the height of some lateral restraints, and their nodes.
    """
    i_z, i_t, i_w = section
    size, count = span / ELEMENTS, 4 * (ELEMENTS + 1)
    elastic, geometric = np.zeros((count, count)), np.zeros((count, count))
    for element in range(ELEMENTS):
        sway = 4 * element + np.array([0, 1, 4, 5])
        twist = sway + 2
        for point, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
            x, dx = (point + 1) / 2, weight * size / 2
            shape, slope, bend = _hermite(x, size)
            m, slopes = moment((element + x) / ELEMENTS), np.outer(slope, slope)
            elastic[np.ix_(sway, sway)] += E * i_z * np.outer(bend, bend) * dx
            elastic[np.ix_(twist, twist)] += (
                G * i_t * slopes + E * i_w * np.outer(bend, bend)
            ) * dx
            geometric[np.ix_(sway, twist)] += m * np.outer(bend, shape) * dx
            geometric[np.ix_(twist, sway)] += m * np.outer(shape, bend) * dx
            lowering = line * z_g * np.outer(shape, shape)
            geometric[np.ix_(twist, twist)] += (lowering - 2 * z_j * m * slopes) * dx
    for fraction, force in points:
        twist = 4 * round(fraction * ELEMENTS) + 2
        geometric[twist, twist] += force * z_g
    for node in top[1]:  # a stiff spring; sagging moves the top by the sway less height·twist
        pair = np.ix_(*[[4 * node, 4 * node + 2]] * 2)
        elastic[pair] += 1e12 * np.outer([1, -top[0]], [1, -top[0]])
    held = {*ends[0], *(count - 4 + each for each in ends[1])}
    free = np.ix_(*[[each for each in range(count) if each not in held]] * 2)
    return 1 / max(np.linalg.eigvals(np.linalg.solve(elastic[free], geometric[free])).real)
