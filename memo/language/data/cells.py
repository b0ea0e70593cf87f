"""The cells of a table, kept as typed until a function reads them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.units import Unit
from memo.language.calc.lexer import Lexer
from memo.language.calc.parser import Parser
from memo.language.calc.statements import check_height
from memo.language.calc.syntax import Parsed, Statement
from memo.language.calc.unit_syntax import unit_hint
from memo.language.data.exported_numbers import is_unitless, unit_of
from memo.language.text import Fragment

_WITH_UNIT = re.compile(r"([^()\[\]]+)[(\[](.+)[)\]]")
_BRACKETED = re.compile(r"[(\[](.*)[)\]]")
_MARKED = re.compile(r"(\*\*|__|[*_`$])(.+)\1")


class Heading(NamedTuple):
    """A column's name and unit. A `fault` is an unreadable unit, with a message and a hint."""

    name: str
    unit: Unit | None = None
    fault: tuple[str, str, str] | None = None


def plain(cell: Fragment) -> Fragment:
    """Return a cell without the emphasis or the backticks around it."""
    found = _MARKED.fullmatch(cell.text)
    return cell.cut(*found.span(2)).stripped() if found else cell


def is_empty(text: str) -> bool:
    """Tell whether a cell is blank or has only a dash."""
    return not text.strip("-–—− ")


def _bare(text: str, around: re.Pattern[str]) -> str:
    found = around.fullmatch(text := text.strip())
    return found.groups()[-1].strip() if found else text


def are_units(row: Sequence[str], strict: bool) -> bool:
    """Tell whether a row beneath the header gives units. Unless `strict`, a few may be wrong.

    Letters alone may be names: nodes M and N, a steel S.
    """
    typed = [text for text in row if not is_unitless(text) or text == "1"]
    units = [text for text in typed if unit_of(_bare(text, _BRACKETED))]
    return (
        (len(units) == len(typed) if strict else 2 * len(units) > len(typed))
        and any(text == "m" or len(text) > 1 or not text.isalpha() for text in units)
        and not any(text[:1].isdigit() and text[:2] != "1/" for text in typed)
    )


def heading(text: str, beneath: str) -> Heading:
    """Split `x (m)` or `x [m]` into a name and a unit. The unit may also be `beneath` it."""
    found = _WITH_UNIT.fullmatch(text)
    name = _bare(found[1], _MARKED) if found else text
    typed = [x.strip() for x in (found[2] if found else "", _bare(beneath, _BRACKETED))]
    units = {each: unit_of(each) for each in typed if not is_unitless(each)}
    for each in (each for each, unit in units.items() if unit is None):
        hint = unit_hint(each, "entre parênteses, no título da coluna, só cabe a unidade")
        return Heading(name, None, (each, f"`{each}` não é uma unidade", hint))
    if len({*units.values()}) > 1:
        message = f"a coluna `{name}` tem duas unidades: {' e '.join(units)}"
        return Heading(name, None, ("", message, "deixe só a certa"))
    return Heading(name, next(iter(units.values()), None))


def expression(cell: Fragment, parsed: Parsed) -> Statement:
    lexer = Lexer(cell.source.decimal)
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
