"""The lines of a directive as statements, going on after one that is wrong."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span
from memo.calc.names import canonical, routine_key
from memo.language.calc import headers
from memo.language.calc.lexer import NAME, Lexer
from memo.language.calc.parser import Parser, target_of
from memo.language.calc.statement_cache import StatementCache
from memo.language.calc.syntax import (
    Broken,
    Chain,
    Choice,
    Defining,
    Include,
    Lines,
    Name,
    Node,
    Parsed,
    Statement,
    children,
)
from memo.language.text import Fragment

# What `f(a) = …` and `x = 1; y = 2` would have defined besides a first name.
_ALSO_MEANT = re.compile(rf"^\s*({NAME})\([^()]*\)\s*=|^[^(]*;\s*({NAME})\s*=")
_DEFINES = re.compile(rf"(?<![\w'])(?:({NAME})\s*=|definir\s+({NAME}))")
T = TypeVar("T")


def defined_in(text: str) -> set[str]:
    return {canonical(value or routine) for value, routine in _DEFINES.findall(text)}


def check_height(body: Node) -> None:
    """a/b/c/… stacks one fraction on another, with no bracket for the parser to count."""
    pending = [(body, 0)]
    while pending:
        node, height = pending.pop()
        if isinstance(node, Chain):
            height += sum(op == "/" for op, _ in node.operators)
        if height > limits.DEPTH:
            raise limits.too_deep(node.span)
        pending += [(child, height) for child in children(node)]


def _lex(lines: Sequence[Fragment], start: int) -> tuple[Lexer, int]:
    """The tokens of the statement that begins at this line, and the line after it."""
    decimal = lines[start].source.decimal
    lexer, end = Lexer(decimal), start
    while end < len(lines) and (end == start or lexer.depth):
        lexer.feed(lines[end])
        end += 1
    if lexer.depth:
        # The bracket never closes: blame this statement alone, with its indented lines.
        lexer, end = Lexer(decimal), start
        while end < len(lines) and (
            end == start
            or lines[end].indent > lines[start].indent
            or (lexer.tokens and lexer.tokens[-1].kind in (";", "(", "["))
        ):
            lexer.feed(lines[end])
            end += 1
    return lexer, end


def lexed(lines: Sequence[Fragment]) -> Iterator[Lexer]:
    """The tokens of each statement, right or wrong."""
    position = 0
    while position < len(lines):
        lexer, position = _lex(lines, position)
        yield lexer


class _BlockReader:
    """`line` and `lexer` are those of the statement in hand; `position`, the line after it."""

    def __init__(self, lines: Sequence[Fragment], parsed: Parsed) -> None:
        self.text, self.parsed = lines, parsed
        self.position = self.count = self.depth = 0

    def advance(self) -> bool:
        while self.position < len(self.text):
            line = self.text[self.position]
            lexer, self.position = _lex(self.text, self.position)
            if lexer.tokens or lexer.refusal:
                self.line, self.lexer, self.word = line, lexer, headers.keyword(lexer.tokens)
                self.count += 1
                return True
        return False

    def recalled(self, recall: StatementCache) -> Iterator[Statement]:
        """The next lines, for as long as they are as they were: an editor changes few at a time."""
        while self.position < len(self.text):
            line = self.text[self.position]
            if statement := recall.find(line):
                self.count += 1
                yield statement
            elif line.text.strip(" ")[:1] not in ("", "#"):
                return
            self.position += 1

    def remember(self, recall: StatementCache, statement: Statement) -> None:
        """One that begins with a sign is right only as the first of its block."""
        alone = self.line is self.text[self.position - 1]
        if alone and self.lexer.tokens[0].kind not in ("+", "-"):
            recall.keep(self.line, statement)

    def read(self, parse: Callable[[Parser], T]) -> T | None:
        """None if the statement is wrong, which is then reported."""
        try:
            if self.lexer.refusal:
                raise self.lexer.refusal
            return parse(Parser(self.lexer.tokens, self.parsed.diagnostics))
        except limits.LimitPassed:
            raise
        except Refusal as refusal:
            self.parsed.report(refusal, self.line.span())
            self.parsed.lost |= {canonical(a or b) for a, b in _ALSO_MEANT.findall(self.line.text)}
            return None

    def refuse(self, message: str, hint: str, span: Span | None = None) -> None:
        self.parsed.report(Refusal(message, hint), span or self.lexer.tokens[0].span)

    def statement(self, parser: Parser) -> Statement:
        first = parser.next
        if self.count > 1 and first.kind in ("+", "-"):
            raise Refusal(
                "esta linha parece continuar a anterior, que já tinha terminado",
                "para continuar numa outra linha, ponha a expressão inteira entre parênteses",
                first.span,
            )
        text, clause, label = headers.described(self.lexer.comments, cites=bool(self.depth))
        if self.word in ("exigir", "se", "senao se"):
            statement = headers.condition(parser, self.word, text)
        else:
            statement = parser.statement(text)
        check_height(statement.body)
        return replace(statement, clause=clause, label=label)

    def lines(self) -> tuple[Lines, bool]:
        """Up to a `fim` or a `senão`; and whether there was one."""
        self.depth += 1
        if self.depth > limits.DEPTH:
            raise limits.too_deep(self.line.span())
        found: list[Statement | Choice | None] = []
        while (more := self.advance()) and self.word not in ("fim", "senao", "senao se"):
            if self.word in ("definir", "incluir"):
                hint = "feche antes a rotina, com `fim`"
                self.refuse(f"`{self.word}` não cabe dentro de uma rotina", hint)
            else:
                found.append(self.choice() if self.word == "se" else self.read(self.statement))
        self.depth -= 1
        return tuple(filter(None, found)), more

    def choice(self) -> Choice:
        branches, description, closed = [], "", True
        otherwise: Lines = ()
        while closed and self.word in ("se", "senao se"):
            condition = self.read(self.statement)
            lines, closed = self.lines()
            branches += [(condition, lines)] if condition else []
        if closed and self.word == "senao":
            self.read(headers.alone)
            description = headers.described(self.lexer.comments, cites=False)[0]
            otherwise, closed = self.lines()
        if closed:
            self.end()
        return Choice(tuple(branches), otherwise, description)

    def end(self) -> None:
        if self.word != "fim":
            self.refuse("este `senão` não tem um `se` aberto", "confira os `fim`")
            if self.lines()[1]:
                self.end()
        else:
            self.read(headers.alone)

    def routine(self) -> Defining | Broken:
        tokens, errors = self.lexer.tokens, self.parsed.errors
        found = self.read(lambda parser: headers.routine(parser, self.lexer.comments))
        if found and isinstance(found.body, Statement):
            check_height(found.body.body)
        elif not headers.is_formula(tokens):
            lines, closed = self.lines()
            if closed:
                self.end()
            else:
                hint = "feche a rotina, e cada `se` dela, com `fim`, neste mesmo bloco"
                self.refuse("falta o `fim` desta rotina", hint, tokens[0].span)
                self.parsed.any_lost = True
            if not lines and errors == self.parsed.errors:
                self.refuse("a rotina está vazia", "escreva as suas linhas", tokens[0].span)
            found = found and replace(found, body=lines)
        if found and errors == self.parsed.errors:
            return replace(found, last=self.lexer.tokens[-1].span)
        named = tokens[1:] and tokens[1].kind == "name"
        return Broken(Name(tokens[1].span, routine_key(tokens[1].text)) if named else None)

    def next(self) -> Statement | Defining | Include | Broken:
        if self.word == "definir":
            return self.routine()
        if self.word == "incluir":
            include = self.read(headers.include)
            self.parsed.any_lost |= not include
            return include or Broken(None)
        if self.word == "se":
            hint = "fora dela, escreva se(condição; a; b)"
            self.refuse("um bloco `se` só cabe dentro de uma rotina", hint)
            self.parsed.any_lost = True
            self.choice()
        elif self.word in ("fim", "senao", "senao se"):
            hint = "apague a linha, ou abra antes um `definir`"
            self.refuse(f"este `{self.lexer.tokens[0].text}` não fecha nada", hint)
        else:
            return self.read(self.statement) or Broken(target_of(self.lexer.tokens))
        return Broken(None)


def parse_statements(
    lines: Sequence[Fragment], parsed: Parsed, recall: StatementCache | None
) -> list[Statement | Defining | Include | Broken]:
    block = _BlockReader(lines, parsed)
    found: list[Statement | Defining | Include | Broken] = []
    while True:
        found += block.recalled(recall) if recall else ()
        if not block.advance():
            return found
        said = len(parsed.diagnostics)
        found.append(statement := block.next())
        if recall and isinstance(statement, Statement) and said == len(parsed.diagnostics):
            block.remember(recall, statement)
