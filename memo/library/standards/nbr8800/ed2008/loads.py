"""NBR 8800:2008 on actions, combinations, displacements and the steels that it covers."""

from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.worksheet.edition import Clauses, Topic
from memo.worksheet.sheet import Sheet

from ..common.loads import actions, deflection
from ..common.loads.names import LoadClause
from ..common.steel import SteelRules

_CLAUSES: Clauses = {
    LoadClause.COMBINATIONS: "4.7.7",
    LoadClause.NORMAL: "4.7.7.2.1",
    LoadClause.SPECIAL: "4.7.7.2.2",
    LoadClause.CONSTRUCTION: "4.7.7.2.3",
    LoadClause.EXCEPTIONAL: "4.7.7.2.4",
    LoadClause.QUASI_PERMANENT: "4.7.7.3.2",
    LoadClause.FREQUENT: "4.7.7.3.3",
    LoadClause.RARE: "4.7.7.3.4",
    LoadClause.FACTOR_TABLES: "Tabelas 1 e 2",
    LoadClause.PSI_TABLE: "NBR 8800, Tabela 2",
    LoadClause.DISPLACEMENTS: "Anexo C",
    LoadClause.DISPLACEMENT_TABLE: "Tabela C.1",
    LoadClause.CAMBER: "C.3.2",
}
LIGHT_USE = actions.Grouped((1.40, 1.30, 1.20), (1.40, 1.20, 1.00))
_DIVISORS = deflection.DIVISORS | {
    "terça": 180,
    "terça sob sucção": 120,
    "travessa no plano": 180,
    "travessa fora do plano": 120,
    "viga de rolamento abaixo de 200 kN": 600,
    "viga de rolamento de 200 kN ou mais": 800,
    "viga de rolamento siderúrgica": 1000,
    "viga de rolamento, horizontal": 400,
    "viga de rolamento siderúrgica, horizontal": 600,
    "nível da ponte rolante": 400,
    "nível da ponte rolante siderúrgica": 400,
}


class Actions(actions.ActionRules):
    kinds = actions.kinds_with(industrialised=actions.CAST_IN_PLACE, equipment=actions.GENERAL)

    def grouped(self, sheet: Sheet, occupancy: Expr) -> actions.Grouped:
        words = "ações agrupadas, com uso leve", "ações agrupadas, com uso pesado"
        light = sheet.holds(occupancy <= literal(5, unit("kN", "m2")), *words, "NBR 8800, Tabela 1")
        return LIGHT_USE if light else actions.HEAVY_USE


class _Displacements(deflection.DisplacementRules):
    def divisor(self, sheet: Sheet, kind: str) -> int:
        return _DIVISORS[kind]


class _Steels(SteelRules):
    least_ratio = 1.18


TOPIC = Topic(_CLAUSES, rules=(Actions(), _Displacements(), _Steels()))
