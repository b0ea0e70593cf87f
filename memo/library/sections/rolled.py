"""Rolled shapes with parallel faces, from their dimensions, fillets included.

`given` has the properties that the user took from a table. Only the elastic moduli, the radii of
gyration, the mass and an I's warping constant follow from those.
"""

from collections.abc import Callable, Mapping

from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import OPERATIONS, sqrt
from memo.library.sections import shapes
from memo.library.sections.geometry import CORNER_ARM, CORNER_INERTIA, Derivation, Let

Given = Mapping[str, Expr]
Sizes = tuple[Expr, ...]  # depth, width, web, flange, root radius; or leg, wall, root, toe
_T_JUNCTION = (0.2204, 0.1355, 0.0865, 0.0725, 0.042)
_L_JUNCTION = (0.2621, 0.1231, 0.0752, 0.0945, 0.0908)
_CORNER_PRODUCT = 0.00444  # a fillet's own product of inertia, over r⁴


def _torsion(define: Derivation, sizes: Sizes, h: Expr, tee: bool) -> None:
    """Define J by El Darwish and Johnston, whose fit for the junctions is not extrapolated.

    A larger fillet counts as a smaller one, and the junctions of an unusual web are left out.
    """
    _, b, t_w, t_f, r = sizes
    torsion = (2 * (b - 0.63 * t_f) * t_f**3 + h * t_w**3) / 3
    if (t_w >= 0.2 * t_f).holds and (t_w <= 1.05 * t_f).holds:
        if (r > 2.05 * t_f).holds:
            r = define.step("junction_radius", 2.05 * t_f, "mm")
        if tee:
            circle = ((t_f + r) ** 2 + t_w * (r + t_w / 4)) / (2 * r + t_f)
        else:
            circle = 2 * (3 * r + t_w + t_f - sqrt(2 * (2 * r + t_w) * (2 * r + t_f)))
        circle = define.step("junction_circle", circle, "mm")
        fit = _T_JUNCTION if tee else _L_JUNCTION
        factor = (fit[0] * t_w + fit[1] * r) / t_f - t_w * (fit[2] * r + fit[3] * t_w) / t_f**2
        torsion += 2 * define.step("junction_factor", factor - fit[4]) * circle**4
    define("torsion", torsion)


def _about_strong(define: Derivation, sizes: Sizes, fillets: int, h: Expr, fillet: Expr) -> None:
    d, b, t_w, t_f, r = sizes
    arm = define.step("fillet_arm_strong", h / 2 - CORNER_ARM * r, "cm")
    inertia = (b * d**3 - (b - t_w) * h**3) / 12
    inertia += fillets * (CORNER_INERTIA * r**4 + fillet * arm**2)
    plastic = b * t_f * (d - t_f) + t_w * h**2 / 4 + fillets * fillet * arm
    define.bending("strong", inertia, d, plastic)


def i_section(label: str, sizes: Sizes, given: Given, let: Let) -> shapes.ISection:
    d, b, t_w, t_f, r = sizes
    define = Derivation(let, given, depth=d, width=b, web=t_w, flange=t_f, root_radius=r)
    h = define.step("clear_web", d - 2 * t_f, "mm")
    define("flat_web", h - 2 * r, "mm")
    fillet = define.step("fillet_area", (1 - PI / 4) * r**2)
    define("area", 2 * b * t_f + h * t_w + 4 * fillet)
    _about_strong(define, sizes, 4, h, fillet)
    arm = define.step("fillet_arm_weak", t_w / 2 + CORNER_ARM * r, "cm")
    inertia = (2 * t_f * b**3 + h * t_w**3) / 12 + 4 * (CORNER_INERTIA * r**4 + fillet * arm**2)
    weak = define.bending("weak", inertia, b, t_f * b**2 / 2 + h * t_w**2 / 4 + 4 * fillet * arm)
    _torsion(define, sizes, h, tee=True)
    define("warping", weak * (d - t_f) ** 2 / 4)
    return shapes.ISection(label, welded=False, **define.with_mass())


def _channel_plastic_weak(define: Derivation, sizes: Sizes, h: Expr) -> None:
    """Define the weak plastic modulus without the fillets, which is a lower bound."""
    d, b, t_w, t_f, _ = sizes
    if (d * t_w >= 2 * (b - t_w) * t_f).holds:
        p = define.step("plastic_offset", (2 * b * t_f + h * t_w) / (2 * d), "mm")
        web = h * (p**2 + (t_w - p) ** 2) / 2
    else:
        p = define.step("plastic_offset", b / 2 - h * t_w / (4 * t_f), "mm")
        web = h * t_w * (p - t_w / 2)
    define("plastic_weak", t_f * (p**2 + (b - p) ** 2) + web)


def channel(label: str, sizes: Sizes, given: Given, let: Let) -> shapes.Channel:
    """Work out a channel. The warping constant and the shear centre are of the mid-line."""
    d, b, t_w, t_f, r = sizes
    define = Derivation(let, given, depth=d, width=b, web=t_w, flange=t_f, root_radius=r)
    h = define("flat_web", d - 2 * t_f, "mm")
    fillet = define.step("fillet_area", (1 - PI / 4) * r**2)
    area = define("area", 2 * b * t_f + h * t_w + 2 * fillet)
    _about_strong(define, sizes, 2, h, fillet)
    arm = define.step("fillet_offset", t_w + CORNER_ARM * r, "cm")
    x = define("centroid", (t_f * b**2 + h * t_w**2 / 2 + 2 * fillet * arm) / area, "cm")
    at_back = (2 * t_f * b**3 + h * t_w**3) / 3 + 2 * (CORNER_INERTIA * r**4 + fillet * arm**2)
    define("inertia_weak", at_back - area * x**2)
    define("elastic_weak", define.found["inertia_weak"] / (b - x))
    _channel_plastic_weak(define, sizes, h)
    define.radius("weak")
    _torsion(define, sizes, h, tee=False)
    b_m, h_m = define.step("mid_width", b - t_w / 2, "mm"), define.step("mid_depth", d - t_f, "mm")
    plates = 6 * b_m * t_f + h_m * t_w
    define("shear_centre", x - t_w / 2 + 3 * b_m**2 * t_f / plates, "cm")
    define("warping", t_f * b_m**3 * h_m**2 * (3 * b_m * t_f + 2 * h_m * t_w) / (12 * plates))
    return shapes.Channel(label, welded=False, slope=literal(0), **define.with_mass())


def angle(label: str, sizes: Sizes, given: Given, let: Let) -> shapes.Angle:
    """Work out an angle. The torsion constant leaves the fillets out, as the catalogue's does."""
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
    define("torsion", (2 * b - t) * t**3 / 3)
    return shapes.Angle(label, **define.with_mass())


def unequal_angle(label: str, sizes: Sizes, given: Given, let: Let) -> shapes.UnequalAngle:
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
    define("torsion", (b + b_2 - t) * t**3 / 3)
    return shapes.UnequalAngle(label, radii=(r.si, r_p.si), **define.with_mass())
