"""The limit states by which the summary tells what a member was not verified for."""

from memo.calc.expr import Expr
from memo.library.members.abnt_notation import about
from memo.library.members.states import COMPRESSION, DEFLECTION
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Inertia

from .edition import Clause

AXIAL = LimitState("nbr8800.axial", "força axial na barra")
BENDING = LimitState("nbr8800.bending", "momento fletor")
SHEAR = LimitState("nbr8800.shear", "força cortante")
CONCENTRATED = LimitState("nbr8800.concentrated", "forças localizadas", clause=Clause.CONCENTRATED)
PIPE_SHEAR = LimitState("nbr8800.pipe_shear", "resultante das duas forças cortantes")
BIAXIAL = LimitState(
    "nbr8800.biaxial", "interação dos momentos nos dois eixos", clause=Clause.INTERACTION
)


def stiffeners(spacing: Expr) -> LimitState:
    """Return the state of stiffeners at this spacing, which says nothing of those at another."""
    label, variant = "enrijecedores transversais", f"{spacing.si:.4f}"
    return LimitState("nbr8800.stiffeners", label, variant=variant, clause=Clause.STIFFENERS)


def combined(axial: LimitState, axis: str) -> LimitState:
    label = f"interação da {axial.label} com o momento fletor no eixo {axis}"
    return LimitState(
        "nbr8800.axial_with_bending", label, axis, axial.id, clause=Clause.INTERACTION
    )


def beam_needs(sheet: Sheet, axis: str) -> None:
    """Record what a member bent about `axis` must be verified for."""
    deflection = about(DEFLECTION, axis)
    sheet.needs(about(BENDING, axis), about(SHEAR, axis), deflection, CONCENTRATED)
    sheet.coverage.deflections[deflection] = Inertia.STRONG if axis == "x" else Inertia.WEAK


def axial_needs(sheet: Sheet, axial: LimitState) -> None:
    """Record what a member in tension, or in compression, must be verified for."""
    sheet.coverage.needed.append(axial)
    sheet.coverage.verified.append(AXIAL)  # from here on, `axial` says whether it was
    sheet.coverage.may_sway |= axial == COMPRESSION
    for axis in "xy":
        both = sheet.labelled(combined(axial, axis))
        sheet.coverage.interactions.append((about(BENDING, axis), both))
