"""Concentrated forces on the flange of an I section: NBR 8800, 5.7."""

from typing import Annotated

from memo.calc.dimensions import FORCE, MOMENT
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import absolute, magnitude, minimum, sqrt
from memo.library.arguments import (
    MM,
    YES_OR_NO,
    design_action,
    force,
    given,
    length,
    mm,
    refuse_unused,
)
from memo.library.materials.steel import Steel, SteelArg
from memo.library.sections.arguments import SectionArg, uncovered
from memo.library.sections.shapes import ISection, Section
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..editions import NBR8800, only_in_2008
from ..standard import prepared, yield_factor
from ..states import BENDING, CONCENTRATED, SHEAR
from .shear import shear_resistance

_PUSH, _PULL = "compressão", "tração"
_HELD, _UNTURNED, _FREE = "travadas", "rotação impedida", "livres"
_FAR, _NEAR = "força afastada da extremidade", "força próxima da extremidade"
_AT_THE_END = mm(0)


def i_section(sheet: Sheet, section: Section, steel: Steel) -> tuple[ISection, Steel]:
    if not isinstance(section, ISection):
        raise uncovered(sheet, section, "a força localizada", "5.7", "a norma só trata de I e H")
    sheet.coverage.needed += [BENDING, SHEAR]
    return prepared(sheet, section, steel)


def _flange_bending(sheet: Sheet, s: ISection, steel: Steel, distance: Expr) -> Leaf:
    sheet.part("Flexão local da mesa", "5.7.2")
    nominal = 6.25 * s.flange**2 * steel.f_y
    if not sheet.holds(distance >= 10 * s.flange, _FAR, _NEAR, "5.7.2"):
        nominal = 0.5 * nominal
    return sheet.let("F_Rd_mesa", nominal / yield_factor(sheet), "flexão local da mesa", "5.7.2")


def _web_yielding(
    sheet: Sheet, s: ISection, steel: Steel, distance: Expr, bearing: Expr, weld: Expr | None
) -> Leaf:
    sheet.part("Escoamento local da alma", "5.7.3")
    if s.welded:
        fillet = weld or sheet.assume("d_w", mm(0), "perna da solda entre a mesa e a alma")
    else:
        refuse_unused("o perfil é laminado", d_w=weld)
        fillet = sheet.let("r", s.root_radius, "raio de concordância entre a mesa e a alma")
    k = sheet.let("k", s.flange + fillet, "da face da mesa à parte plana da alma", "5.7.3", unit=MM)
    spread = 5 if sheet.holds(distance > s.depth, _FAR, _NEAR, "5.7.3") else 2.5
    resistance = 1.10 * (spread * k + bearing) * steel.f_y * s.web / yield_factor(sheet)
    return sheet.let("F_Rd_esc", resistance, "escoamento local da alma", "5.7.3")


def _crippling(sheet: Sheet, s: ISection, steel: Steel, distance: Expr, bearing: Expr) -> Leaf:
    sheet.part("Enrugamento da alma", "5.7.4")
    share = bearing / s.depth
    factor, spread = 0.66, 3 * share
    if not sheet.holds(distance >= s.depth / 2, _FAR, _NEAR, "5.7.4"):
        short = sheet.holds(share <= 0.2, "apoio curto", "apoio longo", "5.7.4")
        factor, spread = 0.33, spread if short else 4 * share - 0.2
    resistance = (factor * s.web**2 / yield_factor(sheet)) * (
        1 + spread * (s.web / s.flange) ** 1.5
    )
    resistance *= sqrt(steel.E * steel.f_y * s.flange / s.web)
    return sheet.let("F_Rd_enr", resistance, "enrugamento da alma", "5.7.4")


def _sidesway(
    sheet: Sheet, s: ISection, steel: Steel, flanges: str, unbraced: Expr, moment: Expr | None
) -> list[Leaf]:
    clause = "5.7.5"
    sheet.part("Flambagem lateral da alma", clause)
    u = sheet.let(
        "u", s.flat_web * s.width / (s.web * unbraced), "esbeltez da alma sobre a da mesa", clause
    )
    if not sheet.holds(
        u <= (2.30 if flanges == _UNTURNED else 1.70), "aplica-se", "não se aplica", clause
    ):
        return []
    elastic = moment is not None and sheet.holds(
        absolute(moment) < s.elastic_strong * steel.f_y, "seção elástica", "seção escoada", clause
    )
    description = "constante de flambagem" + ", sem o momento na seção" * (moment is None)
    c_r = sheet.let("C_r", (32 if elastic else 16) * steel.E, description, clause)
    shape = 0.94 + 0.37 * u**3 if flanges == _UNTURNED else 0.37 * u**3
    resistance = c_r * s.web**3 * s.flange / (yield_factor(sheet) * s.flat_web**2) * shape
    return [sheet.let("F_Rd_lat", resistance, "flambagem lateral da alma", clause)]


def _opposed(sheet: Sheet, s: ISection, steel: Steel, distance: Expr) -> Leaf:
    only_in_2008(sheet, "o par de forças opostas", "forca_localizada", "par")
    sheet.part("Flambagem da alma por compressão", "5.7.6")
    nominal = 24 * s.web**3 * sqrt(steel.E * steel.f_y)
    if not sheet.holds(distance >= s.depth / 2, _FAR, _NEAR, "5.7.6"):
        nominal = 0.5 * nominal
    resistance = nominal / (s.flat_web * yield_factor(sheet))
    return sheet.let("F_Rd_par", resistance, "flambagem da alma por compressão", "5.7.6")


