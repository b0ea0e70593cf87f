"""Several bars or nodes in one text: lists, ranges such as `BS1..BS8`, and groups."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from memo.calc.diagnostics import Refusal, Span, loose, suggestion
from memo.library.analysis.model.items import Bar, Node
from memo.library.analysis.model.table_rows import names_in

_EVERY = ("todas", "todos")
_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})([^0-9]*)")
_LETTERS = re.compile(r"[A-Z]{2}|[a-z]{2}")


def in_range(text: str, span: Span | None = None) -> Iterator[str]:
    """Yield the names of a range, up or down: `BS1..BS8`, `BS8..1`, `B01..B12` or `A..F`.

    A text with no `..` is one name.
    """
    first, dots, last = (each.strip() for each in text.replace("…", "..").partition(".."))
    one, other = _NUMBERED.fullmatch(first), _NUMBERED.fullmatch(last)
    if not dots:
        yield text
    elif one and other and other[1] in (one[1], "") and other[3] == one[3]:
        width = max((len(x) for x in (one[2], other[2]) if x.startswith("0")), default=0)
        yield from (f"{one[1]}{k:0{width}}{one[3]}" for k in _from_to(int(one[2]), int(other[2])))
    elif len(first) == 1 and _LETTERS.fullmatch(first + last):
        yield from map(chr, _from_to(ord(first), ord(last)))
    else:
        hint = "as duas pontas só diferem no número, como em BS1..BS8"
        raise Refusal(f"`{text}` não é um nome nem um intervalo", hint, span)


def _from_to(first: int, last: int) -> range:
    return range(first, last + 1) if first <= last else range(first, last - 1, -1)


class Names:
    """A model's bars, or its nodes. `what` is one of them in a message: "a barra"."""

    def __init__(self, items: Sequence[Node | Bar], what: str) -> None:
        self.items, self.what = items, what
        self.known = {item.name: i for i, item in enumerate(items)}

    @cached_property
    def groups(self) -> dict[str, list[int]]:
        """The members of each group, by its name as `loose` matches it."""
        found: dict[str, list[int]] = {}
        for i, item in enumerate(self.items):
            for group in item.groups:
                found.setdefault(loose(group), []).append(i)
        return {each: list(self.known.values()) for each in _EVERY} | found

    def chosen(self, text: str, span: Span | None = None) -> list[int]:
        """Return those that a text names, in its order. A name wins over a range or a group."""
        found: list[int] = []
        for part in names_in(text):
            if part in self.known:
                found.append(self.known[part])
            elif ".." not in part and loose(part) in self.groups:
                found += self.groups[loose(part)]
            else:
                found += (self._index(name, part, span) for name in in_range(part, span))
        return found

    def each_once(self, text: str, span: Span | None = None) -> list[int]:
        """As `chosen`, where one that came twice would count twice."""
        found, seen = self.chosen(text, span), set[int]()
        if not found:
            raise Refusal("falta o nome", "separe os nomes com `;`", span)
        for i in found:
            if i in seen:
                message = f"cada nome entra uma só vez, e `{self.items[i].name}` repete-se"
                raise Refusal(message, "tire-o de uma das partes da lista", span)
            seen.add(i)
        return found

    def _index(self, name: str, part: str, span: Span | None) -> int:
        if name in self.known:
            return self.known[name]
        if name != part:
            message = f"{self.what} `{name}`, do intervalo `{part}`, não existe"
            raise Refusal(message, "confira as pontas, ou divida o intervalo com `;`", span)
        groups = dict.fromkeys(group for item in self.items for group in item.groups)
        usage = "confira o nome; vários separam-se com `;`"
        usage += f", e os grupos são {', '.join(groups)}" if groups else ""
        hint = suggestion(name, [*self.known, *groups], usage)
        raise Refusal(f"{self.what} `{name}` não existe", hint, span)
