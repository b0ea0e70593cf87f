"""A member's forces as an analysis hands them to a check, whatever the standard."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.numbers import equal
from memo.calc.sheet import Parts, Sheet
from memo.calc.signature import Subject
from memo.library.lateral_energy import Diagram
from memo.library.sections.shapes import Section


class Ductility(IntEnum):
    """What the analysis asked of the sections."""

    ELASTIC, REDISTRIBUTED, PLASTIC = range(3)


class Stretch(NamedTuple):
    """The moments between two restraints of a flange, in one combination.

    A `length` of zero is a flange held throughout. A stretch is `one_sided` if some of its
    moments compress the other flange, and that one is held in between. `ratio` is that of the end
    moments, if the diagram is straight. A `cantilever` has an end that nothing holds.
    """

    length: Expr
    sense: int
    quarters: tuple[Expr, ...]
    ratio: Expr | None
    one_sided: bool
    cantilever: bool
    diagram: Diagram


class Forces(NamedTuple):
    """Those that act together at a section or, with a `stretch`, the greatest along it."""

    combination: str
    place: str
    axial: Expr
    moment: Expr
    shear: Expr | None = None
    stretch: Stretch | None = None

    @property
    def source(self) -> str:
        return f"{self.place}; combinação {self.combination}" if self.combination else self.place


@dataclass(frozen=True)
class MemberForces(Subject):
    """`standard` is that of the combinations, if any. `doubts` are what the analysis left out.

    `assumed` has each bar's name, with the section or the inertia that it was analysed with.
    `unbraced` is the longest stretch, and `elastic_peak`, the moment before redistribution.
    """

    noun = "os esforços de uma análise"
    maker = "analise.esforcos"

    sections: tuple[Forces, ...]
    stretches: tuple[Forces, ...]
    standard: str
    second_order: bool
    ductility: Ductility
    doubts: tuple[str, ...]
    assumed: tuple[tuple[str, Section | Expr], ...]
    unbraced: Expr
    elastic_peak: Expr
    parts: Parts

    def hand_over(self, sheet: Sheet, section: Section, standard: str) -> None:
        """To a check of `section` by the namespace `standard`."""
        if self.standard not in ("", standard):
            message = "os esforços vêm de combinações de outra norma"
            raise Refusal(message, "faça as combinações e a verificação pela mesma", argument="C")
        for name, used in self.assumed:
            if isinstance(used, Section):
                pairs = (used.area, section.area), (used.inertia_strong, section.inertia_strong)
                if not all(equal(a.si, b.si) for a, b in pairs):
                    message = f"{name} tem na análise o perfil {used.label}, e não este"
                    raise Refusal(message, "use o mesmo perfil nas duas", argument="P")
            elif abs(used.si / section.inertia_strong.si - 1) > 0.01:
                message = f"{name} tem na análise outra inércia, e não a maior do {section.label}"
                sheet.warn(
                    message, "dê à análise o perfil; a flexão é sempre no eixo de maior inércia"
                )
        sheet.topics.needed += self.doubts
        sheet.topics.parts = self.parts
