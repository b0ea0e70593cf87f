"""The limit states of one member under several load cases, each for the case that governs it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import absolute, sqrt
from memo.library.arguments import ONE
from memo.library.materials.steel import Steel
from memo.library.members.abnt_notation import EFFECTS, about
from memo.library.members.cases import Case, analysed, tabulate, worst, worst_resultant
from memo.library.members.forces import MemberForces
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections.shapes import Section
from memo.record.entries import Note
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from ..members import interaction as combined
from ..members.bending import bending_resistance
from ..members.compression import compression_resistance
from ..members.critical_load import Strut
from ..members.shear import shear_resistance
from ..members.tension import Tie, tension_resistance
from ..second_order import member_amplifier, stable_load, unstable
from ..states import BENDING, PIPE_SHEAR, SHEAR
from .stretches import Stretches


def _interacting(case: Case) -> dict[str, Expr]:
    return case.only("N", "M_x", "M_y")


@dataclass
class Member:
    sheet: Sheet
    section: Section
    steel: Steel
    cases: Sequence[Case]
    resistances: dict[tuple[str, int], Leaf] = field(default_factory=dict)  # by effect and sense
    amplifiers: dict[str, tuple[Expr, Expr]] = field(default_factory=dict)  # C_m and N_e, by axis
    # With forces from an analysis: the cases between restraints, which are those that interact.
    stretches: Stretches | None = None
    spans: Sequence[Case] = ()
    first_order: bool = False

    def worst(self, effect: str, *senses: int) -> Case | None:
        return worst(self.cases, effect, *senses)

    def action(self, case: Case, effect: str) -> Expr:
        return case.action(self.sheet, effect, EFFECTS[effect])

    def verify(
        self,
        effect: str,
        senses: Sequence[int],
        resistance: Leaf,
        state: LimitState,
        name: str,
        clause: str,
    ) -> None:
        case = self.worst(effect, *senses)
        assert case
        self.resistances |= {(effect, sense): resistance for sense in senses}
        action = self.action(case, effect)
        self.sheet.verify(action, resistance, state, name=name, case=case.governing, clause=clause)

    def compression(self, strut: Strut) -> None:
        if self.worst("N", -1):
            self.sheet.chapter("Compressão", "5.3")
            resistance = compression_resistance(
                self.sheet, self.section, self.steel, strut, "N_c_Rd"
            )
            self.verify("N", [-1], resistance, COMPRESSION, "Compressão", "5.3")

    def tension(self, tie: Tie) -> None:
        if self.worst("N", 1):
            self.sheet.chapter("Tração", "5.2")
            resistance = tension_resistance(self.sheet, self.section, self.steel, tie, "N_t_Rd")
            self.verify("N", [1], resistance, TENSION, "Tração", "5.2")

    def bending(self, axis: str, senses: Sequence[int], *bracing: Expr | None) -> None:
        """With only the negative sense, the fields end in `_neg`."""
        case, negative = self.worst(f"M_{axis}", *senses), list(senses) == [-1]
        if case is None:
            return
        hogging = axis == "x" and case.sense("M_x") < 0
        title = f"Momento fletor{' negativo' * hogging}, eixo {axis}"
        self.sheet.chapter(title, "5.4.2")
        name = f"M_{axis}_Rd" + "_neg" * negative
        with self.sheet.tagged("neg" if negative else "y" * (axis == "y")):
            resistance = bending_resistance(
                self.sheet, self.section, self.steel, axis, name, *bracing
            )
        self.verify(f"M_{axis}", senses, resistance, about(BENDING, axis), title, "5.4.2")

    def bending_by_stretches(
        self, forces: MemberForces, spacing: Expr | None, method: str | None
    ) -> None:
        self.first_order = not forces.second_order
        if spans := analysed(forces.stretches, "M_x", "Sd", len(self.cases) + 1):
            self.spans, self.stretches = (
                spans,
                Stretches(self.sheet, self.section, self.steel, spacing, method),
            )
            self.stretches.verify(spans, forces)

    def _moment_resistance(self, sheet: Sheet, case: Case, effect: str) -> Expr:
        if self.stretches is None:
            return self.resistances[effect, case.sense(effect)]
        return (
            self.stretches.shown(case)
            if sheet is self.sheet
            else self.stretches.trial(case)["M_Rd"]
        )

    def shear(self, effect: str, axis: str, spacing: Expr | None = None) -> None:
        if self.worst(effect):
            title = EFFECTS[effect].capitalize()
            self.sheet.chapter(title, "5.4.3")
            with self.sheet.tagged(effect):
                resistance = shear_resistance(
                    self.sheet, self.section, self.steel, axis, f"{effect}_Rd", spacing
                )
            self.verify(effect, (1, -1), resistance, about(SHEAR, axis), title, "5.4.3")

    def resultant_shear(self) -> None:
        """A round tube has no axes of its own: its two shears are one force."""
        if case := worst_resultant(self.cases, "V", "V_lat"):
            name = "Força cortante resultante"
            self.sheet.chapter(name, "5.4.3")
            resultant = sqrt(self.action(case, "V") ** 2 + self.action(case, "V_lat") ** 2)
            resultant = self.sheet.let("V_res_Sd", resultant, "resultante das duas forças")
            self.sheet.verify(
                resultant,
                self.resistances["V", 1],
                PIPE_SHEAR,
                name=name,
                case=case.governing,
                clause="5.4.3",
            )

    def _interaction_of(self, sheet: Sheet, case: Case) -> dict[str, Expr]:
        """The values of one case, by the head of their column."""
        row = _interacting(case)
        moments = []
        for axis in (axis for axis in "xy" if f"M_{axis}" in row):
            effect = f"M_{axis}"
            moment, resistance = row[effect], self._moment_resistance(sheet, case, effect)
            row |= {"M_x_Rd": resistance} if self.stretches else {}
            if axis in self.amplifiers and case.sense("N") < 0:
                c_m, critical = self.amplifiers[axis]
                name = f"B_1_{axis}"
                row[name] = member_amplifier(sheet, name, c_m, absolute(row["N"]), critical)
                moment = sheet.let(
                    f"M_{axis}_amp", row[name] * moment, "momento amplificado", "Anexo D"
                )
            moments.append((moment, resistance))
        axial = (row["N"], self.resistances["N", case.sense("N")]) if "N" in row else None
        return row | {"eta": combined.interaction(sheet, axial, moments)}

    def _prepare_amplifiers(
        self,
        cases: Sequence[Case],
        c_m: dict[str, Expr | None],
        span: Expr | None,
        stiffness: str | None,
    ) -> bool:
        """Whether the member is stable."""
        sheet, plain = self.sheet, []
        for axis, factor in c_m.items():
            bent = [case for case in cases if case.sense("N") < 0 and case.sense(f"M_{axis}")]
            if bent and factor is None:
                plain.append(axis)
            elif bent and factor is not None:
                assert span is not None
                axial = absolute(min((case.forces["N"] for case in bent), key=lambda n: n.si))
                critical = stable_load(
                    sheet, self.section, self.steel, axis, span, stiffness, axial, f"N_e_B1_{axis}"
                )
                if critical is None:
                    return False
                self.amplifiers[axis] = factor, critical
        if self.first_order and plain:
            sheet.note(
                "Os esforços são de primeira ordem, e o momento não foi amplificado por B_1."
            )
            sheet.coverage.needed.append(
                LimitState("nbr8800.local_second_order", "efeito local de segunda ordem (B_1)")
            )
        elif not self.amplifiers:
            sheet.items += [] if self.stretches else [Note(combined.ALREADY_AMPLIFIED)]
        else:
            rest = "".join(
                f", e, no eixo {axis}, também os da curvatura da barra" for axis in plain
            )
            sheet.note(
                f"Hipótese: os esforços dados já incluem os efeitos do deslocamento dos nós{rest}."
            )
        return True

    def interaction(
        self, c_m: dict[str, Expr | None], span: Expr | None, stiffness: str | None
    ) -> None:
        sheet = self.sheet
        axial = [
            kind for kind, sense in ((COMPRESSION, -1), (TENSION, 1)) if self.worst("N", sense)
        ]
        states = combined.interaction_states(
            axial, [axis for axis in "xy" if self.worst(f"M_{axis}")]
        )
        cases = [case for case in self.spans or self.cases if len(_interacting(case)) > 1]
        if not cases:
            sheet.coverage.verified += states  # these forces never occur together
            return
        title = combined.TITLE if axial else "Momentos fletores nos dois eixos"
        sheet.chapter(title, combined.CLAUSE)
        if not self._prepare_amplifiers(cases, c_m, span, stiffness):
            del sheet.fields["taxa"]
            sheet.absent |= dict.fromkeys(("taxa", "eta"), unstable(sheet))
            return
        rows = [self._interaction_of(Sheet(sheet.standard), case) for case in cases]
        ruling = max(range(len(cases)), key=lambda i: rows[i]["eta"].si)
        if len(cases) > 1:
            heads = ("N", "M_x", "M_x_Rd", "B_1_x", "M_y", "B_1_y", "eta")
            tabulate(sheet, cases, rows, heads, ruling)
        case = cases[ruling]
        shown = {name: self.action(case, name) for name in _interacting(case)}
        value = self._interaction_of(sheet, case._replace(forces=shown))["eta"]
        sheet.verify(value, ONE, *states, name=title, case=case.governing, clause=combined.CLAUSE)
