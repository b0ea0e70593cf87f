"""`barra` and `flexocompressao` by the dissertation, with its equations 6.35 and 6.36."""

from collections.abc import Sequence
from typing import ClassVar

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude, maximum, total
from memo.library.arguments import number
from memo.library.mechanics import buckling
from memo.library.members.cases import Case
from memo.library.members.checks import Row
from memo.library.members.states import COMPRESSION, TENSION

from ..common import states
from ..common.namespaces import JAVARONI
from ..cross_sections.bar import Bar
from ..cross_sections.proportions import Stiffeners
from ..members.beams import Beam
from ..members.purlins import SIMPLE
from ..whole_member.calls import offer
from ..whole_member.method import INTERACTION, WHOLE, Demand, Method, Moment, sum_of_ratios
from . import bending, compression, lateral, purlins, shear, tension
from .bending import Flexure

_SECTION, _STABILITY = "eq. 6.35", "eq. 6.36"
_EQUIVALENCE = "coeficiente de equivalência de momentos"


class _Dissertation(Method):
    clauses: ClassVar = {
        WHOLE: "capítulos 3 a 6",
        TENSION: tension.CLAUSE,
        COMPRESSION: compression.CLAUSE,
        states.BENDING: bending.CLAUSE,
        states.SHEAR: shear.CLAUSE,
        states.WITH_SHEAR: "5.8.3",
        INTERACTION: "eq. 6.35 e 6.36",
    }

    def compression(self, bar: Bar, name: str) -> Leaf:
        return compression.resistance(bar, self.lengths, name)

    def tension(self, bar: Bar, name: str) -> Leaf:
        return tension.resistance(bar, self.tie, name)

    def bending(self, bar: Bar, beam: Beam, name: str) -> Leaf:
        return Flexure(bar, beam).resistance(name)

    def braced(self, bar: Bar, beam: Beam) -> Expr:
        return Flexure(bar, beam).braced()

    def uplift(self, bar: Bar, beam: Beam, span: Expr, name: str) -> Leaf:
        return purlins.resistance(bar, beam, span, SIMPLE, name)

    def shear(self, bar: Bar, axis: str, web: Stiffeners, name: str) -> Leaf:
        return shear.resistance(bar, axis, web, name)

    def gradient(self, bar: Bar, case: Case) -> Expr:
        assert case.stretch
        if case.stretch.ratio is None:
            why = "parte do diagrama comprime a outra mesa, que tem outras travas"
            why = why if case.stretch.one_sided else "o diagrama não é reto"
            return bar.sheet.let("C_b", 1.0, f"{lateral.C_B.description}: {why}")
        description = "razão entre os momentos das pontas, positiva na curvatura reversa"
        return lateral.gradient(bar.sheet, bar.sheet.let("psi_M", -case.stretch.ratio, description))

    def second_order(self, bar: Bar, first_order: bool) -> None:
        bar.sheet.note("Os momentos são amplificados aqui, e podem ser os de primeira ordem.")

    def _stub(self, bar: Bar) -> Leaf:
        bar.sheet.part("Compressão da barra curta, sob f_y", _SECTION)
        with bar.sheet.tagged("0"):
            description = "força de compressão resistente, sem flambagem global"
            return compression.at_stress(bar, bar.steel.f_y, "N_Rd0", description)

    def _amplified(self, bar: Bar, axial: Expr, moment: Moment) -> Expr | None:
        """Return a moment's term; None if the force reaches the buckling load in its plane."""
        sheet, axis = bar.sheet, moment.axis
        c_m = self.typed[f"C_m_{axis}"] or sheet.assume(f"C_m_{axis}", 1.0, _EQUIVALENCE)
        if not (span := self.lengths.flexural(axis)).si:
            return c_m * magnitude(moment.action) / moment.resistance
        load = buckling.flexural(bar.steel.E, bar.section.inertia(axis), span)
        load = sheet.let(f"N_e{axis}", load, "força de flambagem no plano da flexão", _STABILITY)
        if not (axial < load).holds:
            sheet.limit(axial < load, f"Estabilidade na flexão no eixo {axis}", _STABILITY)
            return None
        return c_m * magnitude(moment.action) / ((1 - axial / load) * moment.resistance)

    def interaction(self, bar: Bar, axial: Demand | None, moments: Sequence[Moment]) -> Row:
        sheet, description = bar.sheet, "expressão de interação"
        if axial is None or axial[0].si > 0:
            if axial:
                text = "Na tração, a soma das taxas estende a regra da força excêntrica."
                sheet.note(text, "eq. 3.8")
            return {"eta": sheet.let("eta", sum_of_ratios(axial, moments), description, key=True)}
        force, stub = magnitude(axial[0]), bar.once("stub", lambda: self._stub(bar))
        shares = [magnitude(each.action) / each.braced() for each in moments]
        sheet.part("Interação")
        strength = total(force / stub, *shares)
        strength = sheet.let("eta_1", strength, "resistência da seção", _SECTION)
        terms = [term for each in moments if (term := self._amplified(bar, force, each))]
        if len(terms) < len(moments):
            return {}
        stability = total(force / axial[1], *terms)
        stability = sheet.let("eta_2", stability, "estabilidade da barra", _STABILITY)
        values, bending = [strength, stability], sum_of_ratios(None, moments)
        if moments[1:] and all((bending > value).holds for value in values):
            sheet.note("Por segurança, a compressão não alivia a soma das taxas dos dois momentos.")
            values.append(sheet.let("eta_3", bending, "os dois momentos, sem a compressão"))
        return {"eta": sheet.let("eta", maximum(*values), description, key=True)}


_OWN = [number(f"C_m_{axis}", f"{_EQUIVALENCE}, eixo {axis}", 0.4, 1) for axis in "xy"]
offer(JAVARONI, _Dissertation, lateral.C_B, _OWN)
