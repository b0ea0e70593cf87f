"""The driver of `barra`: it takes a member's load cases through any standard's limit states.

It finds the case that governs each, tries the others without printing them, and watches for the
slips that would make a member pass: a wrong sign, a reversed moment, a force that nothing checks.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Generic

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude
from memo.calc.varieties import both
from memo.library.arguments import ONE
from memo.library.members.adapted import Adapted
from memo.library.members.case_tables import tabulate_cases, tabulate_stretches
from memo.library.members.cases import EITHER, NEGATIVE, POSITIVE, Case, Loading, Senses, worst
from memo.library.members.checks import (
    B,
    Candidate,
    Check,
    Interaction,
    Resistance,
    StretchResistance,
)
from memo.library.members.states import COMPRESSION, TENSION
from memo.worksheet.limit_states import LimitState
from memo.worksheet.names import ClauseRef
from memo.worksheet.signature import RATIO_FIELD


class LoadedMember(Generic[B]):
    """A bar under its load cases.

    An analysis must have used the combinations of the namespace `standard`. It is held against
    the buckling `lengths`: about the strong axis, about the weak one and by twisting.
    """

    def __init__(
        self, bar: B, loading: Loading, standard: str, lengths: Sequence[Expr | None] = ()
    ) -> None:
        self.bar, self.sheet, self.names = bar, bar.sheet, loading.names
        self.cases, self.stated = loading.cases, loading.stated
        self.analysis, self.stretches = loading.analysis, loading.stretches
        self.unbent, self.added = loading.unbent, loading.added
        self.adapted = Adapted(bar, self.analysis, bool(self.worst("N", NEGATIVE)))
        self.resistances: dict[tuple[str, int], Leaf] = {}  # printed so far, by force and sense
        self.weakest_stretch: Expr | None = None  # its resistance
        self._offered: set[tuple[str, int]] = set()  # the forces and senses that have a check
        if self.analysis:
            self.analysis.hand_over(self.sheet, bar.section, standard, *lengths)
            self.adapted.prepare()
        if loading.added:
            self.sheet.note(
                both(
                    "Os esforços fora do plano da análise "
                    "valem em todas as [seções|secções] e combinações."
                )
            )

    @property
    def has_restraints(self) -> bool:
        """Tell whether an analysis gives the strong moment, and with it the flanges' restraints."""
        return bool(self.analysis and self.analysis.planes.strong)

    def is_unamplified(self, moment: str) -> bool:
        """Tell whether an analysis, though of second order, missed the bowing under this moment.

        It never saw a moment typed beside it, nor the axial force of a model that was added.
        """
        return bool(self.analysis and (self.analysis.planes.summed or moment in self.added))

    def worst(self, effect: str, senses: Senses = EITHER) -> Case | None:
        return worst(self.cases, effect, senses)

    def worst_resultant(self, one: str, other: str) -> Case | None:
        """Return the case with the greatest resultant of two forces at right angles."""
        both = (case for case in self.cases if case.sense(one) and case.sense(other))
        return max(
            both, key=lambda x: math.hypot(x.forces[one].si, x.forces[other].si), default=None
        )

    def together(self, *effects: str) -> list[Case]:
        """Return the cases in which several of these forces act. Those of stretches come first."""
        by_member = self.stretches or (self.analysis and self.analysis.planes.weak)
        cases = (*self.stretches, *self.unbent) if by_member else self.cases
        return [case for case in cases if len(case.only(*effects)) > 1]

    @property
    def axial_states(self) -> list[LimitState]:
        """Return compression, tension, both or neither, as the cases have them."""
        kinds = (COMPRESSION, NEGATIVE), (TENSION, POSITIVE)
        return [state for state, senses in kinds if self.worst("N", senses)]

    def action(self, case: Case, effect: str, on: B | None = None) -> Expr:
        """Print and return one force of a case."""
        return case.action((on or self.bar).sheet, effect, self.names.descriptions[effect])

    def shown(self, on: B, case: Case, effects: Sequence[str]) -> Case:
        """Print these forces of a case, and return it with them alone."""
        return case._replace(forces={x: self.action(case, x, on) for x in case.only(*effects)})

    def senses(self, effect: str, apart: bool, if_reversed: Refusal | None) -> list[Senses]:
        """Return the senses of a moment that need a check each.

        They are `apart` if each flange has restraints of its own. Else a moment that changes sign
        would count on one flange's restraints for the other, and raises `if_reversed`.
        """
        if apart:
            return [POSITIVE, NEGATIVE]
        if if_reversed and self.worst(effect, POSITIVE) and self.worst(effect, NEGATIVE):
            raise if_reversed
        return [EITHER]

    def note_idle(self, force: str, effect: str, senses: Senses = EITHER, hint: str = "") -> None:
        """Say so if a force, whose data the call gave, does not occur.

        With a `hint`, it is a notice when the force occurs in the other sense.
        """
        if self.worst(effect, senses):
            return
        note = self.names.idle_note.format(force)
        if hint and self.worst(effect):
            self.sheet.warn(note, hint)
        else:
            self.sheet.note(f"{note[0].upper()}{note[1:]}.")

    def note_idle_axial(self, buckling: Iterable[object], tension: Iterable[object]) -> None:
        """Look for a wrong sign of N, given the call's data for `buckling` and for `tension`.

        Forces from an analysis or a table get no notice: there, one call serves ties and struts.
        """
        if any(buckling):
            typed = not any(case.origin or case.name for case in self.cases)
            if typed and self.axial_states == [TENSION]:
                self.sheet.warn(
                    "não há compressão: a barra só tem tração, e os comprimentos de "
                    f"{self.sheet.word('buckling')} não influem",
                    "confira o sinal do esforço normal: aqui, a tração é positiva",
                )
            else:
                self.note_idle("compressão", "N", NEGATIVE)
        if any(tension):
            self.note_idle("tração", "N", POSITIVE)

    def verify(self, checks: Iterable[Check[B]]) -> None:
        """Run a standard's limit states, in order. A force that none of them takes is refused.

        Each is run before the next is asked for, so a generator can use the earlier results.
        """
        self.sheet.coverage.whole_member = True
        for check in checks:
            self.run(check)
        for case in self.cases:
            for effect in case.forces:
                if (effect, sense := case.sense(effect)) not in self._offered:
                    raise Refusal(
                        f"a {self.sheet.standard.citation} não tem, na biblioteca, verificação "
                        f"para `{effect}` {'positivo' if sense > 0 else 'negativo'}",
                        "confira o sinal, ou verifique a barra por outra norma",
                        note=f"ocorre em: {case.source}" if case.governing else "",
                    )
        if not any(case.forces for case in self.cases):
            self.sheet.note("Todos os esforços são nulos: nada foi verificado.")

    def run(self, check: Check[B]) -> None:
        """Run and print one limit state, if the member has its forces."""
        if isinstance(check, Resistance):
            self._resistance(check)
        elif isinstance(check, StretchResistance):
            self._by_stretches(check)
        else:
            self._interaction(check)

    def _resistance(self, check: Resistance[B]) -> None:
        sheet, effect = self.sheet, check.effect
        self._offered.update((effect, sense) for sense in check.senses)
        if (case := self.worst(effect, check.senses)) is None:
            if effect in self.stated:
                sheet.coverage.verified += check.if_zero
            return
        title = (case.sense(effect) < 0 and check.negative_title) or check.title
        sheet.chapter(title, check.clause)
        with sheet.tagged(check.tag):
            resistance = check.work(self.bar, case)
        if resistance is None:
            return
        self.resistances |= {(effect, sense): resistance for sense in check.senses}
        action = self.action(case, effect)
        if check.verdict:
            check.verdict(action, case)
        else:
            sheet.verify(
                action,
                resistance,
                check.state,
                name=title,
                clause=check.clause,
                case=case.governing,
            )

    def _by_stretches(self, check: StretchResistance[B]) -> None:
        sheet, effect = self.sheet, self.names.strong_moment
        self._offered.update((effect, sense) for sense in EITHER)
        if not check.stretches:
            return
        sheet.chapter(check.title, check.clause)
        *others, resisted = check.heads
        acting = f"M_{self.names.design}"
        rows = [check.row(self.bar.trial(), case) for case in check.stretches]
        for row, case in zip(rows, check.stretches, strict=True):
            moment = case.forces[effect]
            row |= {acting: moment, RATIO_FIELD: magnitude(moment) / row[resisted]}
        self.weakest_stretch = min((row[resisted] for row in rows), key=lambda each: each.si)
        heads = (*others, acting, resisted, RATIO_FIELD)
        case = tabulate_stretches(sheet, check.stretches, rows, heads)
        resistance = check.work(self.bar, case)
        action, title, clause = self.action(case, effect), check.title, check.clause
        sheet.verify(
            action, resistance, check.state, name=title, clause=clause, case=case.governing
        )

    def _interaction(self, check: Interaction[B]) -> None:
        sheet, cases, expression = self.sheet, check.cases, check.heads[-1]
        if cases:
            sheet.chapter(check.title, check.clause)
            if not check.opening():
                return
        sheet.coverage.verified += check.states
        if not cases:
            return
        ruling = 0
        if len(cases) > 1:
            trial = self.bar.trial()
            rows = [case.forces | check.work(trial, case) for case in cases]
            ranks = [row[expression].si if expression in row else math.inf for row in rows]
            ruling = ranks.index(max(ranks))
            tabulate_cases(sheet, cases, rows, check.heads, ruling)
        case = cases[ruling]
        with sheet.tagged(check.tag):
            shown = self.shown(self.bar, case, check.shown) if check.shown else case
            row = check.work(self.bar, shown)
        if expression not in row:
            sheet.absent[expression] = check.if_unstable
        for head, end in (check.parts or {expression: ""}).items():
            if head in row:
                name = check.title + end
                sheet.verify(row[head], ONE, name=name, case=case.governing, clause=check.clause)


def axial_check(state: LimitState, clause: ClauseRef, work: Callable[[B], Leaf]) -> Resistance[B]:
    """Return the check of COMPRESSION or of TENSION, whose resistance is the same in every case."""
    senses = POSITIVE if state == TENSION else NEGATIVE
    title = state.label.capitalize()
    return Resistance(title, clause, state, "N", lambda bar, _: work(bar), senses=senses)


def verify_worst(bar: B, candidates: Sequence[Candidate[B]], always: bool = False) -> None:
    """Verify the worst of these checks if it exceeds every ratio so far, or `always`."""
    if not candidates:
        return
    sheet, trial = bar.sheet, bar.trial()
    value, found = max(((x.work(trial).si, x) for x in candidates), key=lambda each: each[0])
    if always or value > sheet.fields[RATIO_FIELD].si * (1 + 1e-9):
        sheet.chapter(found.title, found.clause)
        with sheet.tagged(found.tag):
            ratio = found.work(bar)
        sheet.verify(ratio, ONE, name=found.title, case=found.case.governing, clause=found.clause)
