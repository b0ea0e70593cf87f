"""Bending of a member whose forces come from an analysis: each stretch has its own L_b and C_b."""

from dataclasses import dataclass, field

from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import magnitude, minimum
from memo.library.arguments import ONE, choice
from memo.library.materials.steel import Steel
from memo.library.members.cases import Case, quarter_moments, tabulate_stretches
from memo.library.members.forces import Ductility, MemberForces
from memo.library.sections.shapes import Box, Flanged, OpenBeam, Pipe, Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from ..members.bending import C_B, bendable, bending_resistance, buckles_laterally, gradient
from ..members.braced_flange import braced_gradient
from ..standard import yield_factor
from ..states import BENDING

_NUMERICAL = "Rayleigh-Ritz"
C_B_METHOD = choice("método_C_b", "origem de C_b, com uma mesa contida", "norma", _NUMERICAL)


@dataclass
class Stretches:
    sheet: Sheet
    section: Section
    steel: Steel
    spacing: Expr | None
    method: str | None
    bracings: dict[int, tuple[Expr, ...]] = field(default_factory=dict)  # by case
    tried: dict[tuple[float, ...], Leaf] = field(default_factory=dict)  # by L_b and C_b
    printed: dict[tuple[float, ...], Leaf] = field(default_factory=dict)

    def _bracing(self, sheet: Sheet, case: Case) -> tuple[Expr, ...]:
        stretch = case.stretch
        assert stretch
        if not buckles_laterally(bendable(sheet, self.section), "x"):
            return ()
        length = sheet.let(
            "L_b", stretch.length, f"comprimento destravado ({case.place})", key=True
        )
        if not length.si:
            return length, ONE
        if stretch.cantilever:
            return length, sheet.let("C_b", 1.0, f"{C_B.description}, num balanço", "5.4.2.3")
        other_is_braced = stretch.diagram.held is None
        if other_is_braced and self.method != _NUMERICAL:
            sheet.let("M_max", case.forces["M_x"], f"momento a verificar ({case.source})")
            return length, braced_gradient(sheet, stretch)
        moments = quarter_moments(sheet, case, "M_x")
        if not stretch.one_sided and not other_is_braced:
            return length, gradient(sheet, *map(magnitude, moments))
        # The formula would take the moments that compress the other flange for this one's.
        assert isinstance(self.section, Flanged)
        exact = stretch.factors(sheet, self.section, self.steel)[0]
        description = f"{C_B.description}, por análise de estabilidade, e não pela norma"
        return length, sheet.let("C_b", minimum(exact, 3.0), description, key=True)

    def _quietly(self, case: Case) -> tuple[Expr, ...]:
        if case.number not in self.bracings:
            self.bracings[case.number] = self._bracing(Sheet(self.sheet.standard), case)
        return self.bracings[case.number]

    def _resistance(self, sheet: Sheet, bracing: tuple[Expr, ...], name: str) -> Leaf:
        length, c_b = bracing or (None, None)
        return bending_resistance(
            sheet, self.section, self.steel, "x", name, length, c_b, self.spacing
        )

    def trial(self, case: Case) -> dict[str, Expr]:
        """One case's row of the table."""
        bracing = self._quietly(case)
        if (key := tuple(x.si for x in bracing)) not in self.tried:
            self.tried[key] = self._resistance(Sheet(self.sheet.standard), bracing, "M_x_Rd")
        moment, resistance = case.forces["M_x"], self.tried[key]
        shown = dict(zip(("L_b", "C_b"), bracing if any(key[:1]) else bracing[:1], strict=False))
        return shown | {"M_Sd": moment, "M_Rd": resistance, "taxa": magnitude(moment) / resistance}

    def shown(self, case: Case) -> Leaf:
        """A case's resistance, with its working unless that was already printed."""
        key = tuple(x.si for x in self._quietly(case))
        if key not in self.printed:
            again = bool(self.printed)
            if again:
                self.sheet.part("Momento fletor resistente do trecho determinante na interação")
            with self.sheet.tagged("int" * again):
                bracing = self._bracing(self.sheet, case)
                self.printed[key] = self._resistance(self.sheet, bracing, "M_x_Rd" + "_int" * again)
        return self.printed[key]

    def verify(self, cases: list[Case], forces: MemberForces) -> None:
        sheet, title = self.sheet, "Momento fletor, eixo x"
        sheet.chapter(title, "5.4.2")
        rows = [self.trial(case) for case in cases]
        case = tabulate_stretches(sheet, cases, rows, ("L_b", "C_b", "M_Sd", "M_Rd", "taxa"))
        resistance = self.shown(case)
        action = case.action(sheet, "M_x", "momento fletor no eixo x")
        sheet.verify(action, resistance, BENDING, name=title, case=case.governing, clause="5.4.2")
        if forces.ductility != Ductility.ELASTIC:
            self._require_plastic(min((row["M_Rd"] for row in rows), key=lambda each: each.si))

    def _require_plastic(self, least: Expr) -> None:
        sheet, s = self.sheet, self.section
        assert isinstance(s, OpenBeam | Box | Pipe)
        sheet.note(
            "A análise conta com a plastificação: exige-se que nenhuma flambagem reduza o momento "
            "resistente. As demais condições da norma para isso não foram conferidas."
        )
        plastic = s.plastic_strong * self.steel.f_y / yield_factor(sheet)
        plastic = sheet.let("M_pl_Rd", plastic, "momento de plastificação de cálculo")
        least = sheet.let("M_Rd_min", named("", least), "o menor momento resistente dos trechos")
        sheet.limit(least >= plastic, "Plastificação da seção, sem flambagem", "")
        sheet.coverage.needed.append(
            LimitState(
                "nbr8800.redistribution", "condições da norma para a redistribuição de momentos"
            )
        )
