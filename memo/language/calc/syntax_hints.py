"""What to tell someone whose statement does not parse."""

import re

from memo.calc.diagnostics import Refusal
from memo.calc.units import SPELLINGS
from memo.language.calc.lexer import Token
from memo.language.calc.unit_syntax import unit_hint

_FUNCTION_WORDS = ("sen", "sin", "cos", "tan", "tg", "raiz", "sqrt", "√", "ln", "abs", "log10")


def missing_value(tokens: list[Token], position: int) -> Refusal:
    """What stands where a value should."""
    token = tokens[position]
    if token.kind in ("end", "arrow") and position:
        before = tokens[position - 1]
        hint = "complete a linha; ela só continua na seguinte dentro de parênteses"
        return Refusal(f"falta um valor depois de `{before.text}`", hint, before.span)
    following = tokens[position + 1]
    if token.text in (",", ".") and following.kind == "number":
        hint = f"escreva 0{token.text}{following.text}"
        return Refusal("falta o zero antes da marca decimal", hint, token.span)
    return Refusal(f"falta um valor antes de `{token.text}`", "confira os sinais", token.span)


def unexpected(tokens: list[Token], position: int) -> Refusal:
    """What stands where an operator or the end should."""
    before, token, following = tokens[position - 1 : position + 2]
    message, hint = f"`{token.text}` não pode aparecer aqui", "confira os sinais"
    if token.kind == "=":
        hint = "uma linha define um só nome (`nome = valor`); para comparar, use <= ou >="
        if tokens[0].text in ("se", "senão", "senao", "exigir"):
            hint = "para testar uma igualdade, escreva =="
    elif token.text == "," and before.kind == following.kind == "name":
        hint = f"um nome não leva vírgula: escreva {before.text}_{following.text}"
    elif token.kind == ";":
        hint = "escreva uma instrução por linha; um número decimal não leva espaço"
    elif token.kind in (")", "]"):
        message, hint = f"este `{token.text}` não foi aberto", "apague-o, ou abra-o antes"
    elif token.kind == ".":
        hint = "a multiplicação escreve-se com *"
        if before.number and before.number.unit:
            hint = unit_hint(following.text, hint)
    elif token.kind in ("name", "number", "(", "[", "string"):
        message, hint = _juxtaposed(tokens, position)
    return Refusal(message, hint, token.span)


def _juxtaposed(tokens: list[Token], position: int) -> tuple[str, str]:
    before, token, following = tokens[position - 1 : position + 2]
    earlier = [each.text for each in tokens[max(0, position - 3) : position - 1]]
    message = f"falta um operador entre `{before.text}` e `{token.text}`"
    hint = f"não há multiplicação implícita: escreva {before.text} * {token.text}"
    is_unit = token.text.rstrip("0123456789") in SPELLINGS
    if position == 1 and before.text.lower().startswith("verif"):
        hint = "escreva `verificar`, em minúsculas"
    elif position == 1 and before.text in ("retornar", "retorne", "devolver", "return"):
        hint = "não é preciso: cada nome da rotina é um campo do seu resultado, como f(x).k"
    elif earlier in (["perfil", "("], ["aco", "("], ["aço", "("]):
        hint = 'o nome vai entre aspas, como em perfil("W 150x13")'
    elif before.text in _FUNCTION_WORDS:
        hint = f"o argumento vai entre parênteses: {before.text}({token.text})"
    elif before.kind == "raised" and earlier[-1] in _FUNCTION_WORDS:
        hint = f"o expoente vem depois do argumento: {earlier[-1]}(x){before.text}"
    elif re.fullmatch("[xX][0-9]*", token.text) and following.kind != "end":
        hint = "a multiplicação escreve-se com * ou ×"
    elif before.number and before.number.unit and is_unit:
        hint = f"uma unidade não tem espaços: {before.text}.{token.text}"
    elif before.number and token.number:
        hint = "escreva o número sem espaços, ou separe os valores com `;`"
    elif before.number and not before.number.unit and token.kind == "name":
        message = f"`{token.text}` não é uma unidade conhecida"
        nearest = unit_hint(token.text, "")
        hint = f"{nearest} Se for um nome, {hint}" if nearest.endswith("?") else nearest or hint
    elif is_unit:
        hint = (
            f"a unidade só vem depois de um número: para dá-la, escreva * 1 {token.text}; "
            f"para converter, -> {token.text}"
        )
    return message, hint
