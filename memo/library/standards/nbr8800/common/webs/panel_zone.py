"""Shear in the panel zone of a column."""

from typing import Annotated

from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr
from memo.calc.functions import magnitude
from memo.library.arguments import design_action
from memo.library.materials.steel import SteelArg
from memo.library.sections.arguments import SectionArg
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import VERDICT

from ..beams.shear import shear_resistance
from ..edition import SHARED
from ..factors import CombinationArg, choose_factors, owes_normal_combinations
from .concentrated import i_section
from .names import WebClause


@SHARED.function(
    "painel_alma",
    "Cisalhamento do painel de alma",
    clause=WebClause.PANEL_ZONE,
    fields={"F_Rd": "força cortante resistente do painel", "V_Rd": "a mesma, sem força axial"}
    | VERDICT,
    example='P = perfil("W 310x97")\nS = aco("A572 Gr 50")\n'
    "N1 = painel_alma(P; S; V_Sd = 300 kN; N_Sd = 2000 kN)",
)
@owes_normal_combinations
def panel_zone(
    sheet: Sheet,
    section: SectionArg,
    steel: SteelArg,
    *,
    action: Annotated[
        Expr | None, design_action("V_Sd", "força cortante solicitante de cálculo", FORCE)
    ] = None,
    axial: Annotated[Expr, design_action("N_Sd", "força axial de cálculo no pilar", FORCE)],
    combination: CombinationArg = None,
) -> None:
    """Cisalhamento da alma de um pilar, entre as mesas de uma viga a ele engastada."""
    choose_factors(sheet, combination)
    (s, steel), clause = i_section(sheet, section, steel), WebClause.PANEL_ZONE
    resistance: Expr = shear_resistance(sheet, s, steel, "x", "V_Rd")
    squash = sheet.let("N_pl", s.area * steel.f_y, "força axial de escoamento", clause)
    share = magnitude(axial) / squash
    message = "a força axial passa da força de escoamento do pilar"
    sheet.require(share <= 1, message, "aumente o perfil", "N_Sd")
    words = "a força axial não influi", "a força axial reduz a resistência"
    if not sheet.holds(share <= 0.4, *words, clause):
        resistance *= 1.4 - share
    description = "força cortante resistente do painel"
    sheet.verify(action, sheet.let("F_Rd", resistance, description, clause, key=True))
