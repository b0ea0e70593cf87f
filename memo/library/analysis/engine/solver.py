"""From loads to forces and displacements, in first or in second order."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.contact import Runaway, openings
from memo.library.analysis.engine.flexibility import CHORD, END, SIZE, START, STRETCH, TURNS
from memo.library.analysis.engine.frame import Frame, Tangent
from memo.library.analysis.engine.loading import Loading, Locked
from memo.library.analysis.engine.polynomials import Array

_ROUNDS, _SETTLED = 200, 1e-10


class Unstable(Exception):
    """There is no stable equilibrium in this load case."""


class Pushed(Exception):
    """Only compression in this tie would hold the loads."""

    def __init__(self, bar: int) -> None:
        self.bar = bar


class Response(NamedTuple):
    """Results by load case. `axial`, `moment` and `deflection` are polynomials in ξ, by piece.

    `overturning` is the moment that the loads gain by moving with the structure.
    """

    moves: Array
    reactions: Array
    axial: Array
    moment: Array
    deflection: Array
    slack: Array
    overturning: Array


def joined(parts: Sequence[Response]) -> Response:
    return Response(*map(np.concatenate, zip(*parts, strict=True)))


def response(
    frame: Frame, locked: Locked, found: Sequence[Array], slack: Array, acting: Array | None = None
) -> Response:
    """Work out the results from what Tangent.respond `found` under the axial forces `acting`."""
    moves, amounts, forces = found
    deflection = poly.added(frame.deflected(moves, amounts), locked.deflection)
    ends = poly.line(-forces[..., START], forces[..., END])
    moment = poly.added(locked.moment, ends[:, frame.owner])
    if acting is None:
        deflection = deflection[..., : locked.deflection.shape[-1]].copy()
    else:
        lever = frame.running(poly.product(acting, poly.derivative(deflection)))
        lever[..., 1] -= forces[:, frame.owner, CHORD]
        moment = poly.added(moment, lever)
    reactions = frame.supports.reacting(frame.nodal(forces) - locked.nodal).reshape(
        len(moves), -1, 3
    )
    axial = poly.added(locked.axial, forces[:, frame.owner, STRETCH, None])
    overturning = -forces[..., CHORD].sum(axis=-1)
    moves = moves.reshape(reactions.shape)
    return Response(moves, reactions, axial, moment, deflection, slack, overturning)


class _Ties:
    """What each tie's going slack does to the structure."""

    def __init__(self, tangent: Tangent) -> None:
        frame = tangent.frame
        self.tangent, self.bars = tangent, np.flatnonzero(frame.ties)
        self.root = np.sqrt(tangent.matrices[self.bars, STRETCH, STRETCH])
        if len(self.bars):
            pulls = np.zeros((len(self.bars), frame.held.size))
            pull = frame.compatibility[self.bars, STRETCH] * self.root[:, None]
            np.put_along_axis(pulls, frame.layout.dofs[self.bars], pull, axis=1)
            self.stiffness = np.eye(len(pulls)) - pulls @ tangent.factors.solve(pulls).T

    def respond(
        self, locked: Locked, forces: Array, before: Array | None = None
    ) -> tuple[Sequence[Array], Array]:
        """Respond as a Tangent does, with the settlements, and tell which ties are slack.

        `forces` stand for those of `locked`. Ties that were slack `before` tend to stay so.
        """
        frame, settled = self.tangent.frame, locked.settled
        if not settled.any():
            return self._with_slack(locked.nodal, forces, before)
        forces = forces + frame.imposing(self.tangent.matrices, settled)
        (moves, amounts, forces), slack = self._with_slack(locked.nodal, forces, before)
        amounts[..., :4] += frame.deformations(settled)
        return (moves + settled, amounts, forces), slack

    def _with_slack(
        self, nodal: Array, locked: Array, before: Array | None
    ) -> tuple[Sequence[Array], Array]:
        found = self.tangent.respond(nodal, locked)
        slack = np.zeros(locked.shape[:2], dtype=bool)
        if not len(self.bars):
            return found, slack
        locked, first = locked.copy(), None if before is None else before[0, self.bars]
        for case, forces in enumerate(found[2][..., STRETCH]):
            # A frame that only expands freely has no force but rounding.
            greatest = max(np.abs(forces).max(), 1e-2 * np.abs(locked[case, :, STRETCH]).max())
            tolerance = _SETTLED * greatest / self.root.max()
            try:
                opened = openings(self.stiffness, forces[self.bars] / self.root, tolerance, first)
            except Runaway as runaway:
                raise Pushed(int(self.bars[runaway.ray.argmax()])) from None
            locked[case, self.bars, STRETCH] += opened * self.root
            slack[case, self.bars] = opened > 0
        return self.tangent.respond(nodal, locked), slack


