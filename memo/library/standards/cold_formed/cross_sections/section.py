"""A cold-formed section, as the checks receive it."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import Expr, Leaf, measured, named
from memo.library.arguments import CM, MM
from memo.library.sections.folded.families import Family, same_shape
from memo.library.sections.folded.pieces import dot
from memo.library.sections.folded.profile import Profile, X, Y
from memo.library.sections.shapes import Formed, Section

# The direction in which the fibres are compressed.
SIDES = {"superior": Y, "inferior": -Y, "esquerdo": -X, "direito": X}
SIDE_NAMES = {side: name for name, side in SIDES.items()}


def rounded(value: float, figures: int = 12) -> float:
    """Return a value without its last bits, which differ from one machine to another."""
    return float(f"{value:.{figures}g}")


def size(metres: float, name: str = "") -> Leaf:
    """Return a length that was read off the geometry, in millimetres."""
    return named(name, measured(round(metres, 13), LENGTH, MM))


def in_cm(metres: float) -> Leaf:
    return measured(rounded(metres), LENGTH, CM)


def axis_of(side: complex) -> str:
    """Return the axis about which a moment compresses this side."""
    return "x" if side.imag else "y"


class Principal(NamedTuple):
    """A principal axis. `offset` is the shear centre's along it, and `skew`, the constant j."""

    name: str
    direction: complex
    inertia: Expr
    radius: Expr
    offset: Expr | None = None
    skew: Expr | None = None


@dataclass(frozen=True)
class ColdFormed(Formed):
    """A folded section. `principal` has the axes nearest x and y; the origin is at lower left."""

    profile: Profile
    family: Family | None
    sizes: tuple[Leaf, ...]
    inner_radius: Expr
    centroid: tuple[Expr, Expr]
    shear_centre: complex
    principal: tuple[Principal, Principal]
    torsion: Expr
    warping: Expr
    polar: Expr
    product: Expr | None  # of inertia, if x and y are not principal

    @property
    def outer_depth(self) -> Expr:
        return size(round(self.profile.extent(1j), 5))

    @property
    def is_inclined(self) -> bool:
        return self.principal[0].name != "x"

    @property
    def is_diagonal(self) -> bool:
        """Whether the principal axes are within 5° of halfway between x and y."""
        return abs(self.principal[0].direction.imag) > math.sin(math.radians(40))

    def is_a(self, *families: Family) -> bool:
        return same_shape(self.family, *families)

    def inertia(self, axis: str) -> Expr:
        return self.inertia_strong if axis == "x" else self.inertia_weak

    def radius(self, axis: str) -> Expr:
        return self.radius_strong if axis == "x" else self.radius_weak

    @property
    def least_radius(self) -> Expr:
        return min((axis.radius for axis in self.principal), key=lambda radius: radius.si)

    def depth(self, side: complex) -> float:
        """Return the distance from the outer fibre on a side to the centroid."""
        return self.profile.reach(side) - dot(self.profile.centroid, side)


def cold_formed(section: Section) -> ColdFormed:
    if not isinstance(section, ColdFormed):
        hint = "use as funções de nbr8800_2024, de nbr8800 ou de ec3"
        if section.is_tube:
            hint += ', ou escreva o tubo como nbr14762.perfil("Cx 100x50x2,00")'
        message = f"o {section.label} ({section.shape}) não é um perfil de chapa dobrada"
        raise Refusal(message, hint, argument="P")
    return section
