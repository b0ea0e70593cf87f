"""Completion and signature help, on a line that is still being typed.

The line is read from the buffer; the names come from an analysis, which may be a little older.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from pathlib import Path

from lsprotocol import types
from lsprotocol.types import CompletionItemKind as Kind

from memo.calc.diagnostics import Span
from memo.calc.units import SUPERSCRIPTS
from memo.editor.lsp import offers
from memo.editor.lsp.analysis import Analysis, is_candidate
from memo.editor.lsp.directives import Cursor, cursor_at
from memo.editor.lsp.front import in_front_matter
from memo.editor.lsp.offers import Offer
from memo.editor.lsp.phrases import (
    Bracket,
    Typing,
    calls,
    open_call,
    path_to,
    statements,
    typing_at,
)
from memo.editor.lsp.positions import Positions
from memo.editor.lsp.symbols import Resolver
from memo.evaluator.commands.reference_pages import accepts, language_page
from memo.language.calc import headers
from memo.language.calc.lexer import normalised
from memo.language.text import Source
from memo.record.formula import LETTERS

_NUMBER = rf"(?<![{LETTERS}0-9_'.,])[0-9]+(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]+)?"
_UNIT = re.compile(
    rf"(?:->|→|{_NUMBER}) *\[?((?:[{LETTERS}°%][{LETTERS}0-9°/.·^{SUPERSCRIPTS}]*)?)$"
)
_IN_NUMBER = re.compile(rf"{_NUMBER}[.,]?$")


def _alike(one: Sequence[str], other: Sequence[str]) -> int:
    """How many first lines they share."""
    return len(list(takewhile(bool, map(str.__eq__, one, other))))


def _as_analysed(place: Span, now: Source, then: Source) -> Span:
    """Where a place of the buffer was in the text that was analysed."""
    same = _alike(now.lines, then.lines)
    tail = _alike(now.lines[same:][::-1], then.lines[same:][::-1])
    if place.line > len(now.lines) - tail:
        return Span(then.file, place.line + len(then.lines) - len(now.lines), place.column)
    return Span(then.file, min(place.line, same + 1), place.column if place.line <= same + 1 else 1)


def _resolver(analysis: Analysis, path: Path, source: Source, typing: Typing) -> Resolver | None:
    if not analysis.context:
        return None
    then = analysis.source(path) or source
    place = _as_analysed(typing.tokens[0].span, source, then)
    return Resolver(analysis, analysis.context, place, typing.above)


def _given(cursor: Cursor, call: Bracket) -> list[str]:
    """The call's keywords; those after the cursor too, if it is closed."""
    every = (each for lexer in statements(cursor.lines) for each in calls(lexer.tokens))
    whole = next((x for x in every if x.opener == call.opener and x.closer is not None), call)
    here = len(call.arguments) - 1
    return [keyword for index, keyword in enumerate(whole.keywords) if index != here]


def _offers(resolver: Resolver, cursor: Cursor, typing: Typing) -> Iterator[Offer]:
    tokens = typing.tokens
    call, previous = open_call(tokens), tokens[-2].kind if tokens[1:] else ""
    if typing.in_text:
        yield from (Offer(x, Kind.Value) for x in (offers.texts(resolver, call) if call else ()))
        return
    if previous == ".":
        if owner := resolver.owner(path_to(tokens, len(tokens) - 3)):
            yield from offers.members(resolver, owner)
        return
    word = headers.keyword(tokens) if previous else ""
    if word == "incluir" or (word == "definir" and "=" not in (each.kind for each in tokens)):
        return  # a new name goes here
    if call and previous in ("(", ";") and len(call.arguments[-1]) == 1:
        yield from offers.keywords(resolver, call, _given(cursor, call))
    elif call and previous == "=":
        yield from (Offer(f'"{text}"', Kind.Value) for text in offers.texts(resolver, call))
    yield from offers.names(resolver)
    if not previous:
        yield from offers.statement_words()


def _in_directive(
    analysis: Analysis, path: Path, source: Source, cursor: Cursor
) -> tuple[int, Iterable[Offer]]:
    """How many characters before the cursor the offers replace."""
    typing, before = typing_at(cursor), normalised(cursor.line.text[: cursor.offset])
    if not typing:
        return 0, ()
    if not typing.in_text and (unit := _UNIT.search(before)):
        return len(unit[1]), () if _IN_NUMBER.search(before) else offers.units()
    resolver = _resolver(analysis, path, source, typing)
    if not resolver or (not typing.in_text and _IN_NUMBER.search(before)):
        return 0, ()
    return cursor.offset - typing.start, _offers(resolver, cursor, typing)


def complete(
    analysis: Analysis, path: Path, source: Source, positions: Positions, at: types.Position
) -> list[types.CompletionItem]:
    line, column = positions.place(at)
    found: Iterable[Offer]
    is_memo = analysis.context is not None
    if front := in_front_matter(source.lines, line, column, is_memo):
        start, found = front if is_memo or is_candidate(path) else (column, [])
    elif is_memo and (cursor := cursor_at(source, line, column)):
        count, found = _in_directive(analysis, path, source, cursor)
        start = max(column - count, 1)
    else:
        return []
    replaced = positions.range(Span("", line, start, line, column))
    distinct: dict[tuple[str, Kind], Offer] = {}
    for offer in found:
        distinct.setdefault((offer.label, offer.kind), offer)
    return [
        types.CompletionItem(
            offer.label,
            kind=offer.kind,
            detail=offer.detail or None,
            documentation=offer.doc or None,
            sort_text=f"{order:05}",
            text_edit=types.TextEdit(replaced, offer.text or offer.label),
        )
        for order, offer in enumerate(distinct.values())
    ]


def signature(
    analysis: Analysis,
    path: Path,
    source: Source,
    positions: Positions,
    at: types.Position,
    by_offsets: bool,
) -> types.SignatureHelp | None:
    """`by_offsets` says that the editor takes a parameter's place in the label for its text."""
    cursor = cursor_at(source, *positions.place(at))
    typing = cursor and typing_at(cursor)
    call = typing and open_call(typing.tokens)
    if not (typing and call and (resolver := _resolver(analysis, path, source, typing))):
        return None
    if isinstance(callee := resolver.callee(call.callee), str):
        usage, _, doc = language_page(callee).partition("\n\n")
        return types.SignatureHelp([types.SignatureInformation(usage, doc)])
    if not (function := resolver.called(call)):
        return None
    argument = resolver.argument(call)
    if not argument:
        # The protocol takes an index out of range for the first, so no parameter is listed.
        return types.SignatureHelp([types.SignatureInformation(function.usage, function.title)])
    params, start = [], len(function.name) + 1
    for param in function.params:
        # Offsets are better, since the `S` of one parameter is also in the `M_Sd` of another.
        edges = (positions.units(function.usage[:x]) for x in (start, start + len(param.usage)))
        label = (next(edges), next(edges)) if by_offsets else param.usage
        params.append(types.ParameterInformation(label, accepts(param, resolver.context.language)))
        start += len(param.usage) + len("; ")
    active = [x is argument.param for x in function.params].index(True)
    shown = types.SignatureInformation(function.usage, function.title, params, active)
    return types.SignatureHelp([shown], 0, active)
