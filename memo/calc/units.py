"""The closed table of units. pint resolves each once; all else is SI floats with a dimension."""

from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER, Dim, raised, times

# pint's own registry reads kNm as a textile count and `a` as a year, and is slow to load.
_DEFINITIONS = """
m = [length]
kg = [mass]
s = [time]
rad = [angle]
delta_C = [temperature]
mm = m / 1000
cm = m / 100
dm = m / 10
km = 1000 * m
pol = 0.0254 * m
N = kg * m / s ** 2
daN = 10 * N
kN = 1000 * N
MN = 1000000 * N
kgf = 9.80665 * N
tf = 1000 * kgf
Pa = N / m ** 2
kPa = 1000 * Pa
MPa = 1000000 * Pa
GPa = 1000000000 * Pa
Hz = 1 / s
h = 3600 * s
inch = 0.0254 * m
ft = 12 * inch
lbf = 0.45359237 * kgf
kip = 1000 * lbf
psi = lbf / inch ** 2
ksi = 1000 * psi
psf = lbf / ft ** 2
mrad = rad / 1000
degree = 3.141592653589793 / 180 * rad
percent = 0.01
"""
_BASES = ("[length]", "[mass]", "[time]", "[angle]", "[temperature]")
_PINT_NAMES = {"°": "degree", "°C": "delta_C", "%": "percent", "in": "inch"}
_LABELS = {name: label for label, name in _PINT_NAMES.items()}

# These are read only in tables, so that `10 kN/ft` still divides by a name `ft`.
US_ATOMS = ("in", "ft", "lbf", "kip", "psi", "ksi", "psf")
# The hour is typed only in `km/h`, since `h` is every engineer's height.
ATOMS = tuple(
    _LABELS.get(name, name)
    for name, *_ in map(str.split, _DEFINITIONS.strip().splitlines())
    if _LABELS.get(name, name) not in ("h", *US_ATOMS)
)
_MISSPELLINGS = {
    "kN": ("KN", "Kn", "kn"),
    "kgf": ("Kgf", "KGF"),
    "tf": ("Tf",),
    "kg": ("Kg",),
    "kPa": ("KPa", "kpa", "Kpa"),
    "MPa": ("Mpa", "MPA"),
    "GPa": ("Gpa", "GPA"),
    "°": ("graus", "grau"),
    "pol": ('"',),
}
# Each way to type a unit without an operator, and the atoms that it stands for.
SPELLINGS: dict[str, tuple[str, ...]] = {
    **{
        typed + length: (force, length)
        for force in ("N", "daN", "kN", "MN", "kgf", "tf")
        for typed in (force, *_MISSPELLINGS.get(force, ()))
        for length in ("m", "cm", "mm")
    },
    **{typed: (atom,) for atom, spellings in _MISSPELLINGS.items() for typed in spellings},
    **{atom: (atom,) for atom in ATOMS},
}
TABLE_SPELLINGS: dict[str, tuple[str, ...]] = {
    **SPELLINGS,
    **{atom: (atom,) for atom in US_ATOMS},
    **{force + length: (force, length) for force in ("lbf", "kip") for length in ("in", "ft")},
}

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
TO_SUPERSCRIPT = str.maketrans("0123456789-", SUPERSCRIPTS)
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-")


class Unit(NamedTuple):
    label: str
    factor: float
    dim: Dim


NO_UNIT = Unit("", 1.0, NUMBER)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(_DEFINITIONS.strip().splitlines())


@cache
def _atom(label: str) -> Unit:
    name = _PINT_NAMES.get(label, label)
    factor, _ = _registry().get_root_units(name)
    exponents = _registry().get_dimensionality(name)
    return Unit(label, float(factor), tuple(int(exponents[base]) for base in _BASES))


def _product(atoms: Iterable[tuple[str, int]]) -> str:
    return "·".join(a + (str(n).translate(TO_SUPERSCRIPT) if n != 1 else "") for a, n in atoms)


@cache
def compose(*atoms: tuple[str, int]) -> Unit:
    """Return the unit of these atoms and powers: `compose(("kN", 1), ("cm", -2))` is kN/cm²."""
    factor, dim = 1.0, NUMBER
    for label, power in atoms:
        atom = _atom(label)
        factor *= atom.factor**power if abs(power) <= 24 else 0.0
        dim = times(dim, raised(atom.dim, power))
    if not 1e-90 < factor < 1e90:
        raise Refusal("a unidade tem um expoente grande demais", "confira as potências")
    above = [(a, n) for a, n in atoms if n > 0]
    below = [(a, -n) for a, n in atoms if n < 0]
    if not above or not below:
        return Unit(_product((a, n) for a, n in atoms if n), factor, dim)
    divisor = _product(below) if len(below) == 1 else f"({_product(below)})"
    return Unit(f"{_product(above)}/{divisor}", factor, dim)


def unit(above: str, below: str = "") -> Unit:
    """Return a unit from the library's shorthand: `unit("cm4")`, `unit("kN", "m")`."""

    def atom(text: str, sign: int) -> tuple[str, int]:
        label = text.rstrip("0123456789")
        return label, sign * int(text[len(label) :] or 1)

    return compose(atom(above, 1), *([atom(below, -1)] if below else []))
