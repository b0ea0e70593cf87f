"""A single angle in compression, whose buckling load depends on how it is connected."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum
from memo.library.arguments import CM, given, refuse_unused
from memo.library.materials.steel import Steel
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.library.sections.arguments import LONG_LEG, SHORT_LEG
from memo.worksheet.sheet import Sheet

from .critical_load import (
    LOAD,
    Buckling,
    SingleAngle,
    Strut,
    StrutRules,
    add_twisting,
    critical_load,
    flexural_load,
    length_name,
)
from .names import StrutClause

PLANE, SPACE, CONCENTRIC = ANGLE_CONNECTIONS = ("uma aba", "uma aba, espacial", "centrada")
_PRINCIPAL = "Aqui, x e y são os eixos de inércia máxima e mínima."


def _connected_leg(sheet: Sheet, s: SingleAngle, leg: str | None) -> tuple[Expr, Expr]:
    """Return the inertia and the radius about the centroidal axis parallel to the connected leg."""
    if isinstance(s, shapes.Angle):
        return s.inertia_leg, s.radius_leg
    sheet.within(
        s.long_leg / s.short_leg <= 1.7,
        "vale o comprimento equivalente",
        StrutClause.ANGLE,
        "as abas são desiguais demais para a regra da cantoneira ligada por uma aba",
        "use abas menos desiguais, ou uma cantoneira dupla: esta teria de ser verificada à "
        "flexocompressão, e a norma não dá o momento resistente de uma cantoneira simples",
    )
    if leg is None:
        message = "falta `aba`: a resistência depende de qual das duas abas é ligada"
        raise Refusal(message, f'escreva aba = "{LONG_LEG}" ou aba = "{SHORT_LEG}"')
    return (s.inertia_long, s.radius_long) if leg == LONG_LEG else (s.inertia_short, s.radius_short)


def _equivalent_length(sheet: Sheet, s: SingleAngle, strut: Strut, length: Expr, r: Expr) -> Expr:
    if strut.connection == PLANE:
        clause, limit, growth, floor = StrutClause.PLANE_ANGLE, 80, 4, 0.95
        short, long = 72 * r + 0.75 * length, 32 * r + 1.25 * length
    else:
        clause, limit, growth, floor = StrutClause.SPACE_ANGLE, 75, 6, 0.82
        short, long = 60 * r + 0.80 * length, 45 * r + length
    stocky = sheet.holds(length / r <= limit, "barra curta", "barra longa", clause)
    found, description = short if stocky else long, "comprimento de flambagem equivalente"
    if isinstance(s, shapes.UnequalAngle) and strut.leg == SHORT_LEG:
        found = sheet.let("L_eq_0", found, f"{description}, antes do acréscimo", clause, unit=CM)
        found += growth * ((s.long_leg / s.short_leg) ** 2 - 1) * r
        found = maximum(found, floor * length * r / s.radius_weak)
        description += ", com a ligação pela aba menor"
    return sheet.let("L_eq", found, description, clause, unit=CM)


def _twisting_load(sheet: Sheet, s: SingleAngle, steel: Steel, length: Expr) -> Expr:
    """Print and return the flexural-torsional load, about the principal axes."""
    sheet.note(f"Flexo-torção, com o comprimento real. {_PRINCIPAL}")
    axes = "x" if isinstance(s, shapes.Angle) else "xy"
    loads = {axis: flexural_load(sheet, s, steel, axis, length) for axis in axes}
    add_twisting(sheet, s, steel, length, loads)
    return loads["z"]


def _by_one_leg(sheet: Sheet, s: SingleAngle, steel: Steel, strut: Strut) -> Buckling:
    lengths = {length_name(sheet, axis): getattr(strut, axis) for axis in "xyz"}
    refuse_unused("a cantoneira ligada por uma aba usa o comprimento `L`", **lengths)
    length = given(strut.length, "L", "o comprimento da cantoneira, entre os nós")
    inertia, r = _connected_leg(sheet, s, strut.leg)
    rules, widest = StrutRules.of(sheet), s.leg if isinstance(s, shapes.Angle) else s.long_leg
    twists = rules.angle_twists(sheet, widest, s.wall, steel)
    sheet.hypothesis(
        "Hipóteses: força aplicada pela mesma aba nas duas extremidades, por solda ou por dois "
        "parafusos em linha, no mínimo; sem ações transversais.",
        StrutClause.ANGLE,
    )
    equivalent = _equivalent_length(sheet, s, strut, length, r)
    load = buckling.flexural(steel.E, inertia, equivalent)
    if twists:
        description = "flambagem por flexão, com o comprimento equivalente"
        load = sheet.let("N_e_eq", load, description, StrutClause.ANGLE)
        load = minimum(load, _twisting_load(sheet, s, steel, length))
    load = sheet.let("N_e", load, LOAD, twists or StrutClause.ANGLE)
    if most := rules.angle_limit:
        sheet.limit(equivalent / r <= most, "Esbeltez equivalente da cantoneira", StrutClause.ANGLE)
    return Buckling(maximum(equivalent / r, length / s.radius_weak), load)


def angle_load(sheet: Sheet, s: SingleAngle, steel: Steel, strut: Strut) -> Buckling:
    if strut.connection is None:
        raise Refusal(
            f"falta `ligação`: a resistência de uma cantoneira simples depende dela "
            f"({sheet.standard.cite(StrutClause.ANGLE)})",
            f'escreva L = … e ligação = "{PLANE}" (barra isolada ou de treliça plana) ou '
            f'"{SPACE}"; ou ligação = "{CONCENTRIC}", se a força passa pelo centroide',
        )
    if strut.connection != CONCENTRIC:
        return _by_one_leg(sheet, s, steel, strut)
    refuse_unused("a força passa pelo centroide", aba=strut.leg)
    sheet.note(f"Força centrada. {_PRINCIPAL}")
    return critical_load(sheet, s, steel, strut)
