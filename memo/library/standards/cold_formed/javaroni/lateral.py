"""The elastic critical moment, with the load's height and the moment's shape."""

from dataclasses import replace
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import MOMENT
from memo.calc.expr import PI, Expr, Leaf, literal
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import choice, given, length, mm, number, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Role

from ..common.namespaces import JAVARONI
from ..cross_sections.bar import Bar, prepared
from ..members import beams
from ..members.beams import Beam, Lateral
from ..members.columns import Modes, least
from .compression import WORDING

C_B = replace(beams.C_B, most=literal(2.3), range_clause="4.5.1.3")
GradientArg = Annotated[Expr | None, C_B]
CRITICAL = "momento de flambagem lateral com torção"
_TOP, _CENTRE, _BOTTOM = _HEIGHTS = ("mesa superior", "centro de torção", "mesa inferior")
_TABLE, _CANTILEVER = "Javaroni, Tabela 4.1", "balanço, carga na ponta"


class _Loading(NamedTuple):
    """A row: C_1 and C_2 for ends pinned and fixed in plan; A, and B's terms in r² and r."""

    pinned: tuple[float, float | None]
    fixed: tuple[float, float] | None = None
    fitted: tuple[float, float, float] | None = None


_LOADINGS = {
    "momento uniforme": _Loading((1.0, 0), (1.0, 0)),
    "momentos M e M/2": _Loading((1.3, 0), (1.3, 0)),
    "momentos M e 0": _Loading((1.8, 0), (1.8, 0)),
    "momentos M e M/2, reversos": _Loading((2.4, 0), (2.3, 0)),
    "momentos M e M, reversos": _Loading((2.6, 0), (2.3, 0)),
    "biapoiada, carga uniforme": _Loading((1.1, 0.45), (1.0, 0.29), (1.12, 0.154, 0.535)),
    "biapoiada, carga no meio": _Loading((1.4, 0.55), (1.1, 0.42), (1.35, 0.180, 0.649)),
    "biapoiada, cargas nos quartos": _Loading((1.0, 0.42), None, (1.0625, 0.465, 1.636)),
    "biengastada, carga no meio": _Loading((1.7, 1.42), (1.0, 0.84)),
    _CANTILEVER: _Loading((1.3, 0.64)),
    "balanço, carga uniforme": _Loading((2.1, None)),
}


def _by_warping(bar: Bar, axis: str, span: Expr, c_b: Expr) -> Expr:
    s = bar.section
    return c_b * PI**2 * bar.steel.E * sqrt(s.warping * s.inertia(beams.other_axis(axis))) / span**2


def critical_moment(bar: Bar, beam: Beam, span: Expr) -> Leaf:
    """Return M_cr, with the loads at the shear centre."""
    s, steel, remark = bar.section, bar.steel, ""
    kind, c_b = beams.lateral_kind(s, beam.axis), beams.gradient(bar, beam)
    bar.hypothesis_once("Hipótese: as cargas atuam no centro de torção.")
    if kind is Lateral.DOUBLE:
        value, clause = _by_warping(bar, beam.axis, span, c_b), "eq. 4.66"
    elif kind is Lateral.POINT:
        value, clause = _by_warping(bar, beam.axis, span, c_b) / 2, "eq. 4.67"
    elif kind is Lateral.BOX:
        rigidity = steel.E * s.inertia(beams.other_axis(beam.axis)) * steel.G * s.torsion
        value, clause = c_b * PI / span * sqrt(rigidity), "eq. 4.68"
    else:
        modes = Modes(bar, WORDING)
        with bar.tagged("FLT"):
            flexure = modes.about(beams.lateral_axis(s, beam.axis), span)
            torsion = modes.torsion(span)
        value, clause = c_b * s.polar * s.area * sqrt(flexure * torsion), "eq. 4.71"
        if kind is Lateral.ACROSS_SYMMETRY:
            arm, remark = beams.monosymmetric(s, beam, flexure, torsion)
            value, clause = c_b * s.area * flexure * arm, "eq. 4.72"
    description = CRITICAL + remark
    return bar.sheet.let("M_cr", value, description, clause, key=True, role=Role.CRITICAL_MOMENT)


def _torsion_parameter(bar: Bar, span: Expr) -> Leaf:
    s, steel = bar.section, bar.steel
    value = PI / span * sqrt(steel.E * s.warping / (steel.G * s.torsion))
    return bar.sheet.let("r", value, "parâmetro de torção")


