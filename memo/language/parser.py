"""Tokens to a statement."""

from collections.abc import Callable
from dataclasses import replace

from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, Span, unaccented
from memo.calc.numbers import spelled
from memo.calc.units import FROM_SUPERSCRIPT, SPELLINGS
from memo.language import syntax
from memo.language.lexer import Token
from memo.language.syntax import Call, Chain, Name, Node, Number, Prefix, Statement
from memo.language.unit_syntax import unit_hint

RESERVED = ("verificar", "definir", "fim", "incluir", "nao", "ou")
_LEVELS = {
    "ou": ("ou",),
    "e": ("e",),
    "comparison": ("≤", "<", "≥", ">", "==", "≠"),
    "sum": ("+", "-"),
    "product": ("*", "/"),
}
_CLOSERS = {"(": ")", "[": "]"}


def _is_word(token: Token, *words: str) -> bool:
    return token.kind == "name" and unaccented(token.text) in words


def target_of(tokens: list[Token]) -> Name | None:
    if [token.kind for token in tokens[:2]] == ["name", "="]:
        return Name(tokens[0].span, tokens[0].text)
    return None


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
        verifies = not target and _is_word(first, "verificar")
        if target and unaccented(target.text) in (*RESERVED, "pi", "π", "√"):
            message = f"`{target.text}` é uma palavra reservada"
            raise Refusal(message, "escolha outro nome", target.span)
        self.position = 2 if target else int(verifies)
        body = self.expression()
        unit = self.take().unit if self.next.kind == "arrow" else None
        if self.next.kind != "end":
            raise self.unexpected()
        return Statement(self.since(first.span), body, target, verifies, unit, description)

    def expression(self) -> Node:
        return self.chain("ou", lambda: self.chain("e", self.negation))

    def negation(self) -> Node:
        if _is_word(self.next, "nao"):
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
        first, operands, operators = self.next.span, [operand()], []
        while (op := self.next.text if self.next.kind == "name" else self.next.kind) in _LEVELS[
            level
        ]:
            operators.append((op, self.take().span))
            operands.append(operand())
        if not operators:
            return operands[0]
        return Chain(self.since(first), level, tuple(operands), tuple(operators))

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
            raise self.missing_value()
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
        inside = self.next
        items = tuple(item for _, item in self.sequence(opener, keywords=False))
        span = self.since(opener.span)
        if not items:
            raise Refusal("a lista está vazia", "escreva os valores separados por `;`", span)
        if len(items) == 1 and isinstance(items[0], Number) and "," in inside.text:
            message = f"`[{inside.text}]` é uma lista de um só valor: a vírgula é decimal"
            hint = f"para dois valores, escreva [{inside.text.replace(',', '; ')}]"
            self.warnings.append(Diagnostic(span, message, hint, warning=True))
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
            raise self.unexpected()

    def missing_value(self) -> Refusal:
        token = self.next
        if token.kind in ("end", "arrow") and self.position:
            before = self.tokens[self.position - 1]
            hint = "complete a linha; ela só continua na seguinte dentro de parênteses"
            return Refusal(f"falta um valor depois de `{before.text}`", hint, before.span)
        following = self.tokens[self.position + 1]
        if token.text in (",", ".") and following.kind == "number":
            hint = f"escreva 0{token.text}{following.text}"
            return Refusal("falta o zero antes da marca decimal", hint, token.span)
        return Refusal(f"falta um valor antes de `{token.text}`", "confira os sinais", token.span)

    def unexpected(self) -> Refusal:
        """What stands where an operator or the end should."""
        token, before = self.next, self.tokens[self.position - 1]
        message, hint = f"`{token.text}` não pode aparecer aqui", "confira os sinais"
        if token.kind == "=":
            hint = "uma linha define um só nome (`nome = valor`); para comparar, use <=, >= ou =="
        elif token.kind == ";":
            hint = "escreva uma instrução por linha; um número decimal não leva espaço"
        elif token.kind in (")", "]"):
            message, hint = f"este `{token.text}` não foi aberto", "apague-o, ou abra-o antes"
        elif token.kind == ".":
            hint = "a multiplicação escreve-se com *"
            if before.number and before.number.unit:
                hint = unit_hint(self.tokens[self.position + 1].text, hint)
        elif token.kind in ("name", "number", "(", "[", "string"):
            message, hint = self.juxtaposed(before, token)
        return Refusal(message, hint, token.span)

    def juxtaposed(self, before: Token, token: Token) -> tuple[str, str]:
        message = f"falta um operador entre `{before.text}` e `{token.text}`"
        hint = f"não há multiplicação implícita: escreva {before.text} * {token.text}"
        is_unit = token.text.rstrip("0123456789") in SPELLINGS
        if self.position == 1 and before.kind == "name" and before.text.lower()[:5] == "verif":
            hint = "escreva `verificar`, em minúsculas"
        elif token.text in ("x", "X") and self.tokens[self.position + 1].kind != "end":
            hint = "a multiplicação escreve-se com *"
        elif before.number and before.number.unit and is_unit:
            hint = f"uma unidade não tem espaços: {before.text}.{token.text}"
        elif before.number and token.number:
            hint = "escreva o número sem espaços, ou separe os valores com `;`"
        elif before.number and not before.number.unit and token.kind == "name":
            message = f"`{token.text}` não é uma unidade conhecida"
            nearest = unit_hint(token.text, "")
            hint = f"{nearest} Se for um nome, {hint}" if nearest.endswith("?") else nearest or hint
        elif is_unit:
            hint = f"a unidade só vem depois de um número; para converter, use -> {token.text}"
        return message, hint
