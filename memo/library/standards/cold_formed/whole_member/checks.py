"""The limit states of one member under several load cases, each for the case that governs it."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude
from memo.library.arguments import ONE
from memo.library.members.abnt_notation import EFFECTS, about
from memo.library.members.cases import Case, tabulate, tabulate_stretches, worst
from memo.library.members.states import COMPRESSION, TENSION
from memo.worksheet.limit_states import LimitState

from ..common import states
from ..cross_sections.bar import Bar
from ..cross_sections.proportions import NO_STIFFENERS, Stiffeners
from ..cross_sections.section import SIDE_NAMES
from ..members.beams import C_B, Beam, sides, worse_side
from ..members.webs import webs_of, with_bending

SHEARS = {"x": "V", "y": "V_lat"}
INTERACTION = "Força axial e momentos fletores"
Typed = Mapping[str, Any]  # the arguments, by name
Bracing = tuple[Expr | None, Expr | None, str]  # L_b, C_b, and the name of the first


class Moment(NamedTuple):
    """`braced` gives the resistance without lateral buckling, printing it if need be."""

    axis: str
    action: Expr
    resistance: Expr
    braced: Callable[[], Expr]


@dataclass
class Method(ABC):
    """A method's resistances, with the arguments that only it takes."""

    clauses: ClassVar[Mapping[LimitState | str, str]]  # by state, and for INTERACTION
    typed: Typed

    @abstractmethod
    def compression(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def tension(self, bar: Bar, name: str) -> Leaf: ...

    @abstractmethod
    def bending(self, bar: Bar, beam: Beam, name: str) -> Leaf: ...

    @abstractmethod
    def braced(self, bar: Bar, beam: Beam) -> Expr: ...

    @abstractmethod
    def uplift(self, bar: Bar, beam: Beam, name: str) -> Leaf:
        """Of a simply supported purlin whose tension flange is screwed to the sheeting."""

    @abstractmethod
    def shear(self, bar: Bar, axis: str, web: Stiffeners, name: str) -> Leaf: ...

    @abstractmethod
    def gradient(self, bar: Bar, case: Case) -> Expr:
        """C_b of a stretch that is held at both ends."""

    @abstractmethod
    def interaction(
        self, bar: Bar, axial: tuple[Expr, Expr] | None, moments: Sequence[Moment]
    ) -> dict[str, Expr]:
        """The values by the head of their column. Without `eta`, the member is unstable."""

    @abstractmethod
    def second_order(self, bar: Bar, first_order: bool) -> None:
        """Says what it takes the moments of a compressed member to include."""


@dataclass
class Member:
    """`bracing` is by axis and sense. `lifted` is whether a negative M_x is a purlin's uplift."""

    bar: Bar
    method: Method
    cases: Sequence[Case]
    bracing: Mapping[tuple[str, int], Bracing]
    named_sides: Mapping[str, str | None]
    web: Stiffeners
    lifted: bool = False
    spans: Sequence[Case] = ()  # of an analysis: the cases between restraints
    resistances: dict[tuple[str, int], Leaf] = field(default_factory=dict)

    def _action(self, case: Case, effect: str) -> Expr:
        return case.action(self.bar.sheet, effect, EFFECTS[effect])

    def _verify(
        self, case: Case, effect: str, resistance: Leaf, state: LimitState, title: str
    ) -> None:
        clause = self.method.clauses[replace(state, axis="")]
        action = self._action(case, effect)
        self.bar.sheet.verify(
            action, resistance, state, name=title, case=case.governing, clause=clause
        )

    def axial(self, compressed: str = "N_c_Rd") -> None:
        method = self.method
        for sense, state, name, work in (
            (-1, COMPRESSION, compressed, method.compression),
            (1, TENSION, "N_t_Rd", method.tension),
        ):
            if case := worst(self.cases, "N", sense):
                self.bar.sheet.chapter(state.label.capitalize(), method.clauses[state])
                self.resistances["N", sense] = resistance = work(self.bar, name)
                self._verify(case, "N", resistance, state, state.label.capitalize())

    def _web(self, axis: str) -> Stiffeners:
        return self.web if axis == "x" else NO_STIFFENERS

    def _sides(self, axis: str, sense: int) -> list[complex]:
        found = sides(self.bar.section, axis, self.named_sides[axis], f"lado_{axis}")
        both = sides(self.bar.section, axis, None)
        return both if len(both) == 1 or not self.named_sides[axis] else [sense * found[0]]

    def _beam(self, bar: Bar, case: Case, axis: str, side: complex) -> Beam:
        """Prints the length and the gradient of an analysed stretch."""
        web = self._web(axis)
        if not case.stretch or axis == "y":
            unbraced, c_b, name = self.bracing[axis, case.sense(f"M_{axis}")]
            return Beam(side, unbraced, c_b, web, name)
        description = f"comprimento destravado ({case.place})"
        unbraced = bar.sheet.let("L_b", case.stretch.length, description, key=True)
        if not unbraced.si:
            return Beam(side, unbraced, None, web)
        if case.stretch.cantilever:
            c_b = bar.sheet.let("C_b", 1.0, f"{C_B.description}, num balanço", key=True)
            return Beam(side, unbraced, c_b, web)
        return Beam(side, unbraced, self.method.gradient(bar, case), web)

    def _is_lifted(self, case: Case, axis: str) -> bool:
        return self.lifted and axis == "x" and case.sense("M_x") < 0

    def _key(self, case: Case, axis: str) -> Hashable:
        tried = self._sides(axis, case.sense(f"M_{axis}"))
        beam = self._beam(self.bar.scratch(), case, axis, tried[0])
        return "M", *tried, "lifted" if self._is_lifted(case, axis) else beam.key

    def _bent(self, bar: Bar, case: Case, axis: str, end: str = "") -> tuple[Beam, Leaf]:
        """A case's resistance, with its working unless that was already printed."""
        name, tried = f"M_{axis}_Rd{end}", self._sides(axis, case.sense(f"M_{axis}"))
        work = self.method.uplift if self._is_lifted(case, axis) else self.method.bending

        def printed() -> tuple[Beam, Leaf]:
            if end == "_int":
                bar.sheet.part("Momento fletor resistente do trecho determinante na interação")
            with bar.sheet.tagged(("y" * (axis == "y") + end).lstrip("_")):
                beam = self._beam(bar, case, axis, tried[0])
                if case.sense(f"M_{axis}") < 0 and len(sides(bar.section, axis, None)) == 1:
                    bar.note_once(
                        "Os dois lados da seção resistem igualmente, e o cálculo mostra sempre o "
                        f"{SIDE_NAMES[tried[0]]} comprimido, qualquer que seja o sinal do momento."
                    )
                side = worse_side(bar, tried, lambda on, x: work(on, beam._replace(side=x), name))
                beam = beam._replace(side=side)
                return beam, work(bar, beam, name)

        return bar.once(self._key(case, axis), printed)

    def _worst_stretch(self) -> Case:
        rows = []
        for case in self.spans:
            (beam, resistance), moment = self._bent(self.bar.trial, case, "x"), case.forces["M_x"]
            row = {"L_b": beam.unbraced, "C_b": beam.c_b, "M_Sd": moment, "M_Rd": resistance}
            rows.append(
                {k: x for k, x in row.items() if x} | {"taxa": magnitude(moment) / resistance}
            )
        heads = ("L_b", "C_b", "M_Sd", "M_Rd", "taxa")
        return tabulate_stretches(self.bar.sheet, self.spans, rows, heads)

    def bending(self, axis: str) -> None:
        effect, sheet, groups = f"M_{axis}", self.bar.sheet, dict[Hashable, list[Case]]()
        spans = self.spans if axis == "x" else ()
        for case in sorted(spans or self.cases, key=lambda each: -each.sense(effect)):
            if case.sense(effect):
                groups.setdefault(None if spans else self._key(case, axis), []).append(case)
        for group in groups.values():
            negative = len(groups) > 1 and group[0].sense(effect) < 0
            title = f"Momento fletor{' negativo' * negative}, eixo {axis}"
            sheet.chapter(title, self.method.clauses[states.BENDING])
            ruling = self._worst_stretch() if spans else worst(group, effect)
            assert ruling
            resistance = self._bent(self.bar, ruling, axis, "_neg" * negative)[1]
            self._verify(ruling, effect, resistance, about(states.BENDING, axis), title)

    def shear(self, axis: str) -> None:
        effect = SHEARS[axis]
        if case := worst(self.cases, effect):
            title, web = EFFECTS[effect].capitalize(), self._web(axis)
            self.bar.sheet.chapter(title, self.method.clauses[states.SHEAR])
            with self.bar.sheet.tagged(effect):
                resistance = self.method.shear(self.bar, axis, web, f"{effect}_Rd")
            self.resistances[effect, 1] = resistance
            self._verify(case, effect, resistance, about(states.SHEAR, axis), title)

    def _braced(self, bar: Bar, axis: str, sense: int) -> Expr:
        beams = [Beam(side, web=self._web(axis)) for side in self._sides(axis, sense)]
        beam = beams[0]
        if len(beams) > 1:
            beam = min(beams, key=lambda x: round(self.method.braced(self.bar.trial, x).si, 6))
            side = SIDE_NAMES[beam.side]
            bar.note_once(f"Sem flambagem lateral, o pior caso é o do lado {side} comprimido.")
        with bar.sheet.tagged("0" if axis == "x" else "y_0"):
            return self.method.braced(bar, beam)

    def bending_with_shear(self, axis: str) -> None:
        """A table of combinations may have dropped the worst pair, so it gives its two extremes."""
        moment, shear, sheet = f"M_{axis}", SHEARS[axis], self.bar.sheet
        state, clause = (
            about(states.WITH_SHEAR, axis),
            self.method.clauses[states.WITH_SHEAR],
        )
        if not (greatest := worst(self.cases, shear)):
            return
        if self.spans:
            pairs = [
                (case, case) for case in self.cases if case.sense(moment) and case.sense(shear)
            ]
        else:
            pairs = [(x, greatest) for way in (1, -1) if (x := worst(self.cases, moment, way))]
        if not pairs:
            sheet.coverage.verified += [state] * bool(worst(self.cases, moment))
            return

        def worked(bar: Bar, bent: Case, sheared: Case) -> tuple[Leaf, Expr] | None:
            braced = self._braced(bar, axis, bent.sense(moment))
            m, v = (
                x.action(bar.sheet, e, EFFECTS[e]) for x, e in ((bent, moment), (sheared, shear))
            )
            stiffened = axis == "x" and all(
                not webs.is_free and self.web.are_close(webs.flat_depth, bar.section.wall.si)
                for webs in webs_of(bar, axis)
            )
            with bar.sheet.tagged("y" * (axis == "y")):
                resistance = self.resistances[shear, 1]
                return with_bending(bar, (m, braced), (v, resistance), stiffened, clause)

        ranked = [(worked(self.bar.trial, *pair), pair) for pair in pairs]
        bent, sheared = max(ranked, key=lambda each: each[0][0].si if each[0] else 0)[1]
        title = state.label[0].upper() + state.label[1:]
        sheet.chapter(title, clause)
        if not self.spans:
            sheet.note("Tomam-se juntos o maior momento e a maior força cortante.")
        if found := worked(self.bar, bent, sheared):
            assert isinstance(found[1], Leaf)
            case = bent.governing if bent is sheared else None
            sheet.verify(found[0], found[1], name=title, case=case, clause=clause)
        sheet.coverage.verified.append(state)

    def _interaction_of(self, bar: Bar, case: Case) -> dict[str, Expr]:
        forces, moments = case.only("N", "M_x", "M_y"), []
        for axis in (axis for axis in "xy" if f"M_{axis}" in forces):
            resistance = self._bent(bar, case, axis, "_int")[1]

            def braced(axis: str = axis) -> Expr:
                return self._braced(bar, axis, case.sense(f"M_{axis}"))

            action = case.action(bar.sheet, f"M_{axis}", EFFECTS[f"M_{axis}"])
            moments.append(Moment(axis, action, resistance, braced))
            forces |= {"M_x_Rd": resistance} if self.spans and axis == "x" else {}
        axial = None
        if "N" in forces:
            axial = (
                case.action(bar.sheet, "N", EFFECTS["N"]),
                self.resistances["N", case.sense("N")],
            )
        return forces | self.method.interaction(bar, axial, moments)

    def interaction(self, first_order: bool) -> None:
        sheet, clause = self.bar.sheet, self.method.clauses[INTERACTION]
        axes = [axis for axis in "xy" if worst(self.cases, f"M_{axis}")]
        senses = ((COMPRESSION, -1), (TENSION, 1))
        axial = [name for name, sense in senses if worst(self.cases, "N", sense)]
        sheet.coverage.verified += [states.combined(name, axis) for name in axial for axis in axes]
        sheet.coverage.verified += [states.BIAXIAL] * (len(axes) > 1)
        cases = [x for x in self.spans or self.cases if len(x.only("N", "M_x", "M_y")) > 1]
        if not cases:
            return
        title = INTERACTION if axial else "Momentos fletores nos dois eixos"
        sheet.chapter(title, clause)
        if any(case.sense("N") < 0 for case in cases):
            self.method.second_order(self.bar, first_order)
        rows = [self._interaction_of(self.bar.trial, case) for case in cases]
        ranks = [row["eta"].si if "eta" in row else math.inf for row in rows]
        ruling = ranks.index(max(ranks))
        if len(cases) > 1:
            tabulate(sheet, cases, rows, ("N", "M_x", "M_x_Rd", "M_y", "eta"), ruling)
        if value := self._interaction_of(self.bar, cases[ruling]).get("eta"):
            sheet.verify(value, ONE, name=title, case=cases[ruling].governing, clause=clause)
        else:
            sheet.absent["eta"] = "a força de compressão atinge a de flambagem"


def require_both_braced(member: Member, negative_given: bool) -> None:
    """A moment that changes sign compresses first one flange, then the other."""
    unbraced = member.bracing["x", 1][0]
    changes = worst(member.cases, "M_x", 1) and worst(member.cases, "M_x", -1)
    if changes and unbraced and not (negative_given or member.lifted):
        raise Refusal(
            "o momento M_x muda de sinal, e comprime ora uma mesa, ora a outra",
            "escreva também L_b_neg = …, o comprimento destravado sob momento negativo",
            argument="L_b",
        )
