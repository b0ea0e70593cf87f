"""A section's signature curve, and its local and distortional critical stresses."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from memo.library.mechanics.finite_strips.minima import minima
from memo.library.mechanics.finite_strips.model import Critical, Model, Reading
from memo.library.sections.folded.profile import Profile

LENGTHS = 50
# A curve's minimum lies a little short of the pure mode's length, which has no local buckling.
_SHORTER = 0.9


class Signature(NamedTuple):
    """In metres. Of a section with two sheets, only the more compressed one is analysed."""

    strips: int
    closed: bool
    lengths: tuple[float, ...]
    factors: tuple[float, ...]
    local: Critical
    distortional: Critical | None


@lru_cache(maxsize=64)
def signature(profile: Profile, side: complex | None) -> Signature:
    """Return the curve in uniform compression or in bending that compresses a `side`.

    Each minimum is of the mode whose pure half-wavelength is the nearer to it. A local one
    that moves the folds, as a small stiffener does, is also distortional.
    """
    model = Model(profile, side)
    local, distortional = model.local_length(), model.distortional_length()
    longest = max(30 * model.widest, 4 * (distortional or 0))
    shortest = min(model.widest / 5, (local or math.inf) / 2.5)
    lengths = np.geomspace(shortest, longest, LENGTHS).tolist()
    curve = model.strips.factor
    values = [curve(length) for length in lengths]
    lows = minima(curve, lengths, values)
    border = math.sqrt((local or model.widest) * distortional) if distortional else math.inf

    def critical(found: list[float], pure: float | None) -> Critical:
        if found:
            return model.critical(min(found, key=curve), Reading.MINIMUM)
        if pure:
            return model.critical(min(_SHORTER * pure, pure, key=curve), Reading.PURE_LENGTH)
        return model.critical(longest, Reading.LONG_PLATE)

    first = critical([x for x in lows if x < border], local)
    second = critical([x for x in lows if x >= border], distortional) if distortional else None
    if second and first.factor < second.factor and model.moves_folds(first):
        second = first
    return Signature(
        len(model.mesh.nodes) - (not model.closed),
        model.closed,
        tuple(length * profile.wall for length in lengths),
        tuple(values),
        first,
        second,
    )
