"""The Record: all that evaluating a memo found, as immutable plain data."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import NamedTuple

from memo.calc.diagnostics import Diagnostic, Refusal, Span, listed
from memo.calc.name_ranges import ranges
from memo.record.document import Document
from memo.record.figures import Figure, Frame, Plot
from memo.record.formula import Equation, Math, Num, Sym
from memo.record.foundations import Foundations
from memo.record.pending import Pending
from memo.record.traces import Dataset, Trace

MANY_COMBINATIONS = 200  # of a longer table, a document prints only those that it cites


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a statement stands."""

    id: str  # survives edits of the prose
    span: Span
    section: str
    section_number: tuple[int, ...]
    uses: tuple[str, ...]  # the ids of the statements that it reads
    order: int  # counts the statements as they run, through every included file
    label: str
    path: tuple[str, ...]  # the titles of its section and of those above


@dataclass(frozen=True, slots=True)
class Step:
    """A printed equation."""

    name: str
    description: str
    clause: str
    equation: Equation
    given: bool  # whether it has nothing to work out
    key: bool  # whether an abridged calculation keeps it
    argument: bool = False  # whether its call was given it
    by_author: bool = False  # whether it is a line of the memo or of a routine


@dataclass(frozen=True, slots=True)
class Text:
    """A value in words: a name, a verdict or a quoted text."""

    description: str
    name: str
    text: str
    argument: bool = False  # whether its call was given it
    # Of a call's result or a routine: what it is, without its name; empty if that says nothing.
    subject: str | None = None


@dataclass(frozen=True, slots=True)
class Decision:
    description: str
    clause: str
    lines: tuple[Equation, ...]


@dataclass(frozen=True, slots=True)
class Call:
    """What a title opens: a call of the library, of a routine or of a command."""

    label: str  # its title, without the variable and the description
    variable: str = ""
    description: str = ""
    nested: bool = False  # whether a routine made it
    makes_member: bool = False  # whether it gives a section, or a group of bolts


@dataclass(frozen=True, slots=True)
class Title:
    """The opening of a `call`, of one of its whole checks or, when `minor`, of a part of one."""

    text: str
    clause: str = ""
    minor: bool = False
    call: Call | None = None


@dataclass(frozen=True, slots=True)
class End:
    """The close of a call that a routine made, so that what follows is not read as its part."""


@dataclass(frozen=True, slots=True)
class Note:
    """A sentence. Each `{}` stands for the number of one of the memo's `tables`, given by label."""

    text: str
    clause: str = ""
    tables: tuple[str, ...] = ()
    key: bool = False  # whether the verdict rests on it, so that a member's card keeps it


@dataclass(frozen=True, slots=True)
class PropertyTable:
    """Rows of description, name and value, beside a sketch."""

    caption: str
    rows: tuple[tuple[str, str, Num], ...]
    source: str
    figure: Figure
    symbols: tuple[Sym, ...] = ()  # of the rows, each with its value


class TableUse(Enum):
    """What a table is for, which decides whether a memo's short body has it."""

    RESULTS = auto()
    WORKING = auto()
    MEMBERS = auto()  # each row begins with a member's name
    COMBINATIONS = auto()  # each row begins with a Combination's number and formula


class Combination(NamedTuple):
    number: str
    formula: Math


@dataclass(frozen=True, slots=True)
class Table:
    """A printed table. A column's head is a name and a unit; `marked` has (row, column), from 0."""

    caption: str
    head: tuple[tuple[Math, str], ...]
    rows: tuple[tuple[Math, ...], ...]
    marked: frozenset[tuple[int, int]]
    unbroken: frozenset[int]  # columns
    failures: frozenset[tuple[int, int]] = frozenset()  # the cells that tell of a failing check
    use: TableUse = TableUse.RESULTS
    # A table that has the loads on the `foundations` stands for any other of its `topic`.
    topic: bytes = field(default=b"", compare=False, repr=False)
    foundations: Foundations | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True, eq=False)
