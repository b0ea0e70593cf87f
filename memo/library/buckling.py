"""Elastic critical loads of a straight bar, which no standard owns."""

from memo.calc.expr import PI, Expr
from memo.calc.functions import sqrt


def flexural(modulus: Expr, inertia: Expr, length: Expr) -> Expr:
    return PI**2 * modulus * inertia / length**2


def flexural_torsional(bending: Expr, twisting: Expr, coupling: Expr) -> Expr:
    """Of a section with one axis of symmetry. `coupling` is 1 − (shear centre offset / r_0)²."""
    both = bending + twisting
    return both / (2 * coupling) * (1 - sqrt(1 - 4 * coupling * bending * twisting / both**2))
