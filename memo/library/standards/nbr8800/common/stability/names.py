"""The names that each edition fills in, on second-order effects."""

from enum import auto

from memo.worksheet.names import NamedClause


class StabilityClause(NamedClause):
    AMPLIFICATION = auto()
    SWAY_CLASSES = auto()
    NOTIONAL_LOADS = auto()
    STIFFNESS = auto()
