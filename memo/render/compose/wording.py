"""The plain words of a description, a note or a message, as the document's text."""

import re
from collections.abc import Iterable

from memo.record.formula import Equation, Math, Sym
from memo.render.compose.tree import Formula, Inline, Inlines, Link, Styled

_NAME = re.compile(r"(?<![\w./])((?:[^\W\d_]|KL)(?:_[^\W_]+)+)(?!\w|\.\w)")
_TIE = re.compile(r"(?<=\d) (?=m\b)|(?<=combinação) (?=\d)|(?<=\d;) (?=\d+[;\]])")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=%|[cm]?m\b|k?N\b|tf\b)")
_WORD = re.compile(r"[a-zà-ú-]{3,}(?![\w(])|(?:[aon]s|n[ao]|d[aeo]|[eu]m|se|o|a(?= [a-zà-ú]{4})) ")


def formula(node: Math) -> Formula:
    return Formula(Equation((node,)))


def worded(text: str) -> Inlines:
    """Return a text with a name such as `W_90` as its symbol, and a number tied to its unit."""
    pieces = _NAME.split(_TIE.sub("\xa0", text))
    return tuple(formula(Sym(x)) if i % 2 else x for i, x in enumerate(pieces) if x)


def capitalised(text: str) -> str:
    """Return a text with a capital, unless it begins with a symbol such as `f_y` or `λ`."""
    return text[0].upper() + text[1:] if _WORD.match(text) else text


def sentence(text: str) -> Inlines:
    return worded(capitalised(text))


def quoting(message: str) -> Inlines:
    """Return a message as a sentence, with what it has between backticks as code."""
    first, *rest = _BEFORE_UNIT.sub("\xa0", message).split("`")
    parts = (worded(x) if i % 2 else (Styled("code", (x,)),) for i, x in enumerate(rest))
    return (*sentence(first), *(each for part in parts for each in part))


def cited(clause: str) -> Inlines:
    return (" ", Styled("clause", (f"[{clause}]",))) if clause else ()


def joined(texts: Iterable[Inlines], between: str, last: str = "") -> Inlines:
    """Join the texts that are not empty; the final two with `last`, if it is given."""
    every, parts = [text for text in texts if text], list[Inline]()
    for count, text in enumerate(every, start=1):
        parts += [(count == len(every) and last) or between] * (count > 1) + [*text]
    return tuple(parts)


def unlinked(parts: Inlines) -> Inlines:
    """Return a text that can go inside a link."""
    found: list[Inline] = []
    for part in parts:
        if isinstance(part, Link):
            found += unlinked(part.parts)
        elif isinstance(part, Styled):
            found.append(Styled(part.style, unlinked(part.parts)))
        else:
            found.append(Formula(part.equation) if isinstance(part, Formula) else part)
    return tuple(found)
