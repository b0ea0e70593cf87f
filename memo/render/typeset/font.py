"""The packaged fonts and their metrics, as tools/build_fonts.py wrote them."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

FOLDER = Path(__file__).parent.parent / "fonts"


class Glyph(NamedTuple):
    """Sizes are thousandths of the font size; the last four bound the ink."""

    id: int
    advance: int
    left: int
    bottom: int
    right: int
    top: int


@cache
def _metrics() -> Any:
    return json.loads((FOLDER / "metrics.json").read_bytes())


@cache
def glyphs(face: str) -> dict[str, Glyph]:
    return {character: Glyph(*row) for character, row in _metrics()["faces"][face].items()}


def bracket_sizes(bracket: str) -> str:
    """The characters that draw a bracket, from the shortest to the tallest."""
    return str(_metrics()["brackets"].get(bracket, bracket))


def meaning(character: str) -> str:
    """What a character stands for in extracted text: a tall bracket is still a bracket."""
    return next((k for k, sizes in _metrics()["brackets"].items() if character in sizes), character)
