"""Which checks are of one member or joint, and what a client would call it.

A check joins a member only if no other could be meant. A spare row in the summary costs a line,
where a wrong one would blame one member and clear another.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from memo.calc.diagnostics import listed, loose
from memo.calc.name_ranges import shortened
from memo.record.document import Heading
from memo.record.entries import Check, Piece, Record


@dataclass(eq=False)
class Member:
    """The checks of a member, a joint or a part of the text. `row` is its name in a table."""

    scope: str
    row: str
    checks: list[Check] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)  # of its checks
    section: str = ""
    bolts: str = ""  # or whatever else it was checked on, that is no section
    descriptions: tuple[str, ...] = ()  # of the calls that check all of it, the outermost first
    name: str = ""
    is_named: bool = False  # whether its name is its own, and not that of the text around it

    @cached_property
    def pieces(self) -> list[Piece]:
        return list(dict.fromkeys(check.piece for check in self.checks))

    @cached_property
    def subjects(self) -> list[str]:
        """Its section, its bolts, or both."""
        return list(dict.fromkeys(piece.subject for piece in self.pieces if piece.subject))

    @cached_property
    def ids(self) -> set[str]:
        return {check.id for check in self.checks}

    @cached_property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.ok]

    @property
    def heading(self) -> tuple[int, ...]:
        return self.checks[-1].origin.section_number

    def add(self, checks: list[Check]) -> None:
        piece = checks[0].piece
        self.checks += checks
        self.keys.update(check.key for check in checks)
        self.section = self.section or piece.subject * piece.is_section
        self.bolts = self.bolts or piece.bolts


class _Grouping:
    """Gives the checks of each call to a member, by place: headings, statement and routines."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.members: list[Member] = []
        # The members by each start of their places: all of them, and those of each subject.
        self.at: dict[Hashable, dict[Member, None]] = defaultdict(dict)
        self.loose: dict[Hashable, Member] = {}  # of the checks that belong to no one member

    def places(self, check: Check) -> Iterator[tuple[Hashable, ...]]:
        """Yield ever wider places. Outside a scope, a check stays under its own headings."""
        scope, heading = self.record.traces[check.origin.id].scope, check.origin.section_number
        path = *(heading or (0,)), check.origin.id, *check.within
        widest = 1 if check.piece.subject else len(heading) or 1
        for depth in range(len(path), -1 if scope or check.row else widest - 1, -1):
            yield scope, check.row, *path[:depth]

    def is_another(self, member: Member, checks: list[Check], in_statement: bool) -> bool:
        """Tell whether these checks cannot be of the only member that is near them."""
        first, piece = checks[0], checks[0].piece
        repeats = any(check.key in member.keys for check in checks)
        if first.row:
            return not in_statement and piece.whole and repeats
        if piece.whole or (piece.bolts and member.bolts not in ("", piece.bolts)):
            return True
        if in_statement:  # one routine may check a limit state several times, but two calls may not
            is_new_call = first.within[-1:] != member.checks[-1].within[-1:]
            return repeats and piece.is_section and is_new_call
        if not member.scope and not piece.subject and first.by_author:
            # A bare `verificar` could be of anything; so could one routine beside another.
            return not first.within or repeats or not member.section
        is_apart = first.within or member.heading != first.origin.section_number
        return repeats and bool(is_apart or (piece.is_section and not member.scope))

    def host(self, checks: list[Check]) -> Member | None:
        """Return the member at the nearest place that has any, unless it has several."""
        first, piece = checks[0], checks[0].piece
        for place in self.places(first):
            scope, in_statement = place[0], first.origin.id in place[2:]
            takes_any = not piece.subject or (first.row and in_statement)
            found = self.at[place, None if takes_any else piece.subject]
            if piece.bolts and not found and (scope or in_statement):  # they join its plate
                found = self.at[place, None]
            if len(found) == 1:
                (member,) = found
                return None if self.is_another(member, checks, in_statement) else member
            if found:
                break
        return None

    def take(self, checks: list[Check]) -> None:
        first, piece = checks[0], checks[0].piece
        scope, member = self.record.traces[first.origin.id].scope, self.host(checks)
        is_own = piece.subject or first.row or first.within
        key = scope or first.origin.section_number
        if not member and not is_own:
            member = self.loose.get(key)
        if not member:
            self.members.append(member := Member(scope, first.row or ""))
            calls = (*(call.description for call in first.within), piece.description * piece.whole)
            member.descriptions = tuple(filter(None, calls))
            if not is_own:
                self.loose[key] = member
        member.add(checks)
        for place in self.places(first) if self.loose.get(key) is not member else ():
            self.at[place, None][member] = self.at[place, piece.subject][member] = None


def _grouped(record: Record) -> list[Member]:
    """Whole members are placed first, then other checks of a section, of bolts, and of nothing."""

    def call(check: Check) -> Hashable:
        return check.origin.id, check.row, check.within, check.piece

    def rank(checks: list[Check]) -> tuple[bool, ...]:
        piece = checks[0].piece
        return not piece.whole, not piece.is_section, not piece.subject

    grouping, position = _Grouping(record), {id(x): i for i, x in enumerate(record.checks)}
    for checks in sorted((list(each) for _, each in groupby(record.checks, call)), key=rank):
        grouping.take(checks)
    for member in grouping.members:
        member.checks.sort(key=lambda check: position[id(check)])
    return sorted(grouping.members, key=lambda member: position[id(member.checks[0])])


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


def _own_name(member: Member, shares_statement: bool, is_sole: bool) -> str:
    """Return what the author called it. A lone call's description names a member with no scope."""
    said = member.descriptions if shares_statement else member.descriptions[:1]
    if not (said or member.scope or is_sole) and member.subjects and not member.pieces[1:]:
        said = member.descriptions = tuple(filter(None, [member.pieces[0].description]))
    bars = [bar for piece in member.pieces for bar in piece.bars]
    analysed = bars and f"{'barras' if bars[1:] else 'barra'} {listed(shortened(bars))}"
    return member.row or " — ".join(said) or analysed or ""


def members(record: Record) -> list[Member]:
    """Return the members in the document's order, each with a name that no other has."""
    found = _grouped(record)
    headings = {x.number: x for x in record.document.blocks if isinstance(x, Heading)}
    sectioned = [member for member in found if member.section]
    # The member that the memo's title is about, if it has only one.
    main = [x for x in sectioned if any(piece.whole for piece in x.pieces)] or sectioned
    titled = main if len(main) == len({x.section for x in sectioned}) == 1 else []
    statements = Counter(member.checks[0].origin.id for member in found)
    for member in found:
        is_sole = member in titled
        own = _own_name(member, statements[member.checks[0].origin.id] > 1, is_sole)
        scope = member.scope and _scope_name(member, headings, alone=not own)
        member.is_named = bool(scope or own)
        sole = record.document.front.get("titulo") if is_sole else ""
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
