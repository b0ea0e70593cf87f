"""Which unit a computed value is printed in."""

from functools import cache
from typing import NamedTuple

from memo.calc.dimensions import ANGLE, NAMES, NUMBER, STRESS, Dim, is_fractional
from memo.calc.units import Unit, compose, unit


class System(NamedTuple):
    """A force and a length: units in which bare numbers combine without conversion."""

    force: str
    length: str

    @cache  # noqa: B019 (there are only a few systems, and they live as long as the process)
    def unit(self, dim: Dim) -> Unit:
        length, mass, time, angle, temperature = map(int, dim)
        if dim == STRESS and self == ("N", "mm"):
            return unit("MPa")
        if dim == ANGLE:
            return unit("°")
        rest = (("rad", angle), ("°C", temperature))
        if time == -2 * mass:
            return compose((self.force, mass), (self.length, length - mass), *rest)
        return compose(("kg", mass), ("m", length), ("s", time), *rest)


_PAIRS = "kN-cm kN-m N-mm tf-m tf-cm kgf-cm kgf-m N-m daN-cm daN-m kN-mm"
SYSTEMS = tuple(System(*pair.split("-")) for pair in _PAIRS.split())


class UnitSet(NamedTuple):
    """A value of `unidades:`. Library formulas are worked in `working`."""

    system: System
    working: System

    def unit(self, dim: Dim, si: float) -> Unit:
        if self.system.length == "m":
            # Nobody reads a section in m⁴ or a steel in kN/m².
            if dim[0] > 1 and not any(dim[1:]) and (abs(si) < 0.1 or dim[0] > 3):
                return self.working.unit(dim)
            if dim == STRESS and abs(si) >= 1e6:
                return unit("MPa") if self.system.force == "kN" else self.working.unit(dim)
        return self.system.unit(dim)


UNIT_SETS = {
    "kN-cm": UnitSet(System("kN", "cm"), System("kN", "cm")),
    "kN-m": UnitSet(System("kN", "m"), System("kN", "cm")),
    "N-mm": UnitSet(System("N", "mm"), System("N", "mm")),
    "tf-m": UnitSet(System("tf", "m"), System("tf", "cm")),
}
DEFAULT_SET = "kN-cm"


def usual_unit(dim: Dim) -> Unit:
    """Return the unit that a message quotes for a dimension."""
    return UNIT_SETS["kN-m"].unit(dim, 1e6 if dim == STRESS else 0.0)


def describe(dim: Dim, typed: Unit | None = None) -> str:
    """Return a dimension in words, for messages: `força por comprimento (kN/m)`."""
    if dim == NUMBER:
        return NAMES[dim]
    if is_fractional(dim):
        return "uma dimensão fracionária"
    label = (typed or usual_unit(dim)).label
    return f"{NAMES[dim]} ({label})" if dim in NAMES else f"grandeza em {label}"
