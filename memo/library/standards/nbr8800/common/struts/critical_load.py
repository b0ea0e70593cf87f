"""The elastic buckling load of a strut, and its slenderness."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum
from memo.library.arguments import CM, given, refuse_unused
from memo.library.materials.steel import Steel
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.worksheet.edition import Rules
from memo.worksheet.sheet import Sheet

from .names import StrutArgument, StrutClause

PLANE, SPACE, CONCENTRIC = ANGLE_CONNECTIONS = ("uma aba", "uma aba, espacial", "centrada")
_LOAD = "força axial de flambagem elástica"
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

    def require_angle(self, sheet: Sheet, s: shapes.Angle, steel: Steel) -> None:
        """Refuse an angle that the rule for one loaded leg does not cover."""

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


def _name(sheet: Sheet, axis: str) -> str:
    param = sheet.standard.arguments[_LENGTHS[axis]]
    assert param
    return param.name


def _length(sheet: Sheet, value: Expr | None, axis: str) -> Expr:
    mode = "por torção" if axis == "z" else f"por flexão no eixo {axis}"
    name = _name(sheet, axis)
    hint = f"escreva {name} = 0 m se a contenção é contínua"
    return given(value, name, f"o comprimento de flambagem {mode}", hint)


def _by_one_leg(sheet: Sheet, s: shapes.Angle, steel: Steel, strut: Strut) -> Buckling:
    lengths = {_name(sheet, axis): getattr(strut, axis) for axis in "xyz"}
    refuse_unused("a cantoneira ligada por uma aba usa o comprimento `L`", **lengths)
    length = given(strut.length, "L", "o comprimento da cantoneira, entre os nós")
    rules = StrutRules.of(sheet)
    rules.require_angle(sheet, s, steel)
    sheet.hypothesis(
        "Hipóteses: força aplicada pela mesma aba nas duas extremidades, por solda ou por dois "
        "parafusos em linha, no mínimo; sem ações transversais.",
        StrutClause.ANGLE,
    )
    r = s.radius_leg
    if strut.connection == PLANE:
        clause, limit = StrutClause.PLANE_ANGLE, 80
        short, long = 72 * r + 0.75 * length, 32 * r + 1.25 * length
    else:
        clause, limit = StrutClause.SPACE_ANGLE, 75
        short, long = 60 * r + 0.80 * length, 45 * r + length
    stocky = sheet.holds(length / r <= limit, "barra curta", "barra longa", clause)
    description = "comprimento de flambagem equivalente"
    equivalent = sheet.let("L_eq", short if stocky else long, description, clause, unit=CM)
    load = buckling.flexural(steel.E, s.inertia_leg, equivalent)
    load = sheet.let("N_e", load, _LOAD, StrutClause.ANGLE)
    if most := rules.angle_limit:
        sheet.limit(equivalent / r <= most, "Esbeltez equivalente da cantoneira", StrutClause.ANGLE)
    return Buckling(maximum(equivalent / r, length / s.radius_weak), load)


def _shear_centre(sheet: Sheet, s: shapes.Section) -> tuple[str, Expr] | None:
    """Return the only axis of symmetry, and the shear centre's offset along it."""
    if isinstance(s, shapes.Angle):
        offset = buckling.corner_offset(s)
        description = "do centroide ao centro de cisalhamento"
        return "x", sheet.let("x_0", offset, description, StrutClause.ONE_AXIS, unit=CM)
    if isinstance(s, shapes.Channel):
        return "x", s.shear_centre
    return ("y", s.shear_centre) if isinstance(s, shapes.Tee | shapes.DoubleAngle) else None


def _twisting(
    sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut, loads: dict[str, Expr]
) -> None:
    """Add the torsional mode to `loads`, or couple it with the flexural one that it shares."""
    assert isinstance(s, shapes.Flanged | shapes.Legged | shapes.Pipe)
    warping = None
    # Without warping stiffness the length does not matter, and need not be given.
    if isinstance(s, shapes.OpenBeam | shapes.Tee):
        if (length := _length(sheet, strut.z, "z")).si == 0:
            return
        warping = s.warping, length
    elif strut.z is not None and strut.z.si == 0:
        return
    symmetry = _shear_centre(sheet, s)
    clause = StrutClause.ONE_AXIS if symmetry else StrutClause.TWO_AXES
    r_0 = buckling.polar_radius(s, symmetry[1] if symmetry else None)
    r_0 = sheet.let("r_0", r_0, "raio de giração polar", clause, unit=CM)
    load = buckling.torsional(steel, s.torsion, r_0, warping)
    loads["z"] = sheet.let("N_ez", load, "flambagem por torção", clause)
    if symmetry and symmetry[0] in loads:
        axis, offset = symmetry
        coupling = sheet.let("k_0", 1 - (offset / r_0) ** 2, "fator de acoplamento", clause)
        load = buckling.flexural_torsional(loads.pop(axis), loads["z"], coupling)
        loads["z"] = sheet.let(f"N_e{axis}z", load, "flambagem por flexo-torção", clause)


def critical_load(sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut) -> Buckling:
    sheet.part("Flambagem global", StrutClause.CRITICAL_LOAD)
    if not isinstance(s, shapes.Angle):
        refuse_unused("só a cantoneira simples depende da ligação", **{"ligação": strut.connection})
    elif strut.connection is None:
        raise Refusal(
            f"falta `ligação`: a resistência de uma cantoneira simples depende dela "
            f"({sheet.standard.cite(StrutClause.ANGLE)})",
            f'escreva L = … e ligação = "{PLANE}" (barra isolada ou de treliça plana) ou '
            f'"{SPACE}"; ou ligação = "{CONCENTRIC}", se a força passa pelo centroide',
        )
    elif strut.connection != CONCENTRIC:
        return _by_one_leg(sheet, s, steel, strut)
    else:
        sheet.note("Força centrada. Aqui, x e y são os eixos de inércia máxima e mínima.")
    loads: dict[str, Expr] = {}
    slenderness = []
    for axis, value, inertia, radius in (
        ("x", strut.x, s.inertia_strong, s.radius_strong),
        ("y", strut.y, s.inertia_weak, s.radius_weak),
    ):
        length = _length(sheet, value, axis)
        slenderness.append(length / radius)
        if length.si:
            load = buckling.flexural(steel.E, inertia, length)
            description = f"flambagem por flexão no eixo {axis}"
            loads[axis] = sheet.let(f"N_e{axis}", load, description, StrutClause.TWO_AXES)
    _twisting(sheet, s, steel, strut, loads)
    if any(each is not None and each.si == 0 for each in (strut.x, strut.y, strut.z)):
        sheet.note("Comprimento nulo indica contenção contínua: esse modo de flambagem não ocorre.")
    if not loads:
        sheet.absent["N_e"] = "todos os modos de flambagem têm contenção contínua"
        return Buckling(maximum(*slenderness), None)
    least = minimum(*loads.values()) if len(loads) > 1 else next(iter(loads.values()))
    return Buckling(
        maximum(*slenderness), sheet.let("N_e", least, _LOAD, StrutClause.CRITICAL_LOAD)
    )
