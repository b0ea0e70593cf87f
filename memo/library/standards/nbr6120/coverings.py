"""The weights of floor finishes, roofing and ceilings: Tables 4, 5 and 8."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.functions import OPERATIONS
from memo.library.arguments import CM, MM, length
from memo.library.loads.slopes import DEGREE, GradeArg, PitchArg, require_slope
from memo.library.loads.tabled import TabledLoad
from memo.worksheet.sheet import Sheet

from .rows import Weight, row_choice, weight_of
from .standard import NBR6120, PER_AREA, in_words, per_area

_RAISED = "de até 30 cm de altura, sem revestimento"
FINISHES = {
    **dict.fromkeys(
        ("piso residencial", "piso comercial"),
        Weight("revestimento de pisos residenciais e comerciais", {5: 1.0, 7: 1.4}),
    ),
    "piso industrial": Weight("revestimento de pisos industriais", {5: 1.7, 7: 2.4}),
    "impermeabilização": Weight(
        "impermeabilização com manta e proteção mecânica, sem revestimento", {10: 1.8, 15: 2.7}
    ),
    "piso elevado de aço": Weight(f"piso elevado de placas de aço, {_RAISED}", 0.5),
    "piso elevado de polipropileno": Weight(f"piso elevado de polipropileno, {_RAISED}", 0.15),
}
ROOFING = {
    "aço": Weight("telha de aço, ondulada ou trapezoidal", {0.5: 0.06, 0.8: 0.10, 1.25: 0.14}),
    "alumínio": Weight("telha de alumínio", {0.6: 0.025, 0.8: 0.035}),
    "fibrocimento": Weight("telha ondulada de fibrocimento", {4: 0.14, 5: 0.16, 6: 0.18, 8: 0.24}),
    "cerâmica": Weight("telha cerâmica, exceto a colonial e a germânica", 0.45),
    "cerâmica colonial": Weight("telha cerâmica colonial ou germânica", 0.60),
}
# The roofing, with its thickness, on which two sources agree.
SURE_ROOFING = {("aço", 0.5), ("fibrocimento", 6), ("fibrocimento", 8), ("cerâmica", None)}
CEILINGS = {
    "gesso acartonado": Weight("forro de gesso acartonado, com o suporte", 0.25),
    "gesso em placas": Weight("forro de gesso em placas, com o suporte", 0.15),
    "fibra mineral": Weight("forro de fibra mineral, com o suporte", 0.10),
    "PVC": Weight("forro de PVC, com o suporte", 0.10),
    "alumínio": Weight("forro de placas de alumínio, com o suporte", 0.10),
    "dutos de ventilação": Weight("dutos de ventilação, sem isolamento térmico", 0.20),
    "dutos de ar-condicionado": Weight("dutos de ar-condicionado, com isolamento térmico", 0.30),
    "sprinklers até 65 mm": Weight("rede de chuveiros automáticos de até 65 mm", 0.10),
    "sprinklers até 80 mm": Weight("rede de chuveiros automáticos de até 80 mm", 0.15),
}
ThicknessArg = Annotated[Expr | None, length("e", "espessura")]


@NBR6120.function(
    "revestimento",
    "Revestimento",
    clause="Tabela 4",
    fields={"g": "peso por área de piso"},
    example='R = revestimento("piso comercial"; e = 5 cm)',
)
def finish(
    sheet: Sheet,
    name: Annotated[str, row_choice("material", "revestimento do piso", FINISHES)],
    *,
    thickness: ThicknessArg = None,
) -> TabledLoad:
    """O peso médio de um revestimento de piso, para quando as suas camadas não são conhecidas.

    `e` é a espessura total. Se as camadas são conhecidas, some os pesos de `peso_especifico`.
    """
    row, hint = FINISHES[name], "para outra, some as camadas, com peso_especifico(…; e = …)"
    weight, size = weight_of(row, thickness, CM, "Tabela 4", hint)
    words = f"{row.words}, com {in_words(size)} cm" if size else row.words
    sheet.let("g", per_area(weight), words, "Tabela 4", key=True)
    return TabledLoad("")


@NBR6120.function(
    "telha",
    "Telha",
    clause="Tabela 5",
    fields={
        "g": "peso por área de superfície inclinada",
        "g_proj": "peso por área em projeção horizontal (só com `i` ou `theta`)",
    },
    example='T = telha("aço"; e = 0,5 mm; i = 10 %)',
)
def roofing(
    sheet: Sheet,
    name: Annotated[str, row_choice("material", "material da telha", ROOFING)],
    *,
    thickness: ThicknessArg = None,
    grade: GradeArg = None,
    pitch: PitchArg = None,
) -> TabledLoad:
    """O peso das telhas, por área inclinada; com a inclinação, também em projeção horizontal.

    Inclui a sobreposição, as fixações e a água absorvida, mas não as terças. Numa tabela de cargas,
    `g` vai com "gravidade", e `g_proj`, com "gravidade projetada", como a sobrecarga.
    """
    require_slope(sheet, grade, pitch)
    row, hint = ROOFING[name], "para outra, escreva na memória o peso que o fabricante dá"
    weight, size = weight_of(row, thickness, MM, "Tabela 5", hint)
    words = f"peso por área inclinada: {row.words}" + (f", de {in_words(size)} mm" if size else "")
    sloping = sheet.let("g", per_area(weight), words, "Tabela 5", key=True)
    if grade:
        pitch = sheet.let("theta", OPERATIONS["arctan"](grade), "ângulo da cobertura", unit=DEGREE)
    if pitch:
        plan, words = sloping / OPERATIONS["cos"](pitch), "peso por área em projeção horizontal"
        sheet.let("g_proj", plan, words, unit=PER_AREA, key=True)
    else:
        sheet.absent["g_proj"] = "falta a inclinação, `i` ou `theta`"
    if (name, size) not in SURE_ROOFING:
        sheet.second_hand("telhas", "peso da telha", "Tabela 5")
    return TabledLoad("")


@NBR6120.function(
    "forro",
    "Forro ou instalação",
    clause="Tabela 8",
    fields={"g": "peso por área de forro"},
    example='F = forro("gesso acartonado")',
)
def ceiling(
    sheet: Sheet, name: Annotated[str, row_choice("material", "forro ou instalação", CEILINGS)]
) -> TabledLoad:
    """O peso de um forro, com o seu suporte, ou o de uma rede de dutos ou de sprinklers."""
    row = CEILINGS[name]
    weight, _ = weight_of(row, None, MM, "Tabela 8", "")
    sheet.let("g", per_area(weight), row.words, "Tabela 8", key=True)
    return TabledLoad("")
