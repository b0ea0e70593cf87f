"""The names that each edition fills in, on second-order effects."""

from enum import auto

from memo.worksheet.names import NamedArgument, NamedClause


class StabilityClause(NamedClause):
    AMPLIFICATION = auto()


class StabilityArgument(NamedArgument):
    C_M_X = auto()
    C_M_Y = auto()
    STIFFNESS = auto()
