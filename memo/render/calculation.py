"""The Record's entries as HTML: steps, decisions, checks and section tables."""

import re
from collections import Counter
from dataclasses import replace

from markupsafe import escape

from memo.record import formula as f
from memo.record.comparison import Bar
from memo.record.entries import (
    Check,
    Decision,
    End,
    Entry,
    Note,
    Output,
    PropertyTable,
    Step,
    Table,
    Text,
    Title,
)
from memo.record.figures import Figure, Plot
from memo.render.medium import Medium
from memo.render.references import Targets, of_table
from memo.render.tables import CELL_SIZE, HtmlCell, table_html
from memo.render.typeset import lines
from memo.render.typeset.boxes import Drawing
from memo.render.typeset.figures import draw_figure
from memo.render.typeset.plots import draw_plot
from memo.render.wording import as_text, sentence, worded

# Points. They follow memo.css; a narrower page scales the drawings down.
TEXT_WIDTH = 467.0
SIZE = 10.5
_GIVEN_COLUMN = 150.0
_CHECK_PADDING = 18.0
_LONGEST_UNBROKEN = 20  # characters
_FIGURE_ALONE, _FIGURE_BESIDE_TABLE = 170.0, 92.0
_POSITION = re.compile(r", x = (\S+) ")


def _clause(clause: str) -> str:
    return f' <span class="clause">[{escape(clause)}]</span>' if clause else ""


def _abridged(step: Step) -> Step:
    parts = step.equation.parts
    return replace(step, equation=f.Equation((parts[0], *parts[1:][-1:])), given=True)


