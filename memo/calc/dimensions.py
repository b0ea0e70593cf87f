"""Physical dimensions as tuples of exponents, and their names."""

from fractions import Fraction
from functools import cache

# Exponents of length, mass, time, angle and temperature. The angle is a dimension so that
# 30° is never mistaken for a pure number.
Dim = tuple[int | Fraction, ...]

NUMBER: Dim = (0, 0, 0, 0, 0)
LENGTH: Dim = (1, 0, 0, 0, 0)
AREA: Dim = (2, 0, 0, 0, 0)
MASS: Dim = (0, 1, 0, 0, 0)
ANGLE: Dim = (0, 0, 0, 1, 0)
TEMPERATURE: Dim = (0, 0, 0, 0, 1)
ACCELERATION: Dim = (1, 0, -2, 0, 0)
FORCE: Dim = (1, 1, -2, 0, 0)
MOMENT: Dim = (2, 1, -2, 0, 0)
LINE_LOAD: Dim = (0, 1, -2, 0, 0)
STRESS: Dim = (-1, 1, -2, 0, 0)
UNIT_WEIGHT: Dim = (-2, 1, -2, 0, 0)
FREQUENCY: Dim = (0, 0, -1, 0, 0)
ANGULAR_SPEED: Dim = (0, 0, -1, 1, 0)

NAMES: dict[Dim, str] = {
    NUMBER: "número sem unidade",
    LENGTH: "comprimento",
    AREA: "área",
    (3, 0, 0, 0, 0): "volume ou módulo resistente",
    (4, 0, 0, 0, 0): "momento de inércia",
    MASS: "massa",
    (-1, 1, 0, 0, 0): "massa por comprimento",
    (-2, 1, 0, 0, 0): "massa por área",
    (-3, 1, 0, 0, 0): "massa por volume",
    (0, 0, 1, 0, 0): "tempo",
    FREQUENCY: "frequência",
    ANGULAR_SPEED: "frequência angular",
    (1, 0, -1, 0, 0): "velocidade",
    ACCELERATION: "aceleração",
    ANGLE: "ângulo",
    TEMPERATURE: "variação de temperatura",
    FORCE: "força",
    MOMENT: "momento",
    LINE_LOAD: "força por comprimento",
    STRESS: "força por área",
    UNIT_WEIGHT: "força por volume",
}


@cache
def times(left: Dim, right: Dim) -> Dim:
    return tuple(a + b for a, b in zip(left, right, strict=True))


@cache
def raised(dim: Dim, exponent: int | Fraction) -> Dim:
    products = (Fraction(a * exponent) for a in dim)
    return tuple(int(p) if p.denominator == 1 else p for p in products)


@cache
def over(left: Dim, right: Dim) -> Dim:
    return times(left, raised(right, -1))


def is_fractional(dim: Dim) -> bool:
    return any(exponent.denominator != 1 for exponent in dim)
