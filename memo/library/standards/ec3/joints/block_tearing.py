"""Block tearing: EN 1993-1-8, 3.10.2."""

from dataclasses import replace
from itertools import pairwise
from typing import Annotated

from memo.calc.dimensions import AREA
from memo.calc.expr import Expr, Leaf, lift, literal
from memo.calc.functions import magnitude, minimum, sqrt
from memo.calc.units import unit
from memo.library.arguments import ZERO, choice, thickness
from memo.library.materials.steel import Steel, SteelArg, in_mm
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT, Param

from ..common.national import national
from ..common.standard import EC3, JointForceArg
from ..common.steel import covered, tensile_strength
from .bolts import BLOCK_TEARING, BoltsArg
from .holes import EXAMPLE, EndArg, PlateArg, SideArg, open_plate_check

_CLAUSE = "EN 1993-1-8, 3.10.2"
_PULLED, _SHEARED = "área útil tracionada", "área útil ao corte"
_RESISTANCE = "resistência à rotura em bloco"
_CENTRED, _ECCENTRIC = "centrada", "excêntrica"
LoadArg = Annotated[str, choice("carga", "posição da força no grupo", _CENTRED, _ECCENTRIC)]


def _block(sheet: Sheet, steel: Steel, name: str, pulled: Expr, sheared: Expr, load: str) -> Leaf:
    f_u = tensile_strength(steel)
    rupture = (f_u if load == _CENTRED else 0.5 * f_u) * pulled / national(sheet, "gamma_M2")
    yielding = steel.f_y * sheared / (sqrt(lift(3)) * national(sheet, "gamma_M0"))
    return sheet.let(name, rupture + yielding, _RESISTANCE, _CLAUSE, key=True)


@EC3.function(
    "rotura_bloco",
    "Rotura em bloco",
    clause=_CLAUSE,
    fields={"V_eff_Rd": _RESISTANCE} | VERDICT,
    example='S = aco("S275")\nR1 = rotura_bloco(S; F_Ed = 350 kN; A_nt = 770 mm2; A_nv = 2210 mm2)',
)
def by_areas(
    sheet: Sheet,
    steel: SteelArg,
    *,
    action: JointForceArg = None,
    pulled: Annotated[Expr, Param("A_nt", _PULLED, AREA, ZERO)],
    sheared: Annotated[Expr, Param("A_nv", _SHEARED, AREA, literal(1, unit("mm2")))],
    load: LoadArg = _ECCENTRIC,
    plate: Annotated[Expr | None, thickness("t", "espessura da chapa")] = None,
) -> None:
    """Rotura de um bloco qualquer, pelas suas áreas.

    `t` dá as tensões do aço. Sem ela, valem as da menor espessura, com um aviso se uma chapa mais
    espessa não resistiria.
    """
    steel = covered(sheet, steel, plate) if plate else covered(sheet, steel)
    sheet.verify(action, _block(sheet, steel, "V_eff_Rd", pulled, sheared, load), BLOCK_TEARING)
    if plate or not action or not sheet.ok:
        return
    for thinner, band in pairwise(steel.bands):
        weaker, unprinted = replace(steel, f_y=band.f_y, f_u=band.f_u), sheet.scratch()
        if (magnitude(action) > _block(unprinted, weaker, "V", pulled, sheared, load)).holds:
            message = "a espessura da chapa não foi dada, e a rotura em bloco só é satisfeita até"
            sheet.warn(f"{message} {in_mm(thinner.thickest)}", "dê a espessura, em `t`")
            return


@EC3.function(
    "rotura_bloco_furos",
    "Rotura em bloco",
    clause=_CLAUSE,
    fields={"V_eff_Rd": _RESISTANCE, "A_nt": f"{_PULLED}, no bloco em L", "A_nv": _SHEARED}
    | VERDICT,
    example=f"{EXAMPLE}R1 = rotura_bloco_furos(B; S; F_Ed = 200 kN; t = 10 mm; e_1 = 40 mm; "
    "e_2 = 35 mm)",
)
def around_bolts(
    sheet: Sheet,
    bolts: BoltsArg,
    steel: SteelArg,
    *,
    action: JointForceArg = None,
    plate: PlateArg,
    end: EndArg,
    side: SideArg,
    load: LoadArg = _ECCENTRIC,
) -> None:
    """Rotura em bloco de uma chapa ou aba, pela geometria do grupo de parafusos.

    Verifica o bloco em L, que sai pelo bordo lateral e é sempre excêntrico, e, com mais de uma
    linha, os blocos cortados nas duas linhas exteriores. Em duas chapas iguais, `t` é a soma.
    """
    steel = covered(sheet, steel, plate)
    open_plate_check(sheet, bolts, end, side)
    along = bolts.sheared_length(end) - (bolts.per_line - 0.5) * bolts.hole
    sheared = sheet.let("A_nv", along * plate, f"{_SHEARED}, numa linha")
    outer, inner = bolts.pulled_widths(side, bolts.hole)
    width = outer + inner if inner else outer
    pulled = sheet.let("A_nt", width * plate, f"{_PULLED}, bloco em L")
    if inner is None:
        if load == _CENTRED:
            sheet.note("Com uma só linha, o bloco sai por um bordo, e é sempre excêntrico.")
        resistance = _block(sheet, steel, "V_eff_Rd", pulled, sheared, _ECCENTRIC)
    else:
        one = _block(sheet, steel, "V_eff_Rd_L", pulled, sheared, _ECCENTRIC)
        description = f"{_PULLED}, entre as linhas exteriores ou fora delas"
        pulled = sheet.let("A_nt_U", minimum(inner, 2 * outer) * plate, description)
        both = _block(sheet, steel, "V_eff_Rd_U", pulled, 2 * sheared, load)
        least = minimum(one, both)
        resistance = sheet.let("V_eff_Rd", least, "resistência condicionante", key=True)
    sheet.verify(action, resistance, BLOCK_TEARING)
