"""A run of bars, straight or cranked, measured from one end as a single member."""

from itertools import pairwise

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.numbers import digits, equal
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.items import NEAR
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.structure import Model
from memo.library.analysis.model.table_rows import names_in
from memo.library.analysis.model.wording import metres
from memo.library.arguments import blaming, given, refuse_unused

_SHARPEST = np.radians(60)  # beyond it, a joint is a frame's knee, and no kink of one member
_HALF_CENTIMETRE = 0.005


class Path:
    """A member. `bars` are in the model's direction; if `backwards`, x runs from their end.

    x starts at `origin`, which is not zero for one span of a beam.
    """

    def __init__(self, model: Model, bars: list[int], backwards: bool, origin: float = 0.0) -> None:
        frame, step = model.frame, -1 if backwards else 1
        self.model, self.bars, self.backwards = model, bars[::step], backwards
        self.nodes = [model.bars[bars[0]].start, *(model.bars[i].end for i in bars)][::step]
        self.marks = origin + np.r_[0, np.cumsum(frame.length[self.bars])]  # the nodes' x
        self.start, self.end = float(self.marks[0]), float(self.marks[-1])
        each = [np.arange(frame.first[i], frame.last[i] + 1)[::step] for i in self.bars]
        self.pieces = np.concatenate(each)
        zeros = self.marks[1:] if backwards else self.marks[:-1]
        self.zero = np.repeat(zeros, list(map(len, each)))
        self.scale = step * frame.length[frame.owner[self.pieces]]
        first = (frame.high if backwards else frame.low)[self.pieces]
        self.edges = np.r_[self.zero + self.scale * first, self.end]  # the pieces' x

    @property
    def name(self) -> str:
        return "+".join(self.model.bars[i].name for i in self.bars)

    @property
    def is_upright(self) -> bool:
        return all(self.model.is_upright(i) for i in self.bars)

    @property
    def is_weak(self) -> bool:
        """Tell whether the model bends it about its weak axis."""
        return self.model.bars[self.bars[0]].weak

    @property
    def kinks(self) -> dict[str, float]:
        """Return the x of each node at which it changes direction."""
        inner = zip(self.nodes[1:], self.marks[1:].tolist(), pairwise(self.bars), strict=False)
        return {
            self.model.nodes[i].name: x for i, x, bars in inner if not self.model.in_line(*bars)
        }

    def is_tip(self, end: int) -> bool:
        """Tell whether the first node, or the last, reaches a support only through this member."""
        model, own = self.model, set(self.bars)
        pending, seen = [self.nodes[end]], {self.nodes[end]}
        for node in pending:
            if model.nodes[node].is_anchored:
                return False
            others = (model.bars[i] for i in model.meeting[node] if i not in own)
            reached = {each for bar in others for each in (bar.start, bar.end)} - seen
            seen |= reached
            pending += reached
        return True

    def goes_on(self, end: int, angle: float) -> int | None:
        """Return the only other bar at an unsupported end, if it turns by under `angle` radians."""
        model, node = self.model, self.nodes[end]
        others = [bar for bar in model.meeting[node] if bar != self.bars[end]]
        if len(others) != 1 or model.nodes[node].is_anchored:
            return None
        one, other = (model.leaving(node, i) for i in (self.bars[end], others[0]))
        return others[0] if -one @ other > np.cos(angle) else None

    def prolonged(self, angle: float) -> list[int]:
        """Return its bars, with all those that merely go on from its ends."""
        path = self
        for end in (0, -1):
            while (other := path.goes_on(end, angle)) is not None and other not in path.bars:
                if why_apart(self.model, path.bars[end], other):
                    break
                path = _chained(self.model, [*path.bars, other] if end else [other, *path.bars])
        return path.bars

    def inside(self, x: Expr, argument: str) -> float:
        """Return an x that must be on the member. An end is also known by its printed length.

        A kink is known by its place to the centimetre, since a sloping bar has no round length.
        """
        for end in (self.start, self.end):
            if equal(*(digits(round(each, 3)).value for each in (x.si, end))):
                return end
        for kink in self.kinks.values():
            if abs(kink - x.si) <= _HALF_CENTIMETRE:
                return kink
        if not self.start - NEAR <= x.si <= self.end + NEAR:
            message = f"`{argument}` cai fora da peça, que vai de {metres(self.start)} a "
            raise Refusal(message + metres(self.end), "confira a posição", argument=argument)
        edge = self.edges[np.abs(self.edges - x.si).argmin()]
        return float(edge) if abs(edge - x.si) <= NEAR else x.si

    def x(self, piece: int, place: float) -> float:
        index = np.flatnonzero(self.pieces == piece)[0]
        return float(self.zero[index] + self.scale[index] * place)

    def locate(self, x: Array, side: Array | int = 1) -> tuple[Array, Array]:
        """Return the pieces and the places of these x, just before them or just after."""
        index = np.clip(np.searchsorted(self.edges, x + side * 1e-9) - 1, 0, len(self.pieces) - 1)
        return self.pieces[index], (x - self.zero[index]) / self.scale[index]

    def at(self, diagram: Array, x: Array, side: Array | int = 1) -> Array:
        """Return a diagram's values at these x, by case and place."""
        pieces, places = self.locate(x, side)
        if len(diagram) < len(x):
            return poly.value(diagram[:, pieces], places[:, None])[..., 0]
        found = np.empty((len(diagram), len(x)))
        for piece in set(pieces.tolist()):
            own = pieces == piece
            found[:, own] = diagram[:, piece] @ poly.powers(places[own], diagram.shape[-1])
        return found

    def extremes(self, diagram: Array, a: float, b: float) -> tuple[Array, Array]:
        """Return the greatest and the least values between two x, by case, and their x."""
        index = np.flatnonzero((self.edges[1:] > a + 1e-9) & (self.edges[:-1] < b - 1e-9))
        zero, scale = self.zero[index], self.scale[index]
        ends = ((np.clip(self.edges[index + k], a, b) - zero) / scale for k in (0, 1))
        values, places = poly.extremes(diagram[:, self.pieces[index]], *ends)
        best = np.stack((values[0].argmax(axis=1), values[1].argmin(axis=1)))[..., None]
        found, x = (np.take_along_axis(y, best, 2)[..., 0] for y in (values, zero + scale * places))
        return found, x


