"""Shear: NBR 14762, 9.8.3."""

from memo.calc.expr import Expr, Leaf, lift
from memo.calc.functions import sqrt
from memo.library.arguments import MM
from memo.library.materials.steel import SteelArg
from memo.library.members.abnt_notation import ShearArg, SpacingArg, about
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..common import states
from ..common.namespaces import NBR14762
from ..cross_sections.bar import Bar, prepared
from ..cross_sections.proportions import BearingArg, Stiffeners
from ..cross_sections.section import size
from ..members.beams import AxisArg
from ..members.webs import FREE_EDGE, REGIMES, Webs, summed
from .bending import gamma

_CLAUSE = "9.8.3"
_FIELDS = {
    "V_Rd": "força cortante resistente de cálculo",
    "h": "altura da parte plana da alma",
    "k_v": "coeficiente de flambagem por cisalhamento",
    "lambda": "esbeltez da alma",
}


def _coefficient(bar: Bar, depth: Expr, spacing: Expr | None) -> Expr:
    sheet, words = bar.sheet, ("os enrijecedores contam", "enrijecedores muito afastados")
    if spacing and sheet.holds(spacing / depth <= 3, *words, _CLAUSE):
        closest = (260 / (depth / bar.section.wall)) ** 2
        if sheet.holds(spacing / depth <= closest, *words, _CLAUSE):
            return 5 + 5 / (spacing / depth) ** 2
    return lift(5)


def resistance(bar: Bar, axis: str, stiffeners: Stiffeners, name: str) -> Leaf:
    sheet, t, f_y, modulus = bar.sheet, bar.section.wall, bar.steel.f_y, bar.steel.E
    factor = gamma(bar)

    def of_one(webs: Webs) -> Expr:
        h = sheet.let("h", size(webs.flat_depth), _FIELDS["h"], unit=MM)
        if webs.is_free:
            k = sheet.let("k_v", 1.2, FREE_EDGE)
        else:
            k = sheet.let("k_v", _coefficient(bar, h, stiffeners.spacing), _FIELDS["k_v"], _CLAUSE)
        x, root = sheet.let("lambda", h / t, _FIELDS["lambda"]), sqrt(modulus * k / f_y)
        stocky = sheet.let("lambda_p", 1.08 * root, "limite do escoamento", _CLAUSE)
        slender = sheet.let("lambda_r", 1.40 * root, "limite da flambagem elástica", _CLAUSE)
        forms = (
            0.6 * f_y * h * t,
            0.65 * t**2 * sqrt(k * f_y * modulus),
            0.905 * modulus * k * t**3 / h,
        )
        value = forms[sheet.band(x, (stocky, slender), REGIMES, _CLAUSE)]
        return sheet.let("V_Rk", value, "força cortante resistente de um elemento", _CLAUSE)

    value = summed(bar, axis, stiffeners, of_one) / factor
    return bar.result(name, value, _FIELDS["V_Rd"], _CLAUSE)


@NBR14762.function(
    "cortante",
    "Força cortante",
    clause=_CLAUSE,
    fields=_FIELDS | VERDICT,
    example='P = perfil("Ue 150x60x20x2,00")\nS = aco("ZAR 345")\nV1 = cortante(P; S; V_Sd = 9 kN)',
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
    """Força cortante resistente: a soma das almas. Para a interação com o momento, use `barra`.

    Com eixo = "y", a força é horizontal, e as mesas fazem de almas. Num elemento de borda livre,
    de que a norma não trata, vale k_v = 1,2. O limite de h/t é 200; 260, com enrijecedores nos
    apoios; e 300, com eles também no vão, à distância `a`.
    """
    found = resistance(prepared(sheet, section, steel), axis, Stiffeners(spacing, bearing), "V_Rd")
    sheet.verify(action, found, about(states.SHEAR, axis))
