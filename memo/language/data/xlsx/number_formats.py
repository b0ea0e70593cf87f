"""What a spreadsheet's number format makes a cell mean.

A format may name a unit, scale by thousands, make a percentage or turn a number into a label.
Only its rounding is left out. openpyxl tells dates from numbers, and reads no more of a format.
"""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from memo.calc.diagnostics import loose
from memo.language.data.exported_numbers import is_unitless, unit_of
from memo.language.data.grids import Exact, Unreadable

_TOKEN = re.compile(r'(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[-+]0+|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, "=": operator.eq},
    **{">": operator.gt, ">=": operator.ge, "<>": operator.ne},
}
_DIGIT = re.compile(r"(?i)[0#?@]|general|e[-+]0+")
_PLAIN_DIGITS = re.compile(r"(?i)general|[0#?,. ]+(?:e[-+]0+)?|[0#? ]+/[?#\d]+")
_ORNAMENT = re.compile(r"(?:R|US)?\$|[€£()+\s]")
_MINUS = "-−–"
_COUNTED = ("pc", "pcs", "peca", "pecas", "x")


class _Section(NamedTuple):
    """One of the parts of a format between `;`. `digits` is empty if it shows no number."""

    condition: tuple[str, float] | None
    before: str
    digits: str
    after: str
    scale: float
    coloured: bool


def _literal(token: str) -> str:
    """Return what a token shows beside the digits: nothing, if it is a colour or a padding."""
    if token[0] in "_*[" and token[1:]:
        return ""
    return token.strip('"') if token[0] == '"' else token.removeprefix("\\")


def _section(tokens: list[str]) -> _Section:
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    places = [i for i, token in enumerate(tokens) if _DIGIT.fullmatch(token)]
    start, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    while start and tokens[start - 1] == ".":
        start -= 1
    while tokens[end : end + 1] in (["."], [","]):
        end += 1
    digits = "".join(map(_literal, tokens[start:end]))
    # A comma with no digit of the whole part after it divides by a thousand.
    commas = sum(map(len, re.findall(r",+(?=\.|$)", digits)))
    return _Section(
        (condition[1], float(condition[2])) if condition else None,
        "".join(map(_literal, tokens[:start])),
        digits,
        "".join(map(_literal, tokens[end:])),
        100 ** tokens.count("%") / 1000**commas,
        any(re.match(r"\[[A-Za-z]", token) for token in tokens),
    )


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    for_numbers = [x for x in groups[:3] if "@" not in x] or [["General"]]
    return [_section(tokens) for tokens in for_numbers]


def _chosen(sections: list[_Section], value: float) -> tuple[_Section, bool]:
    """Return the section that shows a value, and whether the spreadsheet adds its minus sign."""
    if not any(each.condition for each in sections):
        index = 1 if value < 0 else 2 if value == 0 else 0
        return (sections[index], index == 0) if index < len(sections) else (sections[0], True)
    for each in sections:
        if not each.condition or _COMPARISONS[each.condition[0]](value, each.condition[1]):
            return each, True
    return _sections("General")[0], True


def _words(text: str) -> str:
    """Return a text beside the digits without its signs, brackets and currency."""
    return _ORNAMENT.sub(" ", text).strip(f" {_MINUS}")


def _label(section: _Section, number: float) -> str:
    """Return a name such as N1 or P07."""
    whole, _, decimals = section.digits.partition(".")
    places = decimals.count("0")
    width = whole.count("0") + places + bool(places)
    text = f"{number:0{width}.{places}f}" if places or number % 1 == 0 else f"{number:.15g}"
    return f"{section.before}{text}{section.after}".strip()


def _hides_sign(section: _Section, signed: bool, value: float) -> bool:
    """Tell whether a value shows with the other sign. Brackets or a colour mark a negative."""
    minus = any(x.strip("( ") in tuple(_MINUS) for x in (section.before, section.after))
    if value > 0:
        return minus
    marked = any(x in _MINUS + "(" for x in section.before + section.after) or section.coloured
    return value < 0 and not signed and not marked


def shown(value: float, code: str) -> str:
    """Return the text of a cell that stores `value` under the number format `code`."""
    if code == "General":  # as nearly all are
        return Exact(f"{value:.15g}")
    section, signed = _chosen(_sections(code), value)
    before, after = _words(section.before), _words(section.after)
    if not section.digits:
        return _refused(value, code, "não mostra o valor") if value or before else Exact("0")
    if not _PLAIN_DIGITS.fullmatch(section.digits):
        return _refused(value, code, "põe texto entre os algarismos")
    if _hides_sign(section, signed, value):
        return _refused(value, code, "mostra outro sinal")
    number = value * section.scale
    if unit_of(after):  # what comes before is then a symbol, as in Ø 20 mm
        return Exact(f"{number:.15g} {after}")
    if before or not (is_unitless(after) or loose(after) in _COUNTED):
        return _label(section, number)
    return Exact(f"{number:.15g}")


def _refused(value: float, code: str, why: str) -> Unreadable:
    return Unreadable(f"{value:.15g}", f"o formato `{code}` da célula {why}")
