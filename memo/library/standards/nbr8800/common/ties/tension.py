"""Members in tension, threaded round bars among them."""

from typing import Annotated, NamedTuple

from memo.calc.dimensions import AREA
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum
from memo.calc.units import unit
from memo.library.arguments import force, given, number, refuse_unused
from memo.library.joints.net_area import given_net_area
from memo.library.materials.steel import Steel, SteelArg, tensile_strength
from memo.library.members.states import TENSION
from memo.library.sections.arguments import SectionArg
from memo.library.sections.shapes import Rod, Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..factors import (
    CombinationArg,
    choose_factors,
    owes_normal_combinations,
    rupture_factor,
    yield_factor,
)
from ..standard import LengthArg, prepared
from ..states import axial_needs
from .names import TieClause

_LIMIT, _LAG = "esbeltez máxima na tração", "coeficiente de redução da área líquida"
TensionArg = Annotated[Expr | None, force("N_Sd", "força de tração solicitante de cálculo", 1)]
NetAreaArg = Annotated[Expr | None, Param("A_n", "área líquida", AREA, literal(1, unit("mm2")))]
ShearLagArg = Annotated[Expr | None, number("C_t", _LAG, 0.05, 1)]
TieLimitArg = Annotated[Expr | None, number("lambda_max_t", _LIMIT, 50, 1000)]


class Tie(NamedTuple):
    net_area: Expr | None
    shear_lag: Expr | None
    length: Expr | None
    most_slender: Expr | None


def _slenderness(sheet: Sheet, section: Section, tie: Tie) -> None:
    clause = TieClause.TIE_SLENDERNESS
    if tie.length is None:
        refuse_unused("falta `L`, para a esbeltez", lambda_max_t=tie.most_slender)
        label = "esbeltez da barra tracionada"
        sheet.needs(LimitState("nbr8800.tie_slenderness", label, clause=clause))
        return
    radius = min(section.radius_weak, section.radius_strong, key=lambda r: r.si)
    x = sheet.let("lambda_t", tie.length / radius, "índice de esbeltez", clause)
    most = tie.most_slender or sheet.assume("lambda_max_t", 300, f"{_LIMIT}, recomendada", clause)
    sheet.limit(x <= most, "Esbeltez na tração", clause)


def _effective_area(sheet: Sheet, section: Section, tie: Tie) -> Expr:
    hint = "use area_liquida(…), ou escreva A_n = P.A se não há furos"
    net = given_net_area(sheet, section, tie.net_area, "A_n", "área líquida", hint)
    hint = "use fator_ct(…); C_t = 1 só se a força entra por todos os elementos da seção"
    lag = given(tie.shear_lag, "C_t", f"o {_LAG}", hint)
    _slenderness(sheet, section, tie)
    return sheet.let("A_e", lag * net, "área líquida efetiva", TieClause.EFFECTIVE_NET_AREA)


def tension_resistance(sheet: Sheet, section: Section, steel: Steel, tie: Tie, name: str) -> Leaf:
    axial_needs(sheet, TENSION)
    f_u, gamma_1, gamma_2 = tensile_strength(steel), yield_factor(sheet), rupture_factor(sheet)
    area: Expr
    if isinstance(section, Rod):
        why = "na barra redonda, a área efetiva é a da rosca"
        refuse_unused(why, A_n=tie.net_area, C_t=tie.shear_lag, lambda_max_t=tie.most_slender)
        clause, where = TieClause.THREADED_ROD, "da parte rosqueada"
        text = "Hipótese: barra montada com pré-tensão, sem limite de esbeltez."
        sheet.hypothesis(text, TieClause.TIE_SLENDERNESS)
        area = sheet.let("A_e", 0.75 * section.area, "área efetiva da rosca", clause)
    else:
        clause, where = TieClause.TIE_RESISTANCE, "da seção líquida"
        area = _effective_area(sheet, section, tie)
    gross = section.area * steel.f_y / gamma_1
    gross = sheet.let("N_Rd_esc", gross, "escoamento da seção bruta", clause)
    net = sheet.let("N_Rd_rup", area * f_u / gamma_2, f"ruptura {where}", clause)
    ruling = "escoamento" if gross.si <= net.si else "ruptura"
    description = f"força de tração resistente de cálculo (determinante: {ruling})"
    return sheet.let(name, minimum(gross, net), description, clause, key=True)


@SHARED.function(
    "tracao",
    "Tração",
    clause=TieClause.TENSION,
    fields={
        "N_Rd": "força de tração resistente de cálculo",
        "N_Rd_esc": "resistência ao escoamento da seção bruta",
        "N_Rd_rup": "resistência à ruptura da seção líquida, ou da rosca",
        "A_e": "área líquida efetiva",
        "lambda_t": "índice de esbeltez (só com L)",
        **VERDICT,
    },
    example='P = perfil("L 4x1/4")\nS = aco("A36")\n'
    "T1 = tracao(P; S; N_Sd = 200 kN; A_n = P.A; C_t = 0,736; L = 5 m)",
)
@owes_normal_combinations
def tension(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: TensionArg = None,
    net_area: NetAreaArg = None,
    shear_lag: ShearLagArg = None,
    length: LengthArg = None,
    most_slender: TieLimitArg = None,
    combination: CombinationArg = None,
) -> None:
    """Força de tração resistente de qualquer perfil.

    `A_n` e `C_t` são obrigatórios (veja area_liquida e fator_ct), exceto na barra redonda, que é
    tomada como rosqueada. Com `L`, verifica L/r contra os 300 recomendados, ou contra o limite
    que o responsável fixar em `lambda_max_t`.
    """
    choose_factors(sheet, combination)
    tie = Tie(net_area, shear_lag, length, most_slender)
    resistance = tension_resistance(sheet, *prepared(sheet, section, steel), tie, "N_Rd")
    sheet.verify(action, resistance, TENSION)
