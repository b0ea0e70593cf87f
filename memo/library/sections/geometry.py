"""Section properties from the dimensions. Weld metal is left out."""

from collections.abc import Callable, Mapping
from typing import Any

from memo.calc.expr import PI, Expr, literal, named
from memo.calc.functions import maximum, sqrt
from memo.calc.units import Unit, unit
from memo.library.sections import shapes

# Prints a property, known by its attribute, under a standard's symbol, and returns it so named.
# `named` serves where nothing is printed.
Let = Callable[[str, Expr, Unit | None], Expr]
Given = Mapping[str, Expr]  # the properties that the user took from a table, by attribute
# A corner's centroid lies this many radii from its sides, and its own inertia is this times r⁴.
CORNER_ARM, CORNER_INERTIA = 0.2234, 0.00755


class Derivation:
    """A property in `given` is worked out like any other, but the section keeps the given one."""

    def __init__(self, let: Let, given: Given | None = None, **sizes: Expr) -> None:
        self.let = let
        self.given = given or {}
        self.found: dict[str, Any] = sizes

    def step(self, attribute: str, value: Expr, shown_in: str = "") -> Expr:
        """Print a value on the way, which the section does not keep."""
        return self.let(attribute, value, unit(shown_in) if shown_in else None)

    def __call__(self, attribute: str, value: Expr, shown_in: str = "") -> Expr:
        value = self.step(attribute, value, shown_in)
        self.found[attribute] = self.given.get(attribute, value)
        return value

    def radius(self, axis: str) -> None:
        self(f"radius_{axis}", sqrt(self.found[f"inertia_{axis}"] / self.found["area"]), "cm")

    def bending(self, axis: str, inertia: Expr, size: Expr, plastic: Expr) -> Expr:
        """Define the properties about an axis of symmetry. `size` is the extent across it."""
        self(f"inertia_{axis}", inertia)
        kept: Expr = self.found[f"inertia_{axis}"]
        self(f"elastic_{axis}", 2 * kept / size)
        self(f"plastic_{axis}", plastic)
        self.radius(axis)
        return kept

    def same_about_weak(self) -> None:
        for name in ("inertia", "elastic", "plastic", "radius"):
            if f"{name}_strong" in self.found:
                self(f"{name}_weak", self.found[f"{name}_strong"], "cm" if name == "radius" else "")

    def with_mass(self) -> dict[str, Any]:
        density = named("rho", literal(7850, unit("kg", "m3")))
        mass = self.let("mass", self.found["area"] * density, unit("kg", "m"))
        return self.found | {"mass": self.given.get("mass", mass)}


def welded_i(label: str, d: Expr, b: Expr, t_w: Expr, t_f: Expr, let: Let) -> shapes.ISection:
    define = Derivation(let, depth=d, width=b, web=t_w, flange=t_f)
    h = define("flat_web", d - 2 * t_f, "mm")
    define("area", 2 * b * t_f + h * t_w)
    strong = (b * d**3 - (b - t_w) * h**3) / 12
    define.bending("strong", strong, d, b * t_f * (d - t_f) + t_w * h**2 / 4)
    weak = (2 * t_f * b**3 + h * t_w**3) / 12
    weak = define.bending("weak", weak, b, t_f * b**2 / 2 + h * t_w**2 / 4)
    define("torsion", (2 * b * t_f**3 + (d - t_f) * t_w**3) / 3)
    define("warping", weak * (d - t_f) ** 2 / 4)
    return shapes.ISection(label, welded=True, root_radius=literal(0), **define.with_mass())


