"""The shapes, and the properties that each one has.

In a T or a double angle, `strong` is the axis across the symmetry, even if its inertia is the
lesser. In a single angle, `strong` and `weak` are the principal axes.
"""

from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from memo.calc.expr import Expr, literal, named
from memo.calc.units import unit
from memo.worksheet.signature import Inertia, Subject

GRAVITY = named("g", literal(9.80665, unit("m", "s2")))
HOT, COLD, SEAMLESS = PROCESSES = ("a quente", "a frio", "sem costura")  # how a tube is made


@dataclass(frozen=True, repr=False)
class Section(Subject):
    """`changed` has the attributes that the user overrode; `shear_area` is only ever theirs."""

    noun = "um perfil"
    maker = "perfil"
    is_member = True
    inertias: ClassVar = {"inertia_strong": Inertia.STRONG, "inertia_weak": Inertia.WEAK}
    shape: ClassVar[str]  # in a message
    is_tube: ClassVar[bool] = False

    area: Expr
    inertia_strong: Expr
    radius_strong: Expr
    inertia_weak: Expr
    radius_weak: Expr
    mass: Expr
    changed: frozenset[str] = field(default=frozenset(), kw_only=True)
    shear_area: Expr | None = field(default=None, kw_only=True)

    @property
    def plates(self) -> tuple[Expr, ...]:
        """The thicknesses that it is made of."""
        raise NotImplementedError

    @property
    def outer_depth(self) -> Expr:
        """The outer size in the plane of bending."""
        one, names = getattr(self, "single", self), ("depth", "diameter", "leg", "width")
        found: Expr = next(getattr(one, name) for name in names if hasattr(one, name))
        return found


@dataclass(frozen=True, repr=False)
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


class FlangeFaces(NamedTuple):
    """A flange's thickness at its tip and at the web, and its toe's radius, in metres."""

    tip: float
    root: float
    toe: float


@dataclass(frozen=True, repr=False)
class OpenBeam(Flanged):
    """A web between two equal flanges. One made from its dimensions has `faces`, for the sketch."""

    plastic_strong: Expr
    plastic_weak: Expr
    warping: Expr
    root_radius: Expr
    faces: FlangeFaces | None = field(default=None, kw_only=True)


class ISection(OpenBeam):
    shape = "perfil I"


@dataclass(frozen=True, repr=False)
class Channel(OpenBeam):
    """`centroid` is from the back of the web; `shear_centre`, from the centroid.

    `flat_web` ignores the fillets, and `slope` is that of the flanges' inner faces.
    """

    shape = "perfil U"

    centroid: Expr
    shear_centre: Expr
    slope: Expr


@dataclass(frozen=True, repr=False)
class DoubleChannel(Section):
    """Two of `single`, back to back and `gap` apart."""

    shape = "par de perfis U"

    single: Channel
    gap: Expr
    torsion: Expr
    warping: Expr
    radius_single: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return self.single.plates


@dataclass(frozen=True, repr=False)
class UnequalI(Flanged):
    """A welded I whose upper flange, which a positive moment compresses, differs from the lower.

    `centroid` and `plastic_axis` are depths below the top. `monosymmetry` is z_j and `balance` is
    ψ_f, both positive when the upper flange is the stiffer.
    """

    shape = "perfil I monossimétrico"

    lower_width: Expr
    lower_flange: Expr
    centroid: Expr
    plastic_axis: Expr
    plastic_strong: Expr
    warping: Expr
    balance: Expr
    shear_centre: Expr
    monosymmetry: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return self.flange, self.web, self.lower_flange


@dataclass(frozen=True, repr=False)
class Tee(Flanged):
    """`centroid` is from the top of the flange."""

    shape = "perfil T"

    centroid: Expr
    shear_centre: Expr
    warping: Expr


@dataclass(frozen=True, repr=False)
class Box(Flanged):
    """Two webs, flush with the edges of two flanges."""

    shape = "perfil caixão"

    flat_flange: Expr
    plastic_strong: Expr
    plastic_weak: Expr


@dataclass(frozen=True, repr=False)
class RectangularTube(Box):
    shape = "tubo retangular"
    is_tube = True

    process: str | None
    outer_radius: Expr
    inner_radius: Expr


@dataclass(frozen=True, repr=False)
class Walled(Section):
    """Of one thickness throughout."""

    wall: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return (self.wall,)


class Formed(Walled):
    """Folded from sheet. `strong` is the horizontal axis of its sketch, principal or not."""

    shape = "perfil formado a frio"


@dataclass(frozen=True, repr=False)
class Pipe(Walled):
    shape = "tubo circular"
    is_tube = True

    process: str | None
    diameter: Expr
    elastic_strong: Expr
    plastic_strong: Expr
    elastic_weak: Expr
    plastic_weak: Expr
    torsion: Expr


@dataclass(frozen=True, repr=False)
class Legged(Walled):
    """Of equal angles. `centroid` is from the back of a leg."""

    leg: Expr
    centroid: Expr
    torsion: Expr


@dataclass(frozen=True, repr=False)
class Angle(Legged):
    """`…_leg` is about the centroidal axis parallel to a leg."""

    shape = "cantoneira simples"

    inertia_leg: Expr
    elastic_leg: Expr
    radius_leg: Expr
    radii: tuple[float, float] = (0, 0)  # of the root and of the toes, in metres, for the sketch


@dataclass(frozen=True, repr=False)
class UnequalAngle(Walled):
    """A single angle of unequal legs. It is not `Legged`, whose rules are for equal ones.

    `…_long` is about the centroidal axis parallel to the long leg, and `centroid_long` is from the
    back of that leg; likewise `…_short`. `principal_angle` lies between the short leg and the
    strong axis. `shear_centre_strong` is measured along the strong axis, from the centroid to
    where the legs' mid-lines meet. All are magnitudes, and so is `product`.
    """

    shape = "cantoneira de abas desiguais"

    long_leg: Expr
    short_leg: Expr
    centroid_long: Expr
    centroid_short: Expr
    inertia_long: Expr
    inertia_short: Expr
    elastic_long: Expr
    elastic_short: Expr
    radius_long: Expr
    radius_short: Expr
    product: Expr
    principal_angle: Expr
    shear_centre_strong: Expr
    shear_centre_weak: Expr
    torsion: Expr
    radii: tuple[float, float]  # of the root and of the toes, in metres, for the sketch

    @property
    def outer_depth(self) -> Expr:
        return self.long_leg


@dataclass(frozen=True, repr=False)
class DoubleAngle(Legged):
    """Back to back, `gap` apart. `radius_single` is the least radius of one angle."""

    shape = "cantoneira dupla"

    single: Angle
    gap: Expr
    shear_centre: Expr
    radius_single: Expr


@dataclass(frozen=True, repr=False)
class FlatBar(Walled):
    shape = "barra chata"

    width: Expr


@dataclass(frozen=True, repr=False)
class Rod(Section):
    shape = "barra redonda"
    may_idle = True

    diameter: Expr

    @property
    def plates(self) -> tuple[Expr, ...]:
        return (self.diameter,)


Pair = DoubleAngle | DoubleChannel


def weight(mass: Expr) -> Expr:
    return mass * GRAVITY
