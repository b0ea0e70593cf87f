"""Preloaded bolts in a joint that must not slip: EN 1993-1-8, 3.9."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.library.arguments import choice, number
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import RATIO_FIELD, VERDICT

from ..common.national import national
from ..common.standard import EC3
from . import bolts as group
from .bolts import EXAMPLE, BoltsArg, GroupShearArg, GroupTensionArg

_CLAUSE = "EN 1993-1-8, 3.9"


@EC3.function(
    "escorregamento",
    "Escorregamento",
    clause=_CLAUSE,
    fields={
        "F_s_Rd": "resistência do grupo ao escorregamento",
        "F_s_Rd_1": "a de um parafuso",
        "F_p_C": "força de pré-esforço",
    }
    | VERDICT,
    example=f'{EXAMPLE}R1 = escorregamento(B; F_v_Ed = 120 kN; mu = 0,4; categoria = "C")',
)
def slip(
    sheet: Sheet,
    bolts: BoltsArg,
    *,
    shear: GroupShearArg = None,
    tension: GroupTensionArg = None,
    friction: Annotated[Expr, number("mu", "coeficiente de atrito", 0.2, 0.5)],
    category: Annotated[str, choice("categoria", "B em serviço; C no estado último", "B", "C")],
) -> None:
    """Parafusos 8.8 ou 10.9, pré-esforçados. Na categoria B, as forças são as de serviço.

    μ é 0,5, 0,4, 0,3 ou 0,2, para as superfícies das classes A a D. Os planos de corte são as
    superfícies de atrito. Na categoria C, dê também categoria = "C" a tracao.
    """
    if bolts.grade not in ("8.8", "10.9"):
        message = "só os parafusos 8.8 e 10.9 se pré-esforçam (EN 1993-1-8, 3.1.2)"
        raise Refusal(message, "mude a classe", argument="B")
    group.shear_needs(sheet)
    sheet.coverage.in_service = category == "B"
    if category == "C":
        sheet.coverage.needed.append(group.NET_YIELDING)
    clamp: Expr = sheet.let("F_p_C", 0.7 * bolts.strength * bolts.area, "pré-esforço", _CLAUSE)
    if tension:
        group.tension_needs(sheet)
        relief = 0.8 * tension / bolts.number
        if not (clamped := relief < clamp).holds:
            sheet.limit(clamped, "Aperto das chapas", _CLAUSE)
            lacking = ("F_s_Rd", "F_s_Rd_1", RATIO_FIELD)
            sheet.absent |= dict.fromkeys(lacking, "a tração anula o aperto")
            return
        clamp -= relief
    gamma = national(sheet, "gamma_M3" if category == "C" else "gamma_M3_ser")
    k_s = sheet.let("k_s", 1, "fator do furo normal", "EN 1993-1-8, Quadro 3.6")
    one = k_s * bolts.planes * friction * clamp / gamma
    one = sheet.let("F_s_Rd_1", one, "resistência de um parafuso", _CLAUSE)
    whole = sheet.let("F_s_Rd", bolts.number * one, "resistência do grupo", key=True)
    sheet.verify(shear, whole, *([group.BOLT_SHEAR] if category == "C" else []))
