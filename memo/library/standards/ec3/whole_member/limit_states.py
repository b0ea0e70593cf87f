"""The limit states of a member by Eurocode 3, in the order in which `barra` prints them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.library.members.cases import NEGATIVE, Case, Senses, analysed
from memo.library.members.checks import Check, Resistance, StretchResistance
from memo.library.members.driver import LoadedMember, axial_check
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections import shapes
from memo.worksheet.limit_states import LimitState

from ..common import states
from ..common.bar import Bar
from ..common.standard import EFFECTS, FORCES
from ..cross_sections import shear
from ..cross_sections.bending import bending_resistance, held_throughout
from ..cross_sections.classification import require_sagging
from ..members import beam_column, lateral, pairs
from ..members.compression import Strut, compression_resistance
from ..members.tension import Tie, tension_resistance
from . import ductility, interactions
from .bracing import Bracing
from .interactions import SHEARS
from .stretches import Stretches

_HOLES = LimitState("ec3.holes_in_bending", "furos na resistência à flexão (6.2.5(4))")
_LATERAL = "Encurvadura lateral"
_BUCKLING = _LATERAL, "6.3.2", states.LATERAL  # the check's title, clause and limit state


@dataclass
class LimitStates:
    """The data of one call. There are `stretches` if its forces come from an analysis."""

    member: LoadedMember[Bar]
    strut: Strut
    tie: Tie
    bracing: Bracing
    negative: Bracing
    method: str
    stretches: Stretches | None
    equivalence: beam_column.Equivalence
    # By the sense of the moment about y: what it buckles over, and its ψ if it is linear.
    unbraced: dict[int, tuple[lateral.Unbraced | None, Expr | None]] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Check[Bar]]:
        member, strut = self.member, self.strut
        yield axial_check(COMPRESSION, "6.3.1", lambda bar: compression_resistance(bar, strut))
        if case := member.worst("N", NEGATIVE):
            pairs.packing_shear(member.bar, case.forces["N"], strut.z, strut.packings)
        yield axial_check(TENSION, "6.2.3", self._tension)
        yield from self._shear()
        yield self._bending("y")
        yield from self._lateral()
        yield self._bending("z")
        yield from interactions.in_sections(member, self._holed)
        yield from interactions.in_buckling(member, strut, self.equivalence, self._diagram)

    def _tension(self, bar: Bar) -> Leaf:
        try:
            return tension_resistance(bar, self.tie)
        except Refusal as refusal:
            refusal.notes.append("em `barra`, a tração é positiva, e a compressão, negativa")
            raise

    @property
    def _holed(self) -> Expr | None:
        """Return the resistance in tension, if the section has holes."""
        net, gross = self.tie.net_area, self.member.bar.section.area
        resistance = self.member.resistances.get(("N", 1))
        return resistance if resistance and net and (net < gross).holds else None

    def _shear(self) -> Iterator[Check[Bar]]:
        member, bar = self.member, self.member.bar

        def resistance(direction: str, on: Bar, _: Case) -> Leaf:
            return shear.shear_resistance(on, direction).resistance

        def verdict(direction: str, name: str, action: Expr, case: Case) -> None:
            shear.check_shear(bar, direction, action, name, case.governing)

        for direction, effect in SHEARS.items():
            title, state = EFFECTS[effect].capitalize(), states.shear(direction)
            work, judge = partial(resistance, direction), partial(verdict, direction, title)
            yield Resistance(title, "6.2.6", state, effect, work, if_zero=[state], verdict=judge)
        case = member.worst_resultant(*SHEARS.values())
        if case and isinstance(bar.section, shapes.Pipe):
            actions = {key: member.action(case, effect) for key, effect in SHEARS.items()}
            verdict("z", "Esforço transverso resultante", shear.resultant(bar, actions)["z"], case)
        if all(map(member.worst, SHEARS.values())):
            bar.sheet.coverage.verified.append(states.PIPE_SHEAR)

    def _bending(self, axis: str) -> Resistance[Bar]:
        def work(bar: Bar, _: Case) -> Leaf:
            if hogging := self.member.worst("M_y", NEGATIVE):
                require_sagging(bar, hogging.forces["M_y"])
            resistance = bending_resistance(bar, axis, name := f"M_c_{axis}_Rd")
            bar.sheet.fields[name] = bar.sheet.fields.pop(f"{name}_{axis}")
            if self._holed:
                bar.sheet.coverage.needed.append(_HOLES)
            return resistance

        title = f"Flexão, eixo {axis}-{axis}"
        return Resistance(title, "6.2.5", states.bending(axis), f"M_{axis}", work, tag=axis)

    def _lateral(self) -> Iterator[Check[Bar]]:
        member, analysis = self.member, self.member.analysis
        if not (member.stretches if member.has_restraints else member.worst("M_y")):
            return
        if not shear.may_twist(member.bar.section):
            member.sheet.note("Esta secção fechada não tem encurvadura lateral.", "6.3.2.1(2)")
        elif self.stretches:
            yield from self._by_stretches(self.stretches)
        else:
            reversal = Refusal(
                "o momento M_y muda de sinal nas combinações, e comprime ora um banzo, ora o outro",
                "escreva também L_LT_neg = …, ou M_cr_neg = …, para o negativo",
            )
            if_reversed = reversal if self.bracing.is_given else None
            senses = member.senses("M_y", self.negative.is_given, if_reversed)
            yield from map(self._by_flange, senses)
        if analysis and analysis.ductility:
            ductility.verify(member.bar, analysis, member.stretches, member.weakest_stretch)

    def _by_flange(self, senses: Senses) -> Resistance[Bar]:
        bracing = self.negative if senses == NEGATIVE else self.bracing

        def work(bar: Bar, _: Case) -> Leaf | None:
            span = bracing.unbraced(bar, self.method)
            self.unbraced |= dict.fromkeys(senses, (span, bracing.psi))
            return span and lateral.lateral_resistance(bar, lateral.bending_modulus(bar), span)

        tag, negative = bracing.suffix.lstrip("_"), f"{_LATERAL}, momento negativo"
        return Resistance(*_BUCKLING, "M_y", work, senses=senses, tag=tag, negative_title=negative)

    def _by_stretches(self, stretches: Stretches) -> Iterator[Check[Bar]]:
        bar = self.member.bar
        loose = [case for case in self.member.stretches if case.stretch and case.stretch.length.si]
        whole = self.member.analysis and self.member.analysis.whole
        every = analysed(whole.stretches, FORCES) if whole else loose
        stretches.require_one_each(bar, [x for x in every if x.stretch and x.stretch.length.si])
        if not loose:
            bar.sheet.chapter(_LATERAL, "6.3.2")
            held_throughout(bar.sheet)
        heads = ("L", "C_1", "M_cr", "M_b_Rd")
        yield StretchResistance(*_BUCKLING, loose, stretches.resistance, stretches.row, heads)

    def _diagram(self, on: Bar, case: Case) -> beam_column.Diagram:
        if self.stretches and case.stretch and shear.may_twist(on.section):
            return beam_column.Diagram(self.equivalence, *self.stretches.unbraced(on, case))
        unbraced = self.unbraced.get(case.sense("M_y"), (None, None))
        return beam_column.Diagram(self.equivalence, *unbraced)
