"""Which spans to load together. An arrangement is a row of booleans, one for each span."""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import product

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.frame import Frame
from memo.library.analysis.engine.loading import Loading, Locked
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import response
from memo.library.analysis.model.structure import Model

_SPELLED, _SHORTEST_RUN = 10, 5  # spans in a label; in a run that is written with "…"


class Extent(Enum):
    """A frame's arrangements: all, or those that give an extreme anywhere, or at some sections."""

    ALL, EXTREMES, SECTIONS = auto(), auto(), auto()


def of_beam(model: Model, by_span: Loading) -> Array:
    """Return the arrangements that can give an extreme anywhere, from the load of each span.

    All the spans to one side of a support act on the other side through its moment alone, so they
    go in two groups, by its sign.
    """
    frame, spans = model.frame, np.arange(len(by_span))
    moment = model.solver.first_order(by_span).moment
    starts, ends = frame.at_start(moment), frame.at_end(moment)
    dust, found = 1e-13 * np.abs((starts, ends)).max(), [spans >= 0]
    for i in spans[:-1]:
        left = [(spans < i) & (sign * starts[:, i] > dust) for sign in (1, -1)]
        right = [(spans > i + 1) & (sign * ends[:, i + 1] > dust) for sign in (1, -1)]
        groups = product(left, (spans == i, False), (spans == i + 1, False), right)
        found += (a | b | c | d for a, b, c, d in groups)
    return np.array(found)


def every(varying: Array) -> Array:
    """Return all the arrangements of the `varying` spans."""
    found = np.zeros((2 ** varying.sum(), len(varying)), dtype=bool)
    found[:, varying] = list(product((True, False), repeat=int(varying.sum())))
    return found


def _between_roots(frame: Frame, diagram: Array) -> Iterator[Array]:
    """Yield the spans' effects once in each stretch along which none of them changes sign."""
    for piece, (low, high) in enumerate(zip(frame.low, frame.high, strict=True)):
        edges = np.union1d(poly.roots(diagram[:, piece], low, high), (low, high))
        yield poly.value(diagram[:, piece], np.r_[low, high, (edges[1:] + edges[:-1]) / 2])


def _at_sections(frame: Frame, diagram: Array) -> list[Array]:
    """Return the spans' effects at the ends and at the middle of each bar."""
    middle = np.flatnonzero((frame.low <= 0.5) & (frame.high > 0.5))
    centre = poly.value(diagram[:, middle], np.array([0.5]))[..., 0]
    return [frame.at_start(diagram), centre, frame.at_end(diagram)]


def of_frame(model: Model, by_span: Loading, extent: Extent, in_service: bool) -> Array:
    """Return the arrangements that give each first-order effect its extremes, with all ties taut.

    Effects add up, so one is greatest with just the spans that increase it loaded.
    """
    frame, locked = model.frame, Locked(model.frame, by_span)
    taut = np.zeros(locked.forces.shape[:2], dtype=bool)
    found = response(frame, locked, model.solver.elastic.respond(locked.nodal, locked.forces), taut)
    diagrams = [found.axial, poly.derivative(found.moment), found.moment]
    at_nodes = [found.reactions]
    if in_service:
        diagrams.append(found.deflection)
        at_nodes.append(found.moves[..., :2])
    along = _between_roots if extent is Extent.EXTREMES else _at_sections
    effects = [np.hstack(list(along(frame, each))) for each in diagrams]
    effects += (each.reshape(len(taut), -1) for each in at_nodes)
    signed = (sign * x > 1e-10 * np.abs(x).max() for x in effects for sign in (1, -1))
    return np.unique(np.hstack([np.ones((len(taut), 1), dtype=bool), *signed]).T, axis=0)[::-1]


def label(loaded: Array) -> str:
    """Return an arrangement as "1; 3". Of many spans, a regular run is written "1; 3; …; 41"."""
    spans, words, at = (np.flatnonzero(loaded) + 1).tolist(), list[object](), 0
    while at < len(spans):
        end = at + 2
        while end < len(spans) and spans[end] - spans[end - 1] == spans[at + 1] - spans[at]:
            end += 1
        is_run = len(spans) > _SPELLED and end - at >= _SHORTEST_RUN
        words += (spans[at], spans[at + 1], "…", spans[end - 1]) if is_run else (spans[at],)
        at = end if is_run else at + 1
    return "; ".join(map(str, words)) or "nenhum"
