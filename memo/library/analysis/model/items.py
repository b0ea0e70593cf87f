"""The items of a model, as the memo names them: nodes, bars and loads."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr, measured
from memo.library.analysis.engine.flexibility import Law
from memo.library.analysis.model.variation import Variation, least, masses
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.record.figures import Point

Held = tuple[bool, bool, bool]  # x, y and rotation
FREE: Held = (False, False, False)
ALIGNED = 2e-3  # radians: coordinates are typed to the millimetre
NEAR = 5e-4  # m: places typed to the millimetre are the same
POISSON = 0.3  # of a bar that was given only its E


class Node(NamedTuple):
    """A node. `held` and `springs` are along its support's axes, which are turned by `angle`."""

    name: str
    x: float
    y: float
    held: Held
    span: Span | None = None
    springs: tuple[Expr | None, ...] = (None, None, None)
    angle: Expr | None = None
    groups: tuple[str, ...] = ()

    @property
    def reacts(self) -> Held:
        """Tell which reactions it has: along the model's x and y, and a moment."""
        x, y, turn = (a or bool(b) for a, b in zip(self.held, self.springs, strict=True))
        return (x or y, x or y, turn) if self.angle else (x, y, turn)

    @property
    def axis(self) -> Point:
        """Return the direction of its support's own x."""
        angle = self.angle.si if self.angle else 0.0
        return math.cos(angle), math.sin(angle)

    @property
    def is_support(self) -> bool:
        return any(self.held) or any(self.springs)

    @property
    def is_anchored(self) -> bool:
        """Tell whether a support holds it rigidly in some direction, and not only from turning."""
        return self.held[0] or self.held[1]


class Bar(NamedTuple):
    """A bar, from left to right or, if upright, upwards; `flipped` if it was typed otherwise.

    So signs do not depend on the order of its nodes. A `pinned` one is a truss's bar, or a tie.
    A `weak` one bends about its weak axis. `joints` are the stiffnesses of its semi-rigid ends.
    With a `variation`, `section`, `area` and `inertia` are those of the column Perfil. It deforms
    in shear only if it has a `shear_area`.
    """

    name: str
    start: int
    end: int
    modulus: Expr | None
    area: Expr | None
    inertia: Expr | None
    section: Section | None = None
    steel: Steel | None = None
    flipped: bool = False
    hinged: tuple[bool, bool] = (False, False)
    pinned: bool = False
    tie: bool = False
    capacity: Expr | None = None
    span: Span | None = None
    weak: bool = False
    joints: tuple[Expr | None, ...] = (None, None)
    variation: Variation | None = None
    shear_area: Expr | None = None
    groups: tuple[str, ...] = ()
    unbraced: float = 0.0  # in a generated truss, the length between restraints out of the plane

    @property
    def mean_mass(self) -> Expr | None:
        """Return its mass per length, with its haunches or its taper, if it has a section."""
        if not (self.section and self.variation):
            return self.section.mass if self.section else None
        mean = sum((b - a) * sum(ends) / 2 for (a, b), ends in masses(self.variation))
        return measured(mean, self.section.mass.dim)

    def rigidities(self, nominal: float) -> tuple[float, float, float]:
        """Return E·A, E·I and G·A_v, with `nominal` for either of the first two that it lacks.

        Those of a bar that varies are of its section of least inertia.
        """
        if not self.modulus:
            return nominal, nominal, math.inf
        given = self.area, self.inertia, self.shear_area
        area, inertia, shear_area = (each.si if each else 0.0 for each in given)
        if self.variation:
            area, inertia, own, _ = least(self.variation)
            shear_area = shear_area and own
        modulus = self.modulus.si
        shear_modulus = self.steel.G.si if self.steel else modulus / (2 * (1 + POISSON))
        bending = 0.0 if self.tie else modulus * inertia if inertia else nominal
        return (
            modulus * area if area else nominal,
            bending,
            shear_modulus * (shear_area or math.inf),
        )

    @property
    def law(self) -> Law | None:
        """Return how its rigidities vary, if they do."""
        if not (variation := self.variation):
            return None
        nominal = np.array(least(variation)[:3])
        return Law(variation.edges, lambda x: (variation.properties(x)[:3] / nominal).tolist())


class Load(NamedTuple):
    """A load on a `node` or, without one, over the `reach` of a bar, which may be one point.

    `forces` are in x and y, at each end of the reach. `part` is the span of a beam. `shown` has the
    values as typed; a load with none is not drawn. One with no forces may be a `warming` of the
    whole bar, in °C, or a `settlement` of the node's support. An `undirected` force was typed with
    no direction, and took gravity's.
    """

    case: str
    node: int | None
    bar: int
    reach: tuple[float, float]
    forces: tuple[Point, Point]
    turn: float = 0.0
    shown: tuple[Expr, ...] = ()
    own_weight: bool = False
    projected: bool = False
    part: int = 0
    warming: float = 0.0
    settlement: Point = (0.0, 0.0)
    undirected: bool = False

    @property
    def is_imposed(self) -> bool:
        """Tell whether it is a deformation, and no force."""
        return bool(self.warming or any(self.settlement))

    @property
    def is_point(self) -> bool:
        return self.reach[0] == self.reach[1]


def is_upright(dx: float, dy: float) -> bool:
    return abs(dx) <= ALIGNED * abs(dy)


def snapped(fraction: float) -> float:
    return round(fraction, 12) if 1e-9 < fraction < 1 - 1e-9 else round(fraction)


def on_bar(load: Load, bar: Bar) -> Load:
    """Snap a load's reach to its bar, and give a point load at an end to the node."""
    a, b = map(snapped, load.reach)
    node = (bar.start, bar.end)[int(a)] if a == b and a in (0, 1) else None
    return load._replace(reach=(a, b), node=node)


def by_name(items: Sequence[Node | Bar], what: str) -> dict[str, int]:
    """Return the index of each name. Refuse one that is repeated."""
    known: dict[str, int] = {}
    for i, item in enumerate(items):
        if known.setdefault(item.name, i) != i:
            raise Refusal(f"há {what} com o nome `{item.name}`", "mude um dos nomes", item.span)
    return known
