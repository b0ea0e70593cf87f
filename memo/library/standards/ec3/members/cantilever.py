"""The elastic critical moment at the root of a cantilever whose tip is free."""

from typing import Annotated

from memo.calc.expr import PI, Expr, compare, literal
from memo.calc.functions import absolute, sqrt
from memo.calc.numbers import digits
from memo.library.arguments import MM, choice, length, mm, refuse_unused, span_length
from memo.library.materials.steel import SteelArg
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Role

from ..common.bar import Bar, bar_of
from ..common.standard import EC3, EXAMPLE
from .critical_moment import CRITICAL, GRADIENT, HEIGHT, LEVER, torsion_parameter

_UNIFORM, _TIP = "uniforme", "na ponta"
_FREE, _FIXED = "livre", "impedido"
_ANDRADE, _TRAHAIR = "Andrade", "Trahair"
_SOURCE = "Andrade et al."
_ANALYSED = "o M_cr de uma análise de estabilidade"
_BETWEEN = "distância entre os centros dos banzos"
# Polynomials in K: C_1·√(1 + K²), and C_2 for a load above the shear centre and below it.
_FACTORS = {
    (_FIXED, _TIP): ((2.462, 2.383), (0.380, 2.092, -0.318), (0.512, 0.370, -0.033)),
    (_FIXED, _UNIFORM): ((3.962, 5.531), (1.130, 1.539, -0.176), (1.049, 0.234, -0.020)),
    (_FREE, _TIP): ((2.437, 0.613, -0.105), (0.409, 1.444, 0.070), (0.529, 0.234, 0.149)),
    (_FREE, _UNIFORM): ((3.840, 1.496, -0.247), (0.987, 1.420, 0.165), (1.028, 0.388, 0.150)),
}
# The two terms of Trahair's formula: a factor, and the slope and the offset of its height effect.
_TERMS = {
    (_FIXED, _UNIFORM): ((27, 1.4, 0.1), (10, 1.3, 0.1)),
    (_FREE, _UNIFORM): ((15, 1.8, 0.3), (4, 2.8, 0.4)),
    (_FIXED, _TIP): ((11, 1.2, 0), (4, 1.2, 0.1)),
    (_FREE, _TIP): ((6, 1.5, 0.1), (1.5, 3, 0.3)),
}


def _polynomial(coefficients: tuple[float, ...], k: Expr) -> Expr:
    value = coefficients[0] + coefficients[1] * k
    for last in coefficients[2:]:
        value = value + last * k**2 if last > 0 else value - -last * k**2
    return value


def _by_factors(
    bar: Bar, s: shapes.ISection, case: tuple[str, str], span: Expr, k: Expr, height: Expr
) -> Expr:
    sheet, (gradient, above, below), lever = bar.sheet, _FACTORS[case], None
    c_1 = sheet.let("C_1", _polynomial(gradient, k) / sqrt(1 + k**2), GRADIENT.description, _SOURCE)
    if height.si:
        c_2 = _polynomial(above if height.si > 0 else below, k)
        lever = sheet.let("C_2", c_2, LEVER.description, _SOURCE) * height
        lever = sheet.let("z_D", lever, "efeito da altura da carga", unit=MM)
    fixity = (
        sheet.let("k_z", 2, "fator da rotação em planta", _SOURCE),
        sheet.let("k_w", 1, "fator do empenamento", _SOURCE),
    )
    return buckling.lateral_torsional(bar.steel, s, s.warping, span, fixity, lever, c_1)


