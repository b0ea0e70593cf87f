"""The limit states of one member under several load cases, each for the case that governs it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf
from memo.library.arguments import ONE
from memo.library.members.cases import Case, analysed, tabulate, worst, worst_resultant
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections import shapes
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from ..common import states
from ..common.bar import Bar
from ..common.standard import EFFECTS
from ..cross_sections import combined, shear
from ..cross_sections.bending import EXHAUSTED, bending_resistance
from ..cross_sections.classification import acting, require_sagging
from ..members import beam_column, lateral, pairs
from ..members.compression import Strut, compression_resistance, lengths_of
from ..members.tension import Tie, tension_resistance
from . import ductility, relief
from .bracing import NEGATIVE, Bracing
from .stretches import Stretches

_SHEARS = {"z": "V", "y": "V_y"}
_BENDING = ("N", "M_y", "M_z")
_ALL = (*_BENDING, *_SHEARS.values())
_CLOSED = "Esta secção fechada não tem encurvadura lateral."
_Row = dict[str, Expr]  # the results of one case, by the head of their column


def _moments(case: Case) -> _Row:
    return acting(y=case.forces.get("M_y"), z=case.forces.get("M_z"))


def _shears(case: Case) -> _Row:
    return {key: case.forces[effect] for key, effect in _SHEARS.items() if effect in case.forces}


def _forces(on: Bar, case: Case) -> combined.Forces:
    axial, shears = acting(N=case.forces.get("N")), shear.resultant(on, _shears(case))
    return combined.Forces(axial.get("N"), case.sense("N") < 0, _moments(case), shears)


def _shown(on: Bar, case: Case, effects: Sequence[str]) -> Case:
    """Print these forces of a case, and return it with them alone."""
    shown = {name: case.action(on.sheet, name, EFFECTS[name]) for name in case.only(*effects)}
    return case._replace(forces=shown)


def _interacts(trial: Bar, case: Case) -> bool:
    shears = shear.resultant(trial, _shears(case))
    low = all(shear.shear_resistance(trial, d).is_low(v).holds for d, v in shears.items())
    return len(case.only(*_BENDING)) + (not low) > 1


def _note_no_sway(sheet: Sheet, equivalence: Mapping[str, Expr | None]) -> None:
    for axis in "yz":
        if (c_m := equivalence[f"C_m{axis}"]) and (c_m < 0.9).holds:
            sheet.note(
                f"Hipótese: a encurvadura em {axis}-{axis} é de nós fixos; com nós móveis, "
                f"C_m{axis} seria 0,9.",
                "Quadro B.3",
            )


@dataclass
class Member:
    bar: Bar
    cases: Sequence[Case]
    # By the sense of the moment about y: what it buckles over, and its ψ if it is linear.
    unbraced: dict[int, tuple[lateral.Unbraced | None, Expr | None]] = field(default_factory=dict)
    holed: Expr | None = None  # the resistance in tension, if the section has holes
    # With forces from an analysis: the cases between restraints, which are those that can buckle.
    stretches: Stretches | None = None
    spans: Sequence[Case] = ()

    def worst(self, effect: str, *senses: int) -> Case | None:
        return worst(self.cases, effect, *senses)

    def action(self, case: Case, effect: str) -> Expr:
        return case.action(self.bar.sheet, effect, EFFECTS[effect])

    def verify(
        self, case: Case, effect: str, resistance: Leaf, state: LimitState, name: str, clause: str
    ) -> None:
        action = self.action(case, effect)
        self.bar.sheet.verify(
            action, resistance, state, name=name, case=case.governing, clause=clause
        )

    def compression(self, strut: Strut) -> None:
        if case := self.worst("N", -1):
            self.bar.sheet.chapter("Compressão", "6.3.1")
            resistance = compression_resistance(self.bar, strut)
            self.verify(case, "N", resistance, COMPRESSION, "Compressão", "6.3.1")
            pairs.packing_shear(self.bar, case.forces["N"], strut.z, strut.packings)

    def tension(self, tie: Tie) -> None:
        if case := self.worst("N", 1):
            self.bar.sheet.chapter("Tração", "6.2.3")
            try:
                resistance = tension_resistance(self.bar, tie)
            except Refusal as refusal:
                refusal.notes.append("em `barra`, a tração é positiva, e a compressão, negativa")
                raise
            if tie.net_area and (tie.net_area < self.bar.section.area).holds:
                self.holed = resistance
            self.verify(case, "N", resistance, TENSION, "Tração", "6.2.3")

    def shear(self) -> None:
        bar, sheet = self.bar, self.bar.sheet
        for direction, effect in _SHEARS.items():
            if case := self.worst(effect):
                title = EFFECTS[effect].capitalize()
                sheet.chapter(title, "6.2.6")
                shear.shear_resistance(bar, direction)
                shear.check_shear(bar, direction, self.action(case, effect), title, case.governing)
        case = worst_resultant(self.cases, *_SHEARS.values())
        if case and isinstance(bar.section, shapes.Pipe):
            actions = {key: self.action(case, effect) for key, effect in _SHEARS.items()}
            name = "Esforço transverso resultante"
            shear.check_shear(bar, "z", shear.resultant(bar, actions)["z"], name, case.governing)
        sheet.coverage.verified += [states.PIPE_SHEAR] * all(map(self.worst, _SHEARS.values()))

    def bending(self, axis: str) -> None:
        if case := self.worst(f"M_{axis}"):
            sheet, title = self.bar.sheet, f"Flexão, eixo {axis}-{axis}"
            if hogging := self.worst("M_y", -1):
                require_sagging(self.bar, hogging.forces["M_y"])
            sheet.chapter(title, "6.2.5")
            with sheet.tagged(axis):
                resistance = bending_resistance(self.bar, axis, f"M_c_{axis}_Rd")
            sheet.fields[resistance.name] = sheet.fields.pop(f"{resistance.name}_{axis}")
            if self.holed:
                sheet.coverage.needed.append(
                    LimitState("ec3.holes_in_bending", "furos na resistência à flexão (6.2.5(4))")
                )
            self.verify(case, f"M_{axis}", resistance, states.bending(axis), title, "6.2.5")

    def _lateral(self, senses: Sequence[int], bracing: Bracing, method: str | None) -> None:
        if (case := self.worst("M_y", *senses)) is None:
            return
        bar, sheet = self.bar, self.bar.sheet
        title = "Encurvadura lateral" + ", momento negativo" * (case.sense("M_y") < 0)
        sheet.chapter(title, "6.3.2")
        with sheet.tagged(bracing.suffix.lstrip("_")):
            span = bracing.unbraced(bar, method)
            resistance = span and lateral.lateral_resistance(
                bar, lateral.bending_modulus(bar), span
            )
        self.unbraced |= dict.fromkeys(senses, (span, bracing.psi))
        if resistance:
            self.verify(case, "M_y", resistance, states.LATERAL, title, "6.3.2")

    def lateral(self, both: Bracing, negative: Bracing, method: str | None) -> None:
        if not self.worst("M_y"):
            return
        if not shear.may_twist(self.bar.section):
            self.bar.sheet.note(_CLOSED, "6.3.2.1(2)")
        elif negative.is_given:
            self._lateral([1], both, method)
            self._lateral([-1], negative, method)
        elif both.is_given and self.worst("M_y", 1) and self.worst("M_y", -1):
            raise Refusal(
                "o momento M_y muda de sinal nas combinações, e comprime ora um banzo, ora o outro",
                f"escreva também L_LT{NEGATIVE} = …, ou M_cr{NEGATIVE} = …, para o negativo",
            )
        else:
            self._lateral((1, -1), both, method)

    def lateral_by_stretches(self, stretches: Stretches) -> None:
        self.spans = spans = analysed(stretches.forces.stretches, "M_y", "Ed", len(self.cases) + 1)
        least = None
        if spans and shear.may_twist(self.bar.section):
            self.stretches, least = stretches, stretches.verify(self.bar, spans)
        elif spans:
            self.bar.sheet.note(_CLOSED, "6.3.2.1(2)")
        if spans and stretches.forces.ductility:
            ductility.verify(self.bar, stretches.forces, spans, least)

    def _ruling(
        self, cases: Sequence[Case], work: Callable[[Bar, Case], _Row], effects: Sequence[str]
    ) -> tuple[Case, _Row]:
        """Tabulates every case, and prints the working of the worst."""
        index = 0
        if len(cases) > 1:
            trial = self.bar.trial()
            rows = [work(trial, case) for case in cases]
            for row, case in zip(rows, cases, strict=True):
                row["U"] = max(row.values(), key=lambda value: value.si)
                row |= case.only(*effects)
            index = max(range(len(cases)), key=lambda i: rows[i]["U"].si)
            tabulate(self.bar.sheet, cases, rows, (*effects, "U_y", "U_z", "U"), index)
        return cases[index], work(self.bar, _shown(self.bar, cases[index], effects))

    def _low_shear(self) -> None:
        """Shows that no shear reduces a moment that goes with it."""
        bent = [case for case in self.cases if _moments(case)]
        found = {key: case for key, effect in _SHEARS.items() if (case := worst(bent, effect))}
        if found:
            self.bar.sheet.chapter("Flexão com esforço transverso", "6.2.8")
            shear.weakening(self.bar, {k: self.action(c, _SHEARS[k]) for k, c in found.items()})

    def sections(self) -> None:
        bar, sheet = self.bar, self.bar.sheet
        senses = ((COMPRESSION, -1), (TENSION, 1))
        sheet.coverage.verified += combined.interaction_states(
            (kind for kind, sense in senses if self.worst("N", sense)),
            (axis for axis in "yz" if self.worst(f"M_{axis}")),
            (direction for direction, effect in _SHEARS.items() if self.worst(effect)),
        )
        trial = bar.trial()
        if not (cases := [case for case in self.cases if _interacts(trial, case)]):
            self._low_shear()
            return
        title = "Interação de esforços na secção"
        sheet.chapter(title, "6.2.8 a 6.2.10")
        if not cases[0].origin:
            sheet.note("Tomam-se os esforços como simultâneos, na mesma secção.")
        for case in cases:
            if not shear.has_reserve(bar, shear.resultant(trial, _shears(case))):
                sheet.absent["U"] = EXHAUSTED
                return

        def work(on: Bar, case: Case) -> _Row:
            holed = self.holed if case.sense("N") > 0 else None
            return {"U": combined.interaction(on, _forces(on, case), holed=holed)}

        with sheet.tagged("sec"):
            case, row = self._ruling(cases, work, _ALL)
        sheet.verify(row["U"], ONE, name=title, case=case.governing, clause="6.2.8 a 6.2.10")

        def printed(case: Case, on: Bar) -> combined.Forces:
            return _forces(on, _shown(on, case, _ALL))

        relief.check_sections(bar, [(x, partial(printed, x)) for x in cases if x.sense("N") < 0])

    def stability(self, strut: Strut, equivalence: Mapping[str, Expr | None]) -> None:
        sheet = self.bar.sheet

        def diagram(on: Bar, case: Case) -> beam_column.Diagram:
            if self.stretches:
                return beam_column.Diagram(equivalence, *self.stretches.unbraced(on, case))
            return beam_column.Diagram(
                equivalence, *self.unbraced.get(case.sense("M_y"), (None, None))
            )

        def work(on: Bar, case: Case) -> _Row:
            if case.sense("N") >= 0:
                return beam_column.without_compression(on, _moments(case), diagram(on, case))
            axial, lengths = acting(N=case.forces["N"])["N"], lengths_of(on, strut)
            return beam_column.with_compression(
                on, axial, _moments(case), lengths, diagram(on, case)
            )

        axes = [axis for axis in "yz" if self.worst(f"M_{axis}")]
        sheet.coverage.verified += map(states.beam_column, axes if self.worst("N", -1) else ())
        sheet.coverage.verified += [states.BIAXIAL_BUCKLING] * (len(axes) == 2)
        cases = [
            case
            for case in self.spans or self.cases
            if (case.sense("N") < 0 and _moments(case))
            or (len(_moments(case)) == 2 and diagram(self.bar, case).unbraced)
        ]
        if not cases:
            return
        compressed = any(case.sense("N") < 0 for case in cases)
        title = f"Encurvadura em flexão {'composta' if compressed else 'desviada'}"
        sheet.chapter(title, "6.3.3")
        if compressed:
            sheet.note(
                "Hipótese: os efeitos do deslocamento dos nós estão nos momentos, ou nos "
                "comprimentos de encurvadura.",
                "6.3.3(3)",
            )
            _note_no_sway(sheet, equivalence)
        with sheet.tagged("enc"):
            case, row = self._ruling(cases, work, _BENDING)
        for name, value in row.items():
            about = f", expressão ({'6.61' if name == 'U_y' else '6.62'})"
            sheet.verify(value, ONE, name=title + about, case=case.governing, clause="6.3.3")
        biaxial = [case for case in cases if case.sense("N") < 0 and len(_moments(case)) == 2]
        self._without_relief(biaxial, strut, diagram)

    def _without_relief(
        self,
        cases: Sequence[Case],
        strut: Strut,
        diagram: Callable[[Bar, Case], beam_column.Diagram],
    ) -> None:
        """Check the buckling of compressed cases with two moments, with less M_y or with no N."""

        def lesser(case: Case, found: int, on: Bar) -> Expr:
            shown = _shown(on, case, _BENDING)
            axial = acting(N=shown.forces["N"])["N"]
            moments = relief.with_less_moment(on, axial, _moments(shown), found)
            row = beam_column.with_compression(
                on, axial, moments, lengths_of(on, strut), diagram(on, case), found
            )
            return max(row.values(), key=lambda value: value.si)

        def uncompressed(case: Case, on: Bar) -> Expr:
            on.sheet.note(
                "Sem a compressão, k_zy seria 1. Por segurança, verifica-se também assim."
            )
            moments = _moments(_shown(on, case, ("M_y", "M_z")))
            return beam_column.without_compression(on, moments, diagram(on, case))["U_z"]

        trial, checks = self.bar.trial(), list[relief.Check]()
        for case in cases:
            works = [
                ("Encurvadura com menos momento", partial(lesser, case, found))
                for found in relief.worse_classes(trial, -case.forces["N"], _moments(case))
            ]
            if diagram(trial, case).unbraced:
                works.append(("Encurvadura sem a compressão", partial(uncompressed, case)))
            checks += (relief.Check(name, "6.3.3", "enc_min", case, work) for name, work in works)
        relief.verify_worst(self.bar, checks)
