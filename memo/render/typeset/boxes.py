"""Boxes that nest while being laid out, and the flat drawing that they end as."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from memo.record.formula import Sym
from memo.render.typeset.font import glyphs


class Run(NamedTuple):
    text: str
    face: str
    size: float
    symbol: Sym | None = None  # that it is a part of


class Stroke(NamedTuple):
    """A line through the points. With `fill`, a grey level, it is closed and filled too.

    With no `width`, it is only filled.
    """

    points: tuple[tuple[float, float], ...]
    width: float
    fill: float | None = None
    dashes: tuple[float, ...] = ()


Mark = tuple[float, float, Run | Stroke]


class Box(NamedTuple):
    """y points up from the baseline. `slant` is the overhang of a last italic letter."""

    width: float
    height: float = 0.0
    depth: float = 0.0
    parts: tuple[tuple[float, float, Box | Run | Stroke], ...] = ()
    slant: float = 0.0

    def marks(self, x: float = 0.0, y: float = 0.0) -> tuple[Mark, ...]:
        found: list[Mark] = []
        self._gather(x, y, found)
        return tuple(found)

    def _gather(self, x: float, y: float, found: list[Mark]) -> None:
        for dx, dy, part in self.parts:
            if isinstance(part, Box):
                part._gather(x + dx, y + dy, found)
            else:
                found.append((x + dx, y + dy, part))


@dataclass(frozen=True, slots=True)
class Drawing:
    """Each passage is some marks and the text that they spell; y points up from the baseline."""

    width: float
    height: float
    depth: float
    passages: tuple[tuple[str, tuple[Mark, ...]], ...]

    @property
    def text(self) -> str:
        return " ".join(text for text, _ in self.passages if text)


def placed(*parts: tuple[float, float, Box], width: float | None = None, slant: float = 0.0) -> Box:
    # One pass, without max(): every formula spends most of its time here.
    right = height = depth = -math.inf
    for x, y, box in parts:
        if x + box.width > right:
            right = x + box.width
        if y + box.height > height:
            height = y + box.height
        if box.depth - y > depth:
            depth = box.depth - y
    return Box(right if width is None else width, height, depth, parts, slant)


def beside(boxes: Iterable[Box]) -> Box:
    parts, x = [], 0.0
    for box in boxes:
        parts.append((x, 0.0, box))
        x += box.width
    if len(parts) < 2:
        return parts[0][2] if parts else Box(0)
    return placed(*parts, width=x, slant=parts[-1][2].slant)


def stroked(width: float, *points: tuple[float, float], dashes: tuple[float, ...] = ()) -> Box:
    xs, ys = zip(*points, strict=True)
    stroke = Stroke(points, width, dashes=dashes)
    return Box(max(xs), max(ys) + width / 2, width / 2 - min(ys), ((0, 0, stroke),))


def _run(text: str, face: str, size: float) -> Box:
    found, em = [glyphs(face)[character] for character in text], size / 1000
    lead = max(0, -found[0].left) * em
    slant = max(0, found[-1].right - found[-1].advance) * em
    return Box(
        lead + sum(glyph.advance for glyph in found) * em + slant,
        max(glyph.top for glyph in found) * em,
        -min(glyph.bottom for glyph in found) * em,
        ((lead, 0, Run(text, face, size)),),
        slant,
    )


@lru_cache(maxsize=4096)
def written(text: str, face: str, size: float) -> Box:
    """Text in one face; a sign that the face lacks comes from the upright one."""
    faces = groupby(text, key=lambda character: face if character in glyphs(face) else "upright")
    return beside(_run("".join(characters), own, size) for own, characters in faces)
