"""The sheet that a calculation is written on. It keeps expressions; printing comes later."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.expr import Comparison, Expr, Leaf, Operation, Vector, compare, lift, named
from memo.calc.functions import magnitude
from memo.calc.names import canonical
from memo.calc.numbers import digits
from memo.calc.units import Unit
from memo.calc.varieties import both, in_language
from memo.record.entries import End, Note, Piece, SecondHand, Step, TableUse, Text, Title, severity
from memo.record.figures import Figure, Plot
from memo.record.formula import Num, linear
from memo.worksheet.limit_states import CallCoverage, LimitState
from memo.worksheet.names import ClauseRef
from memo.worksheet.namespace import Namespace
from memo.worksheet.printer import Printer
from memo.worksheet.signature import RATIO_FIELD, VERDICT, Role
from memo.worksheet.words import WORDS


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


class Combined(NamedTuple):
    """A combination of actions: its number in their table, and its sum, or words if it has none."""

    number: str
    formula: Expr | str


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
    piece: Piece = field(default=Piece(), compare=False)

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


@dataclass(slots=True)
class Doubts:
    """The second-hand values and rules of one call, which its trial sheets share."""

    confirmed: frozenset[str] = frozenset()  # the keys that the memo answers with `conferido`
    used: dict[str, SecondHand] = field(default_factory=dict)


@dataclass(slots=True)
class Sheet:
    """The steps, fields and verdicts of one call of a library function."""

    standard: Namespace
    # The memo's `anexo`, `idioma` and first `norma`, and the national values that it fixed.
    choices: Mapping[str, Expr | str] = field(default_factory=dict)
    items: list[Item] = field(default_factory=list)
    fields: dict[str, Leaf] = field(default_factory=dict)
    lists: dict[str, Vector] = field(default_factory=dict)  # the fields that are lists
    roles: dict[str, Role] = field(default_factory=dict)  # of the fields that have one
    absent: dict[str, str] = field(default_factory=dict)  # why a field does not apply
    coverage: CallCoverage = field(default_factory=CallCoverage)
    unverified: list[Leaf] = field(default_factory=list)  # resistances given no action
    warnings: list[tuple[str, str]] = field(default_factory=list)  # each a message and a hint
    remarks: list[str] = field(default_factory=list)  # for the list of standards
    governing: list[Combined] = field(default_factory=list)  # those that give one of its values
    suffix: str = ""
    doubts: Doubts = field(default_factory=Doubts)
    # The references of other standards, each with the one rule that the call took from it.
    borrowed: dict[str, str] = field(default_factory=dict)

    @property
    def ok(self) -> bool | None:
        """Whether every check passed; None if none failed, but a resistance got no action."""
        verdicts = [item.comparison.holds for item in self.items if isinstance(item, Verdict)]
        if not all(verdicts):
            return False
        return True if verdicts and not self.unverified else None

    @property
    def language(self) -> str:
        """The memo's, which shared code speaks under any standard."""
        return str(self.choices.get("idioma", self.standard.language))

    def word(self, key: str) -> str:
        return WORDS[self.language][key]

    def worded(self, text: str) -> str:
        """Return a text of `both` in the memo's language, and any other as it is."""
        return in_language(text, self.language)

    def by_default(self, description: str) -> str:
        return f"{self.worded(description)} ({self.word('default')})"

    def scratch(self) -> "Sheet":
        """Return a blank sheet for working that is never printed, but may decide a result."""
        return Sheet(self.standard, self.choices, doubts=self.doubts)

    @contextmanager
    def tagged(self, suffix: str) -> Iterator[None]:
        """End in `_suffix` the fields of a part of a larger check. Its symbols stay short."""
        before, self.suffix = self.suffix, f"_{suffix}" if suffix else ""
        yield
        self.suffix = before

    def let(
        self,
        name: str,
        value: Expr | float,
        description: str,
        clause: ClauseRef = "",
        *,
        tag: str = "",
        unit: Unit | None = None,
        key: bool = False,
        role: Role | None = None,
    ) -> Leaf:
        """Define a value and print its step. With a `tag`, the field is `name_tag`."""
        value = lift(value)
        leaf = named(name, value, unit)
        self.fields[made := (f"{name}_{tag}" if tag else name) + self.suffix] = leaf
        if role:
            self.roles[made] = role
        number, description = self.standard.clause(clause), self.worded(description)
        self.items.append(Definition(name, value, leaf.unit, description, number, key, False, made))
        return leaf

    def let_list(self, name: str, values: Sequence[Expr], description: str) -> None:
        """Define a field that is a list of values with nothing to work out."""
        form = Operation("list", values)
        vector = Vector(tuple(values), form)
        self.items.append(Definition(name, vector, None, description, key=True))
        self.lists[unaccented(name)] = Vector(tuple(named(name, value) for value in values), form)

    def common(
        self,
        name: str,
        value: Expr | float,
        description: str,
        clause: ClauseRef = "",
        *,
        unit: Unit | None = None,
        key: bool = False,
    ) -> Leaf:
        """Return a value that all parts of a call share, printed untagged where first needed."""
        if name not in self.fields:
            with self.tagged(""):
                self.let(name, value, description, clause, unit=unit, key=key)
        return self.fields[name]

    def assume(
        self, name: str, value: Expr | float, description: str, clause: ClauseRef = ""
    ) -> Leaf:
        """Define a default that only some cases need, and print it as a default."""
        leaf = self.let(name, value, self.by_default(description), clause, key=True)
        step = self.items[-1]
        assert isinstance(step, Definition)
        step.argument = True  # so that a card shows it among the data
        return leaf

    def chapter(self, title: str, clause: ClauseRef) -> None:
        """Print the title of one of the whole checks that a larger one runs."""
        self.items.append(Title(title, self.standard.cite(clause)))

    def part(self, title: str, clause: ClauseRef = "") -> None:
        self.items.append(Title(title, self.standard.clause(clause), minor=True))

    def note(self, text: str, clause: ClauseRef = "") -> None:
        self.items.append(Note(self.worded(text), self.standard.clause(clause)))

    def hypothesis(self, text: str, clause: ClauseRef = "") -> None:
        """Print a note that the verdict rests on, which a member's card keeps."""
        self.items.append(Note(self.worded(text), self.standard.clause(clause), key=True))

    def second_hand(self, key: str, text: str, clause: ClauseRef = "") -> None:
        """Mark a rule that was not held against the standard. A note says so until `conferido`.

        `text` names the rule and voices no doubt, since it also prints once it is confirmed. The
        author's key begins with the standard's name, so that each edition is confirmed apart.
        """
        note = Note(f"Por confirmar: {self.worded(text)}.", self.standard.clause(clause))
        if self.list_second_hand(f"{self.standard.name}.{key}", text, clause):
            self.items += [] if note in self.items else [note]

    def list_second_hand(self, key: str, text: str, clause: ClauseRef = "") -> bool:
        """As `second_hand`, with the whole `key` and no note. Return whether it is still open."""
        self.doubts.used.setdefault(
            key, SecondHand(key, self.worded(text), self.standard.cite(clause))
        )
        return canonical(key) not in self.doubts.confirmed

    def warn(self, message: str, hint: str) -> None:
        """Raise a notice: here among the steps, in the PDF's summary and on the terminal."""
        self.hypothesis(f"Atenção: {self.worded(message).replace('`', '')}.")
        self.warnings.append((message, hint))

    def branch(self, fact: Comparison, description: str, clause: ClauseRef) -> None:
        """Print a comparison that is known to hold, as the reason for what follows."""
        self.items.append(Branch(fact, description, self.standard.clause(clause)))

    def holds(
        self, condition: Comparison, then: str, otherwise: str, clause: ClauseRef = ""
    ) -> bool:
        """Take a branch, printing the comparison that chose it."""
        fact = Comparison(condition.terms, condition.true_signs, condition.true_signs)
        self.branch(fact, then if condition.holds else otherwise, clause)
        return condition.holds

    def band(
        self, x: Expr, limits: Sequence[Expr], names: Sequence[str], clause: ClauseRef = ""
    ) -> int:
        """Print and return the range of `x`: 0 up to the first limit, 1 up to the next, etc."""
        between = (compare((low, x, high), "<≤") for low, high in pairwise(limits))
        ranges = (x <= limits[0], *between, x > limits[-1])
        index = next(i for i, condition in enumerate(ranges) if condition.holds)
        self.branch(ranges[index], names[index], clause)
        return index

    def require(
        self, condition: Comparison, message: str, hint: str = "", argument: str = ""
    ) -> None:
        if not condition.holds:
            raise Refusal(message, hint, argument=argument)

    def within(
        self, condition: Comparison, then: str, clause: ClauseRef, refusal: str, hint: str
    ) -> None:
        """Print a range of validity if it holds, and refuse the call if not."""
        if not condition.holds:
            unit = Printer().comparison_unit(condition)
            numbers = (
                digits(term.si / unit.factor, significant=5).text for term in condition.terms
            )
            first, *rest = (linear(Num(number, unit.label)) for number in numbers)
            fact = " ".join((first, *map(" ".join, zip(condition.true_signs, rest, strict=True))))
            raise Refusal(f"{refusal} ({self.standard.cite(clause)}): {fact}", hint)
        self.branch(condition, then, clause)

    def limit(self, condition: Comparison, name: str, clause: ClauseRef) -> None:
        """Check a detailing limit. It passes or fails, with no utilisation that could govern."""
        self.items.append(Verdict(condition, None, name, self.standard.cite(clause)))

    def labelled(self, state: LimitState) -> LimitState:
        """Return a limit state with this edition's number for its clause in its label."""
        if not state.clause:
            return state
        label = f"{state.label} ({self.standard.clause(state.clause)})"
        return LimitState(state.id, label, state.axis, state.variant, state.situation)

    def needs(self, *states: LimitState) -> None:
        """Record limit states that the summary lists unless some call verifies them."""
        self.coverage.needed += map(self.labelled, states)

    def leave_unverified(self, missing: str, *resistances: Leaf) -> None:
        """Say that these resistances were worked out, but not verified, for want of `missing`."""
        why = f"a chamada não recebeu {missing}, e só calculou a resistência"
        self.absent |= dict.fromkeys(VERDICT, why)
        self.unverified += resistances
        self.hypothesis(f"Sem {missing}: resistência calculada, mas não verificada.")

    def verify(
        self,
        action: Expr | None,
        resistance: Leaf,
        *states: LimitState,
        name: str = "",
        clause: ClauseRef = "",
        case: GoverningCase | None = None,
    ) -> None:
        """Check the action's magnitude, so that no sign passes by itself.

        Without a `name` and a `clause`, the check takes the function's.
        """
        if action is None:
            self.leave_unverified(f"o esforço {self.word('acting')}", resistance)
            return
        demand = magnitude(action)
        verdict = judge(demand <= resistance)
        self.items.append(replace(verdict, name=name, clause=self.standard.cite(clause), case=case))
        self.coverage.verified += states
        ratio = named(RATIO_FIELD, demand / resistance)
        before = self.fields.get(RATIO_FIELD, ratio)
        self.fields[RATIO_FIELD] = max(before, ratio, key=lambda each: each.si)
