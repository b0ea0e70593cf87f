"""The limit states by which the summary tells what a member was not verified for."""

from memo.library.members.states import COMPRESSION, DEFLECTION
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Inertia

LATERAL = LimitState("ec3.lateral", "encurvadura lateral (6.3.2)")
CONCENTRATED = LimitState("ec3.concentrated", "forças transversais na alma (EN 1993-1-5, 6)")
END_STIFFENERS = LimitState("ec3.end_posts", "reforços transversais nos apoios (EN 1993-1-5, 9.3)")
BIAXIAL = LimitState("ec3.biaxial", "flexão desviada (6.2.9)")
BIAXIAL_BUCKLING = LimitState("ec3.biaxial_buckling", "encurvadura em flexão desviada (6.3.3)")
PIPE_SHEAR = LimitState("ec3.pipe_shear", "resultante dos dois esforços transversos")
HINGE_HOLES = LimitState("ec3.hinge_holes", "furos junto às rótulas plásticas (5.6(4))")
HINGE_STIFFENERS = LimitState(
    "ec3.hinge_stiffeners", "reforços da alma nas rótulas sob força transversal (5.6(2)b)"
)
_SHEAR = LimitState("ec3.shear", "esforço transverso")
ACROSS = {"y": "z", "z": "y"}  # the direction of the shear that goes with each bending, and back


def _about(state: LimitState, axis: str) -> LimitState:
    return state.about(axis, "{} (flexão em z-z)") if axis == "z" else state


def bending(axis: str) -> LimitState:
    return LimitState("ec3.bending", f"momento fletor no eixo {axis}-{axis}", axis)


def shear(direction: str) -> LimitState:
    return _about(_SHEAR, ACROSS[direction])


def with_shear(state: LimitState, direction: str) -> LimitState:
    label = f"interação de {state.label} com {shear(direction).label} (6.2.8 e 6.2.10)"
    return LimitState(f"ec3.shear_{direction}_with", label, state.axis, state.id)


def composed(axial: LimitState, axis: str) -> LimitState:
    label = f"flexão composta com {axial.label}, eixo {axis}-{axis} (6.2.9)"
    return LimitState("ec3.axial_with_bending", label, axis, axial.id)


def beam_column(axis: str) -> LimitState:
    label = f"encurvadura em flexão composta, eixo {axis}-{axis} (6.3.3)"
    return LimitState("ec3.beam_column", label, axis)


def beam_needs(sheet: Sheet, axis: str, may_twist: bool) -> None:
    """Record what a member bent about `axis` must be verified for."""
    coverage, deflection = sheet.coverage, _about(DEFLECTION, axis)
    coverage.needed += [bending(axis), shear(ACROSS[axis]), deflection, CONCENTRATED]
    coverage.deflections[deflection] = Inertia.STRONG if axis == "y" else Inertia.WEAK
    coverage.interactions.append((bending(ACROSS[axis]), BIAXIAL))
    if may_twist and axis == "y":
        coverage.needed.append(LATERAL)


def axial_needs(sheet: Sheet, axial: LimitState) -> None:
    """Record what a member in tension, or in compression, must be verified for."""
    coverage = sheet.coverage
    coverage.needed.append(axial)
    coverage.interactions += [(bending(axis), composed(axial, axis)) for axis in "yz"]
    if axial == COMPRESSION:
        coverage.may_sway = True
        coverage.interactions += [(bending(axis), beam_column(axis)) for axis in "yz"]
