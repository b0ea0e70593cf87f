"""How a bar deforms under its forces: in bending, in shear, and at its semi-rigid ends.

A bar deforms by ten amounts: it stretches, its chord turns, each end turns against the chord, and
it bends in six shapes that neither move nor turn its ends. Those six carry P-δ and the buckling of
the bar itself, so no bar is ever divided. Every bent shape is the bar's own deflection under a
polynomial moment. So a taper, shear and a semi-rigid end all enter through `Flexibility.bent`,
and first-order results stay exact.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from memo.library.analysis.engine import polynomials as poly
from memo.library.analysis.engine.pieces import Pieces
from memo.library.analysis.engine.polynomials import Array

STRETCH, CHORD, START, END, SIZE = 0, 1, 2, 3, 10
TURNS = slice(START, END + 1)
_MOMENTS = np.array(
    [
        poly.added(Legendre.basis(k, domain=[0, 1]).convert(kind=Polynomial).coef, np.zeros(8))
        for k in range(SIZE - START)
    ]
)
_MOST_CHANGE = 1.6  # of a rigidity, over a stretch whose inverse one cubic is to follow
_TERMS = 4
_NARROW = 0.02  # on less of a bar, a cubic in ξ would lose its digits, and a parabola is enough


class Law(NamedTuple):
    """How a bar's section varies. It is smooth between its `edges`, which include both ends.

    `ratios` gives, at a place, the axial, bending and shear rigidities over the bar's nominal ones.
    """

    edges: Sequence[float]
    ratios: Callable[[float], Sequence[float]]

    def _halved(self, a: float, b: float) -> Iterator[float]:
        change = np.divide(self.ratios(a), self.ratios(b))
        if max(change.max(), 1 / change.min()) > _MOST_CHANGE:
            yield from self._halved(a, (a + b) / 2)
            yield from self._halved((a + b) / 2, b)
        else:
            yield round(b, 12)

    @property
    def cuts(self) -> list[float]:
        """The edges, and enough places between them for the rigidities to change little."""
        return [0.0, *(x for a, b in pairwise(self.edges) for x in self._halved(a, b))]

    def inverses(self, a: float, b: float) -> Array:
        """Return the ratios' inverses as polynomials, through Gauss's points between two cuts."""
        count = _TERMS if b - a > _NARROW else _TERMS - 1
        places = a + (b - a) * (np.polynomial.legendre.leggauss(count)[0] + 1) / 2
        values = 1 / np.array([self.ratios(x) for x in places.tolist()])
        if (values == values[0]).all():
            return np.asarray(values[:1].T)
        return np.linalg.solve(np.vander(places, increasing=True), values).T


class Rigidities(NamedTuple):
    """By bar: E·A, E·I, G·A_v and the stiffness of each end. The last two may be infinite.

    A bar with no `bending` stiffness stays straight. `laws` are of the bars that vary.
    """

    axial: Array
    bending: Array
    shear: Array
    joints: Array
    laws: Mapping[int, Law]


def _inverse_ratios(pieces: Pieces, laws: Mapping[int, Law]) -> Array:
    """Return, by rigidity and piece, the nominal one over the real one, as a polynomial."""
    found = np.zeros((3, len(pieces.owner), _TERMS if laws else 1))
    found[..., 0] = 1
    for bar, law in laws.items():
        for a, b in pairwise(law.cuts):
            own, inverses = pieces.pieces(bar), law.inverses(a, b)
            first, last = own.start + np.searchsorted(pieces.low[own], (a, b))
            found[:, first:last, : inverses.shape[1]] = inverses[:, None]
    return found


class Flexibility:
    """The bars' `shapes`, by piece and amount, and their `elastic` matrices.

    A shape is a deflection over the length, for a unit of its amount. Flexibilities are kept as
    multiples of that of a uniform bar of the nominal `bending` stiffness.
    """

    def __init__(self, pieces: Pieces, rigidities: Rigidities) -> None:
        self.pieces, length = pieces, pieces.length
        self.bending = np.where(rigidities.bending == 0, 1.0, rigidities.bending)
        self._axial, self._curving, sliding = _inverse_ratios(pieces, rigidities.laws)
        self._sliding = sliding * (self.bending / rigidities.shear / length**2)[pieces.owner, None]
        self._joints = (self.bending / length)[:, None] / rigidities.joints
        stretched = pieces.running(self._axial)
        self._stretching = pieces.at_end(stretched)
        self.stretch_shape = stretched / self._stretching[pieces.owner, None]  # from 0 to 1
        moments, bent = self._bent_shapes()
        self.shapes = np.zeros((len(pieces.owner), SIZE, bent.shape[-1]))
        self.shapes[:, CHORD, 1], self.shapes[:, START:] = 1, bent.swapaxes(0, 1)
        self.elastic = np.zeros((len(length), SIZE, SIZE))
        self.elastic[:, STRETCH, STRETCH] = rigidities.axial / length / self._stretching
        energy = self._energy(moments) * (self.bending / length)[:, None, None]
        # The other six shapes do no work with the ends' moments.
        self.elastic[:, TURNS, TURNS] = energy[:, :2, :2]
        self.elastic[:, END + 1 :, END + 1 :] = energy[:, 2:, 2:]

    def bent(self, moment: Array) -> tuple[Array, Array]:
        """Return a simple span's deflection under a moment, and the turns of its two nodes.

        The first is over L²/E·I, and the others, over L/E·I.
        """
        pieces = self.pieces
        slope = pieces.running(poly.product(self._curving, moment))
        sheared = poly.product(self._sliding, poly.derivative(moment))
        deflection = pieces.running(poly.added(slope, -sheared))
        chord = pieces.at_end(deflection)
        deflection[..., 1] -= chord[..., pieces.owner]
        start = -chord - self._joints[:, 0] * pieces.at_start(moment)
        end = pieces.at_end(slope) - chord + self._joints[:, 1] * pieces.at_end(moment)
        return deflection, np.stack((start, end), axis=-1)

    def mean_axial(self, axial: Array) -> Array:
        """Return the constant force that stretches each bar as much as this one does."""
        stretched = self.pieces.running(poly.product(self._axial, axial))
        return np.asarray(self.pieces.at_end(stretched) / self._stretching)

    def _bent_shapes(self) -> tuple[Array, Array]:
        """Return the moments and the deflections of the eight bent shapes, by shape and piece."""
        owner = self.pieces.owner
        moments = np.repeat(_MOMENTS[:, None], len(owner), axis=1)
        deflections, turns = self.bent(moments)
        turns = turns.swapaxes(0, 1)  # by bar, moment and end
        mix = np.tile(np.eye(len(moments)), (len(turns), 1, 1))
        mix[:, :2, :2] = np.linalg.inv(turns[:, :2])
        mix[:, 2:, :2] = -turns[:, 2:] @ mix[:, :2, :2]
        one, other = (np.einsum("pij,jpc->ipc", mix[owner], x) for x in (moments, deflections))
        return one, other

    def _energy(self, moments: Array) -> Array:
        """Return the work of each of these moments on the deformation that each other causes."""
        pieces = self.pieces
        weights = pieces.weights / pieces.length[pieces.owner, None]
        ends = np.stack((pieces.at_start(moments), pieces.at_end(moments)), axis=-1)
        found: Array = np.einsum("ime,jme->mij", ends * self._joints, ends)
        for force, give in ((moments, self._curving), (poly.derivative(moments), self._sliding)):
            values = poly.value(force, pieces.points)
            weighted = values * poly.value(give, pieces.points) * weights
            found += pieces.by_bar(np.einsum("ipg,jpg->pij", weighted, values))
        return found
