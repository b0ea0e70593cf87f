"""Arguments and refusals that the functions of every standard share."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.dimensions import FORCE, LENGTH, NUMBER, Dim
from memo.calc.expr import Expr, literal
from memo.calc.units import unit
from memo.worksheet.signature import Effect, Param, Role

ZERO, ONE = literal(0), literal(1)
LONGEST = literal(200, unit("m"))
YES_OR_NO = ("sim", "não")
MM, CM = unit("mm"), unit("cm")


def mm(value: float) -> Expr:
    return literal(value, MM)


def mpa(value: float) -> Expr:
    return literal(value, unit("MPa"))


def length(name: str, description: str, least: Expr = ZERO, most: Expr = LONGEST) -> Param:
    return Param(name, description, LENGTH, least, most)


def short_in_doubt(param: Param) -> Param:
    """Return a length that gets a notice at a few millimetres, which are likelier metres."""
    return replace(param, doubtful_below=mm(50))


def span_length(description: str) -> Param:
    """Return `L`, the length of a member."""
    return Param("L", description, LENGTH, mm(10), LONGEST, role=Role.SPAN)


def unbraced_length(name: str, description: str, role: Role | None = None) -> Param:
    """Return a length between restraints, where zero is a continuous restraint."""
    return short_in_doubt(replace(length(name, description), role=role))


def thickness(name: str, description: str) -> Param:
    return length(name, description, mm(1), mm(250))


def count(name: str, description: str, most: int = 200) -> Param:
    return Param(name, description, NUMBER, ONE, literal(most), whole=True)


def number(name: str, description: str, least: float, most: float) -> Param:
    return Param(name, description, NUMBER, literal(least), literal(most))


def design_action(name: str, description: str, dim: Dim, least: Expr | None = None) -> Param:
    """Return a factored force, moment or stress. Without `least`, it may have either sign."""
    return Param(name, description, dim, least, role=Role.DESIGN_FORCE)


def force(name: str, description: str, sense: int = 0) -> Param:
    """Return a design force that is given as a magnitude."""
    effect = Effect.AXIAL if sense else None
    return replace(design_action(name, description, FORCE, ZERO), sense=sense, effect=effect)


def internal(name: str, description: str, effect: Effect) -> Param:
    """Return an internal force of a member, with its sign. Tension is positive."""
    param = design_action(name, description, effect.dim)
    return replace(param, sense=int(effect is Effect.AXIAL), effect=effect)


def axis_choice(name: str, description: str, strong: str, weak: str) -> Param:
    return Param(name, description, str, choices=(strong, weak), weak_axis=weak)


def choice(name: str, description: str, *choices: str) -> Param:
    """Return an argument that is one of some texts; without `choices`, yes or no."""
    return Param(name, description, str, choices=choices or YES_OR_NO)


def given(value: Expr | None, name: str, description: str, hint: str = "") -> Expr:
    """Return an optional argument that this case cannot do without, or refuse the call."""
    if value is None:
        raise Refusal(f"falta `{name}`, {description}", hint or f"escreva {name} = …")
    return value


@contextmanager
def blaming(argument: str) -> Iterator[None]:
    """Make the refusals of code that knows no argument point at this one."""
    try:
        yield
    except Refusal as refusal:
        refusal.argument = argument
        raise


def refuse_unused(why: str, **arguments: object) -> None:
    """Refuse arguments that would be printed and change nothing, and so mislead the reader."""
    for name, value in arguments.items():
        if value is not None:
            raise Refusal(
                f"`{name}` não se aplica: {why}", f"apague `{name}`", argument=unaccented(name)
            )