def _clark_and_hill(bar: Bar, span: Expr, r: Expr, c_1: float, c_2: float, height: str) -> Leaf:
    sheet, s, steel = bar.sheet, bar.section, bar.steel
    first, arm = sheet.let("C_1", c_1, "coeficiente do diagrama", _TABLE), sqrt(1 + r**2)
    if c_2:
        second = sheet.let("C_2", c_2, "coeficiente da altura da carga", _TABLE)
        arm = sqrt(1 + r**2 * (1 + second**2))
        arm = arm - second * r if height == _TOP else arm + second * r
    c_4 = sheet.let("C_4", first * PI * arm, "coeficiente de Clark e Hill", "eq. 4.17")
    value = c_4 * sqrt(steel.E * s.inertia_weak * steel.G * s.torsion) / span
    return sheet.let("M_cr_CH", value, "momento crítico, por Clark e Hill", "eq. 4.16")


def _nethercot(bar: Bar, span: Expr, r: Expr, fitted: tuple[float, ...], height: str) -> Leaf:
    sheet, clause = bar.sheet, "eq. 4.18"
    c_b: Expr = sheet.let("A_N", fitted[0], "coeficiente do diagrama, de Nethercot", clause)
    if height != _CENTRE:
        if not sheet.holds(r <= 1.75, "no campo do ajuste", "além do campo do ajuste", clause):
            sheet.warn(
                "o parâmetro r passa de 1,75, até onde vale o ajuste de Nethercot",
                "vale o menor momento crítico, o dele ou o de Clark e Hill",
            )
        b = maximum(1 - fitted[1] * r**2 + fitted[2] * r, 1)
        b = sheet.let("B_N", b, "coeficiente da altura da carga, de Nethercot", clause)
        c_b = c_b / b if height == _TOP else c_b * b
    c_b = sheet.let("C_b", c_b, "fator de modificação, com a altura da carga", clause)
    value = _by_warping(bar, "x", span, c_b)
    return sheet.let("M_cr_N", value, "momento crítico, por Nethercot", "eq. 4.66")


def _tabulated(bar: Bar, span: Expr, name: str, height: str | None, k: Expr | None) -> Expr:
    loading, sheet = _LOADINGS[name], bar.sheet
    k = k or sheet.assume("k_y", 1.0, "coeficiente de flambagem lateral")
    if not (pair := {1: loading.pinned, 0.5: loading.fixed}.get(k.si)):
        hint = "escreva k_y = 1 ou k_y = 0,5" if loading.fixed else "escreva k_y = 1"
        raise Refusal(f'a tabela não tem esse k_y para "{name}"', hint, argument="k_y")
    if pair[1] == 0:
        refuse_unused("não há carga transversal", carga=height)
    elif height is None:
        given(None, "carga", "o nível em que a carga atua", f'escreva carga = "{_TOP}"')
    elif pair[1] is None and height != _CENTRE:
        message = f'a tabela não dá o efeito da altura da carga para "{name}"'
        raise Refusal(message, f'ela só vale com carga = "{_CENTRE}"', argument="carga")
    height = height or _CENTRE
    if height != _CENTRE:
        sheet.note("A carga atua para baixo: na mesa superior, desestabiliza.")
    free = span if k.si == 1 else k * span
    r, c_2 = _torsion_parameter(bar, free), 0 if height == _CENTRE else pair[1] or 0
    if name == _CANTILEVER and height == _TOP:
        # Thin-walled finite elements give 0.7 of the table's moment at r = 1.8, and half at 4.2.
        message = "no balanço curto com a carga na mesa superior, a tabela fica contra a segurança"
        hint = "dê a flexao o `M_cr` de uma análise de estabilidade"
        sheet.within(r <= 1, "no campo em que a tabela é segura", _TABLE, message, hint)
    found = [_clark_and_hill(bar, free, r, pair[0], c_2, height)]
    if loading.fitted and k.si == 1:
        found.append(_nethercot(bar, span, r, loading.fitted, height))
    return least(found)


