"""Which member each check of a displacement bears on, wherever in the memo it stands.

The best evidence decides: the bars of an analysis; then the section whose inertia went in, and the
scopes that the check reads; then its place. A check that could be of two members closes neither.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import Result
from memo.evaluator.coverage.displacements import Bar, Displacement
from memo.worksheet.limit_states import CallCoverage, LimitState, Movement
from memo.worksheet.signature import Inertia

_EFFECTIVE = (Inertia.EFFECTIVE_STRONG, Inertia.EFFECTIVE_WEAK)


@dataclass(eq=False)
class CheckedMember:
    """A section, or a group of bolts, as the calls of one scope or of one row checked it."""

    scope: Scope
    label: str
    section: Result
    calls: list[CallCoverage]  # and not their results, whose steps a long table must let go

    @property
    def deflections(self) -> dict[LimitState, Inertia]:
        return dict(pair for each in self.calls for pair in each.deflections.items())

    @property
    def bars(self) -> set[Bar]:
        parts = (each.parts for each in self.calls if each.parts)
        return {(each.whole, name) for each in parts for name in each.checked}


def home(scope: Scope) -> str:
    """Return a scope's path or, for a row, that of the scope where its table was checked."""
    return scope.parent.name if scope.row and scope.parent else scope.path


def _is_within(path: str, outer: str) -> bool:
    return not outer or path == outer or path.startswith(f"{outer}.")


def _label(section: Result) -> str:
    return section.subject.label if section.subject else ""


_ByScope = Mapping[Scope, Sequence[CheckedMember]]


