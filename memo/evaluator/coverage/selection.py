"""Which open items a `justificar` points at, and the shortest safe way to point at each.

The author's words are held against the words that the summary shows. Whatever could mean two
things is refused, since an item that is answered by accident is hidden from the person who signs.
"""

import re
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, first_few, listed, unaccented
from memo.calc.name_ranges import is_chosen
from memo.record.pending import Owner, Pending

BLANK = "…"  # stands where the author must write a reason or a source
WHOLE_MEMO = "memória"  # the `peça` of a notice that is in no scope
PIECE = "piece"  # the `argument` of a refusal that is about the `peça`
LEAST_LETTERS = 4
_WORD = re.compile(r"\w+(?:[.,]\d+)*")
_QUOTES = '"“”„″`'
_MOST_LISTED = 8
_LONGEST_PIECE = 80  # characters, in a hint: a table may have thousands of rows


class Pointer(NamedTuple):
    """What the author types: part of an item's text, and the `peça`, if any."""

    text: str
    piece: str = ""

    @property
    def call(self) -> str:
        piece = f'; peça = "{_typable(self.piece)}"' if self.piece else ""
        return f'justificar("{_typable(self.text)}"{piece}; motivo = "{BLANK}")'


def _typable(text: str) -> str:
    return " ".join(re.sub(f"[{_QUOTES}]", "", text).split())


def _name(text: str) -> str:
    return unaccented("".join(_typable(text).split())).casefold()


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    return tuple(_WORD.findall(unaccented(text).casefold()))


def _has(text: str, typed: str) -> bool:
    """Tell whether a text has these words in a row. The last may lack its ending, as a plural's."""
    words, (*head, last) = _words(text), _words(typed)
    may_go_on = last.isalpha() and len(last) >= LEAST_LETTERS
    return any(
        list(words[end - len(head) : end]) == head
        and (word == last or (may_go_on and word.startswith(last) and word.isalpha()))
        for end, word in enumerate(words[len(head) :], len(head))
    )


def _wordings(item: Pending) -> tuple[str, ...]:
    """Return an item's text and, for a notice, its message, which may go on to name some rows."""
    return (item.text, item.notice.message) if item.notice else (item.text,)


def rows_label(scope: str, rows: Iterable[str]) -> str:
    """Return what the summary calls some rows of a table."""
    return f"{scope} ({listed(rows)})" if scope else listed(rows)


def _alike_rows(items: Iterable[Pending]) -> list[list[Pending]]:
    """Group the items as the summary does: the rows of a table that lack the same things."""
    by_owner: dict[Owner, list[Pending]] = defaultdict(list)
    for item in items:
        by_owner[item.owner].append(item)
    groups: dict[object, list[Pending]] = defaultdict(list)
    for owner, own in by_owner.items():
        texts = tuple(each.text for each in own)
        for each in own:
            groups[(owner.table or owner, texts, each.text)].append(each)
    return list(groups.values())


def label_of(items: Sequence[Pending]) -> str:
    """Return the label of the owner of some items, or of the rows of one table that own them."""
    first = items[0].owner
    rows = dict.fromkeys(each.owner.row for each in items)
    return rows_label(first.scope, rows) if first.row else first.label


class _Reading(NamedTuple):
    """One meaning of a name. An `exact` one is the very label that the summary prints."""

    scope: str
    is_scope: bool = False
    exact: bool = False


