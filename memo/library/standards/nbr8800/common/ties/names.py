"""The names that each edition fills in, on members in tension."""

from enum import auto

from memo.worksheet.names import NamedArgument, NamedClause


class TieClause(NamedClause):
    TENSION = auto()
    TIE_RESISTANCE = auto()
    EFFECTIVE_NET_AREA = auto()
    NET_AREA = auto()
    SHEAR_LAG = auto()
    TIE_SLENDERNESS = auto()
    THREADED_ROD = auto()
    STANDARD_HOLE = auto()


class TieArgument(NamedArgument):
    HOLE_MAKING = auto()
    GUSSET = auto()
