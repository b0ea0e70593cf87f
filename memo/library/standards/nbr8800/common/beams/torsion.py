"""Torsion of tubes and boxes."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import PI, Expr, Leaf
from memo.calc.functions import magnitude, maximum, minimum, sqrt
from memo.library.arguments import internal, refuse_unused
from memo.library.materials.steel import Steel, SteelArg
from memo.library.members.abnt_notation import about
from memo.library.members.states import COMPRESSION, TENSION
from memo.library.sections.arguments import SectionArg
from memo.library.sections.shapes import Box, Pipe, RectangularTube, Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Effect

from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, yield_factor
from ..standard import LengthArg, prepared
from ..states import BENDING, SHEAR
from ..struts.local_buckling import pipe_slenderness
from .names import BeamClause
from .slender_web import MOST_SLENDER

_CLAUSE = BeamClause.TORSION
TORSION = LimitState("nbr8800.torsion", "momento de torção")
_OTHER_FORCES = COMPRESSION, TENSION, *(about(x, axis) for x in (BENDING, SHEAR) for axis in "xy")
TORQUE = internal("T_Sd", "momento de torção solicitante de cálculo", Effect.TORSION)
NEGLIGIBLE = 0.20  # of T_Rd: up to it, torsion is left out of the interaction
_MODULUS, _RESISTANCE = "módulo de resistência à torção", "momento de torção resistente de cálculo"
_RANGES = ("não há flambagem da parede", "flambagem inelástica", "flambagem elástica")


def _of_pipe(sheet: Sheet, s: Pipe, steel: Steel, span: Expr | None) -> Expr:
    x = pipe_slenderness(sheet, s, steel, _CLAUSE)
    modulus = sheet.let("W_T", PI * (s.diameter - s.wall) ** 2 * s.wall / 2, _MODULUS, _CLAUSE)
    stress = 0.60 * steel.E / x**1.5
    if span is None:
        sheet.note("Sem o comprimento da barra, vale a menor tensão crítica.")
    else:
        stress = maximum(1.23 * steel.E / (x**1.25 * sqrt(span / s.diameter)), stress)
    stress = minimum(stress, 0.60 * steel.f_y)
    return modulus * sheet.let("tau_cr", stress, "tensão crítica", _CLAUSE)


def _of_box(sheet: Sheet, s: Box, steel: Steel) -> Expr:
    enclosed = (s.width - s.web) * (s.depth - s.flange)
    if isinstance(s, RectangularTube):
        modulus, x = 2 * enclosed * s.web - 4.5 * (4 - PI) * s.web**3, s.flat_web / s.web
    else:
        sheet.second_hand("torcao_caixao", "torção do caixão soldado, como a de um tubo", _CLAUSE)
        modulus = 2 * enclosed * minimum(s.web, s.flange)
        x = maximum(s.flat_web / s.web, s.flat_flange / s.flange)
    modulus = sheet.let("W_T", modulus, _MODULUS, _CLAUSE)
    x = sheet.let("lambda", x, "esbeltez da parede mais esbelta", _CLAUSE)
    message, hint = "a parede é esbelta demais", "aumente a espessura"
    sheet.within(x <= MOST_SLENDER, "parede no campo da norma", _CLAUSE, message, hint)
    root = sqrt(steel.E / steel.f_y)
    compact = sheet.let("lambda_p", 2.45 * root, "limite de plastificação", _CLAUSE)
    slender = sheet.let("lambda_r", 3.07 * root, "limite de início do escoamento", _CLAUSE)
    match sheet.band(x, (compact, slender), _RANGES, _CLAUSE):
        case 0:
            return 0.60 * modulus * steel.f_y
        case 1:
            return 0.60 * modulus * steel.f_y * (compact / x)
    return 0.46 * PI**2 * modulus * steel.E / x**2


def torsion_resistance(sheet: Sheet, s: Section, steel: Steel, span: Expr | None) -> Leaf:
    gamma = yield_factor(sheet)
    if isinstance(s, Pipe):
        nominal = _of_pipe(sheet, s, steel, span)
    elif isinstance(s, Box):
        nominal = _of_box(sheet, s, steel)
    else:
        raise Refusal(
            f"a torção de {s.shape} não está na biblioteca: fora dos tubos, ela se verifica pelas "
            f"tensões elásticas ({sheet.standard.cite(BeamClause.OPEN_TORSION)})",
            "use um tubo ou um caixão, ou verifique as tensões numa rotina",
            argument="T_Sd",
        )
    with sheet.tagged(""):
        return sheet.let("T_Rd", nominal / gamma, _RESISTANCE, _CLAUSE, key=True)


def ask_for_interaction(sheet: Sheet) -> list[LimitState]:
    """Ask for the torsion's interaction with each force that any call verifies for the member.

    Return its states with the forces of this call.
    """
    label, clause = "interação da torção com os outros esforços", BeamClause.TORSION_INTERACTION
    states = {
        other: LimitState("nbr8800.torsion_interaction", label, other.axis, other.id, clause=clause)
        for other in _OTHER_FORCES
    }
    sheet.coverage.interactions += ((other, sheet.labelled(x)) for other, x in states.items())
    return [state for other, state in states.items() if other in sheet.coverage.verified]


@SHARED.function(
    "torcao",
    "Torção",
    clause=_CLAUSE,
    fields={"T_Rd": _RESISTANCE, "W_T": _MODULUS} | VERDICT,
    example='P = perfil("CHS 168,3x5")\nS = aco("VMB 350")\n'
    "T1 = torcao(P; S; T_Sd = 25 kN.m; L = 4 m)",
)
@owes_normal_combinations
def torsion(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    torque: Annotated[Expr | None, TORQUE] = None,
    span: LengthArg = None,
    combination: CombinationArg = None,
) -> None:
    """Momento de torção resistente de um tubo ou de um caixão soldado.

    `L` só influi num tubo circular de parede fina. Acima de 20 % de T_Rd, a torção interage com
    os outros esforços: dê todos a `barra`. A torção de perfis abertos é recusada.
    """
    choose_factors(sheet, combination)
    section, steel = prepared(sheet, section, steel)
    if isinstance(section, Box):
        refuse_unused("só o tubo circular depende do comprimento", L=span)
    resistance = torsion_resistance(sheet, section, steel, span)
    sheet.needs(TORSION)
    sheet.verify(torque, resistance, TORSION)
    if torque and (magnitude(torque) > NEGLIGIBLE * resistance).holds:
        ask_for_interaction(sheet)
