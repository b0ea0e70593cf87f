"""The names that each edition fills in, on members in bending and shear."""

from enum import auto

from memo.worksheet.names import NamedClause


class BeamClause(NamedClause):
    BENDING = auto()
    ELASTIC_CAP = auto()
    GRADIENT = auto()
    GRADIENT_RANGE = auto()
    BRACED_FLANGE = auto()
    BEAMS = auto()
    BEAM_TABLE = auto()
    WELDED_BOX = auto()
    LATERAL = auto()
    BEAM_PLATES = auto()
    PIPE_BEAM = auto()
    GIRDERS = auto()
    GIRDER_RANGE = auto()
    GIRDER_YIELD = auto()
    GIRDER_LATERAL = auto()
    GIRDER_FLANGE = auto()
    SHEAR = auto()
    WEB_SHEAR = auto()
    TUBE_SHEAR = auto()
    BOX_SHEAR = auto()
    TEE_SHEAR = auto()
    ANGLES_SHEAR = auto()
    FLANGE_SHEAR = auto()
    PIPE_SHEAR = auto()
