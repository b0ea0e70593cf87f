"""NBR 8800:2024 on actions, combinations, displacements and the steels that it covers."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.worksheet.edition import Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet

from ..common.loads import actions, deflection
from ..common.loads.names import LoadClause
from ..common.steel import SteelRules

_CLAUSES: Clauses = {
    LoadClause.COMBINATIONS: "4.8.7",
    LoadClause.NORMAL: "4.8.7.2.1",
    LoadClause.SPECIAL: "4.8.7.2.2",
    LoadClause.CONSTRUCTION: "4.8.7.2.3",
    LoadClause.EXCEPTIONAL: "4.8.7.2.4",
    LoadClause.QUASI_PERMANENT: "4.8.7.3.2",
    LoadClause.FREQUENT: "4.8.7.3.3",
    LoadClause.RARE: "4.8.7.3.4",
    LoadClause.FACTOR_TABLES: "Tabelas 1 e 2",
    LoadClause.PSI_TABLE: "NBR 8800, Tabela 2",
    LoadClause.DISPLACEMENTS: "Anexo B",
    LoadClause.DISPLACEMENT_TABLE: "Tabela B.1",
    LoadClause.CAMBER: "Anexo B",
}
_GAMMAS, _LIMITS = "NBR 8800, Tabela 1", LoadClause.DISPLACEMENT_TABLE
_UPLIFT, _GIRTS = "terça sob sucção", ("travessa no plano", "travessa fora do plano")
_DIVISORS = deflection.DIVISORS | dict.fromkeys(("terça", _UPLIFT, *_GIRTS), 250)


class Actions(actions.ActionRules):
    kinds = actions.kinds_with(industrialised=actions.PRECAST, equipment=actions.STEELWORK)

    def grouped(self, sheet: Sheet, occupancy: Expr) -> actions.Grouped:
        sheet.note("As ações são agrupadas: um γ para as permanentes, e um para as variáveis.")
        text = "γ das ações agrupadas (1,35 e 1,50 nas combinações normais), com qualquer uso"
        sheet.second_hand("acoes_agrupadas", text, _GAMMAS)
        return actions.HEAVY_USE

    def mark(self, sheet: Sheet, kind: str) -> None:
        if kind == actions.EQUIPMENT:
            text = "γ dos equipamentos (1,25 nas combinações normais; há fonte que dá 1,50)"
            sheet.second_hand("gama_equipamentos", text, _GAMMAS)
        elif kind == actions.INDUSTRIALISED:
            text = "γ dos industrializados (1,30 nas combinações normais; há fonte que dá 1,35)"
            sheet.second_hand("gama_industrializados", text, _GAMMAS)
        elif kind == actions.EARTH:
            text = "γ do empuxo permanente (1,35 nas combinações normais)"
            sheet.second_hand("gama_empuxo", text, _GAMMAS)
        elif kind == actions.INDIRECT:
            text = "γ das ações permanentes indiretas (1,20 nas combinações normais; 0 se aliviam)"
            sheet.second_hand("gama_indireta", text, _GAMMAS)


class _Displacements(deflection.DisplacementRules):
    def divisor(self, sheet: Sheet, kind: str) -> int:
        if kind not in _DIVISORS:
            raise Refusal(
                f'o limite de "{kind}" ({sheet.standard.cite(_LIMITS)}) não está na biblioteca: '
                "consta que os das pontes rolantes mudaram nesta edição, e nenhuma fonte os mostra",
                "leia o limite na norma, e escreva `verificar delta <= L / …`",
                argument="tipo",
            )
        if kind == _UPLIFT:
            sheet.second_hand("terca_succao", "limite de L/250 para a terça sob sucção", _LIMITS)
        elif kind in _GIRTS:
            text = "limite de L/250 para as travessas de fechamento, nas duas direções"
            sheet.second_hand("travessa", text, _LIMITS)
        return _DIVISORS[kind]


class _Steels(SteelRules):
    least_ratio = 1.15

    def mark_ratio(self, sheet: Sheet, ratio: Expr) -> None:
        if (ratio < 1.18).holds:  # the limit of 2008
            text = "aço com f_u/f_y entre 1,15 e 1,18, que esta edição passou a admitir"
            sheet.second_hand("razao_fu_fy", text, "4.6.2.2.1")


_PAGES: Pages = {
    "deslocamento": {
        "doc": """Compara um deslocamento, em módulo, com o limite da norma para o elemento.

Num balanço, o vão é o dobro de `L`. Com alvenaria, o limite não passa de 15 mm. A
contraflecha `delta_0` é descontada até o valor de `delta_g`. Terças e travessas têm L/250.
Os tipos das vigas de rolamento e do nível da ponte rolante são recusados: falta-lhes fonte.""",
    },
}
TOPIC = Topic(_CLAUSES, rules=(Actions(), _Displacements(), _Steels()), pages=_PAGES)
