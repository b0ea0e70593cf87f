"""Elastic critical loads of a straight bar, which no standard owns."""

from memo.calc.expr import PI, Expr
from memo.calc.functions import sqrt
from memo.library.materials.steel import Steel
from memo.library.sections import shapes


def flexural(modulus: Expr, inertia: Expr, length: Expr) -> Expr:
    return PI**2 * modulus * inertia / length**2


def corner_offset(s: shapes.Angle) -> Expr:
    """Return the distance from an angle's centroid to where the legs' mid-lines meet."""
    return sqrt(2 * (s.centroid - s.wall / 2) ** 2)


def polar_radius(s: shapes.Section, offset: Expr | None) -> Expr:
    """Return the polar radius about the shear centre, which is `offset` from the centroid."""
    square = s.radius_strong**2 + s.radius_weak**2
    return sqrt(square + offset**2 if offset else square)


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


def quarter_point_factor(checked: Expr, top: Expr, *rest: Expr) -> Expr:
    """Return C_b, from the sizes of the moment checked, the greatest and those at the quarters."""
    return 12.5 * checked / (2.5 * top + 3 * rest[0] + 4 * rest[1] + 3 * rest[2])
