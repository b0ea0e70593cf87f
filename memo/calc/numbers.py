"""How many digits a number prints with. Nothing here feeds back into a calculation."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from memo.calc.units import TO_SUPERSCRIPT

TOLERANCE = 1e-9
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


class Digits(NamedTuple):
    """A printed number, what a reader takes it for, and the worth of its last digit."""

    text: str
    value: float
    last_place: float


def equal(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


def spelled(mantissa: str, exponent: int | None = None) -> str:
    """Return `-1.5` and 3 as `−1,5×10³`."""
    text = mantissa.replace(".", ",").replace("-", "−")
    return text if exponent is None else f"{text}×10{str(exponent).translate(TO_SUPERSCRIPT)}"


def digits(value: float, significant: int = 0, decimals: int | None = None) -> Digits:
    """Round to two decimals, but four to six significant digits; an exact value sheds its zeros.

    `significant` asks for more. `decimals` fixes the count, unless that would print zero.
    """
    if value == 0:
        return Digits(spelled(f"{0:.{decimals or 0}f}"), 0.0, 0.0)
    # Twelve digits drop the binary noise that would turn 2,675 into 2,67.
    exact = Decimal(f"{value:.{max(12, significant)}g}")
    magnitude = exact.adjusted()
    scientific = not -5 <= magnitude < 10
    if decimals is not None and not scientific:
        places = decimals if abs(exact) >= Decimal(5).scaleb(-decimals - 1) else 1 - magnitude
    else:
        usual = 4 if scientific else max(4, min(magnitude + 3, 6), magnitude + 1)
        places = max(usual, significant) - magnitude - 1
    shown = exact.quantize(Decimal(1).scaleb(-places), context=_WIDE)
    if shown == exact and decimals is None:
        shown = shown.normalize(_WIDE)
    if scientific:
        text = spelled(f"{shown.scaleb(-shown.adjusted()):f}", shown.adjusted())
    else:
        text = spelled(f"{shown:f}")
    return Digits(text, float(shown), 10.0**-places)


def utilisation(ratio: float, ok: bool) -> Digits:
    """Round to two decimals, or as many as it takes for a failure not to read as 1,00."""
    if not ok and equal(ratio, 1):
        return Digits("≥ 1", 1.0, 0.01)  # a strict limit, met exactly
    decimals = 2
    while (shown := digits(ratio, decimals=decimals)).value == 1 and not ok:
        decimals += 1
    return shown
