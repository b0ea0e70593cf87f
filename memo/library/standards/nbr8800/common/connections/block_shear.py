"""Shear and block shear of connected parts."""

from typing import Annotated

from memo.calc.dimensions import AREA, NUMBER
from memo.calc.expr import Expr, Leaf, literal
from memo.calc.functions import minimum
from memo.library.arguments import MM, ONE, ZERO
from memo.library.materials.steel import Steel, SteelArg, tensile_strength
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..edition import SHARED
from ..factors import (
    CombinationArg,
    choose_factors,
    owes_normal_combinations,
    rupture_factor,
    yield_factor,
)
from ..steel import covered
from ..ties.holes import PUNCHED, HoleMakingArg, hole_width
from ..ties.names import TieClause
from .bolts import BoltsArg
from .holes import EXAMPLE, EndArg, PlateArg, SideArg, open_plate_check
from .names import JointClause
from .states import BLOCK_SHEAR, CONNECTED_PARTS, GroupForceArg

_CLAUSE = JointClause.BLOCK_SHEAR
_AREAS = {
    "A_gv": "área bruta cisalhada",
    "A_nv": "área líquida cisalhada",
    "A_nt": "área líquida tracionada",
}
_RESISTANCE = "resistência ao colapso por rasgamento"
GrossArg = Annotated[Expr, Param("A_gv", _AREAS["A_gv"], AREA, ZERO)]
NetArg = Annotated[Expr, Param("A_nv", _AREAS["A_nv"], AREA, ZERO)]
_NOT_UNIFORM = literal(0.5)
UniformityArg = Annotated[
    Expr, Param("C_ts", "1 se a tração é uniforme; senão, 0,5", NUMBER, _NOT_UNIFORM, ONE)
]


def _require_net(sheet: Sheet, gross: Expr, net: Expr) -> None:
    sheet.require(net > 0, "a área líquida é nula", "confira o valor", "A_nv")
    sheet.require(net <= gross, "a área líquida é maior que a bruta", "confira as duas", "A_nv")


def _block(
    sheet: Sheet, steel: Steel, name: str, gross: Expr, net: Expr, pulled: Expr, c_ts: Expr
) -> Leaf:
    message, hint = "`C_ts` é 1 ou 0,5", "use 1 só se a tração na área líquida é uniforme"
    sheet.require(minimum(c_ts - 0.5, 1 - c_ts) <= 0, message, hint, "C_ts")
    f_u = tensile_strength(steel)
    nominal = minimum(0.60 * f_u * net, 0.60 * steel.f_y * gross) + c_ts * f_u * pulled
    return sheet.let(name, nominal / rupture_factor(sheet), _RESISTANCE, _CLAUSE, key=True)


@SHARED.function(
    "rasgamento",
    "Colapso por rasgamento",
    clause=_CLAUSE,
    fields={"F_r_Rd": _RESISTANCE} | VERDICT,
    example='S = aco("A36")\n'
    "R1 = rasgamento(S; F_Sd = 150 kN; A_gv = 23,3 cm2; A_nv = 14,1 cm2; "
    "A_nt = 2,9 cm2; C_ts = 1)",
)
@owes_normal_combinations
def by_areas(
    sheet: Sheet,
    steel: SteelArg,
    *,
    action: GroupForceArg = None,
    gross: GrossArg,
    net: NetArg,
    pulled: Annotated[Expr, Param("A_nt", _AREAS["A_nt"], AREA, ZERO)],
    c_ts: UniformityArg = _NOT_UNIFORM,
    combination: CombinationArg = None,
) -> None:
    """Colapso por rasgamento de um bloco qualquer, soldado ou parafusado, pelas suas áreas."""
    choose_factors(sheet, combination)
    steel = covered(sheet, steel)
    _require_net(sheet, gross, net)
    sheet.verify(action, _block(sheet, steel, "F_r_Rd", gross, net, pulled, c_ts), CONNECTED_PARTS)


