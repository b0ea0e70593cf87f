"""The names that each edition fills in, on members in bending, shear and torsion."""

from enum import auto

from memo.worksheet.names import NamedArgument, NamedClause


class BeamClause(NamedClause):
    BENDING, ELASTIC_CAP, FLANGE_HOLES = auto(), auto(), auto()
    GRADIENT, GRADIENT_RANGE, BRACED_FLANGE = auto(), auto(), auto()
    BEAMS, BEAM_TABLE, LATERAL, BEAM_PLATES = auto(), auto(), auto(), auto()
    UNEQUAL_FLANGES, TEE_BEAM, ANGLES_BEAM, PIPE_BEAM = auto(), auto(), auto(), auto()
    # Beams with a slender web
    GIRDERS, GIRDER_RANGE = auto(), auto()
    GIRDER_YIELD, GIRDER_LATERAL, GIRDER_FLANGE = auto(), auto(), auto()
    # Shear
    SHEAR, WEB_SHEAR, BOX_SHEAR, TEE_SHEAR = auto(), auto(), auto(), auto()
    ANGLES_SHEAR, FLANGE_SHEAR, PIPE_SHEAR = auto(), auto(), auto()
    # Torsion
    TORSION, TORSION_INTERACTION, OPEN_TORSION = auto(), auto(), auto()


class BeamArgument(NamedArgument):
    GRADIENT, NEGATIVE_GRADIENT = auto(), auto()
