"""The composed blocks as HTML."""

from memo.render.compose import tree
from memo.render.compose.calculations import AnnexSection
from memo.render.compose.wording import unlinked
from memo.render.html.cards import card_html
from memo.render.html.equations import STEP_SIZE, EquationWriter
from memo.render.html.figures import figure_html, gallery_html, properties_html
from memo.render.html.medium import Medium
from memo.render.html.tables import table_html
from memo.render.html.text import SIZE, TEXT_WIDTH, TextWriter, escape

_NESTING = 20.0  # points that a list or a quote takes from the width
_BREAKS = {"page": '<div class="newpage"></div>', "rule": "<hr>", "end": '<hr class="end">'}


class BlockWriter:
    """If it `folds_annex`, the annex's steps go where the body points at them, folded."""

    def __init__(self, medium: Medium, section_word: str, folds_annex: bool) -> None:
        self.medium, self.section_word, self.folds_annex = medium, section_word, folds_annex
        self.text = TextWriter(medium)
        self.equations = EquationWriter(self.text)

    def blocks(self, blocks: tree.Blocks, width: float = TEXT_WIDTH) -> str:
        return "\n".join(self.block(block, width) for block in blocks)

    def block(self, block: tree.Block, width: float) -> str:
        text, inner = self.text, max(width - _NESTING, TEXT_WIDTH / 2)
        match block:
            case tree.Heading(depth, number, title, anchor):
                tag = f"h{min(depth, 6)}"
                return f'<{tag} id="{anchor}"><span>{number}</span> {text.html(title)}</{tag}>'
            case tree.Paragraph(parts, kind):
                html = text.html(parts, 0.7 * width, STEP_SIZE if kind else SIZE)
                return f'<p class="{kind}">{html}</p>' if kind else f"<p>{html}</p>"
            case tree.Quote(blocks):
                return f"<blockquote>{self.blocks(blocks, inner)}</blockquote>"
            case tree.Items(items, start):
                html = "".join(f"<li>{self.blocks(item, inner)}</li>" for item in items)
                if start is None:
                    return f"<ul>{html}</ul>"
                style = f"counter-reset:list-item {start - 1}"
                return f'<ol start="{start}" style="{style}">{html}</ol>'
            case tree.Code(code):
                return f"<pre>{escape(code)}</pre>"
            case tree.Break(kind):
                return _BREAKS[kind]
            case tree.Anchored(anchor):
                return f'<div id="{anchor}" class="anchor"></div>'
            case tree.Changed(changed):
                return f'<div class="changed">{self.block(changed, width)}</div>'
            case tree.Working():
                return self.working(block, width)
            case tree.Card():
                return card_html(block, width, self.equations)
            case tree.Table():
                return table_html(block, width, text)
            case tree.Figure():
                return figure_html(block, width, text)
            case tree.Gallery():
                return gallery_html(block, width, text)
            case tree.Properties():
                return properties_html(block, text)
            case tree.Values():
                return self.equations.values(block, width)
            case tree.Step():
                return self.equations.step(block, width)
            case tree.Decision():
                return self.equations.decision(block, width)
        return self.equations.verdict(block, width)

    def working(self, working: tree.Working, width: float) -> str:
        title = self.text.html(working.title)
        if working.section and not self.folds_annex:
            link = f'<a class="paged" href="#{working.anchor}">Anexo {working.section}</a>'
            return f'<p class="pointer" id="{working.back}">{title} no {link}</p>'
        steps = self.blocks(working.blocks, width)
        if not self.medium.is_screen:
            return steps
        opening = (
            f'<details class="working" id="{working.anchor}"{" open" * (not working.section)}>'
        )
        return f"{opening}<summary>{title}</summary>{steps}</details>"

    def annex(self, section: AnnexSection) -> str:
        title, place = "Cálculo inicial", "Voltar ao texto"
        if heading := section.of:
            title = self.text.html(unlinked(heading.title))
            place = f"Da {self.section_word.lower()} {heading.number}"
        html = [f'<h2 id="{section.anchor}"><span>{section.number}</span> {title}</h2>']
        for working in section.workings:
            link = f'<a class="paged" href="#{working.back}">{place}</a>'
            link = f"<b>{self.text.html(working.member)}</b> · {link}" if working.member else link
            html += (
                f'<p class="back" id="{working.anchor}">{link}</p>',
                self.blocks(working.blocks),
            )
        return "\n".join(html)
