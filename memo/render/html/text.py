"""Running text as HTML. A formula is text where it can be, and else a drawing."""

import re
from html import escape as _escape

from memo.calc.names import symbol
from memo.calc.units import FROM_SUPERSCRIPT, SUPERSCRIPTS
from memo.record import formula as f
from memo.render.compose import tree
from memo.render.html.medium import Medium
from memo.render.typeset import lines
from memo.render.typeset.font import glyphs
from memo.render.typeset.layout import grouped

# Points. They follow memo.css; a narrower page scales the drawings down.
TEXT_WIDTH = 467.0
SIZE = 10.5
_SHORT_CLAUSE = 28  # characters
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_TAG = re.compile(r"<title>.*?</title>|<[^>]*>")
_OPENINGS = {
    "bold": "b",
    "unbroken": 'span class="unbroken"',
    "clause": 'span class="clause"',
    "verdict": 'span class="verdict"',
    "failure": 'b class="failure"',
}


def escape(text: str) -> str:
    return _escape(text, quote=False)


def attribute(text: str) -> str:
    return _escape(text)


def untagged(html: str) -> str:
    return _TAG.sub("", html.replace("<br>", " "))


def tight(html: str) -> str:
    """Return a sum of symbols that breaks between its terms, and never inside a product."""
    return html.replace("\xa0· ", "·") if "<i>" in html else html


def ems(text: str, face: str = "upright") -> float:
    """Return about how wide a text prints."""
    known = glyphs(face)
    return sum(known.get(character, known["M"]).advance for character in text) / 1000


def _raised(found: re.Match[str]) -> str:
    digits = found[0].translate(FROM_SUPERSCRIPT).replace("-", "−")
    return found[0] if len(digits) == 1 else f"<sup>{digits}</sup>"


def as_text(node: f.Math, sources: tree.Sources) -> str | None:
    """Return mathematics that needs no typesetting, as text in the style around it."""
    match node:
        case f.Num(text, unit):
            number = f.linear(f.Num(grouped(text), unit)).replace(" ", "\xa0")
            return _RAISED.sub(_raised, escape(number))
        case f.Sym(name) if not symbol(name).bar:
            parts, below = symbol(name), node.subscript
            base = parts.base if "Α" <= parts.base[0] <= "Ω" else f"<i>{parts.base}</i>"
            html = base + "′" * parts.primes + (f"<sub>{escape(below)}</sub>" if below else "")
            return (
                f'<a class="made" href="#{sources[node]}">{html}</a>' if node in sources else html
            )
        case f.Word(text, "italic") if len(text) == 1:
            return f"<i>{escape(text)}</i>"
        case f.Sign(text):
            return f"{text} " if text in ";," else f"\xa0{escape(text)} "
        case f.Row(items) if all(isinstance(item, f.Num | f.Sym | f.Sign) for item in items):
            texts = [as_text(item, sources) for item in items]
            return None if None in texts else "".join(filter(None, texts))
    return None


class TextWriter:
    """`room` is the width, in points, at which a formula breaks; `size`, that of its type."""

    def __init__(self, medium: Medium) -> None:
        self.medium = medium
        self.widest = 0.0  # of the drawings put in text, for a table to size its columns by

    def sources(self, formula: tree.Formula) -> tree.Sources:
        """Return where a formula's symbols lead. On paper, they lead nowhere."""
        return formula.sources if self.medium.is_screen else {}

    def html(self, parts: tree.Inlines, room: float = 0.7 * TEXT_WIDTH, size: float = SIZE) -> str:
        return "".join(self.part(part, room, size) for part in parts)

    def part(self, part: tree.Inline, room: float, size: float) -> str:
        match part:
            case str():
                return escape(part)
            case tree.Formula():
                return self.formula(part, room, size)
            case tree.Styled(style, parts):
                opening, html = _OPENINGS.get(style, style), self.html(parts, room, size)
                if style == "clause" and len(html) <= _SHORT_CLAUSE:
                    opening = 'span class="clause unbroken"'
                return f"<{opening}>{html}</{opening.split()[0]}>"
            case tree.Link(parts, target, external):
                address = attribute(target) if external else f"#{target}"
                return f'<a href="{address}">{self.html(parts, room, size)}</a>'
            case tree.Anchored(anchor, parts):
                return f'<span id="{anchor}">{self.html(parts, room, size)}</span>'
            case tree.Picture(asset, name, words, width):
                url, sized = self.medium.url(asset, name), f' style="width:{width}%"' * bool(width)
                return f'<img class="picture" src="{url}" alt="{attribute(words)}"{sized}>'
        return "<br>"

    def formula(self, formula: tree.Formula, room: float, size: float) -> str:
        equation, sources = formula.equation, self.sources(formula)
        texts = [as_text(part, sources) for part in equation.parts]
        if None not in texts:
            joint = ": " if equation.sign == ":" else "\xa0=\xa0" if len(texts) == 2 else "\xa0= "
            return joint.join(filter(None, texts))
        drawings = lines.in_text(equation, size, room)
        self.widest = max(self.widest, *(drawing.width for drawing in drawings))
        return "\u200b".join(self.medium.drawing(x, True, sources) for x in drawings)
