"""A formula as a box, after TeX's rules. Lengths are in ems unless they end up in a Box."""

import re
from functools import lru_cache
from itertools import cycle
from typing import NamedTuple

from memo.calc.names import symbol
from memo.calc.units import FROM_SUPERSCRIPT, SUPERSCRIPTS
from memo.record import formula as f
from memo.render.typeset.boxes import Box, Run, beside, placed, stroked, written
from memo.render.typeset.font import bracket_sizes

AXIS = 0.258
RULE = 0.05
_SMALLEST = 5.5
_SIGN_GAPS = {
    **dict.fromkeys("+−±∓×÷", (0.22, 0.22)),
    **dict.fromkeys(";,", (0.0, 0.25)),
    "·": (0.14, 0.14),
    "/": (0.1, 0.1),
    ":": (0.4, 1.2),
}
_RELATION_GAPS = (0.28, 0.28)
_ACCENTS = {"\u0302": "ˆ", "\u0303": "˜", "\u0307": "˙", "\u20d7": "→"}
_BIG = (f.Word("∑"), f.Word("∏"), f.Word("∫"))
_RAISED = re.compile(f"([{SUPERSCRIPTS}]+)")
_LONG_INTEGER = re.compile(r"(?<![0-9,])[0-9]{5,}")


class Style(NamedTuple):
    """`display` gives fractions their full size; `script` tightens the gaps around signs."""

    size: float
    display: bool = True
    script: bool = False

    def smaller(self, factor: float, script: bool) -> "Style":
        return Style(max(round(self.size * factor, 2), min(self.size, _SMALLEST)), False, script)


def grouped(number: str) -> str:
    """Thousands set apart from five digits on, by a space that neither breaks nor misleads."""
    return _LONG_INTEGER.sub(lambda m: re.sub(r"(?<=.)(?=(?:...)+$)", "\u202f", m[0]), number)


@lru_cache(maxsize=1024)
def _upright(text: str, style: Style) -> Box:
    """Digits or a unit, whose superscript characters become real exponents."""
    box = Box(0)
    for i, part in enumerate(_RAISED.split(text)):
        if i % 2:
            digits = part.translate(FROM_SUPERSCRIPT).replace("-", "−")
            raised = written(digits, "upright", style.smaller(0.72, True).size)
            box = placed((0, 0, box), (box.width, 0.36 * style.size, raised))
        elif part:
            groups = [written(group, "upright", style.size) for group in part.split("\u202f")]
            spaced = [item for group in groups for item in (Box(0.17 * style.size), group)]
            box = beside([box, *spaced[1:]])
    return box


def _number(node: f.Num, style: Style) -> Box:
    digits = _upright(grouped(node.text), style)
    if not node.unit:
        return digits
    return beside((digits, Box(0.22 * style.size * (node.unit != "°")), _upright(node.unit, style)))


def _symbol(node: f.Sym, style: Style) -> Box:
    parts = symbol(node.name)
    base: f.Math = f.Word(parts.base, "upright" if "Α" <= parts.base[0] <= "Ω" else "italic")
    box = layout(f.Accent(base, "\u0304") if parts.bar else base, style)
    if parts.primes:
        box = beside((box, written("′" * parts.primes, "italic", style.size)))
    subscript = node.subscript.replace("\u0304", "")
    return _naming(attach(box, None, f.Word(subscript) if subscript else None, style), node)


def _naming(box: Box, node: f.Sym) -> Box:
    """Return a box whose text knows the symbol that it spells."""
    marks = (
        (x, y, m._replace(symbol=node) if isinstance(m, Run) else m) for x, y, m in box.marks()
    )
    return box._replace(parts=tuple(marks))


