"""Breaking an equation into lines that fit, at the operator that binds least."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from memo.record import formula as f
from memo.render.typeset.boxes import Box, Drawing, Mark, beside, written
from memo.render.typeset.layout import Style, attach, bracket, layout

_NEVER = 10_000
_COSTS = {"=": 0, ":": 0, "+": 2, "−": 2, ";": 2, ",": 2, "/": 3, "·": 4, "×": 4}
_RELATION, _NESTING = 1, 5
_TALLEST_CHUNK = 180  # points: a page may break between drawings, never inside one
NUMBER_ROOM = 26
INDENT = 8


class _Piece(NamedTuple):
    box: Box
    text: str
    cost: int = _NEVER  # of breaking before it


def _fitted(node: f.Math, style: Style, width: float) -> Box:
    """The last resort, for what cannot break: smaller type."""
    box = layout(node, style)
    while box.width > width and style.size > 0.5:
        style = style._replace(size=style.size * min(0.95, width / box.width))
        box = layout(node, style)
    return box


def _sequence(items: Sequence[f.Math], style: Style, width: float, depth: int) -> list[_Piece]:
    pieces: list[_Piece] = []
    pending = _NEVER
    for before, item in zip((None, *items), items, strict=False):
        # A function's name stays with its bracket, and takes from the room.
        is_call = isinstance(before, f.Word) and isinstance(item, f.Fence)
        room = max(width - pieces[-1].box.width, width / 2) if is_call else width
        first, *rest = _pieces(item, style, room, depth) or [_Piece(Box(0), "")]
        cost, pending = pending, _NEVER
        if isinstance(item, f.Sign):
            own = _COSTS.get(item.text, _RELATION) + depth * _NESTING
            # A separator ends a line; an operator begins the next.
            cost, pending = (cost, own) if item.text in ";,:" else (own, _NEVER)
        pieces += [first._replace(cost=cost), *rest]
    return pieces


def _pieces(node: f.Math, style: Style, width: float, depth: int) -> list[_Piece]:
    box = layout(node, style)
    if box.width <= width:
        return [_Piece(box, f.linear(node))]
    match node:
        case f.Row(items):
            return _sequence(items, style, width, depth)
        case f.Frac():
            return _pieces(
                f.Fence(f.slashed(node)) if depth else f.slashed(node), style, width, depth
            )
        case f.Root(body, degree):
            exponent = f.Frac(f.Word("1"), degree or f.Word("2"))
            return _pieces(f.Scripts(f.Fence(body), exponent), style, width, depth)
        case f.Fence(body, left, right):
            # The brackets do not fit around the whole, so a row inside them must be able to break.
            items = body.items if isinstance(body, f.Row) else (body,)
            inner = _sequence(items, style, width, depth + 1)
            tallest = beside(piece.box for piece in inner)
            return [
                _Piece(bracket(left, tallest, style), left),
                *inner,
                _Piece(bracket(right, tallest, style), right),
            ]
        case f.Scripts(f.Fence() as base, sup, sub):
            *inner, last = _pieces(base, style, width, depth)
            marks = f.linear(f.Scripts(f.Row(()), sup, sub))
            if (box := attach(last.box, sup, sub, style)).width <= width:
                return [*inner, _Piece(box, last.text + marks, last.cost)]
    return [_Piece(_fitted(node, style, width), f.linear(node))]


def _equation_pieces(equation: f.Equation, style: Style, width: float) -> list[_Piece]:
    items = [item for part in equation.parts for item in (f.Sign(equation.sign), part)][1:]
    return _sequence(items, style, width, 0)


def _cut(pieces: Sequence[_Piece], start: int, room: float, keep: int) -> int:
    """Where the line that begins at `start` ends. It does not end before index `keep`."""
    used, options = 0.0, []
    for i in range(start, len(pieces)):
        if i > start:
            early = pieces[i].cost > 0 and used < 0.35 * room
            options.append((pieces[i].cost + 50 * early + 100 * (i < keep), -i))
        used += pieces[i].box.width
        if used > room and options:
            return -min(options)[1]
    return len(pieces)


def _spelled(pieces: Sequence[_Piece]) -> str:
    return "".join(piece.text for piece in pieces).strip()


def _lines(equation: f.Equation, style: Style, width: float) -> Iterator[tuple[float, Box, str]]:
    if (whole := _single(equation, style)).box.width <= width:
        yield 0.0, whole.box, whole.text
        return
    head = layout(equation.parts[0], style).width
    aligned = equation.sign == "=" and len(equation.parts) > 1 and head < 0.2 * width
    hang, step = head if aligned else style.size, 1.3 * style.size
    pieces = _equation_pieces(equation, style, width - hang - 2 * step)
    start = 0
    while start < len(pieces):
        indent = 0.0 if start == 0 else hang + step * (pieces[start].cost > 0)
        end = _cut(pieces, start, width - indent, 2 if aligned else 0)
        yield indent, beside(piece.box for piece in pieces[start:end]), _spelled(pieces[start:end])
        start = end


def _room(width: float, number: str) -> float:
    return width - INDENT - (NUMBER_ROOM + 3 * max(len(number) - 5, 0)) * bool(number)


def fits(equation: f.Equation, size: float, width: float, number: str) -> bool:
    """Tell whether `display` would take one line."""
    return _single(equation, Style(size)).box.width <= _room(width, number)


@lru_cache(maxsize=256)  # a writer measures an equation before it draws it
def _single(equation: f.Equation, style: Style) -> _Piece:
    pieces = _equation_pieces(equation, style, float("inf"))
    return _Piece(beside(piece.box for piece in pieces), _spelled(pieces))


def display(
    equation: f.Equation, size: float, width: float, number: str = "", centred: bool = False
) -> list[Drawing]:
    """An equation across `width`, with its number at the right of its last line."""
    lines = list(_lines(equation, Style(size), _room(width, number)))
    left = max(0, width - lines[0][1].width) / 2 if centred and len(lines) == 1 else INDENT
    left = min(left, max(INDENT, width - NUMBER_ROOM - lines[0][1].width))
    drawings, y = [], 0.0
    passages: list[tuple[str, tuple[Mark, ...]]] = []
    for index, (indent, box, text) in enumerate(lines, start=1):
        y -= max(box.height, 0.75 * size) + (0.16 if index == 1 else 0.3) * size
        passages.append((text, box.marks(left + indent, y)))
        if number and index == len(lines):
            label = written(number, "upright", 0.9 * size)
            passages.append((number, label.marks(width - label.width, y)))
        y -= max(box.depth, 0.25 * size) + 0.16 * size
        if -y > _TALLEST_CHUNK or index == len(lines):
            drawings.append(Drawing(width, 0, -y, tuple(passages)))
            passages, y = [], 0.0
    return drawings


def single(equation: f.Equation, size: float) -> Drawing:
    """An equation on one line, however long."""
    return _drawn([_single(equation, Style(size))])


def _drawn(pieces: Sequence[_Piece]) -> Drawing:
    box = beside(piece.box for piece in pieces)
    passage = (_spelled(pieces), box.marks())
    return Drawing(max(box.width, 0.1), box.height + 0.5, max(box.depth, 0) + 0.5, (passage,))


def in_text(equation: f.Equation, size: float, width: float) -> list[Drawing]:
    """An equation in running text, cut wherever the text may break."""
    pieces = _equation_pieces(equation, Style(size, display=False), width)
    cuts = [i for i, piece in enumerate(pieces) if piece.cost < _NEVER and i > 1]
    return [_drawn(pieces[a:b]) for a, b in zip([0, *cuts], [*cuts, len(pieces)], strict=True)]
