"""Second-order effects by amplification: C_m, B_1 and B_2."""

from typing import Annotated

from memo.calc.dimensions import FORCE, MOMENT, NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.functions import magnitude
from memo.library.arguments import ONE, choice, force, given, length, mm, refuse_unused, span_length
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..standard import AxisArg, prepared
from . import amplification
from .names import StabilityClause

_CLAUSE, _CLASSES = StabilityClause.AMPLIFICATION, StabilityClause.SWAY_CLASSES


@SHARED.function(
    "fator_cm",
    "Coeficiente de equivalência de momentos",
    clause=_CLAUSE,
    fields={"C_m": "coeficiente de equivalência de momentos"},
    example='K = fator_cm(M_1 = 20 kN.m; M_2 = 50 kN.m; curvatura = "reversa")',
)
def moment_equivalence(
    sheet: Sheet,
    *,
    one: Annotated[Expr, Param("M_1", "momento numa extremidade", MOMENT)],
    other: Annotated[Expr, Param("M_2", "momento na outra extremidade", MOMENT)],
    curvature: Annotated[str, choice("curvatura", "curvatura da barra", "simples", "reversa")],
) -> None:
    """O coeficiente C_m de uma barra sem forças transversais; com elas, use C_m = 1.

    Os momentos são tomados em módulo, em qualquer ordem: o sinal da razão vem de `curvatura`.
    """
    less, more = sorted(map(magnitude, (one, other)), key=lambda m: m.si)
    sheet.require(more > 0, "os dois momentos são nulos", "use C_m = 1", "M_2")
    sheet.hypothesis("Hipótese: não há forças transversais entre as extremidades.")
    factor = 0.60 - 0.40 * (less / more) if curvature == "reversa" else 0.60 + 0.40 * (less / more)
    sheet.let("C_m", factor, "coeficiente de equivalência de momentos", _CLAUSE, key=True)
    amplification.StabilityRules.of(sheet).mark_equivalence(sheet, factor.si)


@SHARED.function(
    "fator_b1",
    "Amplificação pela curvatura da barra",
    clause=_CLAUSE,
    fields={
        "B_1": "coeficiente de amplificação",
        "N_e": "força de flambagem no plano da flexão",
        "ok": VERDICT["ok"],
    },
    example='P = perfil("CVS 450x116")\nS = aco("MR250")\n'
    'K = fator_b1(P; S; N_Sd = 1120 kN; L = 6 m; C_m = 1; rigidez = "integral")',
)
def member_amplification(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    axial: Annotated[Expr, force("N_Sd", "compressão de cálculo, em primeira ordem", -1)],
    span: Annotated[Expr, span_length("comprimento real da barra")],
    c_m: Annotated[Expr, amplification.equivalence("C_m")] = ONE,
    axis: AxisArg = "x",
    stiffness: Annotated[str | None, amplification.STIFFNESS] = amplification.REDUCED,
) -> None:
    """O coeficiente B_1 de uma barra comprimida; numa tracionada, ele vale 1.

    rigidez = "integral" vale para estruturas de pequena deslocabilidade; a "reduzida", de 80 %,
    para as de média. Se N_Sd atinge N_e, a barra é instável: a verificação não atende.
    """
    s, steel = prepared(sheet, section, steel)
    if critical := amplification.stable_load(sheet, s, steel, axis, span, stiffness, axial, "N_e"):
        amplification.member_amplifier(sheet, "B_1", c_m, axial, critical)
    else:
        sheet.absent["B_1"] = amplification.unstable(sheet)


