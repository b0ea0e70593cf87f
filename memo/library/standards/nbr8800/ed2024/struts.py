"""NBR 8800:2024 on members in compression."""

from dataclasses import replace

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, literal
from memo.calc.functions import sqrt
from memo.library.arguments import choice, unbraced_length
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Angle, Section
from memo.worksheet.edition import Arguments, Clauses, Pages, Topic
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Role

from ..common.edition import Clause, Nbr8800
from ..common.standard import yield_factor
from ..common.struts.compression import FIELDS, STRUT_LIMIT, global_reduction
from ..common.struts.critical_load import Strut, StrutRules
from ..common.struts.names import StrutArgument, StrutClause
from .local_buckling import effective_area

FASTENINGS = ("aperto normal", "protensão", "solda")


class Struts(StrutRules):
    angle_limit = 200

    def usual_limit(self, sheet: Sheet) -> Expr | int:
        description = f"{STRUT_LIMIT.description}, recomendada"
        return sheet.assume(STRUT_LIMIT.name, 200, description, StrutClause.STRUT_SLENDERNESS)

    def require_angle(self, sheet: Sheet, s: Angle, steel: Steel) -> None:
        thick = s.leg / s.wall <= 0.71 * sqrt(steel.E / steel.f_y)
        if not thick.holds:
            what = "a flexo-torção de uma cantoneira com b/t > 0,71·√(E/f_y)"
            raise Refusal(*Nbr8800.of(sheet).unconfirmed(what, "compressao"), argument="P")
        sheet.branch(thick, "dispensa-se a flexo-torção", StrutClause.ANGLE)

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
    StrutClause.BUILT_UP: None,
    StrutClause.CRITICAL_LOAD: "5.3.5",
    StrutClause.TWO_AXES: "5.3.5.1",
    StrutClause.ONE_AXIS: "5.3.5.2",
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
    StrutArgument.FASTENING: choice("fixação", "fixação das chapas espaçadoras", *FASTENINGS),
}
_PAGES: Pages = {
    "compressao": {
        "doc": """Força de compressão resistente, com a flambagem global e a área efetiva.

Não há K: `L_x`, `L_y` e `L_z` são os comprimentos destravados, com os esforços de uma análise de
segunda ordem. São obrigatórios, e 0 m declara contenção contínua; `L_z` é dispensado em tubos,
caixões e cantoneiras. A esbeltez de 200 é só recomendada, e `lambda_max_c` fixa outra.
A cantoneira simples pede `ligação`: "uma aba" (barra isolada ou de treliça plana) e
"uma aba, espacial" usam só `L`, e recusam b/t > 0,71·√(E/f_y); "centrada" usa os comprimentos,
nos eixos principais. A cantoneira dupla não é oferecida.""",
        "example": 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
        "C1 = compressao(P; S; N_Sd = 250 kN; L_x = 6 m; L_y = 3 m; L_z = 3 m)",
        "fields": {key: text for key, text in FIELDS.items() if key not in ("Q", "Q_a")}
        | {"A_ef": "área efetiva"},
    },
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, rules=(Struts(),), pages=_PAGES)
