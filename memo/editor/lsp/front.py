"""Completion in the front matter: its keys, and the values of those that have few."""

import re

from lsprotocol.types import CompletionItemKind as Kind

from memo.calc.diagnostics import unaccented
from memo.editor.lsp.offers import Offer
from memo.language.markdown.front_matter import CHOICES, KEYS, REVISION_KEYS
from memo.library import CITABLE

_KEY = re.compile(r"(\w+)\s?:")
_VALUES = CHOICES | {"norma": tuple(each.citation for each in CITABLE.values())}


def _key(line: str) -> str:
    return unaccented(match[1]).lower() if (match := _KEY.match(line)) else ""


def _extent(lines: tuple[str, ...]) -> range:
    """The indices of its lines. One that is not closed yet ends at a blank line."""
    start = next((i for i, line in enumerate(lines) if line.strip()), 0)
    if lines[start].strip() != "---":
        return range(0)
    below = range(start + 1, len(lines))
    closed = (i for i in below if lines[i].rstrip() in ("---", "..."))
    blank = (i + 1 for i in below if not lines[i].strip())
    return range(start + 1, next(closed, next(blank, len(lines))))


def in_front_matter(
    lines: tuple[str, ...], line: int, column: int, is_memo: bool
) -> tuple[int, list[Offer]] | None:
    """The column from which the offers replace the text; None if the cursor is elsewhere."""
    extent, before = _extent(lines), lines[line - 1][: column - 1]
    if line - 1 not in extent:
        return None
    others = {_key(lines[i]) for i in extent if i != line - 1} - {""}
    if not is_memo and others - set(KEYS):
        return None  # the front matter of some other tool
    above = (_key(lines[i]) for i in range(line - 1, extent.start - 1, -1))
    key = next(filter(None, above), "")
    if re.fullmatch(r"\w*", before):
        fresh = [each for each in KEYS if each not in others]
        return 1, [Offer(each, Kind.Property, text=f"{each}: ") for each in fresh]
    if key == "revisoes" and (match := re.fullmatch(r"([\s-]+)\w*", before)):
        return match.end(1) + 1, [Offer(x, Kind.Property, text=f"{x}: ") for x in REVISION_KEYS]
    lead = re.match(r"(?:\w+\s?:|\s*-)\s*\[?(?:.*[,;]\s*)?", before)
    values = _VALUES.get(key, ()) if lead else ()
    return lead.end() + 1 if lead else column, [Offer(each, Kind.EnumMember) for each in values]
