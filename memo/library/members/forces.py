"""A member's forces as an analysis hands them to a check, whatever the standard."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.numbers import equal
from memo.calc.varieties import both
from memo.library.materials.steel import Steel
from memo.library.mechanics.lateral_energy import Diagram, Rigidity
from memo.library.members.least_lengths import LeastLength, doubt_lengths
from memo.library.sections.shapes import Flanged, OpenBeam, Section
from memo.worksheet.items import Combined, DesignSituation
from memo.worksheet.limit_states import LimitState, Parts
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Subject

_MOST_GRADIENT = 20  # the other flange's restraint may leave no buckling mode at all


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
    """Those that act together at a section or, with a `stretch`, the greatest along it.

    `moment` and `shear` are about the strong axis. Where the depth changes along a stretch, the
    moment is a formula: the equivalent of the real one at the place `equivalent_to`.
    """

    combination: str
    place: str
    axial: Expr | None
    moment: Expr | None
    shear: Expr | None = None
    stretch: Stretch | None = None
    combined: Combined | None = None
    weak_moment: Expr | None = None
    weak_shear: Expr | None = None
    equivalent_to: str = ""

    @property
    def source(self) -> str:
        return f"{self.place}; combinação {self.combination}" if self.combination else self.place


class Cut(NamedTuple):
    """One of the sections of a member that has several, and where it is.

    It is `derived` if the memo did not define it. `least_inertias` are the whole member's, about
    the strong axis and the weak one. In a taper that can buckle sideways, `arms` are the distances
    between the flanges here and at the deepest section between the same restraints. If the
    member's bars are of several steels, `weakest` is the one of least strength.
    """

    section: Section
    place: str
    derived: bool
    least_inertias: tuple[Expr, Expr]
    weakest: Steel | None
    arms: tuple[Expr, Expr] | None = None


class Portion(NamedTuple):
    """The forces of one design situation on one section, which are checked as a uniform member.

    `unbent` has the extreme forces of the combinations that give it no strong moment. The forces
    of the `stretches` are only worked out for the check that asks: `by_flange`, if its section's
    resistance depends on the moment's sense; `by_formula`, if it takes C_b from formulas alone.
    """

    situation: DesignSituation
    cut: Cut | None
    sections: tuple[Forces, ...]
    stretches: Callable[[], tuple[Forces, ...]]
    unbent: tuple[Forces, ...]
    by_flange: Callable[[], tuple[Forces, ...]]
    by_formula: Callable[[], tuple[Forces, ...]]


class Planes(NamedTuple):
    """The axes whose bending an analysis gives. If `summed`, each model had only part of N."""

    strong: bool = True
    weak: bool = False
    summed: bool = False


@dataclass(frozen=True)
class MemberForces(Subject):
    """`standard` is the combinations'. `doubts` are what the analysis left out.

    `assumed` has each bar's name, with the sections or the inertia that it was analysed with.
    `unbraced` is the longest stretch, and `elastic_peak`, the moment before redistribution.
    `least_lengths` are for buckling about the strong axis, about the weak one and by twisting.
    """

    noun = "os esforços de uma análise"
    maker = "analise.esforcos"

    portions: tuple[Portion, ...]
    standard: str
    second_order: bool
    ductility: Ductility
    doubts: tuple[LimitState, ...]
    assumed: tuple[tuple[str, tuple[Section, ...] | Expr], ...]
    unbraced: Expr
    least_lengths: tuple[LeastLength, ...]
    elastic_peak: Expr
    parts: tuple[Parts, ...]
    planes: Planes
    hypotheses: tuple[str, ...] = ()
    unusable: Refusal | None = None  # why no check can take them, though they can be read
    origin: object = None  # what the analysis needs in order to add them to others
    determinate: bool = False  # whether they would be the same with other stiffnesses
    # While one portion is checked by itself: all of them, and the section that the call was given.
    whole: "MemberForces | None" = None
    given: Section | None = None

    @property
    def how_to_check(self) -> str:
        return "passe-os a `barra`"

    @property
    def sections(self) -> list[Forces]:
        return [each for portion in self.portions for each in portion.sections]

    @property
    def stretches(self) -> list[Forces]:
        return [each for portion in self.portions for each in portion.stretches()]

    @property
    def cut(self) -> Cut | None:
        return self.portions[0].cut

    @property
    def kind(self) -> str:
        """Return the kind of the combinations; of the first, if there are several situations."""
        return self.portions[0].situation.kind

    @property
    def exceptional(self) -> bool:
        return all(portion.situation.exceptional for portion in self.portions)

    @property
    def situation_apart(self) -> str:
        """Return the name of the situation that is being checked, if the call has others."""
        own, every = self.portions[0].situation, (self.whole or self).portions
        return own.name if any(portion.situation != own for portion in every) else ""

    def by_flange(self) -> "MemberForces":
        """Return them for a section whose resistance depends on the moment's sense."""
        return replace(
            self, portions=tuple(x._replace(stretches=x.by_flange) for x in self.portions)
        )

    def by_formula(self) -> "MemberForces":
        """Return them for a check that reads nothing of a diagram's shape but its C_b."""
        portions = tuple(x._replace(stretches=x.by_formula) for x in self.portions)
        return replace(self, portions=portions)

    def hand_over(
        self, sheet: Sheet, section: Section, standard: str, *lengths: Expr | None
    ) -> None:
        """Pass the forces to a check of `section` by the namespace `standard`.

        Its buckling `lengths` are in the order of `least_lengths`.
        """
        if self.unusable:
            raise Refusal(self.unusable.message, self.unusable.hint, argument="C")
        if self.standard not in ("", standard):
            message = "os esforços vêm de uma análise por outra norma"
            raise Refusal(message, "use a mesma nas combinações e na verificação", argument="C")
        if self.cut and not self.whole:
            message = both("esta função só verifica peças de [seção|secção] constante")
            raise Refusal(sheet.worded(message), "use `barra`", argument="C")
        if self.determinate:
            self._doubt_section(sheet, section)
        else:
            self._require_section(sheet, self.given or section)
        doubt_lengths(sheet, self.least_lengths, lengths, self.planes.weak)
        for text in self.hypotheses:
            sheet.hypothesis(text)
        sheet.coverage.needed += self.doubts
        sheet.coverage.parts, *sheet.coverage.other_parts = self.parts

    def _require_section(self, sheet: Sheet, section: Section) -> None:
        inertia = section.inertia_strong if self.planes.strong else section.inertia_weak
        for name, used in self.assumed:
            if isinstance(used, tuple):
                if not any(is_alike(each, section) for each in used):
                    labels = listed(each.label for each in used)
                    which = f"os perfis {labels}" if used[1:] else f"o perfil {labels}"
                    hint = "use um deles" if used[1:] else "use o mesmo perfil nas duas"
                    raise Refusal(f"{name} tem na análise {which}, e não este", hint, argument="P")
                sheet.coverage.other_sections += [x.inertia_strong for x in used if used[1:]]
            elif abs(used.si / inertia.si - 1) > 0.01:
                message = f"{name} tem na análise outra inércia, e não a maior do {section.label}"
                sheet.warn(
                    message, "dê à análise o perfil; se flete no outro eixo, diga-o na coluna Eixo"
                )

    def _doubt_section(self, sheet: Sheet, section: Section) -> None:
        """Let any section take the forces, so that it can be sized. Notice one not the model's."""
        used = [each for _, own in self.assumed if isinstance(own, tuple) for each in own]
        sheet.coverage.other_sections += [x.inertia_strong for x in used if is_alike(x, section)]
        if other := next((each for each in used if not is_alike(each, section)), None):
            sheet.warn(
                f"verifica-se o {section.label}, mas o peso próprio, as flechas e o quantitativo "
                f"são os do modelo, que tem o {other.label}",
                "ponha no modelo o perfil escolhido",
            )


def is_alike(one: Section, other: Section) -> bool:
    """Tell whether two sections are the same to an analysis."""
    pairs = (one.area, other.area), (one.inertia_strong, other.inertia_strong)
    return all(equal(a.si, b.si) for a, b in pairs)
