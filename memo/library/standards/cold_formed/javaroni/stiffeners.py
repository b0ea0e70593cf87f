"""Transverse stiffeners, at a bearing and against shear: the dissertation's 5.8.6."""

from typing import Annotated

from memo.calc.dimensions import AREA, STRESS
from memo.calc.expr import PI, Expr, literal
from memo.calc.functions import maximum, minimum, sqrt
from memo.calc.units import unit
from memo.library.arguments import MM, choice, length, mm, mpa, thickness
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common import states
from ..common.namespaces import JAVARONI
from ..cross_sections.bar import prepared
from ..members import bearings
from .compression import column_stress
from .crippling import COVERED
from .shear import clear_depth, one_web
from .steel import phi

_CLAUSE = "5.8.6"
_KINDS = {"par": 1.0, "cantoneira": 1.8, "chapa": 2.4}
_YIELD = "resistência ao escoamento do enrijecedor"
YieldArg = Annotated[Expr | None, Param("f_y_st", _YIELD, STRESS, mpa(150), mpa(600))]
_MM4 = unit("mm4")
_INERTIA = Param("I_st", "inércia, no plano médio da alma", _MM4.dim, literal(1, _MM4))


@JAVARONI.function(
    "enrijecedor_apoio",
    "Enrijecedor de apoio",
    clause=_CLAUSE,
    fields={
        "F_Rd": "força concentrada resistente de cálculo",
        "P_n": "resistência nominal de cada chapa, com a sua faixa de alma",
        "A_c": "área que escoa",
        "A_b": "área que flamba",
        **VERDICT,
    },
    example='P = perfil("I 300x170x25x3,80")\nS = aco("A36")\nE1 = enrijecedor_apoio(\n'
    '    P; S; F_Sd = 90 kN; b_st = 60 mm; t_st = 6,3 mm; posição = "extremidade"\n)',
)
def bearing_stiffener(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: bearings.ForceArg = None,
    width: Annotated[Expr, length("b_st", "largura da chapa", mm(10), mm(1500))],
    wall: Annotated[Expr, thickness("t_st", "espessura da chapa")],
    position: bearings.PositionArg,
    own_yield: YieldArg = None,
) -> None:
    """Força concentrada resistente com uma chapa em cada alma, de mesa a mesa, já com φ.

    Sem `f_y_st`, a chapa é do aço do perfil. O método não verifica a flambagem local da chapa: há
    um aviso se ela não é totalmente efetiva.
    """
    bar = prepared(sheet, section, steel)
    webs = bearings.loaded_webs(bar, *COVERED)
    t, modulus, f_y = bar.section.wall, bar.steel.E, bar.steel.f_y
    message = "a chapa é mais larga que a mesa"
    sheet.require(width <= bar.section.sizes[1], message, "dê só a parte sob a mesa", "b_st")
    if own_yield:
        f_y = sheet.let("f_y_min", minimum(f_y, own_yield), "a menor resistência ao escoamento")
    if (width / wall > sqrt(0.5 * modulus / f_y) / 1.5574).holds:
        message = "a chapa do enrijecedor pode flambar localmente, o que o método não verifica"
        sheet.warn(message, "use uma chapa mais espessa ou mais estreita")
        sheet.needs(LimitState("cold.stiffener_plate", "flambagem local da chapa do enrijecedor"))
    h, area = clear_depth(bar, webs), sheet.let("A_st", width * wall, "área da chapa")
    yields, most, slope, base = 18, 25, 0.0024, 0.72
    if position == bearings.END:
        yields, most, slope, base = 10, 12, 0.0044, 0.83
        text = "correção da faixa de alma do enrijecedor de extremidade, mal impressa no original"
        sheet.second_hand("faixa_de_alma", text, _CLAUSE)
    strip = most * t * minimum(slope * h / t + base, 1)
    strip = sheet.let("b_w_ef", strip, "faixa de alma que flamba com a chapa", _CLAUSE, unit=MM)
    squashed = sheet.let("A_c", yields * t**2 + area, "área que escoa", _CLAUSE)
    buckled = sheet.let("A_b", strip * t + area, "área que flamba", _CLAUSE)
    inertia = sheet.let("I_st", wall * width**3 / 12, "momento de inércia da chapa")
    slender = sheet.let("lambda_st", h / sqrt(inertia / area), "esbeltez da chapa")
    critical = sheet.let("f_e", PI**2 * modulus / slender**2, "tensão de flambagem elástica")
    stress = column_stress(bar, f_y, critical, "eq. 3.31 e 3.32")
    description = "resistência nominal de cada chapa"
    value: Expr = sheet.let("P_n", minimum(squashed * f_y, buckled * stress), description, _CLAUSE)
    found = bar.result("F_Rd", phi(sheet, "s") * webs.together(value), bearings.RESISTANCE, _CLAUSE)
    sheet.verify(action, found, states.BEARING_STIFFENERS, states.CRIPPLING)


@JAVARONI.function(
    "enrijecedor_cortante",
    "Enrijecedor de cortante",
    clause=_CLAUSE,
    fields={
        "a_max": "distância máxima entre os enrijecedores",
        "I_st_min": "momento de inércia mínimo",
        "A_st_min": "área mínima",
        "ok": VERDICT["ok"],
    },
    example='P = perfil("Ue 300x85x25x2,00")\nS = aco("A36")\nE1 = enrijecedor_cortante(\n'
    '    P; S; a = 450 mm; I_st = 8 cm4; A_st = 3 cm2; tipo = "cantoneira"\n)',
)
def shear_stiffener(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    spacing: Annotated[Expr, length("a", "distância entre enrijecedores transversais", mm(10))],
    inertia: Annotated[Expr, _INERTIA],
    area: Annotated[Expr, Param("A_st", "área do enrijecedor", AREA, literal(1, unit("mm2")))],
    kind: Annotated[str, choice("tipo", "um par, ou uma só peça", *_KINDS)],
    own_yield: YieldArg = None,
) -> None:
    """Distância, inércia e área dos enrijecedores intermediários de cada alma."""
    bar = prepared(sheet, section, steel)
    webs, t = bearings.loaded_webs(bar, *COVERED), bar.section.wall
    h, plastic, nominal = one_web(bar, webs, spacing)
    aspect = spacing / h
    farthest = h * minimum((260 / (h / t)) ** 2, 3)
    farthest = sheet.let("a_max", farthest, "distância máxima", _CLAUSE, unit=MM)
    sheet.limit(spacing <= farthest, "Distância entre os enrijecedores", _CLAUSE)
    stiffest = maximum(5 * h * t**3 * (h / spacing - 0.7 * aspect), (h / 50) ** 4)
    stiffest = sheet.let("I_st_min", stiffest, "momento de inércia mínimo", "eq. 5.56")
    sheet.limit(inertia >= stiffest, "Inércia do enrijecedor", "eq. 5.56")
    shape: Expr = sheet.let("D_st", _KINDS[kind], "coeficiente do tipo de enrijecedor", "eq. 5.57")
    shape = bar.steel.f_y / own_yield * shape if own_yield else shape
    field = (1 - nominal / plastic) / 2 * (1 - aspect / (aspect + sqrt(1 + aspect**2)))
    largest = sheet.let("A_st_min", field * shape * spacing * t, "área mínima", "eq. 5.57")
    sheet.limit(area >= largest, "Área do enrijecedor", "eq. 5.57")
    sheet.coverage.verified.append(states.shear_stiffeners(spacing))
