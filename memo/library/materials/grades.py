"""A material's name, as people type it."""

import re
from collections.abc import Collection

from memo.calc.diagnostics import Refusal, either, listed

UNLISTED_STEEL = "escreva aco(f_y = …; f_u = …), com ou sem o nome antes"


def _compact(name: str) -> str:
    return re.sub(r"ASTM|ISO|CLASSE|GRAU|GRADE|GR|[\W_]", "", name.upper())


def is_grade(name: str, known: Collection[str]) -> bool:
    return _compact(name) in map(_compact, known)


def find_grade(
    name: str, known: Collection[str], noun: str, otherwise: str, argument: str = "nome"
) -> str:
    """`otherwise` is the hint if no known name begins so."""
    grades = {_compact(grade): grade for grade in known}
    if _compact(name) in grades:
        return grades[_compact(name)]
    # No guess at the nearest: a neighbour in spelling may be a much stronger material.
    begun = [grade for key, grade in grades.items() if key.startswith(_compact(name) or "?")]
    raise Refusal(
        f"o {noun} `{name}` não está na tabela",
        f"quis dizer {either(begun)}?" if begun else otherwise,
        note=f"os {noun}s tabelados são {listed(known)}",
        argument=argument,
    )
