"""What a rolled flange has beside a rectangle: the wedge of its taper, its fillet and its toe.

An I has four outstands, and a channel two. Each is a rectangle as thick as its tip, and these
small parts are added to it or taken from it.
"""

from collections.abc import Callable
from typing import NamedTuple

from memo.calc.expr import PI, Expr
from memo.library.sections.geometry import CORNER_ARM, CORNER_INERTIA, Derivation
from memo.library.sections.shapes import FlangeFaces

Sizes = tuple[Expr, ...]  # depth, width, web, flange and root radius


class Taper(NamedTuple):
    """The slope of the inner faces, and whether t_f is the outstand's mean thickness.

    If it is not, it is measured halfway from the tip to the back of a channel, or to an I's axis.
    """

    slope: Expr
    mean: bool


class Outstand(NamedTuple):
    """One of a section's `number` outstands. `tip` and `root` are its thicknesses.

    Parallel faces have no `slope`, and a square tip has no `toe`.
    """

    number: int
    width: Expr
    tip: Expr
    root: Expr
    slope: Expr | None
    toe: Expr | None

    @property
    def faces(self) -> FlangeFaces:
        return FlangeFaces(self.tip.si, self.root.si, self.toe.si if self.toe else 0.0)


def outstand(
    define: Derivation, sizes: Sizes, count: int, taper: Taper | None, toe: Expr | None
) -> Outstand:
    _, b, t_w, t_f, _ = sizes
    width, toe = (b - t_w) / 2 if count == 4 else b - t_w, toe if toe and toe.si else None
    if not taper:
        return Outstand(count, width, t_f, t_f, None, toe)
    slope, width = define.step("taper", taper.slope), define.step("outstand", width, "mm")
    tip = define.step("tip_flange", t_f - slope * (width / 2 if taper.mean else b / count), "mm")
    root = define.step("root_flange", tip + slope * width, "mm")
    return Outstand(count, width, tip, root, slope, toe)


class Part(NamedTuple):
    """A small area, with its distance from an axis and its inertia about that axis."""

    area: Expr
    arm: Expr
    inertia: Expr


class Parts(NamedTuple):
    added: list[Part]
    toe: Part | None

    def total(self, term: Callable[[Part], Expr]) -> Expr:
        """Return the sum of a term over the parts of one outstand, less that of its toe."""
        first, *rest = map(term, self.added)
        found = sum(rest, first)
        return found - term(self.toe) if self.toe else found

    def moment(self, count: int) -> Expr:
        """Return the first moment of the parts of `count` outstands."""
        if len(self.added) == 1 and not self.toe:
            return count * self.added[0].area * self.added[0].arm
        return count * self.total(lambda part: part.area * part.arm)

    def inertia(self, count: int) -> Expr:
        return count * self.total(lambda part: part.inertia)


class Corners:
    """Prints the areas of an outstand's parts, and then their arms as each axis needs them."""

    def __init__(self, define: Derivation, flange: Outstand, radius: Expr) -> None:
        self.define, self.flange, self.radius = define, flange, radius
        factor, slope = 1 - PI / 4, flange.slope
        self.wedge = None
        if slope:
            self.wedge = define.step("wedge_area", slope * flange.width**2 / 2)
            # The slope opens both corners; this is their area to the second order.
            factor = define.step("corner_factor", factor - slope / 2 + slope**2 / 2)
        self.fillet = define.step("fillet_area", factor * radius**2)
        self.toe = define.step("toe_area", factor * flange.toe**2) if flange.toe else None

    @property
    def area(self) -> Expr:
        """What the parts add to one outstand."""
        added = self.fillet + self.wedge if self.wedge else self.fillet
        return added - self.toe if self.toe else added

    def _parts(
        self, name: str, fillet: Expr, wedge: Expr, span: Expr, toe: Callable[[Expr], Expr]
    ) -> Parts:
        """Print the arms. `span` is the wedge's extent along them; `toe` takes that radius."""
        arm = self.define.step(f"fillet_{name}", fillet, "cm")
        added = [Part(self.fillet, arm, CORNER_INERTIA * self.radius**4 + self.fillet * arm**2)]
        if self.wedge:
            arm = self.define.step(f"wedge_{name}", wedge, "cm")
            added.append(Part(self.wedge, arm, self.wedge * (arm**2 + span**2 / 18)))
        if not (self.toe and self.flange.toe):
            return Parts(added, None)
        arm = self.define.step(f"toe_{name}", toe(self.flange.toe), "cm")
        return Parts(added, Part(self.toe, arm, self.toe * arm**2))

    def about_strong(self, clear: Expr) -> Parts:
        """Return the parts about the strong axis. `clear` is the depth between the tips."""
        rise, level = self.flange.root - self.flange.tip, clear / 2
        fillet = (level - rise if self.wedge else level) - CORNER_ARM * self.radius
        wedge = level - rise / 3
        return self._parts("arm_strong", fillet, wedge, rise, lambda r: level + CORNER_ARM * r)

    def across(self, name: str, face: Expr, tip: Expr) -> Parts:
        """Return the parts about a line along the web, from which its face and the tip lie."""
        width = self.flange.width
        fillet, wedge = face + CORNER_ARM * self.radius, face + width / 3
        return self._parts(name, fillet, wedge, width, lambda r: tip - CORNER_ARM * r)
