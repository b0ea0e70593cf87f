"""The rules for members that are particular to NBR 8800:2008."""

from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import minimum
from memo.library.arguments import refuse_unused
from memo.library.materials.steel import Steel
from memo.library.sections import shapes
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet

from ..common.edition import Clause
from ..common.members.beam import Beam, BeamRules, Range, Wall
from ..common.members.compression import global_reduction
from ..common.members.critical_load import Strut, StrutRules
from ..common.members.effective_modulus import wall_resistance
from ..common.members.local_buckling import Element
from ..common.members.net_section import TieRules
from ..common.members.shear import ShearRules
from ..common.standard import yield_factor
from .local_buckling import effective_width, reduction_factor


def _within_stub(sheet: Sheet, s: shapes.Section, steel: Steel, resistance: Expr) -> Expr:
    """Cap a resistance at a stub's: with very thin walls, σ = χ·f_y favours a longer column."""

    def stub(on: Sheet) -> Expr:
        factor = reduction_factor(on, s, steel, lambda: steel.f_y)
        return named("Q_0", factor) * s.area * steel.f_y / yield_factor(on)

    if (resistance <= stub(Sheet(sheet.standard))).holds:
        return resistance
    sheet.note(
        "A expressão da norma daria mais que a resistência de uma barra curta. A favor da "
        "segurança, ela é limitada por esta, cujo fator Q, de índice 0, vem a seguir."
    )
    with sheet.tagged("0"):
        return minimum(resistance, stub(sheet))


class Ties(TieRules):
    def open_section_lag(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        refuse_unused("em 2008, só a solda transversal usa a área ligada", A_c=joined)
        message = "a norma não permite uma ligação com C_t menor que 0,60"
        sheet.within(lag >= 0.60, "ligação permitida", Clause.SHEAR_LAG, message, "aumente `l_c`")
        return minimum(lag, 0.90)


class Struts(StrutRules):
    def usual_limit(self, sheet: Sheet) -> Expr | int:
        return 200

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
        sheet.part("Força de compressão resistente", Clause.STRUT_RESISTANCE)
        found = global_reduction(sheet, reduced, critical) * reduced / yield_factor(sheet)
        return _within_stub(sheet, s, steel, found) if "sigma" in sheet.fields else found


class Beams(BeamRules):
    gradient_moves_limit = False

    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        return effective_width(beam.sheet, element, x, beam.steel, beam.steel.f_y)

    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        return beam.local(limits, plastic, lambda: beam.steel.f_y * beam.elastic)

    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        return wall_resistance(beam, wall, limits, plastic)


class Webs(ShearRules):
    unstiffened = 5.0

    def widest_panel(self, slenderness: Expr) -> Expr | int:
        return minimum(3, (260 / slenderness) ** 2)
