"""The sheet that a calculation is written on. It keeps expressions; printing comes later."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise

from memo.calc.diagnostics import Refusal, listed, unaccented
from memo.calc.expr import Comparison, Expr, Leaf, Operation, Vector, compare, lift, named
from memo.calc.functions import magnitude
from memo.calc.names import canonical
from memo.calc.numbers import digits
from memo.calc.units import Unit
from memo.calc.varieties import in_language
from memo.record.entries import (
    Note,
    SecondHand,
    Text,
    Title,
)
from memo.record.formula import Num, linear
from memo.worksheet.items import (
    Branch,
    Combined,
    Definition,
    GoverningCase,
    Item,
    Verdict,
    judge,
)
from memo.worksheet.limit_states import CallCoverage, LimitState
from memo.worksheet.names import ClauseRef
from memo.worksheet.namespace import Namespace
from memo.worksheet.printer import Printer
from memo.worksheet.signature import RATIO_FIELD, VERDICT, Role
from memo.worksheet.words import WORDS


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
    texts: dict[str, str] = field(default_factory=dict)  # and those that are texts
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
    declared: Sequence[Namespace] = ()  # the memo's `norma:`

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
        return Sheet(self.standard, self.choices, doubts=self.doubts, declared=self.declared)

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

    def let_text(self, name: str, text: str, description: str) -> None:
        """Define a field that is a text, such as another function takes."""
        self.texts[name] = text
        self.items.append(Text(description, name, text))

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
        names = listed(dict.fromkeys(each.name for each in resistances)) if resistances else ""
        which = f" ({names})" * bool(names)
        self.hypothesis(f"Sem {missing}: resistência calculada, mas não verificada{which}.")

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
