"""Rolled I sections and channels from their dimensions, with their fillets and their taper.

`given` has the properties that the user took from a table. Only the elastic moduli, the radii of
gyration, the mass and an I's warping constant follow from those.
"""

from memo.calc.expr import Expr, literal
from memo.calc.functions import sqrt
from memo.library.sections import shapes, torsion
from memo.library.sections.geometry import CORNER_ARM, Derivation, Given, Let
from memo.library.sections.outstands import Corners, Outstand, Sizes, Taper, outstand


def _about_strong(define: Derivation, sizes: Sizes, corners: Corners, h: Expr) -> Expr:
    """Define the properties about the strong axis, and return the inertia of the outline."""
    (d, b, t_w, *_), t, count = sizes, corners.flange.tip, corners.flange.number
    parts = corners.about_strong(h)
    inertia = (b * d**3 - (b - t_w) * h**3) / 12 + parts.inertia(count)
    inertia = define("inertia_strong", inertia)
    define("elastic_strong", 2 * define.found["inertia_strong"] / d)
    define("plastic_strong", b * t * (d - t) + t_w * h**2 / 4 + parts.moment(count))
    define.radius("strong")
    return inertia


def i_section(
    label: str,
    sizes: Sizes,
    given: Given,
    let: Let,
    taper: Taper | None = None,
    toe: Expr | None = None,
) -> shapes.ISection:
    d, b, t_w, t_f, r = sizes
    define = Derivation(let, given, depth=d, width=b, web=t_w, flange=t_f, root_radius=r)
    flange = outstand(define, sizes, 4, taper, toe)
    t, slope = flange.tip, flange.slope
    h = define.step("clear_tips" if slope else "clear_web", d - 2 * t, "mm")
    flat = d - 2 * flange.root - 2 * r * (sqrt(1 + slope**2) - slope) if slope else h - 2 * r
    define("flat_web", flat, "mm")
    corners = Corners(define, flange, r)
    define("area", 2 * b * t + h * t_w + 4 * corners.area)
    _about_strong(define, sizes, corners, h)
    parts = corners.across("arm_weak", t_w / 2, b / 2)
    inertia = (2 * t * b**3 + h * t_w**3) / 12 + parts.inertia(4)
    weak = define.bending("weak", inertia, b, t * b**2 / 2 + h * t_w**2 / 4 + parts.moment(4))
    define("torsion", torsion.of_beam(define, sizes, flange, h))
    # A flange warps as far as its mid-line, where that meets the web, lies from the axis.
    define("warping", weak * (d - flange.root) ** 2 / 4)
    return shapes.ISection(label, welded=False, faces=flange.faces, **define.with_mass())


def _channel_plastic_weak(
    define: Derivation, sizes: Sizes, corners: Corners, area: Expr, centroid: Expr
) -> Expr:
    """Return the weak plastic modulus, by where the neutral axis lies: web, fillets or flanges."""
    (d, b, t_w, _, r), flange = sizes, corners.flange
    if (2 * d * t_w >= area).holds:
        return area * (centroid - define.step("plastic_offset", area / (2 * d), "mm") / 2)
    # Over the first third of the fillets, the two flanges are on average this deep.
    depth, rest = 2 * flange.root + r, area / 2 - d * t_w
    if (rest <= depth * r / 3).holds:
        p = define.step("plastic_offset", t_w + rest / depth, "mm")
        return area * (centroid - t_w) + d * t_w**2 - depth * (p - t_w) ** 2
    # Half the area lies beyond the neutral axis, and half of that in each flange.
    t, slope, share = flange.tip, flange.slope, area / 4
    share = share + corners.toe if corners.toe else share
    reach = (sqrt(t**2 + 2 * slope * share) - t) / slope if slope else share / t
    reach = define.step("plastic_reach", reach, "mm")
    beyond = (t + slope * reach / 3 if slope else t) * reach**2
    if corners.toe and flange.toe:
        beyond -= 2 * corners.toe * (reach - CORNER_ARM * flange.toe)
    return 2 * beyond + area * (b - reach - centroid)


def _channel_warping(
    define: Derivation, sizes: Sizes, flange: Outstand, outline: tuple[Expr, Expr, Expr, Expr]
) -> None:
    """Define the shear centre and the warping constant, from the outline's A, x_c, I_x and I_y.

    A flange's sectorial coordinate grows evenly from the web, so Vlasov's integrals are moments of
    the whole area, fillets and taper included. The web warps by a third of what its inertia says.
    """
    (d, _, t_w, *_), (area, centroid, strong, weak) = sizes, outline
    x = define.step("mid_centroid", centroid - t_w / 2, "cm")
    h = define.step("mid_depth", d - flange.root, "cm")
    levers = h * (d - (flange.tip + flange.root) / 2) if flange.slope else h**2
    e = define.step("mid_shear_centre", levers * area * x / (4 * strong), "cm")
    define("shear_centre", x + e, "cm")
    define("warping", h**2 * (weak + area * x**2 - d * t_w**3 / 18) / 4 - strong * e**2)


def channel(
    label: str,
    sizes: Sizes,
    given: Given,
    let: Let,
    taper: Taper | None = None,
    toe: Expr | None = None,
) -> shapes.Channel:
    d, b, t_w, t_f, r = sizes
    define = Derivation(let, given, depth=d, width=b, web=t_w, flange=t_f, root_radius=r)
    h = define("flat_web", d - 2 * t_f, "mm")
    flange = outstand(define, sizes, 2, taper, toe)
    t = flange.tip
    h = define.step("clear_tips", d - 2 * t, "mm") if taper else h
    corners = Corners(define, flange, r)
    area = define("area", 2 * b * t + h * t_w + 2 * corners.area)
    strong = _about_strong(define, sizes, corners, h)
    parts = corners.across("offset", t_w, b)
    x = define("centroid", (t * b**2 + h * t_w**2 / 2 + parts.moment(2)) / area, "cm")
    weak = define("inertia_weak", (2 * t * b**3 + h * t_w**3) / 3 + parts.inertia(2) - area * x**2)
    define("elastic_weak", define.found["inertia_weak"] / (b - x))
    define("plastic_weak", _channel_plastic_weak(define, sizes, corners, area, x))
    define.radius("weak")
    define("torsion", torsion.of_beam(define, sizes, flange, h))
    _channel_warping(define, sizes, flange, (area, x, strong, weak))
    slope = flange.slope or literal(0)
    return shapes.Channel(
        label, welded=False, slope=slope, faces=flange.faces, **define.with_mass()
    )
