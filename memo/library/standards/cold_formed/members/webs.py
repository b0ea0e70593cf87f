"""The plates that carry a shear force, and shear together with bending."""

from collections.abc import Callable
from typing import Any, NamedTuple

from memo.calc.diagnostics import Refusal, listed
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, literal, measured
from memo.calc.functions import magnitude, total
from memo.library.arguments import ONE
from memo.library.sections.folded.panels import Kind, Panel, panels, unsupported
from memo.library.sections.folded.pieces import dot
from memo.library.sections.folded.profile import X, Y

from ..common.states import BEARING_STIFFENERS, beam_needs, shear_stiffeners
from ..cross_sections.bar import Bar
from ..cross_sections.proportions import Stiffeners, require_stocky
from ..cross_sections.section import rounded, size
from ..cross_sections.widths import least_lip, lip_depth

FREE_EDGE = "coeficiente de flambagem de uma chapa com borda livre, tomado da NBR 8800"
REGIMES = ("escoamento", "flambagem inelástica", "flambagem elástica")
_SHORT_LIP = (
    "O enrijecedor de borda não tem a altura mínima, t·(24·b/t − 156)^(1/3) e 4,8·t (Javaroni, "
    "eq. 2.29), e a borda é tomada livre."
)
_LEAST_SLOPE = 0.5  # the cosine of a web's angle to the force


class Webs(NamedTuple):
    """Equal plates that carry shear. `slope` is the cosine of their angle to the force."""

    panels: tuple[Panel, ...]
    slope: float
    is_free: bool

    @property
    def flat_depth(self) -> float:
        return self.panels[0].span.length

    def clear_depth(self, wall: float) -> float:
        return self.panels[0].span.outer - wall * (1 if self.panels[0].kind is Kind.FREE else 2)

    def together(self, one: Expr) -> Expr:
        """Return the resistance of all the plates, from that of `one`."""
        return len(self.panels) * one if len(self.panels) > 1 else one


def _has_free_edge(panel: Panel, wall: Expr) -> bool:
    if not panel.lip:
        return panel.kind is Kind.FREE
    return lip_depth(panel, wall.si) < least_lip(size(panel.span.length), wall).si


def webs_of(bar: Bar, axis: str) -> list[Webs]:
    """Return the webs for the shear that goes with bending about `axis`. Lips do not count."""
    profile, groups = bar.section.profile, dict[tuple[Any, ...], list[Panel]]()
    if why := unsupported(profile):
        raise Refusal(f"não se sabe qual é a alma desta seção: {why}", "mude a seção", argument="P")
    for panel in panels(profile):
        slope = rounded(abs(dot(panel.span.direction, Y if axis == "x" else X)), 9)
        if slope >= _LEAST_SLOPE:
            shape = panel.kind is Kind.FREE, round(panel.span.length, 10)
            key = shape, slope, _has_free_edge(panel, bar.section.wall)
            groups.setdefault(key, []).append(panel)
    if not groups:
        message = "nenhum elemento está a menos de 60° da força cortante"
        raise Refusal(message, "confira o eixo e a posição da seção", argument="P")
    return [Webs(tuple(group), *key[1:]) for key, group in groups.items()]


def summed(bar: Bar, axis: str, stiffeners: Stiffeners, of_one: Callable[[Webs], Expr]) -> Expr:
    """Return the shear that all the webs carry, from that `of_one` of each kind."""
    found, sheet = webs_of(bar, axis), bar.sheet
    beam_needs(sheet, axis)
    if stiffeners.spacing:
        sheet.needs(shear_stiffeners(stiffeners.spacing))
    if stiffeners.at_supports:
        sheet.needs(BEARING_STIFFENERS)
    shares = []
    for i, webs in enumerate(found):
        names = listed(panel.name for panel in webs.panels)
        sheet.part(f"Elementos {names}" if len(webs.panels) > 1 else f"Elemento {names}")
        if webs.is_free and webs.panels[0].lip:
            sheet.note(_SHORT_LIP)
        limit = stiffeners.web_limit(webs.flat_depth, bar.section.wall.si)
        what, most = ("AL", 60) if webs.is_free else limit
        require_stocky(bar, webs.panels[0].name, webs.flat_depth, what, most)
        with bar.tagged(str(i + 1) if i else ""):
            share = of_one(webs)
            if webs.slope < 1:
                slope = measured(webs.slope, NUMBER)
                share *= sheet.let("c", slope, "cosseno do ângulo da alma com a força")
        shares.append(webs.together(share))
    return total(*shares)


def with_bending(
    bar: Bar, moment: tuple[Expr, Expr], shear: tuple[Expr, Expr], stiffened: bool, clause: str
) -> tuple[Leaf, Expr] | None:
    """Return the interaction of two actions with their resistances, and its limit, if any."""
    sheet, (m, v) = bar.sheet, (magnitude(action) / limit for action, limit in (moment, shear))
    description = "interação do momento fletor com a força cortante"
    if not stiffened:
        return sheet.let("eta_MV", m**2 + v**2, description, clause, key=True), ONE
    if not sheet.holds(m > 0.5, "momento elevado", "momento pequeno: não há interação", clause):
        return None
    if not sheet.holds(v > 0.7, "cortante elevada", "cortante pequena: não há interação", clause):
        return None
    return sheet.let("eta_MV", 0.6 * m + v, description, clause, key=True), literal(1.3)
