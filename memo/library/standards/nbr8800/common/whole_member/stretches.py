"""Bending of a member whose forces come from an analysis: each stretch has its own L_b and C_b."""

from dataclasses import dataclass, field, replace

from memo.calc.expr import Expr, Leaf, named
from memo.calc.functions import magnitude, minimum
from memo.library.arguments import ONE, choice
from memo.library.members.bar import SteelBar
from memo.library.members.cases import Case, quarter_moments
from memo.library.members.checks import Row
from memo.library.sections.arguments import uncovered
from memo.library.sections.shapes import Box, DoubleAngle, Flanged, OpenBeam, Pipe, Tee, UnequalI
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from ..beams.bending import bending_resistance
from ..beams.braced_flange import braced_gradient
from ..beams.flexure import Flexure, bendable, buckles_laterally
from ..beams.gradient import C_B, by_quarters, gradient
from ..beams.names import BeamClause
from ..factors import yield_factor

# Also where an edition sets no limit: more rests on a disputed reading, and is the author's to ask.
_MOST_GRADIENT = 3.0
NUMERICAL = "Rayleigh-Ritz"
C_B_METHOD = choice("método_C_b", "origem de C_b, com uma mesa contida", "norma", NUMERICAL)


def _unequal_gradient(sheet: Sheet, s: UnequalI, case: Case) -> Leaf:
    """Print and return the C_b of a singly symmetric I.

    The rule for one braced flange is not for it, so the other flange's restraints add nothing. If
    they are continuous, they only make up for R_m.
    """
    stretch = case.stretch
    assert stretch
    moments = list(map(magnitude, quarter_moments(sheet, case, "M_x")))
    if (stretch.greatest > moments[0]).holds:
        moments[0] = sheet.let("M_abs", stretch.greatest, "maior momento do trecho, em módulo")
    factor = by_quarters(sheet, moments, s if stretch.reverses else None)
    factor = minimum(factor, _MOST_GRADIENT)
    if stretch.diagram.held is None and factor.si < 1:
        return gradient(sheet, 1.0, ", com a outra mesa contida")
    return gradient(sheet, factor)


@dataclass
class Stretches:
    """The stretches of a member. Each resistance is tried once, and printed at most once.

    `data` has what they share; its `side` is the one that a positive moment compresses.
    """

    bar: SteelBar
    data: Flexure
    method: str | None
    bracings: dict[int, tuple[Expr, ...]] = field(default_factory=dict)  # by case
    tried: dict[tuple[float, ...], Leaf] = field(default_factory=dict)  # by side, L_b and C_b
    printed: dict[tuple[float, ...], Leaf] = field(default_factory=dict)

    def _bracing(self, sheet: Sheet, case: Case) -> tuple[Expr, ...]:
        stretch = case.stretch
        assert stretch
        if not buckles_laterally(bendable(sheet, self.bar.section), "x"):
            return ()
        description = f"comprimento destravado ({case.place})"
        length = sheet.let("L_b", stretch.length, description, key=True)
        if isinstance(self.bar.section, Tee | DoubleAngle):
            return (length,)
        if not length.si:
            return length, ONE
        if stretch.cantilever:
            return length, sheet.let("C_b", 1.0, f"{C_B}, num balanço", BeamClause.GRADIENT)
        if isinstance(self.bar.section, UnequalI):
            return length, _unequal_gradient(sheet, self.bar.section, case)
        other_is_braced = stretch.diagram.held is None
        if other_is_braced and self.method != NUMERICAL:
            sheet.let("M_max", case.forces["M_x"], f"momento a verificar ({case.source})")
            return length, braced_gradient(sheet, stretch)
        moments = quarter_moments(sheet, case, "M_x")
        if not stretch.one_sided and not other_is_braced:
            factor = by_quarters(sheet, list(map(magnitude, moments)))
            return length, gradient(sheet, minimum(factor, _MOST_GRADIENT))
        # The formula would take the moments that compress the other flange for this one's.
        assert isinstance(self.bar.section, Flanged)
        exact = stretch.factors(sheet, self.bar.section, self.bar.steel)[0]
        description = f"{C_B}, por análise de estabilidade, e não pela norma"
        return length, sheet.let("C_b", minimum(exact, _MOST_GRADIENT), description, key=True)

    def _quietly(self, case: Case) -> tuple[Expr, ...]:
        if case.number not in self.bracings:
            self.bracings[case.number] = self._bracing(self.bar.scratch().sheet, case)
        return self.bracings[case.number]

    def _work(self, bar: SteelBar, bracing: tuple[Expr, ...], sense: int, name: str) -> Leaf:
        length, c_b, *_ = *bracing, None, None
        data = replace(self.data.under(sense), unbraced=length, c_b=c_b)
        return bending_resistance(bar.sheet, bar.section, bar.steel, "x", name, data)

    def row(self, trial: SteelBar, case: Case) -> Row:
        """Return one case's L_b and C_b, as far as they count, and its resistance."""
        bracing = self._quietly(case)
        shown = bracing if bracing and bracing[0].si else bracing[:1]
        return dict(zip(("L_b", "C_b"), shown, strict=False), M_Rd=self.resistance(trial, case))

    def resistance(self, bar: SteelBar, case: Case) -> Leaf:
        """Return a case's resistance. The second to be printed is the interaction's."""
        sense = case.sense("M_x")
        key = self.data.side * sense, *(x.si for x in self._quietly(case))
        if bar is not self.bar:
            if key not in self.tried:
                self.tried[key] = self._work(bar.scratch(), self._quietly(case), sense, "M_x_Rd")
            return self.tried[key]
        if key not in self.printed:
            name, tag = ("M_x_Rd_int", "int") if self.printed else ("M_x_Rd", "")
            if tag:
                bar.sheet.part("Momento fletor resistente do trecho determinante na interação")
            with bar.sheet.tagged(tag):
                self.printed[key] = self._work(bar, self._bracing(bar.sheet, case), sense, name)
        return self.printed[key]


def require_plastic(bar: SteelBar, least: Expr) -> None:
    """Verify that no stretch buckles before it yields, as an analysis that redistributes needs."""
    sheet, s = bar.sheet, bar.section
    if not isinstance(s, OpenBeam | Box | Pipe):
        hint = "use uma análise elástica, sem redistribuição"
        raise uncovered(sheet, s, "a plastificação numa análise", BeamClause.BENDING, hint)
    sheet.note(
        "A análise conta com a plastificação: exige-se que nenhuma flambagem reduza o momento "
        "resistente."
    )
    sheet.second_hand("plastificacao", "exigência da norma para contar com a plastificação")
    plastic = s.plastic_strong * bar.steel.f_y / yield_factor(sheet)
    plastic = sheet.let("M_pl_Rd", plastic, "momento de plastificação de cálculo")
    least = sheet.let("M_Rd_min", named("", least), "o menor momento resistente dos trechos")
    sheet.limit(least >= plastic, "Plastificação da seção, sem flambagem", "")
    label = "condições da norma para a redistribuição de momentos"
    sheet.needs(LimitState("nbr8800.redistribution", label))
