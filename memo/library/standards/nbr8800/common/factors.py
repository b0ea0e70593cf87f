"""The resistance factors, which are lower in an exceptional combination."""

from collections.abc import Callable
from functools import wraps
from typing import Annotated, TypeVar, cast

from memo.calc.expr import Expr
from memo.library.arguments import choice
from memo.library.loads import simultaneous
from memo.worksheet.limit_states import LimitState
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import RATIO_FIELD

from .edition import Clause

NORMAL, EXCEPTIONAL = simultaneous.NORMAL, simultaneous.EXCEPTIONAL
COMBINATION = choice(simultaneous.FACTORS, "combinação dos esforços", NORMAL, EXCEPTIONAL)
CombinationArg = Annotated[str | None, COMBINATION]
_Check = TypeVar("_Check", bound=Callable[..., None])


def choose_factors(sheet: Sheet, combination: str | None, situation: str = "") -> None:
    """Make the rest of a call, and its trials, use the factors of this kind of combination.

    `situation` is its name, where the call has others.
    """
    if combination == EXCEPTIONAL:
        sheet.choices = {**sheet.choices, COMBINATION.name: EXCEPTIONAL}
        which = f" de {situation}" if situation else ""
        text = (
            f"Hipótese: os esforços{which} são de uma combinação excepcional, cujos γ são menores."
        )
        sheet.hypothesis(text, Clause.FACTORS)


def _in_normal_combinations(what: str, axis: str = "") -> LimitState:
    return LimitState("nbr8800.normal_combinations", "combinações normais", axis, what)


def owes_normal_combinations(run: _Check) -> _Check:
    """Make what a check verifies with the lower factors stay open until it has the usual ones.

    A whole member answers to another call of the whole member, whose forces may be others. So
    does a check that names no limit state, to another call of itself.
    """

    @wraps(run)
    def check(sheet: Sheet, **arguments: object) -> None:
        run(sheet, **arguments)
        if RATIO_FIELD not in sheet.fields:
            return
        coverage, call = sheet.coverage, [_in_normal_combinations(run.__name__)]
        states = [_in_normal_combinations(x.id + x.variant, x.axis) for x in coverage.verified]
        if COMBINATION.name not in sheet.choices:
            coverage.verified += call + states
        else:
            sheet.needs(*(states if states and not coverage.whole_member else call))

    return cast(_Check, check)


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
