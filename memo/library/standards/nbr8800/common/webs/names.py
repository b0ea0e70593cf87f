"""The names that each edition fills in, on concentrated forces and stiffeners."""

from enum import auto

from memo.worksheet.names import NamedClause


class WebClause(NamedClause):
    FLANGE_BENDING = auto()
    WEB_YIELDING = auto()
    CRIPPLING = auto()
    WEB_SIDESWAY = auto()
    OPPOSED_FORCES = auto()
    PANEL_ZONE = auto()
    BEARING_STIFFENER = auto()
    STIFFENER_COLUMN = auto()
    STIFFENER_SIZES = auto()
    FITTED_END = auto()