@SHARED.function(
    "rasgamento_furos",
    "Colapso por rasgamento",
    clause=_CLAUSE,
    fields={"F_r_Rd": _RESISTANCE}
    | {name: f"{text}, no bloco em L" for name, text in _AREAS.items()}
    | VERDICT,
    example=f"{EXAMPLE}R1 = rasgamento_furos(B; S; F_Sd = 150 kN; t = 8 mm; "
    "e = 35 mm; e_lat = 35 mm; C_ts = 1)",
)
@owes_normal_combinations
def around_bolts(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: SteelArg,
    *,
    action: GroupForceArg = None,
    plate: PlateArg,
    end: EndArg,
    side: SideArg,
    c_ts: UniformityArg = _NOT_UNIFORM,
    making: HoleMakingArg = PUNCHED,
    combination: CombinationArg = None,
) -> None:
    """Colapso por rasgamento de uma chapa ou aba, pela geometria do grupo de parafusos.

    Verifica o bloco em L, que sai pela borda lateral mais próxima, e, com mais de uma linha, os
    blocos cisalhados nas duas linhas externas. Em duas chapas iguais, `t` é a soma das duas.
    """
    choose_factors(sheet, combination)
    steel = open_plate_check(sheet, bolts, steel, plate, e=end, e_lat=side)
    rupture_factor(sheet)
    description = "diâmetro do furo, para a área líquida"
    hole = sheet.let(
        "d_ef", hole_width(bolts.hole, making), description, TieClause.NET_AREA, unit=MM
    )
    along = bolts.sheared_length(end)
    gross = sheet.let("A_gv", along * plate, f"{_AREAS['A_gv']}, numa linha", _CLAUSE)
    net = gross - (bolts.per_line - 0.5) * hole * plate
    net = sheet.let("A_nv", net, f"{_AREAS['A_nv']}, numa linha", _CLAUSE)
    outer, inner = bolts.pulled_widths(side, hole)
    pulled = (outer + inner if inner else outer) * plate
    pulled = sheet.let("A_nt", pulled, f"{_AREAS['A_nt']}, no bloco em L", _CLAUSE)
    resistance = _block(sheet, steel, "F_r_Rd_L" if inner else "F_r_Rd", gross, net, pulled, c_ts)
    if inner:
        description = f"{_AREAS['A_nt']}, entre as linhas externas ou fora delas"
        pulled = sheet.let("A_nt_U", minimum(inner, 2 * outer) * plate, description, _CLAUSE)
        both = _block(sheet, steel, "F_r_Rd_U", 2 * gross, 2 * net, pulled, c_ts)
        resistance = sheet.let("F_r_Rd", minimum(resistance, both), _RESISTANCE, _CLAUSE, key=True)
    sheet.verify(action, resistance, BLOCK_SHEAR)


@SHARED.function(
    "cisalhamento_chapa",
    "Cisalhamento da chapa",
    clause=JointClause.PLATE_SHEAR,
    fields={"F_Rd": "força resistente de cálculo", "F_Rd_esc": "escoamento", "F_Rd_rup": "ruptura"}
    | VERDICT,
    example='S = aco("A36")\n'
    "R1 = cisalhamento_chapa(S; F_Sd = 150 kN; A_gv = 16 cm2; A_nv = 11 cm2)",
)
@owes_normal_combinations
def plate_shear(
    sheet: Sheet,
    steel: SteelArg,
    *,
    action: GroupForceArg = None,
    gross: GrossArg,
    net: NetArg,
    combination: CombinationArg = None,
) -> None:
    """Escoamento e ruptura por cisalhamento de uma chapa de ligação, ou do metal junto à solda."""
    choose_factors(sheet, combination)
    steel = covered(sheet, steel)
    _require_net(sheet, gross, net)
    gamma_1, gamma_2, clause = yield_factor(sheet), rupture_factor(sheet), JointClause.PLATE_SHEAR
    yielding = 0.60 * steel.f_y * gross / gamma_1
    yielding = sheet.let("F_Rd_esc", yielding, "escoamento da chapa", clause)
    rupture = 0.60 * tensile_strength(steel) * net / gamma_2
    rupture = sheet.let("F_Rd_rup", rupture, "ruptura da chapa", clause)
    least = minimum(yielding, rupture)
    least = sheet.let("F_Rd", least, "força resistente de cálculo", clause, key=True)
    sheet.verify(action, least, CONNECTED_PARTS)
