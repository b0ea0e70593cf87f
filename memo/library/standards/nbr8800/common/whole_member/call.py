"""`barra`: every limit state that a member's forces call for."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.library.arguments import choice, given, internal, refuse_unused
from memo.library.joints.angles import LegArg
from memo.library.materials.steel import SteelArg
from memo.library.members import abnt_notation as abnt
from memo.library.members.bar import SteelBar
from memo.library.members.cases import POSITIVE, load_cases
from memo.library.members.driver import LoadedMember
from memo.library.members.forces import MemberForces
from memo.library.members.portions import by_portions
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect

from ..beams.beam import LOWER
from ..beams.flange_holes import HoleArg, HolesArg, holes_of
from ..beams.flexure import (
    SIDES,
    Flexure,
    GradientArg,
    SinglySymmetric,
    UnbracedArg,
    given_gradient,
)
from ..beams.names import BeamArgument
from ..beams.torsion import TORQUE
from ..edition import SHARED, Clause
from ..factors import (
    COMBINATION,
    EXCEPTIONAL,
    NORMAL,
    CombinationArg,
    choose_factors,
    owes_normal_combinations,
)
from ..stability.amplification import STIFFNESS, equivalence
from ..standard import Combinations, LengthArg, prepared
from ..struts import compression as strut
from ..struts.critical_load import Strut
from ..ties import tension as tie
from .limit_states import LimitStates
from .stretches import C_B_METHOD, NUMERICAL, Stretches

_TABLE = abnt.table_argument(Combinations)
TableArg = Annotated[
    Combinations | MemberForces | None, replace(_TABLE, instead=(*_TABLE.instead, TORQUE.name))
]
_FORCES = abnt.FORCES._replace(descriptions=abnt.EFFECTS | {"T": "momento de torção"})
# With no effect, a program's column of torsion comes here only by request: every section has one,
# and that of an open section would be refused.
_TORQUE = replace(TORQUE, effect=None)
_SIDE = choice("lado_x", "lado que o momento positivo comprime, no desenho do perfil", *SIDES)
_AXIAL = internal("N_Sd", "força axial solicitante de cálculo, positiva na tração", Effect.AXIAL)
_LATERAL = internal("V_lat_Sd", "força cortante de cálculo paralela às mesas", Effect.WEAK_SHEAR)
_FIELDS = {
    "N_c_Rd": "força de compressão resistente (só com compressão)",
    "N_t_Rd": "força de tração resistente (só com tração)",
    "M_x_Rd": "momento fletor resistente, eixo x (só com esse momento)",
    "M_x_Rd_neg": "o mesmo, sob momento negativo (só se a contenção ou o lado comprimido o mudam)",
    "M_y_Rd": "momento fletor resistente, eixo y (só com esse momento)",
    "V_Rd": "força cortante resistente (só com essa força)",
    "V_lat_Rd": "força cortante lateral resistente (só com essa força)",
    "T_Rd": "momento de torção resistente (só com esse momento)",
    "eta_T": "expressão de interação com a torção (só se ela passa de 20 % de T_Rd)",
    "eta": "expressão de interação (só com força axial e momento, ou com os dois momentos)",
    "taxa": "a maior das taxas (só se algum esforço não é nulo)",
    "ok": VERDICT["ok"],
}


def _kind_of(table: object, typed: str | None) -> str | None:
    """Return the kind of combination whose factors apply. The usual ones are always allowed."""
    if not (isinstance(table, Combinations) or (isinstance(table, MemberForces) and table.kind)):
        return typed
    if table.exceptional:
        return typed or EXCEPTIONAL
    if typed == EXCEPTIONAL:
        message = "essas combinações não são excepcionais"
        raise Refusal(message, f"apague `{COMBINATION.name}`", argument=COMBINATION.key)
    return NORMAL


def _require_amplifiers(
    member: LoadedMember[SteelBar],
    c_m: Mapping[str, Expr | None],
    span: Expr | None,
    stiffness: str | None,
) -> None:
    """Refuse the data of B_1 where it does not apply, and ask for its length where it does."""
    analysis = member.analysis
    unseen = [axis for axis in c_m if member.is_unamplified(f"M_{axis}")]
    asked = {axis: x for axis, x in c_m.items() if x and axis not in unseen}
    if analysis and analysis.second_order:
        seen = {"x": analysis.planes.strong, "y": analysis.planes.weak}
        unused = {f"C_m_{axis}": x for axis, x in asked.items() if seen[axis]}
        refuse_unused("a análise já é de segunda ordem", **unused)
    if asked:
        given(span, "L", "o comprimento real da barra, para B_1")
    elif not unseen:
        refuse_unused("só B_1, com `C_m_x` ou `C_m_y`, depende dela", rigidez=stiffness)


@SHARED.function(
    "barra",
    "Barra",
    clause=Clause.MEMBER,
    fields=_FIELDS,
    example='P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\nP1 = barra(P; S; N_Sd = -43 kN; '
    "M_x_Sd = 82 kN.m; V_Sd = 14 kN; KL_x = 6 m; KL_y = 6 m; KL_z = 6 m; L_b = 6 m; C_b = 1,67)",
)
@by_portions
@owes_normal_combinations
def bar(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    table: TableArg = None,
    *,
    axial: Annotated[Expr | None, _AXIAL] = None,
    strong: abnt.StrongMomentArg = None,
    weak: abnt.WeakMomentArg = None,
    shear: abnt.ShearArg = None,
    lateral: Annotated[Expr | None, _LATERAL] = None,
    torque: Annotated[Expr | None, _TORQUE] = None,
    span: LengthArg = None,
    x: strut.StrongLengthArg = None,
    y: strut.WeakLengthArg = None,
    z: strut.TwistLengthArg = None,
    connection: strut.ConnectionArg = None,
    leg: LegArg = None,
    spacers: strut.SpacersArg = None,
    fastening: strut.FasteningArg = None,
    stress: strut.StressArg = None,
    strut_limit: strut.StrutLimitArg = None,
    net_area: tie.NetAreaArg = None,
    shear_lag: tie.ShearLagArg = None,
    tie_limit: tie.TieLimitArg = None,
    unbraced: UnbracedArg = None,
    c_b: GradientArg = None,
    unbraced_negative: Annotated[Expr | None, abnt.NEGATIVE_UNBRACED] = None,
    c_b_negative: Annotated[Expr | None, BeamArgument.NEGATIVE_GRADIENT] = None,
    c_b_method: Annotated[str | None, C_B_METHOD] = None,
    spacing: abnt.SpacingArg = None,
    side: Annotated[str | None, _SIDE] = None,
    holes: HolesArg = None,
    hole: HoleArg = None,
    c_m_x: Annotated[Expr | None, equivalence("C_m_x")] = None,
    c_m_y: Annotated[Expr | None, equivalence("C_m_y")] = None,
    stiffness: Annotated[str | None, STIFFNESS] = None,
    combination: CombinationArg = None,
) -> None:
    """Todos os estados-limites últimos de uma barra, para os esforços dados. A tração é positiva.

    Os esforços vêm pelo nome ou de `combinacoes`; neste caso, cada verificação usa a combinação
    que a governa, e a interação é feita em todas. Os demais argumentos são os de `compressao`,
    `tracao`, `flexao` e `cortante`, e só são exigidos se o esforço ocorre. Se M_x muda de sinal,
    `L_b_neg` vale para o negativo. Os campos dessas funções também existem: os do eixo y terminam
    em _y, e os da força cortante, em _V. Os esforços já devem incluir a segunda ordem; mas, dados
    `L` e o C_m de um eixo, o momento desse eixo é amplificado por B_1, como em fator_b1.
    Com o resultado de analise.esforcos, os esforços, L_b e C_b vêm da análise, trecho a trecho.
    O momento e a força cortante fora do plano dela podem ser dados ao lado; esse momento, e os de
    analise.somar, são sempre amplificados por B_1, com o comprimento de flambagem do seu eixo.
    Onde uma só mesa tem contenção contínua, C_b é o de 5.4.2.4; com método_C_b = "Rayleigh-Ritz",
    vem de uma análise de estabilidade. Num T, 2L ou I monossimétrico, vale o pior sentido do
    momento; `lado_x` diz qual lado do desenho o momento positivo comprime. `T_Sd` é a
    torção de um tubo ou caixão; junto de combinações ou de uma análise, vale em todos os casos.
    Combinações excepcionais levam os seus γ, que são menores.
    """
    situation = table.situation_apart if isinstance(table, MemberForces) else ""
    choose_factors(sheet, _kind_of(table, combination), situation)
    forces = {"N": axial, "M_x": strong, "M_y": weak, "V": shear, "V_lat": lateral, "T": torque}
    if not isinstance(section, SinglySymmetric):
        refuse_unused("o perfil é simétrico em relação ao eixo x", lado_x=side)
        if isinstance(table, MemberForces) and c_b_method != NUMERICAL and not torque:
            table = table.by_formula()
    elif isinstance(table, MemberForces):
        why = "a análise de estabilidade é só para perfis simétricos em relação ao eixo x"
        refuse_unused(why, **{C_B_METHOD.name: c_b_method})
        table = table.by_flange()
    loading = load_cases(_FORCES, table, forces, constant=("T",))
    bar = SteelBar(sheet, *prepared(sheet, section, steel))
    member = LoadedMember(bar, loading, Combinations.standard, (x or (None if y else span), y, z))
    c_m = {"x": c_m_x, "y": c_m_y}
    _require_amplifiers(member, c_m, span, stiffness)
    if member.has_restraints:
        typed = {"L_b": unbraced, "C_b": c_b, "L_b_neg": unbraced_negative, "C_b_neg": c_b_negative}
        refuse_unused("vem da análise, com as travas de analise.esforcos", **typed)
    else:
        refuse_unused("só vale com analise.esforcos", **{C_B_METHOD.name: c_b_method})
    member.note_idle_axial((x, y, z, connection), (net_area, shear_lag))
    compressed = SIDES[side] if side else 0
    if compressed == LOWER and strong and strong.si < 0:
        sheet.warn(
            "o momento é negativo, e com esse `lado_x` comprime o lado superior",
            '`lado_x` é o lado que o momento positivo comprime: em geral, "superior"',
        )
    if side and member.has_restraints:
        sheet.hypothesis(
            f"Hipótese: o lado {side} do desenho do perfil fica para cima; numa barra vertical, "
            "para a esquerda."
        )
    c_b = given_gradient(sheet, section, c_b)
    flexure = Flexure(unbraced, c_b, spacing, holes_of(holes, hole), compressed)
    if holes:
        member.note_idle("flexão no eixo x", "M_x")
    x, y = member.adapted.strong_length(x), member.adapted.weak_length(y)
    net_area = member.adapted.net_area(net_area) if member.worst("N", POSITIVE) else net_area
    states = LimitStates(
        member,
        Strut(x, y, z, span, connection, leg, spacers, fastening, stress, strut_limit),
        tie.Tie(net_area, shear_lag, span, tie_limit),
        flexure,
        (unbraced_negative, given_gradient(sheet, section, c_b_negative, "C_b_neg")),
        Stretches(bar, flexure, c_b_method),
        c_m,
        stiffness,
        isinstance(table, Combinations),
    )
    member.verify(states)
