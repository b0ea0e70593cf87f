"""The limit states of a connection, and the least force that it must resist."""

from typing import Annotated

from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.library.arguments import design_action
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet

from .names import BoltClause, JointClause

BOLT_SHEAR = LimitState("nbr8800.bolt_shear", "cisalhamento dos parafusos", clause=BoltClause.SHEAR)
BEARING = LimitState("nbr8800.bearing", "pressão de contato", clause=BoltClause.BEARING)
SPACING = LimitState("nbr8800.spacing", "espaçamentos", clause=BoltClause.DISTANCES)
PRYING = LimitState("nbr8800.prying", "efeito de alavanca", clause=BoltClause.PRYING)
BOLT_INTERACTION = LimitState(
    "nbr8800.bolt_interaction",
    "tração com cisalhamento dos parafusos",
    clause=BoltClause.INTERACTION,
)
BLOCK_SHEAR = LimitState(
    "nbr8800.block_shear", "colapso por rasgamento", clause=JointClause.BLOCK_SHEAR
)
CONNECTED_PARTS = LimitState(
    "nbr8800.welded_parts", "partes ligadas pela solda", clause=JointClause.CONNECTED_PARTS
)
IN_SHEAR = (BOLT_SHEAR, BEARING, SPACING, BLOCK_SHEAR)  # what a group in shear is verified for
_LEAST_FORCE = LimitState(
    "nbr8800.least_joint_force", "força mínima de 45 kN", clause=JointClause.LEAST_FORCE
)

GroupForceArg = Annotated[Expr | None, design_action("F_Sd", "força de cálculo na ligação", FORCE)]


def note_least_force(sheet: Sheet, resistance: Expr) -> None:
    if (resistance < literal(45, unit("kN"))).holds:
        sheet.needs(_LEAST_FORCE)
        sheet.note(
            "Esta resistência é menor que 45 kN, o mínimo para uma ligação inteira, exceto as de "
            "travejamento de barras compostas, de tirantes redondos, de travessas e de terças.",
            JointClause.LEAST_FORCE,
        )
