"""A straight run of bars, measured from one end as a single member."""

import numpy as np

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.model.names import Names
from memo.library.analysis.model.structure import NEAR, Model, is_upright
from memo.library.analysis.model.table_rows import names_in
from memo.library.analysis.model.wording import metres
from memo.library.arguments import blaming, given, refuse_unused


class Path:
    """A member. `bars` are in the model's direction; if `backwards`, x runs from their end.

    x starts at `origin`, which is not zero for one span of a beam.
    """

    def __init__(self, model: Model, bars: list[int], backwards: bool, origin: float = 0.0) -> None:
        frame, step = model.frame, -1 if backwards else 1
        self.model, self.bars = model, bars[::step]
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
        return is_upright(*self.model.frame.along[self.bars[0]])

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

    def inside(self, x: Expr, argument: str) -> float:
        """Return an x that must be on the member. An end is also known by its printed length."""
        for end in (self.start, self.end):
            if metres(x.si) == metres(end):
                return end
        if not self.start - NEAR <= x.si <= self.end + NEAR:
            message = f"`{argument}` cai fora da peça, que vai de {metres(self.start)} a "
            raise Refusal(message + metres(self.end), "confira a posição", argument=argument)
        edge = self.edges[np.abs(self.edges - x.si).argmin()]
        return float(edge) if abs(edge - x.si) <= NEAR else x.si

    def x(self, piece: int, place: float) -> float:
        index = np.flatnonzero(self.pieces == piece)[0]
        return float(self.zero[index] + self.scale[index] * place)

    def locate(self, x: Array, side: int = 1) -> tuple[Array, Array]:
        """Return the pieces and the places of these x, just before them or just after."""
        index = np.clip(np.searchsorted(self.edges, x + side * 1e-9) - 1, 0, len(self.pieces) - 1)
        return self.pieces[index], (x - self.zero[index]) / self.scale[index]

    def at(self, diagram: Array, x: Array, side: int = 1) -> Array:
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


def paths(model: Model, bars: str | None, span: Expr | None) -> list[Path]:
    """Return a whole beam or one of its spans; or the runs that some bars of a frame make."""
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
    with blaming("barra"):
        chosen = Names(model.bars, "a barra").chosen(bars or "")
    found = []
    for run in model.runs(chosen, through_joints=True):
        backwards = chosen.index(run[0]) > chosen.index(run[-1])
        found.append(Path(model, run, backwards if run[1:] else model.bars[run[0]].flipped))
    return found


def one_path(model: Model, bars: str | None, span: Expr | None) -> Path:
    first, *others = paths(model, bars, span)
    if others:
        message = f"`{first.name}` e `{others[0].name}` não formam uma peça reta e contínua"
        raise Refusal(message, "dê uma de cada vez", argument="barra")
    return first
