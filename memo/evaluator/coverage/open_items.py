"""What each member was verified for, so that a green summary cannot hide a missing check."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from memo.calc.diagnostics import Diagnostic, Span, listed
from memo.calc.dimensions import LENGTH, NUMBER
from memo.calc.expr import Expr
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import Provenance, Result
from memo.evaluator.coverage.obligations import Goal, Ledger, Use, goal_of
from memo.library.sections.shapes import Section
from memo.record.entries import Unverified
from memo.worksheet.limit_states import CallCoverage, LimitState, Movement, Parts
from memo.worksheet.sheet import Verdict
from memo.worksheet.signature import Inertia

_DEFLECTION_WORDS = re.compile(r"(?i)\b(flecha|deslocamento)s?\b")
_NOTHING = "todas as resistências da norma"
_NEGLIGIBLE = 0.02  # a moment typed in kN·cm for kN·m leaves 1 % of a member's ratio


@dataclass
class _Member:
    label: str
    section: Result
    calls: list[CallCoverage] = field(default_factory=list)

    @property
    def deflections(self) -> dict[LimitState, Inertia | None]:
        return dict(pair for each in self.calls for pair in each.deflections.items())


def _label(scope: Scope, section: Result) -> str:
    label = (section.subject and section.subject.label) or section.label.lower()
    return f"{scope.path} ({label})" if scope.name else label


class Coverage:
    """The checks of each member: a section, or a group of bolts, as used in one scope."""

    def __init__(self) -> None:
        self.members: dict[Scope, dict[Result | str, _Member]] = defaultdict(dict)
        self.unchecked: dict[Result, Unverified] = {}
        # What the calls about no member verified.
        self.in_scope: dict[Scope, set[LimitState]] = defaultdict(set)
        self.worked: set[tuple[Scope, Result, Inertia]] = set()  # deflections
        # Displacements known only by their description.
        self.described: dict[Scope, set[Movement]] = defaultdict(set)
        self.ranges: dict[Result, Scope] = {}  # results with opposite extremes, until passed whole
        self.sections: dict[Expr, list[Result]] = defaultdict(list)  # by their strong inertia
        self.wholes: dict[object, Parts] = {}  # structures of which some part was checked
        self.idle: list[tuple[Scope, str]] = []  # members of a table, and what they lack
        self.unchecked_rows: list[tuple[Scope, Result]] = []  # those that no library check took
        # The calls that took each member of a table, by the table and by the member's label.
        self.takers: dict[tuple[str, str], list[tuple[Scope, Result]]] = defaultdict(list)
        self.row_keys: dict[Scope, list[tuple[str, str]]] = {}
        # Each member's greatest ratio, and where; a table's members count as one.
        self.greatest: dict[tuple[Scope | None, str], tuple[float, Span]] = {}
        self.headings: dict[tuple[Scope, Result], object] = {}  # where each was first checked
        self.read: set[tuple[Result, str]] = set()

    def member(self, scope: Scope, section: Result) -> None:
        self.unchecked[section] = Unverified(_label(scope, section), (_NOTHING,), scope.path)
        if isinstance(section.subject, Section):
            self.sections[section.subject.inertia_strong].append(section)

    def sections_of(self, inertias: Iterable[Expr]) -> list[Result]:
        """Return the sections that gave an analysis these inertias."""
        return [section for inertia in inertias for section in self.sections[inertia]]

    def deflection_of(self, inertias: Iterable[Expr]) -> Provenance:
        """Return the provenance of a deflection that an analysis found with these inertias."""
        used = frozenset((section, Inertia.STRONG) for section in self.sections_of(inertias))
        return Provenance(used, modulus=True)

    def library_check(self, scope: Scope, result: Result, provenance: Provenance) -> str:
        """Record a call and return its member's label. One about no member stands for itself."""
        section, call = result.about, result.sheet.coverage
        if call.movement:
            self._deflection(scope, provenance, call.movement)
        if parts := call.parts:
            before = self.wholes.get(parts.whole, parts)
            self.wholes[parts.whole] = parts._replace(checked=parts.checked | before.checked)
        if call.opposites:
            self.ranges[result] = scope
        if result.sheet.ok is not None:
            self.in_scope[scope].update(call.shared)
        if section is None:
            self.in_scope[scope].update(call.verified)
            if call.needed:
                label = _label(scope, result)
                self.members[scope].setdefault(label, _Member(label, result)).calls.append(call)
            return scope.path
        label = _label(scope, section)
        key = section if section.name else label
        self.members[scope].setdefault(key, _Member(label, section)).calls.append(call)
        if call.needed:
            self.unchecked.pop(section, None)
        if not (section.subject and section.subject.may_idle):
            self._rate((scope.parent, "") if scope.row else (None, label), result)
        return label

    def _rate(self, member: tuple[Scope | None, str], result: Result) -> None:
        for item in result.sheet.items:
            if isinstance(item, Verdict) and goal_of(item) is Goal.STRENGTH:
                assert result.place
                rated = item.ratio or 0.0, result.place
                self.greatest[member] = max(self.greatest.get(member, rated), rated)

    def idle_members(self) -> Iterator[Diagnostic]:
        """Yield a notice for each member whose forces are so small that a unit is likely wrong."""
        for (_, label), (ratio, span) in self.greatest.items():
            if ratio < _NEGLIGIBLE:
                where, share = label or "todas as peças da tabela", f"{_NEGLIGIBLE * 100:g} %"
                message = f"os esforços em {where} não chegam a {share} da resistência"
                hint = "confira as unidades das cargas e dos comprimentos"
                yield Diagnostic.noticing(span, message, hint)

    def warn_if_shared(self, scope: Scope, result: Result, heading: object) -> None:
        """Warn of two members with one section in one scope: each would cover the other's gaps."""
        section = result.about
        if not (result.sheet.coverage.whole_member and section and section.name):
            return
        if self.headings.setdefault((scope, section), heading) != heading:
            message = f"`{section.name}` já foi verificado sob outro título, "
            message += "e o que ali se verificou conta como feito aqui"
            result.sheet.warn(message, "se é outra peça, dê a cada título o seu {escopo=…}")

    def close_row(
        self, scope: Scope, tables: Iterable[str], section: Result | None, verified: bool
    ) -> None:
        """Record a member of these `tables`, whose `section` the memo may never have named."""
        if not section:
            return
        self.row_keys[scope] = [(table, _label(scope, section)) for table in tables]
        for key in self.row_keys[scope]:
            self.takers[key].append((scope, section))
        if not self._has_library_check(scope):
            self.unchecked_rows.append((scope, section))
        elif not verified:
            self.idle.append((scope, "a resistência, por falta de esforços"))

    def _has_library_check(self, scope: Scope) -> bool:
        members = self.members.get(scope, {}).values()
        return any(call.needed for member in members for call in member.calls)

    def _same_row(self, scope: Scope) -> set[tuple[Scope, Result]]:
        """Return the calls that took this member, with the same section, from the same table."""
        return {each for key in self.row_keys.get(scope, ()) for each in self.takers[key]}

    def _deflection(self, scope: Scope, provenance: Provenance, movement: Movement) -> None:
        self.worked |= {(scope, *used) for used in provenance.inertias}
        if not provenance.inertias:
            self.described[scope].add(movement)

    def user_check(self, scope: Scope, verdict: Verdict, provenance: Provenance) -> None:
        """Record a deflection: a length worked from E and an inertia, or one described as such."""
        dims = {term.dim for term in verdict.comparison.terms}
        described = _DEFLECTION_WORDS.search(verdict.name) and dims <= {LENGTH, NUMBER}
        if described or (provenance.inertias and provenance.modulus and LENGTH in dims):
            self._deflection(scope, provenance, Movement.SAG)

    def _open_labels(self, scope: Scope, member: _Member, only_one: bool) -> tuple[str, ...]:
        """Return what a member lacks. `only_one` is whether its scope has a single deflection."""
        verified = {state for each in member.calls for state in each.verified}
        verified |= self.in_scope[scope]
        uses = {(scope, member.section)}
        for other, section in self._same_row(scope):
            if _label(other, section) == member.label:  # a routine may check other sections too
                uses.add((other, section))
                alike = (x for x in self.members.get(other, {}).values() if x.label == member.label)
                verified.update(t for x in alike for each in x.calls for t in each.verified)
        needed = [state for each in member.calls for state in each.needed]
        needed += (t for x in member.calls for other, t in x.interactions if other in verified)
        movements = {Movement.SAG}
        if any(each.may_sway for each in member.calls):
            movements.add(Movement.SWAY)
        described = only_one and any(movements & self.described[each] for each, _ in uses)
        for state, inertia in member.deflections.items():
            if described or any((*use, inertia) in self.worked for use in uses):
                verified.add(state)
        return tuple(dict.fromkeys(t.label for t in needed if t not in verified))

    def _unused_extremes(self, result: Result) -> tuple[str, ...]:
        return tuple(
            f"{other}, de sinal contrário a {one}"
            for pair in result.sheet.coverage.opposites
            for one, other in (pair, pair[::-1])
            if (result, one) in self.read and (result, other) not in self.read
        )

    def gaps(self, ledger: Ledger) -> tuple[Unverified, ...]:
        read = ledger.reached(Goal.READ)

        def is_outline(section: Result) -> bool:
            """Tell whether the memo takes only its dimensions, as a base plate's check does."""
            return [use for use in Use if (section, use) in read] == [Use.DIMENSIONS]

        found: list[Unverified] = []
        # The members of a table that lack the same things make one line.
        rows: dict[tuple[Scope | None, tuple[str, ...]], dict[str, None]] = defaultdict(dict)
        for scope, members in self.members.items():
            only_one = sum(len(each.deflections) for each in members.values()) == 1
            for member in members.values():
                labels = self._open_labels(scope, member, only_one)
                if scope.row:
                    rows[scope.parent, labels][scope.name] = None
                else:
                    found.append(Unverified(member.label, labels, scope.path))
        bare = [
            (scope, _NOTHING)
            for scope, section in self.unchecked_rows
            if not is_outline(section)
            and not any(self._has_library_check(other) for other, _ in self._same_row(scope))
        ]
        for scope, lacking in (*bare, *self.idle):
            rows[scope.parent, (lacking,)][scope.name] = None
        for (table, labels), names in rows.items():
            label, path = listed(names), table.name if table else ""
            gap = Unverified(f"{path} ({label})" if path else label, labels, path)
            if gap not in found:  # two calls over one table may leave the same things open
                found.append(gap)
        found += [gap for section, gap in self.unchecked.items() if not is_outline(section)]
        for parts in self.wholes.values():
            left = (f"{parts.noun} {name}" for name in parts.every if name not in parts.checked)
            found.append(Unverified(parts.label, tuple(left)))
        for result, scope in self.ranges.items():
            label = scope.qualified(result.name or result.label)
            found.append(Unverified(label, self._unused_extremes(result)))
        return tuple(gap for gap in found if gap.labels)
