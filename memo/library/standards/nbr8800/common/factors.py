"""The resistance factors, which are lower in an exceptional combination."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import choice
from memo.worksheet.limit_states import LimitState
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet

from .edition import Clause

NORMAL, EXCEPTIONAL = "normal", "excepcional"
COMBINATION = choice("tipo_combinação", "combinação dos esforços", NORMAL, EXCEPTIONAL)
CombinationArg = Annotated[str | None, COMBINATION]
# A member that passes with the lower factors has yet to pass with the usual ones.
_NORMAL_COMBINATIONS = LimitState("nbr8800.normal_combinations", "combinações normais")


def choose_factors(sheet: Sheet, combination: str | None) -> None:
    """Make the rest of a call, and its trials, use the factors of this kind of combination."""
    if combination == EXCEPTIONAL:
        sheet.choices = {**sheet.choices, COMBINATION.name: EXCEPTIONAL}
        sheet.needs(_NORMAL_COMBINATIONS)
        text = "Hipótese: os esforços são de uma combinação excepcional, cujos γ são menores."
        sheet.hypothesis(text, Clause.FACTORS)
    else:
        sheet.coverage.verified.append(_NORMAL_COMBINATIONS)


def factor(
    sheet: Sheet,
    name: str,
    values: tuple[float, float],
    description: str,
    clause: ClauseRef = Clause.FACTORS,
    key: bool = True,
) -> Expr:
    """Return the first of the `values` or, in an exceptional combination, the second."""
    is_exceptional = COMBINATION.name in sheet.choices
    description += f", combinações {'excepcionais' if is_exceptional else 'normais'}"
    return sheet.common(name, values[is_exceptional], description, clause, key=key)


def yield_factor(sheet: Sheet) -> Expr:
    return factor(sheet, "gamma_a1", (1.10, 1.00), "coeficiente de ponderação")


def rupture_factor(sheet: Sheet) -> Expr:
    return factor(sheet, "gamma_a2", (1.35, 1.15), "coeficiente de ponderação da ruptura")
