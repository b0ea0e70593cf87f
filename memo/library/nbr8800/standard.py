"""What the checks of NBR 8800 share: arguments, resistance factors and refusals."""

from typing import Annotated

from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.dimensions import FORCE, LENGTH, MOMENT, NUMBER
from memo.calc.expr import Expr, literal
from memo.calc.functions import maximum, minimum, sqrt
from memo.calc.sheet import Sheet
from memo.calc.signature import Param
from memo.calc.units import unit
from memo.library.materials import Steel
from memo.library.nbr8800.steel import require_covered
from memo.library.nbr8800.symbols import S, in_symbols
from memo.library.sections.shapes import Flanged, Section

ZERO, ONE = literal(0), literal(1)
LONGEST = literal(200, unit("m"))
YES_OR_NO = ("sim", "não")
MM, CM = unit("mm"), unit("cm")


def mm(value: float) -> Expr:
    return literal(value, MM)


def length(name: str, description: str, least: Expr = ZERO, most: Expr = LONGEST) -> Param:
    return Param(name, description, LENGTH, least, most)


def thickness(name: str, description: str) -> Param:
    return length(name, description, mm(1), mm(250))


def count(name: str, description: str, most: int = 200) -> Param:
    return Param(name, description, NUMBER, ONE, literal(most), whole=True)


def force(name: str, description: str) -> Param:
    """A magnitude."""
    return Param(name, description, FORCE, ZERO)


SectionArg = Annotated[Section, Param("P", "perfil", Section)]
SteelArg = Annotated[Steel, Param("S", "aço", Steel)]
AxisArg = Annotated[str, Param("eixo", "eixo de flexão", str, choices=("x", "y"))]
SpacingArg = Annotated[
    Expr | None, length("a", "distância entre enrijecedores transversais", mm(10))
]
LengthArg = Annotated[Expr | None, length("L", "comprimento da barra, entre nós", mm(10))]
StrongMomentArg = Annotated[
    Expr | None, Param("M_x_Sd", "momento fletor solicitante de cálculo, eixo x", MOMENT)
]
WeakMomentArg = Annotated[
    Expr | None, Param("M_y_Sd", "momento fletor solicitante de cálculo, eixo y", MOMENT)
]


def prepared(sheet: Sheet, section: S, steel: Steel) -> S:
    """The section under the standard's symbols, once the steel is known to be covered."""
    require_covered(sheet, steel, *section.plates)
    return in_symbols(section)


def _factor(sheet: Sheet, name: str, value: float, description: str) -> Expr:
    """Printed once in a call, where it is first needed."""
    if name not in sheet.fields:
        # The standard is named beside its tables, since the memo has tables of the same numbers.
        clause = "NBR 8800, Tabela 3"
        with sheet.tagged(""):
            sheet.let(name, value, f"{description}, combinações normais", clause, key=True)
    return sheet.fields[name]


def yield_factor(sheet: Sheet) -> Expr:
    return _factor(sheet, "gamma_a1", 1.10, "coeficiente de ponderação")


def rupture_factor(sheet: Sheet) -> Expr:
    description = "coeficiente de ponderação da ruptura"
    return _factor(sheet, "gamma_a2", 1.35, description)


def flange_coefficient(sheet: Sheet, section: Flanged) -> Expr:
    bounded = minimum(maximum(4 / sqrt(section.flat_web / section.web), 0.35), 0.76)
    return sheet.let("k_c", bounded, "coeficiente de flambagem da mesa", "Anexo F")


def given(value: Expr | None, name: str, description: str, hint: str = "") -> Expr:
    """An argument that this case cannot do without."""
    if value is None:
        raise Refusal(f"falta `{name}`, {description}", hint or f"escreva {name} = …")
    return value


def refuse_unused(why: str, **arguments: object) -> None:
    """An argument that would be printed and change nothing misleads the reader."""
    for name, value in arguments.items():
        if value is not None:
            raise Refusal(
                f"`{name}` não se aplica: {why}", f"apague `{name}`", argument=unaccented(name)
            )


def uncovered(sheet: Sheet, section: Section, what: str, clause: str, hint: str) -> Refusal:
    message = f"{what} ({sheet.standard.cite(clause)}) não está na biblioteca para {section.shape}"
    return Refusal(message, hint, argument="P")
