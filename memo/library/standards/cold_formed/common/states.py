"""The limit states by which the summary tells what a member was not verified for."""

from memo.calc.expr import Expr
from memo.library.members.abnt_notation import about
from memo.worksheet.limit_states import LimitState
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Inertia

BENDING = LimitState("cold.bending", "momento fletor")
SHEAR = LimitState("cold.shear", "força cortante")
WITH_SHEAR = LimitState("cold.bending_with_shear", "momento fletor com força cortante")
DEFLECTION = LimitState("cold.deflection", "deslocamentos com a inércia efetiva")
CRIPPLING = LimitState("cold.crippling", "enrugamento da alma (apoios e forças concentradas)")
CRIPPLING_WITH_BENDING = LimitState("cold.bent_crippling", "enrugamento da alma com momento fletor")
BEARING_STIFFENERS = LimitState("cold.bearing_stiffeners", "enrijecedores de apoio")
BIAXIAL = LimitState("cold.biaxial", "interação dos momentos nos dois eixos")


def shear_stiffeners(spacing: Expr) -> LimitState:
    """Return the state of stiffeners at this spacing, which says nothing of those at another."""
    return LimitState("cold.stiffeners", "enrijecedores transversais", variant=f"{spacing.si:.4f}")


def combined(axial: LimitState, axis: str) -> LimitState:
    label = f"interação da {axial.label} com o momento fletor no eixo {axis}"
    return LimitState("cold.axial_with_bending", label, axis, axial.id)


def effective_inertia(axis: str) -> Inertia:
    return Inertia.EFFECTIVE_WEAK if axis == "y" else Inertia.EFFECTIVE_STRONG


def beam_needs(sheet: Sheet, axis: str) -> None:
    """Record what a member bent about `axis` must be verified for."""
    coverage = sheet.coverage
    coverage.needed += [*(about(each, axis) for each in (BENDING, SHEAR, DEFLECTION)), CRIPPLING]
    coverage.deflections[about(DEFLECTION, axis)] = effective_inertia(axis)
    coverage.interactions.append((about(SHEAR, axis), about(WITH_SHEAR, axis)))
    if axis == "y":
        coverage.interactions.append((BENDING, BIAXIAL))


def axial_needs(sheet: Sheet, axial: LimitState) -> None:
    """Record what a member in tension, or in compression, must be verified for."""
    sheet.coverage.needed.append(axial)
    sheet.coverage.interactions += [(about(BENDING, axis), combined(axial, axis)) for axis in "xy"]
