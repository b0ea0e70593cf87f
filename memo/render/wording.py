"""Words, and mathematics that needs no typesetting, as HTML."""

import re

from markupsafe import escape

from memo.calc.names import symbol
from memo.calc.units import FROM_SUPERSCRIPT, SUPERSCRIPTS
from memo.record import formula as f
from memo.render.typeset.layout import grouped

_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_NAME = re.compile(r"(?<![\w./])([^\W\d_]|KL)((?:_[^\W_]+)+)(?!\w|\.\w)")
_TIE = re.compile(r"(?<=\d) (?=m\b)|(?<=combinação) (?=\d)|(?<=\d;) (?=\d+[;\]])")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=%|[cm]?m\b|k?N\b|tf\b)")


def worded(text: str) -> str:
    """As HTML, with a name such as `W_90` as its symbol, and a number tied to what it counts."""
    html = _TIE.sub("\xa0", str(escape(text)))
    return _NAME.sub(lambda m: as_text(f.Sym(m[0])) or m[0], html) if "_" in html else html


def sentence(text: str) -> str:
    """Capitalised, unless it begins with a symbol such as `f_y` or `λ`."""
    word = re.match(
        r"[a-zà-ú-]{3,}(?![\w(])|(?:[aon]s|n[ao]|d[aeo]|[eu]m|se|o|a(?= [a-zà-ú]{4})) ", text
    )
    return worded(text[0].upper() + text[1:] if word else text)


def quoting(message: str) -> str:
    """Return a message as a sentence in HTML, with what it has between backticks as code."""
    first, *rest = _BEFORE_UNIT.sub("\xa0", message).split("`")
    parts = (worded(x) if i % 2 else f"<code>{escape(x)}</code>" for i, x in enumerate(rest))
    return sentence(first) + "".join(parts)


def as_text(node: f.Math) -> str | None:
    """Mathematics that needs no typesetting, as text in the style around it."""
    match node:
        case f.Num(text, unit):
            plain = escape(f.linear(f.Num(grouped(text), unit)).replace(" ", "\xa0"))
            return _RAISED.sub(
                lambda m: (
                    m[0]
                    if len(m[0]) == 1
                    else f"<sup>{m[0].translate(FROM_SUPERSCRIPT).replace('-', '−')}</sup>"
                ),
                str(plain),
            )
        case f.Sym(name) if not symbol(name).bar:
            parts, below = symbol(name), node.subscript
            base = parts.base if "Α" <= parts.base[0] <= "Ω" else f"<i>{parts.base}</i>"
            return base + "′" * parts.primes + (f"<sub>{escape(below)}</sub>" if below else "")
        case f.Word(text, "italic") if len(text) == 1:
            return f"<i>{escape(text)}</i>"
        case f.Sign(text):
            return f"{text} " if text in ";," else f"\xa0{escape(text)} "
        case f.Row(items) if all(isinstance(item, f.Num | f.Sym | f.Sign) for item in items):
            texts = [as_text(item) for item in items]
            return None if None in texts else "".join(filter(None, texts))
    return None
