"""A member's forces and its web's stiffeners, as the Brazilian standards name them."""

from typing import Annotated

from memo.calc.expr import Expr
from memo.library.arguments import internal, length, mm, unbraced_length
from memo.library.members.cases import ForceNames
from memo.library.members.forces import MemberForces
from memo.worksheet.limit_states import LimitState
from memo.worksheet.signature import Effect, Param, Role, Subject

EFFECTS = {
    "F": "valor",
    "N": "força axial",
    "M_x": "momento fletor no eixo x",
    "M_y": "momento fletor no eixo y",
    "V": "força cortante",
    "V_lat": "força cortante lateral",
}
FORCES = ForceNames(
    EFFECTS, "M_x", "Sd", "normal", "não há {}, e os dados dela não influem. A tração é positiva"
)
SHEARS = {"x": "V", "y": "V_lat"}  # by the axis of the bending that each goes with
ShearArg = Annotated[
    Expr | None, internal("V_Sd", "força cortante solicitante de cálculo", Effect.STRONG_SHEAR)
]
StrongMomentArg = Annotated[
    Expr | None,
    internal("M_x_Sd", "momento fletor solicitante de cálculo, eixo x", Effect.STRONG_MOMENT),
]
WeakMomentArg = Annotated[
    Expr | None,
    internal("M_y_Sd", "momento fletor solicitante de cálculo, eixo y", Effect.WEAK_MOMENT),
]
UNBRACED = unbraced_length("L_b", "comprimento destravado", Role.UNBRACED_LENGTH)
NEGATIVE_UNBRACED = UNBRACED.for_negative_moment("comprimento destravado, sob momento negativo")
SpacingArg = Annotated[
    Expr | None, length("a", "distância entre enrijecedores transversais", mm(10))
]


def table_argument(combinations: type[Subject]) -> Param:
    """Return the argument by which `barra` takes its forces from combinations or an analysis."""
    instead = ("N_Sd", "M_x_Sd", "M_y_Sd", "V_Sd", "V_lat_Sd")
    description = "combinações últimas, ou analise.esforcos"
    return Param("C", description, combinations, or_else=MemberForces, instead=instead)


def about(state: LimitState, axis: str) -> LimitState:
    """Return a limit state about an axis. That about x is the plain one."""
    return state.about(axis, "{} (eixo y)") if axis == "y" else state
