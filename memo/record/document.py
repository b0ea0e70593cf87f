"""The prose of a memo as plain data. A Slot stands where a directive's output goes."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum

from memo.calc.diagnostics import Span
from memo.record.formula import Math


@dataclass(frozen=True, slots=True)
class Slot:
    index: int


@dataclass(frozen=True, slots=True)
class Code:
    text: str


@dataclass(frozen=True, slots=True)
class Maths:
    formula: Math
    display: bool
    label: str = ""


@dataclass(frozen=True, slots=True)
class Reference:
    """An `@label`. `kind` is what the text has just called it, as in `na tabela @cargas`."""

    label: str
    kind: str


@dataclass(frozen=True, slots=True)
class Image:
    path: str
    caption: Prose
    span: Span
    width: int | None = None  # per cent of the text width
    label: str = ""


Inline = Slot | Code | Maths | Image | Reference
# A string is inline Markdown.
Prose = tuple[str | Inline, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    number: tuple[int, ...]
    title: str
    prose: Prose
    span: Span
    scope: str = ""
    label: str = ""


@dataclass(frozen=True, slots=True)
class Paragraph:
    prose: Prose


@dataclass(frozen=True, slots=True)
class Quote:
    blocks: tuple[Block, ...]


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[tuple[Block, ...], ...]
    start: int | None  # None for bullets


@dataclass(frozen=True, slots=True)
class ProseTable:
    caption: Prose
    aligns: tuple[str, ...]
    rows: tuple[tuple[Prose, ...], ...]  # the first is the header
    label: str = ""


@dataclass(frozen=True, slots=True)
class Calculation:
    index: int
    brief: bool = False
    annexed: bool = False


@dataclass(frozen=True, slots=True)
class Break:
    page: bool


Block = Heading | Paragraph | Quote | Items | ProseTable | Calculation | Code | Image | Break


class Detail(Enum):
    """How much of the calculation a document prints, by the word that the engineer types."""

    FULL = "completo"  # every step where it occurs
    ANNEXED = "anexo"  # a short body, then every step
    BRIEF = "resumo"  # the body alone


@dataclass(frozen=True, slots=True)
class Setting:
    """A value of the front matter, and where it was typed."""

    text: str
    span: Span


@dataclass(frozen=True, slots=True)
class FrontMatter:
    settings: dict[str, Setting] = field(default_factory=dict)
    standards: tuple[Setting, ...] = ()
    revisions: tuple[dict[str, str], ...] = ()

    def get(self, key: str) -> str:
        return self.settings[key].text if key in self.settings else ""

    @property
    def detail(self) -> Detail:
        return Detail(self.get("detalhe") or Detail.FULL.value)


@dataclass(frozen=True, slots=True)
class Document:
    front: FrontMatter = field(default_factory=FrontMatter)
    blocks: tuple[Block, ...] = ()
    links: dict[str, str] = field(default_factory=dict)
    images: tuple[Image, ...] = ()
