"""Members in bending and compression: EN 1993-1-1, 6.3.3, with the factors of Annex B."""

from collections.abc import Mapping
from typing import NamedTuple

from memo.calc.expr import Expr
from memo.calc.functions import maximum, minimum, total
from memo.library.arguments import ONE
from memo.library.sections import shapes
from memo.library.sections.arguments import uncovered

from ..common.bar import Bar
from ..cross_sections.classification import Moments, classify_under
from ..cross_sections.effective import area_of_class, modulus_of_class
from .lateral import Unbraced, lateral_reduction
from .modes import Lengths, Mode, is_closed, modes
from .moment_factors import EQUIVALENCE, linear_equivalence

CLAUSE = "6.3.3(4)"
_FACTOR = "fator de interação"
_BOTH_TABLES = (
    "Esta secção fechada encurva lateralmente: por segurança, k_zy é o maior dos Quadros B.1 e B.2."
)

Equivalence = Mapping[str, Expr | None]  # the C_m that were given, by name


class Diagram(NamedTuple):
    """The given C_m, and what a moment about y, of this sense, buckles over."""

    equivalence: Equivalence
    unbraced: Unbraced | None
    psi: Expr | None

    def c_m(self, bar: Bar, name: str) -> Expr:
        def work() -> Expr:
            if name == "C_mLT" and self.psi:
                return bar.sheet.let(name, linear_equivalence(self.psi), EQUIVALENCE, "Quadro B.3")
            return bar.sheet.assume(name, 1, EQUIVALENCE)

        return self.equivalence[name] or bar.once((name, name == "C_mLT" and id(self.psi)), work)


def _bending_terms(
    bar: Bar, found: int, moments: Moments, unbraced: Unbraced | None
) -> dict[str, Expr]:
    sheet, terms = bar.sheet, dict[str, Expr]()
    moduli = {axis: modulus_of_class(bar, axis, found) for axis in moments}
    sheet.part("Parcelas da interação", CLAUSE)
    for axis, modulus in moduli.items():
        if axis == "y" and unbraced:
            modulus = lateral_reduction(bar, modulus, unbraced) * modulus
        resistance = bar.yielding(modulus, "gamma_M1")
        resistance = sheet.let(f"M_b_{axis}_Rd", resistance, "resistência à flexão", CLAUSE)
        ratio = moments[axis] / resistance
        terms[axis] = sheet.let(f"m_{axis}", ratio, "parcela da flexão", CLAUSE)
    return terms


def _own_factor(bar: Bar, axis: str, plastic: bool, mode: Mode, n: Expr, c_m: Expr) -> Expr:
    """Return k_yy or k_zz."""
    x = mode.slenderness
    if not plastic:
        growth = 0.6 * minimum(x, 1)
    elif axis == "z" and isinstance(bar.section, shapes.ISection):
        growth = minimum(2 * x - 0.6, 1.4)
    else:
        growth = minimum(x - 0.2, 0.8)
    if plastic and axis == "z" and isinstance(bar.section, shapes.Pipe):
        bar.sheet.note("O Quadro B.1 não tem o tubo circular: usa-se a linha do tubo retangular.")
    return bar.sheet.let(f"k_{axis * 2}", c_m * (1 + growth * n), _FACTOR, "Quadro B.1")


def _twisting_factor(bar: Bar, plastic: bool, x: Expr, n: Expr, c_m: Expr) -> Expr:
    """Return k_zy of a member that can twist."""
    value = 1 - (0.1 if plastic else 0.05) * minimum(x, 1) * n / (c_m - 0.25)
    if plastic and (short := x < 0.4).holds:
        bar.sheet.branch(short, "elemento pouco esbelto", "Quadro B.2")
        value = minimum(0.6 + x, value)
    return value


