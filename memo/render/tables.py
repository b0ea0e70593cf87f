"""A table of HTML cells, in type small enough to fit the page."""

import re
from collections.abc import Collection, Sequence
from html import unescape
from typing import NamedTuple

from memo.render.typeset.font import glyphs

CELL_SIZE, _SMALLEST_CELL_SIZE = 9.5, 5.0
_TAG = re.compile(r"<title>.*?</title>|<[^>]*>")


class HtmlCell(NamedTuple):
    """`drawn` is the width of the widest drawing in it."""

    html: str
    drawn: float = 0.0
    unbroken: bool = False

    @property
    def least_width(self) -> float:
        """Of its longest stretch that cannot break."""
        bold = glyphs("bold")
        words = re.split(
            "\n" if self.unbroken else "[ \n]",
            unescape(_TAG.sub("", self.html.replace("<br>", " "))),
        )
        ems = max(sum(bold.get(c, bold["M"]).advance for c in word) for word in words) / 1000
        return max(ems * CELL_SIZE, self.drawn) + 1.2 * CELL_SIZE


def table_html(
    caption: str,
    cells: Sequence[Sequence[HtmlCell]],
    aligns: Sequence[str],
    width: float,
    barred: Collection[int],
) -> str:
    """The first row of `cells` is the head."""
    head, *rows = (
        ('<tr class="changed">' if i in barred else "<tr>")
        + "".join(
            f'<{tag} class="{align}{" unbroken" * cell.unbroken}">{cell.html}</{tag}>'
            for cell, align in zip(row, aligns, strict=True)
        )
        + "</tr>"
        for i, (row, tag) in enumerate(zip(cells, ["th", *["td"] * len(cells)], strict=False))
    )
    opening = f'<table class="data{" short" * (len(rows) < 12)}">'
    least = [max(cell.least_width for cell in column) for column in zip(*cells, strict=True)]
    if (total := sum(least)) > width:
        # Smaller type, rather than columns off the page or numbers cut in two.
        size = max(CELL_SIZE * width / total, _SMALLEST_CELL_SIZE)
        opening = f'<table class="data tight" style="font-size:{size:.2f}pt">'
        opening += "".join(f'<col style="width:{needs / total:.2%}">' for needs in least)
    return (
        f'<p class="caption">{caption}</p>{opening}'
        f"<thead>{head}</thead><tbody>{''.join(rows)}</tbody></table>"
    )
