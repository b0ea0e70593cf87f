"""What the shape of a moment diagram is worth: α_m, k_c and C_m."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr
from memo.calc.functions import absolute, maximum, minimum
from memo.library.arguments import choice, given, length, number, refuse_unused, span_length
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

from ..common.standard import EC3, EndRatioArg
from . import diagrams
from .lateral import CORRECTION

_TRAHAIR, _EQUIVALENT = "Trahair", "Quadro B.3"
_PAIR, _SINGLE = "duas cargas simétricas", "uma carga"
# α_m as a + b·β, up to a β and beyond it.
_END_FIXITY = {
    "carga a meio vão, um momento": ((1.35, 0.15), 0.89, (-1.2, 3)),
    "carga a meio vão, dois momentos": ((1.35, 0.36), 1, (1.35, 0.36)),
    "carga uniforme, um momento": ((1.13, 0.10), 0.7, (-1.25, 3.5)),
    "carga uniforme, dois momentos": ((1.13, 0.12), 0.75, (-2.38, 4.8)),
}
_UNIFORM, _POINT = "uniforme", "concentrada"
_AMPLIFICATION = "fator do diagrama de momentos"
EQUIVALENCE = "coeficiente de momento uniforme equivalente"
_LOADING = choice("caso", "carregamento", diagrams.LINEAR, _PAIR, _SINGLE, *_END_FIXITY)
_FIXITY = number("beta", "momento no apoio sobre o de encastramento perfeito", 0, 1)
_DIAGRAM = choice("caso", "diagrama entre travamentos", *diagrams.WITH_K_C)


def linear_amplification(sheet: Sheet, psi: Expr) -> Expr:
    description = "razão dos momentos, positiva em curvatura dupla"
    beta = sheet.let("beta", -psi if psi.si else psi, description)
    value = minimum(1.75 + 1.05 * beta + 0.3 * beta**2, 2.5)
    return sheet.let("alpha_m", value, _AMPLIFICATION, _TRAHAIR, key=True)


def linear_equivalence(psi: Expr) -> Expr:
    return maximum(0.6 + 0.4 * psi, 0.4)


@EC3.function(
    "alfa_m",
    "Fator do diagrama de momentos",
    clause=_TRAHAIR,
    fields={"alpha_m": "razão entre o momento crítico e o de um momento uniforme"},
    example=f'A1 = alfa_m("{_SINGLE}"; d = 1 m; L = 6 m)',
)
def amplification(
    sheet: Sheet,
    case: Annotated[str, _LOADING],
    *,
    psi: EndRatioArg = None,
    offset: Annotated[Expr | None, length("d", "do meio vão a cada carga")] = None,
    span: Annotated[Expr | None, span_length("distância entre travamentos")] = None,
    beta: Annotated[Expr | None, _FIXITY] = None,
) -> None:
    """α_m de um troço com apoios em forquilha e as cargas no centro de corte.

    Passe-o a momento_critico como `C_1`, com z_g = 0. Os momentos nas extremidades pedem `psi`;
    as cargas concentradas, `d` e `L`; os casos com um ou dois momentos de apoio, `beta`. Pode
    exceder o valor exato em 5 %.
    """
    why = f'o caso é "{case}"'
    if case == diagrams.LINEAR:
        refuse_unused(why, d=offset, L=span, beta=beta)
        linear_amplification(sheet, given(psi, "psi", "a razão dos momentos nas extremidades"))
        return
    if case in _END_FIXITY:
        refuse_unused(why, psi=psi, d=offset, L=span)
        beta = given(beta, "beta", "a fração do momento de encastramento perfeito")
        low, limit, high = _END_FIXITY[case]
        in_span = limit == 1 or sheet.holds(beta <= limit, "manda o vão", "manda o apoio", _TRAHAIR)
        start, slope = low if in_span else high
        value = start + slope * beta
    else:
        refuse_unused(why, psi=psi, beta=beta)
        offset, span = given(offset, "d", "a posição da carga"), given(span, "L", "o vão")
        sheet.require(2 * offset <= span, "a carga cai fora do vão", "`d` vai do meio vão", "d")
        position = 2 * offset / span
        value = 1.0 + 0.35 * (1 - position) ** 2 if case == _PAIR else 1.35 + 0.4 * position**2
    sheet.hypothesis("Hipótese: as cargas atuam no centro de corte.")
    sheet.let("alpha_m", value, _AMPLIFICATION, _TRAHAIR, key=True)


@EC3.function(
    "fator_kc",
    "Fator de correção",
    clause="Quadro 6.6",
    fields={"k_c": CORRECTION.description},
    example='F1 = fator_kc(caso = "carga uniforme")',
)
def correction(
    sheet: Sheet, *, case: Annotated[str | None, _DIAGRAM] = None, psi: EndRatioArg = None
) -> None:
    """k_c, para o método alternativo de encurvadura_lateral: por `caso` ou, se linear, `psi`."""
    if (value := diagrams.correction(psi, diagrams.diagram_of(case, psi))) is None:
        raise Refusal("falta o diagrama", "dê `caso` ou `psi`")
    sheet.let("k_c", value, CORRECTION.description, "Quadro 6.6", key=True)


def _loaded(sheet: Sheet, end: Expr, psi: Expr, inside: Expr, uniform: bool) -> Expr:
    larger = absolute(end) >= absolute(inside)
    if not sheet.holds(larger, "manda a extremidade", "manda o vão", _EQUIVALENT):
        alpha: Expr = sheet.let("alpha_h", end / inside, "razão dos momentos", _EQUIVALENT)
        alpha = alpha * (1 + 2 * psi) if alpha.si < 0 and psi.si < 0 else alpha
        return 0.95 + 0.05 * alpha if uniform else 0.90 + 0.10 * alpha
    alpha = sheet.let("alpha_s", inside / end, "razão dos momentos", _EQUIVALENT)
    if alpha.si >= 0:
        value = 0.2 + 0.8 * alpha
    elif psi.si >= 0:
        value = 0.1 - 0.8 * alpha if uniform else -0.8 * alpha
    else:
        value = (0.1 * (1 - psi) if uniform else -0.2 * psi) - 0.8 * alpha
    return maximum(value, 0.4)


@EC3.function(
    "fator_cm",
    "Momento uniforme equivalente",
    clause=_EQUIVALENT,
    fields={"C_m": EQUIVALENCE, "psi": "razão dos momentos nas extremidades"},
    example="F1 = fator_cm(M_1 = -60 kN.m; M_2 = 30 kN.m)",
)
def equivalence(
    sheet: Sheet,
    *,
    first: Annotated[Expr, Param("M_1", "momento numa extremidade", MOMENT)],
    second: Annotated[Expr, Param("M_2", "momento na outra extremidade", MOMENT)],
    inside: Annotated[Expr | None, Param("M_s", "momento no vão", MOMENT)] = None,
    load: Annotated[str | None, choice("carga", "carga no vão", _UNIFORM, _POINT)] = None,
) -> None:
    """C_m, para `barra`. Os momentos têm o sinal do diagrama: iguais, se é uniforme.

    Com cargas no vão, dê `M_s` e `carga`. Num modo de nós móveis, C_my ou C_mz é 0,9, e não este.
    """
    if (inside is None) != (load is None):
        raise Refusal("`M_s` e `carga` dão-se juntos", "dê os dois, ou nenhum")
    other, end = sorted((first, second), key=lambda moment: abs(moment.si))
    if not end.si and not (inside and inside.si):
        raise Refusal("todos os momentos são nulos", "dê os valores do diagrama")
    psi = sheet.let("psi", other / end if end.si else 1, "razão dos momentos nas extremidades")
    sheet.hypothesis("Hipótese: as extremidades do troço não se deslocam uma em relação à outra.")
    if inside is None:
        value = linear_equivalence(psi)
    else:
        value = _loaded(sheet, end, psi, inside, load == _UNIFORM)
    sheet.let("C_m", value, EQUIVALENCE, _EQUIVALENT, key=True)
