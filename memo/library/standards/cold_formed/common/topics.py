"""The limit states by which the summary tells what a member was not verified for."""

from memo.calc.expr import Expr
from memo.worksheet.sheet import Sheet

TENSION, COMPRESSION = "tração", "compressão"
BENDING, SHEAR = "momento fletor", "força cortante"
WITH_SHEAR = "momento fletor com força cortante"
DEFLECTION = "deslocamentos com a inércia efetiva"
CRIPPLING = "enrugamento da alma (apoios e forças concentradas)"
CRIPPLING_WITH_BENDING = "enrugamento da alma com momento fletor"
BEARING_STIFFENERS = "enrijecedores de apoio"
BIAXIAL = "interação dos momentos nos dois eixos"


def shear_stiffeners(spacing: Expr) -> str:
    """Those checked at one spacing say nothing of another."""
    return f"enrijecedores transversais|{spacing.si:.4f}"


def about(topic: str, axis: str) -> str:
    return f"{topic} (eixo y)" if axis == "y" else topic


def combined(axial: str, axis: str) -> str:
    return f"interação da {axial} com o momento fletor no eixo {axis}"


def beam_needs(sheet: Sheet, axis: str) -> None:
    """What a member bent about `axis` must be verified for."""
    topics = sheet.topics
    topics.needed += [*(about(name, axis) for name in (BENDING, SHEAR, DEFLECTION)), CRIPPLING]
    topics.interactions.append((about(SHEAR, axis), about(WITH_SHEAR, axis)))
    if axis == "y":
        topics.interactions.append((BENDING, BIAXIAL))


def axial_needs(sheet: Sheet, axial: str) -> None:
    sheet.topics.needed.append(axial)
    sheet.topics.interactions += [(about(BENDING, axis), combined(axial, axis)) for axis in "xy"]
