"""A material's name, as people type it."""

import re
from collections.abc import Collection

from memo.calc.diagnostics import Refusal, listed, nearest


def _compact(name: str) -> str:
    return re.sub(r"ASTM|ISO|CLASSE|GRAU|GRADE|GR|XX|[\W_]", "", name.upper())


def find_grade(
    name: str, known: Collection[str], noun: str, otherwise: str, argument: str = "nome"
) -> str:
    """`otherwise` is the hint if no known name is close."""
    grades = {_compact(grade): grade for grade in known}
    if _compact(name) in grades:
        return grades[_compact(name)]
    close = nearest(_compact(name), grades)
    raise Refusal(
        f"o {noun} `{name}` não está na tabela",
        f'quis dizer "{grades[close]}"?' if close else otherwise,
        note=f"os {noun}s tabelados são {listed(known)}",
        argument=argument,
    )
