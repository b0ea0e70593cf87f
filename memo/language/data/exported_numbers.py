"""Numbers and units as analysis programs and spreadsheets write them."""

import re
from collections.abc import Iterable
from functools import lru_cache

from memo.calc.diagnostics import Refusal, loose
from memo.calc.expr import Leaf, literal, measured
from memo.calc.numbers import spelled
from memo.calc.units import NO_UNIT, TABLE_SPELLINGS, US_ATOMS, Unit
from memo.calc.varieties import both
from memo.language.calc.lexer import normalised
from memo.language.calc.numerals import reading_by
from memo.language.calc.unit_syntax import scan_unit
from memo.language.data.grids import Exact
from memo.language.text import Source

_ANY_CASE = {typed.lower(): typed for typed in TABLE_SPELLINGS} | {
    **{"tonf": "tf", "tonfm": "tfm", "deg": "°"},
    **{"kips": "kip", "lb": "lbf", "lbs": "lbf", "lbft": "lbfft", "lbin": "lbfin"},
}
_UNITLESS = ("", "1", "text", "texto", "unitless", "adim", "adimensional", "un", "und", "unid")
_FIGURE = re.compile(
    r"([-+]?) ?(\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|[.,]?\d+(?:[.,]\d+)*|\d+[.,])"
    r"(?:[eE]([-+]?\d{1,3}))?(?![\d.,]) *(.*)",
    re.ASCII,
)
_PLAIN = re.compile(r"-?(?:[1-9]\d{0,4}|0)(?:([.,])(\d{1,20}))?", re.ASCII)
_TWO_WAYS = re.compile(r"\D{0,2}[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")
_SHAPES = str.maketrans("23456789", "1" * 8)
MARKS = {"virgula": ",", "ponto": "."}
_LONGEST_KEPT = 7  # digits that print as typed; more are a program's, and print rounded


def is_unitless(text: str) -> bool:
    """Tell whether a text is what exports write for a column with no unit."""
    return loose(text.strip("()[]–—")) in _UNITLESS


@lru_cache(maxsize=256)
def unit_of(text: str) -> Unit | None:
    """Read a unit in any letter case, with a hyphen or a space for a product: `KN-M`, `kN m`."""
    text = re.sub(r" */ *", "/", normalised(text).strip())
    text = re.sub(r"(?<=[^\W\d])(?: *[-·.*×] *| +x +| +)(?=[^\W\d])", ".", text)
    text = re.sub("[A-Za-z]+", lambda word: _ANY_CASE.get(word[0].lower(), word[0]), text)
    try:
        line = Source("", text).line(0)
        found = scan_unit(line, text, 0, alone=True, spellings=TABLE_SPELLINGS) if text else None
    except Refusal:
        return None
    return found[0].unit if found and found[1] == len(text) else None


@lru_cache(maxsize=256)
def is_us_unit(unit: Unit) -> bool:
    return any(word in US_ATOMS for word in re.findall("[A-Za-z]+", unit.label))


def _readings(numeral: str) -> dict[str, str]:
    """Return a numeral's digits under each decimal mark that can read it."""
    numeral = re.sub(r"[ ']|[.,]$", "", re.sub(r"^(?=[.,])", "0", numeral))
    return {mark: found for mark in ",." if (found := reading_by(numeral, mark))}


def reads_two_ways(text: str) -> bool:
    return bool(_TWO_WAYS.match(text))


def is_figure(text: str) -> bool:
    found = _FIGURE.fullmatch(normalised(text))
    return bool(found and _readings(found[2]) and (not found[4] or unit_of(found[4])))


def marks_in(texts: Iterable[str]) -> set[str]:
    """Return the decimal marks that these cells are seen to use."""
    shapes = {x.translate(_SHAPES) for x in texts if not isinstance(x, Exact)}
    figures = (_FIGURE.fullmatch(normalised(x)) for x in shapes)
    readings = (_readings(x[2]) for x in figures if x and not x[4])
    return {mark for each in readings if len(each) == 1 for mark in each}


def _settled(text: str, readings: dict[str, str], declared: str, usual: str) -> str:
    if mark := "." if isinstance(text, Exact) else MARKS.get(declared):
        if mark not in readings:
            message = f'`{text}` não é um número com decimal = "{declared}"'
            raise Refusal(message, both("confira a marca decimal do [arquivo|ficheiro]"))
        return readings[mark]
    if len({*readings.values()}) == 1:
        return next(iter(readings.values()))
    if usual not in readings:
        raise Refusal(
            f"`{text}` pode ser lido de duas maneiras: com marca de milhar ou com marca decimal",
            'escreva tabela("…"; decimal = "vírgula") ou decimal = "ponto"',
        )
    return readings[usual]


def figure(text: str, unit: Unit | None, declared: str, usual: str) -> Leaf | None:
    """Read a number in its own unit, or else in `unit`. Return None if the text is no number.

    `usual` is the mark that settles `1.234`, if the file shows one.
    """
    plain = _PLAIN.fullmatch(text)  # as nearly all are
    if plain and not declared and (value := float(text.replace(",", "."))):
        mark, decimals = plain.groups("")
        if len(decimals) != 3 or mark == usual or isinstance(text, Exact):
            unit = unit or NO_UNIT
            if len(text) - (value < 0) > _LONGEST_KEPT + 1:
                return measured(value * unit.factor, unit.dim, unit)
            return literal(value, unit, spelled(text))
    if not (found := _FIGURE.fullmatch(normalised(text))):
        return None
    sign, numeral, exponent, label = found.groups()
    own = unit_of(label) if label else unit or NO_UNIT
    if own is None or not (readings := _readings(numeral)):
        return None
    if exponent and len(readings) > 1 and numeral.strip("0123456789"):
        readings = {mark: x for mark, x in readings.items() if mark in numeral}  # 1.234E+02
    digits = _settled(text, readings, declared, usual)
    value = float(f"{sign}{digits}e{exponent or 0}")
    if exponent or len(digits) > _LONGEST_KEPT + 1:
        return measured(value * own.factor, own.dim, own) if value else literal(0, own)
    return literal(value, own, spelled(f"-{digits}" if value < 0 else digits))
