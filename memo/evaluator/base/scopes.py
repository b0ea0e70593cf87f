"""Names: where each is visible, and when a value has gone stale."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath

from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.calc.names import canonical
from memo.calc.varieties import both
from memo.evaluator.base.values import Provenance, Value
from memo.language.calc.syntax import Name
from memo.record.document import Heading

_LONGEST_TITLE = 1000  # in an id, which every statement under it has


class Stale(Refusal):
    """The refusal of a value computed from a name that has since been redefined."""


@dataclass(eq=False)
class Binding:
    """A name and its value, which is None for a definition that failed."""

    name: str
    value: Value | None
    span: Span
    scope: Scope
    section: tuple[int, ...]
    id: str
    provenance: Provenance = field(default_factory=Provenance)
    sources: tuple[Binding, ...] = ()
    dependents: list[Binding] = field(default_factory=list)


@dataclass(eq=False)
class Scope:
    name: str = ""
    parent: Scope | None = None
    heading: Heading | None = None
    bindings: dict[str, Binding] = field(default_factory=dict)
    history: dict[str, list[Binding]] = field(default_factory=dict)
    children: dict[str, Scope] = field(default_factory=dict)
    row: bool = False  # stands for a member of a table, and has no names
    # Values that are stale as seen from here, with the old definition and the new one's place.
    stale: dict[Binding, tuple[Binding, Span]] = field(default_factory=dict)

    def outwards(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent

    @property
    def path(self) -> str:
        if self.row:
            return self.name
        return ".".join(scope.name for scope in reversed(list(self.outwards())) if scope.name)

    def qualified(self, name: str) -> str:
        return f"{self.path}.{name}" if self.name else name


def _line(binding: Binding, use: Span) -> str:
    """Return a definition's line, with no folder: the PDF must be the same wherever it is built."""
    file = binding.span.file
    return f"linha {binding.span.line}" + (f" de {PurePath(file).name}" if file != use.file else "")