class Piece:
    """What one call of the library checked. All its checks share this very object."""

    subject: str = ""  # the label of its section, or of its bolts
    is_section: bool = False
    sketch: Figure | None = None
    whole: bool = False  # whether the call ran every limit state of a member
    frame: Frame | None = None
    bars: tuple[str, ...] = ()  # of the `frame`, whose forces it took
    description: str = ""  # that the author gave the call

    @property
    def bolts(self) -> str:
        """Its subject, if that is no section."""
        return "" if self.is_section else self.subject


@dataclass(frozen=True, slots=True, eq=False)
class RoutineCall:
    """One call of a routine or of `dimensionar`. All the checks under it share this very object."""

    description: str


@dataclass(frozen=True, slots=True)
class Check:
    """A verdict, as it prints."""

    id: str
    # Tells it from the statement's other checks, with no description and no governing case.
    key: str
    origin: Origin
    title: str
    case: str  # the combination or the place that governs it, as it prints after the title
    described: bool  # by the user or the library; if not, the title spells the comparison
    member: str
    clause: str
    ok: bool
    ratio: float | None
    ratio_text: str
    relation: tuple[Equation, ...]
    utilisation: Equation | None
    row: str | None  # the name of its member, if that is in a table
    tabled: bool  # whether its line in that table is all that prints of it
    by_author: bool = False  # whether it is a `verificar`, whatever clause it cites
    # Its title in parts, with no variable's name; none if the comparison has to stand for it.
    labels: tuple[str, ...] = ()
    where: str = ""  # the words of `case`, without brackets
    combination: Combination | None = None  # the one that `case` names
    kind: str = ""  # the library's name for it, if the author's description took its place
    piece: Piece = field(default=Piece(), compare=False, repr=False)
    within: tuple[RoutineCall, ...] = field(
        default=(), compare=False, repr=False
    )  # outermost first

    @property
    def name(self) -> str:
        return self.title + self.case

    @property
    def in_table(self) -> bool:
        return self.row is not None

    @property
    def severity(self) -> tuple[bool, float]:
        return severity(self.ok, self.ratio)


def severity(ok: bool, ratio: float | None) -> tuple[bool, float]:
    """Return a key that sorts checks from the mildest to the worst."""
    return not ok, -1.0 if ratio is None else ratio


def worst_of(checks: Iterable[Check]) -> Check:
    return max(checks, key=lambda check: check.severity)


Entry = Step | Text | Decision | Title | End | Note | PropertyTable | Table | Figure | Plot | Check


@dataclass(frozen=True, slots=True)
class Output:
    """What one statement prints. An inline one shows `own` in place and the rest below."""

    origin: Origin
    working: tuple[Entry, ...]
    own: Step | Text | Decision | Check
    is_call: bool  # if so, `own` only sums up `working`, and a block leaves it out
    governing: frozenset[Combination] = frozenset()  # those that give one of its results
    cited: frozenset[Combination] = frozenset()  # those that its tables name


@dataclass(frozen=True, slots=True)
class Value:
    origin: Origin
    name: str
    value: float | tuple[float, ...]
    unit: str
    si: float | tuple[float, ...]


@dataclass(frozen=True, slots=True)
class Resistance:
    """A library check that was given no design action."""

    origin: Origin
    name: str
    member: str
    clause: str
    value: Num


@dataclass(frozen=True, slots=True)
class Unverified:
    """Limit states that a member's checks leave open."""

    member: str
    labels: tuple[str, ...]
    scope: str = ""  # which stays the same when the member is given another section
    shown: str = field(default="", compare=False)  # on the pages, if `member` has a variable
    nouns: tuple[str, str] | None = field(default=None, compare=False)  # if `labels` are its parts

    @property
    def text(self) -> str:
        """Return the labels as a reader sees them: several parts as "barras V1 a V4 e P2"."""
        if not (self.nouns and self.labels[1:]):
            return listed(self.labels)
        one, several = self.nouns
        return f"{several} {listed(ranges(x.removeprefix(f'{one} ') for x in self.labels))}"


