"""The numbers of equations, tables and figures, and the anchors and references to them."""

from collections import Counter
from collections.abc import Hashable
from enum import Enum
from typing import NamedTuple

from memo.render.compose.tree import Anchored, Inlines, Link, Styled

ANNEX = "A"


class Kind(Enum):
    """What has a number, by its name and its plural."""

    EQUATION = "Equação", "Equações"
    TABLE = "Tabela", "Tabelas"
    FIGURE = "Figura", "Figuras"


class Target(NamedTuple):
    """What a reference leads to. A section has no `kind`."""

    kind: Kind | None
    number: str
    anchor: str


def dotted(number: tuple[int, ...]) -> str:
    return ".".join(map(str, number))


def section_anchor(number: str) -> str:
    return f"s{number}"


def of_table(label: str) -> str:
    """Return the label by which a table is found even if a heading or a figure shares its own."""
    return f"|{label}"


class Numbering:
    """Counts the body and the annex apart, so that the body's numbers do not skip."""

    def __init__(self, section_word: str) -> None:
        self.section_word = section_word
        self.in_annex = False
        self.counts: Counter[tuple[Kind, bool]] = Counter()
        self.anchors: dict[Hashable, str] = {}
        self.current = Target(None, "inicial", "resumo")  # the section
        self.labels: dict[str, Target] = {}
        self.references: list[tuple[Link, str, str]] = []

    def anchor(self, key: Hashable) -> str:
        return self.anchors.setdefault(key, f"c{len(self.anchors) + 1}")

    def section(self, label: str, number: tuple[int, ...]) -> Target:
        self.current = Target(None, dotted(number), section_anchor(dotted(number)))
        self.nearby(label)
        return self.current

    def nearby(self, label: str) -> None:
        """Refer to something that has no number of its own by its section's."""
        if label:
            self.labels[label] = self.current

    def next(self, kind: Kind, label: str = "") -> Target:
        self.counts[kind, self.in_annex] += 1
        number = f"{ANNEX}." * self.in_annex + str(self.counts[kind, self.in_annex])
        shown = f"({number})" if kind is Kind.EQUATION else number
        target = Target(kind, shown, kind.value[0][0] + number)
        if label:
            self.labels[label] = target
            if kind is Kind.TABLE:
                self.labels.setdefault(of_table(label), target)
        return target

    def caption(self, target: Target, text: Inlines) -> Inlines:
        name = Styled("bold", (f"{self.word(target)} {target.number}",))
        return Anchored(target.anchor), name, *((" — ", *text) if text else ())

    def word(self, target: Target) -> str:
        return target.kind.value[0] if target.kind else self.section_word

    def reference(self, label: str, called: str = "") -> Link:
        """Return a link that `resolve` fills in. `called` is what the text has just named it."""
        self.references.append((link := Link((), ""), label, called))
        return link

    def resolve(self) -> None:
        for link, label, called in self.references:
            target = self.labels[label]
            word = self.word(target)
            link.parts = (target.number if called[:1] == word[0] else f"{word}\xa0{target.number}",)
            link.target = target.anchor
