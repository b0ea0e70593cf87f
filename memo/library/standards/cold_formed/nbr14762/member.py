"""`barra` and `flexocompressao` by NBR 14762, with the interaction of 9.9."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude, maximum, minimum
from memo.library.mechanics.buckling import quarter_point_factor
from memo.library.members.cases import Case, quarter_moments
from memo.library.members.checks import Row
from memo.library.members.states import COMPRESSION, TENSION
from memo.worksheet.limit_states import LimitState

from ..common import states
from ..common.namespaces import NBR14762
from ..cross_sections.bar import Bar
from ..cross_sections.proportions import Stiffeners
from ..members.beams import C_B, Beam
from ..members.columns import SpacersArg
from ..members.purlins import SIMPLE
from ..whole_member.calls import offer, param_of
from ..whole_member.method import INTERACTION, WHOLE, Demand, Method, Moment, sum_of_ratios
from . import compression, purlins, shear, tension
from .bending import Flexure
from .curves import METHOD, WIDTHS, Approach


class _Standard(Method):
    clauses: ClassVar = {
        WHOLE: "9.6 a 9.9",
        TENSION: "9.6",
        COMPRESSION: "9.7",
        states.BENDING: "9.8.2",
        states.SHEAR: "9.8.3",
        states.WITH_SHEAR: "9.8.4",
        INTERACTION: "9.9",
    }

    @property
    def approach(self) -> Approach:
        return Approach(self.typed["metodo"])

    def compression(self, bar: Bar, name: str) -> Leaf:
        return compression.resistance(bar, self.lengths, self.typed["l_1"], self.approach, name)

    def tension(self, bar: Bar, name: str) -> Leaf:
        return tension.resistance(bar, self.tie, self.typed["C_t"], self.typed["A_n0"], name)

    def bending(self, bar: Bar, beam: Beam, name: str) -> Leaf:
        return Flexure(bar, beam, self.approach).resistance(name)

    def braced(self, bar: Bar, beam: Beam) -> Expr:
        return Flexure(bar, beam, self.approach).braced()

    def uplift(self, bar: Bar, beam: Beam, span: Expr, name: str) -> Leaf:
        return purlins.resistance(bar, beam, self.approach, span, SIMPLE, name)

    def shear(self, bar: Bar, axis: str, web: Stiffeners, name: str) -> Leaf:
        return shear.resistance(bar, axis, web, name)

    def gradient(self, bar: Bar, case: Case) -> Expr:
        sheet, stretch = bar.sheet, case.stretch
        assert stretch
        own, *quarters = map(magnitude, quarter_moments(sheet, case, "M_x"))
        top = own
        if stretch.one_sided and (stretch.greatest > own).holds:
            sheet.note(
                "O maior momento do trecho comprime a outra mesa, e é verificado à parte. Aqui, as "
                "travas dela não contam: o trecho flamba quando esse momento chega ao crítico."
            )
            top = sheet.let("M_abs", stretch.greatest, "maior momento do trecho, em módulo")
        value = quarter_point_factor(own, top, *quarters)
        value = maximum(value, 1.0) if value.si < 1 else minimum(value, 3.0)
        return sheet.let("C_b", value, C_B.description, "9.8.2.2", key=True)

    def second_order(self, bar: Bar, first_order: bool) -> None:
        if first_order:
            bar.sheet.note("O momento não foi amplificado pela curvatura da barra sob esta força.")
            bar.sheet.needs(LimitState("cold.local_second_order", "efeito local de segunda ordem"))
        else:
            bar.sheet.hypothesis(
                "Hipótese: os esforços dados já incluem os efeitos de segunda ordem."
            )

    def interaction(self, bar: Bar, axial: Demand | None, moments: Sequence[Moment]) -> Row:
        value = sum_of_ratios(axial, moments)
        return {"eta": bar.sheet.let("eta", value, "expressão de interação", "9.9", key=True)}


_OWN = replace(METHOD, default=WIDTHS), param_of(SpacersArg)
offer(NBR14762, _Standard, C_B, _OWN, of_ties=(tension.SHEAR_LAG, tension.ELSEWHERE))
