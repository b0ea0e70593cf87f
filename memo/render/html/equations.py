"""Steps, values, decisions and verdicts as HTML, each in as few lines as it can be read in."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from memo.render.compose import tree
from memo.render.html.text import SIZE, TextWriter, ems, untagged
from memo.render.typeset import lines
from memo.render.typeset.boxes import Drawing

# Points. They follow memo.css.
STEP_SIZE, _WORDS_SIZE, _WORDS_LINE = 9.5, 8.2, 9.6
_BESIDE = 138.0  # the column of the descriptions
_COLUMNS, _VALUE_GAP = (60, 80, 100), 8.0  # for a value, and from it to its words
_CHECK_PADDING, _BETWEEN = 14.0, 24.0
_MOST_LINES = 3  # of a description in half the text's width


def _lines_of(html: str, width: float) -> int:
    return math.ceil(1.08 * ems(untagged(html)) * _WORDS_SIZE / width)


def _column(values: tree.Values) -> int:
    """Return the narrowest column that takes most of these values."""
    formulas = (value.formula for value in values.items if value.formula and value.description)
    widths = sorted(lines.single(x.equation, STEP_SIZE).width + _VALUE_GAP for x in formulas)
    usual = widths[3 * len(widths) // 4] if widths else 0
    return next((column for column in _COLUMNS if column >= usual), _COLUMNS[-1])


class _Line(NamedTuple):
    html: str  # from the end of its class on
    is_short: bool


def _paired(every: Sequence[_Line]) -> Iterator[str]:
    for is_short, group in groupby(every, lambda line: line.is_short):
        run = list(group)
        for i, line in enumerate(run):
            is_half = is_short and i < len(run) - len(run) % 2
            yield f'<p class="given{" half" * is_half}"{line.html}'


class EquationWriter:
    def __init__(self, text: TextWriter) -> None:
        self.text, self.medium = text, text.medium

    def words(self, parts: tree.Inlines) -> str:
        return self.text.html(parts, _BESIDE, _WORDS_SIZE)

    def drawn(self, formula: tree.Formula, drawings: Sequence[Drawing]) -> str:
        sources = self.text.sources(formula)
        return "".join(self.medium.drawing(drawing, False, sources) for drawing in drawings)

    def inline(self, formula: tree.Formula, drawing: Drawing) -> str:
        return self.medium.drawing(drawing, True, self.text.sources(formula))

    def described(
        self, words: str, formulas: Sequence[tree.Formula], width: float, number: str, anchor: str
    ) -> str:
        """Return equations with their description beside them or, if that is no shorter, above."""

        def laid_out(room: float) -> list[list[Drawing]]:
            return [lines.display(x.equation, STEP_SIZE, room, number) for x in formulas]

        def html(drawings: list[list[Drawing]]) -> str:
            return "".join(map(self.drawn, formulas, drawings))

        named, room = f' id="{anchor}"' * bool(anchor), width - _BESIDE
        if words and all(lines.fits(x.equation, STEP_SIZE, room, number) for x in formulas):
            narrow = laid_out(room)
            tall = sum(drawing.depth for each in narrow for drawing in each)
            if (_lines_of(words, _BESIDE) - 1) * _WORDS_LINE <= tall + _WORDS_LINE / 2:
                drawn = f"<div>{html(narrow)}</div>" if narrow[1:] else html(narrow)
                return f'<div class="step beside"{named}><p>{words}</p>{drawn}</div>'
        head = f"<p>{words}</p>" * bool(words)
        return f'<div class="step"{named}>{head}{html(laid_out(width))}</div>'

    def step(self, step: tree.Step, width: float) -> str:
        if step.centred:
            drawings = lines.display(step.formula.equation, SIZE, width, step.number, centred=True)
            return (
                f'<div class="step" id="{step.anchor}">{self.drawn(step.formula, drawings)}</div>'
            )
        words = self.words(step.description)
        return self.described(words, [step.formula], width, step.number, step.anchor)

    def decision(self, decision: tree.Decision, width: float) -> str:
        return self.described(self.words(decision.description), decision.lines, width, "", "")

    def _values(self, values: tree.Values, width: float, column: float) -> Iterator[_Line | str]:
        """Yield each value as a line of the list or, if it is a long equation, as a step."""
        for value in values.items:
            words, anchor = self.words(value.description), value.anchor * self.medium.is_screen
            if not value.formula:
                text = self.text.html(value.words, width, STEP_SIZE)
                shown, wide = f'<span class="value">{text}</span>', ems(untagged(text)) * STEP_SIZE
            elif (drawing := lines.single(value.formula.equation, STEP_SIZE)).width < 0.6 * width:
                padded = replace(drawing, width=max(drawing.width + _VALUE_GAP, column))
                shown, wide = self.inline(value.formula, padded), drawing.width
            else:
                yield self.described(words, [value.formula], width, "", anchor)
                continue
            is_short = wide < width / 2 - (60 if words else _VALUE_GAP)
            is_short = is_short and _lines_of(words, width / 2 - column) <= _MOST_LINES
            yield _Line(f' id="{anchor}"' * bool(anchor) + f">{shown}{words}</p>", is_short)

    def values(self, values: tree.Values, width: float, aligned: bool = True) -> str:
        """Return values two to a line, where both are short; if `aligned`, their words too."""
        html, column = [], _column(values) if aligned else 0
        for kind, group in groupby(self._values(values, width, column), type):
            if kind is _Line:
                paired = _paired([each for each in group if isinstance(each, _Line)])
                html.append(f'<div class="values column{column}">{"".join(paired)}</div>')
            else:
                html += map(str, group)
        return "".join(html)

    def verdict(self, verdict: tree.Verdict, width: float) -> str:
        """The comparison and its ratio share a line, if they fit."""
        room, formulas, last = width - _CHECK_PADDING, verdict.lines, ""
        pair = [lines.single(each.equation, STEP_SIZE) for each in formulas[-2:]]
        if sum(each.width + _BETWEEN for each in pair) < room:
            pair[0] = replace(pair[0], width=pair[0].width + _BETWEEN)
            last = f'<div class="line">{"".join(map(self.inline, formulas[-2:], pair))}</div>'
            formulas = formulas[:-2]
        drawn = "".join(self.drawn(x, lines.display(x.equation, STEP_SIZE, room)) for x in formulas)
        return (
            f'<div class="check{"" if verdict.ok else " failed"}" id="{verdict.anchor}">'
            f'<p><span class="verdict">{verdict.word}</span>'
            f"{self.text.html(verdict.title, room, STEP_SIZE)}</p>{drawn}{last}</div>"
        )
