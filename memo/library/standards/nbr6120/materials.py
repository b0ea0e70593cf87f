"""The unit weights of building materials: 5.3, Table 1."""

from typing import Annotated, NamedTuple

from memo.calc.dimensions import LENGTH, UNIT_WEIGHT
from memo.calc.expr import Expr, compare, literal, named
from memo.library.arguments import mm, refuse_unused
from memo.library.loads.tabled import TabledLoad
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from .rows import row_choice
from .standard import METRE, NBR6120, PER_AREA, PER_VOLUME, in_words, metres

_TABLE = "Tabela 1"
_ADOPTED = Param("gamma", "peso específico adotado nesta memória", UNIT_WEIGHT)
_THICKNESS = Param("e", "espessura da camada", LENGTH, mm(0.3), metres(2))


class Material(NamedTuple):
    """A row, in kN/m³. With a range, `bounds`, its `weight` is the mean that the table names."""

    words: str
    weight: float
    bounds: tuple[float, float] | None = None


MATERIALS = {
    "concreto armado": Material("concreto armado", 25),
    "concreto simples": Material("concreto simples", 24),
    "aço": Material("aço", 77.8, (77, 78.5)),
    "alumínio": Material("alumínio e suas ligas", 28),
    "argamassa de cimento e areia": Material("argamassa de cimento e areia", 21, (19, 23)),
    "argamassa mista": Material("argamassa de cal, cimento e areia", 19),
    "argamassa de cal": Material("argamassa de cal", 15, (12, 18)),
    "argamassa de gesso": Material("argamassa de gesso", 15, (12, 18)),
    "argamassa autonivelante": Material("argamassa autonivelante", 24),
    "bloco de concreto estrutural": Material("blocos vazados de concreto, estruturais", 14),
    "bloco cerâmico estrutural": Material("blocos cerâmicos estruturais, de paredes vazadas", 12),
    "bloco cerâmico de paredes maciças": Material(
        "blocos cerâmicos estruturais, de paredes maciças", 14
    ),
    "tijolo maciço": Material("tijolos cerâmicos maciços", 18),
    "lajota cerâmica": Material("lajotas cerâmicas", 18),
    "porcelanato": Material("porcelanato", 23),
    "terracota": Material("terracota", 21),
    "granito": Material("granito", 28.5, (27, 30)),
    "mármore": Material("mármore e calcário", 28),
    "arenito": Material("arenito", 24, (21, 27)),
    "gnaisse": Material("gnaisse", 30),
    "conífera C20": Material("madeira de conífera, classe C20", 5),
    "conífera C25": Material("madeira de conífera, classe C25", 5.5),
    "conífera C30": Material("madeira de conífera, classe C30", 6),
    "dicotiledônea C30": Material("madeira de dicotiledônea, classe C30", 8),
    "dicotiledônea C40": Material("madeira de dicotiledônea, classe C40", 9.5),
    "OSB": Material("chapas de madeira: OSB", 7),
    "MDF": Material("chapas de madeira: MDF", 8),
}


def _weight(sheet: Sheet, row: Material, adopted: Expr | None) -> Expr:
    words = f"peso específico de {row.words}"
    if not row.bounds:
        refuse_unused(f"a {_TABLE} dá um só valor, {in_words(row.weight)} kN/m³", gamma=adopted)
        return sheet.let("gamma", literal(row.weight, PER_VOLUME), words, _TABLE, key=True)
    limits = " a ".join(map(in_words, row.bounds)) + " kN/m³"
    if not adopted:
        words += f": valor médio da faixa de {limits}"
        return sheet.let("gamma", literal(row.weight, PER_VOLUME), words, _TABLE, key=True)
    low, high = (literal(each, PER_VOLUME) for each in row.bounds)
    message = f"`gamma` está fora da faixa de {limits} ({NBR6120.cite(_TABLE)})"
    hint = "confira o valor; o de um ensaio ou do fabricante escreve-se direto na memória"
    sheet.require(compare((low, adopted, high), "≤≤"), message, hint, "gamma")
    sheet.hypothesis(f"O {words} adotado está na faixa de {limits}.", _TABLE)
    return adopted


@NBR6120.function(
    "peso_especifico",
    "Peso específico",
    clause="5.3",
    fields={"gamma": "peso específico aparente", "g": "peso da camada, por área (só com `e`)"},
    example='Laje = peso_especifico("concreto armado"; e = 12 cm)\ng_viga = Laje.g * 2,5 m',
)
def unit_weight(
    sheet: Sheet,
    name: Annotated[str, row_choice("material", "material de construção", MATERIALS)],
    *,
    thickness: Annotated[Expr | None, _THICKNESS] = None,
    adopted: Annotated[Expr | None, _ADOPTED] = None,
) -> TabledLoad:
    """O peso específico de um material; com a espessura `e`, também o peso de uma camada.

    Onde a tabela dá uma faixa, vale o valor médio que ela indica, e `gamma` escolhe outro dentro
    dela. Para uma parede, use `alvenaria`, que já inclui a argamassa.
    """
    weight = _weight(sheet, MATERIALS[name], adopted)
    if thickness:
        layer = weight * named("e", thickness, METRE)  # so that γ is not printed in kN/cm³
        sheet.let("g", layer, "peso da camada", unit=PER_AREA, key=True)
    return TabledLoad("", is_unit_weight=not thickness)
