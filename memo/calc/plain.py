"""One spelling for each quantity, whatever unit it was typed or is printed in.

Results files are stored in it: a change here is a new version of their format.
"""

from decimal import Decimal

from memo.calc.dimensions import LENGTH, STRESS, Dim
from memo.calc.unit_sets import System
from memo.calc.units import Unit, unit

EXACT = 12  # digits: all that a person types, and none of a float's noise


def _rounded(value: float, digits: int) -> Decimal:
    return Decimal(f"{float(f'{value:.{EXACT}g}'):.{digits}g}").normalize()


def plain_unit(si: float, dim: Dim) -> Unit:
    size = abs(float(_rounded(si, 3)))
    if dim == LENGTH and 0 < size < 1:
        return unit("mm")
    if dim == STRESS and size >= 1e6:
        return unit("MPa")
    small = dim[0] > 1 and not any(dim[1:]) and (size < 0.1 or dim[0] > 3)
    return System("kN", "cm" if small else "m").unit(dim)


def plain(si: float, dim: Dim, digits: int = EXACT) -> str:
    chosen = plain_unit(si, dim)
    number = _rounded(si / chosen.factor, digits)
    text = f"{number:f}" if -7 <= number.adjusted() < 12 else f"{number:e}"
    return f"{text.replace('.', ',')} {chosen.label}".rstrip()