def _cross_factor(
    bar: Bar, found: int, buckling: Mapping[str, Mode], n: Expr, k_yy: Expr, diagram: Diagram
) -> Expr:
    """Return k_zy. A closed section counts as able to twist if its χ_LT is below 1."""
    sheet, span, closed = bar.sheet, diagram.unbraced, is_closed(bar.section)
    untwisted, twists = (0.6 if found < 3 else 0.8) * k_yy, bool(span or "T" in buckling)
    if closed and span:
        twists = (lateral_reduction(bar, modulus_of_class(bar, "y", found), span) < 1).holds
    if not twists:
        return sheet.let("k_zy", untwisted, f"{_FACTOR}, sem torção", "Quadro B.1")
    c_m = diagram.c_m(bar, "C_mLT")
    value = _twisting_factor(bar, found < 3, buckling["z"].slenderness, n, c_m)
    if closed:
        sheet.note(_BOTH_TABLES, "6.3.3(1)")
        value = maximum(value, untwisted)
    return sheet.let("k_zy", value, f"{_FACTOR}, com torção", "Quadro B.2")


def with_compression(
    bar: Bar, axial: Expr, moments: Moments, lengths: Lengths, diagram: Diagram, found: int = 0
) -> dict[str, Expr]:
    """Return the left sides of (6.61) and (6.62), in the class `found` if one is given.

    The forces are magnitudes.
    """
    s, sheet = bar.section, bar.sheet
    if not isinstance(s, shapes.ISection | shapes.Box | shapes.Pipe):
        hint = "a cláusula é para secções duplamente simétricas; flexao_composta verifica a secção"
        raise uncovered(sheet, s, "a flexão composta com compressão", "6.3.3(1)", hint)
    found = found or classify_under(bar, axial, moments)
    area, plastic = area_of_class(bar, found), found < 3
    buckling = modes(bar, area, lengths)
    m, n = _bending_terms(bar, found, moments, diagram.unbraced), {}
    for axis in "yz":
        chi = buckling[axis].chi
        chi = minimum(chi, buckling["T"].chi) if axis == "z" and "T" in buckling else chi
        resistance = bar.yielding(chi * area, "gamma_M1")
        resistance = sheet.let(f"N_b_{axis}_Rd", resistance, "resistência à encurvadura", CLAUSE)
        n[axis] = sheet.let(f"n_{axis}", axial / resistance, "parcela da compressão", CLAUSE)
    if any((each > 1).holds for each in n.values()):
        sheet.note("A compressão, só por si, excede a resistência: nos fatores, limita-se a 1.")
    bounded = {axis: minimum(each, 1) if (each > 1).holds else each for axis, each in n.items()}
    sheet.part("Fatores de interação", "Anexo B")
    k = {
        a * 2: _own_factor(bar, a, plastic, buckling[a], bounded[a], diagram.c_m(bar, f"C_m{a}"))
        for a in moments
    }
    if "z" in moments:
        k["yz"] = sheet.let("k_yz", 0.6 * k["zz"] if plastic else k["zz"], _FACTOR, "Quadro B.1")
    if "y" in moments:
        k["zy"] = _cross_factor(bar, found, buckling, bounded["z"], k["yy"], diagram)
    sides: dict[str, Expr] = {}
    for axis, number in (("y", "6.61"), ("z", "6.62")):
        name, value = f"U_{axis}", total(n[axis], *(k[axis + each] * m[each] for each in moments))
        sides[name] = sheet.let(name, value, f"expressão ({number})", CLAUSE, key=True)
    return sides


def without_compression(bar: Bar, moments: Moments, diagram: Diagram) -> dict[str, Expr]:
    """Return (6.62) with no axial force, which exceeds (6.61), for two moments on a beam."""
    m = _bending_terms(bar, classify_under(bar, None, moments), moments, diagram.unbraced)
    c_m = diagram.c_m(bar, "C_mz")
    if isinstance(bar.section, shapes.Channel):
        bar.sheet.note("A cláusula é para secções duplamente simétricas: num U, a soma é linear.")
        c_m = ONE
    description = "expressão (6.62), sem compressão"
    return {"U_z": bar.sheet.let("U_z", m["y"] + c_m * m["z"], description, CLAUSE, key=True)}
