"""An I section that changes along a bar: a taper, or haunches. Sizes are in SI units.

Places are fractions ξ of the bar, in the model's direction.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from memo.library.sections.shapes import ISection


class Plates(NamedTuple):
    """An I without its fillets. `web` and `flange` are thicknesses."""

    depth: float
    width: float
    web: float
    flange: float

    @classmethod
    def of(cls, section: ISection) -> "Plates":
        return cls(section.depth.si, section.width.si, section.web.si, section.flange.si)

    @property
    def area(self) -> float:
        return self.width * self.depth - (self.width - self.web) * (self.depth - 2 * self.flange)

    @property
    def inertia(self) -> float:
        hollow = (self.width - self.web) * (self.depth - 2 * self.flange) ** 3
        return (self.width * self.depth**3 - hollow) / 12


class Properties(NamedTuple):
    """A section's area, its inertia about its own centroid, its shear area and its mass."""

    area: float
    inertia: float
    shear_area: float
    mass: float


def _between(first: float, last: float, place: float) -> float:
    return first + (last - first) * place


@dataclass(frozen=True)
class Taper:
    """Each dimension goes linearly from the `first` section to the `last`."""

    first: ISection
    last: ISection

    @property
    def edges(self) -> list[float]:
        """The bar's ends, and the places between them where the law of its section changes."""
        return [0.0, 1.0]

    def plates(self, place: float) -> Plates:
        pairs = zip(Plates.of(self.first), Plates.of(self.last), strict=True)
        return Plates(*(_between(first, last, place) for first, last in pairs))

    def properties(self, place: float) -> Properties:
        """Return those of the plates, raised for the fillets so that both ends are as given."""
        here, ends = self.plates(place), [(x, Plates.of(x)) for x in (self.first, self.last)]
        gains = [
            (x.area.si / p.area, x.inertia_strong.si / p.inertia, x.mass.si / p.area)
            for x, p in ends
        ]
        area, inertia, mass = (_between(a, b, place) for a, b in zip(*gains, strict=True))
        shear_area = here.depth * here.web
        return Properties(area * here.area, inertia * here.inertia, shear_area, mass * here.area)


@dataclass(frozen=True)
class Haunches:
    """A T of the section's own web and flange, welded under it at one end or at both.

    The whole `depth` at a node falls to the section's over that end's share of `reaches`.
    """

    section: ISection
    reaches: tuple[float, float]
    depth: float

    @property
    def _added(self) -> float:
        return self.depth - self.section.depth.si

    @property
    def edges(self) -> list[float]:
        """The bar's ends, each haunch's tip, and where its flange starts to thin towards it."""
        shares = (1.0, max(1 - self.section.flange.si / self._added, 0.0))
        start, end = ([reach * share for share in shares] for reach in self.reaches)
        return sorted({round(x, 12) for x in (0.0, *start, *(1 - x for x in end), 1.0)})

    def added(self, place: float) -> float:
        """Return the depth of the T."""
        ends = zip((place, 1 - place), self.reaches, strict=True)
        return self._added * max((1 - x / reach for x, reach in ends if x < reach), default=0.0)

    def plates(self, place: float) -> Plates:
        """Return the I of the whole depth, without the middle flange."""
        own = Plates.of(self.section)
        return own._replace(depth=own.depth + self.added(place))

    def properties(self, place: float) -> Properties:
        """Return those of the section with its three flanges."""
        section, own, added = self.section, Plates.of(self.section), self.added(place)
        flange = min(own.flange, added)
        stem, under = added - flange, own.depth / 2
        # Each part's area, its own inertia, and how far it lies below the section's axis.
        parts = [(section.area.si, section.inertia_strong.si, 0.0)]
        for width, height, top in ((own.web, stem, under), (own.width, flange, under + stem)):
            parts.append((width * height, width * height**3 / 12, top + height / 2))
        area = sum(a for a, _, _ in parts)
        centroid = sum(a * y for a, _, y in parts) / area
        inertia = sum(i + a * (y - centroid) ** 2 for a, i, y in parts)
        mass = section.mass.si * area / section.area.si
        return Properties(area, inertia, (own.depth + added) * own.web, mass)


Variation = Taper | Haunches


def least(variation: Variation) -> Properties:
    """Return the properties at that one of its edges which has the least inertia."""
    return min(map(variation.properties, variation.edges), key=lambda each: each.inertia)


def masses(variation: Variation) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    """Return each stretch with the mass per length at its ends, as a trapezoid.

    Its total and its centroid are exact, even where a taper's area is not linear.
    """
    found, root = [], 3**0.5
    for a, b in pairwise(variation.edges):
        one, two = (variation.properties(_between(a, b, (1 + k / root) / 2)).mass for k in (-1, 1))
        mean, half = (one + two) / 2, (two - one) / 2 * root
        found.append(((a, b), (mean - half, mean + half)))
    return found
