"""Tokens to a statement."""

import re
from collections.abc import Callable
from dataclasses import replace

from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, Span, unaccented
from memo.calc.numbers import spelled
from memo.calc.units import FROM_SUPERSCRIPT
from memo.language.calc import syntax
from memo.language.calc import syntax_hints as advice
from memo.language.calc.lexer import Token
from memo.language.calc.syntax import Call, Chain, Name, Node, Number, Prefix, Statement

RESERVED = ("verificar", "definir", "fim", "incluir", "nao", "ou")
_LEVELS = {
    "ou": ("ou",),
    "e": ("e",),
    "comparison": ("≤", "<", "≥", ">", "==", "≠"),
    "sum": ("+", "-"),
    "product": ("*", "/"),
}
_CLOSERS = {"(": ")", "[": "]"}
_TWO_NUMBERS = re.compile(r"[0-9]+,(?!0[0-9])")  # nobody lists 07 as a value


def is_word(token: Token, *words: str) -> bool:
    return token.kind == "name" and unaccented(token.text) in words


def target_of(tokens: list[Token]) -> Name | None:
    if [token.kind for token in tokens[:2]] == ["name", "="]:
        return Name(tokens[0].span, tokens[0].text)
    return None


def refuse_reserved(name: Name) -> None:
    if unaccented(name.text) in (*RESERVED, "pi", "π", "√"):
        raise Refusal(f"`{name.text}` é uma palavra reservada", "escolha outro nome", name.span)


