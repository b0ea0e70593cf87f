"""A roof's slope, typed as a percentage or as an angle. Neither can pass for the other."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.calc.dimensions import ANGLE, NUMBER
from memo.calc.expr import Expr, Leaf, kind, literal
from memo.calc.numbers import spelled
from memo.calc.units import NO_UNIT, Unit, unit
from memo.library.arguments import refuse_unused
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

PER_CENT, DEGREE = unit("%"), unit("°")
# They take any quantity, so that the refusal of the wrong one can name the other argument.
GradeArg = Annotated[Expr | None, Param("i", "declividade da cobertura, em %", Expr)]
PitchArg = Annotated[Expr | None, Param("theta", "ângulo da cobertura", Expr)]
BOTH_WAYS = "escreva i = 10 %, ou theta = 10°"


def per_cent(value: float) -> Expr:
    return literal(value, PER_CENT)


def typed_in(value: Expr, typed: Unit) -> str:
    """Return the digits of a number that the author typed in this unit; nothing for any other."""
    return value.text if isinstance(value, Leaf) and value.unit == typed else ""


def _wrong_quantity(name: str, wanted: str, value: Expr) -> Refusal:
    return Refusal(f"`{name}` pede {wanted}, mas recebeu {kind(value)}", BOTH_WAYS, argument=name)


def _require_grade(sheet: Sheet, grade: Expr) -> None:
    if grade.dim != NUMBER:
        raise _wrong_quantity("i", "uma porcentagem", grade)
    if grade.si and (digits := typed_in(grade, NO_UNIT)):
        message = f"`i` vale {digits}, sem o sinal %, e seria {spelled(f'{100 * grade.si:g}')} %"
        raise Refusal(message, BOTH_WAYS, argument="i")
    message, hint = "`i` vai de 0 a 173 %, que são 60°", "confira o sinal e o valor"
    for condition in (grade >= 0, grade <= per_cent(173.3)):
        sheet.require(condition, message, hint, "i")


def _require_pitch(sheet: Sheet, pitch: Expr) -> None:
    if pitch.dim != ANGLE and not pitch.free:
        raise _wrong_quantity("theta", "um ângulo", pitch)
    message, hint = "`theta` vai de 0° a 60°", "confira o sinal, o valor e a unidade"
    for condition in (pitch >= 0, pitch <= literal(60, DEGREE)):
        sheet.require(condition, message, hint, "theta")


def require_slope(sheet: Sheet, grade: Expr | None, pitch: Expr | None) -> None:
    """Refuse a slope that is given twice, as the wrong quantity, or out of any roof's range."""
    if pitch:
        refuse_unused("a inclinação já é dada por `theta`", i=grade)
        _require_pitch(sheet, pitch)
    elif grade:
        _require_grade(sheet, grade)