@JAVARONI.function(
    "momento_critico",
    "Momento crítico",
    clause="4.3.1",
    fields={
        "M_cr": CRITICAL,
        "M_cr_CH": "o de Clark e Hill (só com o carregamento)",
        "M_cr_N": "o de Nethercot (só na viga biapoiada com cargas, e k_y = 1)",
    },
    example='P = perfil("I 300x170x25x3,80")\nS = aco("A36")\nK = momento_critico(\n'
    '    P; S; L_b = 8 m; carregamento = "biapoiada, carga uniforme"; carga = "mesa superior"\n)',
)
def elastic_moment(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    span: Annotated[Expr, length("L_b", "comprimento destravado", mm(10))],
    loading: Annotated[str | None, choice("carregamento", "caso da tabela", *_LOADINGS)] = None,
    height: Annotated[str | None, choice("carga", "nível da carga", *_HEIGHTS)] = None,
    c_b: GradientArg = None,
    k_y: Annotated[Expr | None, number("k_y", "coeficiente de flambagem lateral", 0.5, 1)] = None,
    k_z: Annotated[Expr | None, number("k_z", "coeficiente de empenamento", 0.5, 1)] = None,
) -> None:
    """O momento crítico de um perfil I no eixo x, com a altura da carga, para `flexao`.

    Com `carregamento`, vale o menor entre Clark e Hill e Nethercot, e `carga` é obrigatória; a viga
    biengastada sob carga uniforme fica de fora, por erro de impressão na tabela, e o balanço com
    a carga na mesa superior só é aceito até r = 1. Sem ele, é a solução elástica completa, com a
    carga no centro de torção, `C_b`, `k_y` e `k_z`.
    """
    bar = prepared(sheet, section, steel)
    s, steel = bar.section, bar.steel
    if beams.lateral_kind(s, "x") is not Lateral.DOUBLE:
        message = f"a altura da carga só é tratada no perfil I, e não no {s.label}"
        raise Refusal(message, "dê `L_b` e `C_b` diretamente a flexao", argument="P")
    if loading:
        refuse_unused("o carregamento já o dá", C_b=c_b, k_z=k_z)
        value, clause = _tabulated(bar, span, loading, height, k_y), "4.3.1"
    else:
        refuse_unused("a altura da carga pede o `carregamento`", carga=height)
        sheet.hypothesis("Hipótese: as cargas atuam no centro de torção.")
        c_b = c_b or sheet.assume("C_b", 1.0, C_B.description)
        k_y = k_y or sheet.assume("k_y", 1.0, "coeficiente de flambagem lateral")
        k_z = k_z or sheet.assume("k_z", 1.0, "coeficiente de empenamento")
        twist = steel.G * s.torsion
        warping = 1 + PI**2 * steel.E * s.warping / (twist * (k_z * span) ** 2)
        value = c_b * PI / (k_y * span) * sqrt(steel.E * s.inertia_weak * twist * warping)
        clause = "eq. 4.14 e 4.19"
    sheet.let("M_cr", value, CRITICAL, clause, key=True, role=Role.CRITICAL_MOMENT)


def gradient(sheet: Sheet, ratio: Expr) -> Leaf:
    """Return C_b. The `ratio` of the end moments is positive in reverse curvature."""
    value = minimum(1.75 + 1.05 * ratio + 0.3 * ratio**2, 2.3)
    return sheet.let("C_b", value, C_B.description, "eq. 4.15", key=True)


@JAVARONI.function(
    "fator_cb",
    "Fatores do diagrama de momentos",
    clause="eq. 4.15 e 6.37",
    fields={"C_b": C_B.description, "C_m": "coeficiente de equivalência de momentos"},
    example='K = fator_cb(M_1 = 2 kN.m; M_2 = 5 kN.m; curvatura = "reversa")',
)
def moment_factors(
    sheet: Sheet,
    *,
    one: Annotated[Expr, Param("M_1", "momento numa extremidade", MOMENT)],
    other: Annotated[Expr, Param("M_2", "momento na outra extremidade", MOMENT)],
    curvature: Annotated[str, choice("curvatura", "curvatura da barra", "simples", "reversa")],
) -> None:
    """C_b e C_m de um trecho sem cargas transversais; com elas, ou num balanço, os dois valem 1.

    Os momentos são tomados em módulo, em qualquer ordem. C_m é o da estrutura indeslocável; na
    deslocável sem análise de segunda ordem, e na barra biengastada com cargas, ele vale 0,85.
    """
    less, more = sorted(map(magnitude, (one, other)), key=lambda moment: moment.si)
    sheet.require(more > 0, "os dois momentos são nulos", "use C_b = 1", "M_2")
    sheet.hypothesis("Hipótese: não há forças transversais entre as extremidades.")
    ratio = less / more if curvature == "reversa" else -(less / more)
    ratio = sheet.let("psi", ratio, "razão entre os momentos, positiva na curvatura reversa")
    gradient(sheet, ratio)
    description = "coeficiente de equivalência de momentos"
    sheet.let("C_m", maximum(0.6 - 0.4 * ratio, 0.4), description, "eq. 6.37", key=True)
