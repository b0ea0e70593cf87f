"""The doubly symmetric I section."""

from collections.abc import Callable
from dataclasses import dataclass

from memo.calc.expr import Expr, literal, named
from memo.calc.functions import sqrt
from memo.calc.signature import Subject
from memo.calc.units import Unit, unit


@dataclass(frozen=True)
class ISection(Subject):
    """`web` and `flange` are thicknesses; `flat_web` is the web's depth between the fillets."""

    is_member = True

    welded: bool
    root_radius: Expr
    depth: Expr
    width: Expr
    web: Expr
    flange: Expr
    flat_web: Expr
    area: Expr
    inertia_strong: Expr
    elastic_strong: Expr
    plastic_strong: Expr
    radius_strong: Expr
    inertia_weak: Expr
    elastic_weak: Expr
    plastic_weak: Expr
    radius_weak: Expr
    torsion: Expr
    warping: Expr
    mass: Expr


def weight(mass: Expr) -> Expr:
    return mass * named("g", literal(9.80665, unit("m", "s2")))


def welded_i(
    label: str,
    d: Expr,
    b: Expr,
    t_w: Expr,
    t_f: Expr,
    let: Callable[[str, Expr, Unit | None], Expr],
) -> ISection:
    """Three plates, without the weld metal. `let` prints a property under a standard's symbol."""
    found = {"depth": d, "width": b, "web": t_w, "flange": t_f}

    def define(name: str, value: Expr, shown_in: Unit | None = None) -> Expr:
        found[name] = let(name, value, shown_in)
        return found[name]

    h = define("flat_web", d - 2 * t_f, unit("mm"))
    area = define("area", 2 * b * t_f + h * t_w)
    strong = define("inertia_strong", (b * d**3 - (b - t_w) * h**3) / 12)
    define("elastic_strong", 2 * strong / d)
    define("plastic_strong", b * t_f * (d - t_f) + t_w * h**2 / 4)
    define("radius_strong", sqrt(strong / area), unit("cm"))
    weak = define("inertia_weak", (2 * t_f * b**3 + h * t_w**3) / 12)
    define("elastic_weak", 2 * weak / b)
    define("plastic_weak", t_f * b**2 / 2 + h * t_w**2 / 4)
    define("radius_weak", sqrt(weak / area), unit("cm"))
    define("torsion", (2 * b * t_f**3 + (d - t_f) * t_w**3) / 3)
    define("warping", weak * (d - t_f) ** 2 / 4)
    density = named("rho", literal(7850, unit("kg", "m3")))
    define("mass", area * density, unit("kg", "m"))
    return ISection(label, welded=True, root_radius=literal(0), **found)
