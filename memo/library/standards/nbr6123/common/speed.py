"""The characteristic speed and the dynamic pressure."""

from dataclasses import dataclass, replace
from typing import Annotated

from memo.calc.diagnostics import Refusal, either
from memo.calc.dimensions import ANGLE, LENGTH
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import OPERATIONS, interpolate, maximum
from memo.calc.units import unit
from memo.library.arguments import ONE, choice, count, given, length, number, refuse_unused
from memo.worksheet.namespace import Namespace
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Subject

from .edition import SHARED, Chapter, Clause, Nbr6123
from .standard import METRE, OWN, PRESSURE, SECOND_HAND, degrees, metres
from .tables import CLASSES, GUST, TERRAINS

_SPEED = unit("m", "s")
_LEVEL = {
    "plano": (1.0, "terreno plano ou fracamente acidentado"),
    "vale": (0.9, "vale profundo, protegido de ventos de qualquer direção"),
}
_RELIEFS = (*_LEVEL, "talude", "morro")
_HEIGHT = "altura acima do terreno"
_WITH_CLASS = "só com classe, dimensão ou S_2"
_BASIC = Param("V_0", "velocidade básica", _SPEED.dim, literal(30, _SPEED), literal(60, _SPEED))
_SLOPE = Param("theta", "inclinação média da encosta", ANGLE, degrees(0), degrees(90))
_DROP = length("d", "desnível entre a base e o topo", metres(1), metres(3000))
_FRONT = length("dimensão", "maior dimensão da superfície frontal", metres(0.1), metres(2000))
_S_2 = "fator de rugosidade, dimensões e altura"
SITE = 'V = vento(V_0 = 40 m/s; relevo = "plano"; categoria = "III"; z = 7,5 m; grupo = 3'


@dataclass(frozen=True)
class Wind(Subject):
    """The wind at a site.

    `fixed` is the dynamic pressure, if the memo gave a class (`size`) or S_2.
    With S_2 given there is no `category`. `level` is the height at which S_2 is worked out.
    """

    noun = "um vento"
    maker = "vento"

    edition: Namespace
    basic: Expr
    s_1: Expr
    s_3: Expr
    group: int | None
    on_hill: bool
    height: Expr | None
    category: str | None
    level: Expr | None
    size: str | None = None
    fixed: Leaf | None = None


def _crest(sheet: Sheet, slope: Expr, drop: Expr, z: Expr) -> Expr:
    """Return S_1 at the top of a slope or of a hill."""

    def gentle(angle: Expr) -> Expr:
        return maximum(1 + (2.5 - z / drop) * OPERATIONS["tan"](angle - degrees(3)), 1)

    def bound(angle: int, value: Expr) -> Expr:
        return sheet.let(f"S_1_{angle}", value, f"fator topográfico a {angle}°", Clause.TOPOGRAPHY)

    limits, steep = tuple(map(degrees, (3, 6, 17, 45))), maximum(1 + (2.5 - z / drop) * 0.31, 1)
    names = (
        *("encosta que não acelera o vento", "interpola-se entre 3° e 6°", "encosta suave"),
        *("interpola-se entre 17° e 45°", "encosta íngreme"),
    )
    match sheet.band(slope, limits, names, Clause.TOPOGRAPHY):
        case 0:
            return literal(1.0)
        case 1:
            return interpolate(slope, limits[:2], (ONE, bound(6, gentle(limits[1]))))
        case 2:
            return gentle(slope)
        case 3:
            return interpolate(slope, limits[2:], (bound(17, gentle(limits[2])), bound(45, steep)))
    return steep


def _topographic(
    sheet: Sheet, relief: str, slope: Expr | None, drop: Expr | None, z: Expr | None
) -> Expr:
    if relief in _LEVEL:
        refuse_unused("só um talude ou um morro o tem", theta=slope, d=drop)
        value, words = _LEVEL[relief]
        return sheet.let("S_1", value, f"fator topográfico: {words}", Clause.TOPOGRAPHY, key=True)
    slope = given(slope, "theta", "a inclinação média da encosta")
    drop = given(drop, "d", "o desnível entre a base e o topo")
    factor = _crest(sheet, slope, drop, given(z, "z", f"a {_HEIGHT}"))
    description = f"fator topográfico, no topo do {relief}"
    return sheet.let("S_1", factor, description, Clause.TOPOGRAPHY, key=True)


def _level(sheet: Sheet, category: str, z: Expr) -> Expr:
    terrain = TERRAINS[category]
    clause = sheet.standard.cite(Clause.HEIGHT)
    message = f"na categoria {category}, S_2 só vale até z_g = {terrain.gradient} m ({clause})"
    sheet.require(z <= metres(terrain.gradient), message, "confira a altura e a unidade", "z")
    lowest = metres(terrain.lowest)
    if (z >= lowest).holds:
        return z
    description = f"altura de cálculo: S₂ é constante até {terrain.lowest} m"
    return sheet.let("z_ef", maximum(z, lowest), description, Clause.S_2_TABLE, unit=METRE)


def size_class(sheet: Sheet, dimension: Expr) -> str:
    names = [f"classe {each}" for each in CLASSES]
    return CLASSES[sheet.band(dimension, (metres(20), metres(50)), names, Clause.SIZE_CLASSES)]


def _pressure(sheet: Sheet, wind: Wind, s_2: Expr, tag: str) -> Leaf:
    speed, clause = wind.basic * wind.s_1 * s_2 * wind.s_3, Clause.DYNAMIC_PRESSURE
    description = "velocidade característica"
    speed = sheet.let(f"V_k{tag}", speed, description, clause, unit=_SPEED, key=True)
    value = literal(0.613, unit("kg", "m3")) * speed**2
    return sheet.let(f"q{tag}", value, "pressão dinâmica", clause, unit=PRESSURE, key=True)


