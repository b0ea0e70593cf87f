"""Members in bending."""

from typing import Annotated

from memo.calc.dimensions import MOMENT, NUMBER
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import magnitude, minimum
from memo.calc.numbers import equal
from memo.library.arguments import ONE, given, internal, refuse_unused
from memo.library.materials.steel import Steel, SteelArg
from memo.library.mechanics.buckling import quarter_point_factor
from memo.library.members.abnt_notation import UNBRACED, SpacingArg, about
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect, Param

from ..edition import SHARED, Nbr8800
from ..standard import AxisArg, prepared, yield_factor
from ..states import BENDING, BIAXIAL, beam_needs
from . import hollow_beams, open_beams
from .beam import TABLE, Beam, Bracing
from .names import BeamClause

_UNIFORM_MOMENT = literal(1.0)
_C_B = "fator de modificação para momento não uniforme"
C_B = Param("C_b", _C_B, NUMBER, ONE, literal(3), BeamClause.GRADIENT_RANGE)
UnbracedArg = Annotated[Expr | None, UNBRACED]
GradientArg = Annotated[Expr | None, C_B]
_FIELDS = {
    "M_Rd": "momento fletor resistente de cálculo",
    "M_Rd_FLM": "resistência à flambagem local da mesa",
    "M_Rd_FLA": "resistência à flambagem local da alma (só se ela não é esbelta; no I, só em x)",
    "M_Rd_FLT": "resistência à flambagem lateral com torção (só no eixo de maior inércia)",
    "M_Rd_EMT": "resistência ao escoamento da mesa tracionada (só com alma esbelta)",
    "M_Rd_FLP": "resistência à flambagem local da parede (só no tubo circular)",
    "M_Rd_lim": "limite de 1,5·W·f_y/γ_a1",
    "M_pl": "momento de plastificação (só com alma não esbelta)",
    "lambda_FLM": "esbeltez da mesa; os limites são lambda_p_FLM e lambda_r_FLM",
    "lambda_FLA": "esbeltez da alma (só com FLA); os limites são lambda_p_FLA e lambda_r_FLA",
    "lambda_FLT": "esbeltez da viga (só com FLT); os limites são lambda_p_FLT e lambda_r_FLT",
    "lambda_r_FLT": "limite de início do escoamento para FLT (só no eixo x, com L_b > 0)",
    "M_r_FLM": "momento de início do escoamento (só com mesa semicompacta)",
    "M_r_FLA": "momento de início do escoamento (só com alma semicompacta)",
    "M_r_FLT": "momento de início do escoamento (só no eixo x, com L_b > 0)",
    "M_cr_FLM": "momento crítico de FLM (só com mesa esbelta)",
    "M_cr_FLT": "momento crítico de FLT (só com FLT elástica)",
    "W_ef": "módulo elástico efetivo (só com parede comprimida não compacta, em U, caixão e tubo)",
    "k_c": "coeficiente de flambagem da mesa (só em perfil I soldado)",
    "k_pg": "redução pela flambagem da alma (só com alma esbelta)",
}


def bendable(sheet: Sheet, s: shapes.Section) -> shapes.OpenBeam | shapes.Box | shapes.Pipe:
    if not isinstance(s, shapes.OpenBeam | shapes.Box | shapes.Pipe):
        hint = "flexao cobre I, U, caixão e tubos; este perfil é verificado por tracao"
        hint += " e compressao" if isinstance(s, shapes.Tee | shapes.Legged) else ""
        hint += " e por ec3.flexao" if isinstance(s, shapes.UnequalI) else ""
        raise uncovered(sheet, s, "o momento fletor", BeamClause.BENDING, hint)
    if type(s) is shapes.Box:
        Nbr8800.of(sheet).require(BeamClause.WELDED_BOX, "a flexão do caixão soldado", "flexao")
    return s


def buckles_laterally(s: shapes.Section, axis: str) -> bool:
    alike = not isinstance(s, shapes.OpenBeam) and equal(s.inertia_strong.si, s.inertia_weak.si)
    return axis == "x" and not alike


def _bracing(
    sheet: Sheet, unbraced: Expr | None, c_b: Expr | None, spacing: Expr | None
) -> Bracing:
    hint = "escreva L_b = 0 m se ela tem contenção lateral contínua"
    unbraced = given(unbraced, "L_b", "o comprimento destravado da mesa comprimida", hint)
    if unbraced.si == 0:
        sheet.hypothesis(
            "Hipóteses: mesas sem furos; contenção lateral contínua da mesa comprimida, que sob "
            "momento negativo é a inferior."
        )
        return Bracing(unbraced, c_b or _UNIFORM_MOMENT, spacing)
    c_b = c_b or sheet.assume("C_b", _UNIFORM_MOMENT, C_B.description)
    sheet.hypothesis("Hipóteses: mesas sem furos; cargas aplicadas na meia altura da seção.")
    return Bracing(unbraced, c_b, spacing)


