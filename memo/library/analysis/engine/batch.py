"""Many loadings at once: their second order with one factorisation, and bounds on their stability.

Nothing here drops a loading. What it cannot settle or prove is left to be solved by itself.
"""

from collections.abc import Callable, Sequence

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.flexibility import CHORD, SIZE, START, STRETCH
from memo.library.analysis.engine.frame import Frame, times
from memo.library.analysis.engine.loading import Loading, Locked
from memo.library.analysis.engine.polynomials import Array
from memo.library.analysis.engine.solver import Response, Solver, response

_ROUNDS = 60  # enough down to a critical factor of about 1.5
_SETTLED, _ROUGHLY = 1e-11, 1e-8


def unproved(solver: Solver, axial: Array, slack: Array, straight: Array) -> Array:
    """Mark the cases that may not be stable under these axial forces, by case, piece and point.

    More compression, or one more slack tie, can only lower the stiffness. So a frame that is stable
    under the worst of a group at every point is stable in each of its cases. Any other group is
    halved by the force that varies most in it.
    """
    marked, pending = np.zeros(len(axial), dtype=bool), [np.arange(len(axial))]
    means = axial.mean(axis=-1)
    for cases in pending:
        softening = solver.frame.softening(axial[cases].min(axis=0), straight)
        try:
            solver.tangent(np.asarray(slack[cases].any(axis=0)), softening)
        except np.linalg.LinAlgError:
            if len(cases) <= 2:
                marked[cases] = True
            else:
                widest = means[cases, np.ptp(means[cases], axis=0).argmax()]
                pending += np.array_split(cases[widest.argsort()], 2)
    return marked


def _iterated(
    frame: Frame,
    respond: Callable[[Array | float], Sequence[Array]],
    axial: Callable[[Array], Array],
    straight: Array,
    tolerance: float,
    own_slope: Array | None = None,
) -> tuple[Sequence[Array], Array]:
    """Return a response in equilibrium as displaced, and which of its cases settled.

    The work of the axial forces on the bars' slopes is taken as a load on the elastic frame, until
    it no longer changes. `axial` gives them at the points, from the bars' forces.
    """
    slopes = frame.slopes.copy()
    slopes[straight[frame.owner], START:] = 0
    found, lever = respond(0.0), np.zeros(1)
    forces = np.abs(found[2])
    scale = np.maximum(forces[..., CHORD:].max(axis=-1), 1e-4 * forces[..., STRETCH]).max(axis=-1)
    with np.errstate(all="ignore"):  # a case beyond the critical load may overflow
        for _ in range(_ROUNDS):
            weighted = axial(found[2]) * frame.weights
            turned = times(slopes.swapaxes(1, 2), found[1][:, frame.owner])
            new = times(slopes, weighted * turned)
            if own_slope is not None:
                new += times(frame.slopes, weighted * own_slope)
            new = frame.by_bar(new, axis=1)
            settled = np.abs(new - lever).reshape(len(new), -1).max(axis=1) <= tolerance * scale
            if settled.all():
                break
            found, lever = respond(new), new
    return found, settled


def second_order(solver: Solver, loading: Loading) -> tuple[Response, Array]:
    """Return the second-order response of a frame with no ties, and the cases in which it holds."""
    frame, locked = solver.frame, Locked(solver.frame, loading, solver.stiffness)
    slope = poly.sampled(poly.derivative(locked.deflection), frame.points)
    own, slack = poly.sampled(locked.axial, frame.points), np.zeros(locked.forces.shape[:2], bool)
    least = np.full(own.shape, np.inf)

    def axial(forces: Array) -> Array:
        found: Array = own + forces[:, frame.owner, STRETCH, None]
        np.minimum(least, found, out=least)
        return found

    def respond(lever: Array | float) -> Sequence[Array]:
        return solver.ties.respond(locked, locked.forces + lever)[0]

    slope /= frame.length[frame.owner, None]
    found, holds = _iterated(frame, respond, axial, frame.straight, _SETTLED, slope)
    if holds.any():
        holds[holds] = ~unproved(solver, least[holds], slack[holds], frame.straight)
    found = [np.where(holds.reshape(-1, *[1] * (x.ndim - 1)), x, 0) for x in found]
    acting = poly.added(locked.axial, found[2][:, frame.owner, STRETCH, None])
    return response(frame, locked, found, slack, acting), holds


def swayed(solver: Solver, loads: Array, axial: Array, straight: Array) -> tuple[Array, Array]:
    """Return roughly how nodal loads move a frame, without and with these fixed axial forces.

    A case that does not settle has NaN for the second.
    """
    frame, none = solver.frame, np.zeros((len(loads), len(solver.frame.ends), SIZE))
    first, at_points = solver.elastic.respond(loads, none), poly.sampled(axial, frame.points)

    def respond(lever: Array | float) -> Sequence[Array]:
        return solver.elastic.respond(loads, none + lever) if np.ndim(lever) else first

    found, settled = _iterated(frame, respond, lambda _: at_points, straight, _ROUGHLY)
    return first[0], np.where(settled[:, None], found[0], np.nan)
