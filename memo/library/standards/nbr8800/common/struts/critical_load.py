"""The elastic buckling load of a strut, and its slenderness."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum
from memo.library.arguments import CM, given
from memo.library.materials.steel import Steel
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.worksheet.edition import Rules
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from .names import StrutArgument, StrutClause

LOAD = "força axial de flambagem elástica"
SingleAngle = shapes.Angle | shapes.UnequalAngle
_Warping = shapes.OpenBeam | shapes.Tee | shapes.UnequalI | shapes.DoubleChannel
_LENGTHS = {
    "x": StrutArgument.STRONG_LENGTH,
    "y": StrutArgument.WEAK_LENGTH,
    "z": StrutArgument.TWIST_LENGTH,
}


@dataclass(frozen=True)
class Strut:
    """A strut's data. A buckling length of zero drops its mode. `length` is between nodes."""

    x: Expr | None
    y: Expr | None
    z: Expr | None
    length: Expr | None = None
    connection: str | None = None
    leg: str | None = None
    spacers: Expr | None = None
    fastening: str | None = None
    stress: str | None = None
    most_slender: Expr | None = None


class StrutRules(Rules):
    # The most L_eq/r of an angle loaded by one leg, which no limit of the engineer's replaces.
    angle_limit: int | None = None

    def angle_twists(self, sheet: Sheet, leg: Expr, wall: Expr, steel: Steel) -> ClauseRef | None:
        """Return the clause, if any, by which an angle loaded by one leg may also twist."""
        return None

    @abstractmethod
    def widest_spacing(self, radius: Expr, slenderness: Expr) -> Expr:
        """Return the most between a pair's spacers, from the least radius of one of its shapes."""

    def across_spacers(
        self, sheet: Sheet, s: shapes.Pair, strut: Strut, load: Expr, slenderness: Expr
    ) -> Expr:
        """Return what is left of a pair's `load` about y, a mode that shears its spacers."""
        return load

    @abstractmethod
    def usual_limit(self, sheet: Sheet) -> Expr | int:
        """Return the limit of slenderness of a call that gives none."""

    @abstractmethod
    def resistance(
        self, sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut, critical: Expr | None
    ) -> Expr:
        """Print the steps of local and global buckling, and return the formula of N_Rd."""


class Buckling(NamedTuple):
    slenderness: Expr
    load: Expr | None  # None if every mode is braced


def length_name(sheet: Sheet, axis: str) -> str:
    param = sheet.standard.arguments[_LENGTHS[axis]]
    assert param
    return param.name


def _length(sheet: Sheet, value: Expr | None, axis: str) -> Expr:
    mode = "por torção" if axis == "z" else f"por flexão no eixo {axis}"
    name = length_name(sheet, axis)
    hint = f"escreva {name} = 0 m se a contenção é contínua"
    return given(value, name, f"o comprimento de flambagem {mode}", hint)


def flexural_load(sheet: Sheet, s: shapes.Section, steel: Steel, axis: str, length: Expr) -> Expr:
    load = buckling.flexural(steel.E, s.inertia_strong if axis == "x" else s.inertia_weak, length)
    description = f"flambagem por flexão no eixo {axis}"
    return sheet.let(f"N_e{axis}", load, description, StrutClause.TWO_AXES)


def _shear_centre(sheet: Sheet, s: shapes.Section) -> dict[str, Expr]:
    """Return the shear centre's offset along each principal axis where it has one."""
    match s:
        case shapes.Angle():
            offset = buckling.corner_offset(s)
            description = "do centroide ao centro de cisalhamento"
            return {"x": sheet.let("x_0", offset, description, StrutClause.ONE_AXIS, unit=CM)}
        case shapes.UnequalAngle():
            return {"x": s.shear_centre_strong, "y": s.shear_centre_weak}
        case shapes.Channel():
            return {"x": s.shear_centre}
        case shapes.Tee() | shapes.DoubleAngle() | shapes.UnequalI():
            return {"y": s.shear_centre}
    return {}


