"""A material's name, as people type it."""

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, did_you_mean, either, listed

UNLISTED_STEEL = "escreva aco(f_y = …; f_u = …), com ou sem o nome antes"
# The plates that all Brazilian standards list, from Annex A of NBR 8800: f_y and f_u in MPa, and
# the thickest plate in mm.
ABNT_PLATES: dict[str, tuple[int, int, int | None]] = {
    "MR 250": (250, 400, None),
    "AR 350": (350, 450, None),
    "AR 350 COR": (350, 485, None),
    "AR 415": (415, 520, None),
    "ASTM A36": (250, 400, 200),
    "ASTM A572 Gr 50": (345, 450, 100),
    "ASTM A588": (345, 485, None),
}


def _compact(name: str) -> str:
    return re.sub(r"ASTM|ISO|CLASSE|GRAU|GRADE|GR|[\W_]", "", name.upper())


class GradeNames(NamedTuple):
    """The steels that a standard's `aco` knows. `bare` strips what may follow a grade's name."""

    known: Collection[str]
    bare: Callable[[str], str] = str
    modulus: float = 200e9  # the E that it gives them, in Pa

    def has(self, name: str) -> bool:
        return _compact(self.bare(name)) in map(_compact, self.known)


def find_grade(
    name: str, known: Collection[str], noun: str, otherwise: str, argument: str = "nome"
) -> str:
    """Return the known grade that `name` spells. `otherwise` is the hint if none begins so."""
    grades = {_compact(grade): grade for grade in known}
    if _compact(name) in grades:
        return grades[_compact(name)]
    # No guess at the nearest: a neighbour in spelling may be a much stronger material.
    begun = [grade for key, grade in grades.items() if key.startswith(_compact(name) or "?")]
    raise Refusal(
        f"o {noun} `{name}` não está na tabela",
        did_you_mean(either(begun)) if begun else otherwise,
        note=f"os {noun}s tabelados são {listed(known)}",
        argument=argument,
    )
