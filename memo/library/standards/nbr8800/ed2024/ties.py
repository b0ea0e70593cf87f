"""NBR 8800:2024 on members in tension."""

from memo.calc.expr import Expr
from memo.calc.functions import maximum
from memo.worksheet.edition import Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet

from ..common.ties.names import TieClause
from ..common.ties.net_section import TieRules


class Ties(TieRules):
    def open_section_lag(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        lag = lag if joined is None else maximum(lag, joined / area)
        message = "a ligação é mais curta que a excentricidade"
        sheet.require(lag > 0, message, "aumente `l_c`", "l_c")
        return lag


_CLAUSES: Clauses = {
    TieClause.TENSION: "5.2",
    TieClause.TIE_RESISTANCE: "5.2.2",
    TieClause.EFFECTIVE_NET_AREA: "5.2.3",
    TieClause.NET_AREA: "5.2.4",
    TieClause.SHEAR_LAG: "5.2.5",
    TieClause.OTHER_SHEAR_LAG: None,
    TieClause.TIE_SLENDERNESS: "5.2.8.1",
    TieClause.THREADED_ROD: "6.3.3.1",
    TieClause.STANDARD_HOLE: None,
}
_PAGES: Pages = {
    "area_liquida": {
        "doc": """Área líquida numa linha de ruptura, reta ou em zigue-zague.

Dê o furo, `d_h`, a que se somam 2 mm; `d_b` é recusado, pois o furo-padrão não foi confirmado.
Na cantoneira dupla, conte os furos das duas. Sem `t`, vale a maior espessura do perfil. Em
zigue-zague, `s` e `g` são listas, com um valor por diagonal; calcule cada linha e use a menor.""",
    },
    "fator_ct": {
        "doc": """O coeficiente C_t, pelo modo como a força entra na barra.

Só há "todos os elementos" e "alguns elementos". Este, dos perfis abertos, pede `l_c` (a solda, ou
do primeiro ao último parafuso) e, exceto nas cantoneiras, `e_c`; com `A_c`, C_t ≥ A_c/A.""",
    },
}
TOPIC = Topic(_CLAUSES, rules=(Ties(),), pages=_PAGES)