def _by_trahair(
    bar: Bar, s: shapes.ISection, case: tuple[str, str], span: Expr, k: Expr, level: Expr
) -> Expr:
    """Return M_cr. `level` is the load's height over half the distance between the flanges."""
    sheet, terms = bar.sheet, []
    message = "as fórmulas de Trahair podem exceder o momento crítico exato em 34 %"
    sheet.warn(message, f"apague `método`, para usar os coeficientes de {_ANDRADE}")
    if case[1] == _TIP:
        text = "fórmula de Trahair para o momento crítico de uma consola com a carga na ponta"
        sheet.second_hand("trahair", text, _TRAHAIR)
    e = sheet.let("epsilon_g", -level * k / PI, "parâmetro da altura da carga", _TRAHAIR)
    for i, (factor, slope, offset) in enumerate(_TERMS[case], start=1):
        x = e - offset if offset else e
        effect = 1 + slope * x / sqrt(1 + literal(slope) ** 2 * x**2)
        terms.append((factor, sheet.let(f"g_{i}", effect, "efeito da altura da carga", _TRAHAIR)))
    (a, g_1), (b, g_2) = terms
    stiffness = sqrt(bar.steel.E * s.inertia_weak * bar.steel.G * s.torsion)
    return (a * g_1 + b * (k - 2) * g_2) * stiffness / span


@EC3.function(
    "momento_critico_consola",
    "Momento crítico da consola",
    fields={
        "M_cr": f"{CRITICAL}, no encastramento",
        "K": "parâmetro de torção",
        "C_1": "coeficiente do diagrama (só por Andrade); há também C_2",
    },
    example=f'{EXAMPLE}K1 = momento_critico_consola(P; S; L = 3 m; carga = "uniforme"; '
    'z_g = P.h / 2; empenamento = "impedido")',
)
def cantilever(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    span: Annotated[Expr, span_length("comprimento da consola")],
    load: Annotated[str, choice("carga", "carregamento", _UNIFORM, _TIP)],
    height: Annotated[Expr, HEIGHT],
    root: Annotated[str, choice("empenamento", "no encastramento", _FREE, _FIXED)] = _FREE,
    method: Annotated[str, choice("método", "autor das fórmulas", _ANDRADE, _TRAHAIR)] = _ANDRADE,
    between: Annotated[Expr | None, length("h_m", _BETWEEN, mm(10))] = None,
) -> None:
    """M_cr de uma consola em I, de ponta livre e encastrada à flexão lateral e à torção.

    Vale para 0,1 ≤ K ≤ 2,5, com a carga dentro da altura da secção; não serve para a consola que
    prolonga uma viga. As fórmulas de Trahair, que podem errar 34 % contra a segurança, dão aviso.
    """
    bar = bar_of(sheet, section, steel)
    s, case = bar.section, (root, load)
    if not isinstance(s, shapes.ISection):
        hint = f"as fórmulas são para um I de banzos iguais; dê {_ANALYSED}"
        raise uncovered(sheet, s, "a consola", "6.3.2.2(2)", hint)
    message, hint = "a carga está fora da altura da secção", "as fórmulas vão até z_g = ± P.h / 2"
    sheet.require(absolute(height) <= s.depth / 2, message, hint, "z_g")
    k = torsion_parameter(bar, s, span)
    hint = f"dê a encurvadura_lateral {_ANALYSED}"
    if (k > 2.5).holds:
        hint += f", ou, do lado da segurança, use L = {digits(1.001 * span.si * k.si / 2.5).text} m"
    inside = compare((literal(0.1), k, literal(2.5)), "≤≤")
    sheet.within(inside, "campo das fórmulas", _SOURCE, "K está fora do campo das fórmulas", hint)
    sheet.hypothesis("Hipótese: a raiz não roda em planta nem torce, e a ponta é livre.")
    if method == _ANDRADE:
        refuse_unused(f"só as fórmulas de {_TRAHAIR} o usam", h_m=between)
        value = _by_factors(bar, s, case, span, k, height)
    else:
        between = between or sheet.let("h_m", s.depth - s.flange, _BETWEEN, unit=MM)
        inside = compare((s.depth - 2 * s.flange, between, s.depth), "≤≤")
        sheet.require(inside, "`h_m` não cai nos banzos", "apague `h_m`", "h_m")
        value = _by_trahair(bar, s, case, span, k, 2 * height / between)
        message = f"a fórmula de {_TRAHAIR} dá um momento negativo neste caso"
        sheet.require(value > 0, message, "apague `método`", "metodo")
    source = _SOURCE if method == _ANDRADE else _TRAHAIR
    sheet.let("M_cr", value, CRITICAL, source, key=True, role=Role.CRITICAL_MOMENT)
