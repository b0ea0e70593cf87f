"""The lines that open with a word of the language: `definir`, `se`, `exigir`, `incluir`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.names import canonical
from memo.calc.varieties import both
from memo.language.calc.labels import BRACED
from memo.language.calc.lexer import Token
from memo.language.calc.parser import Parser, is_word, refuse_reserved
from memo.language.calc.syntax import Defining, Include, Name, Parameter, Statement
from memo.language.text import Fragment

_LABELLED = re.compile(rf"(?<! ){BRACED.pattern}$")
_CITED = re.compile(r"\[([^\[\]]+)\]$")
_STEPS = {"(": 1, "[": 1, ")": -1, "]": -1}
_USAGE = "escreva `definir f(a; b) = …`, ou `definir f(a; b)` e as linhas seguintes até `fim`"


def _depths(tokens: Sequence[Token]) -> Iterator[tuple[Token, int]]:
    return zip(tokens, accumulate(_STEPS.get(token.kind, 0) for token in tokens), strict=True)


def keyword(tokens: Sequence[Token]) -> str:
    """The word that opens a line. `se`, `senão` and `exigir` are also free as names."""
    if not tokens or tokens[0].kind != "name":
        return ""
    word, second = unaccented(tokens[0].text), tokens[1].kind if tokens[1:] else ""
    if word in ("definir", "incluir", "fim"):
        return word if second != "=" else ""
    if word == "senao" and second in ("", "name"):
        return "senao se" if second and is_word(tokens[1], "se") else word
    if word not in ("se", "exigir") or second not in ("name", "number", "string", "("):
        return ""
    # se(a; b; c) is the function.
    for token, depth in _depths(tokens[1:]):
        if depth == 0 or (depth == 1 and token.kind == ";"):
            return word if depth == 0 else ""
    return word


def is_formula(tokens: Sequence[Token]) -> bool:
    return any(token.kind == "=" and depth <= 0 for token, depth in _depths(tokens))


def described(comments: Sequence[Fragment], cites: bool) -> tuple[str, str, str]:
    """A description, the `[clause]` that may end it if it `cites`, and its `{#label}`."""
    text = "; ".join(each.text for each in comments if each.text)
    if label := _LABELLED.search(text):
        text = text[: label.start()]
    if clause := _CITED.search(text) if cites else None:
        text = text[: clause.start()].rstrip()
    return text, clause[1].strip() if clause else "", label[1] if label else ""


def alone(parser: Parser) -> None:
    word = parser.take()
    if parser.next.kind != "end":
        message = f"`{word.text}` fica sozinho na sua linha"
        raise Refusal(message, "passe o resto para a linha seguinte", parser.next.span)


def condition(parser: Parser, word: str, description: str) -> Statement:
    first = parser.next.span
    parser.position = len(word.split())
    if len(parser.tokens) > 3 and is_word(parser.tokens[-2], "entao"):
        del parser.tokens[-2]
    return replace(parser.rest(first, description), requires=word == "exigir")


def include(parser: Parser) -> Include:
    word, *rest, _ = parser.tokens
    if [token.kind for token in rest] != ["string"] or not rest[0].text[1:-1].strip():
        hint = 'escreva incluir "capitulo.md"'
        raise Refusal(
            both("`incluir` pede o nome de um [arquivo|ficheiro], entre aspas"), hint, word.span
        )
    return Include(rest[0].span, rest[0].text[1:-1].strip())


def _name(parser: Parser, what: str) -> Name:
    if parser.next.kind != "name":
        raise Refusal(f"aqui vai o nome {what}", _USAGE, parser.next.span)
    token = parser.take()
    refuse_reserved(name := Name(token.span, token.text))
    return name


def routine(parser: Parser, comments: Sequence[Fragment]) -> Defining:
    """A block's body is still empty.

    A comment beside a parameter describes it, unless it is on the line that closes the list.
    """
    first, name = parser.take().span, _name(parser, "da rotina")
    if parser.next.kind != "(":
        raise Refusal("faltam os parênteses com os parâmetros", _USAGE, name.span)
    opener, parameters = parser.take(), list[Parameter]()
    keys: set[str] = set()
    while parser.next.kind != ")":
        parameter, default = _name(parser, "de um parâmetro"), None
        if canonical(parameter.text) in keys:
            message = f"o parâmetro `{parameter.text}` está repetido"
            raise Refusal(message, "dê a cada um o seu nome", parameter.span)
        keys.add(canonical(parameter.text))
        if parser.next.kind == "=":
            parser.take()
            default = parser.expression()
        parameters.append(Parameter(parameter, default, ""))
        if parser.next.kind != ";":
            break
        parser.take()
    last = parser.next.span.line
    parser.close(opener)
    on_line = {each.name.span.line: i for i, each in enumerate(parameters)}
    own = []
    for comment in comments:
        if (line := comment.span().line) < last and line in on_line:
            parameters[on_line[line]] = replace(parameters[on_line[line]], description=comment.text)
        else:
            own.append(comment)
    text, clause, label = described(own, cites=True)
    found = Defining(parser.since(first), name, tuple(parameters), (), text, clause, label)
    if parser.next.kind == "end":
        return found
    if parser.take().kind != "=":
        raise Refusal("falta o `=` antes da fórmula", _USAGE, parser.since(name.span))
    return replace(found, body=replace(parser.rest(first, text), target=name, clause=clause))