class Selector:
    """The open items of a memo. `scoped` tells whether the memo has any scope.

    The `settled` members have nothing open. They keep their labels from passing to a namesake.
    """

    def __init__(
        self, items: Sequence[Pending], scoped: bool, settled: Iterable[Owner] = ()
    ) -> None:
        self.scoped, self.settled = scoped, {_name(each.label) for each in settled}
        self.in_scope: dict[str, list[Pending]] = defaultdict(list)
        self.named: dict[str, list[tuple[_Reading, Pending]]] = defaultdict(list)
        self.parts: dict[tuple[str, str], list[str]] = defaultdict(list)  # by their nouns
        for item in items:
            if nouns := item.owner.nouns:
                self.parts[nouns].append(item.text.removeprefix(f"{nouns[0]} "))
            for scope in dict.fromkeys((item.owner.scope, *item.owner.also_in)):
                self.in_scope[scope].append(item)
            for name, reading in self._names(item):
                self.named[_name(name)].append((reading, item))
        for group in (each for each in _alike_rows(items) if each[1:]):
            exact = _Reading(group[0].owner.scope, exact=True)
            self.named[_name(label_of(group))] += ((exact, each) for each in group)

    @staticmethod
    def _names(item: Pending) -> Iterator[tuple[str, _Reading]]:
        owner = item.owner
        scope = owner.scope
        if owner.label and owner.label != scope:
            yield owner.label, _Reading(scope, exact=True)
        if scope:
            yield scope, _Reading(scope, is_scope=True, exact="." in scope)
            yield scope.rpartition(".")[2], _Reading(scope, is_scope=True)
            yield f"escopo {scope}", _Reading(scope, is_scope=True, exact=True)
        elif item.notice and not owner.row:
            yield WHOLE_MEMO, _Reading(scope, exact=True)
        if owner.row:
            yield owner.row, _Reading(scope)
            yield f"{scope}.{owner.row}" if scope else f"linha {owner.row}", _Reading(scope)
        for name in owner.names:
            yield name, _Reading(scope)
            yield f"{scope}.{name}", _Reading(scope)

    def select(self, pointer: Pointer, scope: str) -> list[Pending]:
        """Return the items that a call in `scope` answers, or refuse it with the cause."""
        if texts := self._parts_in(pointer.text):
            each = (self.select(Pointer(text, pointer.piece), scope) for text in texts)
            return [item for found in each for item in found]
        if not pointer.piece:
            where = f" no escopo `{scope}`" if scope else " fora dos escopos" * self.scoped
            return self._by_text(self.in_scope.get(scope, []), pointer.text, where)
        names = [pointer.piece]
        if _name(pointer.piece) not in self.named:
            names = [each.strip() for each in pointer.piece.split(";") if each.strip()] or names
        found = [item for name in names for item in self._of_piece(name, pointer.text, scope)]
        return self._one_subject(list(dict.fromkeys(found)), pointer.text)

    def _parts_in(self, text: str) -> list[str]:
        """Return the text of each open part that a list such as "barras V1 a V4 e P2" names."""
        for (one, several), names in self.parts.items():
            if text.casefold().startswith(f"{several} "):
                found: dict[str, None] = {}
                for wanted in re.split("[,;] | e ", text[len(several) :].strip()):
                    if not (chosen := [x for x in names if is_chosen(x, wanted)]):
                        raise Refusal(f'nenhum item não verificado diz "{one} {wanted}"')
                    found |= dict.fromkeys(chosen)
                return [f"{one} {name}" for name in found]
        return []

    def _of_piece(self, name: str, text: str, scope: str) -> list[Pending]:
        named = self.named.get(_name(name), [])
        # A label outranks a section of that name, but not a scope.
        if any(reading.exact for reading, _ in named):
            named = [(x, item) for x, item in named if x.exact or x.is_scope]
        elif own := [(x, item) for x, item in named if x.scope == scope and scope]:
            named = own
        elif _name(name) in self.settled:
            named = [(x, item) for x, item in named if x.is_scope or not x.scope]
        if not named:
            raise Refusal(f'nada está em aberto numa peça "{name}"', argument=PIECE)
        found = self._by_text(list(dict.fromkeys(x for _, x in named)), text, f' em "{name}"')
        chosen = set(found)
        meanings: dict[tuple[str, bool], set[Pending]] = defaultdict(set)
        for reading, item in named:
            if item in chosen:
                meanings[reading.scope, reading.is_scope].add(item)
        if any(each != chosen for each in meanings.values()):
            labels = dict.fromkeys(label_of(each) or WHOLE_MEMO for each in _alike_rows(found))
            message = f'"{name}" pode ser mais de uma peça: {_quoted(labels)}'
            raise Refusal(message, argument=PIECE)
        return found

    def _by_text(self, items: Sequence[Pending], text: str, where: str) -> list[Pending]:
        """Return the items with this whole text or, if there are none, with this part."""
        words = _words(text)
        whole = [each for each in items if words in map(_words, _wordings(each))]
        if whole:
            as_typed = [each for each in whole if _typable(each.text) == _typable(text)]
            return self._one_subject(as_typed or whole, text)
        # Once the shear is checked, its justification must not pass on to the other axis's.
        owners = {each.owner for each in items}
        if any(_words(label) == words for owner in owners for label in owner.verified):
            message = f'"{text}" foi objeto de uma verificação{where}, e não está em aberto'
            raise Refusal(message)
        if found := [each for each in items if _has(each.text, text)]:
            return self._one_subject(found, text)
        raise Refusal(f'nenhum item não verificado, nem aviso, diz "{text}"{where}')

    @staticmethod
    def _one_subject(found: list[Pending], text: str) -> list[Pending]:
        if len(texts := dict.fromkeys(each.text for each in found)) > 1:
            raise Refusal(f'"{text}" serve a mais de um item: {_quoted(texts)}')
        return found

    def pointers(self, items: Iterable[Pending]) -> list[Pointer]:
        """Return calls that answer these items and no other, wherever in the memo they stand."""
        found: list[Pointer] = []
        for group in _alike_rows(items):
            exact = next((x for x in self._spellings(group) if self._is_exact(x, group)), None)
            if exact:
                found.append(exact)
            elif group[1:]:
                found += (pointer for each in group for pointer in self.pointers([each]))
            else:  # its twin has the same text and the same names, and one call answers both
                found.append(next(self._spellings(group)))
        return list(dict.fromkeys(found))

    def _spellings(self, group: Sequence[Pending]) -> Iterator[Pointer]:
        """Yield the ways to point at some alike items, the plainest first."""
        first, owner = group[0], group[0].owner
        pieces = [label_of(group) or (WHOLE_MEMO if self.scoped else "")]
        if owner.row:
            prefix = f"{owner.scope}." if owner.scope else "linha "
            pieces.append("; ".join(prefix + each.owner.row for each in group))
        elif owner.scope:
            pieces += (f"escopo {owner.scope}", *(f"{owner.scope}.{x}" for x in owner.names[::-1]))
        else:
            pieces += owner.names[::-1]
        for text in filter(None, (first.gist, first.text)):
            yield from (Pointer(text, piece) for piece in pieces)

    def _is_exact(self, pointer: Pointer, group: Sequence[Pending]) -> bool:
        try:
            return set(self.select(pointer, "")) == set(group)
        except Refusal:
            return False

    def hint(self, text: str, items: Sequence[Pending]) -> str:
        """Return the calls that would answer these items, those that have the text first."""
        if not items:
            return "nada está em aberto: apague esta linha"
        nearest = sorted(_alike_rows(items), key=lambda group: not _has(group[0].text, text))
        shown = [each for group in nearest[:_MOST_LISTED] for each in self.pointers(group)]
        calls = map(_in_a_hint, shown)
        more = "; `memo check --pendencias` lista o resto" if nearest[_MOST_LISTED:] else ""
        return f"apague esta linha, ou aponte para o que está em aberto: {'; '.join(calls)}{more}"


def _in_a_hint(pointer: Pointer) -> str:
    text = f'"{_typable(pointer.text)}"'
    piece = textwrap.shorten(pointer.piece, _LONGEST_PIECE, placeholder=" …")
    return f'{text} (peça = "{piece}")' if piece else text


def _quoted(texts: Iterable[str]) -> str:
    return listed(first_few([f'"{_typable(each)}"' for each in texts], _MOST_LISTED))
