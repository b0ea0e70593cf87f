"""A statement's text as tokens. A number and its unit make one token."""

import re
from dataclasses import dataclass

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span
from memo.calc.numbers import spelled
from memo.calc.units import FROM_SUPERSCRIPT, SUPERSCRIPTS, unit
from memo.calc.varieties import both
from memo.language.calc.numerals import read_numeral
from memo.language.calc.syntax import Number, TypedUnit
from memo.language.calc.unit_syntax import scan_unit, unit_hint
from memo.language.text import Fragment, plain_spaces
from memo.record.formula import LETTERS

# What word processors paste. One character for one, so that columns stay true.
_PASTED = str.maketrans(
    dict.fromkeys("−–‑‐", "-")
    | dict.fromkeys("⋅∙•∗", "·")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("′’‘", "'")
    | dict.fromkeys("\n\u200b\ufeff", " ")
    | {"÷": "/", "⩽": "≤", "⩾": "≥", "∆": "Δ"}
)
NAME = rf"[{LETTERS}](?:[{LETTERS}0-9_'\u0304])*"
_POWER_OF_TEN = rf"10(?: *\^ *(?:[-+]?[0-9]+(?![0-9]|[.,][0-9])|\([-+]?[0-9]+\))|[{SUPERSCRIPTS}]+)"
_TOKEN = re.compile(
    rf""" *(?:(?P<comment>\#.*)|(?P<name>{NAME}|√)|(?P<number>[0-9]+(?:[.,][0-9]+)*)"""
    rf"""|(?P<string>"[^"]*")|(?P<raised>[{SUPERSCRIPTS}]+)|(?P<arrow>->|→)"""
    r"""|(?P<sign>\*\*|=<|=>|[<>=!]=|<>|[-+*×·/^<>≤≥≠=()\[\];,.])|(?P<other>[^ ]))"""
)
_INCHES = re.compile(r'(?:([0-9]{1,6})[. ])?([0-9]{1,6})/([0-9]{1,6}) *(?:"|pol\b)(?![²³⁴^])')
_EXPONENT = re.compile(r"[eE]([-+]?[0-9]+)")
_TIMES_TEN = re.compile(rf" *([×·*]) *({_POWER_OF_TEN})")
_TEN = re.compile(_POWER_OF_TEN)
_POINT_AS_TIMES = re.compile(rf"([0-9]+(?:,[0-9]+)?)\.({_POWER_OF_TEN})")
_SPACES = re.compile(" *")
_SIGNS = {"×": "*", "·": "*", "<=": "≤", ">=": "≥", "!=": "≠", "<>": "≠", ",": ";"}
_MISTYPED = {
    "**": "a potência escreve-se com ^",
    "=<": "escreva <=",
    "=>": "escreva >= para comparar, ou -> para converter",
    '"': "feche as aspas do texto; dentro dele, a polegada escreve-se pol",
    "'": 'use aspas duplas, num texto ("W 150x13") ou em polegadas (3/4")',
    "{": "use parênteses",
    "}": "use parênteses",
    "|": "o módulo escreve-se abs(…)",
    "°": "a unidade vem logo depois de um número: 30°, 1,2e-5 [1/°C]",
    "%": "a unidade vem logo depois de um número: 5 %",
    "`": "falta fechar o bloco calc, ou há uma crase a mais",
}


@dataclass(frozen=True, slots=True)
class Token:
    kind: str  # name, number, string, raised, unit, arrow, end, or the sign itself
    text: str
    span: Span
    number: Number | None = None
    unit: TypedUnit | None = None

    @property
    def operator(self) -> str:
        """`e` and `ou` are names until they stand between two operands."""
        return self.text if self.kind == "name" else self.kind


def normalised(text: str) -> str:
    return plain_spaces(text).translate(_PASTED)


def _skip(text: str, position: int) -> int:
    match = _SPACES.match(text, position)
    return match.end() if match else position


