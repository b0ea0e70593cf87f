"""`perfil` and `perfil_livre`, which both methods offer."""

from collections.abc import Mapping
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH, raised
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.numbers import digits
from memo.calc.units import unit
from memo.calc.varieties import both
from memo.library.arguments import MM, ZERO, blaming, length, mm, refuse_unused
from memo.library.sections.folded import families
from memo.library.sections.folded.families import Designation
from memo.library.sections.folded.profile import open_profile
from memo.library.sections.makers import DesignationArg
from memo.library.sections.printing import WEIGHT
from memo.library.sections.shapes import weight
from memo.worksheet.items import Item
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.namespaces import JAVARONI, NBR14762, NOT_IN_FORCE
from . import drawings
from .properties import DESCRIPTIONS, INCLINED, MONOSYMMETRY, Properties
from .section import ColdFormed

_MOST_POINTS = 30
_SIZES = {
    "b_w": "altura",
    "b_f": "largura",
    "D": both("largura do [enrijecedor de borda|reforço de bordo]"),
}
_WALL, _RADIUS = "espessura, sem o revestimento", "raio interno de dobramento"
_FIELDS = {
    **{"t": _WALL, "r_i": _RADIUS, **DESCRIPTIONS, "peso": WEIGHT},
    **{name: f"{text} (só com eixos principais inclinados)" for name, text in INCLINED.items()},
    "j": f"{MONOSYMMETRY} (só com um eixo de simetria; sem nenhum, há j_1 e j_2)",
}
_DESCRIBED = DESCRIPTIONS | INCLINED | {"j": MONOSYMMETRY}
_POWERS = {"A": 2, "I_x": 4, "I_y": 4, "I_1": 4, "I_2": 4, "x_0": 1, "J": 4, "C_w": 6, "j": 1}
_OVERRIDES = [
    Param(name, f"{_DESCRIBED[name]}, valor informado", raised(LENGTH, power), ZERO)
    for name, power in _POWERS.items()
]
RadiusArg = Annotated[Expr | None, length("r_i", _RADIUS, ZERO, mm(100))]


def _typed(millimetres: float) -> Leaf:
    return literal(millimetres, MM, digits(millimetres, 8).text)


def _radius(sheet: Sheet, wall: Expr, radius: Expr | None) -> Expr:
    share = families.usual_radius(round(wall.si * 1000, 9))
    value = wall if share == 1 else share * wall
    description = sheet.by_default(_RADIUS)
    return radius or sheet.let("r_i", value, description, "NBR 6355", unit=MM, key=True)


def _finished(sheet: Sheet, s: ColdFormed, position: int, *figures: Item) -> ColdFormed:
    sheet.items[position:position] = [*figures, drawings.numbered(s)]
    sheet.let("peso", weight(s.mass), WEIGHT, unit=unit("kN", "m"), key=True)
    if sheet.standard is JAVARONI:
        sheet.note(NOT_IN_FORCE)
    sheet.absent["y_0"] = "a distância ao centro de torção chama-se x_0, em qualquer direção"
    return s


def designated(
    sheet: Sheet, typed: Designation, radius: Expr | None, given: Mapping[str, Expr]
) -> ColdFormed:
    family, (*outer, wall) = typed.family, map(_typed, typed.sizes)
    sheet.note(both("Perfil [formado|enformado] a frio: {}.", family.noun))
    brim = {"D": "aba, desde a face interna da parede"} if family is families.HAT else {}
    sizes = tuple(
        sheet.let(name, value, (_SIZES | brim)[name], key=True)
        for name, value in zip(family.sizes, outer, strict=True)
    )
    wall = sheet.let("t", wall, _WALL, key=True)
    radius, position = _radius(sheet, wall, radius), len(sheet.items)
    with blaming("nome"):
        profile = typed.profile(radius.si)
    properties = Properties(sheet, profile, wall, sheet.standard is JAVARONI, given)
    s = properties.section(typed.label, family, sizes, radius)
    unused = {name: x for name, x in given.items() if f"{name}_geo" not in sheet.fields}
    refuse_unused("este perfil não tem essa propriedade", **unused)
    return _finished(sheet, s, position, drawings.sketch(s, sheet.word("section")))


