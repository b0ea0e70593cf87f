"""The syntax tree of the calc language."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.calc.units import Unit
from memo.language.text import Fragment, Source
from memo.record.document import Document, Heading, ProseTable


@dataclass(frozen=True, slots=True)
class TypedUnit:
    """`words` are the parts that could also be names: a word, where it is, and whether it
    follows an operator (which makes the text read two ways)."""

    unit: Unit
    span: Span
    words: tuple[tuple[str, Span, bool], ...] = ()


@dataclass(frozen=True, slots=True)
class Number:
    span: Span
    value: float
    text: str
    unit: TypedUnit | None = None


@dataclass(frozen=True, slots=True)
class String:
    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Name:
    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Field:
    span: Span
    owner: Node
    name: Name


@dataclass(frozen=True, slots=True)
class Index:
    span: Span
    owner: Node
    index: Node


@dataclass(frozen=True, slots=True)
class ListOf:
    span: Span
    items: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Call:
    span: Span
    callee: Node
    arguments: tuple[tuple[Name | None, Node], ...]


@dataclass(frozen=True, slots=True)
class Prefix:
    """`-x` or `nao x`."""

    span: Span
    op: str
    operand: Node


@dataclass(frozen=True, slots=True)
class Chain:
    """Operands joined left to right by operators of one `level`.

    `unit_divisors` tells which divisors end in a unit with no brackets around it, and where.
    """

    span: Span
    level: str  # ou, e, comparison, sum, product or power
    operands: tuple[Node, ...]
    operators: tuple[tuple[str, Span], ...]
    unit_divisors: dict[int, Span] = field(default_factory=dict)


Node = Number | String | Name | Field | Index | ListOf | Call | Prefix | Chain


def children(node: Node) -> tuple[Node, ...]:
    """The expressions directly inside a node. What a call names is not one of them."""
    match node:
        case Field(_, owner) | Prefix(_, _, owner):
            return (owner,)
        case Index(_, owner, index):
            return (owner, index)
        case ListOf(_, items) | Chain(_, _, items):
            return items
        case Call(_, _, arguments):
            return tuple(value for _, value in arguments)
    return ()


def walk(node: Node) -> Iterator[Node]:
    """A node and every expression inside it, from left to right."""
    pending = [node]
    while pending:
        yield (each := pending.pop())
        pending += reversed(children(each))


@dataclass(frozen=True, slots=True)
class Statement:
    """With `requires`, the body is a condition without which the calculation is refused."""

    span: Span
    body: Node
    target: Name | None = None
    verifies: bool = False
    unit: TypedUnit | None = None
    description: str = ""
    clause: str = ""
    label: str = ""
    requires: bool = False


@dataclass(frozen=True, slots=True)
class Choice:
    """`se` and each `senão se`, as a condition with its lines; then the lines of `senão`."""

    branches: tuple[tuple[Statement, Lines], ...]
    otherwise: Lines
    description: str = ""  # of `senão`


Lines = tuple[Statement | Choice, ...]


@dataclass(frozen=True, slots=True)
class Parameter:
    name: Name
    default: Node | None
    description: str


@dataclass(frozen=True, slots=True)
class Defining:
    """`definir`: one formula, or a block of lines. `span` is its head, and `last`, its end."""

    span: Span
    name: Name
    parameters: tuple[Parameter, ...]
    body: Statement | Lines
    description: str
    clause: str
    label: str = ""
    last: Span | None = None


@dataclass(frozen=True, slots=True)
class Include:
    span: Span
    path: str


@dataclass(frozen=True, slots=True)
class Inclusion:
    """An `incluir` that was read. Its `file` gave the program's parts from `first` to `end`."""

    span: Span
    file: str
    first: int
    end: int


@dataclass(frozen=True, slots=True)
class Directive:
    """A calc block or span; its position among the directives is its slot in the document."""

    statements: tuple[Statement | Defining | Broken, ...]
    decimals: int | None = None


@dataclass(frozen=True, slots=True)
class Broken:
    """A statement that was already reported. `target` is what it would have defined."""

    target: Name | None


@dataclass(frozen=True, slots=True)
class Labelled:
    """A table that `tabela(…)` can read. It is not `whole` if a row was refused.

    `stray` is a row that a blank line or a comment has cut off from it.
    """

    span: Span
    rows: tuple[tuple[Fragment, ...], ...]
    printed: ProseTable
    whole: bool
    stray: Span | None

    @property
    def label(self) -> str:
        return self.printed.label


@dataclass(slots=True)
class Parsed:
    """`lost` holds names that text which did not run would define; `any_lost` means any name.

    `files` has the memo and all that it reads as text, by the name that their spans carry.
    """

    source: Source
    files: dict[str, Source] = field(default_factory=dict)
    document: Document = field(default_factory=Document)
    program: list[Heading | Directive] = field(default_factory=list)
    tables: dict[str, list[Labelled]] = field(default_factory=dict)
    lost: set[str] = field(default_factory=set)
    diagnostics: list[Diagnostic] = field(default_factory=list)
    any_lost: bool = False
    errors: int = 0
    inclusions: list[Inclusion] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.files[self.source.file] = self.source

    def quote(self, span: Span) -> str:
        return self.files[span.file].quote(span)

    def quote_in_one_line(self, span: Span) -> str:
        return " ".join(self.quote(span).split())

    def is_lost(self, key: str) -> bool:
        """Whether an error already reported explains why this name is missing."""
        return self.any_lost or key in self.lost

    def as_typed(self, hint: str) -> str:
        """Give the numbers of a hint the memo's decimal mark, so that they can be typed."""
        return re.sub(r"(?<=\d),(?=\d)", ".", hint) if self.source.decimal == "ponto" else hint

    def warn(self, span: Span, message: str, hint: str) -> None:
        self.diagnostics.append(Diagnostic(span, message, hint, warning=True))

    def notice(self, span: Span, message: str, hint: str) -> None:
        """Warn of what bears on safety. The message must stand alone in the PDF's summary."""
        self.diagnostics.append(Diagnostic.noticing(span, message, self.as_typed(hint)))

    def report(self, refusal: Refusal, fallback: Span) -> None:
        """Note an error and go on, until there are too many to be of use."""
        self.diagnostics.append(diagnostic := refusal.diagnostic(fallback))
        self.errors += 1
        if self.errors > limits.ERRORS:
            raise limits.too_many_errors(diagnostic.span)
