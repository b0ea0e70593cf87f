"""The minima of a curve that is known at some half-wavelengths."""

import math
from collections.abc import Callable, Sequence

_Curve = Callable[[float], float]


def _least(curve: _Curve, lengths: Sequence[float], values: Sequence[float]) -> float:
    """Find by parabolas where the curve is least, from three points with the lowest between."""
    known = list(zip(map(math.log, lengths), values, strict=True))
    for _ in range(4):
        best = min(range(1, len(known) - 1), key=lambda i: known[i][1])
        (a, p), (b, q), (c, r) = known[best - 1 : best + 2]
        below = (b - a) * (q - r) - (b - c) * (q - p)
        step = ((b - a) ** 2 * (q - r) - (b - c) ** 2 * (q - p)) / (2 * below) if below else 0.0
        if not abs(step) > 2e-4:
            break
        known = sorted([*known, (b - step, curve(math.exp(b - step)))])
    return math.exp(min(known, key=lambda point: point[1])[0])


def minima(curve: _Curve, lengths: Sequence[float], values: Sequence[float]) -> list[float]:
    return [
        _least(curve, lengths[i - 1 : i + 2], values[i - 1 : i + 2])
        for i in range(1, len(values) - 1)
        if values[i - 1] > values[i] <= values[i + 1]
    ]
