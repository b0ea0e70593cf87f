"""The composed document as the variables of the page's template."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from markupsafe import Markup

from memo.record.document import Detail
from memo.record.figures import Plot
from memo.render.compose import tree
from memo.render.compose.document import Document
from memo.render.compose.summary import SummaryRow
from memo.render.compose.symbols import Meaning
from memo.render.compose.wording import capitalised, formula, quoting, sentence, worded
from memo.render.html.blocks import BlockWriter
from memo.render.html.cards import bar_html
from memo.render.html.figures import OMITTED, small_plot
from memo.render.html.medium import Medium
from memo.render.html.text import TEXT_WIDTH, TextWriter, escape
from memo.render.typeset.plots import draw_plot

_SIZE, _ROOM = 9.0, 120.0  # points: of the type in the summary, and of a formula there


@dataclass(frozen=True)
class _Row:
    """A line of the summary. `ok` is None for a resistance that nothing was checked against."""

    anchor: str
    section: str
    member: str
    subject: str
    name: Markup
    clause: str
    values: Markup
    ok: bool | None
    word: str
    ratio_text: str
    ratio: float
    bar: Markup
    governs: bool
    also_failing: Markup

    @property
    def detail(self) -> str:
        return " · ".join(filter(None, (self.member, self.subject, self.clause)))


class _Section(NamedTuple):
    """A line of the contents, and of the outline."""

    depth: int
    number: str
    title: Markup
    anchor: str
    rating: tree.Rating | None = None
    noticed: bool = False


class _Notice(NamedTuple):
    section: str
    text: Markup


def _row(row: SummaryRow, text: TextWriter) -> _Row:
    rating = row.rating
    return _Row(
        row.anchor,
        row.section or "—",
        capitalised(row.member),
        row.subject,
        Markup(text.html(row.title, _ROOM, _SIZE)),
        row.clause,
        Markup(text.html(row.values, _ROOM, _SIZE)),
        rating.ok,
        rating.word,
        rating.ratio_text,
        math.inf if rating.ratio is None else rating.ratio,
        Markup(bar_html(rating)),
        row.governs,
        Markup(text.html(row.also_failing, _ROOM, _SIZE)),
    )


def _frame(plot: Plot, medium: Medium) -> Markup:
    small = small_plot(plot, 0.7 * TEXT_WIDTH)
    drawing, omitted = (small, 0) if small else draw_plot(plot, TEXT_WIDTH)
    caption = escape(plot.caption) + OMITTED * bool(omitted)
    return Markup(f"{medium.drawing(drawing, False)}<figcaption>{caption}</figcaption>")


def variables(document: Document, medium: Medium) -> dict[str, Any]:
    """Return them by name. The Portuguese ones are those that the manual offers to an office."""
    words, summary, logo = document.words, document.summary, document.logo
    folds = medium.is_screen and document.detail is Detail.ANNEXED
    writer = BlockWriter(medium, words["section"], folds)
    annex, text = () if folds else document.annex, writer.text

    def html(parts: tree.Inlines, size: float = _SIZE) -> Markup:
        return Markup(text.html(parts, _ROOM, size))

    def meaning(each: Meaning) -> Markup:
        where = (" ", tree.Styled("clause", (f"({each.where})",))) if each.where else ()
        return html((*worded(each.text), *where), 7.5)

    return {
        "dados": {key: setting.text for key, setting in document.front.settings.items()},
        "revisoes": document.front.revisions,
        "logotipo": medium.url(logo.asset, logo.name) if logo else "",
        "detalhe": document.detail.value,
        "corpo": Markup(writer.blocks(document.body)),
        "anexo": Markup("\n".join(map(writer.annex, annex))),
        "language": document.language,
        "words": words,
        "screen": medium.is_screen,
        "review": document.review,
        "sections": [
            _Section(at.depth, at.number, html(x.title, 10.5), at.anchor, x.rating, x.noticed)
            for x in document.contents
            for at in [x.heading]
        ],
        "by_member": summary.by_member,
        "rows": [_row(row, text) for row in summary.rows],
        "failures": [_row(row, text) for row in summary.failures],
        "governing": summary.governing and _row(summary.governing, text),
        "checked": summary.checked,
        "tabled": summary.left_out,
        "frames": [_frame(plot, medium) for plot in summary.frames],
        "notices": [_Notice(x.section, html(x.text, 10.5)) for x in document.notices],
        "gaps": [(gap.member, gap.text) for gap in document.gaps],
        "unconfirmed": [(html(sentence(x.text)), x.clause) for x in document.unconfirmed],
        "justified": [(x.member, html(quoting(x.item)), x.reason) for x in document.justified],
        "confirmed": [(html(sentence(x.text)), x.clause, x.source) for x in document.confirmed],
        "standards": document.standards,
        "has_homonyms": any(meanings[1:] for _, meanings in document.symbols),
        "symbols": [
            (html((formula(name),), 7.5), Markup("<br>").join(map(meaning, meanings)))
            for name, meanings in document.symbols
        ],
    }
