"""The elastic critical moment of a beam held against twist at both ends."""

import math
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import LENGTH
from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import absolute, maximum, sqrt
from memo.calc.numbers import digits
from memo.library import arguments
from memo.library.arguments import MM, ONE, choice, given, mm, number, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.mechanics import buckling
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Role

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.standard import EC3, ENV, EXAMPLE, EndRatioArg
from . import diagrams

FORMULA, _FACTORS = f"{ENV}, Anexo F", "ECCS 119"
CRITICAL = "momento crítico elástico"
DIAGRAM = choice("caso", "diagrama entre travamentos", *diagrams.WITH_FACTORS)
GRADIENT = number("C_1", "coeficiente do diagrama de momentos", 0.5, 8)
LEVER = number("C_2", "coeficiente da altura da carga", 0, 5)
HEIGHT = Param(
    "z_g", "altura desestabilizante da carga, desde o centro de corte", LENGTH, mm(-3000), mm(3000)
)
ASYMMETRY = number("C_3", "coeficiente da monossimetria", -1, 3)
_SPAN = arguments.short_in_doubt(arguments.span_length("distância entre travamentos"))
_OTHER_FLANGE = LimitState("ec3.other_flange", "momento que comprime o outro banzo")

_Fixity = tuple[Expr, Expr]  # k_z and k_w
_Factors = tuple[Expr, Expr | None, Expr | None]  # C_1, C_2 and C_3


class Segment(NamedTuple):
    """A beam between two restraints, and its moment diagram."""

    length: Expr
    diagram: str | None = None
    psi: Expr | None = None
    height: Expr | None = None
    c_1: Expr | None = None
    c_2: Expr | None = None
    c_3: Expr | None = None
    fixity: _Fixity | None = None

    @property
    def held_in_plan(self) -> bool:
        return self.fixity is not None and self.fixity[0].si < 1


def beam_of(bar: Bar) -> shapes.OpenBeam | shapes.UnequalI | shapes.Box:
    s = bar.section
    if not isinstance(s, shapes.OpenBeam | shapes.UnequalI | shapes.Box):
        hint = "este perfil só recebe esforço normal"
        if isinstance(s, shapes.Pipe):
            hint = "um tubo circular não tem encurvadura lateral: basta flexao"
        raise uncovered(bar.sheet, s, "a encurvadura lateral", "6.3.2", hint)
    return s


def torsion_parameter(bar: Bar, s: shapes.OpenBeam | shapes.UnequalI, span: Expr) -> Expr:
    value = PI / span * sqrt(bar.steel.E * s.warping / (bar.steel.G * s.torsion))
    return bar.sheet.let("K", value, "parâmetro de torção")


def _rough(sheet: Sheet, when: str, excess: int, advice: str = "dê") -> None:
    """Warn of a rough M_cr. `excess` is the most that finite elements showed, in per cent."""
    message = f"{when}, o momento crítico pode exceder o exato em {excess} %"
    sheet.warn(message, f"{advice} o valor de uma análise de estabilidade")


def _end_moments(bar: Bar, segment: Segment) -> _Factors:
    s, sheet, fixed = beam_of(bar), bar.sheet, segment.held_in_plan
    assert segment.psi
    if segment.height and segment.height.si:
        refuse_unused("entre os travamentos não há cargas", z_g=segment.height)
    c_1 = diagrams.linear_gradient(segment.psi, fixed)
    if c_1.si > 1:
        # The table's 5 % for warping is not there if warping is fixed, or counts for little.
        lowered = fixed and segment.fixity is not None and segment.fixity[1].si < 1
        if not isinstance(s, shapes.Box) and not lowered:
            span = segment.fixity[1] * segment.length if segment.fixity else segment.length
            little, much = "coeficiente da tabela reduzido de 5 %", "coeficiente da tabela"
            lowered = sheet.holds(torsion_parameter(bar, s, span) <= 1, little, much, _FACTORS)
        c_1 = maximum(c_1 / 1.05, 1) if lowered or isinstance(s, shapes.Box) else c_1
    c_1 = sheet.let("C_1", c_1, GRADIENT.description, _FACTORS, key=True)
    if not isinstance(s, shapes.UnequalI):
        return c_1, None, None
    if fixed:
        raise diagrams.untabulated("num perfil monossimétrico com k_z = 0,5")
    if segment.psi.si < 0:
        message = "o momento da outra extremidade comprime o outro banzo, e fica por verificar"
        sheet.warn(message, "verifique-o com os banzos trocados")
        states.beam_needs(sheet, "y", True)
        sheet.coverage.needed.append(_OTHER_FLANGE)
    c_3 = diagrams.linear_asymmetry(segment.psi, s.balance)
    return c_1, None, sheet.let("C_3", c_3, ASYMMETRY.description, _FACTORS, key=True)