def why_apart(model: Model, one: int, other: int) -> str:
    """Return why a bar cannot follow another in one member, if it cannot."""
    a, b = model.bars[one], model.bars[other]
    if not {a.start, a.end} & {b.start, b.end}:
        return "não têm um nó em comum"
    first, second = (a, b) if a.end == b.start else (b, a)
    if first.end != second.start or model.frame.along[one] @ model.frame.along[other] < np.cos(
        _SHARPEST
    ):
        return "fazem um ângulo de mais de 60°, ou uma delas volta para trás"
    return "têm uma rótula entre elas" if first.hinged[1] or second.hinged[0] else ""


def _chained(model: Model, bars: list[int]) -> Path:
    """Return the member that these bars make, in this order."""
    if len(set(bars)) < len(bars):
        raise Refusal("uma barra repete-se na peça", "escreva cada uma só uma vez")
    for one, other in pairwise(bars):
        if why := why_apart(model, one, other):
            pair = f"`{model.bars[one].name}` e `{model.bars[other].name}`"
            hint = "escreva as barras pela ordem; as de outra peça separam-se com `;`"
            raise Refusal(f"{pair} não formam uma só peça: {why}", hint)
    backwards = model.bars[bars[0]].end != model.bars[bars[1]].start
    if len({model.bars[a].end == model.bars[b].start for a, b in pairwise(bars)}) > 1:
        raise Refusal("a peça ramifica-se", "escreva só as barras que se seguem umas às outras")
    return Path(model, bars[::-1] if backwards else bars, backwards)


def paths(model: Model, bars: str | None, span: Expr | None) -> list[Path]:
    """Return a whole beam or one of its spans; or the runs that some bars of a frame make.

    Bars that are joined by `+` make one run, even if they are not in line.
    """
    if model.is_beam:
        refuse_unused("numa viga, escolhe-se o `vão`", barra=bars)
        if span is None:
            return [Path(model, list(range(len(model.bars))), False)]
        if (index := round(span.si) - 1) >= len(model.bars):
            raise Refusal(f"a viga não tem o vão {index + 1}", "conte-os de 1", argument="vao")
        return [Path(model, [index], False, model.nodes[index].x)]
    refuse_unused("num pórtico, escolhe-se a `barra`", **{"vão": span})
    if not names_in(bars or ""):
        given(None, "barra", "o nome da barra", f'escreva barra = "{model.bars[0].name}"')
    names, chosen, found = Names(model.bars, "a barra"), list[int](), []
    with blaming("barra"):
        for part in names_in(bars or ""):
            if (
                "+" in part
                and part not in names.known
                and (run := names.chosen(part.replace("+", ";")))[1:]
            ):
                found.append(_chained(model, run))
            else:
                chosen += names.chosen(part)
    for run in model.runs(chosen, through_joints=True):
        backwards = chosen.index(run[0]) > chosen.index(run[-1])
        found.append(Path(model, run, backwards if run[1:] else model.bars[run[0]].flipped))
    return found


def one_path(model: Model, bars: str | None, span: Expr | None) -> Path:
    first, *others = paths(model, bars, span)
    if others:
        message = f"`{first.name}` e `{others[0].name}` não formam uma peça reta e contínua"
        raise Refusal(message, "dê uma de cada vez", argument="barra")
    if first.kinks:
        message = f"a peça `{first.name}` não é reta"
        raise Refusal(message, "dê uma barra de cada vez", argument="barra")
    return first
