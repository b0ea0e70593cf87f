"""C_b, the factor for a moment that is not uniform between two restraints."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import MOMENT, NUMBER
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import magnitude, minimum
from memo.library.arguments import choice, refuse_unused
from memo.library.mechanics.buckling import quarter_point_factor
from memo.library.sections.shapes import Section, UnequalI
from memo.worksheet.edition import Arguments
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..edition import SHARED
from ..symbols import in_symbols
from .beam import BeamRules
from .names import BeamArgument, BeamClause

C_B = "fator de modificação para momento não uniforme"
_SINGLE, _REVERSE = "simples", "reversa"
_R_M = "parâmetro de monossimetria"
# Open for a C_b above 1 that may be a symmetric section's, until `fator_cb` gets this section.
MONOSYMMETRY = LimitState(
    "nbr8800.monosymmetry", "efeito da monossimetria em C_b", clause=BeamClause.GRADIENT
)


def gradient_arguments(most: float) -> Arguments:
    """Return an edition's `C_b` and `C_b_neg`. Only R_m takes one below 1."""
    c_b = Param("C_b", C_B, NUMBER, literal(0.5), literal(most), BeamClause.GRADIENT_RANGE)
    negative = c_b.for_negative_moment("fator de modificação, sob momento negativo")
    return {BeamArgument.GRADIENT: c_b, BeamArgument.NEGATIVE_GRADIENT: negative}


def by_quarters(sheet: Sheet, moments: list[Expr], reversed_in: UnequalI | None = None) -> Expr:
    """Return the formula of C_b, from the magnitudes of the greatest moment and of three more.

    `reversed_in` is the section, if it is singly symmetric and bent in reverse curvature.
    """
    factor: Expr = quarter_point_factor(moments[0], *moments)
    if s := reversed_in:
        smaller = minimum(s.flange * s.width**3, s.lower_flange * s.lower_width**3) / 12
        smaller = sheet.let("I_ym", smaller, "momento de inércia da menor mesa, eixo y")
        r_m = 0.5 + 2 * (smaller / s.inertia_weak) ** 2
        factor *= sheet.let("R_m", r_m, f"{_R_M}, em curvatura reversa", BeamClause.GRADIENT)
    return factor


def gradient(sheet: Sheet, factor: Expr | float, remark: str = "") -> Leaf:
    return sheet.let("C_b", factor, C_B + remark, BeamClause.GRADIENT, key=True)


def _reversed_in(section: Section | None, curvature: str | None, *moments: Expr) -> UnequalI | None:
    """Return the section, if R_m applies to it."""
    if not isinstance(section, UnequalI):
        refuse_unused("só conta no I monossimétrico, dado em `P`", curvatura=curvature)
        return None
    if curvature is None:
        hint = f'escreva curvatura = "{_REVERSE}" se o momento muda de sinal no trecho, ou '
        raise Refusal("falta `curvatura`, de que R_m depende", f'{hint}"{_SINGLE}"')
    if curvature == _SINGLE and min(x.si for x in moments) < 0 < max(x.si for x in moments):
        message, hint = "os momentos mudam de sinal", f'escreva curvatura = "{_REVERSE}"'
        raise Refusal(message, hint, argument="curvatura")
    return in_symbols(section) if curvature == _REVERSE else None


def _moment(name: str, where: str) -> Param:
    return Param(name, f"momento {where} do trecho destravado", MOMENT)


@SHARED.function(
    "fator_cb",
    "Fator de modificação para momento não uniforme",
    clause=BeamClause.GRADIENT,
    fields={"C_b": C_B, "R_m": f"{_R_M} (só no I monossimétrico em curvatura reversa)"},
    example="K = fator_cb(M_max = 82 kN.m; M_A = 61,5 kN.m; M_B = 41 kN.m; M_C = 20,5 kN.m)",
)
def moment_gradient(
    sheet: Sheet,
    *,
    greatest: Annotated[Expr, _moment("M_max", "máximo")],
    first: Annotated[Expr, _moment("M_A", "a um quarto")],
    middle: Annotated[Expr, _moment("M_B", "no meio")],
    last: Annotated[Expr, _moment("M_C", "a três quartos")],
    section: Annotated[Section | None, Param("P", "perfil, se é monossimétrico", Section)] = None,
    curvature: Annotated[
        str | None, choice("curvatura", "curvatura no trecho", _SINGLE, _REVERSE)
    ] = None,
) -> None:
    """O fator C_b de um trecho entre dois travamentos, por quatro momentos, tomados em módulo.

    Num I monossimétrico, dê `P` e `curvatura`: na reversa, R_m reduz C_b, até para menos de 1.
    O limite de 3,0 é só da edição de 2008. Num balanço com a extremidade livre, não use esta
    função: C_b = 1.
    """
    reversed_in = _reversed_in(section, curvature, greatest, first, middle, last)
    if isinstance(section, UnequalI):
        sheet.coverage.verified.append(MONOSYMMETRY)
    top, *rest = moments = list(map(magnitude, (greatest, first, middle, last)))
    sheet.require(top > 0, "`M_max` é nulo", "sem momento, use C_b = 1", "M_max")
    for name, moment in zip(("M_A", "M_B", "M_C"), rest, strict=True):
        message = f"`{name}` é maior, em módulo, que `M_max`"
        sheet.require(moment <= top, message, "`M_max` é o maior momento de todo o trecho", name)
    sheet.hypothesis("Hipótese: trecho travado nas duas extremidades, sem ser um balanço.")
    factor = by_quarters(sheet, moments, reversed_in)
    gradient(sheet, BeamRules.of(sheet).bounded_gradient(sheet, factor))
