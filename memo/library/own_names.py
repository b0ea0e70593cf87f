"""A name that the user gives to a section or a steel."""

from memo.calc.diagnostics import Refusal

_LONGEST = 40


def own_name(typed: str) -> str:
    name = " ".join(typed.split())
    if not any(character.isalnum() for character in name):
        raise Refusal("o nome está vazio", "escreva-o entre as aspas", argument="nome")
    if len(name) > _LONGEST:
        message = f"o nome tem mais de {_LONGEST} caracteres"
        raise Refusal(message, "abrevie-o, e ponha o resto no texto", argument="nome")
    return name
