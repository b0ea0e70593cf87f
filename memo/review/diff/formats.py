"""The changes as JSON, and as Markdown for a pull request."""

import re
from collections.abc import Sequence
from typing import Any

from memo.calc.diagnostics import Span
from memo.record.comparison import ChangeTable
from memo.record.entries import Check
from memo.review.diff.changes import Change, Changes
from memo.review.diff.listings import Listings

_SPECIAL = re.compile(r"[\\`*\[\]<>|~$&!#@]|:(?=[/a-z])|(?<!\w)_|_(?!\w)|(?<=www)\.")
_LONGEST_OPEN = 40  # rows of a table that does not lead
_MOST_ROWS = 200  # of a folded table, since a comment's size is limited


def _place(span: Span, file: str) -> dict[str, Any]:
    return {**({"file": span.file} if span.file != file else {}), "line": span.line}


def _change(each: Change, file: str) -> dict[str, Any]:
    old, new = (x and {"text": x.text, "si": x.si} for x in (each.old, each.new))
    sides = {"old": old, "new": new, "percent": each.percent}
    return {"name": each.name, **_place(each.span, file), **sides}


def _verdict(check: Check | None) -> dict[str, Any] | None:
    return {"ratio": check.ratio, "ok": check.ok} if check else None


def as_object(changes: Changes) -> dict[str, Any]:
    file = changes.new.file
    return {
        "changed": bool(changes),
        "inputs": [_change(x, file) for x in changes.inputs],
        "checks": [
            {
                "name": x.check.name,
                "member": x.check.member,
                **_place(x.check.origin.span, file),
                "clause": x.check.clause,
                "flipped": x.flipped,
                "old": _verdict(x.old),
                "new": _verdict(x.new),
                "percent": x.percent,
                "causes": list(x.causes),
            }
            for x in changes.checks
        ],
        "values": [{**_change(x, file), "causes": list(x.causes)} for x in changes.values],
        "unverified": {"added": changes.opened, "removed": changes.closed},
    }


def escaped(text: str) -> str:
    """Escape the user's text, so that it makes no markup, link or mention."""

    def one(found: re.Match[str]) -> str:
        sign, after = found[0], found.string[found.end() : found.end() + 1]
        if sign in "@#:" and after.strip():
            return f"{sign}\u2060"  # a backslash stops none of these
        return {":": ":", "<": "&lt;", ">": "&gt;", "&": "&amp;"}.get(sign, f"\\{sign}")

    return _SPECIAL.sub(one, text)


def _table(listing: ChangeTable, most: int | None = None) -> str:
    def line(cells: Sequence[str], bold: bool = False) -> str:
        texts = (f"**{escaped(x)}**" if bold and x else escaped(x) for x in cells)
        return f"| {' | '.join(texts)} |"

    rows = [line(row, i in listing.alarming) for i, row in enumerate(listing.rows[:most])]
    text = "\n".join((line(listing.head), "|" + "---|" * len(listing.head), *rows))
    if left := len(listing.rows) - len(rows):
        text += f"\n\nMais {left} linhas: `memo diff --tudo` mostra todas."
    return text


def _closed(listing: ChangeTable, most: int | None = None) -> str:
    title = f"{listing.title} ({len(listing.rows)})"
    return f"<details><summary>{title}</summary>\n\n{_table(listing, most)}\n\n</details>"


def _shown(listing: ChangeTable) -> str:
    if listing.leading or len(listing.rows) <= _LONGEST_OPEN:
        return f"#### {listing.title}\n\n{_table(listing)}"
    return _closed(listing)


def as_markdown(file: str, lines: Sequence[str], listings: Listings | None = None) -> str:
    parts = [f"### {escaped(file)}", *map(escaped, lines)]
    if listings:
        parts += map(_shown, listings.shown)
        if listings.omitted:
            parts.append(f"Outras mudanças, nas tabelas fechadas abaixo: {listings.omitted}.")
        parts += (_closed(each, _MOST_ROWS) for each in listings.folded)
    return "\n\n".join(parts) + "\n\n"