def attach(base: Box, sup: f.Math | None, sub: f.Math | None, style: Style) -> Box:
    if sup is None and sub is None:
        return base
    em, small = style.size, style.smaller(0.72, True)
    parts, up = [(0.0, 0.0, base)], None
    if sup is not None:
        # A stacked fraction is unreadable in an exponent.
        above = layout(f.slashed(sup) if isinstance(sup, f.Frac) else sup, small)
        up = max(0.38 * em, base.height - 0.34 * em, above.depth + 0.12 * em)
        parts.append((base.width + 0.02 * em, up, above))
    if sub is not None:
        below = layout(sub, small)
        down = max(0.18 * em, base.depth - 0.1 * em, below.height - 0.37 * em)
        if up is not None:
            down = max(down, below.height + above.depth + 0.14 * em - up)
        parts.append((base.width - base.slant, -down, below))
    box = placed(*parts)
    return box._replace(width=box.width + 0.04 * em)


def _scripts(node: f.Scripts, style: Style) -> Box:
    if isinstance(node.base, f.Sym) and node.sub is None:
        # The exponent goes above a short subscript, and after a long one.
        parts = symbol(node.base.name)
        if 0 < len(parts.subscript) <= 2 and not (node.base.owner or parts.bar or parts.primes):
            letter = _naming(layout(f.Sym(parts.base), style), node.base)
            return attach(letter, node.sup, f.Word(parts.subscript), style)
    base = layout(node.base, style)
    if not style.display or node.base not in (*_BIG[:2], f.Word("lim")):
        return attach(base, node.sup, node.sub, style)
    small, gap = style.smaller(0.72, True), 0.15 * style.size
    above, below = (layout(limit or f.Row(()), small) for limit in (node.sup, node.sub))
    return _stack(
        (0, base),
        (base.height + gap + above.depth, above),
        (-base.depth - gap - below.height, below),
        margin=gap,
    )


def _stack(*rows: tuple[float, Box], margin: float = 0.0) -> Box:
    width = max(box.width for _, box in rows) + 2 * margin
    return placed(*(((width - box.width) / 2, y, box) for y, box in rows), width=width)


def _fraction(node: f.Frac, style: Style) -> Box:
    em = style.size
    inner = Style(em, False, style.script) if style.display else style.smaller(0.85, style.script)
    above, below = layout(node.above, inner), layout(node.below, inner)
    gap, rise, drop = (0.17, 0.64, 0.66) if style.display else (0.11, 0.48, 0.45)
    up = max(rise * em, (AXIS + gap) * em + above.depth)
    down = max(drop * em, (gap - AXIS) * em + below.height)
    bar = stroked(RULE * em, (0, 0), (max(above.width, below.width) + 0.2 * em, 0))
    return _stack((up, above), (AXIS * em, bar), (-down, below), margin=0.08 * em)


def _root(node: f.Root, style: Style) -> Box:
    em, body = style.size, layout(node.body, style)
    top, bottom = max(body.height, 0.68 * em) + 0.17 * em, -max(body.depth, 0.05 * em) - 0.05 * em
    tall = top - bottom
    reach = min(0.55 * em + 0.1 * tall, 0.95 * em)
    hook = bottom + min(0.48 * tall, 0.95 * em)
    knee, foot = (0.17 * em, hook), (reach * 0.52, bottom)
    end = reach + body.width + 0.16 * em
    line = stroked(RULE * em, (0.04 * em, hook - 0.08 * em), knee, foot, (reach, top), (end, top))
    heavy = stroked(1.8 * RULE * em, (knee[0] + 0.01 * em, hook), (foot[0], bottom + 0.07 * em))
    box = placed((0, 0, line), (0, 0, heavy), (reach + 0.08 * em, 0, body), width=end + 0.06 * em)
    if node.degree is None:
        return box
    degree = layout(node.degree, style.smaller(0.55, True))
    return placed((0, hook + 0.12 * em, degree), (max(0, degree.width - 0.4 * em), 0, box))