def unequal_i(
    label: str, d: Expr, t_w: Expr, upper: tuple[Expr, Expr], lower: tuple[Expr, Expr], let: Let
) -> shapes.UnequalI:
    """Work out an I from each flange's width and thickness. The neutral axes must cut the web."""
    (b_1, t_1), (b_2, t_2) = upper, lower
    define = Derivation(
        let, depth=d, web=t_w, width=b_1, flange=t_1, lower_width=b_2, lower_flange=t_2
    )
    h = define("flat_web", d - t_1 - t_2, "mm")
    a_1, a_2 = define.step("upper_area", b_1 * t_1), define.step("lower_area", b_2 * t_2)
    area = define("area", a_1 + a_2 + h * t_w)
    moment = a_1 * t_1 / 2 + h * t_w * (t_1 + h / 2) + a_2 * (d - t_2 / 2)
    y = define("centroid", moment / area, "cm")
    z_1 = define.step("upper_arm", y - t_1 / 2, "cm")
    z_2 = define.step("lower_arm", d - y - t_2 / 2, "cm")
    above, below = y - t_1, d - y - t_2
    flanges = a_1 * (z_1**2 + t_1**2 / 12) + a_2 * (z_2**2 + t_2**2 / 12)
    strong = define("inertia_strong", flanges + t_w * (above**3 + below**3) / 3)
    define("elastic_strong", strong / maximum(y, d - y))
    p = define("plastic_axis", t_1 + (area / 2 - a_1) / t_w, "cm")
    flanges = a_1 * (p - t_1 / 2) + a_2 * (d - p - t_2 / 2)
    define("plastic_strong", flanges + t_w * ((p - t_1) ** 2 + (d - p - t_2) ** 2) / 2)
    define.radius("strong")
    i_1 = define.step("upper_inertia", t_1 * b_1**3 / 12)
    i_2 = define.step("lower_inertia", t_2 * b_2**3 / 12)
    weak = define("inertia_weak", i_1 + i_2 + h * t_w**3 / 12)
    define("elastic_weak", 2 * weak / maximum(b_1, b_2))
    define.radius("weak")
    define("torsion", (b_1 * t_1**3 + b_2 * t_2**3 + (z_1 + z_2) * t_w**3) / 3)
    define("warping", i_1 * i_2 * (z_1 + z_2) ** 2 / (i_1 + i_2))
    define("balance", (i_1 - i_2) / (i_1 + i_2))
    centre = define("shear_centre", (i_1 * z_1 - i_2 * z_2) / (i_1 + i_2), "cm")
    # The integral of (y² + z²)·z over the two flanges and the web.
    integral = z_1 * (i_1 + a_1 * z_1**2) - z_2 * (i_2 + a_2 * z_2**2)
    integral += t_w * (above**4 - below**4) / 4
    define("monosymmetry", centre - integral / (2 * strong), "cm")
    return shapes.UnequalI(label, welded=True, **define.with_mass())


def welded_box(label: str, d: Expr, b_f: Expr, t_w: Expr, t_f: Expr, let: Let) -> shapes.Box:
    define = Derivation(let, depth=d, width=b_f, web=t_w, flange=t_f)
    h = define("flat_web", d - 2 * t_f, "mm")
    b = define("flat_flange", b_f - 2 * t_w, "mm")
    define("area", b_f * d - b * h)
    define.bending("strong", (b_f * d**3 - b * h**3) / 12, d, (b_f * d**2 - b * h**2) / 4)
    define.bending("weak", (d * b_f**3 - h * b**3) / 12, b_f, (d * b_f**2 - h * b**2) / 4)
    across, down = b_f - t_w, d - t_f
    define("torsion", 2 * (across * down) ** 2 / (across / t_f + down / t_w))
    return shapes.Box(label, welded=True, **define.with_mass())


def welded_tee(label: str, d: Expr, b: Expr, t_w: Expr, t_f: Expr, let: Let) -> shapes.Tee:
    define = Derivation(let, depth=d, width=b, web=t_w, flange=t_f)
    h = define("flat_web", d - t_f, "mm")
    area = define("area", b * t_f + h * t_w)
    y = define("centroid", (b * t_f**2 + h * t_w * (d + t_f)) / (2 * area), "cm")
    strong = define("inertia_strong", ((b - t_w) * t_f**3 + t_w * d**3) / 3 - area * y**2)
    define("elastic_strong", strong / (d - y))
    define.radius("strong")
    define("elastic_weak", 2 * define("inertia_weak", (t_f * b**3 + h * t_w**3) / 12) / b)
    define.radius("weak")
    define("shear_centre", y - t_f / 2, "cm")
    define("torsion", (b * t_f**3 + (d - t_f / 2) * t_w**3) / 3)
    define("warping", (b**3 * t_f**3 / 4 + (d - t_f / 2) ** 3 * t_w**3) / 36)
    return shapes.Tee(label, welded=True, **define.with_mass())


def corner_factors(wall: Expr, cold_formed: bool) -> tuple[float, float]:
    """Return the outer and inner radius over the wall: EN 10219 if cold-formed, else EN 10210."""
    if not cold_formed:
        return 1.5, 1
    for most, factors in ((6, (2, 1)), (10, (2.5, 1.5))):
        if (wall <= literal(most, unit("mm"))).holds:
            return factors
    return 3, 2


