"""Rolled angles from their dimensions, with the root's fillet and the rounded toes."""

from collections.abc import Callable

from memo.calc.expr import PI, Expr
from memo.calc.functions import OPERATIONS, sqrt
from memo.library.sections import shapes, torsion
from memo.library.sections.geometry import CORNER_ARM, CORNER_INERTIA, Derivation, Given, Let

_CORNER_PRODUCT = 0.00444  # a fillet's own product of inertia, over r⁴


def equal(label: str, sizes: tuple[Expr, ...], given: Given, let: Let) -> shapes.Angle:
    """Work out an angle from its leg, wall, root radius and toe radius."""
    b, t, r, r_p = sizes
    define = Derivation(let, given, leg=b, wall=t)
    root = define.step("fillet_area", (1 - PI / 4) * r**2)
    toe = define.step("toe_area", (1 - PI / 4) * r_p**2)
    u = define.step("fillet_offset", t + CORNER_ARM * r, "cm")
    far = define.step("toe_far", b - CORNER_ARM * r_p, "cm")
    near = define.step("toe_near", t - CORNER_ARM * r_p, "cm")
    area = define("area", t * (2 * b - t) + root - 2 * toe)
    moment = t * (b**2 + b * t - t**2) / 2 + root * u - toe * (far + near)
    x = define("centroid", moment / area, "cm")
    own = r**4 - 2 * r_p**4
    corners = root * u**2 - toe * (far**2 + near**2) + CORNER_INERTIA * own
    inertia = define("inertia_leg", (t * b**3 + (b - t) * t**3) / 3 + corners - area * x**2)
    define("elastic_leg", define.found["inertia_leg"] / (b - x))
    define.radius("leg")
    product = area * x**2 - t**2 * (2 * b**2 - t**2) / 4 - root * u**2 + 2 * toe * far * near
    product = define.step("product", product + _CORNER_PRODUCT * own)
    for axis, principal in (("strong", inertia + product), ("weak", inertia - product)):
        define(f"inertia_{axis}", principal)
        define.radius(axis)
    define("torsion", torsion.of_angle(define, 2 * b, t, r, r_p))
    return shapes.Angle(label, radii=(r.si, r_p.si), **define.with_mass())


def unequal(label: str, sizes: tuple[Expr, ...], given: Given, let: Let) -> shapes.UnequalAngle:
    """Work out an angle from its long leg, short leg, wall, root radius and toe radius."""
    b, b_2, t, r, r_p = sizes
    define = Derivation(let, given, long_leg=b, short_leg=b_2, wall=t)
    # Each corner's area, with its sign, and its distances from the backs of the two legs.
    corners: list[tuple[int, Expr, Expr, Expr]] = []
    if r.si:
        root = define.step("fillet_area", (1 - PI / 4) * r**2)
        u = define.step("fillet_offset", t + CORNER_ARM * r, "cm")
        corners.append((1, root, u, u))
    if r_p.si:
        toe = define.step("toe_area", (1 - PI / 4) * r_p**2)
        near = define.step("toe_near", t - CORNER_ARM * r_p, "cm")
        far = define.step("toe_far_long", b - CORNER_ARM * r_p, "cm")
        far_2 = define.step("toe_far_short", b_2 - CORNER_ARM * r_p, "cm")
        corners += [(-1, toe, near, far), (-1, toe, far_2, near)]

    def rounded(sharp: Expr, term: Callable[[Expr, Expr, Expr], Expr], own: float = 0) -> Expr:
        for sign, *corner in corners:
            sharp = sharp + term(*corner) if sign > 0 else sharp - term(*corner)
        if own and corners:
            fourth = abs(own) * (r**4 - 2 * r_p**4)
            return sharp + fourth if own > 0 else sharp - fourth
        return sharp

    area = define("area", rounded(t * (b + b_2 - t), lambda a, x, y: a))
    moment = rounded(t * (b_2**2 + (b - t) * t) / 2, lambda a, x, y: a * x)
    x_c = define("centroid_long", moment / area, "cm")
    moment = rounded(t * (b**2 + (b_2 - t) * t) / 2, lambda a, x, y: a * y)
    y_c = define("centroid_short", moment / area, "cm")

    def parallel_to(leg: str, at_back: Expr, size: Expr, centroid: Expr) -> Expr:
        inertia = define(f"inertia_{leg}", at_back - area * centroid**2)
        define(f"elastic_{leg}", define.found[f"inertia_{leg}"] / (size - centroid))
        define.radius(leg)
        return inertia

    at_back = rounded((t * b**3 + (b_2 - t) * t**3) / 3, lambda a, x, y: a * y**2, CORNER_INERTIA)
    i_x = parallel_to("short", at_back, b, y_c)
    at_back = rounded((t * b_2**3 + (b - t) * t**3) / 3, lambda a, x, y: a * x**2, CORNER_INERTIA)
    i_y = parallel_to("long", at_back, b_2, x_c)
    at_heel = t**2 * (b**2 + b_2**2 - t**2) / 4
    at_heel = rounded(at_heel, lambda a, x, y: a * x * y, -_CORNER_PRODUCT)
    product = define("product", area * x_c * y_c - at_heel)
    mean, spread = (i_x + i_y) / 2, sqrt(((i_x - i_y) / 2) ** 2 + product**2)
    define("inertia_strong", mean + spread)
    define.radius("strong")
    least = define("inertia_weak", mean - spread)
    define.radius("weak")
    alpha = define("principal_angle", OPERATIONS["arctan"](product / (i_x - least)))
    cos, sin = OPERATIONS["cos"](alpha), OPERATIONS["sen"](alpha)
    define("shear_centre_strong", (x_c - t / 2) * cos + (y_c - t / 2) * sin, "cm")
    define("shear_centre_weak", (y_c - t / 2) * cos - (x_c - t / 2) * sin, "cm")
    define("torsion", torsion.of_angle(define, b + b_2, t, r, r_p))
    return shapes.UnequalAngle(label, radii=(r.si, r_p.si), **define.with_mass())