def bracket(mark: str, body: Box, style: Style) -> Box:
    """A delimiter as tall as `body`, centred on the axis."""
    if not mark:
        return Box(0)
    em = style.size
    half = max(body.height - AXIS * em, body.depth + AXIS * em, 0.45 * em)
    if mark == "|":
        line = stroked(RULE * em, (0.14 * em, -half), (0.14 * em, half))
        return placed((0, AXIS * em, line), width=0.28 * em)
    needed = max(1.8 * half, 2 * half - 0.3 * em)
    for character in bracket_sizes(mark):
        box = written(character, "upright", em)
        if box.height + box.depth >= needed:
            break
    else:
        box = written(character, "upright", round(em * needed / (box.height + box.depth), 1))
    return placed((0, AXIS * em - (box.height - box.depth) / 2, box))


def _accent(node: f.Accent, style: Style) -> Box:
    em, base = style.size, layout(node.base, style)
    if node.mark in _ACCENTS:
        mark = written(_ACCENTS[node.mark], "upright", em * (0.6 if node.mark == "\u20d7" else 1))
    else:
        mark = stroked(RULE * em, (0, 0), (base.width * 0.9, 0))
    above = ((base.width - mark.width) / 2 + 0.03 * em, base.height + 0.1 * em + mark.depth, mark)
    return placed((0, 0, base), above, width=base.width)


def _grid(node: f.Grid, style: Style) -> Box:
    em, rows = style.size, [[layout(cell, style) for cell in row] for row in node.rows]
    columns = range(max(map(len, rows), default=0))
    widths = [max(row[i].width for row in rows if i < len(row)) for i in columns]
    parts, y = [(0.0, 0.0, Box(0))], 0.0
    for row in rows:
        y -= max(0.75 * em, *(cell.height for cell in row))
        x = 0.0
        for cell, width, align in zip(row, widths, cycle(node.align), strict=False):
            parts.append((x + (width - cell.width) * "lcr".index(align) / 2, y, cell))
            x += width + (0 if align == "r" else em)
        y -= max(0.2 * em, *(cell.depth for cell in row)) + 0.3 * em
    whole = placed(*parts)
    return placed((0.1 * em, whole.depth / 2 + AXIS * em, whole), width=whole.width + 0.2 * em)


def _is_function(node: f.Math) -> bool:
    name = node.base if isinstance(node, f.Scripts) else node
    return (
        isinstance(name, f.Word)
        and name.face == "upright"
        and name.text.isalpha()
        and len(name.text) > 1
    )


def _row(node: f.Row, style: Style) -> Box:
    boxes = []
    for item, following in zip(node.items, (*node.items[1:], None), strict=False):
        boxes.append(layout(item, style))
        bare = following and not isinstance(following, f.Fence | f.Sign | f.Gap)
        if bare and _is_function(item) and following != f.Word("("):
            boxes.append(Box(0.17 * style.size))
    return beside(boxes)


@lru_cache(maxsize=8192)  # a memo repeats its symbols, its numbers and most of its formulas
def layout(node: f.Math, style: Style) -> Box:
    em = style.size
    match node:
        case f.Num():
            return _number(node, style)
        case f.Sym():
            return _symbol(node, style)
        case f.Word(text) if node in _BIG and style.display:
            box = written(text, "upright", 1.45 * em)
            return placed((0, AXIS * em - (box.height - box.depth) / 2, box))
        case f.Word(text, face):
            return written(text, face, em)
        case f.Sign(text):
            scale = em * (0.15 if style.script else 1)
            before, after = _SIGN_GAPS.get(text, _RELATION_GAPS)
            return beside((Box(before * scale), written(text, "upright", em), Box(after * scale)))
        case f.Gap(ems):
            return Box(ems * em)
        case f.Row():
            return _row(node, style)
        case f.Frac():
            return _fraction(node, style)
        case f.Root():
            return _root(node, style)
        case f.Scripts():
            return _scripts(node, style)
        case f.Fence(inner, left, right):
            body = layout(inner, style)
            return beside((bracket(left, body, style), body, bracket(right, body, style)))
        case f.Accent():
            return _accent(node, style)
    return _grid(node, style)
