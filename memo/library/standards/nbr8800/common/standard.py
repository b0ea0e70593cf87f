"""What the checks of NBR 8800 share: arguments, combinations, and a section's preparation."""

from dataclasses import dataclass
from typing import Annotated

from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum, sqrt
from memo.library.arguments import axis_choice, span_length
from memo.library.loads import combination_tables as tables
from memo.library.materials.steel import Steel
from memo.library.sections.notation import S
from memo.library.sections.shapes import Flanged
from memo.worksheet.sheet import Sheet

from .edition import Clause
from .steel import covered
from .symbols import in_symbols

AxisArg = Annotated[str, axis_choice("eixo", "eixo de flexão", "x", "y")]
LengthArg = Annotated[Expr | None, span_length("comprimento da barra, entre nós")]


@dataclass(frozen=True)
class Combinations(tables.Combinations):
    noun = "combinações de ações da NBR 8800"
    standard = "nbr8800"


def prepared(sheet: Sheet, section: S, steel: Steel) -> tuple[S, Steel]:
    """Return the section under the standard's symbols, and the steel as its plates have it."""
    return in_symbols(section), covered(sheet, steel, *section.plates, tube=section.is_tube)


def flange_coefficient(sheet: Sheet, section: Flanged) -> Expr:
    bounded = minimum(maximum(4 / sqrt(section.flat_web / section.web), 0.35), 0.76)
    return sheet.let("k_c", bounded, "coeficiente de flambagem da mesa", Clause.LOCAL)