class Deflections:
    """Matches the checks with the members, which are those that some standard checked.

    `by_hand` are the scopes with resistances in `verificar`, which are likely members of their
    own. `tables` has the labels of the tables that each row came from. `reduced` has the
    effective inertias that were worked out, without which a typed value closes no thin section.
    """

    def __init__(
        self,
        members: Iterable[CheckedMember],
        by_hand: Collection[Scope],
        tables: Mapping[Scope, Collection[str]],
        reduced: Collection[tuple[Scope, Result, Inertia]],
    ) -> None:
        self.by_hand, self.tables, self.reduced = by_hand, tables, reduced
        self.every: dict[Scope, list[CheckedMember]] = defaultdict(list)
        self.columns: dict[Scope, list[CheckedMember]] = defaultdict(list)  # those that may sway
        self.of_section: dict[Result, dict[Scope, list[CheckedMember]]] = defaultdict(dict)
        self.of_bar: dict[Bar, list[CheckedMember]] = defaultdict(list)
        self.named: dict[str, dict[Scope, None]] = defaultdict(dict)
        self.closed: dict[CheckedMember, set[LimitState]] = defaultdict(set)
        for member in members:
            self.every[member.scope].append(member)
            if any(each.may_sway for each in member.calls):
                self.columns[member.scope].append(member)
            self.of_section[member.section].setdefault(member.scope, []).append(member)
            self.named[member.scope.name][member.scope] = None
            for bar in member.bars:
                self.of_bar[bar].append(member)

    def match(self, checks: Iterable[Displacement]) -> Mapping[CheckedMember, set[LimitState]]:
        """Return the limit states that these checks close, by member."""
        covered: dict[tuple[CheckedMember, LimitState], set[Bar]] = defaultdict(set)
        for check in checks:
            for member, state in self._modelled(check):
                covered[member, state] |= check.bars
                # From afar, a check of one bar does not speak for the member's others.
                if member.scope is check.scope or member.bars <= covered[member, state]:
                    self.closed[member].add(state)
            models = {model for model, _ in check.bars}
            for member, state in self._worked(check) if check.inertias else self._typed(check):
                if models.isdisjoint(model for model, _ in member.bars):
                    self.closed[member].add(state)
        return self.closed

    def _modelled(self, check: Displacement) -> Iterator[tuple[CheckedMember, LimitState]]:
        """Yield the members whose forces came from the very bars that moved."""
        for member in dict.fromkeys(x for bar in check.bars for x in self.of_bar.get(bar, ())):
            own = _label(member.section)
            kinds = {kind for section, kind in check.inertias if _label(section) == own}
            for state, inertia in member.deflections.items():
                if inertia in (kinds if check.inertias else {Inertia.STRONG}):
                    yield member, state

    def _worked(self, check: Displacement) -> Iterator[tuple[CheckedMember, LimitState]]:
        for section, kind in check.inertias:
            if check.scope.row:  # each table makes its own sections, so they go by label
                members = [x for scope in self._of_row(check) for x in self.every[scope]]
                members = [x for x in members if _label(x.section) == _label(section)]
                if check.scope in self.of_section[section]:
                    members = [x for x in members if x.scope is not check.scope]
                    members += self.of_section[section][check.scope]
            else:
                users = self.of_section[section]
                members = [x for scope in self._places(check, users) for x in users[scope]]
            for member in members:
                states = member.deflections.items()
                yield from ((member, state) for state, inertia in states if inertia is kind)

    def _typed(self, check: Displacement) -> Iterator[tuple[CheckedMember, LimitState]]:
        """Yield the member of each place that has a single deflection for this value to be."""
        if check.movement is Movement.SIDEWAYS:
            return
        candidates = self.columns if check.movement is Movement.SWAY else self.every
        for scope in self._of_row(check) if check.scope.row else self._places(check, candidates):
            needs = [
                (member, state)
                for member in candidates.get(scope, ())
                for state, inertia in member.deflections.items()
                if inertia not in _EFFECTIVE or (scope, member.section, inertia) in self.reduced
            ]
            if len(needs) == 1:
                yield needs[0]

    def _of_row(self, check: Displacement) -> list[Scope]:
        """Return the same row in each call over its tables; or else the one place of its name."""
        row, tables = check.scope, set(self.tables.get(check.scope, ()))
        alike = list(self.named.get(row.name, ()))
        same = [x for x in alike if x is row or not tables.isdisjoint(self.tables.get(x, ()))]
        if same or row in self.by_hand:
            return same
        near = [each for each in alike if home(each) == home(row)] or alike
        distinct = {(home(each), frozenset(self.tables.get(each, ()))) for each in near}
        return near if len(distinct) == 1 else []

    def _places(self, check: Displacement, candidates: _ByScope) -> list[Scope]:
        """Return the scopes, among the candidates, that a check outside any table is about."""
        own = check.scope

        def at(paths: Collection[str]) -> list[Scope]:
            named = (x for path in paths for x in self.named.get(path.rpartition(".")[2], ()))
            return [x for x in named if x in candidates and not x.row and x.path in paths]

        if check.worked_in and (found := at(check.worked_in)):
            return found
        if own in candidates:
            return [own]
        # The first word is left out, since `A flecha…` does not speak of a scope A.
        named = [x for word in check.words[1:] for x in self.named.get(word, ())]
        if named:
            found = [each for each in dict.fromkeys(named) if each in candidates]
            return found if len({each.name for each in found}) == len(found) else []
        is_member = own in self.by_hand
        if is_member and not check.inertias:
            return []
        if (found := at(check.reads)) and not (is_member and own.name):
            return found if len(found) == 1 else []
        for outer in own.outwards():
            if outer in candidates:  # the member that this scope is a part of, or just the memo
                return [outer] if outer.name or self._is_sole(check, candidates) else []
            path = outer.path
            if inside := [each for each in candidates if _is_within(home(each), path)]:
                # A value that was only typed, in a scope beside the member's, may be another's.
                is_known = outer is own or bool(check.inertias)
                return inside if len(inside) == 1 and is_known else []
            if is_member:
                break
        return []

    @staticmethod
    def _is_sole(check: Displacement, candidates: _ByScope) -> bool:
        return bool(check.inertias) and len(candidates) == 1