class Parser:
    def __init__(self, tokens: list[Token], warnings: list[Diagnostic]) -> None:
        last = tokens[-1].span
        self.tokens = [*tokens, Token("end", "", last)]
        self.position = 0
        self.warnings = warnings
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def take(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def since(self, first: Span) -> Span:
        return first.to(self.tokens[self.position - 1].span)

    def statement(self, description: str) -> Statement:
        first, target = self.next, target_of(self.tokens)
        verifies = not target and is_word(first, "verificar")
        self.position = 2 if target else int(verifies)
        if target:
            refuse_reserved(target)
        return replace(self.rest(first.span, description), target=target, verifies=verifies)

    def rest(self, first: Span, description: str) -> Statement:
        """The expression from here to the end, with its `-> unit`."""
        body = self.expression()
        unit = self.take().unit if self.next.kind == "arrow" else None
        if self.next.kind != "end":
            raise advice.unexpected(self.tokens, self.position)
        return Statement(self.since(first), body, unit=unit, description=description)

    def expression(self) -> Node:
        return self.chain("ou", lambda: self.chain("e", self.negation))

    def negation(self) -> Node:
        if is_word(self.next, "nao"):
            first = self.take().span
            operand = self.nested(self.negation)
            return Prefix(self.since(first), "nao", operand)
        return self.chain(
            "comparison", lambda: self.chain("sum", lambda: self.chain("product", self.signed))
        )

    def nested(self, parse: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > limits.DEPTH:
            raise limits.too_deep(self.next.span)
        node = parse()
        self.depth -= 1
        return node

    def chain(self, level: str, operand: Callable[[], Node]) -> Node:
        first, operands, operators, unit_divisors = self.next.span, [operand()], [], {}
        while (op := self.next.operator) in _LEVELS[level]:
            operators.append((op, self.take().span))
            operands.append(operand())
            last = self.tokens[self.position - 1]
            if op == "/" and (unit := last.number.unit if last.number else last.unit):
                unit_divisors[len(operators)] = unit.span
        if not operators:
            return operands[0]
        return Chain(self.since(first), level, tuple(operands), tuple(operators), unit_divisors)

    def signed(self) -> Node:
        if self.next.kind not in ("+", "-"):
            return self.power()
        sign = self.take()
        operand = self.nested(self.signed)
        span = self.since(sign.span)
        if sign.kind == "+":
            return operand
        if isinstance(operand, Number) and operand.value > 0:
            return replace(operand, span=span, value=-operand.value, text="−" + operand.text)
        return Prefix(span, "-", operand)

    def power(self) -> Node:
        first = self.next
        base = self.postfix()
        if self.next.kind not in ("^", "raised"):
            return base
        last, sign = self.tokens[self.position - 1], self.take()
        if last.kind == "unit" or (last.number and (last.number.unit or "×" in last.text)):
            raise Refusal(
                "o expoente pode valer só para a unidade ou para o valor todo",
                f"escreva a unidade sem espaços (m^2), ou use parênteses: ({last.text})^…",
                sign.span,
            )
        if sign.kind == "^":
            exponent = self.nested(self.signed)
        else:
            typed = sign.text.translate(FROM_SUPERSCRIPT)
            if not typed.removeprefix("-").isdecimal() or len(typed) > 4:
                raise Refusal("expoente inválido", "escreva-o depois de ^", sign.span)
            exponent = Number(sign.span, float(typed), spelled(typed))
        return Chain(self.since(first.span), "power", (base, exponent), (("^", sign.span),))

    def postfix(self) -> Node:
        first, node = self.next.span, self.atom()
        for _ in range(limits.DEPTH + 1):
            kind, last = self.next.kind, self.tokens[self.position - 1].kind
            if kind == "." and self.tokens[self.position + 1].kind == "name" and last != "number":
                self.take()
                name = self.take()
                node = syntax.Field(self.since(first), node, Name(name.span, name.text))
            elif kind == "(" and last == "name":
                arguments = self.sequence(self.take(), keywords=True)
                node = Call(self.since(first), node, arguments)
            elif kind == "[" and last != "number":
                opener = self.take()
                index = self.nested(self.expression)
                self.close(opener)
                node = syntax.Index(self.since(first), node, index)
            else:
                return node
        raise limits.too_deep(self.next.span)

    def atom(self) -> Node:
        if self.next.kind not in ("number", "string", "name", "(", "["):
            raise advice.missing_value(self.tokens, self.position)
        token = self.take()
        if token.number:
            return token.number
        if token.kind == "string":
            return syntax.String(token.span, token.text[1:-1])
        if token.kind == "name":
            return Name(token.span, token.text)
        if token.kind == "[":
            return self.list_of(token)
        inner = self.nested(self.expression)
        self.close(token)
        if self.next.kind != "unit":
            return inner
        unit = self.take()
        one = Number(unit.span, 1.0, "1", unit.unit)
        return Chain(self.since(token.span), "product", (inner, one), (("*", unit.span),))

    def list_of(self, opener: Token) -> Node:
        items = tuple(item for _, item in self.sequence(opener, keywords=False))
        span = self.since(opener.span)
        if not items:
            raise Refusal("a lista está vazia", "escreva os valores separados por `;`", span)
        typed = self.tokens[self.position - 2].text
        only = items[0] if len(items) == 1 else None
        if isinstance(only, Number) and not only.unit and _TWO_NUMBERS.match(typed):
            typed = f"-{typed}" if only.value < 0 else typed
            message = f"a lista `[{typed}]` tem um só valor: a vírgula foi lida como decimal"
            hint = f"para dois valores, escreva [{typed.replace(',', '; ')}]; para um, [({typed})]"
            self.warnings.append(Diagnostic.noticing(span, message, hint))
        return syntax.ListOf(span, items)

    def sequence(self, opener: Token, keywords: bool) -> tuple[tuple[Name | None, Node], ...]:
        items = []
        while self.next.kind != _CLOSERS[opener.kind]:
            name = target_of(self.tokens[self.position : self.position + 2]) if keywords else None
            self.position += 2 if name else 0
            items.append((name, self.nested(self.expression)))
            if self.next.kind != ";":
                break
            self.take()
        self.close(opener)
        return tuple(items)

    def close(self, opener: Token) -> None:
        closer = _CLOSERS[opener.kind]
        if self.next.kind == closer:
            self.take()
        elif self.next.kind in ("end", "arrow", ")", "]"):
            raise Refusal(f"falta fechar este `{opener.text}`", f"escreva `{closer}`", opener.span)
        else:
            raise advice.unexpected(self.tokens, self.position)
