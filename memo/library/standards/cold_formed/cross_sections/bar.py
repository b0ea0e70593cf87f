"""A section and its steel, on a sheet."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Self

from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import minimum
from memo.library.materials.steel import Steel, at_thickness
from memo.library.members.bar import SteelBar
from memo.library.sections.folded.profile import Joint
from memo.library.sections.shapes import Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from ..common.namespaces import JAVARONI
from .section import ColdFormed, cold_formed, rounded

# Limit states, by the end of their symbols.
_STATES = {
    "esc": "escoamento",
    "rup": "ruptura na ligação",
    "rup0": "ruptura fora da ligação",
    "loc": "flambagem global e local",
    "dist": "distorção",
    "FLT": "flambagem lateral",
    "R": "mesa comprimida livre",
    "AL": "flambagem do elemento de borda livre",
    "res": "reserva inelástica",
}
_JOINING = LimitState("cold.joining", "ligação entre os dois perfis")
_NOT_IN_FORCE = LimitState("cold.not_in_force", "conformidade com a norma em vigor (NBR 14762)")


@dataclass
class Bar(SteelBar):
    section: ColdFormed

    def trial(self) -> Self:
        """Return the one scratch bar of all trials, since effective widths are slow to repeat."""
        return self.once("trial", self.scratch)

    def with_yield(self, f_y: Expr) -> "Bar":
        return replace(self, steel=replace(self.steel, f_y=f_y), known={})

    def note_once(self, text: str, clause: str = "") -> None:
        self.once(text, lambda: self.sheet.note(text, clause))

    def hypothesis_once(self, text: str) -> None:
        self.once(text, lambda: self.sheet.hypothesis(text))

    @contextmanager
    def tagged(self, tag: str) -> Iterator[None]:
        """Tag fields within the sheet's own tag: `b_ef_2`, then `b_ef_2_FLT`."""
        with self.sheet.tagged((tag + self.sheet.suffix).lstrip("_")):
            yield

    def result(self, name: str, value: Expr, description: str, clause: str) -> Leaf:
        """Print and return a resistance, whose field has no tag."""
        with self.sheet.tagged(""):
            return self.sheet.let(name, value, description, clause, key=True)

    def least(
        self,
        name: str,
        states: Sequence[Leaf],
        description: str,
        clause: str,
        factor: Expr | None = None,
    ) -> Leaf:
        """Return the least of several resistances times a `factor`, and print which it is."""
        self.sheet.part("Resistência de cálculo", clause)
        value: Expr = states[0]
        if len(states) > 1:
            ruling = min(states, key=lambda state: rounded(state.si, 9)).name.rpartition("_")[2]
            value = minimum(*states)
            description += f" (determinante: {_STATES[ruling]})"
        return self.result(name, factor * value if factor else value, description, clause)


def prepared(sheet: Sheet, section: Section, steel: Steel) -> Bar:
    s = cold_formed(section)
    if sheet.standard is JAVARONI:
        sheet.needs(_NOT_IN_FORCE)
    if s.profile.joint is not Joint.SINGLE:
        sheet.coverage.needed.append(_JOINING)
    steel = at_thickness(sheet, steel, s.plates)
    return Bar(sheet, s, replace(steel, f_y=named("f_y", steel.f_y)))
