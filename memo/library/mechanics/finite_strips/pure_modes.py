"""Shapes that are purely local or purely distortional, on square corners.

They only tell at what half-wavelength each kind of buckling occurs.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from memo.library.mechanics.finite_strips.solver import FREEDOMS, WARP, Array, Mesh, Strips

Basis = Callable[[float], Array]  # the shapes, at a half-wavelength


def local(mesh: Mesh, folds: Sequence[int]) -> Basis:
    """Return the shapes in which the folds stay in line."""
    held = [FREEDOMS * node + axis for node in folds for axis in (0, 1)]
    basis = np.delete(np.eye(FREEDOMS * len(mesh.nodes)), held, axis=1)
    return lambda _: basis


def distortional(mesh: Mesh, strips: Strips, corners: Sequence[int]) -> Basis:
    """Return the shapes with no membrane shear or stretch across a flat, and no rigid warping.

    `corners` are the nodes at the folds and at the two free edges: at least five.
    """
    points, count = mesh.nodes[corners], len(corners)
    chord = np.diff(points)
    width, direction = np.abs(chord), chord / np.abs(chord)
    omega = np.concatenate([[0], np.cumsum((points[:-1].conjugate() * chord).imag)])
    rigid = np.stack([np.ones(count), points.real, points.imag, omega])
    overlap = np.diag(np.convolve(width, [2, 2])) + np.diag(width, 1) + np.diag(width, -1)
    products = rigid @ overlap
    warps = np.linalg.svd(products / np.abs(products).max(axis=1, keepdims=True))[2][4:].T
    # Without shear, a flat slides in its own plane by the slope of its warping, over m.
    slides = -np.diff(warps, axis=0) / width[:, None]
    size = FREEDOMS * len(mesh.nodes)
    warping, rules, values = np.zeros((size, count - 4)), [], []
    for flat, (first, last) in enumerate(pairwise(corners)):
        for node in range(first, last + 1):
            share = abs(mesh.nodes[node] - points[flat]) / width[flat]
            warping[FREEDOMS * node + WARP] = (1 - share) * warps[flat] + share * warps[flat + 1]
            rule = np.zeros(size)
            rule[FREEDOMS * node : FREEDOMS * node + 2] = direction[flat].real, direction[flat].imag
            rules.append(rule)
            values.append(slides[flat])
    # The rest of the shape is that of a plane frame with these slides imposed.
    moving = np.flatnonzero(np.arange(size) % FREEDOMS != WARP)
    frame, tied = strips.across[np.ix_(moving, moving)], np.array(rules)[:, moving]
    system = np.block([[frame / frame.max(), tied.T], [tied, np.zeros((len(tied),) * 2)]])
    loads = np.vstack([np.zeros((len(moving), count - 4)), values])
    in_plane = np.zeros_like(warping)
    in_plane[moving] = np.linalg.solve(system, loads)[: len(moving)]
    return lambda length: warping + in_plane * length / np.pi
