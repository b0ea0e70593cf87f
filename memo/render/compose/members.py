"""Which checks are of one member or joint, and what a client would call it."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from memo.calc.diagnostics import listed, loose
from memo.record.document import Heading
from memo.record.entries import Call, Check, Output, Piece, Record
from memo.render.compose.passages import passages


@dataclass(eq=False)
class Member:
    """`row` is its name in a table of members, and `description`, that of its call."""

    scope: str
    row: str
    section: str
    checks: list[Check] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)  # of its checks
    is_whole: bool = False  # whether one call ran all its limit states
    description: str = ""
    is_routine: bool = False  # whether a routine checks it
    name: str = ""
    is_named: bool = False  # whether its name is its own, and not that of the text around it

    @cached_property
    def pieces(self) -> list[Piece]:
        return list(dict.fromkeys(check.piece for check in self.checks))

    @cached_property
    def subjects(self) -> list[str]:
        """Its section, its bolts, or both."""
        return list(dict.fromkeys(piece.subject for piece in self.pieces if piece.subject))

    @property
    def heading(self) -> tuple[int, ...]:
        return self.checks[-1].origin.section_number

    def add(self, checks: Iterable[Check]) -> None:
        for check in checks:
            self.checks.append(check)
            self.keys.add(check.key)
            self.is_whole |= check.piece.whole

    def is_another(self, later: "Member") -> bool:
        """Tell whether later checks of the same section and scope are of another member."""
        if self.is_whole and later.is_whole and not self.row:
            return True
        repeats = not self.keys.isdisjoint(later.keys)
        return repeats and (later.is_routine or later.heading != self.heading)


def _outermost(output: Output) -> tuple[Call | None, bool]:
    """Return the call that is the whole statement, and whether it runs a routine."""
    every = [each for each in passages(output, own_line=False) if each.call]
    named = (x.call for x in every if x.call and x.call.description)
    return next(named, None), any(x.call and x.call.is_routine for x in every if x.checks)


def _of_statement(checks: list[Check], scope: str, output: Output) -> list[Member]:
    """Return what one statement checks: each row of its table, or each section that it takes.

    A check that takes no section, such as a deflection's, goes with the one before it.
    """
    call, is_routine = _outermost(output)
    found: list[Member] = []
    latest: dict[tuple[str, str], Member] = {}
    for (row, piece), group in groupby(checks, lambda check: (check.row or "", check.piece)):
        section = piece.subject if piece.is_section else ""
        member = latest.get((row, "" if row else section))
        if not member and (first := latest.get((row, ""))) and not first.section:
            member = first
        if not member or (piece.whole and member.is_whole and not row):
            found.append(member := Member(scope, row, section, is_routine=is_routine))
        member.section = member.section or section
        member.add(group)
        latest[row, ""] = latest[row, section] = member
    for member in found:
        if call and not member.row and (is_routine or member.is_whole):
            member.description = call.description
    return found


def _grouped(record: Record) -> list[Member]:
    outputs = {output.origin.id: output for each in record.outputs for output in each}
    units: list[Member] = []
    for statement, checks in groupby(record.checks, lambda check: check.origin.id):
        units += _of_statement([*checks], record.traces[statement].scope, outputs[statement])
    found: list[Member] = []
    latest: dict[Hashable, Member] = {}
    hosts: dict[Hashable, list[Member]] = defaultdict(list)

    def join(unit: Member, member: Member | None) -> Member:
        if not member or member.is_another(unit):
            found.append(unit)
            return unit
        member.add(unit.checks)
        member.description = member.description or unit.description * bool(unit.section)
        return member

    def places(unit: Member) -> Iterator[Hashable]:
        yield unit.scope, unit.row, unit.heading
        if unit.scope or unit.row:
            yield unit.scope, unit.row

    for unit in (each for each in units if each.section):
        key = unit.scope, unit.row, unit.section
        latest[key] = member = join(unit, latest.get(key))
        for place in places(unit):
            hosts[place] += [member] * (member not in hosts[place][-1:])
    # The rest go to the only member under their heading or in their scope, never to one of several.
    for unit in (each for each in units if not each.section):
        near = next(filter(None, (hosts[place] for place in places(unit))), [])
        *_, widest = places(unit)
        if len(near) == 1 and not near[0].is_another(unit):
            join(unit, near[0])
        else:
            latest[widest] = join(unit, latest.get(widest))
    for member in found:
        member.checks.sort(key=lambda check: check.origin.order)
    position = {id(check): i for i, check in enumerate(record.checks)}
    return sorted(found, key=lambda member: position[id(member.checks[0])])


def _title(member: Member) -> str:
    """Return the title of the innermost section that has all its checks."""
    paths = zip(*(check.origin.path for check in member.checks), strict=False)
    return next((x[0] for x in reversed([*paths]) if len(set(x)) == 1), "")


def _scope_name(member: Member, headings: dict[tuple[int, ...], Heading], alone: bool) -> str:
    """Return a scope in words. One that is a single member has its heading's title too."""
    name, number = member.scope.replace("_", " ").replace(".", " — "), member.heading
    above = (headings.get(number[:end]) for end in range(len(number), 0, -1))
    heading = next((each for each in above if each and each.scope), None)
    if not heading or not alone:
        return name
    return heading.title if loose(name) in loose(heading.title) else f"{name} — {heading.title}"


def _own_name(member: Member) -> str:
    bars = [bar for piece in member.pieces for bar in piece.bars]
    analysed = bars and f"{'barras' if bars[1:] else 'barra'} {listed(bars)}"
    return member.row or member.description or analysed or ""


def members(record: Record) -> list[Member]:
    """Return the members in the document's order, each with a name that no other has."""
    found = _grouped(record)
    headings = {x.number: x for x in record.document.blocks if isinstance(x, Heading)}
    sections = sum(bool(member.section) for member in found)
    for member in found:
        own = _own_name(member)
        scope = member.scope and _scope_name(member, headings, alone=not own)
        member.is_named = bool(scope or own)
        sole = record.document.front.get("titulo") if member.section and sections == 1 else ""
        member.name = " — ".join(filter(None, (scope, own))) or sole or _title(member) or "Peça"
    counts = Counter(member.name for member in found)
    for member in (each for each in found if counts[each.name] > 1):
        if (title := _title(member)) not in member.name:
            member.name = f"{title} — {member.name}"
    counts, seen = Counter(member.name for member in found), Counter[str]()
    for member in (each for each in found if counts[each.name] > 1):
        seen[member.name] += 1
        member.name += f" ({seen[member.name]})"
    return found
