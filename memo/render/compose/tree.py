"""The composed document's text and blocks: numbered and resolved, and in no format yet."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from memo.record import figures
from memo.record.entries import Asset
from memo.record.formula import Equation, Sym

# For each symbol of a formula, the anchor of the step that made its value.
Sources = Mapping[Sym, str]
Style = Literal[
    "strong", "em", "del", "sub", "sup", "code", "bold", "unbroken", "clause", "verdict", "failure"
]


@dataclass(frozen=True, slots=True)
class Styled:
    style: Style
    parts: Inlines


@dataclass(slots=True)  # not frozen: a reference may come before its label, and is filled in last
class Link:
    """`target` is an anchor of the document or, if `external`, a web or mail address."""

    parts: Inlines
    target: str
    external: bool = False


@dataclass(frozen=True, slots=True)
class Anchored:
    anchor: str
    parts: Inlines = ()


@dataclass(frozen=True, slots=True)
class Formula:
    equation: Equation
    sources: Sources = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Picture:
    asset: Asset
    name: str
    words: str  # for a reader who cannot see it
    width: int | None  # per cent of the text's


@dataclass(frozen=True, slots=True)
class LineBreak:
    pass


Inline = str | Styled | Link | Anchored | Formula | Picture | LineBreak
Inlines = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    depth: int
    number: str
    title: Inlines
    anchor: str


@dataclass(frozen=True, slots=True)
class Paragraph:
    """Prose; or the title of a call or of its part, a note, or what stands for a repeat."""

    parts: Inlines
    kind: Literal["", "call", "part", "note", "repeat"] = ""


@dataclass(frozen=True, slots=True)
class Quote:
    blocks: Blocks


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[Blocks, ...]
    start: int | None  # None for bullets


@dataclass(frozen=True, slots=True)
class Code:
    text: str


@dataclass(frozen=True, slots=True)
class Break:
    kind: Literal["page", "rule", "end"]  # the last closes a call


@dataclass(frozen=True, slots=True)
class Cell:
    parts: Inlines
    unbroken: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    caption: Inlines
    rows: tuple[tuple[Cell, ...], ...]  # the first is the head
    aligns: tuple[str, ...]
    changed: frozenset[int] = frozenset()  # rows
    is_data: bool = False  # whether a function made it or read it, as against one of the prose


@dataclass(frozen=True, slots=True)
class Figure:
    caption: Inlines
    content: Picture | figures.Figure | figures.Plot


@dataclass(frozen=True, slots=True)
class Gallery:
    """Figures of one series, to be set small and side by side."""

    figures: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class Value:
    """A value with nothing to work out: an equation, or else `words`."""

    formula: Formula | None
    words: Inlines
    description: Inlines
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Values:
    """Neighbouring values, to be set in two columns."""

    items: tuple[Value, ...]


@dataclass(frozen=True, slots=True)
class Properties:
    """A section's table beside its sketch."""

    sketch: Figure
    caption: Inlines
    rows: tuple[Value, ...]
    source: str


@dataclass(frozen=True, slots=True)
class Step:
    """A numbered equation. One of the prose has no description, and is `centred`."""

    formula: Formula
    description: Inlines
    number: str
    anchor: str
    centred: bool = False


@dataclass(frozen=True, slots=True)
class Decision:
    description: Inlines
    lines: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Verdict:
    title: Inlines
    lines: tuple[Formula, ...]
    ok: bool
    word: str
    anchor: str


@dataclass(frozen=True, slots=True)
class Rating:
    """How a check, a member or a section came out. `ok` is None if nothing was verified."""

    ok: bool | None
    word: str
    ratio: float | None = None
    ratio_text: str = ""


@dataclass(frozen=True, slots=True)
class CardRow:
    """A limit state. Each cell has its main line, and then its small print."""

    anchor: str
    title: tuple[Inlines, Inlines]
    combination: tuple[Inlines, Inlines]
    demand: tuple[Inlines, Inlines]
    resistance: tuple[Inlines, Inlines]
    rating: Rating


@dataclass(frozen=True, slots=True)
class Card:
    """A member or a joint at a glance."""

    anchor: str
    name: Inlines
    subject: str
    rating: Rating
    sketch: figures.Figure | None
    data: Values
    head: tuple[str, ...]
    rows: tuple[CardRow, ...]
    notes: tuple[Inlines, ...]


@dataclass(frozen=True, slots=True)
class Working:
    """Steps that a screen can fold. They stay where they occur, or go to the annex's `section`.

    Those in the annex are in the body too, as a pointer, and link `back` to it.
    """

    blocks: Blocks
    anchor: str
    title: Inlines
    section: str = ""
    back: str = ""
    member: Inlines = ()  # whose steps they are


@dataclass(frozen=True, slots=True)
class Changed:
    """A block with a change bar beside it."""

    block: Block


Block = (
    Heading
    | Paragraph
    | Quote
    | Items
    | Code
    | Break
    | Table
    | Figure
    | Gallery
    | Values
    | Properties
    | Step
    | Decision
    | Verdict
    | Card
    | Working
    | Changed
    | Anchored
)
Blocks = tuple[Block, ...]
