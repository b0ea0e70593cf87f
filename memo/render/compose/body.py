"""The memo's own text as blocks, with each directive's output in its place."""

import re
from collections.abc import Iterator
from itertools import groupby

from memo.record import document as doc
from memo.record import entries as e
from memo.record.formula import Equation, Sym
from memo.render.compose import tree
from memo.render.compose.calculations import Calculations
from memo.render.compose.emphasis import InlineMarkdown
from memo.render.compose.numbering import Kind
from memo.render.compose.steps import BY_AUTHOR, gathered, rating
from memo.render.compose.symbols import made_by
from memo.render.compose.tree import Anchored, Block, Blocks, Inlines, Styled
from memo.render.compose.wording import formula, joined, worded

_SUBSCRIPTED = re.compile(r"([^\W\d_]{1,7}(?:_[^\W_]+)+)((?: .*)?)")


def _as_symbol(title: tree.Cell) -> tree.Cell:
    """Return a data table's head, such as `N_Sd (kN)`, as a formula has it."""
    text = "".join(part if isinstance(part, str) else "\n" for part in title.parts)
    found = _SUBSCRIPTED.fullmatch(text)
    return tree.Cell((formula(Sym(found[1])), found[2])) if found else title


def _is_displayed(part: object) -> bool:
    return isinstance(part, doc.Maths) and part.display


class Body:
    def __init__(self, record: e.Record, calculations: Calculations) -> None:
        self.record, self.calculations, self.steps = record, calculations, calculations.steps
        self.numbering, self.symbols = self.steps.numbering, self.steps.symbols
        self.markdown = InlineMarkdown(record.document.links)
        self.headings: list[tree.Heading] = []
        self.pending: list[e.Output] = []  # inline statements whose working is still to be shown

    def blocks(self, blocks: tuple[doc.Block, ...]) -> Blocks:
        found: list[Block] = []
        for block in blocks:
            found += [self.steps.barred(block, each) for each in self.block(block)]
            shown, self.pending = self.pending, []
            found += self.calculations.below_prose(shown)
        return gathered(found)

    def block(self, block: doc.Block) -> Iterator[Block]:
        match block:
            case doc.Heading(number, _, prose):
                title, target = self.prose(prose), self.numbering.section(block.label, number)
                self.headings.append(tree.Heading(len(number), target.number, title, target.anchor))
                self.calculations.heading, self.symbols.section = self.headings[-1], target.number
                yield self.headings[-1]
            case doc.Paragraph(prose):
                yield from self.paragraph(prose)
            case doc.Quote(blocks):
                yield tree.Quote(self.blocks(blocks))
            case doc.Items(items, start):
                yield tree.Items(tuple(map(self.blocks, items)), start)
            case doc.ProseTable():
                yield self.table(block)
            case doc.Calculation():
                yield from self.calculations.block(block)
            case doc.Code(text):
                yield tree.Code(text)
            case doc.Image():
                yield tree.Figure(self.caption(Kind.FIGURE, block), self.picture(block))
            case doc.Break(page):
                yield tree.Break("page" if page else "rule")

    def paragraph(self, prose: doc.Prose) -> Iterator[Block]:
        """Yield a paragraph in parts, if it has displayed formulas."""
        for is_displayed, group in groupby(prose, _is_displayed):
            if not is_displayed:
                parts = self.prose(tuple(group))
                if any(not isinstance(part, str) or part.strip() for part in parts):
                    yield tree.Paragraph(parts)
                continue
            for maths in (each for each in group if isinstance(each, doc.Maths)):
                _, number, anchor = self.numbering.next(Kind.EQUATION, maths.label)
                yield tree.Step(formula(maths.formula), (), number, anchor, centred=True)

    def caption(self, kind: Kind, block: doc.Image | doc.ProseTable) -> Inlines:
        text = self.prose(block.caption)
        return self.numbering.caption(self.numbering.next(kind, block.label), text)

    def picture(self, image: doc.Image) -> tree.Picture:
        words = "".join(part for part in image.caption if isinstance(part, str))
        return tree.Picture(self.record.images[image.path], image.path, words, image.width)

    def prose(self, prose: doc.Prose) -> Inlines:
        return self.markdown.inlines(prose, self.inline)

    def inline(self, part: doc.Inline) -> Inlines:
        match part:
            case doc.Slot(index):
                self.pending += (outputs := self.record.outputs[index])
                return joined(map(self.statement, outputs), "")
            case doc.Reference(label, kind):
                return (self.numbering.reference(label, kind),)
            case doc.Maths(node, _, label):
                self.numbering.nearby(label)
                return (formula(node),)
            case doc.Code(text):
                return (Styled("code", (text,)),)
        # An image inside a sentence has no caption line, but a directive there has run.
        self.numbering.nearby(part.label)
        ran = any(isinstance(each, doc.Slot) for each in part.caption)
        return self.picture(part), *(self.prose(part.caption) if ran else ())

    def check(self, check: e.Check) -> Inlines:
        lines = joined(((self.symbols.formula(line),) for line in check.relation), "; ")
        name = (f"{check.name}: ",) if check.described else ()
        ratio = (f"; taxa\xa0{check.ratio_text}",) if check.ratio_text else ()
        word = Styled("verdict", (rating([check], self.steps.words).word.upper(),))
        mark = Styled("clause", (f"[{BY_AUTHOR}]",))
        return Anchored(self.steps.place(check), (*name, *lines, *ratio)), " — ", word, " ", mark

    def statement(self, output: e.Output) -> Inlines:
        """Return the statement itself, inside a sentence or a cell. Its working goes below."""
        own, anchor = output.own, self.numbering.anchor(output.origin.id)
        self.numbering.nearby(output.origin.label)
        if isinstance(own, e.Check):
            return self.check(own)
        if isinstance(own, e.Decision):
            text = joined(((self.symbols.formula(line),) for line in own.lines), "; ")
        elif isinstance(own, e.Text):
            named = own.name and not output.is_call
            text = (formula(Sym(own.name)), f"\xa0= {own.text}") if named else (own.text,)
        else:
            self.symbols.learn([own])
            equation, made = own.equation, made_by(own)
            if not own.name and isinstance(equation.parts[0], Sym):
                equation = Equation(equation.parts[-1:])
            text = (self.symbols.formula(equation),)
            if made:
                self.symbols.define(made, anchor)
        text += (f" ({own.description})",) if own.description else ()
        is_pointed_at = output.working or (isinstance(own, e.Step) and own.name)
        return (Anchored(anchor, text),) if is_pointed_at else text

    def cell(self, prose: doc.Prose, worth: Equation | str | None) -> tree.Cell:
        """Return a cell. One that a function read shows what it was `worth`."""
        if worth is None:
            return tree.Cell(self.prose(prose))
        return tree.Cell(
            worded(worth) if isinstance(worth, str) else (self.symbols.formula(worth),)
        )

    def table(self, table: doc.ProseTable) -> tree.Table:
        caption, cells = self.caption(Kind.TABLE, table), self.record.cells
        rows = [
            tuple(self.cell(cell, cells.get((table.label, i, j))) for j, cell in enumerate(row))
            for i, row in enumerate(table.rows)
        ]
        if any((table.label, len(rows) - 1, j) in cells for j in range(len(rows[0]))):
            rows[0] = tuple(map(_as_symbol, rows[0]))
        changed = self.steps.changed_rows(table, len(rows))
        return tree.Table(
            caption, tuple(rows), table.aligns, changed, table.label in self.record.datasets
        )
