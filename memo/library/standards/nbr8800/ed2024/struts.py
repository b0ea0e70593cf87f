"""NBR 8800:2024 on members in compression."""

from dataclasses import replace

from memo.calc.expr import Expr, literal
from memo.calc.functions import sqrt
from memo.library.arguments import choice, unbraced_length
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import DoubleAngle, Pair, Section
from memo.worksheet.edition import Arguments, Clauses, Pages, Topic
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Role

from ..common.edition import Clause
from ..common.factors import yield_factor
from ..common.struts.compression import FIELDS, STRUT_LIMIT, global_reduction
from ..common.struts.critical_load import Strut, StrutRules
from ..common.struts.names import StrutArgument, StrutClause
from ..common.struts.spacers import widest_spacing
from .local_buckling import effective_area

_SNUG = "aperto normal"
_THIN_LEG = "5.3.5.4.4"
_MODIFIED = "flambagem no eixo y, com a deformação das ligações"


def _slip_factor(sheet: Sheet, s: Pair, fastening: str | None, slenderness: Expr) -> Expr | None:
    """Return K_i, or None if the spacers take nothing from the buckling load."""
    clause, description = StrutClause.BUILT_UP, "coeficiente das chapas espaçadoras"
    if fastening in (None, _SNUG):
        define = sheet.let if fastening else sheet.assume
        return define("K_i", 1, f"{description}, parafusos com {_SNUG}", clause)
    whole, reduced = (f"as ligações {verb} a força de flambagem" for verb in ("mantêm", "reduzem"))
    if sheet.holds(slenderness <= 40, whole, reduced, clause):
        return None
    factor, kind = (0.50, "cantoneiras") if isinstance(s, DoubleAngle) else (0.75, "perfis U")
    return sheet.let("K_i", factor, f"{description}, {kind} costas com costas", clause)


class Struts(StrutRules):
    angle_limit = 200

    def usual_limit(self, sheet: Sheet) -> Expr | int:
        description = f"{STRUT_LIMIT.description}, recomendada"
        return sheet.assume(STRUT_LIMIT.name, 200, description, StrutClause.STRUT_SLENDERNESS)

    def angle_twists(self, sheet: Sheet, leg: Expr, wall: Expr, steel: Steel) -> ClauseRef | None:
        thick = leg / wall <= 0.71 * sqrt(steel.E / steel.f_y)
        words = "dispensa-se a flexo-torção", "aba esbelta: verifica-se também a flexo-torção"
        if sheet.holds(thick, *words, StrutClause.ANGLE):
            return None
        sheet.second_hand(
            "cantoneira_esbelta",
            "flexo-torção da cantoneira de aba esbelta, pelo comprimento real",
            _THIN_LEG,
        )
        return _THIN_LEG

    def widest_spacing(self, radius: Expr, slenderness: Expr) -> Expr:
        return 0.75 * radius * slenderness

    def across_spacers(
        self, sheet: Sheet, s: Pair, strut: Strut, load: Expr, slenderness: Expr
    ) -> Expr:
        clause = StrutClause.BUILT_UP
        sheet.hypothesis(
            "Hipóteses: há ao menos duas chapas espaçadoras; nas extremidades da barra, os perfis "
            "são unidos por solda ou por parafusos protendidos.",
            clause,
        )
        sheet.second_hand(
            "barra_composta", "ligação das extremidades de uma barra composta", clause
        )
        spacing = strut.spacers
        if spacing is None:
            widest = widest_spacing(sheet, s, slenderness)
            spacing = sheet.assume("l_1", widest, "distância entre chapas espaçadoras, a máxima")
        one = sheet.let("lambda_1", spacing / s.radius_single, "esbeltez de um perfil", clause)
        factor = _slip_factor(sheet, s, strut.fastening, one)
        if factor is None:
            return load
        assert strut.y
        whole = sheet.let("lambda_y", strut.y / s.radius_weak, "esbeltez da barra, eixo y", clause)
        load = load * whole**2 / (whole**2 + (factor * one) ** 2)
        return sheet.let("N_ey_m", load, _MODIFIED, clause)

    def resistance(
        self, sheet: Sheet, s: Section, steel: Steel, strut: Strut, critical: Expr | None
    ) -> Expr:
        chi = global_reduction(sheet, s.area * steel.f_y, critical)
        sheet.part("Flambagem local", Clause.LOCAL)
        reduced = effective_area(sheet, s, steel, chi) * steel.f_y
        sheet.part("Força de compressão resistente", StrutClause.STRUT_RESISTANCE)
        return chi * reduced / yield_factor(sheet)


