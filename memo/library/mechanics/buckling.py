"""Elastic critical loads of a straight bar, which no standard owns."""

from collections.abc import Sequence
from typing import Any

from memo.calc.expr import PI, Expr, measured
from memo.calc.functions import sqrt, total
from memo.library.materials.steel import Steel
from memo.library.sections import shapes

# A flexural load about a principal axis, and the shear centre's offset along that axis.
Flexure = tuple[Expr, Expr]


def flexural(modulus: Expr, inertia: Expr, length: Expr) -> Expr:
    return PI**2 * modulus * inertia / length**2


def corner_offset(s: shapes.Angle) -> Expr:
    """Return the distance from an angle's centroid to where the legs' mid-lines meet."""
    return sqrt(2 * (s.centroid - s.wall / 2) ** 2)


def polar_radius(s: shapes.Section, *offsets: Expr | None) -> Expr:
    """Return the polar radius about the shear centre, from its offsets along the principal axes."""
    return sqrt(total(*(x**2 for x in (s.radius_strong, s.radius_weak, *offsets) if x)))


def torsional(steel: Steel, torsion: Expr, radius: Expr, warping: tuple[Expr, Expr] | None) -> Expr:
    """Return the torsional load. `radius` is polar; `warping`, the constant and its length."""
    stiffness = steel.G * torsion
    if warping:
        stiffness = flexural(steel.E, *warping) + stiffness
    return stiffness / radius**2


def flexural_torsional(bending: Expr, twisting: Expr, coupling: Expr) -> Expr:
    """Return the load with one axis of symmetry. `coupling` is 1 − (shear centre / r_0)²."""
    both = bending + twisting
    return both / (2 * coupling) * (1 - sqrt(1 - 4 * coupling * bending * twisting / both**2))


def least_root(bending: Sequence[Flexure], twisting: Expr, radius: Expr) -> Expr:
    """Return the load with no axis of symmetry: the least root of the cubic of the three modes."""
    import numpy as np  # most memos have no such strut, and start sooner without it

    # The roots are the eigenvalues of a pair of matrices, which holds at a double root too.
    shares = [offset.si / radius.si for _, offset in bending]
    geometric = np.array([[1, 0, shares[0]], [0, 1, shares[1]], [*shares, 1]])
    scale = np.array([*(load.si for load, _ in bending), twisting.si]) ** -0.5
    least = 1 / np.linalg.eigvalsh(geometric * np.outer(scale, scale))[-1]
    return measured(float(f"{least:.12g}"), twisting.dim)  # the last bits vary with the machine


def root_proof(bending: Sequence[Flexure], root: Expr, radius: Expr) -> Expr | None:
    """Return the cubic solved for the torsional load, which only a root gives back.

    None if the root is so near a flexural load that the expression would divide by nothing.
    """
    if min(load.si for load, _ in bending) <= root.si * (1 + 1e-6):
        return None
    return root + root**2 * (total(*(x**2 / (load - root) for load, x in bending)) / radius**2)


def lateral_torsional(
    steel: Steel,
    s: shapes.Flanged,
    warping: Expr | None,
    length: Expr,
    fixity: tuple[Expr, Expr] | None,
    height: Expr | None,
    gradient: Expr,
) -> Expr:
    """Return M_cr by three factors. `fixity` is k_z and k_w; `height`, C_2·z_g − C_3·z_j."""
    span = fixity[0] * length if fixity else length
    square = span**2 * steel.G * s.torsion / (PI**2 * steel.E * s.inertia_weak)
    if warping:
        term = warping / s.inertia_weak
        square = ((fixity[0] / fixity[1]) ** 2 * term if fixity else term) + square
    arm = sqrt(square + height**2) - height if height else sqrt(square)
    return gradient * flexural(steel.E, s.inertia_weak, span) * arm


def quarter_point_factor(checked: Any, top: Any, *rest: Any) -> Any:
    """Return C_b, from the sizes of the moment checked, the greatest and those at the quarters.

    All are traced values, or all arrays.
    """
    return 12.5 * checked / (2.5 * top + 3 * rest[0] + 4 * rest[1] + 3 * rest[2])
