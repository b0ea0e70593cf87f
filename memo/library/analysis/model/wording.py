"""Quantities as the analysis hands them out, and places in words."""

from memo.calc.dimensions import LENGTH, NUMBER
from memo.calc.expr import Leaf, measured
from memo.calc.numbers import digits
from memo.calc.units import unit

METRE = unit("m")


def tidy(value: float, scale: float = 0.0) -> float:
    """Remove the solver's noise: keep ten digits, and make zero what is below 10⁻⁸ of `scale`."""
    return float(f"{value:.10g}") if abs(value) > 1e-8 * scale else 0.0


def pure_number(value: float) -> Leaf:
    return measured(tidy(value), NUMBER)


def distance(value: float) -> Leaf:
    return measured(tidy(value, 1.0), LENGTH, METRE)


def position(value: float) -> Leaf:
    """Return a place to the millimetre: it says where, and nothing is computed from it."""
    return distance(round(value, 3))


def metres(*ends: float) -> str:
    """Return a place, `2 m`, or the two ends of a stretch, `0 a 2 m`."""
    return " a ".join(digits(round(each, 3)).text for each in ends) + " m"


def qualified(description: str, *details: str) -> str:
    """Return a description, followed in brackets by those details that are not empty."""
    return f"{description} ({'; '.join(filter(None, details))})" if any(details) else description
