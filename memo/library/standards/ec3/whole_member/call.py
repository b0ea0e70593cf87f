"""`barra`: every limit state that a member's forces call for."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, named
from memo.library.arguments import internal, number
from memo.library.materials.steel import SteelArg
from memo.library.members.cases import cases_of, doubt_sign_of_axial
from memo.library.members.forces import MemberForces
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect, Param

from ..common import standard, states
from ..common.bar import bar_of
from ..common.standard import EC3
from ..loads.combinations import EQUILIBRIUM, Combinations
from ..members import angles, compression, lateral, tension
from ..members.moment_factors import EQUIVALENCE
from . import bracing
from .checks import Member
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


def _equivalence(name: str, where: str) -> Param:
    return number(name, f"{EQUIVALENCE}, {where}", 0.4, 1)


def _note_idle(member: Member, force: str, effect: str, *senses: int, hint: str = "") -> None:
    """Data for a force that does not occur. With a `hint`, its opposite may be a mistyped sign."""
    if member.worst(effect, *senses):
        return
    message = f"não há {force}, e os seus dados não influem"
    if hint and member.worst(effect):
        member.bar.sheet.warn(message, hint)
    else:
        member.bar.sheet.note(f"{message.capitalize()}.")


def _headline(sheet: Sheet) -> None:
    """The interactions' own values also go by their plain names, where no other has them."""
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
def bar(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    table: Annotated[
        Combinations | MemberForces | None,
        Param(
            "C",
            "combinações, ou analise.esforcos",
            Combinations,
            or_else=MemberForces,
            instead=("N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "V_y_Ed"),
        ),
    ] = None,
    *,
    axial: Annotated[
        Expr | None, internal("N_Ed", "esforço normal de cálculo, positivo em tração", Effect.AXIAL)
    ] = None,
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
    """
    if table and (table.kind if isinstance(table, MemberForces) else table.label) == EQUILIBRIUM:
        message = "as combinações de equilíbrio não servem para a resistência"
        raise Refusal(message, 'use as do tipo "fundamental"', argument="C")
    forces = {"N": axial, "M_y": strong, "M_z": weak, "V": shear, "V_y": sideways}
    cases, stated = cases_of(table, forces, "Ed", "fundamental")
    sheet.coverage.whole_member = True
    member = Member(bar_of(sheet, section, steel), cases)
    angles.refuse_idle(section, connection, bolts)
    both, negative = (bracing.Bracing.read(restraints, end) for end in ("", bracing.NEGATIVE))
    unbraced = tuple(filter(None, (both.length, negative.length)))
    stretches = None
    if isinstance(table, MemberForces):
        table.hand_over(sheet, section, EC3.name, y, z, torsion)
        stretches, unbraced = (
            Stretches(table, both, negative, method),
            (named("L_LT", table.unbraced),),
        )
    strut = compression.Strut(y, z, torsion, packings, connection, bolts, unbraced)
    tie = tension.Tie(net_area, category, connection, bolts, edge)
    buckling = (y, z, torsion, packings)
    if any(buckling) and not doubt_sign_of_axial(sheet, cases, buckling):
        _note_idle(member, "compressão", "N", -1)
    if any((net_area, category, edge)):
        _note_idle(member, "tração", "N", 1)
    if both.is_given:
        _note_idle(member, "momento fletor em y-y", "M_y")
    if negative.is_given:
        hint = "" if table else "confira o sinal de `M_y_Ed`"
        _note_idle(member, "momento negativo", "M_y", -1, hint=hint)
    member.compression(strut)
    member.tension(tie)
    member.shear()
    member.bending("y")
    if stretches:
        member.lateral_by_stretches(stretches)
    else:
        member.lateral(both, negative, method)
    member.bending("z")
    member.sections()
    member.stability(strut, {"C_my": c_my, "C_mz": c_mz, "C_mLT": c_mlt})
    _headline(sheet)
    for effect, direction in (("V", "z"), ("V_y", "y")):
        if effect in stated:
            sheet.coverage.verified.append(states.shear(direction))
    if not any(case.forces for case in cases):
        sheet.note("Todos os esforços são nulos: nada foi verificado.")
