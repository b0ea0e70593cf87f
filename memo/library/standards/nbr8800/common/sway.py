"""What a frame's analysis must allow for: NBR 8800:2008, 4.9."""

from memo.calc.expr import Expr, lift
from memo.worksheet.sheet import Sheet

from .editions import NBR8800

NOTIONAL = 0.003
_CLASSES = ("pequena deslocabilidade", "média deslocabilidade", "grande deslocabilidade")


def notional_share(sheet: Sheet) -> Expr:
    description = "força horizontal nocional, como fração da carga gravitacional"
    return sheet.let("phi", NOTIONAL, description, NBR8800.cite("4.9.7.1.1"), key=True)


def is_small(sheet: Sheet, first: Expr, second: Expr, where: str) -> bool:
    """From the sway of one level under the notional loads, in first and in second order."""
    first = sheet.let("Delta_1", first, f"deslocamento do andar sob as forças nocionais ({where})")
    second = sheet.let("Delta_2", second, "deslocamento em segunda ordem, com a rigidez integral")
    clause = NBR8800.cite("4.9.4")
    ratio = sheet.let(
        "r_Delta", second / first, "maior razão entre os deslocamentos", clause, key=True
    )
    return sheet.band(ratio, (lift(1.1), lift(1.4)), _CLASSES, clause) == 0


def stiffness_share(sheet: Sheet, small: bool) -> Expr:
    description = "fração das rigidezes à flexão e axial"
    return sheet.let("k_EI", 1 if small else 0.8, description, NBR8800.cite("4.9.7.1.2"), key=True)
