"""The weights of walls: masonry, by Table 2, and partitions and frames, by Table 3."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from memo.calc.expr import Expr
from memo.library.arguments import CM, length
from memo.library.loads.tabled import TabledLoad
from memo.worksheet.sheet import Sheet

from .rows import row_choice, tabled
from .standard import NBR6120, PER_LENGTH, in_words, metres, per_area


class Masonry(NamedTuple):
    """For each thickness of the block in cm, the weights in kN/m² with each of `RENDERS`."""

    words: str
    values: Mapping[float, tuple[float, float, float]]


class Partition(NamedTuple):
    """A row, with its weight in kN/m²."""

    words: str
    weight: float


RENDERS = (0, 1, 2)  # cm on each face
MASONRY = {
    "bloco cerâmico de vedação": Masonry(
        "blocos cerâmicos de vedação, de furo horizontal",
        {9: (0.7, 1.1, 1.6), 11.5: (0.9, 1.3, 1.7), 14: (1.1, 1.5, 1.9), 19: (1.4, 1.8, 2.3)},
    ),
    "bloco de concreto de vedação": Masonry(
        "blocos vazados de concreto, de vedação (classe C)",
        {
            6.5: (1.0, 1.4, 1.8),
            9: (1.1, 1.5, 1.9),
            11.5: (1.3, 1.7, 2.1),
            14: (1.4, 1.8, 2.2),
            19: (1.8, 2.2, 2.6),
        },
    ),
    "bloco de concreto celular": Masonry(
        "blocos de concreto celular autoclavado, de vedação (classe C25)",
        {
            7.5: (0.5, 0.9, 1.3),
            10: (0.6, 1.0, 1.4),
            12.5: (0.8, 1.2, 1.6),
            15: (0.9, 1.3, 1.7),
            17.5: (1.1, 1.5, 1.9),
            20: (1.2, 1.6, 2.0),
        },
    ),
    "bloco de concreto estrutural": Masonry(
        "blocos vazados de concreto, estruturais (classes A e B), sem graute",
        {14: (2.0, 2.3, 2.7), 19: (2.7, 3.0, 3.4)},
    ),
    "bloco cerâmico estrutural": Masonry(
        "blocos cerâmicos estruturais, de paredes vazadas, sem graute",
        {9: (1.1, 1.5, 1.9), 11.5: (1.4, 1.8, 2.2), 14: (1.7, 2.1, 2.5), 19: (2.3, 2.7, 3.1)},
    ),
    "bloco cerâmico de paredes maciças": Masonry(
        "blocos cerâmicos estruturais, de paredes maciças, sem graute", {14: (2.0, 2.3, 2.7)}
    ),
    "tijolo maciço": Masonry(
        "tijolos cerâmicos maciços",
        {9: (1.6, 2.0, 2.4), 11.5: (2.1, 2.5, 2.9), 14: (2.5, 2.9, 3.3), 19: (3.4, 3.8, 4.2)},
    ),
    "bloco sílico-calcário vazado": Masonry(
        "blocos sílico-calcários vazados, estruturais, sem graute",
        {9: (1.1, 1.5, 1.9), 14: (1.5, 1.9, 2.3), 19: (1.9, 2.3, 2.7)},
    ),
    "bloco sílico-calcário perfurado": Masonry(
        "blocos sílico-calcários perfurados, estruturais, sem graute",
        {11.5: (1.9, 2.3, 2.7), 14: (2.1, 2.5, 2.9), 17.5: (2.8, 3.2, 3.6)},
    ),
}
PARTITIONS = {
    "drywall": Partition("drywall com quatro chapas de 12,5 mm e lã mineral", 0.5),
    "retrátil": Partition("divisórias retráteis, sem vidro", 0.6),
    "caixilho de alumínio": Partition("caixilhos de alumínio, com vidro simples de 4 mm", 0.2),
    "caixilho de ferro": Partition("caixilhos de ferro, com vidro simples de 4 mm", 0.3),
}
_FIELDS = {"g": "peso por área de parede", "g_lin": "peso por metro de parede (só com `h`)"}
HeightArg = Annotated[Expr | None, length("h", "altura da parede", metres(0.1), metres(20))]


def _wall(sheet: Sheet, weight: float, words: str, table: str, height: Expr | None) -> TabledLoad:
    face = sheet.let("g", per_area(weight), f"peso por área de parede: {words}", table, key=True)
    if height:
        sheet.let("g_lin", face * height, "peso por metro de parede", unit=PER_LENGTH, key=True)
    else:
        sheet.absent["g_lin"] = "falta `h`, a altura da parede"
    return TabledLoad("")


@NBR6120.function(
    "alvenaria",
    "Alvenaria",
    clause="Tabela 2",
    fields=_FIELDS,
    example='A = alvenaria("bloco cerâmico de vedação"; e = 14 cm; revestimento = 2 cm; h = 2,8 m)',
)
def masonry(
    sheet: Sheet,
    name: Annotated[str, row_choice("bloco", "bloco ou tijolo", MASONRY)],
    *,
    thickness: Annotated[Expr, length("e", "espessura nominal do bloco")],
    render: Annotated[Expr, length("revestimento", "espessura do revestimento, em cada face")],
    height: HeightArg = None,
) -> TabledLoad:
    """O peso de uma parede de alvenaria, por área de face; com a altura `h`, também por metro.

    `e` é a espessura do bloco, e não a da parede acabada. `revestimento` é 0, 1 cm ou 2 cm em cada
    face. O peso inclui a argamassa de assentamento, mas não o graute, e não desconta aberturas.
    """
    row, lacks = MASONRY[name], "a Tabela 2 da NBR 6120 não tem"
    hint = "dê a espessura do bloco, sem o revestimento"
    size = tabled(thickness, row.values, CM, "e", f"{lacks} este bloco com espessura", hint)
    hint = "dê a espessura em cada face; para outra, some ao peso sem revestimento o de cada "
    hint += 'camada, com peso_especifico("argamassa mista"; e = …)'
    coat = tabled(render, RENDERS, CM, "revestimento", f"{lacks} revestimento", hint)
    finish = f"com {coat} cm de revestimento por face" if coat else "sem revestimento"
    words = f"{row.words}, de {in_words(size)} cm, {finish}"
    wall = _wall(sheet, row.values[size][RENDERS.index(coat)], words, "Tabela 2", height)
    if (name, size) == ("bloco cerâmico estrutural", 19):
        sheet.second_hand("ceramico_19", "peso do bloco cerâmico estrutural de 19 cm", "Tabela 2")
    return wall


@NBR6120.function(
    "divisoria",
    "Divisória",
    clause="Tabela 3",
    fields=_FIELDS,
    example='D = divisoria("drywall"; h = 2,8 m)',
)
def partition(
    sheet: Sheet,
    name: Annotated[str, row_choice("material", "divisória ou caixilho", PARTITIONS)],
    *,
    height: HeightArg = None,
) -> TabledLoad:
    """O peso de uma divisória ou de um caixilho, por área de face; com `h`, também por metro.

    Não serve para caixilhos de piso a piso nem para fachadas de vidro, que pesam mais.
    """
    row = PARTITIONS[name]
    return _wall(sheet, row.weight, row.words, "Tabela 3", height)
