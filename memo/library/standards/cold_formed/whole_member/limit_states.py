"""The limit states of a cold-formed member, in the order in which `barra` prints them."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.library.arguments import given
from memo.library.members.abnt_notation import EFFECTS, SHEARS, about
from memo.library.members.cases import NEGATIVE, POSITIVE, Case
from memo.library.members.checks import Check, Interaction, Resistance, Row, StretchResistance
from memo.library.members.driver import LoadedMember, axial_check
from memo.library.members.states import COMPRESSION, TENSION

from ..common import states
from ..cross_sections.bar import Bar
from ..cross_sections.proportions import NO_STIFFENERS, Stiffeners
from ..cross_sections.section import SIDE_NAMES
from ..members.beams import C_B, Beam, sides, worse_side
from ..members.webs import webs_of, with_bending
from .method import INTERACTION, Method, Moment

Bracing = tuple[Expr | None, Expr | None, str]  # L_b, C_b, and the name of the first


@dataclass
class LimitStates:
    """The data of one call, with its `bracing` by axis and sense.

    `lifted` is whether a negative M_x is a purlin's uplift. `reversal` is the refusal of an M_x
    that changes sign, if only one flange has its bracing.
    """

    member: LoadedMember[Bar]
    method: Method
    bracing: Mapping[tuple[str, int], Bracing]
    named_sides: Mapping[str, str | None]
    web: Stiffeners
    lifted: bool
    reversal: Refusal | None

    def __iter__(self) -> Iterator[Check[Bar]]:
        yield self._compression("N_c_Rd")
        yield axial_check(TENSION, self.method.clauses[TENSION], self._tension)
        yield from (check for axis in "xy" for check in self._bending(axis))
        for axis in "xy":
            yield self._shear(axis)
            self._bending_with_shear(axis)
        yield self._interaction()

    def of_beam_column(self) -> Iterator[Check[Bar]]:
        """Yield the checks of `flexocompressao`, which has no tension and no shear."""
        yield self._compression("N_Rd")
        yield from (check for axis in "xy" for check in self._bending(axis))
        yield self._interaction()

    def _compression(self, name: str) -> Resistance[Bar]:
        work = partial(self.method.compression, name=name)
        return axial_check(COMPRESSION, self.method.clauses[COMPRESSION], work)

    def _tension(self, bar: Bar) -> Leaf:
        try:
            return self.method.tension(bar, "N_t_Rd")
        except Refusal as refusal:
            if self.method.typed["N_Sd"]:
                refusal.notes.append("em `barra`, a tração é positiva, e a compressão, negativa")
            raise

    def _web(self, axis: str) -> Stiffeners:
        return self.web if axis == "x" else NO_STIFFENERS

    def _sides(self, axis: str, sense: int) -> list[complex]:
        section, named = self.member.bar.section, self.named_sides[axis]
        found, both = sides(section, axis, named, f"lado_{axis}"), sides(section, axis, None)
        return both if len(both) == 1 or not named else [sense * found[0]]

    def _beam(self, bar: Bar, case: Case, axis: str, side: complex) -> Beam:
        """Return a case's beam, printing the length and the gradient of an analysed stretch."""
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

    def _uplift(self, bar: Bar, beam: Beam, name: str) -> Leaf:
        span = given(self.method.typed["L"], "L", "o vão da terça")
        return self.method.uplift(bar, beam, span, name)

    def _key(self, case: Case, axis: str) -> Hashable:
        tried = self._sides(axis, case.sense(f"M_{axis}"))
        beam = self._beam(self.member.bar.scratch(), case, axis, tried[0])
        return "M", *tried, "lifted" if self._is_lifted(case, axis) else beam.key

    def _bent(self, bar: Bar, case: Case, axis: str, end: str = "") -> tuple[Beam, Leaf]:
        """Return a case's resistance, with its working unless that was already printed."""
        name, tried = f"M_{axis}_Rd{end}", self._sides(axis, case.sense(f"M_{axis}"))
        work = self._uplift if self._is_lifted(case, axis) else self.method.bending

        def printed() -> tuple[Beam, Leaf]:
            if end == "_int":
                bar.sheet.part("Momento fletor resistente do trecho determinante na interação")
            with bar.sheet.tagged(f"y{end}" if axis == "y" else end.lstrip("_")):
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

    def _stretch_row(self, trial: Bar, case: Case) -> Row:
        beam, resistance = self._bent(trial, case, "x")
        row = {"L_b": beam.unbraced, "C_b": beam.c_b, "M_Rd": resistance}
        return {head: value for head, value in row.items() if value}

    def _bending(self, axis: str) -> Iterator[Check[Bar]]:
        member, effect, title = self.member, f"M_{axis}", f"Momento fletor, eixo {axis}"
        state, clause = about(states.BENDING, axis), self.method.clauses[states.BENDING]

        def work(bar: Bar, case: Case, end: str = "") -> Leaf:
            return self._bent(bar, case, axis, end)[1]

        if axis == "x" and member.stretches:
            row, heads = self._stretch_row, ("L_b", "C_b", "M_Rd")
            yield StretchResistance(title, clause, state, member.stretches, work, row, heads)
            return
        reversal = self.reversal if axis == "x" else None
        extremes = filter(None, (member.worst(effect, way) for way in (POSITIVE, NEGATIVE)))
        apart = not reversal and len({self._key(case, axis) for case in extremes}) > 1
        for senses in member.senses(effect, apart, reversal):
            if senses == NEGATIVE:
                negative, own = f"Momento fletor negativo, eixo {axis}", partial(work, end="_neg")
                yield Resistance(negative, clause, state, effect, own, senses=senses)
            else:
                yield Resistance(title, clause, state, effect, work, senses=senses)

    def _shear(self, axis: str) -> Resistance[Bar]:
        effect, state = SHEARS[axis], about(states.SHEAR, axis)
        return Resistance(
            EFFECTS[effect].capitalize(),
            self.method.clauses[states.SHEAR],
            state,
            effect,
            lambda bar, _: self.method.shear(bar, axis, self._web(axis), f"{effect}_Rd"),
            tag=effect,
            if_zero=(state, about(states.WITH_SHEAR, axis)),
        )

    def _braced(self, bar: Bar, axis: str, sense: int) -> Expr:
        beams = [Beam(side, web=self._web(axis)) for side in self._sides(axis, sense)]
        beam = beams[0]
        if len(beams) > 1:
            trial = self.member.bar.trial()
            beam = min(beams, key=lambda x: round(self.method.braced(trial, x).si, 6))
            side = SIDE_NAMES[beam.side]
            bar.note_once(f"Sem flambagem lateral, o pior caso é o do lado {side} comprimido.")
        with bar.sheet.tagged("0" if axis == "x" else "y_0"):
            return self.method.braced(bar, beam)

    def _bending_with_shear(self, axis: str) -> None:
        """Verify the worst pair. Combinations may have dropped it, so they give their extremes."""
        member, sheet, moment, shear = self.member, self.member.sheet, f"M_{axis}", SHEARS[axis]
        state, clause = about(states.WITH_SHEAR, axis), self.method.clauses[states.WITH_SHEAR]
        if not (greatest := member.worst(shear)) or not member.worst(moment):
            return
        sheet.coverage.verified.append(state)
        if member.stretches:
            pairs = [(x, x) for x in member.cases if x.sense(moment) and x.sense(shear)]
        else:
            extremes = (member.worst(moment, way) for way in (POSITIVE, NEGATIVE))
            pairs = [(case, greatest) for case in extremes if case]
        if not pairs:
            return

        def worked(bar: Bar, bent: Case, sheared: Case) -> tuple[Leaf, Expr] | None:
            braced = self._braced(bar, axis, bent.sense(moment))
            m, v = member.action(bent, moment, bar), member.action(sheared, shear, bar)
            stiffened = axis == "x" and all(
                not webs.is_free and self.web.are_close(webs.flat_depth, bar.section.wall.si)
                for webs in webs_of(bar, axis)
            )
            with bar.sheet.tagged("y" if axis == "y" else ""):
                resistance = member.resistances[shear, 1]
                return with_bending(bar, (m, braced), (v, resistance), stiffened, clause)

        ranked = [(worked(member.bar.trial(), *pair), pair) for pair in pairs]
        bent, sheared = max(ranked, key=lambda each: each[0][0].si if each[0] else 0)[1]
        title = state.label[0].upper() + state.label[1:]
        sheet.chapter(title, clause)
        if not member.stretches:
            sheet.note("Tomam-se juntos o maior momento e a maior força cortante.")
        if found := worked(member.bar, bent, sheared):
            assert isinstance(found[1], Leaf)
            case = bent.governing if bent is sheared else None
            sheet.verify(found[0], found[1], name=title, case=case, clause=clause)

    def _interaction_of(self, bar: Bar, case: Case) -> Row:
        member, row, moments, axial = self.member, Row(), [], None
        for axis in (axis for axis in "xy" if case.sense(f"M_{axis}")):
            resistance = self._bent(bar, case, axis, "_int")[1]
            braced = partial(self._braced, bar, axis, case.sense(f"M_{axis}"))
            moments.append(Moment(axis, member.action(case, f"M_{axis}", bar), resistance, braced))
            if case.stretch and axis == "x":
                row["M_x_Rd"] = resistance
        if sense := case.sense("N"):
            axial = member.action(case, "N", bar), member.resistances["N", sense]
        return row | self.method.interaction(bar, axial, moments)

    def _interaction(self) -> Interaction[Bar]:
        member, cases = self.member, self.member.together("N", "M_x", "M_y")
        axes = [axis for axis in "xy" if member.worst(f"M_{axis}")]
        settled = [states.combined(kind, axis) for kind in member.axial_states for axis in axes]

        def opening() -> bool:
            if any(case.sense("N") < 0 for case in cases):
                found = member.analysis
                first_order = bool(found and (found.planes.summed or not found.second_order))
                self.method.second_order(member.bar, first_order)
            return True

        return Interaction(
            INTERACTION.label if member.axial_states else "Momentos fletores nos dois eixos",
            self.method.clauses[INTERACTION],
            cases,
            self._interaction_of,
            ("N", "M_x", "M_x_Rd", "M_y", "eta"),
            states=[*settled, states.BIAXIAL] if len(axes) > 1 else settled,
            opening=opening,
            if_unstable="a força de compressão atinge a de flambagem",
        )