def rectangular_tube(
    label: str, d: Expr, b: Expr, t: Expr, process: str | None, corner: Expr | None, let: Let
) -> shapes.RectangularTube:
    """Work out a rounded rectangle less another. The torsion constant is of the mid-line.

    `corner` is the outer radius, where it is known; otherwise the process gives the usual one.
    """
    define = Derivation(let, depth=d, width=b, web=t, flange=t)
    if corner:
        outer = define("outer_radius", corner, "mm")
        inner = define("inner_radius", outer - t, "mm")
    else:
        outside, inside = corner_factors(t, process == shapes.COLD)
        outer = define("outer_radius", outside * t, "mm")
        inner = define("inner_radius", t if inside == 1 else inside * t, "mm")
    define("flat_web", d - 2 * outer, "mm")
    define("flat_flange", b - 2 * outer, "mm")
    cut = define.step("corner_area_outer", (1 - PI / 4) * outer**2)
    added = define.step("corner_area_inner", (1 - PI / 4) * inner**2)
    define("area", 2 * t * (d + b - 2 * t) - 4 * (cut - added))
    own = define.step("corner_inertia", CORNER_INERTIA * (outer**4 - inner**4))
    for axis, size, other in (("strong", d, b), ("weak", b, d)):
        if axis == "weak" and d.si == b.si:
            define.same_about_weak()
            break
        y_1 = define.step(f"corner_arm_outer_{axis}", size / 2 - CORNER_ARM * outer, "cm")
        y_2 = define.step(f"corner_arm_inner_{axis}", size / 2 - t - CORNER_ARM * inner, "cm")
        hollow, hollow_size = other - 2 * t, size - 2 * t
        inertia = (other * size**3 - hollow * hollow_size**3) / 12
        plastic = (other * size**2 - hollow * hollow_size**2) / 4
        inertia -= 4 * (own + cut * y_1**2 - added * y_2**2)
        define.bending(axis, inertia, size, plastic - 4 * (cut * y_1 - added * y_2))
    radius = define.step("mid_radius", (outer + inner) / 2, "mm")
    perimeter = define.step("perimeter", 2 * (d + b - 2 * t) - 2 * radius * (4 - PI), "cm")
    enclosed = define.step("enclosed", (d - t) * (b - t) - radius**2 * (4 - PI))
    define("torsion", 4 * enclosed**2 * t / perimeter + perimeter * t**3 / 3)
    return shapes.RectangularTube(label, welded=False, process=process, **define.with_mass())


def pipe(label: str, diameter: Expr, t: Expr, process: str | None, let: Let) -> shapes.Pipe:
    define, bore = Derivation(let, diameter=diameter, wall=t), diameter - 2 * t
    define("area", PI * t * (diameter - t))
    inertia = PI * (diameter**4 - bore**4) / 64
    inertia = define.bending("strong", inertia, diameter, (diameter**3 - bore**3) / 6)
    define.same_about_weak()
    define("torsion", 2 * inertia)
    return shapes.Pipe(label, process=process, **define.with_mass())


def double_angle(label: str, one: shapes.Angle, gap: Expr, let: Let) -> shapes.DoubleAngle:
    define = Derivation(let, leg=one.leg, wall=one.wall, centroid=one.centroid, gap=gap)
    define("area", 2 * one.area)
    define("inertia_strong", 2 * one.inertia_leg)
    define.radius("strong")
    define("inertia_weak", 2 * (one.inertia_leg + one.area * (one.centroid + gap / 2) ** 2))
    define.radius("weak")
    define("shear_centre", one.centroid - one.wall / 2, "cm")
    define("torsion", 2 * one.torsion)
    mass = let("mass", 2 * one.mass, unit("kg", "m"))
    return shapes.DoubleAngle(
        label, mass=mass, single=one, radius_single=one.radius_weak, **define.found
    )


def double_channel(label: str, one: shapes.Channel, gap: Expr, let: Let) -> shapes.DoubleChannel:
    """Work out two channels. The warping constant is that of the two apart, a lower bound."""
    define = Derivation(let, gap=gap)
    define("area", 2 * one.area)
    define("inertia_strong", 2 * one.inertia_strong)
    define.radius("strong")
    define("inertia_weak", 2 * (one.inertia_weak + one.area * (one.centroid + gap / 2) ** 2))
    define.radius("weak")
    define("torsion", 2 * one.torsion)
    define("warping", 2 * one.warping)
    mass = let("mass", 2 * one.mass, unit("kg", "m"))
    return shapes.DoubleChannel(
        label, mass=mass, single=one, radius_single=one.radius_weak, **define.found
    )


def pair(one: shapes.Angle | shapes.Channel, gap: Expr, let: Let) -> shapes.Pair:
    if isinstance(one, shapes.Angle):
        return double_angle(f"2{one.label}", one, gap, let)
    return double_channel(f"2 {one.label}", one, gap, let)


def flat_bar(label: str, b: Expr, t: Expr, let: Let) -> shapes.FlatBar:
    define = Derivation(let, width=b, wall=t)
    define("area", b * t)
    for axis, inertia in (("strong", t * b**3 / 12), ("weak", b * t**3 / 12)):
        define(f"inertia_{axis}", inertia)
        define.radius(axis)
    return shapes.FlatBar(label, **define.with_mass())


def rod(label: str, diameter: Expr, let: Let) -> shapes.Rod:
    define = Derivation(let, diameter=diameter)
    define("area", PI * diameter**2 / 4)
    define("inertia_strong", PI * diameter**4 / 64)
    define.radius("strong")
    define.same_about_weak()
    return shapes.Rod(label, **define.with_mass())
