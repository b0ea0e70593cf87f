"""A section in a steel, on a sheet: what every rule for members starts from."""

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.functions import sqrt
from memo.library.arguments import mpa
from memo.library.materials.steel import Steel
from memo.library.members.bar import SteelBar
from memo.library.sections.shapes import Section, UnequalAngle
from memo.worksheet.sheet import Sheet

from .national import national
from .steel import covered
from .symbols import NOTATION


def epsilon_of(sheet: Sheet, steel: Steel) -> Expr:
    """Return ε, which is printed where it is first needed."""
    if known := sheet.fields.get("epsilon"):
        return known
    return sheet.common("epsilon", sqrt(mpa(235) / steel.f_y), "fator do aço", "Quadro 5.2")


class Bar(SteelBar):
    @property
    def epsilon(self) -> Expr:
        return epsilon_of(self.sheet, self.steel)

    def yielding(self, measure: Expr, factor: str = "gamma_M0") -> Expr:
        """Return the design resistance of an area or of a modulus."""
        return measure * self.steel.f_y / national(self.sheet, factor)


def bar_of(sheet: Sheet, section: Section, steel: Steel) -> Bar:
    """Return a bar with the section under the standard's symbols, and the steel of its plates."""
    if isinstance(section, UnequalAngle):
        message = "as regras do Eurocódigo 3 na biblioteca são para cantoneiras de abas iguais"
        hint = "use uma de abas iguais; nbr8800_2024.barra cobre as de abas desiguais"
        raise Refusal(message, hint, argument="P")
    section = NOTATION.applied(section)
    return Bar(sheet, section, covered(sheet, steel, *section.plates, tube=section.is_tube))
