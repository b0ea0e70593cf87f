"""A structure: how its nodes, bars and loads are joined, and the same as the engine's arrays."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.library.analysis.engine.flexibility import SIZE, STRETCH, Rigidities
from memo.library.analysis.engine.frame import Frame
from memo.library.analysis.engine.loading import Loading
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Pushed, Response, Solver
from memo.library.analysis.engine.supports import Supports
from memo.library.analysis.model.items import (
    ALIGNED,
    Bar,
    Load,
    Node,
    is_upright,
)

EXPANSION = 1.2e-5  # of steel, for each °C
_NOMINAL = 1e7  # the stiffness of a beam that was given none, on which its forces do not depend


class Kind(Enum):
    BEAM, FRAME, TRUSS = "viga", "pórtico", "treliça"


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

    def is_upright(self, bar: int) -> bool:
        return is_upright(*self.frame.along[bar].tolist())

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
