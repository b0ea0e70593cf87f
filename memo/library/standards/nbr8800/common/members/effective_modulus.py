"""W_ef: the least elastic modulus once a compressed wall is cut to its effective width."""

from typing import NamedTuple

from memo.calc.expr import Expr, Leaf
from memo.calc.functions import maximum
from memo.library.arguments import CM

from ..editions import is_2024
from .beam import TABLE, Beam, Range
from .local_buckling import LIMITS, Element, effective_width, effective_width_2024


class Wall(NamedTuple):
    """The compressed wall of a section of that `area` and `inertia`.

    Its outer face is `near` the centroid; without symmetry, the opposite fibre is `far`.
    """

    element: Element
    area: Expr
    inertia: Expr
    near: Expr
    far: Expr | None = None


def effective_modulus(beam: Beam, wall: Wall, limits: Range) -> Expr:
    sheet, steel, element = beam.sheet, beam.steel, wall.element
    width: Expr | None = None
    if not is_2024(sheet):
        width = effective_width(sheet, element, limits.x, steel, steel.f_y)
    elif (limits.x > (limit := LIMITS[element.group] * beam.root)).holds:
        width = effective_width_2024(sheet, element, limits.x, limit, steel.f_y, steel.f_y)
    if width is None:
        return sheet.let(
            "W_ef", beam.elastic, "módulo elástico efetivo: a seção é toda efetiva", TABLE
        )
    lost = sheet.let("A_i", element.lost(width), f"área inefetiva da {element.name}")
    arm = sheet.let("y_i", wall.near - element.thickness / 2, "do centroide a essa área", unit=CM)
    shift = sheet.let(
        "e_ef", lost * arm / (wall.area - lost), "deslocamento da linha neutra", unit=CM
    )
    inertia = (
        wall.inertia - lost * (arm**2 + element.thickness**2 / 12) - (wall.area - lost) * shift**2
    )
    inertia = sheet.let("I_ef", inertia, "momento de inércia efetivo")
    fibre = maximum(wall.near + shift, wall.far - shift) if wall.far else wall.near + shift
    return sheet.let("W_ef", inertia / fibre, "módulo elástico efetivo", TABLE)


def wall_resistance(beam: Beam, wall: Wall, limits: Range, band: int, plastic: Expr) -> Leaf:
    """To local buckling of a box's flange, or of a channel's web about its weak axis."""
    f_y = beam.steel.f_y
    return beam.local(
        limits,
        band,
        plastic,
        lambda: f_y * effective_modulus(beam, wall, limits),
        lambda: f_y * effective_modulus(beam, wall, limits) ** 2 / beam.elastic,
    )
