"""The names that each edition fills in, on members in compression."""

from enum import auto

from memo.worksheet.names import NamedArgument, NamedClause


class StrutClause(NamedClause):
    COMPRESSION = auto()
    STRUT_RESISTANCE = auto()
    CHI = auto()
    STRUT_SLENDERNESS = auto()
    BUILT_UP = auto()
    CRITICAL_LOAD = auto()
    TWO_AXES = auto()
    ONE_AXIS = auto()
    NO_AXIS = auto()
    ANGLE = auto()
    PLANE_ANGLE = auto()
    SPACE_ANGLE = auto()
    PLATE_TABLE = auto()
    PIPE_STRUT = auto()


class StrutArgument(NamedArgument):
    STRONG_LENGTH = auto()
    WEAK_LENGTH = auto()
    TWIST_LENGTH = auto()
    STRUT_LIMIT = auto()
    PLATE_STRESS = auto()
    FASTENING = auto()
