"""The elastic critical moment of a fork-ended beam under any diagram, by Rayleigh and Ritz.

The sway and the twist are series of sines. The section is symmetric about its strong axis.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from numpy.typing import NDArray

_TERMS = 16


class Rigidity(NamedTuple):
    """E·I about the weak axis, G·J and E·C_w; and half the depth."""

    bending: float
    torsion: float
    warping: float
    arm: float


@dataclass(frozen=True, eq=False)
class Diagram:
    """At each of `places`, from 0 to 1: its weight in an integral, the moment and the load.

    Both are over the moment that is checked. A load is the magnitude of all that acts on its
    weight's share of the span, so a point load has a place of its own, with no weight. `held` has
    the places where the flange that this moment stretches cannot sway; None, if it never can.
    """

    length: float
    places: NDArray[Any]
    weights: NDArray[Any]
    moments: NDArray[Any]
    loads: NDArray[Any]
    held: tuple[float, ...] | None = ()

    @property
    def is_loaded(self) -> bool:
        return bool(self.loads.any())

    def critical(self, beam: Rigidity, height: float) -> float:
        """Return the load factor, or infinity. Every load destabilises by `height`."""
        import numpy as np  # only a memo with an analysis gets here

        turns = np.pi * np.arange(1, _TERMS + 1)
        span, waves = self.length, turns / self.length
        # Each amplitude is scaled so that its strain energy is one half.
        sway = 1 / np.sqrt(span / 2 * beam.bending * waves**4)
        twist = 1 / np.sqrt(span / 2 * (beam.torsion * waves**2 + beam.warping * waves**4))
        sines = np.sin(np.outer(turns, self.places))
        twists, bends = sines * twist[:, None], sines * (sway * waves**2)[:, None]
        coupling = bends * (span * self.weights * self.moments) @ twists.T
        lowering = twists * (height * self.loads) @ twists.T
        work = np.block([[0 * coupling, coupling], [coupling.T, lowering]])
        if self.held != ():
            at = np.eye(len(waves)) if self.held is None else np.sin(np.outer(self.held, turns))
            _, sizes, rows = np.linalg.svd(np.hstack((at * sway, -beam.arm * at * twist)))
            allowed = rows[(sizes > 1e-10 * sizes[0]).sum() :]
            work = allowed @ work @ allowed.T
        largest = np.linalg.eigvalsh(work)[-1]
        return float(1 / largest) if largest > 0 else np.inf
