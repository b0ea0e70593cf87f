"""The elastic buckling load of a strut, and its slenderness: NBR 8800, Annex E and 5.3.4."""

from dataclasses import dataclass
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.arguments import CM, given, refuse_unused
from memo.library.materials.steel import Steel
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.worksheet.sheet import Sheet

from ..editions import is_2024, only_in_2008

PLANE, SPACE, CONCENTRIC = ANGLE_CONNECTIONS = ("uma aba", "uma aba, espacial", "centrada")
_LOAD = "força axial de flambagem elástica"


@dataclass(frozen=True)
class Strut:
    """`x`, `y` and `z` are buckling lengths, and zero drops the mode. `length` is between nodes."""

    x: Expr | None
    y: Expr | None
    z: Expr | None
    length: Expr | None
    connection: str | None
    spacers: Expr | None
    stress: str | None
    most_slender: Expr | None


class Buckling(NamedTuple):
    slenderness: Expr
    load: Expr | None  # None if every mode is braced


def _name(sheet: Sheet, axis: str) -> str:
    return f"{'L' if is_2024(sheet) else 'KL'}_{axis}"


def _length(sheet: Sheet, value: Expr | None, axis: str) -> Expr:
    mode = "por torção" if axis == "z" else f"por flexão no eixo {axis}"
    name = _name(sheet, axis)
    hint = f"escreva {name} = 0 m se a contenção é contínua"
    return given(value, name, f"o comprimento de flambagem {mode}", hint)


def _by_one_leg(sheet: Sheet, s: shapes.Angle, steel: Steel, strut: Strut) -> Buckling:
    lengths = {_name(sheet, axis): getattr(strut, axis) for axis in "xyz"}
    refuse_unused("a cantoneira ligada por uma aba usa o comprimento `L`", **lengths)
    length = given(strut.length, "L", "o comprimento da cantoneira, entre os nós")
    if is_2024(sheet):
        thick = s.leg / s.wall <= 0.71 * sqrt(steel.E / steel.f_y)
        if not thick.holds:
            what = "a flexo-torção de uma cantoneira com b/t > 0,71·√(E/f_y)"
            only_in_2008(sheet, what, "compressao")
        sheet.branch(thick, "dispensa-se a flexo-torção", "E.1.4")
    sheet.note(
        "Hipóteses: força aplicada pela mesma aba nas duas extremidades, por solda ou por dois "
        "parafusos em linha, no mínimo; sem ações transversais.",
        "E.1.4",
    )
    r = s.radius_leg
    if strut.connection == PLANE:
        clause, limit, short, long = "E.1.4.2", 80, 72 * r + 0.75 * length, 32 * r + 1.25 * length
    else:
        clause, limit, short, long = "E.1.4.3", 75, 60 * r + 0.80 * length, 45 * r + length
    stocky = sheet.holds(length / r <= limit, "barra curta", "barra longa", clause)
    description = "comprimento de flambagem equivalente"
    equivalent = sheet.let("L_eq", short if stocky else long, description, clause, unit=CM)
    load = sheet.let("N_e", buckling.flexural(steel.E, s.inertia_leg, equivalent), _LOAD, "E.1.4")
    if is_2024(sheet):  # a condition of the method, which no other limit of slenderness replaces
        sheet.limit(equivalent / r <= 200, "Esbeltez equivalente da cantoneira", "E.1.4")
    return Buckling(maximum(equivalent / r, length / s.radius_weak), load)


def _shear_centre(sheet: Sheet, s: shapes.Section) -> tuple[str, Expr] | None:
    """The only axis of symmetry, and the shear centre's offset along it."""
    if isinstance(s, shapes.Angle):
        offset = buckling.corner_offset(s)
        description = "do centroide ao centro de cisalhamento"
        return "x", sheet.let("x_0", offset, description, "E.1.2", unit=CM)
    if isinstance(s, shapes.Channel):
        return "x", s.shear_centre
    return ("y", s.shear_centre) if isinstance(s, shapes.Tee | shapes.DoubleAngle) else None


def _twisting(
    sheet: Sheet, s: shapes.Section, steel: Steel, strut: Strut, loads: dict[str, Expr]
) -> None:
    """Adds the torsional mode to `loads`, or couples it with the flexural one that it shares."""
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
    clause = "E.1.2" if symmetry else "E.1.1"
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
    sheet.part("Flambagem global", "Anexo E")
    if not isinstance(s, shapes.Angle):
        refuse_unused("só a cantoneira simples depende da ligação", **{"ligação": strut.connection})
    elif strut.connection is None:
        raise Refusal(
            f"falta `ligação`: a resistência de uma cantoneira simples depende dela "
            f"({sheet.standard.cite('E.1.4')})",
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
            load, description = (
                buckling.flexural(steel.E, inertia, length),
                f"flambagem por flexão no eixo {axis}",
            )
            loads[axis] = sheet.let(f"N_e{axis}", load, description, "E.1.1")
    _twisting(sheet, s, steel, strut, loads)
    if any(each is not None and each.si == 0 for each in (strut.x, strut.y, strut.z)):
        sheet.note("Comprimento nulo indica contenção contínua: esse modo de flambagem não ocorre.")
    if not loads:
        sheet.absent["N_e"] = "todos os modos de flambagem têm contenção contínua"
        return Buckling(maximum(*slenderness), None)
    least = minimum(*loads.values()) if len(loads) > 1 else next(iter(loads.values()))
    return Buckling(maximum(*slenderness), sheet.let("N_e", least, _LOAD, "Anexo E"))
