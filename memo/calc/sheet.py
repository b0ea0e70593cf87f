"""The sheet that a calculation is written on. It keeps expressions; printing comes later."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Comparison, Expr, Leaf, Vector, compare, lift, named
from memo.calc.figures import Figure
from memo.calc.functions import absolute
from memo.calc.numbers import digits
from memo.calc.record import Note, Text, Title
from memo.calc.units import Unit


@dataclass(frozen=True, slots=True)
class Definition:
    """`by_user` marks an expression that the user wrote, whose operands print as typed."""

    name: str
    value: Expr | Vector
    unit: Unit | None
    description: str = ""
    clause: str = ""
    key: bool = False
    by_user: bool = False


@dataclass(frozen=True, slots=True)
class Branch:
    comparison: Comparison
    description: str
    clause: str = ""


@dataclass(frozen=True, slots=True)
class Verdict:
    """`quotient` is the demand and the limit whose ratio is the utilisation."""

    comparison: Comparison
    quotient: tuple[Expr, Expr] | None
    name: str = ""
    clause: str = ""
    member: str = ""

    @property
    def ratio(self) -> float | None:
        if self.quotient is None:
            return None
        demand, limit = self.quotient
        return (demand / limit).si


@dataclass(frozen=True, slots=True)
class Listing:
    caption: str
    rows: tuple[tuple[str, Leaf], ...]
    source: str
    figure: Figure


Item = Definition | Branch | Verdict | Listing | Figure | Note | Text | Title


def judge(comparison: Comparison) -> Verdict:
    """The verdict on `a ≤ b`, `a ≥ b` or `a ≤ x ≤ b`, with its utilisation."""
    terms = comparison.terms if comparison.signs[0] in "≤<" else comparison.terms[::-1]
    if len(terms) == 2:
        demand, limit = terms
        if demand.si < 0 < limit.si:
            raise Refusal(
                "o valor solicitante é negativo, e passaria com qualquer limite positivo",
                "compare o módulo, com abs(…)",
            )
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
class Sheet:
    items: list[Item] = field(default_factory=list)
    fields: dict[str, Leaf] = field(default_factory=dict)
    absent: dict[str, str] = field(default_factory=dict)  # why a field does not apply
    # For the list of what was not verified: the limit state that this sheet verifies; those
    # that the member also needs; those that it needs if it has a certain other one; and those
    # that the user verifies, each with the inertia that its formula must use.
    topic: str = ""
    open_topics: list[str] = field(default_factory=list)
    interactions: dict[str, str] = field(default_factory=dict)
    deflections: dict[str, str] = field(default_factory=dict)
    verdict: Verdict | None = None
    resistance: Leaf | None = None

    def let(
        self,
        name: str,
        value: Expr | float,
        description: str,
        clause: str = "",
        *,
        tag: str = "",
        unit: Unit | None = None,
        key: bool = False,
    ) -> Leaf:
        """Define and print. With a `tag`, the symbol stays short and the field is `name_tag`."""
        value = lift(value)
        leaf = self.fields[f"{name}_{tag}" if tag else name] = named(name, value, unit)
        self.items.append(Definition(name, value, leaf.unit, description, clause, key))
        return leaf

    def part(self, title: str, clause: str = "") -> None:
        self.items.append(Title(title, clause, minor=True))

    def note(self, text: str, clause: str = "") -> None:
        self.items.append(Note(text, clause))

    def holds(self, condition: Comparison, then: str, otherwise: str, clause: str = "") -> bool:
        """Take a branch, printing the comparison that chose it."""
        fact = compare(condition.terms, condition.true_signs)
        self.items.append(Branch(fact, then if condition.holds else otherwise, clause))
        return condition.holds

    def band(self, x: Expr, low: Expr, high: Expr, names: Sequence[str], clause: str = "") -> int:
        """0 up to `low`, 1 up to `high`, 2 beyond; `names` describes the three."""
        ranges = (x <= low, compare((low, x, high), "<≤"), x > high)
        index = next(i for i, condition in enumerate(ranges) if condition.holds)
        self.items.append(Branch(ranges[index], names[index], clause))
        return index

    def require(
        self, condition: Comparison, message: str, hint: str = "", argument: str = ""
    ) -> None:
        if not condition.holds:
            raise Refusal(message, hint, argument=argument)

    def within(
        self, condition: Comparison, then: str, clause: str, refusal: str, hint: str
    ) -> None:
        """A range of validity: printed when it holds, refused with its values when not."""
        if not condition.holds:
            values = (digits(term.si, significant=5).text for term in condition.terms)
            raise Refusal(f"{refusal}: {f' {condition.true_signs[0]} '.join(values)}", hint)
        self.items.append(Branch(condition, then, clause))

    def verify(self, action: Expr | None, resistance: Leaf) -> None:
        """Check the action's magnitude, so that no sign passes by itself."""
        self.resistance = resistance
        if action is None:
            why = "a chamada não recebeu o esforço solicitante, e só calculou a resistência"
            self.absent |= {"taxa": why, "ok": why}
            self.note("Sem esforço solicitante: resistência calculada, mas não verificada.")
            return
        demand = absolute(action) if action.si < 0 else action
        self.verdict = judge(demand <= resistance)
        self.fields["taxa"] = named("taxa", demand / resistance)