def _exponent(typed: str) -> int:
    digits = typed.translate(FROM_SUPERSCRIPT).strip(" ^()")
    if not re.fullmatch("[-+]?[0-9]{1,2}", digits):
        raise Refusal("o expoente deste número é inválido ou grande demais", "use no máximo 99")
    return int(digits)


class Lexer:
    """Takes the lines of one statement; `depth` says whether a bracket is still open."""

    def __init__(self, decimal: str) -> None:
        self.decimal = decimal
        self.tokens: list[Token] = []
        self.count = 0
        self.comments: list[Fragment] = []
        self.refusal: Refusal | None = None
        # For each open bracket, whether it holds only numbers, as in (1/2) m.
        self.numeric: list[bool] = []

    @property
    def depth(self) -> int:
        return len(self.numeric)

    def feed(self, line: Fragment) -> None:
        text, position = normalised(line.text), 0
        while match := _TOKEN.match(text, position):
            kind = match.lastgroup or ""
            start, position = match.span(kind)
            try:
                position = self.token(line, text, kind, start, position)
            except limits.LimitPassed:
                raise
            except Refusal as refusal:
                # Scanning goes on, to learn where the statement ends.
                self.refusal = self.refusal or refusal.at(line.span(start, position))
            self.count += 1
            if self.count > limits.STATEMENT_TOKENS:
                what, hint = "termos numa instrução", "divida-a em várias"
                raise limits.LimitPassed(limits.STATEMENT_TOKENS, what, hint, line.span(start))

    def after(self, *kinds: str) -> bool:
        return tuple(token.kind for token in self.tokens[-len(kinds) :]) == kinds

    def token(self, line: Fragment, text: str, kind: str, start: int, end: int) -> int:
        typed, span = text[start:end], line.span(start, end)
        if kind == "comment":
            self.comments.append(line.cut(start + 1).stripped())
        elif kind == "number":
            number, end = self.number(line, text, start, end)
            self.tokens.append(Token(kind, text[start:end], number.span, number))
        elif kind == "arrow":
            target, end = self.lone_unit(line, text, _skip(text, end))
            self.tokens.append(Token(kind, typed, span.to(target.span), unit=target))
        elif kind == "other" or typed in _MISTYPED:
            hint = _MISTYPED.get(typed, "um nome tem letras latinas ou gregas, algarismos e _")
            shown = (
                f"`{typed}`"
                if typed.isprintable()
                else both("o [caractere|carácter] ") + f"U+{ord(typed):04X}"
            )
            raise Refusal(shown + " não pode aparecer aqui", hint)
        elif kind == "sign":
            self.tokens.append(Token(_SIGNS.get(typed, typed), typed, span))
            return self.bracket(line, text, typed, end)
        else:
            if self.numeric and kind != "raised" and typed not in ("pi", "π"):
                self.numeric = [False] * self.depth
            self.tokens.append(
                Token(kind, line.text[start:end] if kind == "string" else typed, span)
            )
        return end

    def bracket(self, line: Fragment, text: str, typed: str, end: int) -> int:
        if typed in ("(", "["):
            if self.depth >= limits.DEPTH:
                raise limits.too_deep(self.tokens[-1].span)
            if typed == "[":  # a list has no unit
                self.numeric = [False] * self.depth
            self.numeric.append(typed == "(" and not self.after("name", "("))
        elif typed in (")", "]") and self.numeric and self.numeric.pop():
            trailing, end = self.trailing_unit(line, text, end)
            if trailing:
                self.tokens.append(Token("unit", trailing.unit.label, trailing.span, unit=trailing))
        return end

    def lone_unit(self, line: Fragment, text: str, start: int) -> tuple[TypedUnit, int]:
        """The unit after `->` or in square brackets."""
        boxed = text.startswith("[", start)
        first = _skip(text, start + 1) if boxed else start
        found = scan_unit(line, text, first, alone=True)
        end = found[1] if found else first
        rest = text[end:].partition("]" if boxed else "#")[0].rstrip()
        if found and not rest and (not boxed or text.startswith("]", _skip(text, end))):
            return found[0], _skip(text, end) + 1 if boxed else end
        word = re.search(r"\w+", rest)
        hint = "escreva a unidade sem espaços, como kN.m ou kN/cm2; uma descrição começa com #"
        if word and not (found and rest.startswith(" ")):
            hint = unit_hint(word[0], hint)
        typed = text[first:end] + rest
        message = f"`{typed}` não é uma unidade conhecida" if typed else "falta a unidade"
        if found and not rest:
            message, hint = "falta fechar o colchete da unidade", f"escreva [{typed}]"
        raise Refusal(message, hint, line.span(min(first, len(text) - 1), end + len(rest)))

    def trailing_unit(self, line: Fragment, text: str, end: int) -> tuple[TypedUnit | None, int]:
        start = _skip(text, end)
        if text.startswith("[", start):
            return self.lone_unit(line, text, start)
        return scan_unit(line, text, start, alone=False) or (None, end)

    def refuse_two_readings(self, line: Fragment, start: int, end: int) -> None:
        """`a / 2×10^5` and `a / 3/4"` bind one way for a calculator and another for a reader."""
        if self.after("/") or self.after("^") or self.after("^", "-") or self.after("/", "-"):
            typed = line.text[start:end]
            raise Refusal(
                f"depois de `/` ou `^`, `{typed}` pode ser lido de duas maneiras",
                f"use parênteses: ({typed})",
                line.span(start, end),
            )

    def inches(self, line: Fragment, match: re.Match[str]) -> Number:
        self.refuse_two_readings(line, *match.span())
        whole, above, below = (int(group or 0) for group in match.groups())
        span = line.span(*match.span())
        if below == 0 or (match[1] and above >= below):
            hint = 'escreva como 3/4" ou 1.1/4"'
            raise Refusal(f"`{match[0]}` não é uma fração de polegada", hint, span)
        text = f"{whole} {above}/{below}" if whole else f"{above}/{below}"
        return Number(span, whole + above / below, text, TypedUnit(unit("pol"), span))

    def number(self, line: Fragment, text: str, start: int, end: int) -> tuple[Number, int]:
        if match := _INCHES.match(text, start):
            return self.inches(line, match), match.end()
        if self.decimal != "ponto" and (match := _POINT_AS_TIMES.match(text, start)):
            raise Refusal(
                f"em `{match[0]}`, o ponto pode ser decimal ou uma multiplicação",
                f"escreva {match[1]}×{match[2]}"
                + f" ou {match[1]},{match[2]}" * match[1].isdigit(),
                line.span(*match.span()),
            )
        numeral, exponent = read_numeral(text[start:end], self.decimal), None
        if match := _EXPONENT.match(text, end):
            exponent, end = _exponent(match[1]), match.end()
        elif (match := _TIMES_TEN.match(text, end)) and (
            (self.trailing_unit(line, text, match.end())[0] and not self.after("^"))
            or (match[1] == "×" and not text[match.end() :].lstrip().startswith("^"))
        ):
            self.refuse_two_readings(line, start, self.trailing_unit(line, text, match.end())[1])
            exponent, end = _exponent(match[2][2:]), match.end()
        elif (match := _TEN.match(text, start)) and self.trailing_unit(line, text, match.end())[0]:
            numeral, exponent, end = "1", _exponent(match[0][2:]), match.end()
        if len(numeral) > 60:
            raise Refusal("este número tem algarismos demais", "use a notação 2e5")
        trailing, end = self.trailing_unit(line, text, end)
        if trailing:
            self.numeric = [False] * self.depth
        value = float(f"{numeral}e{exponent or 0}")
        return Number(line.span(start, end), value, spelled(numeral, exponent), trailing), end
