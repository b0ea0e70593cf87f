"""Yielding in tension: TOY 1, 2.1."""

from memo.calc.expr import Leaf
from memo.library.arguments import mpa
from memo.library.materials.steel import Steel, at_thickness
from memo.library.members.states import TENSION
from memo.library.sections.shapes import Section
from memo.worksheet.sheet import Sheet


def tension_resistance(sheet: Sheet, section: Section, steel: Steel) -> Leaf:
    """The yield resistance of the gross section."""
    steel = at_thickness(sheet, steel, section.plates)
    sheet.needs(TENSION)
    covered = steel.f_y <= mpa(400)
    sheet.within(covered, "aço coberto", "2.1", "f_y excede 400 MPa", "use um aço de menor f_y")
    gamma = sheet.let("gamma", 1.25, "coeficiente de ponderação", "1.3", key=True)
    resistance = section.area * steel.f_y / gamma
    return sheet.let("N_Rd", resistance, "força de tração resistente", "2.1", key=True)
