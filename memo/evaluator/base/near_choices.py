"""Finding, among an argument's many choices, those that a text may have meant."""

import re
from difflib import get_close_matches

from memo.calc.diagnostics import unaccented
from memo.worksheet.signature import Param

_IN_NAME, _IN_MEANING = 2, 1  # what a word in common is worth


def _words(text: str) -> list[str]:
    return re.findall(r"\w{3,}", unaccented(text[:200]).lower())


def near_choices(text: str, param: Param) -> list[str]:
    """Return the choices with most words like those of `text`, in their names or their meanings."""

    def score(choice: str, meaning: str) -> int:
        places = (_IN_NAME, _words(choice)), (_IN_MEANING, _words(meaning))
        return sum(
            next((worth for worth, known in places if get_close_matches(word, known, 1, 0.8)), 0)
            for word in _words(text)
        )

    scores = list(map(score, param.choices, param.meanings))
    # A word in a name is no better a clue than one in a meaning, unless other words agree too.
    least = max(max(scores) - _IN_MEANING, _IN_MEANING)
    ranked = sorted(zip(param.choices, scores, strict=True), key=lambda each: -each[1])
    return [choice for choice, found in ranked if found >= least]