def bending_resistance(
    sheet: Sheet,
    section: shapes.Section,
    steel: Steel,
    axis: str,
    name: str,
    unbraced: Expr | None = None,
    c_b: Expr | None = None,
    spacing: Expr | None = None,
) -> Leaf:
    s = bendable(sheet, section)
    if not isinstance(s, shapes.OpenBeam):
        refuse_unused("os enrijecedores só contam na alma de um I ou U", a=spacing)
    beam_needs(sheet, axis)
    if axis == "y":
        sheet.coverage.interactions.append((BENDING, sheet.labelled(BIAXIAL)))
    strong, weak = (s.elastic_strong, s.plastic_strong), (s.elastic_weak, s.plastic_weak)
    elastic, plastic = strong if axis == "x" else weak
    beam, bracing = Beam(sheet, steel, elastic, plastic, yield_factor(sheet)), None
    if buckles_laterally(s, axis):
        bracing = _bracing(sheet, unbraced, c_b, spacing)
    else:
        sheet.hypothesis(
            "Hipótese: seção sem furos. Neste eixo não há FLT: o comprimento destravado, o seu "
            "fator de modificação e os enrijecedores não influem.",
            TABLE,
        )
    if isinstance(s, shapes.Pipe):
        states = hollow_beams.pipe(beam, s)
    elif isinstance(s, shapes.Box):
        states = hollow_beams.box(beam, s, axis, bracing)
    elif bracing:
        states = open_beams.about_strong_axis(beam, s, bracing)
    else:
        states = open_beams.about_weak_axis(beam, s)
    sheet.part("Momento fletor resistente", BeamClause.BENDING)
    cap = 1.5 * beam.elastic * steel.f_y / beam.gamma
    description = "limite para a validade da análise elástica"
    states.append(sheet.let("M_Rd_lim", cap, description, BeamClause.ELASTIC_CAP))
    least = minimum(*states)
    capped = f"o limite de {sheet.standard.clause(BeamClause.ELASTIC_CAP)}"
    ruling = [
        capped if state is states[-1] else state.name.removeprefix("M_Rd_")
        for state in states
        if equal(state.si, least.si)
    ]
    description = f"momento fletor resistente de cálculo (determinante: {', '.join(ruling)})"
    with sheet.tagged(""):
        return sheet.let(name, least, description, BeamClause.BENDING, key=True)


@SHARED.function(
    "flexao",
    "Momento fletor",
    clause=BeamClause.BENDING,
    fields=_FIELDS | VERDICT,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
    "V1 = flexao(P; S; M_Sd = 82 kN.m; L_b = 6 m; C_b = 1,67)",
)
def bending(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    moment: Annotated[
        Expr | None, internal("M_Sd", "momento fletor solicitante de cálculo", Effect.STRONG_MOMENT)
    ] = None,
    unbraced: UnbracedArg = None,
    c_b: GradientArg = _UNIFORM_MOMENT,
    spacing: SpacingArg = None,
    axis: AxisArg = "x",
) -> None:
    """Momento fletor resistente de um perfil I, U, caixão ou tubular.

    Verifica FLA, FLM e FLT, a viga de alma esbelta e o limite de 1,5·W·f_y. `L_b` é obrigatório
    no eixo de maior inércia; 0 m declara que a mesa comprimida tem contenção lateral contínua.
    `a` só influi no limite de esbeltez de uma alma esbelta. No eixo y do U, vale o pior sentido.
    Supõe mesas sem furos e cargas na meia altura, sem torção. Para os dois eixos, use `barra`.
    """
    section, steel = prepared(sheet, section, steel)
    resistance = bending_resistance(sheet, section, steel, axis, "M_Rd", unbraced, c_b, spacing)
    sheet.verify(moment, resistance, about(BENDING, axis))


def _moment(name: str, where: str) -> Param:
    return Param(name, f"momento {where} do trecho destravado", MOMENT)


@SHARED.function(
    "fator_cb",
    "Fator de modificação para momento não uniforme",
    clause=BeamClause.GRADIENT,
    fields={"C_b": C_B.description},
    example="K = fator_cb(M_max = 82 kN.m; M_A = 61,5 kN.m; M_B = 41 kN.m; M_C = 20,5 kN.m)",
)
def moment_gradient(
    sheet: Sheet,
    *,
    greatest: Annotated[Expr, _moment("M_max", "máximo")],
    first: Annotated[Expr, _moment("M_A", "a um quarto")],
    middle: Annotated[Expr, _moment("M_B", "no meio")],
    last: Annotated[Expr, _moment("M_C", "a três quartos")],
) -> None:
    """O fator C_b de um trecho entre dois travamentos, por quatro momentos, tomados em módulo.

    Vale para as seções que `flexao` cobre (R_m = 1), e não passa de 3,0. Num balanço com a
    extremidade livre, não use esta função: C_b = 1.
    """
    top, *rest = map(magnitude, (greatest, first, middle, last))
    sheet.require(top > 0, "`M_max` é nulo", "sem momento, use C_b = 1", "M_max")
    for name, moment in zip(("M_A", "M_B", "M_C"), rest, strict=True):
        message = f"`{name}` é maior, em módulo, que `M_max`"
        sheet.require(moment <= top, message, "`M_max` é o maior momento de todo o trecho", name)
    sheet.hypothesis("Hipótese: trecho travado nas duas extremidades, sem ser um balanço.")
    gradient(sheet, top, *rest)


def gradient(sheet: Sheet, top: Expr, *rest: Expr) -> Leaf:
    """Print and return C_b, where the moment checked is the greatest."""
    factor = quarter_point_factor(top, top, *rest)
    return sheet.let("C_b", minimum(factor, 3.0), C_B.description, BeamClause.GRADIENT, key=True)