class Names:
    depth = 0  # of the calls of routines

    def __init__(self) -> None:
        self.memo = self  # the names of the memo itself, which a routine's are not
        self.scope = self.root = Scope()
        self.headings: list[Heading] = []
        self.ids: Counter[str] = Counter()
        self.uses: dict[tuple[Binding, tuple[int, ...]], Span] = {}

    @property
    def section(self) -> tuple[int, ...]:
        return self.headings[-1].number if self.headings else ()

    def enter(self, heading: Heading) -> None:
        depth = len(heading.number)
        self.headings[depth - 1 :] = [heading]
        while self.scope.parent and self.scope.heading and len(self.scope.heading.number) >= depth:
            self.scope = self.scope.parent
        if not heading.scope:
            return
        parent, key = self.scope, canonical(heading.scope)
        self.scope = Scope(heading.scope, parent, heading)
        if key in parent.children or key in parent.bindings:
            message = f"o nome `{heading.scope}` já está em uso"
            raise Refusal(message, "dê outro nome a este escopo", heading.span)
        parent.children[key] = self.scope

    def new_id(self, label: str) -> str:
        path = "/".join([*(heading.title[:_LONGEST_TITLE] for heading in self.headings), label])
        self.ids[path] += 1
        return path if self.ids[path] == 1 else f"{path}~{self.ids[path]}"

    def find(self, name: str) -> Binding | Scope | None:
        key = canonical(name)
        for scope in self.scope.outwards():
            if found := scope.bindings.get(key) or scope.children.get(key):
                return found
        return None

    def visible(self) -> list[str]:
        found = []
        for scope in self.scope.outwards():
            found += [binding.name for binding in scope.bindings.values()]
            found += [child.name for child in scope.children.values()]
        return found

    def hidden_in(self, name: str) -> Scope | None:
        """Return a scope that keeps this name to itself, if any."""
        key, pending = canonical(name), list(self.root.children.values())
        while pending:
            scope = pending.pop()
            if key in scope.bindings:
                return scope
            pending += scope.children.values()
        return None

    def use(self, binding: Binding, span: Span, through_scope: bool) -> None:
        for scope in (*self.scope.outwards(), *binding.scope.outwards()):
            if binding in scope.stale:
                old, new = scope.stale[binding]
                name = f"`{binding.name}`" if binding.name else "este valor"
                message = f"{name} está desatualizado: foi calculado com o `{old.name}` da "
                message += f"{old.span.seen_from(span)}, redefinido na {new.seen_from(span)}"
                hint = f"calcule {name} de novo, ou dê a cada peça o seu título com {{escopo=…}}"
                note = f"{name} vem da {binding.span.seen_from(span)}"
                raise Stale(message, hint, span, note=note)
        if binding.name and not through_scope:
            self.uses.setdefault((binding, self.section), span)

    def refuse_repeat(self, name: str, span: Span) -> None:
        key = canonical(name)
        old = self.scope.bindings.get(key)
        if old and old.section == self.section and old.span != span:
            message = both("`{}` já foi definido nesta [seção|secção], na ", name)
            message += old.span.seen_from(span)
            raise Refusal(message, "use outro nome, ou abra um novo título", span)
        if key in self.scope.children:
            raise Refusal(f"`{name}` já é o nome de um escopo", "use outro nome", span)

    def define(self, binding: Binding) -> None:
        """Bind a name. A value with no name is only followed, to know if it goes stale."""
        old = self.find(binding.name)
        if isinstance(old, Binding):
            if (old.span, old.sources) == (binding.span, binding.sources):
                # A file included again defines the same from the same.
                self.scope.bindings[canonical(binding.name)] = old
                return
            self._outdate(old, binding.span)
        for source in binding.sources:
            source.dependents.append(binding)
        if key := canonical(binding.name):
            self.scope.bindings[key] = binding
            self.scope.history.setdefault(key, []).append(binding)

    def _outdate(self, old: Binding, new: Span) -> None:
        """Mark what came from `old` as stale: for good, or within the scope that only hides it."""
        hides = old.scope is not self.scope
        stale = self.scope.stale if hides else self.root.stale
        in_sight = set(self.scope.outwards())
        pending = list(old.dependents)
        while pending:
            dependent = pending.pop()
            if dependent not in stale and (not hides or dependent.scope in in_sight):
                stale[dependent] = (old, new)
                pending += dependent.dependents

    def inheritance_warnings(self) -> Iterator[Diagnostic]:
        """Yield a notice for each use that could have meant another definition of its name."""
        for (binding, section), span in self.uses.items():
            pairs = list(zip(section, binding.section, strict=False))
            common = section[: next((i for i, (a, b) in enumerate(pairs) if a != b), len(pairs))]
            history = binding.scope.history[canonical(binding.name)]
            first = bisect_left(history, common, key=lambda other: other.section)
            rivals = (b for b in history[first : first + 2] if b.section[: len(common)] == common)
            if rival := next((b for b in rivals if b is not binding and b.value is not None), None):
                message = f"`{binding.name}` vem da {_line(binding, span)}, mas também é "
                message += f"definido na {_line(rival, span)}"
                hint = f"confira se é o valor certo: defina `{binding.name}` "
                hint += both("nesta [seção|secção], ou dê a ")
                hint += "cada peça o seu título com {escopo=…}"
                yield Diagnostic.noticing(span, message, hint, f"`{binding.name}` vem da linha")


class Frame(Names):
    """The names of one call of a routine: its `own`, and those that its definition `captured`.

    Only the cells of a table that it reads can name any other, which is then the memo's.
    """

    def __init__(
        self, caller: Names, own: Mapping[str, Name], captured: Mapping[str, Binding | Scope]
    ) -> None:
        super().__init__()
        self.memo, self.own, self.captured = caller.memo, own, captured
        self.headings, self.depth = caller.headings, caller.depth + 1

    def find(self, name: str) -> Binding | Scope | None:
        if (key := canonical(name)) in self.own:
            return self.scope.bindings.get(key)
        return self.captured.get(key) or self.memo.find(name)

    def use(self, binding: Binding, span: Span, through_scope: bool) -> None:
        if binding.scope is not self.scope:
            self.memo.use(binding, span, through_scope=True)

    def define(self, binding: Binding) -> None:
        self.scope.bindings[canonical(binding.name)] = binding