def _transverse(bar: Bar, segment: Segment, height: Expr) -> _Factors:
    assert segment.diagram
    sheet, row = bar.sheet, diagrams.LOADED[segment.diagram]
    values = row.fixed if segment.held_in_plan else row.free
    wanted = (GRADIENT, LEVER, ASYMMETRY)[: 3 if isinstance(bar.section, shapes.UnequalI) else 2]
    if len(values) < len(wanted):
        raise diagrams.untabulated("num perfil monossimétrico" if values else "com k_z = 0,5")
    if segment.held_in_plan or (row.free[1] > 1.6 and height.si < 0):
        _rough(sheet, "com estes coeficientes", 15, "use k_z = 1 e z_g ≥ 0, ou dê")
    if not row.fixed:
        sheet.note("Estes coeficientes referem-se ao maior momento, o do encastramento.")
    source = _FACTORS if row.fixed else ""
    found = [
        sheet.let(param.name, value, param.description, source, key=True)
        for param, value in zip(wanted, values, strict=False)
    ]
    return found[0], found[1], found[2] if found[2:] else None


def _typed(bar: Bar, segment: Segment, height: Expr) -> _Factors:
    c_1, c_2, c_3 = segment.c_1, segment.c_2, segment.c_3
    hint = 'escreva-o, ou dê o diagrama, como em caso = "carga uniforme"'
    if height.si:
        c_2 = given(c_2, "C_2", "o coeficiente de `z_g`", hint)
    if segment.fixity and segment.fixity[0].si != 1:
        c_1 = given(c_1, "C_1", "que depende de `k_z`", hint)
    if isinstance(bar.section, shapes.UnequalI):
        c_3 = given(c_3, "C_3", "o coeficiente da monossimetria", hint)
    return c_1 or bar.sheet.assume("C_1", 1, GRADIENT.description), c_2, c_3


def require_on_section(bar: Bar, height: Expr) -> None:
    """Refuse a load below the section: the formula goes on gaining, but another mode rules."""
    s = beam_of(bar)
    below = s.depth - s.centroid + s.shear_centre if isinstance(s, shapes.UnequalI) else s.depth / 2
    message = "a fórmula não vale para cargas estabilizantes fora da altura da secção"
    hint = f"do lado da segurança, use z_g = -{digits(math.floor(below.si * 1000 + 1e-6)).text} mm"
    bar.sheet.require(-height <= below, message, hint, "z_g")


def _factors(bar: Bar, segment: Segment) -> _Factors:
    s, diagram = bar.section, segment.diagram
    if not isinstance(s, shapes.UnequalI):
        refuse_unused("o perfil é simétrico em relação a y-y", C_3=segment.c_3)
    if diagram:
        why = "os coeficientes vêm do diagrama"
        refuse_unused(why, C_1=segment.c_1, C_2=segment.c_2, C_3=segment.c_3)
        if segment.fixity and segment.fixity[0].si not in (0.5, 1):
            raise diagrams.untabulated("com k_z diferente de 1 e de 0,5")
        if isinstance(s, shapes.UnequalI):
            message, hint = "os banzos são demasiado desiguais", "dê C_1, C_2 e C_3"
            bar.sheet.within(absolute(s.balance) <= 0.9, "campo da tabela", _FACTORS, message, hint)
            if (absolute(s.balance) > 0.5).holds:
                _rough(bar.sheet, "com banzos tão desiguais", 20)
    if diagram == diagrams.LINEAR:
        return _end_moments(bar, segment)
    if not any((diagram, segment.height, segment.c_1, segment.c_2)):
        raise Refusal(
            "falta o diagrama de momentos entre os travamentos",
            "sem cargas no troço, dê `psi` (1 é o pior); com cargas, dê `caso` e `z_g`",
        )
    hint = "com a carga no banzo superior, z_g = P.h / 2 se ela desce, e -P.h / 2 se é sucção"
    height = given(segment.height, "z_g", "a altura da carga acima do centro de corte", hint)
    require_on_section(bar, height)
    return (_transverse if diagram else _typed)(bar, segment, height)


