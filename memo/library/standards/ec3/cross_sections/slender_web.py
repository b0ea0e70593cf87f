"""A compressed web that buckles in shear: EN 1993-1-5, 7.1(4) and (5)."""

from memo.calc.expr import Expr
from memo.calc.functions import magnitude, minimum, total
from memo.library.sections import shapes

from ..common import states
from ..common.bar import Bar
from .classification import classify
from .combined import INTERACTION, Forces
from .effective import area_of_class, modulus_of_class
from .shear import shear_resistance

TITLE, CLAUSE = "Alma esbelta comprimida, com esforço transverso", "EN 1993-1-5, 7.1(4) e (5)"


def directions(bar: Bar, forces: Forces) -> list[str]:
    """Return the directions of the shears that are high for a web that buckles."""
    return [
        direction
        for direction, action in forces.shears.items()
        if (shear := shear_resistance(bar, direction)).slender and not shear.is_low(action).holds
    ]


def _while_compressed(bar: Bar, direction: str, axial: Expr, area: Expr, moment: Expr) -> Expr:
    """Return as much of the moment in the web's plane as leaves all the web in compression.

    The text does not say whether that is by plastic or by elastic stresses, so either counts.
    """
    s, sheet, panel = bar.section, bar.sheet, shear_resistance(bar, direction).slender
    assert panel
    depth, wall = panel
    webs = (2 * depth if isinstance(s, shapes.Box) else depth) * wall
    whole, part = "a alma fica toda comprimida", "em regime plástico, parte da alma é tracionada"
    if sheet.holds(axial >= webs * bar.steel.f_y, whole, part, CLAUSE):
        return moment
    sheet.note("Por segurança, conta o momento que, em regime elástico, a deixa toda comprimida.")
    inertia = s.inertia_strong if direction == "z" else s.inertia_weak
    most = 2 * axial * inertia / (area * depth)
    return sheet.let("M_w", minimum(moment, most), "momento a contar")


def interaction(bar: Bar, forces: Forces, direction: str) -> Expr:
    """Return expression (7.1) with no help from the flanges, and with the η_1 of 4.6."""
    sheet, axial, moments = bar.sheet, forces.axial, dict(forces.moments)
    assert axial
    found = max(classify(bar, axial, ""), 3)
    area = area_of_class(bar, found)
    moduli = {axis: modulus_of_class(bar, axis, found) for axis in moments}
    sheet.part("Interação na alma", CLAUSE)
    if (own := states.ACROSS[direction]) in moments:
        moments[own] = _while_compressed(bar, direction, axial, area, moments[own])
    terms = (moment / bar.yielding(moduli[axis]) for axis, moment in moments.items())
    normal = total(axial / bar.yielding(area), *terms)
    normal = sheet.let("eta_1", normal, "taxa das tensões normais", "EN 1993-1-5, 4.6")
    shear = magnitude(forces.shears[direction]) / shear_resistance(bar, direction).resistance
    shear = sheet.let("eta_3", shear, "taxa do esforço transverso", CLAUSE)
    return sheet.let("U", normal + (2 * shear - 1) ** 2, INTERACTION, CLAUSE, key=True)
