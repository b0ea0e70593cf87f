"""Shear: the dissertation's equations 5.48 to 5.50."""

from typing import NamedTuple

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import SteelArg
from memo.library.members.abnt_notation import ShearArg, SpacingArg, about
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.namespaces import JAVARONI
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.proportions import BearingArg, Stiffeners
from ..cross_sections.section import size
from ..members.beams import AxisArg
from ..members.webs import FREE_EDGE, REGIMES, Webs, summed
from .steel import phi

CLAUSE = "eq. 5.48 a 5.50"
_FIELDS = {
    "V_Rd": "força cortante resistente de cálculo",
    "V_n": "resistência nominal de uma alma",
    "h": "altura livre da alma, entre as mesas",
    "k_v": "coeficiente de flambagem por cisalhamento",
    "lambda": "esbeltez da alma; os limites são lambda_p e lambda_r",
}


class Web(NamedTuple):
    depth: Expr
    plastic: Expr
    nominal: Expr


def clear_depth(bar: Bar, webs: Webs) -> Leaf:
    return bar.sheet.let("h", size(webs.clear_depth(bar.section.wall.si)), _FIELDS["h"], unit=MM)


def _coefficient(bar: Bar, depth: Expr, spacing: Expr | None) -> Expr:
    sheet, clause = bar.sheet, "eq. 5.5 a 5.7"
    if spacing is None:
        return lift(5.34)
    aspect = spacing / depth
    if not sheet.holds(aspect < 3, "os enrijecedores contam", "enrijecedores afastados", clause):
        return lift(5.34)
    if sheet.holds(aspect < 1, "painel curto", "painel longo", clause):
        return 4 + 5.34 / aspect**2
    return 5.34 + 4 / aspect**2


def one_web(bar: Bar, webs: Webs, spacing: Expr | None) -> Web:
    sheet, t, f_y, h = bar.sheet, bar.section.wall, bar.steel.f_y, clear_depth(bar, webs)
    if webs.is_free:
        k = sheet.let("k_v", 1.2, FREE_EDGE)
    else:
        k = sheet.let("k_v", _coefficient(bar, h, spacing), _FIELDS["k_v"], "eq. 5.5 a 5.7")
    x, root = sheet.let("lambda", h / t, "esbeltez da alma"), sqrt(k * bar.steel.E / f_y)
    stocky = sheet.let("lambda_p", 1.08 * root, "limite do escoamento", "eq. 5.10")
    slender = sheet.let("lambda_r", 1.40 * root, "limite da flambagem elástica", "eq. 5.11")
    plastic = sheet.let("V_pl", 0.6 * h * t * f_y, "força de plastificação", "eq. 5.16")
    forms = (plastic, stocky / x * plastic, 1.28 * (stocky / x) ** 2 * plastic)
    value = forms[sheet.band(x, (stocky, slender), REGIMES, CLAUSE)]
    return Web(h, plastic, sheet.let("V_n", value, _FIELDS["V_n"], CLAUSE))


def resistance(bar: Bar, axis: str, stiffeners: Stiffeners, name: str) -> Leaf:
    factor = phi(bar.sheet, "v")
    value = summed(bar, axis, stiffeners, lambda x: one_web(bar, x, stiffeners.spacing).nominal)
    return bar.result(name, factor * value, _FIELDS["V_Rd"], CLAUSE)


@JAVARONI.function(
    "cortante",
    "Força cortante",
    clause=CLAUSE,
    fields=_FIELDS | VERDICT,
    example='P = perfil("I 300x170x25x3,80")\nS = aco("A36")\nV1 = cortante(P; S; V_Sd = 25,7 kN)',
)
def shear(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: ShearArg = None,
    spacing: SpacingArg = None,
    bearing: BearingArg = None,
    axis: AxisArg = "x",
) -> None:
    """Força cortante resistente, já com φ. Para a interação com o momento, use `barra`.

    As almas se somam, cada uma com a altura livre entre as mesas. Os argumentos são os de
    nbr14762.cortante; com `a`, verifique também enrijecedor_cortante.
    """
    bar, stiffeners = prepared(sheet, section, steel), Stiffeners(spacing, bearing)
    sheet.verify(action, resistance(bar, axis, stiffeners, "V_Rd"), about(states.SHEAR, axis))
