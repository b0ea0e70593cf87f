"""What each member was verified for, so that a green summary cannot hide a missing check."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from memo.calc.diagnostics import Diagnostic, Span
from memo.calc.dimensions import FORCE, MOMENT, STRESS
from memo.calc.expr import Expr
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import Provenance, Result
from memo.evaluator.coverage.deflections import CheckedMember, Deflections, home
from memo.evaluator.coverage.displacements import Displacement, bars_of, movement_of
from memo.evaluator.coverage.obligations import Goal, Ledger, Use, goal_of
from memo.evaluator.coverage.selection import rows_label
from memo.library.sections.shapes import Section
from memo.record.entries import Unverified
from memo.record.pending import Owner, Pending
from memo.worksheet.items import Verdict
from memo.worksheet.limit_states import CallCoverage, LimitState, Movement, Parts
from memo.worksheet.signature import Inertia

_NOTHING = "todas as resistências da norma"
_NEGLIGIBLE = 0.02  # a moment typed in kN·cm for kN·m leaves 1 % of a member's ratio


def _section_label(section: Result) -> str:
    return (section.subject and section.subject.label) or section.label.lower()


def _label(scope: Scope, section: Result) -> str:
    label = _section_label(section)
    return f"{scope.path} ({label})" if scope.name else label


def summary_lines(items: Iterable[Pending]) -> tuple[Unverified, ...]:
    """Return a line for each member. The members of a table that lack the same things make one."""
    lacking: dict[Owner, list[str]] = defaultdict(list)
    for item in items:
        lacking[item.owner].append(item.text)
    lines: dict[tuple[Owner | int, tuple[str, ...]], list[Owner]] = defaultdict(list)
    for owner, labels in lacking.items():
        lines[owner.table or owner, tuple(labels)].append(owner)
    found: list[Unverified] = []
    for (_, texts), (first, *others) in lines.items():
        rows = dict.fromkeys(each.row for each in (first, *others))
        label = rows_label(first.scope, rows) if first.row else first.label
        gap = Unverified(label, texts, first.scope, first.shown, first.nouns)
        if not (first.row and gap in found):  # two calls over a table may leave the same open
            found.append(gap)
    return tuple(found)


class Coverage:
    """The checks of each member: a section, or a group of bolts, as used in one scope."""

    def __init__(self) -> None:
        self.members: dict[Scope, dict[Result | str, CheckedMember]] = defaultdict(dict)
        self.unchecked: dict[Result, Scope] = {}
        # What the calls about no member verified.
        self.in_scope: dict[Scope, set[LimitState]] = defaultdict(set)
        self.displacements: list[Displacement] = []
        self.reduced: set[tuple[Scope, Result, Inertia]] = set()  # the effective inertias found
        self.by_hand: set[Scope] = set()  # those with a resistance in a `verificar`
        self.ranges: dict[Result, Scope] = {}  # results with opposite extremes, until passed whole
        self.asking: dict[Result, Scope] = {}  # results with a load that needs its own check
        self.sections: dict[Expr, list[Result]] = defaultdict(list)  # by their strong inertia
        self.wholes: dict[object, Parts] = {}  # structures of which some part was checked
        self.whole_scopes: dict[object, dict[str, None]] = defaultdict(dict)  # and where
        self.idle: list[tuple[Scope, str]] = []  # members of a table, and what they lack
        self.unchecked_rows: list[tuple[Scope, Result]] = []  # those that no library check took
        # The calls that took each member of a table, by the table and by the member's label.
        self.takers: dict[tuple[str, str], list[tuple[Scope, Result]]] = defaultdict(list)
        self.row_keys: dict[Scope, list[tuple[str, str]]] = {}
        self.row_tables: dict[Scope, Collection[str]] = {}
        # Each member's greatest ratio, and where; a table's members count as one.
        self.greatest: dict[tuple[Scope | None, str], tuple[float, Span]] = {}
        self.headings: dict[tuple[Scope, Result], object] = {}  # where each was first checked
        self.read: set[tuple[Result, str]] = set()

    def member(self, scope: Scope, section: Result) -> None:
        self.unchecked[section] = scope
        if isinstance(section.subject, Section):
            self.sections[section.subject.inertia_strong].append(section)

    def sections_of(self, inertias: Iterable[Expr]) -> list[Result]:
        """Return the sections that gave an analysis these inertias."""
        return [section for inertia in inertias for section in self.sections[inertia]]

    def library_check(
        self, scope: Scope, result: Result, provenance: Provenance, description: str
    ) -> str:
        """Record a call and return its member's label. One about no member stands for itself."""
        section, call = result.about, result.sheet.coverage
        if call.movement:
            self._displacement(scope, provenance, call.movement, description)
        if section and call.effective:
            self.reduced.add((scope, section, call.effective))
            if call.verified:
                own = replace(provenance, inertias=frozenset([(section, call.effective)]))
                self._displacement(scope, own, Movement.SAG, description)
        for parts in (call.parts, *call.other_parts) if call.parts else ():
            before = self.wholes.get(parts.whole, parts)
            self.wholes[parts.whole] = parts._replace(checked=parts.checked | before.checked)
            self.whole_scopes[parts.whole][home(scope)] = None
        if call.opposites:
            self.ranges[result] = scope
        if call.asked:
            self.asking[result] = scope
        if result.sheet.ok is not None:
            self.in_scope[scope].update(call.shared)
        if section is None:
            self.in_scope[scope].update(call.verified)
            if call.needed:
                label = _label(scope, result)
                new = CheckedMember(scope, label, result, [])
                self.members[scope].setdefault(label, new).calls.append(call)
            return scope.path
        label = _label(scope, section)
        key = section if section.name else label
        new = CheckedMember(scope, label, section, [])
        self.members[scope].setdefault(key, new).calls.append(call)
        if call.needed:
            for each in (section, *self.sections_of(call.other_sections)):
                self.unchecked.pop(each, None)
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
        self, scope: Scope, tables: Collection[str], section: Result | None, verified: bool
    ) -> None:
        """Record a member of these `tables`, whose `section` the memo may never have named."""
        self.row_tables[scope] = tables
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

    def _displacement(
        self, scope: Scope, provenance: Provenance, movement: Movement, description: str
    ) -> None:
        bars = bars_of(provenance.bent)
        sections = self.sections_of(filter(None, bars.values()))
        analysed = frozenset((section, Inertia.STRONG) for section in sections)
        if provenance.bent and not bars and not provenance.inertias:
            return  # the drop of a column's top, or of a support
        inertias = provenance.inertias | (analysed or (provenance.analysed if bars else analysed))
        read = provenance.deflected, provenance.scopes, tuple(re.findall(r"\w+", description))
        self.displacements.append(Displacement(scope, movement, inertias, frozenset(bars), *read))

    def user_check(
        self,
        scope: Scope,
        verdict: Verdict,
        provenance: Provenance,
        sides: Mapping[Expr, Provenance],
    ) -> None:
        """Record a `verificar`, which may be of a displacement. `sides` are by its terms."""
        if movement := movement_of(verdict, provenance, sides):
            self._displacement(scope, provenance, movement, verdict.name)
        elif any(term.dim in (FORCE, MOMENT, STRESS) for term in verdict.comparison.terms):
            self.by_hand.add(scope)

    def _states(
        self, member: CheckedMember, deflections: Mapping[CheckedMember, set[LimitState]]
    ) -> tuple[list[str], list[str]]:
        """Return the labels of what a member lacks, and of what it needed and has."""
        alike = [member]
        for other, section in self._same_row(member.scope):
            if _label(other, section) == member.label:  # a routine may check other sections too
                alike += (
                    x for x in self.members.get(other, {}).values() if x.label == member.label
                )
        verified = {state for x in alike for each in x.calls for state in each.verified}
        verified |= self.in_scope[member.scope] | deflections.get(member, set())
        needed = [state for each in member.calls for state in each.needed]
        needed += (t for x in member.calls for other, t in x.interactions if other in verified)
        lacking = dict.fromkeys(state.label for state in needed if state not in verified)
        return list(lacking), [state.label for state in needed if state.label not in lacking]

    def _names(self, section: Result, calls: Sequence[CallCoverage] = ()) -> tuple[str, ...]:
        """Return a member's other names. Of two calls, neither's name stands for both."""
        named = {each.description for each in calls}, {each.variable for each in calls}
        own = (each.pop() for each in named if len(each) == 1)
        return tuple(filter(None, (_section_label(section), *own, section.name)))

    def _unused_extremes(self, result: Result) -> tuple[str, ...]:
        return tuple(
            f"{other}, de sinal contrário a {one}"
            for pair in result.sheet.coverage.opposites
            for one, other in (pair, pair[::-1])
            if (result, one) in self.read and (result, other) not in self.read
        )

    def _unchecked_loads(self, ledger: Ledger) -> Iterator[tuple[Owner, Sequence[str]]]:
        """Yield the loads that a rule asks for beside its main one, and that no check took."""
        checked = ledger.reached(Goal.VERDICT) if self.asking else set()
        alike: dict[tuple[str, str], list[Result]] = defaultdict(list)
        for result, scope in self.asking.items() if checked else ():
            alike[home(scope), _section_label(result)].append(result)
        for (scope_path, label), results in alike.items():
            asked = ((x, *each) for x in results for each in x.sheet.coverage.asked.items())
            left = dict.fromkeys(words for x, words, field in asked if (x, field) not in checked)
            names = (label, *dict.fromkeys(x.name for x in results if x.name))
            label = f"{scope_path} ({label})" if scope_path else label
            yield Owner(label, scope_path, names=names), list(left)

    def gaps(self, ledger: Ledger) -> Iterator[tuple[Owner, Sequence[str]]]:
        """Yield each member, structure and result, with what it was not verified for, if any."""
        read, tables = ledger.reached(Goal.READ), dict[Scope | None, int]()

        def is_outline(section: Result) -> bool:
            """Tell whether the memo takes only its dimensions, as a base plate's check does."""
            return [use for use in Use if (section, use) in read] == [Use.DIMENSIONS]

        def row(scope: Scope) -> Owner:
            table = tables.setdefault(scope.parent, len(tables) + 1)
            return Owner(rows_label(home(scope), [scope.name]), home(scope), scope.name, table)

        members = [each for in_scope in self.members.values() for each in in_scope.values()]
        sections = (x for x in members if isinstance(x.section.subject, Section))
        checked = (x for x in sections if any(call.needed for call in x.calls))
        matching = Deflections(checked, self.by_hand, self.row_tables, self.reduced)
        deflections = matching.match(self.displacements)
        for member in sorted(members, key=lambda each: each.scope.row):
            lacking, verified = self._states(member, deflections)
            scope, names = member.scope, self._names(member.section, member.calls)
            owner = row(scope) if scope.row else Owner(member.label, scope.path)
            yield replace(owner, names=names, verified=tuple(verified)), lacking
        for scope, section in self.unchecked_rows:
            others = self._same_row(scope)
            if not is_outline(section) and not any(self._has_library_check(x) for x, _ in others):
                yield replace(row(scope), names=self._names(section)), [_NOTHING]
        for scope, label in self.idle:
            yield row(scope), [label]
        for section, scope in self.unchecked.items():
            if not is_outline(section):
                names = self._names(section)
                yield Owner(_label(scope, section), scope.path, names=names), [_NOTHING]
        kinds = Counter(parts.kind for parts in self.wholes.values())
        for whole, parts in self.wholes.items():
            kind = parts.kind * (kinds[parts.kind] == 1)
            left = [f"{parts.nouns[0]} {name}" for name in parts.every if name not in parts.checked]
            scopes = tuple(self.whole_scopes[whole])
            yield Owner(parts.label, also_in=scopes, shown=kind, nouns=parts.nouns), left
        for result, scope in self.ranges.items():
            label = scope.qualified(result.name or result.label)
            yield Owner(label, also_in=(home(scope),)), self._unused_extremes(result)
        yield from self._unchecked_loads(ledger)