_CLAUSES: Clauses = {
    StrutClause.COMPRESSION: "5.3",
    StrutClause.STRUT_RESISTANCE: "5.3.2",
    StrutClause.CHI: "5.3.3",
    StrutClause.STRUT_SLENDERNESS: "5.3.7.1",
    StrutClause.BUILT_UP: "5.3.6",
    StrutClause.CRITICAL_LOAD: "5.3.5",
    StrutClause.TWO_AXES: "5.3.5.1",
    StrutClause.ONE_AXIS: "5.3.5.2",
    StrutClause.NO_AXIS: "5.3.5.3",
    StrutClause.ANGLE: "5.3.5.4",
    StrutClause.PLANE_ANGLE: "5.3.5.4.2",
    StrutClause.SPACE_ANGLE: "5.3.5.4.3",
    StrutClause.PLATE_TABLE: "NBR 8800, Tabela 4",
    StrutClause.PIPE_STRUT: "5.3.4.3",
}
_FLEXURE = "comprimento destravado para a flexão no eixo"
_ARGUMENTS: Arguments = {
    StrutArgument.STRONG_LENGTH: unbraced_length(
        "L_x", f"{_FLEXURE} x", Role.STRONG_BUCKLING_LENGTH
    ),
    StrutArgument.WEAK_LENGTH: unbraced_length("L_y", f"{_FLEXURE} y", Role.WEAK_BUCKLING_LENGTH),
    StrutArgument.TWIST_LENGTH: unbraced_length("L_z", "comprimento destravado para a torção"),
    StrutArgument.STRUT_LIMIT: replace(STRUT_LIMIT, most=literal(300)),
    StrutArgument.PLATE_STRESS: None,
    StrutArgument.FASTENING: choice(
        "fixação", "fixação das chapas espaçadoras", _SNUG, "protensão", "solda"
    ),
}
_PAGES: Pages = {
    "compressao": {
        "doc": """Força de compressão resistente, com a flambagem global e a área efetiva.

Não há K: `L_x`, `L_y` e `L_z` são os comprimentos destravados, com os esforços de uma análise de
segunda ordem. São obrigatórios, e 0 m declara contenção contínua; `L_z` é dispensado em tubos,
caixões e cantoneiras. A esbeltez de 200 é só recomendada, e `lambda_max_c` fixa outra.
A cantoneira simples pede `ligação`: "uma aba" (barra isolada ou de treliça plana) e
"uma aba, espacial" usam só `L`, e verificam também a flexo-torção se b/t > 0,71·√(E/f_y);
"centrada" usa os comprimentos, nos eixos principais. Ligada por uma aba, a de abas desiguais, até
a razão de 1,7, pede também `aba`.
Num par de cantoneiras ou de perfis U, as chapas espaçadoras reduzem a força de flambagem no eixo
y. Sem `fixação`, valem parafusos com aperto normal, o pior caso. Sem `l_1`, vale a maior distância
permitida, e as chapas ficam por verificar.""",
        "example": 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
        "C1 = compressao(P; S; N_Sd = 250 kN; L_x = 6 m; L_y = 3 m; L_z = 3 m)",
        "fields": {key: text for key, text in FIELDS.items() if key not in ("Q", "Q_a")}
        | {"A_ef": "área efetiva", "N_ey_m": f"{_MODIFIED} (só num par de perfis, se ela conta)"},
    },
}
_MISNOMERS = {
    f"KL_{axis}": f"a edição de 2024 não tem K: dê em `L_{axis}` o comprimento destravado, sem o "
    "reduzir, e use esforços de segunda ordem"
    for axis in "xyz"
} | {"sigma": "apague `sigma`: na edição de 2024, a largura efetiva usa sempre χ·f_y"}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, (Struts(),), _PAGES, _MISNOMERS)
