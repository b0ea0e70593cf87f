"""A structure as the memo describes it: named nodes, bars and loads."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from memo.calc.diagnostics import Refusal, Span, suggestion
from memo.calc.expr import Expr, measured
from memo.library.analysis.engine.flexibility import SIZE, STRETCH, Law, Rigidities
from memo.library.analysis.engine.frame import Frame
from memo.library.analysis.engine.loading import Loading
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Pushed, Response, Solver
from memo.library.analysis.engine.supports import Supports
from memo.library.analysis.model.variation import Variation, least, masses
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.record.figures import Point

Held = tuple[bool, bool, bool]  # x, y and rotation
FREE: Held = (False, False, False)
ALIGNED = 2e-3  # radians: coordinates are typed to the millimetre
NEAR = 5e-4  # m: places typed to the millimetre are the same
POISSON = 0.3  # of a bar that was given only its E
EXPANSION = 1.2e-5  # of steel, for each °C
_NOMINAL = 1e7  # the stiffness of a beam that was given none, on which its forces do not depend


class Kind(Enum):
    BEAM, FRAME, TRUSS = "viga", "pórtico", "treliça"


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
    whole bar, in °C, or a `settlement` of the node's support.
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


def index_of(name: str, known: dict[str, int], what: str, span: Span | None = None) -> int:
    if name not in known:
        hint = suggestion(name, known, "confira o nome; vários separam-se com `;`")
        raise Refusal(f"{what} `{name}` não existe", hint, span)
    return known[name]


@dataclass(eq=False)
class Model:
    """A structure and its loads. If a case has no name, all the loads are design loads."""

    kind: Kind
    nodes: Sequence[Node]
    bars: Sequence[Bar]
    loads: Sequence[Load]

    @cached_property
    def cases(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(load.case for load in self.loads))

    @cached_property
    def parts(self) -> list[tuple[str, int]]:
        """Return the cases, split by span: the rows of `loading`."""
        return list(dict.fromkeys((load.case, load.part) for load in self.loads))

    @property
    def is_beam(self) -> bool:
        return self.kind is Kind.BEAM

    @property
    def is_stiff(self) -> bool:
        """Tell whether its displacements are known."""
        return self.bars[0].modulus is not None

    @cached_property
    def supports(self) -> list[int]:
        return [i for i, node in enumerate(self.nodes) if node.is_support]

    @cached_property
    def meeting(self) -> list[list[int]]:
        """Return the bars at each node."""
        found: list[list[int]] = [[] for _ in self.nodes]
        for i, bar in enumerate(self.bars):
            found[bar.start].append(i)
            found[bar.end].append(i)
        return found

    @cached_property
    def size(self) -> float:
        return math.hypot(*np.ptp(self.frame.places, axis=0))

    @cached_property
    def frame(self) -> Frame:
        cuts: list[set[float]] = [set() for _ in self.bars]
        for load in self.loads:
            if load.node is None:
                cuts[load.bar].update(load.reach)
        supports = Supports(
            np.array([(node.held[0] or self.is_beam, *node.held[1:]) for node in self.nodes]),
            np.array([[k.si if k else 0.0 for k in node.springs] for node in self.nodes]),
            np.array([node.angle.si if node.angle else 0.0 for node in self.nodes]),
        )
        nominal = _NOMINAL if self.is_beam else 0.0
        axial, bending, shear = np.array([bar.rigidities(nominal) for bar in self.bars]).T
        joints = np.array([[k.si if k else np.inf for k in bar.joints] for bar in self.bars])
        laws = {i: law for i, bar in enumerate(self.bars) if (law := bar.law)}
        return Frame(
            np.array([(node.x, node.y) for node in self.nodes], dtype=float),
            supports,
            np.array([(bar.start, bar.end) for bar in self.bars]),
            Rigidities(axial, bending, shear, joints, laws),
            np.array([bar.hinged for bar in self.bars]),
            np.array([bar.tie for bar in self.bars]),
            cuts,
        )

    @cached_property
    def solver(self) -> Solver:
        return Solver(self.frame)

    @cached_property
    def loading(self) -> Loading:
        frame, rows = self.frame, {part: i for i, part in enumerate(self.parts)}
        found, nodal = Loading.empty(frame, len(rows)), np.zeros((len(rows), len(self.nodes), 3))
        for load in self.loads:
            row = rows[load.case, load.part]
            if load.node is not None:
                nodal[row, load.node] += *load.forces[0], load.turn
                found.settled[row, 3 * load.node : 3 * load.node + 2] += load.settlement
                continue
            found.stretched[row, load.bar] += EXPANSION * load.warming * frame.length[load.bar]
            cos, sin = frame.along[load.bar].tolist()
            one, two = ((x * cos + y * sin, y * cos - x * sin) for x, y in load.forces)
            if load.is_point:
                found.point(frame, row, load.bar, load.reach[0], one, load.turn)
            else:
                found.spread(frame, row, load.bar, load.reach, one, two)
        found.at_nodes(frame, nodal)
        return found

    def respond(self, loading: Loading) -> Response:
        """Return the first-order response. Refuse loads that only a compressed tie would hold."""
        try:
            return self.solver.first_order(loading)
        except Pushed as pushed:
            bar = self.bars[pushed.bar]
        message = f"o tirante `{bar.name}` ficaria comprimido, e sem ele a estrutura é um mecanismo"
        hint = "ponha outro tirante no sentido oposto, ou faça-o de `treliça`"
        raise Refusal(message, hint, bar.span)

    @cached_property
    def pulled_by_sway(self) -> Array:
        """Return the sign of each bar's axial force if every node is pushed to the right."""
        pushes = np.tile([1.0, 0, 0], (1, len(self.nodes)))
        forces = self.solver.elastic.respond(pushes, np.zeros((1, len(self.bars), SIZE)))[2]
        return np.asarray(np.sign(forces[0, :, STRETCH].round(6)))

    @cached_property
    def pinned(self) -> Array:
        return np.array([bar.pinned for bar in self.bars])

    def is_still(self, node: int, axis: int) -> bool:
        """Tell whether a support keeps a node from moving along the model's x or y."""
        held = self.frame.held[node]
        return bool(held[:2].all() if self.nodes[node].angle else held[axis])

    def leaving(self, node: int, bar: int) -> Array:
        """Return the direction in which a bar goes from one of its nodes."""
        return np.asarray(self.frame.along[bar] * (1 if self.bars[bar].start == node else -1))

    def in_line(self, one: int, other: int) -> bool:
        """Tell whether one of two bars goes on from the other."""
        a, b = self.bars[one], self.bars[other]
        along, across = self.frame.along, self.frame.across
        joined = a.end == b.start or b.end == a.start
        return joined and bool(abs(along[one] @ across[other]) <= 2 * ALIGNED)

    def is_continuous(self, one: int, other: int) -> bool:
        """Tell whether two bars make one member."""
        return len(list(self.runs((one, other), through_joints=True))) == 1

    def runs(self, bars: Iterable[int], through_joints: bool) -> Iterator[list[int]]:
        """Gather these bars where they are in line and continuous, each run in its own order."""
        chosen, following = dict.fromkeys(bars), {}
        for i in chosen:
            node = self.bars[i].end
            plain = len(self.meeting[node]) == 2 and not self.nodes[node].is_support
            for j in self.meeting[node] if through_joints or plain else ():
                rigid = not (self.bars[i].hinged[1] or self.bars[j].hinged[0])
                if j in chosen and j != i and rigid and self.in_line(i, j):
                    following[i] = j
        later = set(following.values())
        for run in ([i] for i in chosen if i not in later):
            while run[-1] in following:
                run.append(following[run[-1]])
            yield run

    def require_stable(self) -> None:
        if not self.supports:
            raise Refusal("a estrutura não tem apoios", "indique-os na coluna Apoio dos nós")
        if (moves := self.frame.loose_movement()) is not None:
            sizes = np.abs(moves[:, :2])
            index, axis = divmod(int(np.argmax(sizes >= 0.999 * sizes.max())), 2)
            raise Refusal(
                f"a estrutura é um mecanismo: o nó `{self.nodes[index].name}` move-se na "
                f"{('horizontal', 'vertical')[axis]} sem deformar nenhuma barra",
                "falta um apoio ou uma barra, ou há uma rótula a mais",
                self.nodes[index].span,
            )
        for node, turns in zip(self.nodes, self.frame.turns, strict=True):
            if node.springs[2] and not turns:
                message = (
                    f"há uma mola `k_r` no nó `{node.name}`, onde todas as barras são rotuladas"
                )
                raise Refusal(
                    message, "ligue-lhe rigidamente uma barra, ou apague a mola", node.span
                )
        for load in self.loads:
            if load.turn and load.node is not None and not self.frame.turns[load.node]:
                node = self.nodes[load.node]
                message = f"há um momento no nó `{node.name}`, onde todas as barras são rotuladas"
                raise Refusal(message, "ligue-lhe rigidamente uma barra", node.span)
        try:
            self.solver  # noqa: B018 (it is factorised here, where a failure can be explained)
        except np.linalg.LinAlgError:
            raise self.ill_conditioned() from None

    def ill_conditioned(self) -> Refusal:
        frame = self.frame
        across = np.where(frame.hinged.all(axis=1), 0, 12 * frame.bending / frame.length**3)
        bar = self.bars[int(np.maximum(frame.elastic[:, 0, 0], across).argmax())]
        message = "as rigidezes são tão desiguais que o equilíbrio não fecha; a maior é a de"
        hint = "confira o comprimento, a área e a inércia de cada barra"
        return Refusal(f"{message} `{bar.name}`", hint, bar.span)
