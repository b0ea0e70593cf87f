"""Members in tension: NBR 14762, 9.6."""

from dataclasses import replace
from typing import Annotated

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import minimum
from memo.library.arguments import choice, given, length, mm, number, refuse_unused
from memo.library.joints.net_area import PitchesArg, gauges_named, given_net_area, net_area_of
from memo.library.materials.steel import SteelArg, tensile_strength
from memo.library.members.states import TENSION
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.folded import families
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common.namespaces import NBR14762
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.section import cold_formed
from ..members import ties
from ..members.ties import Tie
from .steel import factor

_CLAUSE = "9.6.2"
_LAG = "coeficiente de redução da área líquida"
SHEAR_LAG = number("C_t", _LAG, 0.05, 1)
ELSEWHERE = replace(ties.NET_AREA, name="A_n0", description="área líquida fora da ligação")
_ALL, _ONE_ROW = "todos os elementos", "uma seção de parafusos"
_WELDS = "soldas longitudinais"
_CONNECTIONS = (_ALL, _ONE_ROW, "parafusos", _WELDS)


def resistance(bar: Bar, tie: Tie, lag: Expr | None, elsewhere: Expr | None, name: str) -> Leaf:
    sheet, s, f_u = bar.sheet, bar.section, tensile_strength(bar.steel)
    net = ties.net_area(bar, tie, 300, "9.6.3")
    hint = "use fator_ct(…); C_t = 1 só se a força entra por todos os elementos da seção"
    lag = given(lag, "C_t", f"o {_LAG}", hint)
    if elsewhere is None:
        elsewhere = sheet.assume("A_n0", net, f"{ELSEWHERE.description}, igual à da ligação")
    elsewhere = given_net_area(sheet, s, elsewhere, "A_n0", ELSEWHERE.description, "")
    states = [
        sheet.let(symbol, value / factor(sheet, gamma, _CLAUSE, end), description, _CLAUSE)
        for symbol, value, gamma, end, description in (
            ("N_Rd_esc", s.area * bar.steel.f_y, 1.10, "", "escoamento da seção bruta"),
            ("N_Rd_rup0", elsewhere * f_u, 1.35, "_r0", "ruptura fora da ligação"),
            ("N_Rd_rup", lag * net * f_u, 1.65, "_r", "ruptura na ligação"),
        )
    ]
    return bar.least(name, states, ties.FIELDS["N_Rd"], _CLAUSE)


@NBR14762.function(
    "tracao",
    "Tração",
    clause="9.6",
    fields=ties.FIELDS | {"N_Rd_rup0": "resistência à ruptura fora da ligação"} | VERDICT,
    example='P = perfil("U 100x50x2,25")\nS = aco("ZAR 280")\n'
    "T1 = tracao(P; S; N_Sd = 80 kN; A_n = P.A; C_t = 0,85; L = 3 m)",
)
def tension(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: ties.TensionArg = None,
    net: ties.NetAreaArg = None,
    lag: Annotated[Expr | None, SHEAR_LAG] = None,
    elsewhere: Annotated[Expr | None, ELSEWHERE] = None,
    span: ties.LengthArg = None,
    most_slender: ties.TieLimitArg = None,
) -> None:
    """Força de tração resistente: escoamento, e ruptura na ligação e fora dela.

    `A_n` e `C_t` são obrigatórios (veja area_liquida e fator_ct). Dê `A_n0` se há furos maiores
    fora da ligação. Com `L`, verifica L/r contra os 300 recomendados, ou contra `lambda_max_t`.
    """
    tie = Tie(net, span, most_slender)
    found = resistance(prepared(sheet, section, steel), tie, lag, elsewhere, "N_Rd")
    sheet.verify(action, found, TENSION)


@NBR14762.function(
    "area_liquida",
    "Área líquida",
    clause=_CLAUSE,
    fields={"A_n": "área líquida na ligação parafusada"},
    example='P = perfil("U 100x50x2,25")\nF = area_liquida(P; furos = 2; d_f = 14 mm)',
)
def net_area(
    sheet: Sheet,
    section: SectionArg,
    *,
    holes: ties.HolesArg,
    hole: ties.HoleArg,
    pitches: PitchesArg = None,
    gauges: Annotated[tuple[Expr, ...] | None, gauges_named("g")] = None,
) -> None:
    """Área líquida numa ligação parafusada, com o fator 0,9; numa soldada, A_n = P.A.

    Em zigue-zague, `s` e `g` são listas, com um valor por diagonal; esse termo não foi conferido
    no texto da norma.
    """
    area = net_area_of(sheet, cold_formed(section), holes, hole, None, pitches, gauges, "g")
    if gauges:
        sheet.second_hand("zigue_zague", "termo das diagonais, na área líquida", _CLAUSE)
    sheet.let("A_n", 0.9 * area, ties.NET_AREA.description, _CLAUSE, key=True)


@NBR14762.function(
    "fator_ct",
    "Coeficiente de redução da área líquida",
    clause=_CLAUSE,
    fields={"C_t": _LAG},
    example='P = perfil("U 100x50x2,25")\n'
    'K = fator_ct(P; ligação = "parafusos"; e_c = P.x_g; l_c = 120 mm)',
)
def shear_lag(
    sheet: Sheet,
    section: SectionArg,
    *,
    connection: Annotated[str, choice("ligação", "por onde a força entra", *_CONNECTIONS)],
    e_c: Annotated[Expr | None, length("e_c", "excentricidade da ligação")] = None,
    l_c: Annotated[Expr | None, length("l_c", "comprimento da ligação", mm(10))] = None,
    bolt: Annotated[Expr | None, length("d_b", "diâmetro do parafuso", mm(3), mm(100))] = None,
    gauge: Annotated[Expr | None, length("g", "espaçamento transversal dos furos", mm(10))] = None,
) -> None:
    """O coeficiente C_t, pelo modo como a força entra na barra.

    "todos os elementos" vale para soldas, ou para duas ou mais seções de parafusos. "uma seção de
    parafusos" pede `d_b` e `g`. "parafusos" e "soldas longitudinais" são para cantoneiras e perfis
    U ligados por parte dos elementos, e pedem `e_c` e `l_c`.
    """
    s, why = cold_formed(section), f'a ligação é por "{connection}"'
    value: Expr = lift(1.0)
    if connection != _ONE_ROW:
        refuse_unused(why, d_b=bolt, g=gauge)
    if connection in (_ALL, _ONE_ROW):
        refuse_unused(why, e_c=e_c, l_c=l_c)
    if connection == _ONE_ROW:
        bolt = given(bolt, "d_b", "o diâmetro do parafuso")
        value = minimum(2.5 * bolt / given(gauge, "g", "o espaçamento transversal dos furos"), 1)
    elif connection != _ALL:
        channel = s.is_a(families.U, families.UE, families.TWO_U, families.TWO_UE)
        if not (channel or s.is_a(families.L, families.LE, families.TEE)):
            hint = "a regra é só de cantoneiras e perfis U"
            raise uncovered(sheet, s, f'a ligação por "{connection}"', _CLAUSE, hint)
        slope, lowest = (0.36, 0.5) if channel and connection == _WELDS else (1.2, 0.4)
        e_c = given(e_c, "e_c", "a distância do centroide ao plano da ligação")
        value = 1 - slope * e_c / given(l_c, "l_c", "o comprimento da ligação")
        message = "a norma não permite uma ligação com C_t tão baixo"
        sheet.within(value >= lowest, "ligação permitida", _CLAUSE, message, "aumente `l_c`")
        value = minimum(value, 0.9)
    sheet.let("C_t", value, _LAG, _CLAUSE, key=True)
