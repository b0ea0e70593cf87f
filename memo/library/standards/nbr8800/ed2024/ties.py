"""NBR 8800:2024 on members in tension."""

from memo.calc.expr import Expr
from memo.calc.functions import maximum
from memo.library.arguments import MM, choice, length, mm
from memo.library.sections.shapes import FlatBar, Pipe, RectangularTube
from memo.worksheet.edition import Arguments, Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet

from ..common.ties.holes import DRILLED, PUNCHED, HoleRules
from ..common.ties.names import TieArgument, TieClause
from ..common.ties.shear_lag import (
    ECCENTRICITY,
    ShearLagRules,
    Tube,
    capped_lag,
    half_tube_offset,
    side_plates_offset,
)

_LAG = TieClause.SHEAR_LAG
_GUSSET = "espessura da chapa concêntrica"
_EIGHTH = 25.4 / 8  # of an inch, in mm
_METRIC_ROWS = (16, 20, 22, 24, 27, 30)  # of Table 14, whose last row is for 36 mm and over


def _eighths(size: float) -> int:
    """Return a diameter in eighths of an inch, or 0 if it is no such size to a tenth of a mm.

    A whole number of millimetres is metric: 19 mm is not taken for 3/4 in, whose hole is smaller.
    """
    eighths = round(size / _EIGHTH)
    return eighths if abs(size - eighths * _EIGHTH) < 0.06 and not size.is_integer() else 0


class Holes(HoleRules):
    def clearance(self, sheet: Sheet, diameter: Expr) -> Expr:
        size, table = round(diameter.si * 1000, 6), TieClause.STANDARD_HOLE
        if eighths := _eighths(size):
            gap, inches = (_EIGHTH / 2, "1/16") if eighths < 8 else (_EIGHTH, "1/8")
            sheet.note(f"Parafuso em polegadas: a folga do furo é de {inches} de polegada.", table)
            return mm(gap)
        if size < 36 and size not in _METRIC_ROWS:
            sheet.note("Diâmetro fora da tabela: vale a folga do diâmetro métrico seguinte.", table)
        return mm(2 if size <= 22 else 3)


def _mark_least_length(sheet: Sheet) -> None:
    text = "comprimento mínimo da ligação de um tubo, igual à sua maior dimensão"
    sheet.second_hand("l_c_tubo", text, _LAG)


class ShearLag(ShearLagRules):
    def open_section(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        lag = lag if joined is None else maximum(lag, joined / area)
        message = "a ligação é mais curta que a excentricidade"
        sheet.require(lag > 0, message, "aumente `l_c`", "l_c")
        return lag

    def flat_bar(self, sheet: Sheet, s: FlatBar, l_c: Expr) -> Expr:
        message = f"as soldas não passam da excentricidade, t/2 ({sheet.standard.cite(_LAG)})"
        sheet.require(l_c > s.wall / 2, message, "aumente `l_c`", "l_c")
        return 3 * l_c**2 / (3 * l_c**2 + s.width**2) * (1 - s.wall / (2 * l_c))

    def concentric_gusset(self, sheet: Sheet, s: Tube, l_c: Expr, gusset: Expr | None) -> Expr:
        _mark_least_length(sheet)
        if not isinstance(s, Pipe):
            text = "excentricidade no C_t do tubo retangular com chapa concêntrica"
            sheet.second_hand("C_t_tubo", text, _LAG)
        gusset = gusset or sheet.assume("t_ch", mm(0), _GUSSET, _LAG)
        # A thicker gusset raises C_t, so one that is typed in the wrong unit must not pass.
        across = s.diameter if isinstance(s, Pipe) else s.width
        message = "a chapa é mais espessa que meio tubo"
        sheet.require(gusset <= across / 2, message, "confira o valor e a unidade", "t_ch")
        offset = half_tube_offset(sheet, s) - gusset / 2
        offset = sheet.let("e_c", offset, ECCENTRICITY, _LAG, unit=MM)
        return (1 + (offset / l_c) ** 3.2) ** -10

    def side_plates(self, sheet: Sheet, s: RectangularTube, l_c: Expr) -> Expr:
        _mark_least_length(sheet)
        text = "C_t do tubo retangular com chapas laterais, 1 − e_c/l_c até 0,90"
        sheet.second_hand("C_t_chapas_laterais", text, _LAG)
        return capped_lag(sheet, side_plates_offset(sheet, s), l_c)


_CLAUSES: Clauses = {
    TieClause.TENSION: "5.2",
    TieClause.TIE_RESISTANCE: "5.2.2",
    TieClause.EFFECTIVE_NET_AREA: "5.2.3",
    TieClause.NET_AREA: "5.2.4",
    TieClause.SHEAR_LAG: "5.2.5",
    TieClause.TIE_SLENDERNESS: "5.2.8.1",
    TieClause.THREADED_ROD: "6.3.3.1",
    TieClause.STANDARD_HOLE: "NBR 8800, Tabela 14",
}
_ARGUMENTS: Arguments = {
    TieArgument.HOLE_MAKING: choice("furação", "execução dos furos", PUNCHED, DRILLED),
    TieArgument.GUSSET: length("t_ch", _GUSSET, most=mm(250)),
}
_PAGES: Pages = {
    "area_liquida": {
        "doc": """Área líquida numa linha de ruptura, reta ou em zigue-zague.

Dê o furo, `d_h`, ou o parafuso, `d_b`, para um furo-padrão; somam-se 2 mm, exceto com
`furação = "broca"`. A folga do furo-padrão é de 2 mm até 22 mm e de 3 mm acima; em polegadas, de
1/16" até 7/8" e de 1/8" acima. Na cantoneira dupla, conte os furos das duas. Sem `t`, vale a maior
espessura do perfil. Em zigue-zague, `s` e `g` são listas, com um valor por diagonal; calcule cada
linha possível e use a menor.""",
    },
    "fator_ct": {
        "doc": """O coeficiente C_t, pelo modo como a força entra na barra.

"solda transversal" pede `A_c`. "alguns elementos" é o caso dos perfis abertos: pede `l_c` (a
solda, ou do primeiro ao último parafuso) e, exceto nas cantoneiras, `e_c`; na de abas desiguais,
pede `aba`. Com `A_c`, C_t não fica abaixo de A_c/A. Pedem `l_c`: "soldas longitudinais", na barra
chata; "chapa concêntrica", nos tubos, onde `t_ch` reduz a excentricidade; e "chapas laterais", no
tubo retangular, com a regra de 2008. Num tubo, `l_c` não pode ser menor que a maior dimensão; esse
limite e as regras do tubo retangular são de segunda mão: veja `conferido`.""",
    },
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, (Holes(), ShearLag()), _PAGES)
