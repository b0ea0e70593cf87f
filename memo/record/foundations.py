"""The loads on the foundations as numbers, for a writer that does not print their table."""

from typing import NamedTuple


class FoundationLoad(NamedTuple):
    """What one support puts on its foundation, in SI units.

    `vertical` is positive downwards, `horizontal` to the right, and `moment` clockwise. A
    combination has its `formula`, and the `extremes` for which it was chosen.
    """

    support: str
    x: float
    y: float
    case: str
    formula: str
    extremes: str
    vertical: float
    horizontal: float
    moment: float


class Foundations(NamedTuple):
    """One table of loads. `kind` says what they are, and `remarks`, what their user must know."""

    kind: str
    loads: tuple[FoundationLoad, ...]
    remarks: tuple[str, ...]
