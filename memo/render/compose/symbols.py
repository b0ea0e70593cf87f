"""What each printed symbol stands for: the step that made its value, and the list of symbols."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from memo.calc.diagnostics import first_few, unaccented
from memo.calc.names import in_greek, symbol
from memo.record import formula as f
from memo.record.entries import Check, Decision, Entry, PropertyTable, Step, Title
from memo.render.compose.tree import Formula

# What tells one use of a symbol from the next, and is no part of its meaning.
_OF_ONE_USE = re.compile(
    r",? (\((valor p|combinação|[^()]*(; combinação|x =|: |de [\d,]+ a )|\*)|na (comb|linha)).*"
    r"|: .*|^(valor (padrão|por omissão|procurado|fixo em .*)|do (arquivo|ficheiro) .*)$"
)
_MOST_SECTIONS = 4
# A name with its value, which tells apart the many things that a memo calls λ.
Identity = tuple[str, float | None]


def identity(node: f.Sym) -> Identity:
    return in_greek(node.name), node.si


def symbols_in(nodes: Iterable[f.Math | None]) -> Iterator[f.Sym]:
    for node in nodes:
        match node:
            case f.Sym():
                yield node
            case f.Row(items):
                yield from symbols_in(items)
            case f.Frac(one, other) | f.Root(one, other):
                yield from symbols_in((one, other))
            case f.Scripts(base, sup, sub):
                yield from symbols_in((base, sup, sub))
            case f.Fence(body) | f.Accent(body):
                yield from symbols_in((body,))


def made_by(step: Step) -> f.Sym | None:
    first = step.equation.parts[0]
    return first if step.name and isinstance(first, f.Sym) else None


def read_by(entries: Iterable[Entry]) -> set[Identity]:
    """Return the values that these entries' formulas take."""
    nodes: list[f.Math] = []
    for entry in entries:
        if isinstance(entry, Step):
            nodes += entry.equation.parts[bool(entry.name) :][:1]
        elif isinstance(entry, Decision | Check):
            lines = entry.lines if isinstance(entry, Decision) else entry.relation
            nodes += (line.parts[0] for line in lines)
    return set(map(identity, symbols_in(nodes)))


@dataclass(frozen=True, slots=True)
class Meaning:
    """`sections` are where it holds, if the symbol has other meanings too."""

    text: str
    sections: tuple[str, ...]

    @property
    def where(self) -> str:
        return "; ".join(first_few(self.sections, _MOST_SECTIONS))


def _order(name: str) -> tuple[bool, str, bool, str]:
    """Sort Latin letters, then Greek; a capital before its small letter."""
    base, subscript, *_ = symbol(name)
    return base[0] >= "Α", unaccented(base).lower(), base[0].islower(), subscript


def _apart(uses: dict[str, dict[str, None]]) -> tuple[Meaning, ...]:
    """Return a symbol's unrelated meanings. One that only adds a remark to another goes with it."""
    found: dict[str, dict[str, None]] = {}
    widest: dict[str, str] = {}
    latest = ""
    # A text comes right before those that add a remark to it.
    for text in sorted(uses, key=lambda each: re.split(r",| \(", each)):
        latest = latest if latest and text.startswith((f"{latest},", f"{latest} (")) else text
        widest[text] = latest
    for text, sections in uses.items():
        found.setdefault(widest[text], {}).update(sections)
    several = len(found) > 1
    return tuple(Meaning(x, tuple(filter(None, at)) * several) for x, at in found.items())


class Symbols:
    """Follows the calculation in order, so that a symbol is what its latest step made it."""

    def __init__(self) -> None:
        self.section = ""
        self.meanings: dict[Identity, str] = {}
        self.latest: dict[str, str] = {}  # the meaning of each name, in the present call
        self.calls: dict[str, str] = {}  # what each variable that holds a result is
        self.anchors: dict[Identity, str] = {}
        self.uses: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))

    def learn(self, entries: Iterable[Entry]) -> None:
        """Take the descriptions of one call's steps, whether they will print or not."""
        self.latest = {}
        for entry in entries:
            pairs: list[tuple[f.Sym, str]] = []
            if isinstance(entry, Title) and entry.call:
                self.calls[entry.call.variable] = entry.call.description or entry.call.label.lower()
            if isinstance(entry, Step) and (made := made_by(entry)):
                pairs = [(made, entry.description)]
            elif isinstance(entry, PropertyTable):
                pairs = [(x, row[0]) for x, row in zip(entry.symbols, entry.rows, strict=True)]
            for node, description in pairs:
                if meaning := _OF_ONE_USE.sub("", description):
                    self.meanings[identity(node)] = self.latest[in_greek(node.name)] = meaning

    def define(self, node: f.Sym, anchor: str, only_quotes: bool = False) -> None:
        """Say where a value is made. A line that `only_quotes` it yields to an earlier one."""
        if not only_quotes or identity(node) not in self.anchors:
            self.anchors[identity(node)] = anchor

    def formula(self, equation: f.Equation, described: f.Sym | None = None) -> Formula:
        """Return an equation that is printed. Its own symbol may be `described` beside it."""
        sources = {}
        for node in symbols_in(equation.parts[:2]):
            key = name, value = identity(node)
            if key in self.anchors:
                sources[node] = self.anchors[key]
            meaning = self.latest.get(name) if value is None else self.meanings.get(key)
            if meaning and node is not described:
                self.uses[name][meaning][self.section] = None
        return Formula(equation, sources)

    def combination(self, node: f.Math) -> Formula:
        """Return a sum of actions that is printed. Its symbols are the variables of their calls."""
        for name in (each.name for each in symbols_in([node]) if each.name in self.calls):
            self.uses[in_greek(name)][self.calls[name]][self.section] = None
        return Formula(f.Equation((node,)))

    def listing(self) -> list[tuple[f.Sym, tuple[Meaning, ...]]]:
        """Return the symbols that are printed somewhere without their description."""
        return [(f.Sym(name), _apart(self.uses[name])) for name in sorted(self.uses, key=_order)]
