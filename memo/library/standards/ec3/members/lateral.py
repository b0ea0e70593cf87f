"""Lateral-torsional buckling: EN 1993-1-1, 6.3.2."""

from typing import Annotated, NamedTuple

from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum, sqrt
from memo.calc.units import compose
from memo.library.arguments import choice, number, refuse_unused
from memo.library.materials.steel import SteelArg
from memo.library.sections import shapes
from memo.library.sections.arguments import SectionArg, uncovered
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param, Role

from ..common import states
from ..common.bar import Bar, bar_of
from ..common.national import GENERAL_CURVES, national, option
from ..common.standard import EC3, EXAMPLE, MomentArg
from ..cross_sections.classification import classify, require_sagging
from ..cross_sections.curves import lateral_curve, reduction
from ..cross_sections.effective import modulus_of_class
from .critical_moment import CRITICAL, beam_of

GENERAL, ALTERNATIVE = "geral", "alternativo"
METHOD = choice("método", "método da encurvadura lateral", GENERAL, ALTERNATIVE)
_LEAST = literal(0.001, compose(("kN", 1), ("m", 1)))
CRITICAL_MOMENT = Param("M_cr", CRITICAL, MOMENT, _LEAST, role=Role.CRITICAL_MOMENT)
CORRECTION = number("k_c", "fator de correção do diagrama de momentos", 0.6, 1)
FIELDS = {
    "M_b_Rd": "momento resistente à encurvadura lateral",
    "lambda_bar_LT": "esbelteza normalizada",
    "chi_LT": "coeficiente de redução; no método alternativo, antes de f",
    "f": "fator do diagrama (só no método alternativo)",
    "chi_LT_mod": "coeficiente de redução modificado (só no método alternativo)",
}


class Unbraced(NamedTuple):
    """What a beam buckles over. Only the alternative method has a `correction`, k_c."""

    critical: Expr
    correction: Expr | None


def unbraced(
    bar: Bar, critical: Expr, method: str, k_c: Expr | None, tabulated: Expr | None = None
) -> Unbraced:
    """Return a method's data. `tabulated` is the k_c of Table 6.6, for when none was given."""
    s = beam_of(bar)
    if method == GENERAL:
        refuse_unused("só o método alternativo depende dele", k_c=k_c)
        return Unbraced(critical, None)
    if not isinstance(s, shapes.ISection):
        raise uncovered(bar.sheet, s, "o método alternativo", "6.3.2.3", "use o método geral")
    if tabulated and not k_c:
        k_c = bar.sheet.let("k_c", tabulated, CORRECTION.description, "Quadro 6.6")
    return Unbraced(critical, k_c or bar.sheet.assume("k_c", 1, CORRECTION.description))


def _is_like_rolled(bar: Bar) -> bool:
    """Tell whether an I is rolled or "equivalent welded", which the standard does not define.

    Here that is one within the proportions of the IPE and HE sections, and not of class 4.
    """
    s = bar.section
    assert isinstance(s, shapes.ISection)
    if not s.welded:
        return True
    within = s.depth / s.width <= 3.4, s.flat_web / s.web <= 60, s.width / s.flange <= 22
    if all(each.holds for each in within) and classify(bar.trial(), None, "y") < 4:
        bar.sheet.note("Com estas proporções, o perfil soldado equivale a um laminado.")
        return True
    bar.sheet.note(
        "Este perfil soldado é mais esbelto do que os laminados (h/b > 3,4, h_w/t_w > 60, "
        "b/t_f > 22 ou classe 4). Por segurança, aplica-se-lhe o método geral.",
        "6.3.2.3(1)",
    )
    return False


def _general(bar: Bar, x: Expr) -> Expr:
    alpha = bar.once("alpha_LT", lambda: lateral_curve(bar, GENERAL_CURVES))
    return reduction(bar.sheet, "LT", x, alpha, "6.3.2.2(1)")


def _alternative(bar: Bar, x: Expr, k_c: Expr) -> Expr:
    sheet, clause = bar.sheet, "6.3.2.3(1)"
    if not bar.once("like rolled", lambda: _is_like_rolled(bar)):
        chi = _general(bar, x)
        sheet.let("f", 1, "fator do diagrama de momentos, que não se aproveita")
        return sheet.let("chi_LT_mod", chi, "coeficiente de redução, sem modificação")
    table = bar.once("curvas_LT", lambda: option(sheet, "curvas_LT"))
    alpha = bar.once("alpha_LT", lambda: lateral_curve(bar, table))
    rolled = national(sheet, "lambda_bar_LT_0"), national(sheet, "beta_LT")
    chi = reduction(sheet, "LT", x, alpha, clause, rolled)
    f = minimum(1 - 0.5 * (1 - k_c) * (1 - 2 * (x - 0.8) ** 2), 1)
    f = sheet.let("f", f, "fator do diagrama de momentos", "6.3.2.3(2)")
    modified = minimum(chi / f, 1, 1 / x**2)
    return sheet.let("chi_LT_mod", modified, "coeficiente de redução modificado", "6.3.2.3(2)")


def lateral_reduction(bar: Bar, modulus: Expr, span: Unbraced) -> Expr:
    def work() -> Expr:
        x = sqrt(modulus * bar.steel.f_y / span.critical)
        x = bar.sheet.let("lambda_bar_LT", x, FIELDS["lambda_bar_LT"], "6.3.2.2(1)")
        return _alternative(bar, x, span.correction) if span.correction else _general(bar, x)

    return bar.once(("chi_LT", modulus.si, id(span.critical)), work)


def bending_modulus(bar: Bar) -> Expr:
    beam_of(bar)
    states.beam_needs(bar.sheet, "y", True)
    return modulus_of_class(bar, "y", classify(bar, None, "y"))


def lateral_resistance(bar: Bar, modulus: Expr, span: Unbraced) -> Leaf:
    sheet, chi = bar.sheet, lateral_reduction(bar, modulus, span)
    sheet.coverage.interactions.append((states.bending("z"), states.BIAXIAL_BUCKLING))
    resistance = bar.yielding(chi * modulus, "gamma_M1")
    return sheet.let("M_b_Rd", resistance, FIELDS["M_b_Rd"], "6.3.2.1(3)", key=True)


@EC3.function(
    "encurvadura_lateral",
    "Encurvadura lateral",
    clause="6.3.2",
    fields=FIELDS | VERDICT,
    example=f"{EXAMPLE}K1 = momento_critico(P; S; L = 3 m; psi = 1)\n"
    "E1 = encurvadura_lateral(P; S; M_Ed = 105 kN.m; M_cr = K1.M_cr)",
)
def lateral_buckling(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: MomentArg = None,
    critical: Annotated[Expr, CRITICAL_MOMENT],
    method: Annotated[str, METHOD] = GENERAL,
    k_c: Annotated[Expr | None, CORRECTION] = None,
) -> None:
    """Resistência à encurvadura lateral, a partir de M_cr, em qualquer classe.

    O método "geral" é o de 6.3.2.2. O "alternativo", de 6.3.2.3, é só para perfis I, depende do
    anexo nacional e usa `k_c` (veja fator_kc); num I soldado mais esbelto do que os laminados, dá
    lugar ao geral. As dispensas de 6.3.2.2(4) não são aproveitadas.
    """
    bar = bar_of(sheet, section, steel)
    require_sagging(bar, action)
    span, modulus = unbraced(bar, critical, method, k_c), bending_modulus(bar)
    sheet.part(f"Resistência, pelo método {method}", "6.3.2.3" if span.correction else "6.3.2.2")
    sheet.verify(action, lateral_resistance(bar, modulus, span), states.LATERAL)
