"""What a sheet holds: steps, branches, verdicts and tables, still as expressions."""

from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Comparison, Expr, Leaf, Vector
from memo.calc.units import Unit
from memo.calc.varieties import both
from memo.record.entries import (
    End,
    Note,
    Piece,
    RoutineCall,
    Step,
    TableUse,
    Text,
    Title,
    severity,
)
from memo.record.figures import Figure, Plot
from memo.record.foundations import Foundations


@dataclass(slots=True)  # not frozen, which would triple the cost of a step
class Definition:
    """A step that gives a value a name."""

    name: str
    value: Expr | Vector
    unit: Unit | None
    description: str = ""
    clause: str = ""
    key: bool = False
    by_user: bool = False  # whether the user wrote it, so that its operands print as typed
    field: str = ""  # the field of the sheet that it made
    argument: bool = False  # whether its call was given it


@dataclass(slots=True)
class Branch:
    """A comparison that chose between rules."""

    comparison: Comparison
    description: str
    clause: str = ""


class DesignSituation(NamedTuple):
    """A table of combinations: its name in the memo, and its kind, as in "normais".

    An `exceptional` one lets a standard lower its resistance factors.
    """

    name: str = ""
    kind: str = ""
    exceptional: bool = False
    seismic: bool = False


class Combined(NamedTuple):
    """A combination of actions: its number in their table, and its sum, or words if it has none."""

    number: str
    formula: Expr | str
    situation: DesignSituation = DesignSituation()  # which an analysis tells


@dataclass(frozen=True, slots=True)
class GoverningCase:
    """The combination, the place or the table's row that a check was made for."""

    label: str
    row: int | None = None  # its index among the rows that `para_cada` handed over
    inner: "GoverningCase | None" = None  # the governing one, if the row has its own cases
    combined: Combined | None = None

    @property
    def outwards(self) -> list["GoverningCase"]:
        return [*(self.inner.outwards if self.inner else ()), self]

    @property
    def printed(self) -> str:
        return "".join(f" ({each.label})" for each in self.outwards)


@dataclass(frozen=True, slots=True)
class Verdict:
    """A check's outcome."""

    comparison: Comparison
    quotient: tuple[Expr, Expr] | None  # the demand and the limit, for the utilisation
    name: str = ""
    clause: str = ""
    member: str = ""
    key: str = ""  # the library's own name for it, before any of the user's words joined it
    row: tuple[str, str] | None = None  # the names of a table's member and of its check
    tabled: bool = False  # whether its steps are not printed
    case: GoverningCase | None = None
    labels: tuple[str, ...] = ()  # its name in parts, less the names of variables
    kind: str = ""  # the library's name for it, if the author's description took its place
    piece: Piece = field(default=Piece(), compare=False)
    within: tuple[RoutineCall, ...] = field(default=(), compare=False)

    @property
    def name_with_case(self) -> str:
        return self.name + self.case.printed if self.case else self.name

    @property
    def ratio(self) -> float | None:
        if self.quotient is None:
            return None
        demand, limit = self.quotient
        return (demand / limit).si

    @property
    def severity(self) -> tuple[bool, float]:
        return severity(self.comparison.holds, self.ratio)


@dataclass(frozen=True, slots=True)
class Listing:
    """A table of properties, beside their figure."""

    caption: str
    rows: tuple[tuple[str, Leaf], ...]
    source: str
    figure: Figure


@dataclass(frozen=True, slots=True)
class Column:
    """A column of a printed table."""

    head: str  # a symbol over values; plain words over texts and `formulas`
    cells: tuple[Expr | str, ...]
    unit: Unit | None = None
    marked: tuple[int, ...] = ()  # the rows that stand out
    formulas: bool = False
    unbroken: bool = False  # whether its texts stay on one line
    failed: tuple[int, ...] = ()  # the rows in which it tells of a failing check


@dataclass(frozen=True, slots=True)
class Columns:
    caption: str
    columns: tuple[Column, ...]
    use: TableUse = TableUse.RESULTS
    topic: bytes = b""  # this and the next are as in the Record's table
    foundations: Foundations | None = None
    cited: tuple[Combined, ...] = ()  # the combinations that its rows name


_Printed = Figure | Plot | Note | Text | Title | End | Step
Item = Definition | Branch | Verdict | Listing | Columns | _Printed


def judge(comparison: Comparison) -> Verdict:
    """Return the verdict on `a ≤ b`, `a ≥ b` or `a ≤ x ≤ b`, with its utilisation."""
    terms = comparison.terms if comparison.signs[0] in "≤<" else comparison.terms[::-1]
    if len(terms) == 2:
        demand, limit = terms
        if demand.si < 0 < limit.si:
            message = both(
                "o valor [solicitante|atuante] é negativo, e passaria com qualquer limite positivo"
            )
            raise Refusal(message, "compare o módulo, com abs(…)")
        return Verdict(comparison, (demand, limit) if limit.si > 0 else None)
    low, middle, high = terms
    pairs = [(a, b) for a, b in ((low, middle), (middle, high)) if a.si >= 0 and b.si > 0]
    if low.si < 0 and middle.si < 0 <= high.si:
        pairs.append((middle, low))
    worst = max(pairs, key=lambda pair: pair[0].si / pair[1].si, default=None)
    # Across a change of sign, a failure has no ratio that would show it.
    misleading = worst and not comparison.holds and abs(worst[0].si) < abs(worst[1].si) * (1 - 1e-9)
    return Verdict(comparison, None if misleading else worst)
