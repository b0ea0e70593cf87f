"""Concentrated forces on the flange of an I section."""

from typing import Annotated

from memo.calc.dimensions import MOMENT
from memo.calc.expr import Expr, Leaf
from memo.calc.functions import absolute, minimum, sqrt
from memo.library.arguments import (
    MM,
    choice,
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
from memo.worksheet.signature import VERDICT

from ..edition import SHARED, Clause
from ..factors import CombinationArg, choose_factors, owes_normal_combinations, yield_factor
from ..standard import prepared
from ..states import BENDING, CONCENTRATED, SHEAR
from .names import WebClause

_PUSH, _PULL = "compressão", "tração"
_HELD, _UNTURNED, _FREE = "travadas", "rotação impedida", "livres"
_FAR, _NEAR = "força afastada da extremidade", "força próxima da extremidade"
_AT_THE_END = mm(0)


def i_section(sheet: Sheet, section: Section, steel: Steel) -> tuple[ISection, Steel]:
    if not isinstance(section, ISection):
        hint = "a norma só trata de I e H"
        raise uncovered(sheet, section, "a força localizada", Clause.CONCENTRATED, hint)
    sheet.coverage.needed += [BENDING, SHEAR]
    return prepared(sheet, section, steel)


def _flange_bending(sheet: Sheet, s: ISection, steel: Steel, distance: Expr) -> Leaf:
    clause = WebClause.FLANGE_BENDING
    sheet.part("Flexão local da mesa", clause)
    nominal = 6.25 * s.flange**2 * steel.f_y
    if not sheet.holds(distance >= 10 * s.flange, _FAR, _NEAR, clause):
        nominal = 0.5 * nominal
    return sheet.let("F_Rd_mesa", nominal / yield_factor(sheet), "flexão local da mesa", clause)


def _web_yielding(
    sheet: Sheet, s: ISection, steel: Steel, distance: Expr, bearing: Expr, weld: Expr | None
) -> Leaf:
    sheet.part("Escoamento local da alma", WebClause.WEB_YIELDING)
    if s.welded:
        fillet = weld or sheet.assume("d_w", mm(0), "perna da solda entre a mesa e a alma")
    else:
        refuse_unused("o perfil é laminado", d_w=weld)
        fillet = sheet.let("r", s.root_radius, "raio de concordância entre a mesa e a alma")
    description = "da face da mesa à parte plana da alma"
    k = sheet.let("k", s.flange + fillet, description, WebClause.WEB_YIELDING, unit=MM)
    spread = 5 if sheet.holds(distance > s.depth, _FAR, _NEAR, WebClause.WEB_YIELDING) else 2.5
    resistance = 1.10 * (spread * k + bearing) * steel.f_y * s.web / yield_factor(sheet)
    return sheet.let("F_Rd_esc", resistance, "escoamento local da alma", WebClause.WEB_YIELDING)


def _crippling(sheet: Sheet, s: ISection, steel: Steel, distance: Expr, bearing: Expr) -> Leaf:
    sheet.part("Enrugamento da alma", WebClause.CRIPPLING)
    share = bearing / s.depth
    factor, spread = 0.66, 3 * share
    if not sheet.holds(distance >= s.depth / 2, _FAR, _NEAR, WebClause.CRIPPLING):
        short = sheet.holds(share <= 0.2, "apoio curto", "apoio longo", WebClause.CRIPPLING)
        factor, spread = 0.33, spread if short else 4 * share - 0.2
    resistance = factor * s.web**2 / yield_factor(sheet)
    resistance *= 1 + spread * (s.web / s.flange) ** 1.5
    resistance *= sqrt(steel.E * steel.f_y * s.flange / s.web)
    return sheet.let("F_Rd_enr", resistance, "enrugamento da alma", WebClause.CRIPPLING)


def _sidesway(
    sheet: Sheet, s: ISection, steel: Steel, flanges: str, unbraced: Expr, moment: Expr | None
) -> list[Leaf]:
    clause = WebClause.WEB_SIDESWAY
    sheet.part("Flambagem lateral da alma", clause)
    u = s.flat_web * s.width / (s.web * unbraced)
    u = sheet.let("u", u, "esbeltez da alma sobre a da mesa", clause)
    most = 2.30 if flanges == _UNTURNED else 1.70
    if not sheet.holds(u <= most, "aplica-se", "não se aplica", clause):
        return []
    elastic = moment is not None and sheet.holds(
        absolute(moment) < s.elastic_strong * steel.f_y, "seção elástica", "seção escoada", clause
    )
    description = "constante de flambagem" + (", sem o momento na seção" if moment is None else "")
    c_r = sheet.let("C_r", (32 if elastic else 16) * steel.E, description, clause)
    shape = 0.94 + 0.37 * u**3 if flanges == _UNTURNED else 0.37 * u**3
    resistance = c_r * s.web**3 * s.flange / (yield_factor(sheet) * s.flat_web**2) * shape
    return [sheet.let("F_Rd_lat", resistance, "flambagem lateral da alma", clause)]


def _opposed(sheet: Sheet, s: ISection, steel: Steel, distance: Expr) -> Leaf:
    clause = WebClause.OPPOSED_FORCES
    sheet.part("Flambagem da alma por compressão", clause)
    nominal = 24 * s.web**3 * sqrt(steel.E * steel.f_y)
    if not sheet.holds(distance >= s.depth / 2, _FAR, _NEAR, clause):
        nominal = 0.5 * nominal
    resistance = nominal / (s.flat_web * yield_factor(sheet))
    return sheet.let("F_Rd_par", resistance, "flambagem da alma por compressão", clause)


@SHARED.function(
    "forca_localizada",
    "Força localizada",
    clause=Clause.CONCENTRATED,
    fields={
        "F_Rd": "força resistente de cálculo",
        "F_Rd_esc": "escoamento local da alma",
        "F_Rd_enr": "enrugamento da alma (só na compressão)",
        "F_Rd_mesa": "flexão local da mesa (só na tração)",
        "F_Rd_lat": "flambagem lateral da alma (só com mesas não travadas, se a esbeltez o pede)",
        "F_Rd_par": "flambagem da alma por compressão (só com um par de forças)",
        **VERDICT,
    },
    example='P = perfil("W 530x92")\nS = aco("MR250")\nR1 = forca_localizada(P; S; F_Sd = 300 kN; '
    'sentido = "compressão"; l_n = 100 mm; mesas = "travadas")',
)
@owes_normal_combinations
def concentrated_force(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[Expr | None, force("F_Sd", "força localizada de cálculo")] = None,
    sense: Annotated[str, choice("sentido", "efeito da força na alma", _PUSH, _PULL)],
    bearing: Annotated[Expr, length("l_n", "comprimento de atuação da força", most=mm(2000))],
    distance: Annotated[Expr, length("d_ext", "distância à extremidade da barra")] = _AT_THE_END,
    weld: Annotated[Expr | None, length("d_w", "perna da solda da alma", most=mm(30))] = None,
    flanges: Annotated[
        str | None, choice("mesas", "contenção das mesas", _HELD, _UNTURNED, _FREE)
    ] = None,
    unbraced: Annotated[
        Expr | None, length("L_b", "maior comprimento destravado das mesas", mm(10))
    ] = None,
    moment: Annotated[
        Expr | None, design_action("M_Sd", "momento na seção da força", MOMENT)
    ] = None,
    pair: Annotated[str | None, choice("par", "há força oposta na outra mesa")] = None,
    combination: CombinationArg = None,
) -> None:
    """Resistência de um perfil I sem enrijecedor a uma força transversal numa mesa.

    Na tração, verifica a flexão da mesa e o escoamento da alma. Na compressão, o escoamento e o
    enrugamento; com par = "sim", a flambagem da alma; e, conforme `mesas`, a flambagem lateral:
    "travadas" (uma não se desloca em relação à outra) dispensa-a; "rotação impedida" (da mesa
    carregada) e "livres" pedem `L_b`. Sem `mesas`, ela fica por verificar.
    """
    choose_factors(sheet, combination)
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
            sheet.hypothesis("Hipótese: não há força oposta, na outra mesa, na mesma seção.")
        if flanges is None:
            label = "flambagem lateral da alma"
            sheet.needs(LimitState("nbr8800.web_sidesway", label, clause=WebClause.WEB_SIDESWAY))
    if flanges in (None, _HELD):
        why = "só a flambagem lateral, com as mesas soltas, o usa"
        refuse_unused(why, L_b=unbraced, M_Sd=moment)
    else:
        unbraced = given(unbraced, "L_b", "o maior comprimento destravado das mesas, junto à força")
        states += _sidesway(sheet, s, steel, flanges, unbraced, moment)
    sheet.part("Força resistente", Clause.CONCENTRATED)
    description = "força resistente de cálculo"
    resistance = sheet.let("F_Rd", minimum(*states), description, Clause.CONCENTRATED, key=True)
    sheet.verify(action, resistance, CONCENTRATED)
