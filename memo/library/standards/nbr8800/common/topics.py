"""The limit states by which the summary tells what a member was not verified for."""

from memo.calc.expr import Expr
from memo.worksheet.sheet import Sheet

TENSION, COMPRESSION = "tração", "compressão"
AXIAL = "força axial na barra"
BENDING, SHEAR = "momento fletor", "força cortante"
CONCENTRATED = "forças localizadas (5.7)"
CONNECTED_PARTS = "partes ligadas pela solda (6.5)"
PIPE_SHEAR = "resultante das duas forças cortantes"
BIAXIAL = "interação dos momentos nos dois eixos (5.5.1.2)"


def stiffeners(spacing: Expr) -> str:
    """Those checked at one spacing say nothing of another."""
    return f"enrijecedores transversais (5.4.3.1.3)|{spacing.si:.4f}"


def about(topic: str, axis: str) -> str:
    return f"{topic} (eixo y)" if axis == "y" else topic


def combined(axial: str, axis: str) -> str:
    return f"interação da {axial} com o momento fletor no eixo {axis} (5.5.1.2)"


def beam_needs(sheet: Sheet, axis: str) -> None:
    """What a member bent about `axis` must be verified for."""
    topics, deflection = sheet.topics, about("deslocamentos", axis)
    topics.needed += [about(BENDING, axis), about(SHEAR, axis), deflection, CONCENTRATED]
    topics.deflections[deflection] = "inertia_strong" if axis == "x" else "inertia_weak"


def axial_needs(sheet: Sheet, axial: str) -> None:
    sheet.topics.needed.append(axial)
    sheet.topics.verified.append(AXIAL)  # from here on, `axial` says whether it was
    sheet.topics.may_sway |= axial == COMPRESSION
    sheet.topics.interactions += [(about(BENDING, axis), combined(axial, axis)) for axis in "xy"]