class Calculations:
    """Writes entries in document order, numbering equations, tables and figures as it goes."""

    def __init__(
        self, medium: Medium, words: dict[str, str], bars: frozenset[Bar] = frozenset()
    ) -> None:
        self.bars = bars
        self.medium = medium
        self.words = words
        self.counts: Counter[str] = Counter()
        self.anchors: dict[object, str] = {}
        self.targets = Targets(words["section"])
        self.widest = 0.0  # of the drawings put in text, for a table to size its columns by

    def anchor(self, key: object) -> str:
        return self.anchors.setdefault(key, f"c{len(self.anchors) + 1}")

    def barred(self, item: object, html: str) -> str:
        return f'<div class="changed">{html}</div>' if id(item) in self.bars else html

    def barred_rows(self, table: object, count: int) -> set[int]:
        return (
            {row for row in range(count) if (id(table), row) in self.bars} if self.bars else set()
        )

    def caption(self, kind: str, text: str, label: str = "") -> str:
        self.counts[kind] += 1
        anchor = self.targets.numbered(label, kind, str(self.counts[kind]))
        return f"{anchor}<b>{kind} {self.counts[kind]}</b>" + (f" — {text}" if text else "")

    def display(
        self,
        equation: f.Equation,
        width: float,
        numbered: bool = False,
        centred: bool = False,
        label: str = "",
    ) -> str:
        self.counts["equation"] += numbered
        number = f"({self.counts['equation']})" if numbered else ""
        drawings = lines.display(equation, SIZE, width, number, centred)
        anchor = self.targets.numbered(label, "Equação", number)
        return anchor + "".join(self.medium.drawing(drawing, inline=False) for drawing in drawings)

    def inline(self, equation: f.Equation, width: float, size: float = SIZE) -> str:
        texts = [as_text(part) for part in equation.parts]
        if None not in texts:
            joint = ": " if equation.sign == ":" else "\xa0=\xa0" if len(texts) == 2 else "\xa0= "
            return joint.join(filter(None, texts))
        drawings = lines.in_text(equation, size, width)
        self.widest = max(self.widest, *(drawing.width for drawing in drawings))
        return "\u200b".join(self.medium.drawing(drawing, inline=True) for drawing in drawings)

    def verdict(self, check: Check) -> str:
        word = self.words["passes" if check.ok else "fails"]
        return f'<span class="verdict">{word.upper()}</span>'

    def in_prose(self, output: Output, width: float, size: float) -> str:
        """The statement itself, inside a sentence or a cell. Its working goes below."""
        own, anchor = output.own, self.anchor(output.origin.id)
        self.targets.nearby(output.origin.label)
        if isinstance(own, Decision):
            text = "; ".join(self.inline(line, width, size) for line in own.lines)
        elif isinstance(own, Check):
            text = "; ".join(self.inline(line, width, size) for line in own.relation)
            if own.ratio_text:
                text += f"; taxa\xa0{own.ratio_text}"
            name = f"{escape(own.name)}: " if own.described else ""
            return f'<span id="{self.anchor(own.id)}">{name}{text}</span> — {self.verdict(own)}'
        elif isinstance(own, Text):
            text = str(escape(own.text))
            if own.name and not output.is_call:
                text = f"{self.inline(f.Equation((f.Sym(own.name),)), width, size)}\xa0= {text}"
        else:
            equation = own.equation
            if not own.name and isinstance(equation.parts[0], f.Sym):
                equation = f.Equation(equation.parts[-1:])
            text = self.inline(equation, width, size)
        text += f" ({escape(own.description)})" if own.description else ""
        return f'<span id="{anchor}">{text}</span>' if output.working else text

    def block(self, output: Output, width: float, brief: bool) -> str:
        entries = output.working if output.is_call else (*output.working, output.own)
        anchor = f'<a id="{self.anchor(output.origin.id)}"></a>' if output.working else ""
        # A rule ends a call that has no verdict box, so that what follows is not read as its part.
        end = '<hr class="end">' * (output.is_call and not isinstance(entries[-1], Check))
        tables = (entry for entry in entries if isinstance(entry, Table))
        labelled = next(tables, None) if output.is_call else output.own
        self.targets.nearby(label := output.origin.label)
        return self.entries(entries, width, brief, anchor, {id(labelled): label}) + end

    def entries(
        self,
        entries: tuple[Entry, ...],
        width: float,
        brief: bool,
        anchor: str = "",
        labels: dict[int, str] | None = None,
    ) -> str:
        """`labels` are by the identity of an entry."""
        html: list[str] = []
        for entry in entries:
            label = labels.get(id(entry), "") if labels else ""
            count = len(html)
            match entry:
                case Step() if entry.key or not brief:
                    html.append(self.step(_abridged(entry) if brief else entry, width, label))
                case End():
                    html.append('<hr class="end">')
                case Title(text, clause, minor) if not (minor and brief):
                    kind = "part" if minor else "call"
                    html.append(f'<p class="{kind}">{anchor}{sentence(text)}{_clause(clause)}</p>')
                    anchor = ""
                case Text(description, name, text):
                    named = f"{self.inline(f.Equation((f.Sym(name),)), width)} = " if name else ""
                    html.append(
                        f'<p class="given"><span class="value">{named}{worded(text)}</span>'
                        f"{escape(description)}</p>"
                    )
                case Decision(description, clause, relation) if not brief:
                    drawn = "".join(self.display(line, width) for line in relation)
                    head = f"<p><b>{sentence(description)}</b>{_clause(clause)}</p>"
                    html.append(f'<div class="step">{head}{drawn}</div>')
                case Note(text, clause, tables):
                    text = worded(text)
                    for each in tables:
                        text = text.replace("{}", self.targets.placeholder(of_table(each)), 1)
                    html.append(f'<p class="note">{text}{_clause(clause)}</p>')
                case Check():
                    html.append(self.check(entry, width, brief))
                case PropertyTable() if not brief:
                    html.append(self.properties(entry))
                case Table():
                    html.append(self.table(entry, width, label))
                case Figure() if not brief:
                    html.append(self.figure(entry, _FIGURE_ALONE))
                case Plot() if not brief:
                    drawing, omitted = draw_plot(entry, width)
                    remark = "; os rótulos que não cabem foram omitidos" * bool(omitted)
                    html.append(self.captioned(drawing, entry.caption + remark))
            html[count:] = (self.barred(entry, each) for each in html[count:])
        return "".join(html)

    def step(self, step: Step, width: float, label: str) -> str:
        plain = step.given and not label
        if plain and (drawing := lines.single(step.equation, SIZE)).width < 0.6 * width:
            padded = replace(drawing, width=max(drawing.width + 12, _GIVEN_COLUMN))
            value = self.medium.drawing(padded, inline=True)
            return f'<p class="given">{value}{worded(step.description)}{_clause(step.clause)}</p>'
        head = sentence(step.description) + _clause(step.clause)
        drawn = self.display(step.equation, width, numbered=True, label=label)
        return f'<div class="step">{f"<p>{head}</p>" if head else ""}{drawn}</div>'

    def check(self, check: Check, width: float, brief: bool) -> str:
        equations = list(check.relation[-1:] if brief else check.relation)
        if check.utilisation:
            parts = check.utilisation.parts
            equations.append(f.Equation((parts[0], parts[-1]) if brief else parts))
        drawn = "".join(self.display(line, width - _CHECK_PADDING) for line in equations)
        name = f": {worded(check.name)}" if check.described else ""
        return (
            f'<div class="check{"" if check.ok else " failed"}" id="{self.anchor(check.id)}">'
            f"<p>{self.verdict(check)}<b>Verificação{name}</b>{_clause(check.clause)}</p>"
            f"{drawn}</div>"
        )

    def figure(self, figure: Figure, width: float) -> str:
        return self.captioned(draw_figure(figure, width), figure.caption)

    def captioned(self, drawing: Drawing, text: str) -> str:
        drawn = self.medium.drawing(drawing, inline=False)
        caption = self.caption("Figura", worded(text))
        return f"<figure>{drawn}<figcaption>{caption}</figcaption></figure>"

    def table(self, table: Table, width: float, label: str) -> str:
        def cell(node: f.Math, around: str, unbroken: bool = False) -> HtmlCell:
            if isinstance(node, f.Word):
                short = unbroken and len(node.text) <= _LONGEST_UNBROKEN
                text = _POSITION.sub(", x\xa0=\xa0\\1\xa0", node.text)
                return HtmlCell(around.format(worded(text)), unbroken=short)
            self.widest = 0.0
            html = self.inline(f.Equation((node,)), width / 2, CELL_SIZE)
            # A sum breaks between its terms, and never inside a product.
            return HtmlCell(around.format(html.replace("\xa0· ", "·")), self.widest)

        def with_unit(unit: str) -> str:
            return f'{{}} <span class="unbroken">({escape(unit)})</span>' if unit else "{}"

        stress = dict.fromkeys(table.marked, "<b>{}</b>")
        stress |= dict.fromkeys(table.failures, '<b class="failure">{}</b>')
        cells = [[cell(name, with_unit(unit)) for name, unit in table.head]]
        cells += (
            [
                cell(node, stress.get((i, j), "{}"), j in table.unbroken)
                for j, node in enumerate(row)
            ]
            for i, row in enumerate(table.rows)
        )
        aligns = ["right" if isinstance(name, f.Sym) else "left" for name, _ in table.head]
        caption = self.caption("Tabela", str(escape(table.caption)), label)
        return table_html(caption, cells, aligns, width, self.barred_rows(table, len(cells)))

    def properties(self, table: PropertyTable) -> str:
        rows = "".join(
            f"<tr><td>{sentence(description)}</td><td>{as_text(f.Sym(name))}</td>"
            f'<td class="right">{as_text(f.Num(value.text))}</td><td>{escape(value.unit)}</td></tr>'
            for description, name, value in table.rows
        )
        return (
            f'<div class="properties">{self.figure(table.figure, _FIGURE_BESIDE_TABLE)}<div>'
            f'<p class="caption">{self.caption("Tabela", str(escape(table.caption)))}</p>'
            f'<table>{rows}</table><p class="source">Fonte: {escape(table.source)}.</p></div></div>'
        )
