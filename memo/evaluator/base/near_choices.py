"""Finding, among an argument's many choices, those that a text may have meant."""

import re
from difflib import get_close_matches

from memo.calc.diagnostics import unaccented
from memo.worksheet.signature import Param


def _words(text: str) -> set[str]:
    """Return a text's words of three letters or more, without their accents or a plural's s."""
    return set(re.findall(r"(\w{3,}?)s?\b", unaccented(text).lower()))


def near_choices(text: str, param: Param) -> list[str]:
    """Return the choices that have the most words of `text`, in their names or their meanings.

    A word that none has is taken for the nearest one. Those that have them in their names go first.
    """
    known = {x: _words(f"{x} {y}") for x, y in zip(param.choices, param.meanings, strict=True)}
    every = sorted(set[str]().union(*known.values()))
    meant = {x for word in _words(text[:200]) for x in get_close_matches(word, every, 1, 0.8)}
    most = max(len(meant & words) for words in known.values())
    found = [choice for choice, words in known.items() if most and len(meant & words) == most]
    return sorted(found, key=lambda choice: -len(meant & _words(choice)))
