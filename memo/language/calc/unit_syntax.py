"""Reading a unit. It is split into atoms here, since pint would read kN/m.m as kN."""

import re
from collections.abc import Mapping

from memo.calc.diagnostics import Refusal, did_you_mean, suggestion
from memo.calc.units import ATOMS, FROM_SUPERSCRIPT, SPELLINGS, SUPERSCRIPTS, compose
from memo.language.calc.syntax import TypedUnit
from memo.language.text import Fragment
from memo.record.formula import LETTERS

_WORD = re.compile(
    rf"""(?P<word>°C?|%|"|[{LETTERS}]+)(?P<digit>[2-9])?(?![{LETTERS}0-9_'])"""
    rf"(?P<power>[{SUPERSCRIPTS}]{{1,3}}|\^-?[0-9]{{1,2}}(?![0-9]|[.,][0-9])|\^\(-?[0-9]{{1,2}}\))?"
)
Spellings = Mapping[str, tuple[str, ...]]
_TIMES = ".·*×"
# These are units even where the memo has a name `m`, `s` or `h`.
_SPEEDS = (["m", "s"], ["km", "h"], ["rad", "s"])
_NOT_UNITS = {
    "t": "escreva tf para uma força, ou use kg para uma massa",
    "ton": "escreva tf para uma força, ou use kg para uma massa",
    "g": "para uma massa, use kg; para multiplicar por g, escreva `* g`",
    "in": "escreva pol",
    "deg": "escreva ° ou graus",
    "mPa": did_you_mean("`MPa`"),
    "Mm": did_you_mean("`mm`"),
}


def unit_hint(word: str, otherwise: str) -> str:
    stem = word.rstrip("0123456789")
    match = suggestion(stem, (*ATOMS, "kNm", "kNcm", "tfm", "graus")) if len(stem) > 1 else ""
    return _NOT_UNITS.get(word) or match or otherwise


class _UnitScanner:
    def __init__(self, line: Fragment, text: str, spellings: Spellings) -> None:
        self.spellings = spellings
        self.line = line
        self.text = text
        self.atoms: list[tuple[str, int]] = []
        self.words: list[tuple[str, int, bool]] = []

    def word(self, start: int, sign: int) -> int | None:
        match = _WORD.match(self.text, start)
        if not match:
            return None
        if match[0] == "h" and sign < 0 and self.atoms == [("km", 1)]:
            self.atoms.append(("h", -1))
            return match.end()
        if match["word"] not in self.spellings:
            return None
        typed = (match["power"] or "1").translate(FROM_SUPERSCRIPT).strip("^()")
        if not re.fullmatch("-?[1-9][0-9]?", typed) or (match["digit"] and match["power"]):
            raise Refusal("expoente inválido na unidade", "escreva, por exemplo, cm2, cm² ou cm^2")
        *firsts, last = self.spellings[match["word"]]
        self.atoms += [*((a, sign) for a in firsts), (last, sign * int(match["digit"] or typed))]
        if self.text[start - 1] != ".":
            after_operator = len(self.atoms) > len(firsts) + 1
            self.words.append((match["word"] + (match["digit"] or ""), start, after_operator))
        return match.end()

    def product(self, start: int, sign: int) -> int | None:
        end = self.word(start, sign)
        while end and self.at(end, _TIMES) and (further := self.word(end + 1, sign)):
            end = further
        return end

    def bracketed(self, start: int, sign: int) -> int | None:
        counts = len(self.atoms), len(self.words)
        end = self.product(start + 1, sign) if self.at(start, "(") else None
        if end and self.at(end, ")"):
            return end + 1
        del self.atoms[counts[0] :], self.words[counts[1] :]
        return None

    def at(self, position: int, characters: str) -> bool:
        return position < len(self.text) and self.text[position] in characters

    def unit(self, start: int, alone: bool) -> int | None:
        end = start + 1 if alone and self.text.startswith("1/", start) else self.product(start, 1)
        while end and self.at(end, "/"):
            further = self.word(end + 1, -1) or self.bracketed(end + 1, -1)
            if not further:
                break
            if self.at(further, _TIMES) and (last := self.word(further + 1, -1)):
                above, below = self.text[start:end], self.text[end + 1 : last]
                raise Refusal(
                    f"`{self.text[start:last]}` pode ser lido de duas maneiras",
                    f"depois de `/`, um produto leva parênteses: {above}/({below}); "
                    "para multiplicar por um valor, deixe espaços em volta do `*`",
                    self.line.span(start, last),
                )
            end = further
        return end if self.atoms else None


def scan_unit(
    line: Fragment, text: str, start: int, alone: bool, spellings: Spellings = SPELLINGS
) -> tuple[TypedUnit, int] | None:
    """The longest unit at `start`, and its end. `text` is the line with its signs normalised.

    A unit is `alone` after `->` or in square brackets, where no name can stand.
    """
    scanner = _UnitScanner(line, text, spellings)
    try:
        end = scanner.unit(start, alone)
        if end is None:
            return None
        unit = compose(*scanner.atoms)
    except Refusal as refusal:
        raise refusal.at(line.span(start, start + 1)) from None
    speed = [atom for atom, _ in scanner.atoms] in _SPEEDS and scanner.atoms[1][1] < 0
    words = () if alone or speed else scanner.words
    spans = tuple((word, line.span(at, at + len(word)), after) for word, at, after in words)
    return TypedUnit(unit, line.span(start, end), spans), end