def pressure_of_class(sheet: Sheet, wind: Wind, size: str, tag: str = "") -> Leaf:
    """Return the dynamic pressure of a class. Where a call has several, `tag` ends each name."""
    assert wind.category and wind.level
    terrain, i, table = TERRAINS[wind.category], CLASSES.index(size), Clause.TERRAIN_TABLE
    where = f"categoria {wind.category}, classe {size}"
    # The standard's b would be taken for the building's width.
    b = sheet.let(f"b_m{tag}", terrain.b[i], f"parâmetro meteorológico b ({where})", table)
    p = sheet.let(f"p{tag}", terrain.p[i], f"expoente ({where})", table)
    gust = sheet.let(f"F_r{tag}", GUST[i], f"fator de rajada (classe {size})", Clause.HEIGHT)
    value = b * gust * (wind.level / metres(10)) ** p
    s_2 = sheet.let(f"S_2{tag}", value, _S_2, Clause.HEIGHT, key=True)
    return _pressure(sheet, wind, s_2, tag)


def _statistical(sheet: Sheet, group: int) -> Expr:
    edition = Nbr6123.of(sheet)
    value, words = edition.groups[group]
    factor = sheet.let("S_3", value, f"fator estatístico: {words}", Clause.GROUP_TABLE, key=True)
    if edition.groups_note:
        sheet.note(edition.groups_note)
    return factor


def _missing(name: str, description: str, values: str, factor: str) -> Refusal:
    hint = f"escreva {name} = {values}; ou fixe o fator, com {factor} = …"
    return Refusal(f"falta `{name}`, {description}", hint)


@SHARED.function(
    "vento",
    "Vento",
    clause=Chapter.WIND,
    fields={
        "S_1": "fator topográfico",
        "S_2": f"{_S_2} ({_WITH_CLASS})",
        "S_3": "fator estatístico",
        "V_k": f"velocidade característica ({_WITH_CLASS})",
        "q": f"pressão dinâmica ({_WITH_CLASS})",
    },
    example=f'{SITE}; classe = "B")',
)
def wind(
    sheet: Sheet,
    *,
    basic: Annotated[Expr, _BASIC],
    relief: Annotated[str | None, choice("relevo", "relevo do terreno", *_RELIEFS)] = None,
    slope: Annotated[Expr | None, _SLOPE] = None,
    drop: Annotated[Expr | None, _DROP] = None,
    category: Annotated[str | None, choice("categoria", "rugosidade do terreno", *TERRAINS)] = None,
    size: Annotated[str | None, choice("classe", "classe das dimensões", *CLASSES)] = None,
    dimension: Annotated[Expr | None, _FRONT] = None,
    z: Annotated[Expr | None, Param("z", _HEIGHT, LENGTH, metres(0))] = None,
    group: Annotated[Expr | None, count("grupo", "grupo da edificação", 5)] = None,
    s_1: Annotated[Expr | None, number("S_1", f"fator topográfico, {OWN}", 0.9, 2)] = None,
    s_2: Annotated[Expr | None, number("S_2", f"{_S_2}, {OWN}", 0.4, 1.5)] = None,
    s_3: Annotated[Expr | None, number("S_3", f"fator estatístico, {OWN}", 0.7, 2)] = None,
) -> Wind:
    """Os fatores S_1, S_2 e S_3, a velocidade característica e a pressão dinâmica.

    `V_0` lê-se no mapa de isopletas. Num talude ou num morro, S_1 é o do topo. A classe vem de
    `classe` ou de `dimensão`; sem nenhuma, `edificacao` acha a de cada direção, e a pressão.
    S_1, S_2 e S_3, se dados, valem no lugar dos da norma.

    Grupos de 1988: 1, socorro; 2, residências, e comércio e indústria de alta ocupação; 3,
    indústria de baixa ocupação e depósitos; 4, vedações; 5, temporárias.
    Grupos de 2023: 1, socorro e substâncias perigosas; 2, aglomerações; 3, residências, comércio e
    indústria; 4, sem ocupação humana; 5, temporárias.
    """
    sheet.list_second_hand(f"{sheet.standard.name}.tabelas", SECOND_HAND)
    if s_1:
        refuse_unused("S_1 foi dado", relevo=relief, theta=slope, d=drop)
    elif relief:
        s_1 = _topographic(sheet, relief, slope, drop, z)
    else:
        raise _missing("relevo", "que dá S_1", either(_RELIEFS), "S_1")
    which, on_hill = round(group.si) if group else None, slope is not None
    if s_3:
        refuse_unused("S_3 foi dado", grupo=group)
    elif which:
        s_3 = _statistical(sheet, which)
    else:
        raise _missing("grupo", "que dá S_3", "1, 2, 3, 4 ou 5", "S_3")
    found = Wind("", sheet.standard, basic, s_1, s_3, which, on_hill, z, category, None)
    if s_2:
        unused = {"categoria": category, "classe": size, "dimensão": dimension}
        refuse_unused("S_2 foi dado", **unused, z=None if on_hill else z)
        return replace(found, fixed=_pressure(sheet, found, s_2, ""))
    if not category:
        raise _missing("categoria", "que dá S_2", either(TERRAINS), "S_2")
    found = replace(found, level=_level(sheet, category, given(z, "z", f"a {_HEIGHT}")))
    if dimension:
        refuse_unused("a classe vem de `dimensão`", classe=size)
        size = size_class(sheet, dimension)
    if size:
        return replace(found, size=size, fixed=pressure_of_class(sheet, found, size))
    why = "falta `classe` ou `dimensão`; sem elas, é `edificacao` que dá a pressão de cada direção"
    sheet.absent |= dict.fromkeys(("S_2", "V_k", "q"), why)
    return found
