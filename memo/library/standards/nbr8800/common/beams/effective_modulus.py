"""W_ef: the least elastic modulus once a compressed wall is cut to its effective width."""

from functools import partial

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import maximum, minimum
from memo.library.arguments import CM

from .beam import TABLE, Beam, BeamRules, Range, Wall


def effective_modulus(beam: Beam, wall: Wall, limits: Range) -> Expr:
    sheet, element = beam.sheet, wall.element
    width = BeamRules.of(sheet).wall_width(beam, element, limits.x)
    if width is None:
        description = "módulo elástico efetivo: a seção é toda efetiva"
        return sheet.let("W_ef", beam.elastic, description, TABLE)
    lost = sheet.let("A_i", element.lost(width), f"área inefetiva da {element.name}")
    arm = sheet.let("y_i", wall.near - element.thickness / 2, "do centroide a essa área", unit=CM)
    kept = wall.area - lost
    shift = sheet.let("e_ef", lost * arm / kept, "deslocamento da linha neutra", unit=CM)
    inertia = wall.inertia - lost * (arm**2 + element.thickness**2 / 12) - kept * shift**2
    inertia = sheet.let("I_ef", inertia, "momento de inércia efetivo")
    fibre = maximum(wall.near + shift, wall.far - shift) if wall.far else wall.near + shift
    modulus = inertia / fibre
    if (modulus > beam.elastic).holds:  # a catalogue's W can be below its own I over the distance
        modulus = minimum(modulus, beam.elastic)
    return sheet.let("W_ef", modulus, "módulo elástico efetivo", TABLE)


def wall_resistance(beam: Beam, wall: Wall, limits: Range, plastic: Expr) -> Leaf:
    """Return the resistance of a box's flange, or of a channel's web about its weak axis."""
    f_y, modulus = beam.steel.f_y, partial(effective_modulus, beam, wall, limits)
    return beam.local(
        limits, plastic, lambda: f_y * modulus(), lambda: f_y * modulus() ** 2 / beam.elastic
    )
