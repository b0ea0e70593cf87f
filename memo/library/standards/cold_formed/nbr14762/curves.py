"""The three ways of NBR 14762 with local buckling, and its strength curves."""

from collections.abc import Callable
from typing import Annotated, NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf, lift, named
from memo.calc.functions import minimum, sqrt
from memo.library.arguments import refuse_unused
from memo.library.sections.folded.panels import panels
from memo.library.sections.folded.profile import Joint
from memo.worksheet.signature import Param

from ..cross_sections.bar import Bar
from ..cross_sections.stability import critical_stresses
from . import tables

WIDTHS, SECTION, DIRECT = "MLE", "MSE", "MRD"
METHOD = Param("método", "método para a flambagem local", str, choices=(WIDTHS, SECTION, DIRECT))
MethodArg = Annotated[str, METHOD]


class Curve(NamedTuple):
    """A strength curve: a factor of 1 up to `plateau`, and (1 − a/λⁿ)/λⁿ beyond it."""

    plateau: float
    a: float
    n: float = 1

    def factor(self, bar: Bar, end: str, yielding: Expr, critical: Expr, clause: str) -> Leaf:
        sheet, mode = bar.sheet, "distorcional" if end == "dist" else "local"
        description = f"índice de esbeltez reduzido, na flambagem {mode}"
        x = sheet.let(f"lambda_{end}", sqrt(yielding / critical), description, clause)
        value: Expr = lift(1)
        if not sheet.holds(x <= self.plateau, "sem redução", "com redução", clause):
            power = x if self.n == 1 else x**self.n
            value = (1 - self.a / power) / power
            value = minimum(value, 1) if value.si > 1 else value
        name = "chi_dist" if end == "dist" else "rho"
        return sheet.let(name, value, f"fator de redução pela flambagem {mode}", clause)


WHOLE_SECTION, WINTER = Curve(0.776, 0.15, 0.8), Curve(0.673, 0.22)
COLUMN_DISTORTION = Curve(0.561, 0.25, 1.2)


def _compared(bar: Bar, name: str, typed: Expr, stress: Expr | None, property_: Expr) -> Expr:
    """Return the user's critical load, after printing that of the finite strips beside it."""
    if stress:
        description = "para comparação, por faixas finitas"
        computed = bar.sheet.let(f"{name}_FF", named("", stress) * property_, description)
        message, hint = "o das faixas finitas", "confira o valor e a unidade"
        bar.sheet.require(typed <= 5 * computed, f"`{name}` passa de 5 vezes {message}", hint, name)
        if (typed > 1.25 * computed).holds:
            bar.sheet.warn(f"o {name} dado supera em mais de 25 % {message}", hint)
    return typed


class Approach(NamedTuple):
    """A method for local buckling, with the user's elastic critical loads, if any."""

    method: str = WIDTHS
    local: Expr | None = None
    distortional: Expr | None = None

    def checked(self, symbol: str) -> "Approach":
        if self.method == WIDTHS:
            refuse_unused("o MLE trata cada elemento por si", **{f"{symbol}_l": self.local})
        return self

    def local_load(self, bar: Bar, side: complex | None, property_: Expr, clause: str) -> Expr:
        """Return N_l from the area, or M_l from the modulus of the compressed `side`."""
        name, noun = ("M_l", "momento") if side else ("N_l", "força")

        def found() -> Expr:
            tabled = self.method == SECTION and (side is None or bool(side.imag))
            value = tables.local_load(bar, property_, side is not None) if tabled else None
            if value is None and self.method == SECTION:
                bar.sheet.note("A tabela de k_l não cobre este caso: usa-se a análise elástica.")
            value = value or critical_stresses(bar, side).local * property_
            return bar.sheet.let(name, value, f"{noun} de flambagem local", clause)

        def typed() -> Expr:
            assert self.local
            computed = critical_stresses(bar.trial(), side).local
            return _compared(bar, name, self.local, computed, property_)

        return bar.once(("local", side), typed if self.local else found)

    def _one_lip(self, bar: Bar) -> None:
        why = "na cantoneira com um só enrijecedor, a distorção confunde-se com a torção"
        if self.method != WIDTHS:
            raise Refusal(f"{why}, e só o MLE conta com ela", 'use método = "MLE"', argument="P")
        bar.note_once(f"{why.capitalize()}, e não é verificada à parte.")

    def distortional_load(
        self, bar: Bar, side: complex | None, property_: Callable[[], Expr], clause: str
    ) -> Expr | None:
        """Return N_dist or M_dist; None if there is no such mode, or its check is waived."""
        sheet, profile = bar.sheet, bar.section.profile
        name, noun = ("M_dist", "momento") if side else ("N_dist", "força")
        if self.distortional:
            sheet.part("Flambagem distorcional", clause)
            stress = critical_stresses(bar.trial(), side).distortional
            return _compared(bar, name, self.distortional, stress, property_())
        if profile.joint is Joint.TUBE or len(profile.lines[0]) < 5:
            if any(panel.lip for panel in panels(profile)):
                self._one_lip(bar)
                return None
            bar.note_once("Sem enrijecedores, a seção não tem flambagem distorcional.", clause)
            return None
        sheet.part("Flambagem distorcional", clause)
        tabled = self.method != DIRECT and (side is None or bool(side.imag))
        if tabled and tables.distortion_is_waived(bar, side is not None):
            return None
        if not (stress := critical_stresses(bar, side).distortional):
            sheet.note("Nenhum enrijecedor está comprimido: não há flambagem distorcional.")
            return None
        return sheet.let(name, stress * property_(), f"{noun} de flambagem distorcional", clause)