def by_factors(
    bar: Bar, span: Expr, gradient: Expr, lever: Expr | None = None, fixity: _Fixity | None = None
) -> Leaf:
    s = beam_of(bar)
    warping = None if isinstance(s, shapes.Box) else s.warping
    value = buckling.lateral_torsional(bar.steel, s, warping, span, fixity, lever, gradient)
    return bar.sheet.let("M_cr", value, CRITICAL, FORMULA, key=True, role=Role.CRITICAL_MOMENT)


def critical_moment(bar: Bar, segment: Segment) -> Leaf:
    s, sheet = beam_of(bar), bar.sheet
    c_1, c_2, c_3 = _factors(bar, segment)
    lever = c_2 * segment.height if c_2 and segment.height and segment.height.si else None
    if c_3 and isinstance(s, shapes.UnequalI):
        lever = lever - c_3 * s.monosymmetry if lever else -c_3 * s.monosymmetry
    if lever:
        description = "efeito da altura da carga" + (" e da monossimetria" if c_3 else "")
        lever = sheet.let("z_D", lever, description, FORMULA, unit=MM)
    sheet.hypothesis(
        "Hipótese: nas duas extremidades, a torção e o desvio lateral estão impedidos."
    )
    if isinstance(s, shapes.Channel):
        sheet.hypothesis("Hipótese: as cargas atuam no plano do centro de corte.")
    fixity = segment.fixity if segment.fixity and {k.si for k in segment.fixity} != {1} else None
    return by_factors(bar, segment.length, c_1, lever, fixity)


@EC3.function(
    "momento_critico",
    "Momento crítico",
    clause=FORMULA,
    fields={"M_cr": CRITICAL, "C_1": "o dado, ou o do diagrama; há também C_2 e C_3"},
    example=f'{EXAMPLE}K1 = momento_critico(P; S; L = 6 m; caso = "carga uniforme"; z_g = P.h / 2)',
)
def between_restraints(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    span: Annotated[Expr, _SPAN],
    case: Annotated[str | None, DIAGRAM] = None,
    psi: EndRatioArg = None,
    c_1: Annotated[Expr | None, GRADIENT] = None,
    c_2: Annotated[Expr | None, LEVER] = None,
    c_3: Annotated[Expr | None, ASYMMETRY] = None,
    height: Annotated[Expr | None, HEIGHT] = None,
    k_z: Annotated[Expr, number("k_z", "rotação em planta: 1 livre, 0,5 impedida", 0.5, 2)] = ONE,
    k_w: Annotated[Expr, number("k_w", "empenamento: 1 livre, 0,5 impedido", 0.5, 1)] = ONE,
) -> None:
    """M_cr pela fórmula dos três coeficientes, num troço impedido de torcer nas duas pontas.

    Os coeficientes vêm de `caso`, de `psi` (diagrama linear) ou são dados. `z_g` é obrigatório,
    salvo com `psi`: vale P.h / 2 para cargas descendentes no banzo superior, e 0 se as cargas só
    atuam em secções travadas. Para uma ponta livre, use momento_critico_consola.
    """
    segment = Segment(span, diagrams.diagram_of(case, psi), psi, height, c_1, c_2, c_3, (k_z, k_w))
    if (k_z > 1).holds and not segment.diagram:
        message = "um fator de rotação em planta acima de 1 só vale com os coeficientes da consola"
        sheet.warn(message, "use momento_critico_consola, que os calcula")
    critical_moment(bar_of(sheet, section, steel), segment)
