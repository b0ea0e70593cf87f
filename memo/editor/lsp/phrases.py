"""What the tokens of a statement say, even where the parser would refuse them."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.names import canonical
from memo.editor.lsp.directives import Cursor
from memo.evaluator.base.arguments import library_name
from memo.language.calc import headers
from memo.language.calc.lexer import NAME, Lexer, Token, normalised
from memo.language.calc.parser import target_of
from memo.language.calc.statements import lexed
from memo.language.calc.syntax import Call, Field, Name, Node
from memo.language.text import Fragment

# After a digit, a quote is an inch.
_PIECE = re.compile(rf'(?P<comment>#.*)|(?P<word>{NAME})|[0-9] *"|"(?P<text>[^"]*)(?:"|$)')


def statements(lines: Sequence[Fragment]) -> list[Lexer]:
    with suppress(Refusal):
        return [lexer for lexer in lexed(lines) if lexer.tokens]
    return []


def path_to(tokens: Sequence[Token], last: int) -> Node | None:
    """The name, field or call (without its arguments) that ends at this token."""
    if last < 0:
        return None
    token = tokens[last]
    if token.kind == ")":
        call = next((each for each in calls(tokens[: last + 1]) if each.closer == last), None)
        return Call(token.span, call.callee, ()) if call and call.callee else None
    if token.kind != "name":
        return None
    name = Name(token.span, token.text)
    if last == 0 or tokens[last - 1].kind != ".":
        return name
    owner = path_to(tokens, last - 2)
    return owner and Field(owner.span.to(token.span), owner, name)


@dataclass
class Bracket:
    """A call, unless it has no `callee`. `arguments` are the tokens of each, so far."""

    opener: Span
    before: Sequence[Token]
    arguments: list[list[Token]] = field(default_factory=lambda: [[]])
    closer: int | None = None
    inner: "Bracket | None" = None  # the first one inside its first argument

    @property
    def callee(self) -> Node | None:
        named = self.before and self.before[-1].kind == "name"
        return path_to(self.before, len(self.before) - 1) if named else None

    @property
    def keywords(self) -> list[str]:
        """Of each argument; empty for one that is given by position."""
        return [library_name(x.text) if (x := target_of(each)) else "" for each in self.arguments]


def calls(tokens: Sequence[Token]) -> list[Bracket]:
    every: list[Bracket] = []
    pending: list[Bracket] = []
    for index, token in enumerate(tokens):
        if token.kind in (")", "]") and pending:
            pending.pop().closer = index
        elif token.kind == ";" and pending:
            pending[-1].arguments.append([])
        elif pending:
            pending[-1].arguments[-1].append(token)
        if token.kind in ("(", "["):
            every.append(Bracket(token.span, tokens[:index] if token.kind == "(" else ()))
            if pending and not pending[-1].inner and not pending[-1].arguments[1:]:
                pending[-1].inner = every[-1]
            pending.append(every[-1])
    return every


def open_call(tokens: Sequence[Token]) -> Bracket | None:
    """The innermost call that the tokens leave open."""
    return next((x for x in reversed(calls(tokens)) if x.closer is None and x.callee), None)


class Local(NamedTuple):
    """A parameter or a name of a routine. `maker` is what its line calls, if it is one call."""

    name: Name
    description: str
    clause: str
    maker: Node | None = None


def _parameters(lexer: Lexer) -> Iterator[Local]:
    last = lexer.tokens[-1].span.line
    for first, *_ in filter(None, (x for call in calls(lexer.tokens)[:1] for x in call.arguments)):
        beside = (x.text for x in lexer.comments if x.span().line == first.span.line < last)
        yield Local(Name(first.span, first.text), next(beside, ""), "")


def _assigned(lexer: Lexer) -> Iterator[Local]:
    if target := target_of(lexer.tokens):
        value = path_to(lexer.tokens, len(lexer.tokens) - 1)
        maker = value.callee if isinstance(value, Call) else None
        yield Local(target, *headers.described(lexer.comments, cites=True)[:2], maker)


def routine_names(above: Sequence[Lexer]) -> dict[str, Local]:
    """Those of the routine that the last of these statements is in, if it is in any."""
    found: list[Local] = []
    depth = 0
    for lexer in above:
        word = headers.keyword(lexer.tokens)
        if word == "definir":
            found, depth = list(_parameters(lexer)), int(not headers.is_formula(lexer.tokens))
        elif depth:
            found += _assigned(lexer)
            depth += (word == "se") - (word == "fim")
        else:
            found = []
    return {canonical(each.name.text): each for each in found}


class Typing(NamedTuple):
    """The statements up to the cursor. Their last token stands for the word or text begun there.

    That begins at `start` of the cursor's line.
    """

    above: list[Lexer]
    start: int
    in_text: bool

    @property
    def tokens(self) -> list[Token]:
        return self.above[-1].tokens


def typing_at(cursor: Cursor) -> Typing | None:
    """None in a comment."""
    line, start, in_text = cursor.line, cursor.offset, False
    text = normalised(line.text[:start])
    for piece in _PIECE.finditer(text):
        if piece["comment"]:
            return None
        if piece.lastgroup and piece.end(piece.lastgroup) == len(text):
            start, in_text = piece.start(), piece.lastgroup == "text"
    # A name that is no unit and no exponent, so that it is always a token of its own.
    stub = Fragment(line.source, line.text[:start] + "x", line.starts)
    above = statements([*cursor.lines[: cursor.row], stub])
    return Typing(above, start + in_text, in_text) if above else None
