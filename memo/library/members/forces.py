"""A member's forces as an analysis hands them to a check, whatever the standard."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.numbers import digits, equal
from memo.library.materials.steel import Steel
from memo.library.mechanics.lateral_energy import Diagram, Rigidity
from memo.library.sections.shapes import Flanged, OpenBeam, Section
from memo.worksheet.items import Combined
from memo.worksheet.limit_states import LimitState, Parts
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject

_MOST_GRADIENT = 20  # the other flange's restraint may leave no buckling mode at all
_TYPED_ROUNDING = 0.98  # a rafter of 7,54 m is typed as 7,5 m


class Ductility(IntEnum):
    """What the analysis asked of the sections."""

    ELASTIC, REDISTRIBUTED, PLASTIC = range(3)


class Stretch(NamedTuple):
    """The moments between two restraints of a flange, in one combination.

    A `length` of zero is a flange held throughout. A stretch is `one_sided` if some of its
    moments compress the other flange, and that one is held in between. `ratio` is that of the end
    moments, if the diagram is straight. A `cantilever` has an end that nothing holds. Its loads are
    `spread` if one of about even intensity covers it, and no other acts. It `reverses` if its
    moments have both signs.
    """

    length: Expr
    sense: int
    quarters: tuple[Expr, ...]
    ends: tuple[Expr, ...]
    greatest: Expr  # in magnitude, whichever flange it compresses
    ratio: Expr | None
    one_sided: bool
    reverses: bool
    cantilever: bool
    pushed: bool  # by a load towards the lower flange
    lifted: bool
    spread: bool
    diagram: Diagram

    def factors(
        self, sheet: Sheet, s: Flanged, steel: Steel, height: Expr | None = None
    ) -> tuple[Leaf, Leaf]:
        """Return the C_1 and C_2 with which the three-factor formula gives the exact M_cr."""
        bending, torsion = steel.E.si * s.inertia_weak.si, steel.G.si * s.torsion.si
        warping = steel.E.si * s.warping.si if isinstance(s, OpenBeam) else 0.0
        beam, euler = (
            Rigidity(bending, torsion, warping, s.depth.si / 2),
            math.pi**2 * bending / self.length.si**2,
        )
        arm = math.sqrt(warping / bending + torsion / euler)

        def exact(lever: float) -> float:
            return min(self.diagram.critical(beam, lever), _MOST_GRADIENT * euler * arm)

        c_1, c_2 = exact(0.0) / (euler * arm), 0.0
        if height and height.si:
            left = exact(height.si) / (c_1 * euler)
            c_2 = max((arm**2 - left**2) / (2 * left * height.si), 0.0)
        held = self.diagram.held != ()
        sheet.note(
            "O efeito do diagrama é a razão entre o momento crítico, pelo método de Rayleigh-Ritz, "
            "e o de um momento uniforme."
            + " Conta com os travamentos do outro lado do perfil, na sua face, e com a alma rígida."
            * held
        )
        return measured(round(c_1, 9), NUMBER), measured(round(c_2, 9), NUMBER)


class Forces(NamedTuple):
    """Those that act together at a section or, with a `stretch`, the greatest along it."""

    combination: str
    place: str
    axial: Expr
    moment: Expr
    shear: Expr | None = None
    stretch: Stretch | None = None
    combined: Combined | None = None

    @property
    def source(self) -> str:
        return f"{self.place}; combinação {self.combination}" if self.combination else self.place


@dataclass(frozen=True)
class MemberForces(Subject):
    """`standard` and `kind` are the combinations'. `doubts` are what the analysis left out.

    `assumed` has each bar's name, with the section or the inertia that it was analysed with.
    `unbraced` is the longest stretch, and `elastic_peak`, the moment before redistribution.
    No buckling length in the plane is below `shortest`. `free` is the longest distance between
    two restraints, on either flange, of a member in compression.
    """

    noun = "os esforços de uma análise"
    maker = "analise.esforcos"

    sections: tuple[Forces, ...]
    stretches: tuple[Forces, ...]
    # Returns other `stretches`, for a section whose resistance depends on the moment's sense.
    stretches_by_flange: Callable[[], tuple[Forces, ...]]
    standard: str
    kind: str
    second_order: bool
    ductility: Ductility
    doubts: tuple[LimitState, ...]
    assumed: tuple[tuple[str, Section | Expr], ...]
    unbraced: Expr
    shortest: Expr
    free: Expr
    elastic_peak: Expr
    parts: Parts
    exceptional: bool = False  # whether the combinations are

    @property
    def how_to_check(self) -> str:
        return "passe-os a `barra`"

    def hand_over(
        self,
        sheet: Sheet,
        section: Section,
        standard: str,
        strong: Expr | None = None,
        *across: Expr | None,
    ) -> None:
        """Pass the forces to a check of `section` by the namespace `standard`.

        `strong` is its buckling length in the plane, and `across`, those out of it.
        """
        if self.standard not in ("", standard):
            message = "os esforços vêm de uma análise por outra norma"
            raise Refusal(message, "use a mesma nas combinações e na verificação", argument="C")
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
        self._doubt_lengths(sheet, strong, [each for each in across if each])
        sheet.coverage.needed += self.doubts
        sheet.coverage.parts = self.parts

    def _doubt_lengths(self, sheet: Sheet, strong: Expr | None, across: list[Expr]) -> None:
        """Notice a buckling length that counts on a restraint which the analysis lacks."""
        length = f"comprimento de {sheet.word('buckling')}"
        if strong and (strong < self.shortest).holds:
            message = f"no plano, o {length} é curto demais para a barra do modelo"
            sheet.warn(message, "use o campo L de analise.esforcos")
        least = self.free.si * sheet.standard.least_length_factor * _TYPED_ROUNDING
        if short := next((each for each in across if each.si < least), None):
            typed, free = (f"{digits(round(each.si, 3)).text} m" for each in (short, self.free))
            name = f"`{short.name}`" if isinstance(short, Leaf) and short.name else f"o {length}"
            sheet.warn(
                f"{name} vale {typed}, mas a análise deixa {free} sem travamento lateral",
                "se o travamento existe, declare-o em analise.esforcos, com `travas` ou `passo_…`",
            )
