"""What an editor needs of a run: each statement's work, unprinted, and the names at each place."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.calc.names import canonical
from memo.evaluator.base.scopes import Binding, Names, Scope
from memo.evaluator.base.values import Result, Value
from memo.language.calc.statement_cache import StatementCache
from memo.language.calc.syntax import Defining, Parsed, Statement
from memo.record.entries import Origin
from memo.worksheet.items import Item, Verdict


class Worked(NamedTuple):
    """A statement that ran. `own` is its own item, and `items` what it worked out on the way."""

    statement: Statement | Defining
    origin: Origin
    value: Value | None
    own: Item
    items: list[Item]
    called: list[tuple[Result, str]]  # each call of the library, with its member
    decimals: int | None

    @property
    def verdicts(self) -> list[Verdict]:
        return [item for item in (*self.items, self.own) if isinstance(item, Verdict)]


class _Mark(NamedTuple):
    """A heading or a statement, the scope that it leaves open, and what it defined there."""

    span: Span
    scope: Scope
    defined: Binding | None


@dataclass
class Notebook:
    """An editor's notes of a run."""

    pulse: Callable[[], None]  # called often, even inside a statement; may raise to end the run
    recall: StatementCache = field(default_factory=StatementCache)
    worked: dict[str, Worked] = field(default_factory=dict)  # by the id of their origin
    reads: dict[Span, Binding] = field(default_factory=dict)
    marks: list[_Mark] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)  # the first mark of each part of the program

    def begin_part(self) -> None:
        self.starts.append(len(self.marks))

    def mark(self, span: Span, names: Names, defined: str = "") -> None:
        self.pulse()
        self.marks.append(_Mark(span, names.scope, names.scope.bindings.get(canonical(defined))))

    def read(self, span: Span, binding: Binding) -> None:
        self.pulse()
        if binding.id:  # a routine's own names have none, and another value at each call
            self.reads[span] = binding

    def _marks_before(self, parsed: Parsed, place: Span) -> int:
        def of_part(index: int) -> int:
            return self.starts[index] if index < len(self.starts) else len(self.marks)

        ends = [(mark.span, count) for count, mark in enumerate(self.marks, 1)]
        for each in parsed.inclusions:
            ends += [(Span(each.file, 0), of_part(each.first)), (each.span, of_part(each.end))]
        above = (end for end in ends if end[0].file == place.file and end[0][:3] < place[:3])
        # Of a file that is included twice, the first time counts.
        return max(above, key=lambda end: (end[0], -end[1]), default=(place, 0))[1]

    def names_at(self, parsed: Parsed, place: Span) -> Names:
        """Return the names as a statement that began at `place` would find them."""
        names = Names()
        copies: dict[Scope, Scope] = {}
        for _, scope, defined in self.marks[: self._marks_before(parsed, place)]:
            if scope.parent and scope not in copies:
                parent = copies.get(scope.parent, names.root)
                copies[scope] = Scope(scope.name, parent, scope.heading)
                parent.children.setdefault(canonical(scope.name), copies[scope])
            names.scope = copies.get(scope, names.root)
            if defined:
                names.scope.bindings[canonical(defined.name)] = defined
        return names
