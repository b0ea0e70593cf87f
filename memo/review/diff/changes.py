"""What changed in a calculation between two revisions, as plain data."""

from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Diagnostic, Span
from memo.calc.numbers import digits, equal
from memo.calc.units import Unit
from memo.record.entries import Check, Record, Resistance, SecondHand
from memo.record.traces import Fact
from memo.review.diff.pairing import Pair
from memo.review.statements import Statement


class Side(NamedTuple):
    """A value, or a formula, on one side: as it reads, and in SI if it is one number."""

    text: str
    si: float | None = None


def percent(old: float | None, new: float | None) -> float | None:
    """Return the change as a percentage of the old value's magnitude."""
    return 100 * (new - old) / abs(old) if old and new is not None else None


def same(old: Fact, new: Fact) -> bool:
    zeros = not any(old.si) and not any(new.si)  # a plain 0 fits any dimension
    if old.text != new.text or len(old.si) != len(new.si):
        return False
    return zeros or (old.unit.dim == new.unit.dim and all(map(equal, old.si, new.si)))


def side(fact: Fact, unit: Unit | None = None, significant: int = 0) -> Side:
    if not fact.si:
        return Side(fact.text)
    unit = unit if unit and unit.dim == fact.unit.dim else fact.unit
    text = "; ".join(digits(si / unit.factor, significant).text for si in fact.si)
    text = f"{f'[{text}]' if fact.is_list else text} {unit.label}".rstrip()
    return Side(text, None if fact.is_list else fact.si[0])


def sides(old: Fact, new: Fact, unit: Unit | None) -> tuple[Side, Side]:
    """Return both sides, with as many digits as it takes to tell them apart."""
    for significant in (0, *range(5, 13)):
        pairs = zip(old.si, new.si, strict=False)
        shown = (
            [digits(si / (unit or new.unit).factor, significant).value for si in x] for x in pairs
        )
        if len(old.si) != len(new.si) or not new.si or any(a != b for a, b in shown):
            break
    before, after = side(old, unit, significant), side(new, unit, significant)
    if old.unit.dim != new.unit.dim and any(old.si) and any(new.si):
        return Side(before.text), Side(after.text)
    return before, after


@dataclass(eq=False)
class Change:
    """Something with a name, in the two revisions. A side is None where it does not exist."""

    name: str
    old: Side | None
    new: Side | None
    span: Span

    @property
    def percent(self) -> float | None:
        return percent(self.old.si, self.new.si) if self.old and self.new else None


@dataclass(eq=False)
class Input(Change):
    """Something that the author changed. A cell has its `table`, and the names of its `row`."""

    table: str = ""
    row: tuple[str, ...] = ()


@dataclass(eq=False)
class MovedValue(Change):
    statement: str  # the id of its origin
    causes: tuple[str, ...] = ()


@dataclass(eq=False)
class MovedCheck:
    old: Check | None
    new: Check | None
    causes: tuple[str, ...] = ()

    @property
    def check(self) -> Check:
        either = self.new or self.old
        assert either
        return either

    @property
    def percent(self) -> float | None:
        return percent(self.old.ratio, self.new.ratio) if self.old and self.new else None

    @property
    def flipped(self) -> bool:
        """Tell whether the verdict changed, or a failing check appeared or vanished."""
        return self.fails != (self.old is not None and not self.old.ok)

    @property
    def fails(self) -> bool:
        return self.new is not None and not self.new.ok


@dataclass(frozen=True)
class Changes:
    """All that differs between two Records. It is false if no input or result does."""

    old: Record
    new: Record
    inputs: list[Input] = field(default_factory=list)
    checks: list[MovedCheck] = field(default_factory=list)
    values: list[MovedValue] = field(default_factory=list)
    opened: list[str] = field(default_factory=list)  # what is no longer verified
    closed: list[str] = field(default_factory=list)
    touched: frozenset[str] = frozenset()  # the ids of new statements that an input may reach
    pairs: list[Pair[Statement]] = field(default_factory=list)
    # Those that only the new revision has.
    notices: list[Diagnostic] = field(default_factory=list)
    resistances: list[Resistance] = field(default_factory=list)
    unconfirmed: list[SecondHand] = field(default_factory=list)

    def __bool__(self) -> bool:
        return any((self.inputs, self.checks, self.values, self.opened, self.closed))
