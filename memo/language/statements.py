"""The lines of a directive as statements, going on after one that is wrong."""

import re
from collections.abc import Sequence

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.names import canonical
from memo.language.lexer import NAME, Lexer
from memo.language.parser import Parser, target_of
from memo.language.syntax import Broken, Chain, Node, Parsed, Statement, children
from memo.language.text import Fragment

_PLANNED = re.compile(rf"\s*(?:(definir)\s+({NAME})|(incluir)\s*[\"“]|(fim)\s*(?:#|$))")
# What `f(a) = …` and `x = 1; y = 2` would have defined besides a first name.
_ALSO_MEANT = re.compile(rf"^\s*({NAME})\([^()]*\)\s*=|^[^(]*;\s*({NAME})\s*=")
_DEFINES = re.compile(rf"(?<![\w'])({NAME})\s*=")


def defined_in(text: str) -> set[str]:
    return {canonical(name) for name in _DEFINES.findall(text)}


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


def _skip_planned(lines: Sequence[Fragment], start: int, parsed: Parsed) -> int | None:
    """Refuse the statements whose syntax is reserved; returns the line after this one."""
    match = _PLANNED.match(lines[start].text)
    if not match:
        return None
    group = 1 if match[1] else 3 if match[3] else 4
    refusal = Refusal(
        f"`{match[group]}` é uma palavra reservada, ainda não disponível nesta versão",
        "escreva as fórmulas e os dados no próprio arquivo, linha a linha",
    )
    parsed.report(refusal, lines[start].span(*match.span(group)))
    if match[2]:
        parsed.lost.add(canonical(match[2]))
    elif match[3]:
        parsed.any_lost = True
    if match[1] and not re.search(r"\)\s*=", lines[start].text):
        ends = (i for i in range(start, len(lines)) if re.match(r"\s*fim\b", lines[i].text))
        return next(ends, start) + 1
    return start + 1


def parse_statements(
    lines: Sequence[Fragment], decimal: str, parsed: Parsed
) -> tuple[Statement | Broken, ...]:
    statements: list[Statement | Broken] = []
    start = 0
    while start < len(lines):
        if after := _skip_planned(lines, start, parsed):
            start = after
            continue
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
        try:
            if lexer.refusal:
                raise lexer.refusal
            if statements and lexer.tokens and lexer.tokens[0].kind in ("+", "-"):
                raise Refusal(
                    "esta linha parece continuar a anterior, que já tinha terminado",
                    "para continuar numa outra linha, ponha a expressão inteira entre parênteses",
                    lexer.tokens[0].span,
                )
            if lexer.tokens:
                parser = Parser(lexer.tokens, parsed.diagnostics)
                statement = parser.statement("; ".join(filter(None, lexer.comments)))
                check_height(statement.body)
                statements.append(statement)
        except limits.LimitPassed:
            raise
        except Refusal as refusal:
            parsed.report(refusal, lines[start].span())
            parsed.lost |= {canonical(a or b) for a, b in _ALSO_MEANT.findall(lines[start].text)}
            statements.append(Broken(target_of(lexer.tokens)))
        start = end
    return tuple(statements)
