"""The names that each edition fills in, on bolts, welds and the parts that they connect."""

from enum import auto

from memo.worksheet.names import NamedArgument, NamedClause


class JointClause(NamedClause):
    LEAST_FORCE = auto()
    CONNECTED_PARTS = auto()
    PLATE_SHEAR = auto()
    BLOCK_SHEAR = auto()


class BoltClause(NamedClause):
    GRADES = auto()
    RESISTANCE = auto()
    TENSION = auto()
    SHEAR = auto()
    BEARING = auto()
    INTERACTION = auto()
    PRYING = auto()
    LONG_JOINT = auto()
    DISTANCES = auto()
    SPACING = auto()
    LEAST_SPACING = auto()
    GREATEST_SPACING = auto()
    EDGE = auto()
    LEAST_EDGE = auto()
    GREATEST_EDGE = auto()


class WeldClause(NamedClause):
    ELECTRODES = auto()
    FACTOR = auto()
    RESISTANCE = auto()
    DIRECTION = auto()
    LONG_FILLET = auto()
    SIZES = auto()
    LEAST_LEG = auto()
    GREATEST_LEG = auto()
    LEAST_LENGTH = auto()


class BoltArgument(NamedArgument):
    END_CUT = auto()
    SIDE_CUT = auto()
