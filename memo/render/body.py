"""The memo's own text as HTML, with each directive's output in its place."""

import re
from dataclasses import dataclass

from markupsafe import Markup, escape

from memo.record import document as doc
from memo.record.entries import Output, Record
from memo.record.formula import Equation, Sym
from memo.render.calculation import SIZE, TEXT_WIDTH, Calculations
from memo.render.prose import InlineMarkdown
from memo.render.references import dotted
from memo.render.tables import CELL_SIZE, HtmlCell, table_html
from memo.render.wording import as_text, worded

_NESTING = 20.0  # points that a list or a quote takes from the width
_LINK = re.compile(r"</?a\b[^>]*>")
_SUBSCRIPTED = re.compile(r"([^\W\d_]{1,7}(?:_[^\W_]+)+)((?: .*)?)")
_DISPLAY = "\x10"  # which no text of the user's can hold


@dataclass(frozen=True)
class ContentsLine:
    """A line of the contents."""

    depth: int
    number: str
    title: Markup
    anchor: str


def _as_symbol(title: HtmlCell) -> HtmlCell:
    """In a table of data, `N_Sd (kN)` prints as a formula has it."""
    found = _SUBSCRIPTED.fullmatch(title.html)
    symbol = as_text(Sym(found[1])) if found else None
    return HtmlCell(symbol + found[2]) if found and symbol else title


class Body:
    def __init__(self, record: Record, calculations: Calculations) -> None:
        self.record = record
        self.calculations = calculations
        self.markdown = InlineMarkdown(record.document.links)
        self.sections: list[ContentsLine] = []
        self.annexed: list[tuple[doc.Calculation, ContentsLine | None]] = []
        self.pending: list[Output] = []  # inline statements whose working is still to be shown

    def blocks(self, blocks: tuple[doc.Block, ...], width: float = TEXT_WIDTH) -> str:
        html = []
        for block in blocks:
            html.append(self.calculations.barred(block, self.block(block, width)))
            shown, self.pending = self.pending, []
            html += [self.calculations.entries(out.working, width, brief=False) for out in shown]
        return "\n".join(html)

    def block(self, block: doc.Block, width: float) -> str:
        inner = max(width - _NESTING, TEXT_WIDTH / 2)
        match block:
            case doc.Heading(number, _, prose):
                title, depth = self.prose(prose, width), len(number)
                anchor = f"s{dotted(number)}"
                self.calculations.targets.section(block.label, number)
                self.sections.append(
                    ContentsLine(depth, dotted(number), Markup(_LINK.sub("", title)), anchor)
                )
                tag = f"h{min(depth, 6)}"
                return f'<{tag} id="{anchor}"><span>{dotted(number)}</span> {title}</{tag}>'
            case doc.Paragraph(prose):
                # A displayed formula is a block, and splits its paragraph.
                parts = self.prose(prose, width, may_display=True).split(_DISPLAY)
                return "".join(
                    part if i % 2 else f"<p>{part}</p>"
                    for i, part in enumerate(parts)
                    if part.strip()
                )
            case doc.Quote(blocks):
                return f"<blockquote>{self.blocks(blocks, inner)}</blockquote>"
            case doc.Items(items, start):
                html = "".join(f"<li>{self.blocks(item, inner)}</li>" for item in items)
                if start is None:
                    return f"<ul>{html}</ul>"
                return (
                    f'<ol start="{start}" style="counter-reset:list-item {start - 1}">{html}</ol>'
                )
            case doc.ProseTable():
                return self.table(block, width)
            case doc.Calculation(annexed=True):
                self.annexed.append((block, self.sections[-1] if self.sections else None))
                count = len(self.annexed)
                return f'<p class="note">Cálculo no <a href="#a{count}">Anexo A.{count}</a>.</p>'
            case doc.Calculation():
                return self.calculation(block, width)
            case doc.Code(text):
                return f"<pre>{escape(text)}</pre>"
            case doc.Image():
                caption = self.calculations.caption(
                    "Figura", self.prose(block.caption, width), block.label
                )
                return f"<figure>{self.image(block)}<figcaption>{caption}</figcaption></figure>"
        return '<div class="newpage"></div>' if block.page else "<hr>"

    def calculation(self, block: doc.Calculation, width: float) -> str:
        outputs = self.record.outputs[block.index]
        return "".join(self.calculations.block(output, width, block.brief) for output in outputs)

    def annex(self) -> str:
        html = []
        for count, (block, section) in enumerate(self.annexed, start=1):
            word = self.calculations.words["section"].lower()
            title = f" da {word} {section.number} — {section.title}" if section else " inicial"
            html.append(f'<h2 id="a{count}"><span>A.{count}</span> Cálculo{title}</h2>')
            html.append(self.calculation(block, TEXT_WIDTH))
        return "".join(html)

    def image(self, image: doc.Image) -> str:
        url = self.calculations.medium.url(self.record.images[image.path], image.path)
        alt = escape("".join(part for part in image.caption if isinstance(part, str)))
        size = f' style="width:{image.width}%"' if image.width else ""
        return f'<img class="picture" src="{url}" alt="{alt}"{size}>'

    def prose(
        self, prose: doc.Prose, width: float, size: float = SIZE, may_display: bool = False
    ) -> str:
        calculations, room = self.calculations, 0.7 * width

        def render(part: doc.Inline) -> str:
            match part:
                case doc.Slot(index):
                    outputs = self.record.outputs[index]
                    self.pending += outputs
                    return "".join(calculations.in_prose(output, room, size) for output in outputs)
                case doc.Reference(label, kind):
                    return calculations.targets.placeholder(label, kind)
                case doc.Maths(formula, display, label) if display and may_display:
                    drawn = calculations.display(Equation((formula,)), width, True, True, label)
                    return f'{_DISPLAY}<div class="step">{drawn}</div>{_DISPLAY}'
                case doc.Maths(formula, _, label):
                    calculations.targets.nearby(label)
                    return calculations.inline(Equation((formula,)), room, size)
                case doc.Code(text):
                    return f"<code>{escape(text)}</code>"
            # An image inside a sentence has no caption line, but a directive there has run.
            calculations.targets.nearby(part.label)
            ran = any(isinstance(each, doc.Slot) for each in part.caption)
            return self.image(part) + (self.prose(part.caption, width, size) if ran else "")

        return self.markdown.html(prose, render)

    def cell(self, prose: doc.Prose, room: float, worth: Equation | str | None) -> HtmlCell:
        """A cell that a function read shows what it was `worth`."""
        self.calculations.widest = 0.0
        if worth is None:
            html = self.prose(prose, room, CELL_SIZE)
        elif isinstance(worth, str):
            html = worded(worth)
        else:
            html = self.calculations.inline(worth, max(room, 150), CELL_SIZE)
        return HtmlCell(html, self.calculations.widest)

    def table(self, table: doc.ProseTable, width: float) -> str:
        caption = self.calculations.caption("Tabela", self.prose(table.caption, width), table.label)
        room = max(width / len(table.aligns), 80)
        cells = [
            [
                self.cell(cell, room, self.record.cells.get((table.label, i, j)))
                for j, cell in enumerate(row)
            ]
            for i, row in enumerate(table.rows)
        ]
        if any((table.label, len(cells) - 1, j) in self.record.cells for j in range(len(cells[0]))):
            cells[0] = [_as_symbol(cell) for cell in cells[0]]
        barred = self.calculations.barred_rows(table, len(cells))
        return table_html(caption, cells, table.aligns, width, barred)
