"""What a standard asks of an analysis. It gives the rules here, and the analysis does the numerics.

Every standard imports this module, so it must not load the engine.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from memo.calc.expr import Expr
from memo.library.loads.combination_tables import Combinations
from memo.library.materials.steel import Steel
from memo.library.registry import CITABLE, provided
from memo.library.sections.shapes import Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet


class BowRule(NamedTuple):
    """Initial bows of the members, in a second-order analysis that α_cr does not excuse."""

    is_needed: Callable[[float, float], bool]  # from the compression and the Euler load
    # The length over the bow, by whether the bar bends about its weak axis.
    divisor: Callable[[Section | None, Steel | None, bool], int]
    caption: str  # of the table of bowed members
    clause: str


class SwayRule(NamedTuple):
    """A frame's class, by how much a second-order analysis increases the sway of its levels."""

    notional: float  # the horizontal loads that cause the sway, as a share of the vertical ones
    is_small: Callable[[Sheet, Expr, Expr, str], bool]  # from both sways, and where they are
    stiffness: Callable[[Sheet, bool], Expr]  # the share of E·I and E·A, by whether it is small
    reduced_stiffness: float  # that share where the sway is not small


class AnalysisRules(NamedTuple):
    """A standard's rules. Where it has none, the results list that effect as not verified."""

    # The namespace whose combinations go with these rules.
    standard: str = ""
    # The horizontal load as a share of the vertical one, from the height and the column count.
    lean: Callable[[Sheet, Expr, Expr | None], Expr] | None = None
    counts_columns: bool = False
    # Whether a first-order analysis is enough, from α_cr and from whether it is plastic.
    first_order_suffices: Callable[[Sheet, Expr, bool], bool] | None = None
    bows: BowRule | None = None
    sway: SwayRule | None = None
    # What a plastic hinge must be verified for, and what more under a transverse force.
    at_hinges: tuple[LimitState, ...] = ()
    at_loaded_hinges: tuple[LimitState, ...] = ()
    # C_b with one flange braced throughout, from arrays of the end moment that compresses the
    # free flange most, the other one, the middle one and the sum of those that compress it.
    braced_flange_factor: Callable[[Any, Any, Any, Any], Any] | None = None


def rules_of(sheet: Sheet, standard: str) -> AnalysisRules:
    """Return the rules of the combinations' `standard` or, without one, of the memo's `norma:`."""
    name = standard or str(sheet.choices.get("norma", ""))
    if not name:
        return AnalysisRules()
    owner = CITABLE[name]
    lent = owner.lent(sheet.declared).get(Combinations.maker)
    found = (provided(each, AnalysisRules) for each in (owner, lent.standard if lent else owner))
    return next(filter(None, found), AnalysisRules())
