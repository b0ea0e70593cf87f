"""The names that each edition fills in, on actions, combinations and displacements."""

from enum import auto

from memo.worksheet.names import NamedClause


class LoadClause(NamedClause):
    COMBINATIONS = auto()
    NORMAL, SPECIAL, CONSTRUCTION, EXCEPTIONAL = auto(), auto(), auto(), auto()
    QUASI_PERMANENT, FREQUENT, RARE = auto(), auto(), auto()
    FACTOR_TABLES, PSI_TABLE = auto(), auto()
    DISPLACEMENTS = auto()
    DISPLACEMENT_TABLE = auto()
    CAMBER = auto()
