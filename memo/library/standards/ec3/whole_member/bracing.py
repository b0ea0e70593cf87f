"""What `barra` is told of the restraints of each flange."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.expr import Expr
from memo.library.arguments import refuse_unused, unbraced_length
from memo.worksheet.signature import Role

from ..common.bar import Bar
from ..common.standard import END_RATIO
from ..cross_sections.bending import held_throughout
from ..members import critical_moment, diagrams, lateral
from ..members.critical_moment import ASYMMETRY, DIAGRAM, GRADIENT, HEIGHT, LEVER, Segment
from ..members.lateral import CORRECTION, CRITICAL_MOMENT

_LENGTH = unbraced_length(
    "L_LT", "distância entre travamentos do banzo comprimido", Role.UNBRACED_LENGTH
)
_FACTORS = (GRADIENT, LEVER, ASYMMETRY)
_ONE_SENSE = (_LENGTH, DIAGRAM, END_RATIO, HEIGHT, *_FACTORS, CRITICAL_MOMENT, CORRECTION)
NEGATIVE = "_neg"
# An argument's name, where a message quotes it or assigns to it.
_NAMES = re.compile(rf"\b({'|'.join(p.name for p in _ONE_SENSE)})(?=`| =|$)")
PARAMS = (
    *_ONE_SENSE,
    *(p.for_negative_moment(f"{p.description} (momento negativo)") for p in _ONE_SENSE),
)


class Bracing(NamedTuple):
    """The arguments for one sense of the moment, in their order. Their names end in `suffix`."""

    length: Expr | None
    case: str | None
    psi: Expr | None
    height: Expr | None
    c_1: Expr | None
    c_2: Expr | None
    c_3: Expr | None
    critical: Expr | None
    k_c: Expr | None
    suffix: str

    @classmethod
    def read(cls, keywords: Mapping[str, Any], suffix: str) -> "Bracing":
        return cls._make([*(keywords[unaccented(p.name) + suffix] for p in _ONE_SENSE), suffix])

    @property
    def is_given(self) -> bool:
        return any(self[:-1])

    def refuse_all_but(self, why: str, *kept: str) -> None:
        pairs = zip(_ONE_SENSE, self, strict=False)
        refuse_unused(why, **{p.name + self.suffix: x for p, x in pairs if p.name not in kept})

    def _critical(self, bar: Bar, diagram: str | None) -> Expr | None:
        if self.critical:
            self.refuse_all_but("o momento crítico já foi dado", "M_cr", "k_c")
            return self.critical
        if self.length is None:
            raise Refusal(
                "falta `L_LT`, a distância entre os travamentos do banzo comprimido",
                "escreva-a (0 m declara um travamento contínuo), ou dê `M_cr`",
            )
        if not self.length.si:
            self.refuse_all_but("o travamento é contínuo", "L_LT")
            held_throughout(bar.sheet)
            return None
        segment = Segment(self.length, diagram, self.psi, self.height, self.c_1, self.c_2, self.c_3)
        return critical_moment.critical_moment(bar, segment)

    def unbraced(self, bar: Bar, method: str) -> lateral.Unbraced | None:
        """Return what the flange buckles over, or None if it is held throughout."""
        try:
            diagram = diagrams.diagram_of(self.case, self.psi)
            if (critical := self._critical(bar, diagram)) is None:
                return None
            tabulated = diagrams.correction(self.psi, diagram)
            return lateral.unbraced(bar, critical, method, self.k_c, tabulated)
        except Refusal as refusal:  # it must name this sense's own arguments
            refusal.message, refusal.hint, refusal.argument = (
                _NAMES.sub(rf"\g<0>{self.suffix}", text)
                for text in (refusal.message, refusal.hint, refusal.argument)
            )
            raise
