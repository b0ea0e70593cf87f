"""The limit states by which the summary tells what a member was not verified for."""

from memo.worksheet.sheet import Sheet

TENSION, COMPRESSION = "tração", "compressão"
LATERAL = "encurvadura lateral (6.3.2)"
CONCENTRATED = "forças transversais na alma (EN 1993-1-5, 6)"
END_STIFFENERS = "reforços transversais nos apoios (EN 1993-1-5, 9.3)"
BIAXIAL = "flexão desviada (6.2.9)"
BIAXIAL_BUCKLING = "encurvadura em flexão desviada (6.3.3)"
PIPE_SHEAR = "resultante dos dois esforços transversos"
ACROSS = {"y": "z", "z": "y"}  # the direction of the shear that goes with each bending, and back


def _about(topic: str, axis: str) -> str:
    return f"{topic} (flexão em z-z)" if axis == "z" else topic


def bending(axis: str) -> str:
    return f"momento fletor no eixo {axis}-{axis}"


def shear(direction: str) -> str:
    return _about("esforço transverso", ACROSS[direction])


def with_shear(topic: str, direction: str) -> str:
    return f"interação de {topic} com {shear(direction)} (6.2.8 e 6.2.10)"


def composed(axial: str, axis: str) -> str:
    return f"flexão composta com {axial}, eixo {axis}-{axis} (6.2.9)"


def beam_column(axis: str) -> str:
    return f"encurvadura em flexão composta, eixo {axis}-{axis} (6.3.3)"


def beam_needs(sheet: Sheet, axis: str, may_twist: bool) -> None:
    """What a member bent about `axis` must be verified for."""
    topics, deflection = sheet.topics, _about("deslocamentos", axis)
    topics.needed += [bending(axis), shear(ACROSS[axis]), deflection, CONCENTRATED]
    topics.deflections[deflection] = "inertia_strong" if axis == "y" else "inertia_weak"
    topics.interactions.append((bending(ACROSS[axis]), BIAXIAL))
    if may_twist and axis == "y":
        topics.needed.append(LATERAL)


def axial_needs(sheet: Sheet, axial: str) -> None:
    topics = sheet.topics
    topics.needed.append(axial)
    topics.interactions += [(bending(axis), composed(axial, axis)) for axis in "yz"]
    if axial == COMPRESSION:
        topics.may_sway = True
        topics.interactions += [(bending(axis), beam_column(axis)) for axis in "yz"]