def named_section(
    sheet: Sheet, name: DesignationArg, *, radius: RadiusArg = None, **given: Expr | None
) -> ColdFormed:
    """Um perfil formado a frio, pelas dimensões externas e a espessura, em mm.

    "L 50x2", "L 100x50x3", "Le 100x20x2", "U 100x50x2", "Ue 150x60x20x2,00", "Z 150x50x3",
    "Z90 150x60x20x2" (ou Ze), "Z45 150x60x20x2" e a cartola "Cr 100x50x20x2" (altura, topo e aba).
    Compostos: "2U" e "2Ue", costas com costas, com as dimensões de um perfil; "I" e o caixão "Cx",
    com a largura total; o T "2L 100x50x3", com a primeira aba na alma. Qualquer tamanho é aceito,
    e `memo sections` lista os da NBR 6355. x é o eixo horizontal do desenho. Uma propriedade dada
    substitui a calculada, da qual pode diferir até 25 %; a área e as inércias, só 5 % para mais.
    """
    with blaming("nome"):
        typed = families.read(name)
    return designated(sheet, typed, radius, {key: x for key, x in given.items() if x})


def _coordinates(name: str, description: str) -> Param:
    return Param(name, description, LENGTH, mm(-families.WIDEST), mm(families.WIDEST), many=True)


def free_section(
    sheet: Sheet,
    *,
    x: Annotated[tuple[Expr, ...], _coordinates("x", "abscissas dos vértices")],
    y: Annotated[tuple[Expr, ...], _coordinates("y", "ordenadas dos vértices")],
    wall: Annotated[Expr, length("t", _WALL, mm(families.THINNEST), mm(families.THICKEST))],
    radius: RadiusArg = None,
) -> ColdFormed:
    """Um perfil aberto qualquer, pelos vértices da sua linha média, de uma borda livre à outra.

    Os vértices são os de cantos retos, e as dobras são arredondadas com `r_i`. Um sulco de duas ou
    três faces entre dois trechos alinhados é um enrijecedor intermediário.
    """
    if len(x) != len(y) or not 3 <= len(x) <= _MOST_POINTS:
        raise Refusal(
            f"`x` e `y` têm {len(x)} e {len(y)} valores",
            f"dê as duas coordenadas de cada vértice, de 3 a {_MOST_POINTS} vértices",
            argument="x",
        )
    radius, position = _radius(sheet, wall, radius), len(sheet.items)
    with blaming("x"):
        points = [complex(a.si, b.si) for a, b in zip(x, y, strict=True)]
        profile = open_profile(points, wall.si, radius.si)
    box = (digits(round(profile.extent(axis) * 1000, 1)).text for axis in (1j, 1))
    label = f"livre {'x'.join(box)}x{digits(wall.si * 1000).text}"
    properties = Properties(sheet, profile, wall, sheet.standard is JAVARONI)
    return _finished(sheet, properties.section(label, None, (), radius), position)


for _standard in (NBR14762, JAVARONI):
    _standard.function(
        "perfil",
        "Perfil",
        fields=_SIZES | {"D": f"{_SIZES['D']} (só se há um)"} | _FIELDS,
        example='P = perfil("Ue 150x60x20x2,00")',
        more=_OVERRIDES,
    )(named_section)
    _standard.function(
        "perfil_livre",
        "Perfil",
        fields=_FIELDS,
        example="P = perfil_livre(\n    x = [60; 60; 0; 0; 40; 40] * 1 mm;\n"
        "    y = [130; 150; 150; 0; 0; 20] * 1 mm; t = 2 mm\n)",
    )(free_section)
