"""The cells of a labelled table, kept as typed until a function reads them."""

import re

from memo.calc.diagnostics import Refusal
from memo.calc.units import Unit
from memo.language.lexer import Lexer, normalised
from memo.language.parser import Parser
from memo.language.statements import check_height
from memo.language.syntax import Parsed, Statement
from memo.language.text import Fragment
from memo.language.unit_syntax import scan_unit, unit_hint

_WITH_UNIT = re.compile(r"([^()\[\]]+)[(\[](.+)[)\]]")


def plain(cell: Fragment) -> Fragment:
    """Without emphasis or backticks around it. A dash stands for an empty cell."""
    found = re.fullmatch(r"(\*\*|__|[*_`$])(.+)\1", cell.text)
    cell = cell.cut(*found.span(2)).stripped() if found else cell
    return cell.cut(0, 0) if not cell.text.strip("-–—− ") else cell


def heading(cell: Fragment) -> tuple[str, Unit | None]:
    """`x (m)` or `x [m]` as a name and a unit."""
    cell = plain(cell)
    if not (found := _WITH_UNIT.fullmatch(cell.text)):
        return cell.text, None
    typed = cell.cut(*found.span(2)).stripped()
    scanned = scan_unit(typed, normalised(typed.text), 0, alone=True)
    if not scanned or scanned[1] < len(typed.text):
        hint = unit_hint(typed.text, "entre parênteses, no título da coluna, só cabe a unidade")
        raise Refusal(f"`{typed.text}` não é uma unidade", hint, typed.span())
    return plain(cell.cut(*found.span(1)).stripped()).text, scanned[0].unit


def expression(cell: Fragment, parsed: Parsed) -> Statement:
    lexer = Lexer(parsed.document.front.get("decimal"))
    lexer.feed(cell)
    if lexer.refusal:
        raise lexer.refusal
    if ";" in cell.text and not re.search(r"[(\[]", cell.text):
        raise Refusal(
            "esta célula só aceita um valor", "escreva uma linha para cada um", cell.span()
        )
    statement = None
    if lexer.tokens and "#" not in cell.text:
        statement = Parser(lexer.tokens, parsed.diagnostics).statement("")
    if not statement or statement.target or statement.verifies:
        hint = "para definir aqui um nome, escreva uma diretiva: `calc L = 6 m`"
        raise Refusal("esta célula só aceita um valor ou uma expressão", hint, cell.span())
    check_height(statement.body)
    return statement
