"""A deflection with the inertia that the service moments leave effective."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from memo.calc.dimensions import LENGTH, MOMENT
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import magnitude
from memo.library.arguments import MM, given, length, mm
from memo.library.members.abnt_notation import about
from memo.worksheet.signature import VERDICT, Param

from ..common.states import DEFLECTION, effective_inertia
from ..cross_sections.bar import Bar
from ..cross_sections.effective import Bending
from ..cross_sections.proportions import Stiffeners, check_proportions
from ..cross_sections.section import axis_of
from ..cross_sections.widths import Rules
from .beams import Lateral, gross_modulus, lateral_kind, sides, worse_side

ServiceMomentArg = Annotated[Expr, Param("M_ser", "maior momento de serviço no vão", MOMENT)]
HoggingArg = Annotated[
    Expr | None, Param("M_ser_neg", "maior momento de serviço de sinal contrário", MOMENT)
]
GrossArg = Annotated[
    Expr | None, Param("delta", "deslocamento calculado com a inércia bruta", LENGTH)
]
LimitArg = Annotated[Expr | None, length("delta_lim", "deslocamento máximo", mm(0.1))]
FIELDS = {
    "I_ef": "momento de inércia efetivo",
    "delta_ef": "deslocamento com a inércia efetiva (só com delta)",
    **VERDICT,
}
EXAMPLE = (
    'P = perfil("Ue 200x75x20x2,00")\nS = aco(f_y = 250 MPa)\nq = 1,5 kN/m\nL = 6 m\n'
    "D1 = flecha(\n    P; S; M_ser = q * L^2 / 8;\n"
    "    delta = 5 * q * L^4 / (384 * S.E * P.I_x); delta_lim = L / 180\n)"
)
_ANY_WEB = Stiffeners(mm(0), "nos apoios")  # the strength checks tell which there are
Inertia = Callable[[Bar, complex, Expr], Expr]  # for a compressed side and a moment


def by_widths(rules: type[Rules]) -> Inertia:
    def inertia(bar: Bar, side: complex, moment: Expr) -> Expr:
        def peak(on: Bar, near: Expr, _: Expr, inertia: Expr) -> Expr:
            description = "tensão de serviço na fibra comprimida"
            return on.sheet.let(rules.symbol, moment * near / inertia, description)

        return Bending(rules, side, peak).solved(bar).inertia

    return inertia


class Service(NamedTuple):
    """A method's rule for deflections. `mean` joins the inertias of a continuous beam's regions."""

    inertia: Inertia
    mean: Callable[[Expr, Expr], Expr]
    clause: str

    def _region(self, bar: Bar, tried: list[complex], moment: Expr, argument: str) -> Expr:
        def inertia(on: Bar, side: complex) -> Expr:
            check_proportions(on.scratch(), side, _ANY_WEB)
            most = gross_modulus(on.scratch(), side, yielding=True) * on.steel.f_y
            message = "o momento de serviço escoa a seção bruta"
            on.sheet.require(magnitude(moment) <= most, message, "confira-o", argument)
            if not moment.si:
                return on.section.inertia(axis_of(side))
            return self.inertia(on, side, magnitude(moment))

        return inertia(bar, worse_side(bar, tried, inertia))

    def effective(
        self, bar: Bar, axis: str, side: str | None, moment: Expr, hogging: Expr | None
    ) -> Leaf:
        sheet, tried = bar.sheet, sides(bar.section, axis, side)
        s, free = bar.section, lateral_kind(bar.section, axis) is Lateral.UNRESTRAINED
        if s.is_inclined and not free:
            sheet.hypothesis(
                f"Hipótese: flexão restringida, só no eixo {axis}, que não é principal."
            )
        if hogging is None:
            value = self._region(bar, tried, moment, "M_ser")
        else:
            regions = []
            for end, where, way, acting, argument in (
                ("v", "vão", 1, moment, "M_ser"),
                ("a", "apoio", -1, hogging, "M_ser_neg"),
            ):
                sheet.chapter(f"Inércia efetiva no {where}", self.clause)
                with bar.tagged(end):
                    found = self._region(bar, [way * x for x in tried], acting, argument)
                regions.append(sheet.let(f"I_ef_{end}", found, f"inércia efetiva no {where}"))
            value = self.mean(*regions)
        description = "momento de inércia para os deslocamentos"
        if free and s.product:
            value *= 1 - s.product**2 / (s.inertia_strong * s.inertia_weak)
            description += ", na flexão livre"
        return bar.result("I_ef", value, description, self.clause)

    def verify(
        self, bar: Bar, axis: str, inertia: Leaf, gross: Expr | None, limit: Expr | None
    ) -> None:
        sheet, state = bar.sheet, about(DEFLECTION, axis)
        sheet.coverage.effective = effective_inertia(axis)
        if gross is None and limit is None:
            return
        gross = given(gross, "delta", "o deslocamento calculado com a inércia bruta")
        value = magnitude(gross) * bar.section.inertia(axis) / inertia
        description = "deslocamento com a inércia efetiva"
        value = sheet.let("delta_ef", value, description, self.clause, unit=MM, key=True)
        limit = given(limit, "delta_lim", "o deslocamento máximo", "escreva delta_lim = L / 180")
        assert isinstance(limit, Leaf)
        sheet.verify(value, limit, state)
