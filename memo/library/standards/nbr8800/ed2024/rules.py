"""The rules for members that are particular to NBR 8800:2024."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Angle, Section
from memo.worksheet.sheet import Sheet

from ..common.edition import Clause, Nbr8800
from ..common.members.beam import Beam, BeamRules, Range, Wall
from ..common.members.compression import STRUT_LIMIT, global_reduction
from ..common.members.critical_load import Strut, StrutRules
from ..common.members.effective_modulus import effective_modulus
from ..common.members.local_buckling import LIMITS, Element
from ..common.members.net_section import TieRules
from ..common.members.shear import ShearRules
from ..common.standard import yield_factor
from .local_buckling import effective_area, effective_width


def _tube_line(beam: Beam, limits: Range, plastic: Expr, slope: float, offset: float) -> Leaf:
    steel = beam.steel
    progress = slope * limits.x * sqrt(steel.f_y / steel.E) - offset
    line = plastic - (plastic - steel.f_y * beam.elastic) * progress
    return beam.resistance(limits.state, minimum(line, plastic), "D.2.7")


class Ties(TieRules):
    def open_section_lag(self, sheet: Sheet, lag: Expr, area: Expr, joined: Expr | None) -> Expr:
        lag = lag if joined is None else maximum(lag, joined / area)
        message = "a ligação é mais curta que a excentricidade"
        sheet.require(lag > 0, message, "aumente `l_c`", "l_c")
        return lag


class Struts(StrutRules):
    angle_limit = 200

    def usual_limit(self, sheet: Sheet) -> Expr | int:
        description = f"{STRUT_LIMIT.description}, recomendada"
        return sheet.assume(STRUT_LIMIT.name, 200, description, Clause.STRUT_SLENDERNESS)

    def require_angle(self, sheet: Sheet, s: Angle, steel: Steel) -> None:
        thick = s.leg / s.wall <= 0.71 * sqrt(steel.E / steel.f_y)
        if not thick.holds:
            what = "a flexo-torção de uma cantoneira com b/t > 0,71·√(E/f_y)"
            raise Refusal(*Nbr8800.of(sheet).unconfirmed(what, "compressao"), argument="P")
        sheet.branch(thick, "dispensa-se a flexo-torção", Clause.ANGLE)

    def resistance(
        self, sheet: Sheet, s: Section, steel: Steel, strut: Strut, critical: Expr | None
    ) -> Expr:
        chi = global_reduction(sheet, s.area * steel.f_y, critical)
        sheet.part("Flambagem local", Clause.LOCAL)
        reduced = effective_area(sheet, s, steel, chi) * steel.f_y
        sheet.part("Força de compressão resistente", Clause.STRUT_RESISTANCE)
        return chi * reduced / yield_factor(sheet)


class Beams(BeamRules):
    gradient_moves_limit = True
    on_braced_flange = "Na edição de 2024, esta regra tem uma só fonte, que concorda com a de 2008."

    def wall_width(self, beam: Beam, element: Element, x: Expr) -> Expr | None:
        limit, f_y = LIMITS[element.group] * beam.root, beam.steel.f_y
        if (x <= limit).holds:
            return None
        return effective_width(beam.sheet, element, x, limit, f_y, f_y)

    def tube_web(self, beam: Beam, limits: Range, plastic: Expr) -> Leaf:
        if limits.band:
            return _tube_line(beam, limits, plastic, 0.305, 0.738)
        return beam.resistance(limits.state, plastic, Clause.BEAM_PLATES)

    def tube_flange(self, beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
        if limits.band == 0:
            return beam.resistance(limits.state, plastic, Clause.BEAM_PLATES)
        if limits.band == 1:
            return _tube_line(beam, limits, plastic, 3.57, 4.0)
        yielding = beam.steel.f_y * effective_modulus(beam, wall, limits)
        return beam.resistance(limits.state, yielding, "D.2.7")

    def hogging(self, sheet: Sheet, found: Expr, worse: Expr, other: Expr, middle: Expr) -> Expr:
        if other.si > 0 and middle.si > 0:
            sheet.note(
                "Com M_1 positivo, a fonte da edição de 2024 tira a última parcela, que a de 2008 "
                "mantém: adota-se o menor valor."
            )
            found = 3 - 2 * other / (3 * worse)
        return minimum(found, 3.0) if found.si > 3 else found


class Webs(ShearRules):
    unstiffened = 5.34

    def widest_panel(self, slenderness: Expr) -> Expr | int:
        return 3
