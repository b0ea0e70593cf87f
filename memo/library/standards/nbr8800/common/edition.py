"""What an edition of NBR 8800 supplies to the shared formulas, beside its `Rules`."""

from dataclasses import dataclass
from enum import auto

from memo.calc.diagnostics import Refusal
from memo.worksheet.edition import Edition
from memo.worksheet.names import NamedArgument, NamedClause
from memo.worksheet.namespace import Namespace

SHARED = Namespace("", "", "")  # the functions that an edition may offer
TITLE = "Projeto de estruturas de aço e de estruturas mistas de aço e concreto de"


class Clause(NamedClause):
    """What shared code cites. An edition gives None for a rule that it could not confirm."""

    # Materials and factors
    STEELS, MODULI, FACTORS = auto(), auto(), auto()
    # Tension
    TENSION, TIE_RESISTANCE, EFFECTIVE_NET_AREA, NET_AREA = auto(), auto(), auto(), auto()
    SHEAR_LAG, OTHER_SHEAR_LAG, TIE_SLENDERNESS, THREADED_ROD = auto(), auto(), auto(), auto()
    STANDARD_HOLE = auto()
    # Compression
    COMPRESSION, STRUT_RESISTANCE, CHI, STRUT_SLENDERNESS = auto(), auto(), auto(), auto()
    BUILT_UP, CRITICAL_LOAD, TWO_AXES, ONE_AXIS, ANGLE = auto(), auto(), auto(), auto(), auto()
    PLANE_ANGLE, SPACE_ANGLE, LOCAL, PLATE_TABLE = auto(), auto(), auto(), auto()
    PIPE_STRUT = auto()
    # Bending
    BENDING, ELASTIC_CAP, GRADIENT, GRADIENT_RANGE = auto(), auto(), auto(), auto()
    BRACED_FLANGE, BEAMS, BEAM_TABLE, WELDED_BOX, LATERAL = auto(), auto(), auto(), auto(), auto()
    BEAM_PLATES, PIPE_BEAM, GIRDERS, GIRDER_RANGE = auto(), auto(), auto(), auto()
    GIRDER_YIELD, GIRDER_LATERAL, GIRDER_FLANGE = auto(), auto(), auto()
    # Shear
    SHEAR, WEB_SHEAR, STIFFENERS, TUBE_SHEAR, BOX_SHEAR = auto(), auto(), auto(), auto(), auto()
    TEE_SHEAR, ANGLES_SHEAR, FLANGE_SHEAR, PIPE_SHEAR = auto(), auto(), auto(), auto()
    # Whole members
    MEMBER, INTERACTION, AMPLIFICATION = auto(), auto(), auto()
    # Concentrated forces
    CONCENTRATED, FLANGE_BENDING, WEB_YIELDING, CRIPPLING = auto(), auto(), auto(), auto()
    WEB_SIDESWAY, OPPOSED_FORCES = auto(), auto()
    # Displacements
    DISPLACEMENTS, DISPLACEMENT_TABLE, OTHER_DISPLACEMENTS, CAMBER = auto(), auto(), auto(), auto()


class Argument(NamedArgument):
    """The arguments that an edition names or bounds in its own way, or does not have."""

    STRONG_LENGTH, WEAK_LENGTH, TWIST_LENGTH = auto(), auto(), auto()
    STRUT_LIMIT, PLATE_STRESS, SPACERS = auto(), auto(), auto()
    C_M_X, C_M_Y, STIFFNESS = auto(), auto(), auto()


@dataclass(frozen=True, eq=False, kw_only=True)
class Nbr8800(Edition):
    instead: str = ""  # the hint for a rule that is not confirmed; `{}` is the function's name

    def unconfirmed(self, what: str, function: str) -> tuple[str, str]:
        """Return the message and the hint that refuse a rule."""
        message = f"não foi possível confirmar a regra da {self.citation} para {what}"
        return f"{message}, e ela não é oferecida", self.instead.format(function)

    def require(self, clause: Clause, what: str, function: str, argument: str = "P") -> None:
        """Refuse a call that needs a clause which this edition does not have."""
        if self.clauses[clause] is None:
            raise Refusal(*self.unconfirmed(what, function), argument=argument)
