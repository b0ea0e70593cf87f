"""`barra`: every limit state that a member's forces call for."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, named
from memo.library.arguments import internal, number
from memo.library.materials.steel import SteelArg
from memo.library.members.cases import NEGATIVE, POSITIVE, load_cases
from memo.library.members.driver import LoadedMember
from memo.library.members.forces import MemberForces
from memo.library.members.portions import by_portions
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect, Param

from ..common import standard
from ..common.bar import bar_of
from ..common.standard import EC3
from ..loads.combinations import EQUILIBRIUM, Combinations
from ..members import angles, compression, lateral, tension
from ..members.moment_factors import EQUIVALENCE
from . import bracing
from .limit_states import LimitStates
from .stretches import Stretches

_FIELDS = {
    "N_b_Rd": "resistência à encurvadura (só com compressão)",
    "N_t_Rd": "resistência à tração (só com tração)",
    "V_pl_Rd": "esforço transverso resistente (só com V_Ed); com V_y_Ed, é V_pl_y_Rd",
    "M_c_y_Rd": "momento resistente da secção (só com M_y_Ed); com M_z_Ed, é M_c_z_Rd",
    "M_b_Rd": "resistência à encurvadura lateral (só sem travamento contínuo); ou M_b_Rd_neg",
    "U": "interação na secção (só se há esforços que interagem)",
    "U_y": "expressão (6.61) (só com compressão e momento)",
    "U_z": "expressão (6.62) (só com compressão e momento, ou em flexão desviada)",
    "k_yy": "fator de interação (só com compressão e M_y_Ed); há também k_yz, k_zy e k_zz",
    "taxa": "a maior das taxas (só se algum esforço não é nulo)",
    "ok": VERDICT["ok"],
}
_FORCES = ("N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "V_y_Ed")
_TABLE = Param(
    "C", "combinações, ou analise.esforcos", Combinations, or_else=MemberForces, instead=_FORCES
)
_AXIAL = internal("N_Ed", "esforço normal de cálculo, positivo em tração", Effect.AXIAL)


def _equivalence(name: str, where: str) -> Param:
    return number(name, f"{EQUIVALENCE}, {where}", 0.4, 1)


def _untag_interactions(sheet: Sheet) -> None:
    """Give the interactions' fields their plain names, where no other field has them."""
    for key in ("_enc", "_sec"):
        for name in [name for name in sheet.fields if name.endswith(key)]:
            if name.removesuffix(key) not in sheet.fields:
                sheet.fields[name.removesuffix(key)] = sheet.fields.pop(name)


@EC3.function(
    "barra",
    "Barra",
    clause="6.2 e 6.3",
    fields=_FIELDS,
    example='P = perfil("HEB 240")\nS = aco("S355")\nP1 = barra(P; S; N_Ed = -900 kN; '
    "M_y_Ed = 80 kN.m; V_Ed = 20 kN; L_cr_y = 4 m; L_cr_z = 4 m; L_LT = 4 m; psi = 0; C_my = 0,6)",
    more=bracing.PARAMS,
)
@by_portions
def bar(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    table: Annotated[Combinations | MemberForces | None, _TABLE] = None,
    *,
    axial: Annotated[Expr | None, _AXIAL] = None,
    strong: standard.StrongMomentArg = None,
    weak: standard.WeakMomentArg = None,
    shear: standard.ShearArg = None,
    sideways: standard.LateralShearArg = None,
    y: compression.StrongLengthArg = None,
    z: compression.WeakLengthArg = None,
    torsion: compression.TwistLengthArg = None,
    packings: compression.PackingsArg = None,
    net_area: tension.NetAreaArg = None,
    category: tension.CategoryArg = None,
    connection: angles.ConnectionArg = None,
    bolts: angles.LegBoltsArg = None,
    edge: angles.EdgeArg = None,
    c_my: Annotated[Expr | None, _equivalence("C_my", "eixo y-y")] = None,
    c_mz: Annotated[Expr | None, _equivalence("C_mz", "eixo z-z")] = None,
    c_mlt: Annotated[Expr | None, _equivalence("C_mLT", "entre travamentos")] = None,
    method: Annotated[str | None, lateral.METHOD] = None,
    **restraints: Expr | str | None,
) -> None:
    """Todos os estados limites últimos de uma barra, para os esforços dados. A tração é positiva.

    Os esforços vêm pelo nome ou de `combinacoes`; neste caso, cada verificação usa a combinação
    que a condiciona, e as interações fazem-se em todas. Os outros argumentos são os de compressao,
    tracao, momento_critico e encurvadura_lateral, e só são exigidos se o esforço ocorre.
    `L_LT` é a distância entre travamentos (0 m se é contínuo); em vez dela, pode dar `M_cr`. Se
    M_y muda de sinal, os argumentos terminados em _neg valem para o negativo. Sem `L_cr_T`, vale o
    maior de `L_cr_z`, `L_LT` e `L_LT_neg`. Os C_m valem 1 se não forem dados (veja fator_cm); com
    `psi`, C_mLT vem dele. Num modo de nós móveis, C_my ou C_mz é 0,9, qualquer que seja o
    diagrama. Os fatores de interação são os do Anexo B.
    Com o resultado de analise.esforcos, os esforços, L_LT, C_1 e C_2 vêm da análise, troço a troço;
    se há cargas entre travamentos, dê `z_g`, e `z_g_neg` é então o das cargas ascendentes.
    O momento e o esforço transverso fora do plano da análise podem ser dados ao lado dela.
    """
    if table and (table.kind if isinstance(table, MemberForces) else table.label) == EQUILIBRIUM:
        message = "as combinações de equilíbrio não servem para a resistência"
        raise Refusal(message, 'use as do tipo "fundamental"', argument="C")
    forces = {"N": axial, "M_y": strong, "M_z": weak, "V": shear, "V_y": sideways}
    loading = load_cases(standard.FORCES, table, forces)
    bar = bar_of(sheet, section, steel)
    angles.refuse_idle(section, connection, bolts)
    member = LoadedMember(bar, loading, EC3.name, (y, z, torsion))
    both, negative = (bracing.Bracing.read(restraints, end) for end in ("", bracing.NEGATIVE))
    stretches, unbraced = None, tuple(filter(None, (both.length, negative.length)))
    method = method or lateral.GENERAL
    adapted = member.adapted
    if member.analysis and member.has_restraints:
        both, negative = (x._replace(height=adapted.height(x.height)) for x in (both, negative))
        stretches = Stretches(both, negative, method)
        unbraced = (named("L_LT", member.analysis.unbraced),)
    member.note_idle_axial((y, z, torsion, packings), (net_area, category, edge))
    if both.is_given:
        member.note_idle("momento fletor em y-y", "M_y")
    if negative.is_given:
        hint = "" if table else "confira o sinal de `M_y_Ed`"
        member.note_idle("momento negativo", "M_y", NEGATIVE, hint)
    y, z = adapted.strong_length(y), adapted.weak_length(z)
    net_area = adapted.net_area(net_area) if member.worst("N", POSITIVE) else net_area
    strut = compression.Strut(y, z, torsion, packings, connection, bolts, unbraced)
    tie = tension.Tie(net_area, category, connection, bolts, edge)
    equivalence = {"C_my": c_my, "C_mz": c_mz, "C_mLT": c_mlt}
    member.verify(LimitStates(member, strut, tie, both, negative, method, stretches, equivalence))
    _untag_interactions(sheet)
