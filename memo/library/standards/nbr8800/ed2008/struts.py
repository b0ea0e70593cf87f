"""NBR 8800:2008 on members in compression."""

from dataclasses import replace

from memo.calc.expr import Expr, literal, named
from memo.calc.functions import minimum
from memo.library.arguments import choice, unbraced_length
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.library.sections.shapes import Section
from memo.worksheet.edition import Arguments, Clauses, Topic
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Role

from ..common.edition import Clause
from ..common.factors import yield_factor
from ..common.struts.compression import STRUT_LIMIT, global_reduction
from ..common.struts.critical_load import Strut, StrutRules
from ..common.struts.names import StrutArgument, StrutClause
from .local_buckling import reduction_factor


def _within_stub(sheet: Sheet, s: shapes.Section, steel: Steel, resistance: Expr) -> Expr:
    """Cap a resistance at a stub's: with very thin walls, σ = χ·f_y favours a longer column."""

    def stub(on: Sheet) -> Expr:
        factor = reduction_factor(on, s, steel, lambda: steel.f_y)
        return named("Q_0", factor) * s.area * steel.f_y / yield_factor(on)

    if (resistance <= stub(sheet.scratch())).holds:
        return resistance
    sheet.note(
        "A expressão da norma daria mais que a resistência de uma barra curta. A favor da "
        "segurança, ela é limitada por esta, cujo fator Q, de índice 0, vem a seguir."
    )
    with sheet.tagged("0"):
        return minimum(resistance, stub(sheet))


class Struts(StrutRules):
    def usual_limit(self, sheet: Sheet) -> Expr | int:
        return 200

    def widest_spacing(self, radius: Expr, slenderness: Expr) -> Expr:
        return radius * slenderness / 2

    def resistance(
        self, sheet: Sheet, s: Section, steel: Steel, strut: Strut, critical: Expr | None
    ) -> Expr:
        def stress() -> Expr:
            if strut.stress == "f_y":
                return steel.f_y
            chi = global_reduction(sheet, s.area * steel.f_y, critical, whole=True)
            return sheet.let("sigma", chi * steel.f_y, "tensão máxima no elemento", "F.3.2")

        sheet.part("Flambagem local", Clause.LOCAL)
        reduced = reduction_factor(sheet, s, steel, stress) * s.area * steel.f_y
        sheet.part("Força de compressão resistente", StrutClause.STRUT_RESISTANCE)
        found = global_reduction(sheet, reduced, critical) * reduced / yield_factor(sheet)
        return _within_stub(sheet, s, steel, found) if "sigma" in sheet.fields else found


_CLAUSES: Clauses = {
    StrutClause.COMPRESSION: "5.3",
    StrutClause.STRUT_RESISTANCE: "5.3.2",
    StrutClause.CHI: "5.3.3",
    StrutClause.STRUT_SLENDERNESS: "5.3.4.1",
    StrutClause.BUILT_UP: "5.3.4.2",
    StrutClause.CRITICAL_LOAD: "Anexo E",
    StrutClause.TWO_AXES: "E.1.1",
    StrutClause.ONE_AXIS: "E.1.2",
    StrutClause.NO_AXIS: "E.1.3",
    StrutClause.ANGLE: "E.1.4",
    StrutClause.PLANE_ANGLE: "E.1.4.2",
    StrutClause.SPACE_ANGLE: "E.1.4.3",
    StrutClause.PLATE_TABLE: "Tabela F.1",
    StrutClause.PIPE_STRUT: "F.4",
}
_BUCKLING = "comprimento de flambagem"
_ARGUMENTS: Arguments = {
    StrutArgument.STRONG_LENGTH: unbraced_length(
        "KL_x", f"{_BUCKLING}, eixo x", Role.STRONG_BUCKLING_LENGTH
    ),
    StrutArgument.WEAK_LENGTH: unbraced_length(
        "KL_y", f"{_BUCKLING}, eixo y", Role.WEAK_BUCKLING_LENGTH
    ),
    StrutArgument.TWIST_LENGTH: unbraced_length("KL_z", f"{_BUCKLING} por torção"),
    StrutArgument.STRUT_LIMIT: replace(STRUT_LIMIT, most=literal(200), range_clause="5.3.4.1"),
    StrutArgument.PLATE_STRESS: choice("sigma", "tensão para a largura efetiva", "chi*f_y", "f_y"),
    StrutArgument.FASTENING: None,
}
TOPIC = Topic(_CLAUSES, _ARGUMENTS, rules=(Struts(),))
