"""Shear of I sections: NBR 8800:2008, 5.4.3."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr
from memo.calc.functions import minimum, sqrt
from memo.calc.sheet import Sheet
from memo.calc.signature import Param
from memo.library.nbr8800.slender_web import MOST_SLENDER
from memo.library.nbr8800.standard import (
    NBR8800,
    SHEAR,
    STIFFENERS,
    AxisArg,
    SectionArg,
    SpacingArg,
    SteelArg,
    beam_topics,
    in_symbols,
    yield_factor,
)
from memo.library.nbr8800.steel import require_covered
from memo.library.sections.shapes import ISection

_RANGES = (
    "não há flambagem por cisalhamento",
    "flambagem inelástica por cisalhamento",
    "flambagem elástica por cisalhamento",
)
_COEFFICIENT = "coeficiente de flambagem"


def _web_coefficient(sheet: Sheet, section: ISection, x: Expr, spacing: Expr | None) -> Expr:
    clause = "5.4.3.1"
    if spacing is None:
        return sheet.let("k_v", 5.0, f"{_COEFFICIENT}, sem enrijecedores", clause, key=True)
    aspect = spacing / section.flat_web
    if sheet.holds(
        aspect <= minimum(3, (260 / x) ** 2),
        "os enrijecedores são considerados",
        "enrijecedores afastados demais para serem considerados",
        clause,
    ):
        sheet.open_topics.append(STIFFENERS)
        return sheet.let("k_v", 5 + 5 / aspect**2, _COEFFICIENT, clause)
    return sheet.let("k_v", 5.0, _COEFFICIENT, clause)


@NBR8800.function(
    "cortante",
    "Força cortante",
    clause="5.4.3",
    fields={
        "V_Rd": "força cortante resistente de cálculo",
        "V_pl": "força cortante de plastificação",
        "A_w": "área efetiva de cisalhamento",
        "k_v": _COEFFICIENT,
        "lambda": "esbeltez; os limites são lambda_p e lambda_r",
    },
    example='P = perfil("W 150x13")\nS = aco("MR250")\nC1 = cortante(P; S; V_Sd = 45 kN)',
)
def shear(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    force: Annotated[
        Expr | None, Param("V_Sd", "força cortante solicitante de cálculo", FORCE)
    ] = None,
    spacing: SpacingArg = None,
    axis: AxisArg = "x",
) -> None:
    """Força cortante resistente de um perfil I, laminado ou soldado.

    Com eixo = "x", a alma resiste; com "y", as mesas. Sem `a`, a alma não tem enrijecedores.
    Com `a`, os enrijecedores não são dimensionados, e a memória o diz. Recusa h/t_w acima de 260.
    """
    s = in_symbols(section)
    require_covered(sheet, steel, s)
    beam_topics(sheet, SHEAR, axis)
    gamma = yield_factor(sheet)
    if axis == "x":
        clause, area = "5.4.3.1", s.depth * s.web
        x = sheet.let("lambda", s.flat_web / s.web, "esbeltez da alma", clause)
        message = "h/t_w passa de 260, o máximo da NBR 8800:2008 para vigas (H.1.3)"
        sheet.require(x <= MOST_SLENDER, message, "aumente a espessura da alma", "P")
        k_v = _web_coefficient(sheet, s, x, spacing)
    elif spacing is not None:
        message = 'com eixo = "y" as mesas resistem, e enrijecedores de alma não contam'
        raise Refusal(message, "apague `a`", argument="a")
    else:
        clause, area = "5.4.3.5", 2 * s.width * s.flange
        x = sheet.let("lambda", s.width / (2 * s.flange), "esbeltez da mesa", clause)
        k_v = sheet.let("k_v", 1.2, _COEFFICIENT, clause)
    root = sqrt(k_v * steel.E / steel.f_y)
    compact = sheet.let("lambda_p", 1.10 * root, "limite de plastificação", clause)
    slender = sheet.let("lambda_r", 1.37 * root, "limite de início do escoamento", clause)
    area = sheet.let("A_w", area, "área efetiva de cisalhamento", clause)
    plastic = sheet.let("V_pl", 0.60 * area * steel.f_y, "força cortante de plastificação", clause)
    match sheet.band(x, compact, slender, _RANGES, clause):
        case 0:
            resistance = plastic / gamma
        case 1:
            resistance = compact / x * (plastic / gamma)
        case _:
            resistance = 1.24 * (compact / x) ** 2 * (plastic / gamma)
    description = "força cortante resistente de cálculo"
    sheet.verify(force, sheet.let("V_Rd", resistance, description, clause, key=True))
