"""The names that each edition fills in, on actions, combinations and displacements."""

from enum import auto

from memo.worksheet.names import NamedClause


class LoadClause(NamedClause):
    DISPLACEMENTS = auto()
    DISPLACEMENT_TABLE = auto()
    OTHER_DISPLACEMENTS = auto()
    CAMBER = auto()