class Solver:
    """A frame's solver, with every rigidity times `stiffness`. Raises LinAlgError if singular."""

    def __init__(self, frame: Frame, stiffness: float = 1.0) -> None:
        self.frame, self.stiffness = frame, stiffness
        self.elastic = Tangent(frame, stiffness * frame.elastic, stiffness)
        self.ties = _Ties(self.elastic)

    def first_order(self, loading: Loading) -> Response:
        parts = []
        for cases in poly.batches(len(loading), len(self.frame.owner)):
            locked = Locked(self.frame, loading[cases], self.stiffness)
            parts.append(response(self.frame, locked, *self.ties.respond(locked, locked.forces)))
        return joined(parts)

    def second_order(self, loading: Loading, axial: Array) -> Response:
        """Solve one load case, from its first-order axial forces, until they settle."""
        frame, locked = self.frame, Locked(self.frame, loading, self.stiffness)
        slope = poly.value(poly.derivative(locked.deflection[0]), frame.points) * frame.weights
        slope /= frame.length[frame.owner, None]
        before, slack = np.inf, None
        least = max(np.abs(locked.nodal).max(), loading.least_force(frame))
        for _ in range(_ROUNDS):
            lever = np.einsum("pag,pg->pa", frame.slopes, slope * poly.value(axial, frame.points))
            forces = locked.forces + frame.by_bar(lever)
            try:
                matrices = self.elastic.matrices + frame.geometric(axial)
                ties = _Ties(Tangent(frame, matrices, self.stiffness))
                found, slack = ties.respond(locked, forces, slack)
            except (np.linalg.LinAlgError, Pushed):
                raise Unstable from None
            new = poly.added(locked.axial[0], found[2][0, frame.owner, STRETCH, None])
            change = np.abs(new - axial).max()
            scale = max(np.abs(new).max(), least)
            # Very stiff bars leave a noise that no further round removes.
            if change <= _SETTLED * scale or before <= change <= 1e-7 * scale:
                return response(frame, locked, found, slack, axial[None])
            axial, before = new, change
        raise Unstable

    def tangent(self, slack: Array, added: Array | None = None) -> Tangent:
        """Return the factorised frame with the `added` stiffness, and without the `slack` ties."""
        if added is None and not slack.any():
            return self.elastic
        matrices = self.elastic.matrices + (0.0 if added is None else added)
        matrices[slack] = np.where(self.frame.inner[slack, None], matrices[slack], 0)
        return Tangent(self.frame, matrices, self.stiffness)

    def kinked(self, kinks: Array) -> tuple[Array, Array, Array]:
        """Respond as a Tangent does to turns imposed at the bars' ends, by case, bar and end."""
        imposed = np.zeros((*kinks.shape[:2], SIZE))
        imposed[..., TURNS] = kinks
        locked = -np.einsum("mij,kmj->kmi", self.elastic.matrices, imposed)
        return self.elastic.respond(np.zeros((len(kinks), self.frame.held.size)), locked)

    def self_stressed(self, loading: Loading, kinks: Array) -> Response:
        """Add the forces of `kinks` to the first-order ones. The displacements mean nothing."""
        locked = Locked(self.frame, loading, self.stiffness)
        elastic, slack = self.ties.respond(locked, locked.forces)
        both = [a + b for a, b in zip(elastic, self.kinked(kinks), strict=True)]
        return response(self.frame, locked, both, slack)
