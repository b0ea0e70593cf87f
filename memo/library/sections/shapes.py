"""The shapes, and the properties that each one has.

In a T or a double angle, `strong` is the axis across the symmetry, even if its inertia is the
lesser. In a single angle, `strong` and `weak` are the principal axes.
"""

from dataclasses import dataclass
from typing import ClassVar

from memo.calc.expr import Expr, literal, named
from memo.calc.signature import Subject
from memo.calc.units import unit


@dataclass(frozen=True)
class Section(Subject):
    noun = "um perfil"
    maker = "perfil"
    is_member = True
    shape: ClassVar[str]  # in a message

    area: Expr
    inertia_strong: Expr
    radius_strong: Expr
    inertia_weak: Expr
    radius_weak: Expr
    mass: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        """The thicknesses that it is made of."""
        raise NotImplementedError


@dataclass(frozen=True)
class Flanged(Section):
    """`web` and `flange` are thicknesses; `flat_web` is the web's depth between the fillets."""

    welded: bool
    depth: Expr
    width: Expr
    web: Expr
    flange: Expr
    flat_web: Expr
    elastic_strong: Expr
    elastic_weak: Expr
    torsion: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return self.flange, self.web


@dataclass(frozen=True)
class OpenBeam(Flanged):
    """A web between two equal flanges."""

    plastic_strong: Expr
    plastic_weak: Expr
    warping: Expr


@dataclass(frozen=True)
class ISection(OpenBeam):
    shape = "perfil I"

    root_radius: Expr


@dataclass(frozen=True)
class Channel(OpenBeam):
    """`centroid` is from the back of the web; `shear_centre`, from the centroid."""

    shape = "perfil U"

    centroid: Expr
    shear_centre: Expr


@dataclass(frozen=True)
class Tee(Flanged):
    """`centroid` is from the top of the flange."""

    shape = "perfil T"

    centroid: Expr
    shear_centre: Expr
    warping: Expr


@dataclass(frozen=True)
class Box(Flanged):
    """Two webs, flush with the edges of two flanges."""

    shape = "perfil caixão"

    flat_flange: Expr
    plastic_strong: Expr
    plastic_weak: Expr


@dataclass(frozen=True)
class RectangularTube(Box):
    shape = "tubo retangular"

    outer_radius: Expr
    inner_radius: Expr


@dataclass(frozen=True)
class Walled(Section):
    """Of one thickness throughout."""

    wall: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return (self.wall,)


@dataclass(frozen=True)
class Pipe(Walled):
    shape = "tubo circular"

    seamless: bool
    diameter: Expr
    elastic_strong: Expr
    plastic_strong: Expr
    elastic_weak: Expr
    plastic_weak: Expr
    torsion: Expr


@dataclass(frozen=True)
class Legged(Walled):
    """Of equal angles. `centroid` is from the back of a leg."""

    leg: Expr
    centroid: Expr
    torsion: Expr


@dataclass(frozen=True)
class Angle(Legged):
    """`…_leg` is about the centroidal axis parallel to a leg."""

    shape = "cantoneira simples"

    inertia_leg: Expr
    elastic_leg: Expr
    radius_leg: Expr


@dataclass(frozen=True)
class DoubleAngle(Legged):
    """Back to back, `gap` apart. `radius_single` is the least radius of one angle."""

    shape = "cantoneira dupla"

    gap: Expr
    shear_centre: Expr
    radius_single: Expr


@dataclass(frozen=True)
class FlatBar(Walled):
    shape = "barra chata"

    width: Expr


@dataclass(frozen=True)
class Rod(Section):
    shape = "barra redonda"

    diameter: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return (self.diameter,)


def weight(mass: Expr) -> Expr:
    return mass * named("g", literal(9.80665, unit("m", "s2")))