def _three_modes(sheet: Sheet, bending: list[buckling.Flexure], twisting: Expr, r_0: Expr) -> Expr:
    root, clause = buckling.least_root(bending, twisting, r_0), StrutClause.NO_AXIS
    description = "flambagem por flexo-torção: a menor raiz da equação cúbica"
    root = sheet.let("N_exyz", root, description, clause)
    if proof := buckling.root_proof(bending, root, r_0):
        sheet.let("prova", proof, "prova: a raiz devolve a força de flambagem por torção", clause)
    return root


def add_twisting(
    sheet: Sheet, s: shapes.Section, steel: Steel, length: Expr | None, loads: dict[str, Expr]
) -> None:
    """Add the torsional mode to `loads`, in place of the flexural ones that are coupled with it."""
    assert isinstance(s, _Warping | shapes.Box | shapes.Legged | shapes.UnequalAngle | shapes.Pipe)
    # Without warping stiffness the length does not matter, and need not be given.
    warping = None
    if isinstance(s, _Warping):
        length = _length(sheet, length, "z")
        warping = s.warping, length
    if length is not None and length.si == 0:
        return
    offsets = _shear_centre(sheet, s)
    clause = (StrutClause.TWO_AXES, StrutClause.ONE_AXIS, StrutClause.NO_AXIS)[len(offsets)]
    r_0 = buckling.polar_radius(s, *offsets.values())
    r_0 = sheet.let("r_0", r_0, "raio de giração polar", clause, unit=CM)
    load = buckling.torsional(steel, s.torsion, r_0, warping)
    loads["z"] = sheet.let("N_ez", load, "flambagem por torção", clause)
    coupled = {axis: (loads.pop(axis), x) for axis, x in offsets.items() if axis in loads}
    if len(coupled) == 2:
        loads["z"] = _three_modes(sheet, list(coupled.values()), loads["z"], r_0)
    elif coupled:
        ((axis, (bending, offset)),) = coupled.items()
        coupling = sheet.let("k_0", 1 - (offset / r_0) ** 2, "fator de acoplamento", clause)
        load = buckling.flexural_torsional(bending, loads["z"], coupling)
        loads["z"] = sheet.let(f"N_e{axis}z", load, "flambagem por flexo-torção", clause)


def _between_square_braces(sheet: Sheet, s: shapes.UnequalAngle, steel: Steel, span: Expr) -> Expr:
    """Print the mode that braces along the short leg leave, and that no principal axis covers."""
    description = "flambagem no eixo paralelo à aba menor, caso as travas sigam essa aba"
    return sheet.let("N_e_aba", buckling.flexural(steel.E, s.inertia_short, span), description)


def critical_load(sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut) -> Buckling:
    """Print the modes of a strut that is loaded at its centroid."""
    x, y = _length(sheet, strut.x, "x"), _length(sheet, strut.y, "y")
    slenderness = maximum(x / s.radius_strong, y / s.radius_weak)
    loads = {
        axis: flexural_load(sheet, s, steel, axis, length)
        for axis, length in (("x", x), ("y", y))
        if length.si
    }
    if isinstance(s, shapes.Pair) and "y" in loads:
        loads["y"] = StrutRules.of(sheet).across_spacers(sheet, s, strut, loads["y"], slenderness)
    add_twisting(sheet, s, steel, strut.z, loads)
    if isinstance(s, shapes.UnequalAngle) and (x > y).holds:
        loads["leg"] = _between_square_braces(sheet, s, steel, x)
        slenderness = maximum(x / s.radius_short, y / s.radius_weak)
    if any(each is not None and each.si == 0 for each in (x, y, strut.z)):
        sheet.note("Comprimento nulo indica contenção contínua: esse modo de flambagem não ocorre.")
    if not loads:
        sheet.absent["N_e"] = "todos os modos de flambagem têm contenção contínua"
        return Buckling(slenderness, None)
    least = minimum(*loads.values()) if len(loads) > 1 else next(iter(loads.values()))
    return Buckling(slenderness, sheet.let("N_e", least, LOAD, StrutClause.CRITICAL_LOAD))
