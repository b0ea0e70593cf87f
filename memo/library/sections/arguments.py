"""The section as an argument of a check, and the refusal of a shape that a rule does not cover."""

from typing import Annotated

from memo.calc.diagnostics import Refusal
from memo.library.arguments import choice
from memo.library.sections.shapes import Section
from memo.worksheet.names import ClauseRef
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param

SectionArg = Annotated[Section, Param("P", "perfil", Section)]
LONG_LEG, SHORT_LEG = "maior", "menor"  # the leg by which an unequal angle is connected
CONNECTED_LEG = choice("aba", "aba ligada", LONG_LEG, SHORT_LEG)


def uncovered(sheet: Sheet, section: Section, what: str, clause: ClauseRef, hint: str) -> Refusal:
    message = f"{what} ({sheet.standard.cite(clause)}) não está na biblioteca para {section.shape}"
    return Refusal(message, hint, argument="P")