@SHARED.function(
    "fator_b2",
    "Amplificação pelo deslocamento do andar",
    clause=_CLAUSE,
    fields={"B_2": "coeficiente de amplificação", "B_2_int": "o mesmo, com a rigidez integral"},
    example="K = fator_b2(Delta_h = 6 mm; h = 3,5 m; N_Sd = 4000 kN; H_Sd = 90 kN)",
)
def storey_amplification(
    sheet: Sheet,
    *,
    drift: Annotated[Expr, length("Delta_h", "deslocamento relativo do andar, em primeira ordem")],
    height: Annotated[Expr, length("h", "altura do andar", mm(100))],
    gravity: Annotated[Expr, force("N_Sd", "carga gravitacional total do andar")],
    shear: Annotated[Expr, force("H_Sd", "força cortante do andar que causa o deslocamento")],
    system: Annotated[
        str, choice("sistema", "o que resiste às forças horizontais", "pórticos", "outro")
    ] = "pórticos",
) -> None:
    """O coeficiente B_2 de um andar, e a sua classe de deslocabilidade.

    `Delta_h` vem da análise com a rigidez integral. Na média deslocabilidade, B_2 é refeito com
    80 % dela. A grande deslocabilidade pede uma análise rigorosa, e é recusada. Se a sua análise
    já usou 80 % da rigidez, dê 0,8 vezes o deslocamento que ela achou.
    """
    sheet.require(shear > 0, "`H_Sd` é nula", "dê a força horizontal que causa `Delta_h`", "H_Sd")
    r_s = sheet.let("R_s", 0.85 if system == "pórticos" else 1.0, "coeficiente de ajuste", _CLAUSE)
    index = sheet.let("theta", drift * gravity / (r_s * height * shear), "índice de estabilidade")
    hint = "enrijeça a estrutura, ou faça uma análise rigorosa de segunda ordem"
    sheet.within(index < 1, "andar estável", _CLAUSE, "o andar é instável", hint)
    factor = 1 / (1 - index)
    factor = sheet.let("B_2_int", factor, "amplificação com a rigidez integral", _CLAUSE)
    message = "a estrutura é de grande deslocabilidade"
    sheet.within(factor <= 1.4, "o método se aplica", _CLASSES, message, hint)
    if not sheet.holds(factor <= 1.1, "pequena deslocabilidade", "média deslocabilidade", _CLASSES):
        text = "As rigidezes à flexão e axial reduzem-se a 80 %, em toda a análise."
        sheet.note(text, StabilityClause.STIFFNESS)
        factor = 1 / (1 - index / 0.8)
    sheet.let("B_2", factor, "amplificação pelo deslocamento do andar", _CLAUSE, key=True)


def _amplifier(name: str) -> Param:
    return Param(name, "coeficiente de amplificação", NUMBER, ONE, literal(100))


_HELD_MOMENT = Param("M_nt", "momento com os nós impedidos de se deslocar", MOMENT)
_HELD_FORCE = Param("N_nt", "força axial com os nós impedidos", FORCE)
_SWAY_MOMENT = Param("M_lt", "momento do deslocamento dos nós", MOMENT)
_SWAY_FORCE = Param("N_lt", "força axial do deslocamento dos nós", FORCE)


@SHARED.function(
    "amplificacao",
    "Esforços de segunda ordem",
    clause=_CLAUSE,
    fields={"M_Sd": "momento fletor amplificado", "N_Sd": "força axial amplificada (só com N_nt)"},
    example="A = amplificacao(B_1 = 1,04; M_nt = 70 kN.m; B_2 = 1,08; M_lt = 20 kN.m)",
)
def amplified(
    sheet: Sheet,
    *,
    b_1: Annotated[Expr, _amplifier("B_1")],
    held_moment: Annotated[Expr, _HELD_MOMENT],
    held_force: Annotated[Expr | None, _HELD_FORCE] = None,
    b_2: Annotated[Expr | None, _amplifier("B_2")] = None,
    sway_moment: Annotated[Expr | None, _SWAY_MOMENT] = None,
    sway_force: Annotated[Expr | None, _SWAY_FORCE] = None,
) -> None:
    """O momento e a força axial de segunda ordem, somados com os seus sinais.

    Numa estrutura de nós fixos, omita `B_2`, `M_lt` e `N_lt`.
    """
    moment, axial = b_1 * held_moment, held_force
    if b_2 is None:
        refuse_unused("falta `B_2`, que o multiplica", M_lt=sway_moment, N_lt=sway_force)
    else:
        moment += b_2 * given(sway_moment, "M_lt", "o momento do deslocamento dos nós")
        if held_force or sway_force:
            axial = given(held_force, "N_nt", "a força axial com os nós impedidos")
            axial += b_2 * given(sway_force, "N_lt", "a força axial do deslocamento dos nós")
    sheet.let("M_Sd", moment, "momento fletor de segunda ordem", _CLAUSE, key=True)
    if axial:
        sheet.let("N_Sd", axial, "força axial de segunda ordem", _CLAUSE, key=True)