@dataclass(frozen=True, slots=True)
class Justified:
    """An unverified item or a notice that the author answered with `justificar`."""

    origin: Origin
    member: str  # empty for a notice that is about no member
    item: str  # the limit state's label, or the notice's message
    reason: str
    is_notice: bool = False
    typed: str = ""  # the words by which the author pointed at it


@dataclass(frozen=True, slots=True)
class SecondHand:
    """A value or a rule that the memo used, and that was not held against the standard itself."""

    key: str  # what `conferido` takes
    text: str  # says what it is, and stands alone
    clause: str = ""
    source: str = ""  # what the author held it against; empty while it is open
    origin: Origin | None = None  # of the `conferido` that answered it


@dataclass(frozen=True, slots=True)
class Asset:
    media_type: str
    data: bytes


@dataclass(frozen=True, slots=True)
class Record:
    file: str
    document: Document = field(default_factory=Document)
    outputs: tuple[tuple[Output, ...], ...] = ()  # by directive
    values: tuple[Value, ...] = ()
    checks: tuple[Check, ...] = ()
    resistances: tuple[Resistance, ...] = ()
    gaps: tuple[Unverified, ...] = ()
    standards: tuple[str, ...] = ()
    images: dict[str, Asset] = field(default_factory=dict)
    diagnostics: tuple[Diagnostic, ...] = ()
    # The lines of each file that was read, for quoting in messages.
    lines: dict[str, tuple[str, ...]] = field(default_factory=dict)
    language: str = "pt-BR"
    # What each cell that a function read was worth, by its table's label, its row and its column.
    cells: dict[tuple[str, int, int], Equation | str] = field(default_factory=dict)
    traces: dict[str, Trace] = field(default_factory=dict)  # by the id of their origin, in order
    datasets: dict[str, Dataset] = field(default_factory=dict)
    justified: tuple[Justified, ...] = ()
    second_hand: tuple[SecondHand, ...] = ()
    # All that `justificar` could point at, and those of them that it did.
    pending: tuple[Pending, ...] = field(default=(), compare=False, repr=False)
    answered: frozenset[Pending] = field(default=frozenset(), compare=False, repr=False)

    @classmethod
    def refused(cls, file: str, refusal: Refusal) -> "Record":
        return cls(file, diagnostics=(refusal.diagnostic(Span(file)),))

    def with_error(self, refusal: Refusal) -> "Record":
        """Add an error. One about an image is placed where the memo shows the image."""
        shown = (image.span for image in self.document.images if image.path == refusal.argument)
        diagnostic = refusal.diagnostic(next(shown, Span(self.file))).in_language(self.language)
        return replace(self, diagnostics=(*self.diagnostics, diagnostic))

    @property
    def errors(self) -> tuple[Diagnostic, ...]:
        return tuple(d for d in self.diagnostics if not d.warning)

    @property
    def notices(self) -> tuple[Diagnostic, ...]:
        return tuple(d for d in self.diagnostics if d.notice)

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if not check.ok)

    @property
    def governing(self) -> Check | None:
        rated = (check for check in self.checks if check.ratio is not None)
        return max(rated, key=lambda check: check.ratio or 0, default=None)

    @property
    def headlines(self) -> tuple[Check, ...]:
        """The checks, but only the worst of each member that a table sums up."""
        worst: dict[tuple[str, str], Check] = {}
        for check in (each for each in self.checks if each.tabled):
            other = worst.setdefault(key := (check.origin.id, check.member), check)
            worst[key] = worst_of((other, check))
        kept = {id(check) for check in (*worst.values(), self.governing)}
        return tuple(c for c in self.checks if not c.tabled or not c.ok or id(c) in kept)
