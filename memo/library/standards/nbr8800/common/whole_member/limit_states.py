"""The limit states of a member by NBR 8800, in the order in which `barra` prints them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import absolute, sqrt
from memo.library.arguments import given, refuse_unused
from memo.library.members.abnt_notation import EFFECTS, SHEARS, about
from memo.library.members.bar import SteelBar
from memo.library.members.cases import EITHER, NEGATIVE, POSITIVE, Case, Senses
from memo.library.members.checks import Check, Interaction, Resistance, Row, StretchResistance
from memo.library.members.driver import LoadedMember, axial_check
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections.shapes import Pipe
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import RATIO_FIELD

from ..beams.bending import bending_resistance
from ..beams.flange_holes import doubt_net_area
from ..beams.flexure import Flexure, buckles_laterally
from ..beams.names import BeamClause
from ..beams.shear import shear_resistance
from ..stability.amplification import EQUIVALENCE, member_amplifier, stable_load, unstable
from ..stability.names import StabilityClause
from ..states import BENDING, PIPE_SHEAR, SHEAR, beam_needs
from ..struts.compression import compression_resistance
from ..struts.critical_load import Strut
from ..struts.names import StrutClause
from ..ties.names import TieClause
from ..ties.tension import Tie, tension_resistance
from . import interaction as combined
from .stretches import Stretches, require_plastic
from .twisted import torsion_checks

Bracing = tuple[Expr | None, Expr | None]  # L_b and C_b
_INTERACTING = ("N", "M_x", "M_y")
_LOCAL = LimitState("nbr8800.local_second_order", "efeito local de segunda ordem (B_1)")


@dataclass
class LimitStates:
    """The data of one call. The `negative` bracing, if given, is that under a negative M_x.

    The `side` of `flexure` is the one that a positive M_x compresses.
    """

    member: LoadedMember[SteelBar]
    strut: Strut
    tie: Tie
    flexure: Flexure
    negative: Bracing
    stretches: Stretches
    c_m: Mapping[str, Expr | None]
    stiffness: str | None
    from_combinations: bool
    amplifiers: dict[str, tuple[Expr, Expr]] = field(default_factory=dict)  # C_m and N_e, by axis

    def __iter__(self) -> Iterator[Check[SteelBar]]:
        member, sheet = self.member, self.member.sheet
        yield axial_check(COMPRESSION, StrutClause.COMPRESSION, self._compression)
        yield axial_check(TENSION, TieClause.TENSION, self._tension)
        yield from self._by_stretches() if member.has_restraints else self._by_flanges()
        yield self._bending("y", EITHER, Flexure(holes=self.flexure.holes))
        for axis, effect in SHEARS.items():
            state, work = about(SHEAR, axis), partial(self._shear, axis)
            title = EFFECTS[effect].capitalize()
            yield Resistance(
                title, BeamClause.SHEAR, state, effect, work, tag=effect, if_zero=[state]
            )
        if isinstance(member.bar.section, Pipe):
            self._resultant_shear()
        yield self._interaction()
        yield from torsion_checks(member, self.strut.length, self._moments, self.from_combinations)
        for axis, effect in SHEARS.items():
            if member.worst(effect):
                beam_needs(sheet, axis)

    def _compression(self, bar: SteelBar) -> Leaf:
        return compression_resistance(bar.sheet, bar.section, bar.steel, self.strut, "N_c_Rd")

    def _tension(self, bar: SteelBar) -> Leaf:
        doubt_net_area(bar.sheet, bar.section, self.flexure.holes, self.tie)
        return tension_resistance(bar.sheet, bar.section, bar.steel, self.tie, "N_t_Rd")

    def _bending(self, axis: str, senses: Senses, data: Flexure) -> Resistance[SteelBar]:
        """Return the check of one moment. With only the negative sense, fields end in `_neg`."""
        name, tag = f"M_{axis}_Rd", "y" if axis == "y" else ""
        if senses == NEGATIVE:
            name, tag = f"{name}_neg", "neg"

        def work(bar: SteelBar, case: Case) -> Leaf:
            own = data.under(case.sense(f"M_{axis}"))
            return bending_resistance(bar.sheet, bar.section, bar.steel, axis, name, own)

        return Resistance(
            f"Momento fletor, eixo {axis}",
            BeamClause.BENDING,
            about(BENDING, axis),
            f"M_{axis}",
            work,
            senses=senses,
            tag=tag,
            negative_title="Momento fletor negativo, eixo x" if axis == "x" else "",
        )

    def _by_flanges(self) -> Iterator[Check[SteelBar]]:
        lateral, reversal = buckles_laterally(self.member.bar.section, "x"), None
        if self.negative[0] is None:
            refuse_unused("falta `L_b_neg`, a que ele se refere", C_b_neg=self.negative[1])
            if lateral and self.flexure.unbraced:
                reversal = Refusal(
                    "o momento M_x muda de sinal nas combinações, e comprime ora uma mesa, ora a "
                    "outra",
                    "escreva também L_b_neg = …, o comprimento destravado sob momento negativo",
                    argument="L_b",
                )
        member, data = self.member, self.flexure
        pairs = zip((data.unbraced, data.c_b), self.negative, strict=True)
        differ = any((a and a.si) != (b and b.si) for a, b in pairs)
        apart = lateral and self.negative[0] is not None and differ
        negative = replace(data, unbraced=self.negative[0], c_b=self.negative[1]) if apart else data
        every = member.senses("M_x", apart, reversal)
        if data.side and member.worst("M_x", POSITIVE) and member.worst("M_x", NEGATIVE):
            every = [POSITIVE, NEGATIVE]
        for senses in every:
            yield self._bending("x", senses, negative if senses == NEGATIVE else data)

    def _by_stretches(self) -> Iterator[Check[SteelBar]]:
        member, title, heads = self.member, "Momento fletor, eixo x", ("L_b", "C_b", "M_Rd")
        work, row = self.stretches.resistance, self.stretches.row
        yield StretchResistance(
            title, BeamClause.BENDING, BENDING, member.stretches, work, row, heads
        )
        if member.analysis and member.analysis.ductility and member.weakest_stretch:
            require_plastic(member.bar, member.weakest_stretch)

    def _shear(self, axis: str, bar: SteelBar, _: Case) -> Leaf:
        name, spacing = f"{SHEARS[axis]}_Rd", self.flexure.spacing if axis == "x" else None
        return shear_resistance(bar.sheet, bar.section, bar.steel, axis, name, spacing)

    def _resultant_shear(self) -> None:
        """Verify a round tube, which has no axes of its own, for its two shears as one force."""
        member, sheet, name = self.member, self.member.sheet, "Força cortante resultante"
        if case := member.worst_resultant("V", "V_lat"):
            sheet.chapter(name, BeamClause.SHEAR)
            force = sqrt(member.action(case, "V") ** 2 + member.action(case, "V_lat") ** 2)
            force = sheet.let("V_res_Sd", force, "resultante das duas forças")
            limit, where = member.resistances["V", 1], case.governing
            sheet.verify(force, limit, PIPE_SHEAR, name=name, case=where, clause=BeamClause.SHEAR)

    def _interaction(self) -> Interaction[SteelBar]:
        member, cases = self.member, self.member.together(*_INTERACTING)
        axes = [axis for axis in "xy" if member.worst(f"M_{axis}")]
        return Interaction(
            combined.TITLE if member.axial_states else "Momentos fletores nos dois eixos",
            combined.CLAUSE,
            cases,
            self._interaction_of,
            ("N", "M_x", "M_x_Rd", "B_1_x", "M_y", "B_1_y", "eta"),
            shown=_INTERACTING,
            states=combined.interaction_states(member.axial_states, axes),
            opening=partial(self._prepare_amplifiers, cases),
        )

    def _moments(self, bar: SteelBar, case: Case, row: Row) -> list[combined.Demand]:
        """Return a case's moments, amplified, with their resistances. `row` gets the working."""
        member, sheet, moments = self.member, bar.sheet, list[combined.Demand]()
        for axis in (axis for axis in "xy" if case.sense(f"M_{axis}")):
            effect = f"M_{axis}"
            moment = case.forces[effect]
            if case.stretch and axis == "x":
                resistance = row["M_x_Rd"] = self.stretches.resistance(bar, case)
            elif member.weakest_stretch and axis == "x":  # a section, which is of no one stretch
                description = "o menor momento resistente dos trechos"
                resistance = sheet.let("M_Rd_min", named("", member.weakest_stretch), description)
            else:
                resistance = member.resistances[effect, case.sense(effect)]
            if axis in self.amplifiers and case.sense("N") < 0:
                (c_m, critical), name = self.amplifiers[axis], f"B_1_{axis}"
                row[name] = member_amplifier(sheet, name, c_m, absolute(case.forces["N"]), critical)
                moment, description = row[name] * moment, "momento amplificado"
                clause = StabilityClause.AMPLIFICATION
                moment = sheet.let(f"M_{axis}_amp", moment, description, clause)
            moments.append((moment, resistance))
        return moments

    def _interaction_of(self, bar: SteelBar, case: Case) -> Row:
        row, sense = Row(), case.sense("N")
        moments = self._moments(bar, case, row)
        axial = (case.forces["N"], self.member.resistances["N", sense]) if sense else None
        return row | {"eta": combined.interaction(bar.sheet, axial, moments)}

    def _bowing_length(self, axis: str, unseen: bool) -> Expr:
        """Return the length for B_1: that of buckling, where the analysis missed the bowing."""
        strut, adapted = self.strut, self.member.adapted
        if unseen and (own := strut.x if axis == "x" else strut.y):
            return own
        span = (adapted.strong_length if axis == "x" else adapted.weak_length)(strut.length)
        return given(span, "L", "o comprimento real da barra, para B_1")

    def _say_why_amplified(self, summed: bool) -> None:
        self.member.sheet.hypothesis(
            "Cada modelo só teve parte da força axial: os momentos são amplificados por B_1, com a "
            "força toda."
            if summed
            else "Hipótese: o momento dado fora do plano já inclui o deslocamento dos nós. A "
            "curvatura da barra, que a análise não viu, entra por B_1."
        )

    def _prepare_amplifiers(self, cases: list[Case]) -> bool:
        """Print what B_1 needs, or what the moments are taken to include. False if unstable."""
        sheet, analysis, plain = self.member.sheet, self.member.analysis, []
        s, steel = self.member.bar.section, self.member.bar.steel
        for axis, factor in self.c_m.items():
            bent = [case for case in cases if case.sense("N") < 0 and case.sense(f"M_{axis}")]
            unseen = self.member.is_unamplified(f"M_{axis}")
            if bent and factor is None and not unseen:
                plain.append(axis)
            elif bent and (span := self._bowing_length(axis, unseen)).si:
                name = f"N_e_B1_{axis}"
                factor = factor or sheet.assume(f"C_m_{axis}", 1.0, EQUIVALENCE)
                axial = absolute(min((case.forces["N"] for case in bent), key=lambda n: n.si))
                critical = stable_load(sheet, s, steel, axis, span, self.stiffness, axial, name)
                if critical is None:
                    del sheet.fields[RATIO_FIELD]
                    sheet.absent |= dict.fromkeys((RATIO_FIELD, "eta"), unstable(sheet))
                    return False
                self.amplifiers[axis] = factor, critical
        if analysis and not analysis.second_order and plain:
            text = "Os esforços são de primeira ordem, e o momento não foi amplificado por B_1."
            sheet.note(text)
            sheet.coverage.needed.append(_LOCAL)
        elif analysis and any(self.member.is_unamplified(f"M_{x}") for x in self.amplifiers):
            self._say_why_amplified(analysis.planes.summed)
        elif self.amplifiers:
            text = "Hipótese: os esforços dados já incluem os efeitos do deslocamento dos nós"
            rest = (f", e, no eixo {axis}, também os da curvatura da barra" for axis in plain)
            sheet.hypothesis(f"{text}{''.join(rest)}.")
        elif not (self.member.stretches or (analysis and analysis.planes.weak)):
            sheet.hypothesis(combined.ALREADY_AMPLIFIED)
        return True