@NBR8800.function(
    "forca_localizada",
    "Força localizada",
    clause="5.7",
    fields={
        "F_Rd": "força resistente de cálculo",
        "F_Rd_esc": "escoamento local da alma",
        "F_Rd_enr": "enrugamento da alma (só na compressão)",
        "F_Rd_mesa": "flexão local da mesa (só na tração)",
        "F_Rd_lat": "flambagem lateral da alma (só com mesas não travadas, se a esbeltez o pede)",
        "F_Rd_par": "flambagem da alma por compressão (só com um par de forças)",
    }
    | VERDICT,
    example='P = perfil("W 530x92")\nS = aco("MR250")\nR1 = forca_localizada(P; S; F_Sd = 300 kN; '
    'sentido = "compressão"; l_n = 100 mm; mesas = "travadas")',
)
def concentrated_force(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[Expr | None, force("F_Sd", "força localizada de cálculo")] = None,
    sense: Annotated[str, Param("sentido", "efeito da força na alma", str, choices=(_PUSH, _PULL))],
    bearing: Annotated[Expr, length("l_n", "comprimento de atuação da força", most=mm(2000))],
    distance: Annotated[Expr, length("d_ext", "distância à extremidade da barra")] = _AT_THE_END,
    weld: Annotated[Expr | None, length("d_w", "perna da solda da alma", most=mm(30))] = None,
    flanges: Annotated[
        str | None, Param("mesas", "contenção das mesas", str, choices=(_HELD, _UNTURNED, _FREE))
    ] = None,
    unbraced: Annotated[
        Expr | None, length("L_b", "maior comprimento destravado das mesas", mm(10))
    ] = None,
    moment: Annotated[
        Expr | None, design_action("M_Sd", "momento na seção da força", MOMENT)
    ] = None,
    pair: Annotated[
        str | None, Param("par", "há força oposta na outra mesa", str, choices=YES_OR_NO)
    ] = None,
) -> None:
    """Resistência de um perfil I sem enrijecedor a uma força transversal numa mesa.

    Na tração, verifica a flexão da mesa e o escoamento da alma. Na compressão, o escoamento e o
    enrugamento; com par = "sim", a flambagem da alma; e, conforme `mesas`, a flambagem lateral:
    "travadas" (uma não se desloca em relação à outra) dispensa-a; "rotação impedida" (da mesa
    carregada) e "livres" pedem `L_b`. Sem `mesas`, ela fica por verificar.
    """
    s, steel = i_section(sheet, section, steel)
    yield_factor(sheet)
    states = [_web_yielding(sheet, s, steel, distance, bearing, weld)]
    if sense == _PULL:
        refuse_unused("a força traciona a alma", mesas=flanges, par=pair)
        states.append(_flange_bending(sheet, s, steel, distance))
    else:
        states.append(_crippling(sheet, s, steel, distance, bearing))
        if pair == "sim":
            states.append(_opposed(sheet, s, steel, distance))
        elif pair is None:
            sheet.note("Hipótese: não há força oposta, na outra mesa, na mesma seção.")
        if flanges is None:
            sheet.coverage.needed.append(
                LimitState("nbr8800.web_sidesway", "flambagem lateral da alma (5.7.5)")
            )
    if flanges in (None, _HELD):
        refuse_unused(
            "só a flambagem lateral, com as mesas soltas, o usa", L_b=unbraced, M_Sd=moment
        )
    else:
        unbraced = given(unbraced, "L_b", "o maior comprimento destravado das mesas, junto à força")
        states += _sidesway(sheet, s, steel, flanges, unbraced, moment)
    sheet.part("Força resistente", "5.7")
    resistance = sheet.let("F_Rd", minimum(*states), "força resistente de cálculo", "5.7", key=True)
    sheet.verify(action, resistance, CONCENTRATED)


@NBR8800.function(
    "painel_alma",
    "Cisalhamento do painel de alma",
    clause="5.7.7",
    fields={"F_Rd": "força cortante resistente do painel", "V_Rd": "a mesma, sem força axial"}
    | VERDICT,
    example='P = perfil("W 310x97")\nS = aco("A572 Gr 50")\n'
    "N1 = painel_alma(P; S; V_Sd = 300 kN; N_Sd = 2000 kN)",
)
def panel_zone(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[
        Expr | None, design_action("V_Sd", "força cortante solicitante de cálculo", FORCE)
    ] = None,
    axial: Annotated[Expr, design_action("N_Sd", "força axial de cálculo no pilar", FORCE)],
) -> None:
    """Cisalhamento da alma de um pilar, entre as mesas de uma viga a ele engastada."""
    (s, steel), clause = i_section(sheet, section, steel), "5.7.7"
    resistance: Expr = shear_resistance(sheet, s, steel, "x", "V_Rd")
    squash = sheet.let("N_pl", s.area * steel.f_y, "força axial de escoamento", clause)
    share = magnitude(axial) / squash
    message = "a força axial passa da força de escoamento do pilar"
    sheet.require(share <= 1, message, "aumente o perfil", "N_Sd")
    if not sheet.holds(
        share <= 0.4, "a força axial não influi", "a força axial reduz a resistência", clause
    ):
        resistance *= 1.4 - share
    sheet.verify(
        action,
        sheet.let("F_Rd", resistance, "força cortante resistente do painel", clause, key=True),
    )
