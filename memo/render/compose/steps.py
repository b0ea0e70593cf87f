"""The Record's entries as blocks: steps, decisions, verdicts, tables and figures."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from memo.record import entries as e
from memo.record import formula as f
from memo.record.comparison import Bar
from memo.record.figures import Figure, Plot
from memo.render.compose import tree
from memo.render.compose.combination_rows import if_too_long
from memo.render.compose.negligible import NEGLIGIBLE, Negligible, negligible
from memo.render.compose.numbering import Kind, Numbering, Target, of_table
from memo.render.compose.passages import Passage
from memo.render.compose.repeats import Printed, Repeat
from memo.render.compose.symbols import Symbols, identity, made_by, read_by
from memo.render.compose.tree import Block, Blocks, Inline, Inlines, Link, Styled
from memo.render.compose.wording import cited, formula, joined, sentence, worded

BY_AUTHOR = "verificação do autor"
_LONGEST_UNBROKEN = 20  # characters
_MOST_CAPTIONS = 4  # in the line of a repeat
_POSITION = re.compile(r", x = (\S+) ")
_CAPTIONED = e.Table | e.PropertyTable | Figure | Plot
_ONLY_IN_FULL = e.Decision | e.PropertyTable | Figure | Plot


def abridged(step: e.Step) -> e.Step:
    """Return a step as its name and its result."""
    parts = step.equation.parts
    return replace(step, equation=f.Equation((parts[0], *parts[1:][-1:])), given=True)


def _explained(step: e.Step) -> f.Sym | None:
    """Return the symbol that a library's step explains on the spot, and need not list for that."""
    return made_by(step) if step.description and not step.by_author else None


def _name(check: e.Check) -> str:
    return (": ".join(check.labels) or check.title) + check.case


def rating(checks: Iterable[e.Check], words: Mapping[str, str]) -> tree.Rating:
    worst = e.worst_of(checks)
    word = words["passes"] if worst.ok else words["fails"].upper()
    return tree.Rating(worst.ok, word, worst.ratio, worst.ratio_text)


def gathered(blocks: Iterable[Block]) -> Blocks:
    """Join neighbouring values into one list, and the figures of one series into a gallery."""
    found: list[Block] = []

    def kind(block: Block) -> object:
        if isinstance(block, tree.Figure) and not isinstance(block.content, tree.Picture):
            return block.content.series or None
        return tree.Values if isinstance(block, tree.Values) else None

    for key, group in groupby(blocks, kind):
        if key is tree.Values:
            lists = (each.items for each in group if isinstance(each, tree.Values))
            found.append(tree.Values(tuple(item for items in lists for item in items)))
        elif key:
            found.append(tree.Gallery(tuple(x for x in group if isinstance(x, tree.Figure))))
        else:
            found += group
    return tuple(found)


class Steps:
    """Composes entries in the document's order. `labels` are by the identity of an entry."""

    def __init__(
        self, words: Mapping[str, str], bars: frozenset[Bar], cited: Collection[e.Combination]
    ) -> None:
        self.words, self.bars, self.cited = words, bars, cited
        self.numbering, self.symbols = Numbering(words["section"]), Symbols()
        self.labels: dict[int, str] = {}
        self.printed = Printed(lambda entry: id(entry) in self.labels or self.is_changed(entry))
        self.places: dict[str, str] = {}  # the anchor at which each check first prints, by its id
        self.statement = ""  # the id of the one in hand
        self.rows: dict[tuple[str, str], str] = {}  # anchors in tables, by statement and member
        self.targets: list[Target] = []  # of the entry in hand

    def begin(self, passage: Passage) -> None:
        """Take note of whose entries come next, and of what their symbols mean."""
        self.statement = passage.output.origin.id
        self.symbols.learn(passage.entries)

    def is_changed(self, entry: e.Entry) -> bool:
        rows = len(entry.rows) + 1 if self.bars and isinstance(entry, e.Table) else 0
        return id(entry) in self.bars or bool(self.changed_rows(entry, rows))

    def barred(self, item: object, block: Block) -> Block:
        return tree.Changed(block) if id(item) in self.bars else block

    def changed_rows(self, table: object, count: int) -> frozenset[int]:
        return frozenset(row for row in range(count) if (id(table), row) in self.bars)

    def numbered(self, kind: Kind, entry: object = None) -> Target:
        self.targets.append(self.numbering.next(kind, self.labels.pop(id(entry), "")))
        return self.targets[-1]

    def blocks(self, entries: Sequence[e.Entry], brief: bool = False) -> Blocks:
        """Return entries as they print. If `brief`, only the results, tables and verdicts do."""
        slight, found, at = dict(negligible(entries)), list[Block](), 0
        while at < len(entries):
            if at in slight and not any(map(self.printed.must_print, slight[at].entries)):
                found += self.slight(slight[at], brief)
                at += len(slight[at].entries)
            elif repeat := self.printed.repeat(entries, at):
                at += len(repeat.entries)
                if not brief or any(map(is_kept_in_brief, repeat.entries)):
                    found.append(self.repeated(repeat, entries, at))
            else:
                if not brief or is_kept_in_brief(entries[at]):
                    found.append(self.entry(entries[at], brief))
                at += 1
        return gathered(found)

    def entry(self, entry: e.Entry, brief: bool = False) -> Block:
        self.targets = []
        block = self._block(entry, brief)
        whole = abridged(entry) if brief and isinstance(entry, e.Step) else entry
        self.printed.add(whole, self.targets)
        return self.barred(entry, block)

    def _block(self, entry: e.Entry, brief: bool) -> Block:
        match entry:
            case e.Step():
                return self.step(entry, brief)
            case e.Text():
                return tree.Values((self.text(entry),))
            case e.Title(text, clause, minor):
                return tree.Paragraph(
                    (*sentence(text), *cited(clause)), "part" if minor else "call"
                )
            case e.Decision(description, clause, lines):
                head = Styled("bold", sentence(description)), *cited(clause)
                return tree.Decision(head, tuple(map(self.symbols.formula, lines)))
            case e.Note():
                return tree.Paragraph(self.note(entry), "note")
            case e.Check():
                return self.verdict(entry, brief)
            case e.PropertyTable():
                return self.properties(entry)
            case e.Table():
                return self.table(entry)
            case Figure() | Plot():
                return self.figure(entry)
        return tree.Break("end")

    def value(self, step: e.Step, only_quotes: bool = False) -> tree.Value:
        anchor, made = self.numbering.anchor(object()), made_by(step)
        shown = self.symbols.formula(step.equation, _explained(step))
        if made:
            self.symbols.define(made, anchor, only_quotes or step.argument)
        return tree.Value(shown, (), (*worded(step.description), *cited(step.clause)), anchor)

    def text(self, text: e.Text) -> tree.Value:
        name = (formula(f.Sym(text.name)), " = ") if text.name else ()
        return tree.Value(None, (*name, *worded(text.text)), worded(text.description))

    def step(self, step: e.Step, brief: bool) -> Block:
        shown, made = abridged(step) if brief else step, made_by(step)
        if shown.given and id(step) not in self.labels:
            return tree.Values((self.value(shown),))
        target = self.numbered(Kind.EQUATION, step)
        line = self.symbols.formula(shown.equation, _explained(step))
        if made:
            self.symbols.define(made, target.anchor)
        description = *sentence(step.description), *cited(step.clause)
        return tree.Step(line, description, target.number, target.anchor)

    def note(self, note: e.Note) -> Inlines:
        first, *rest = note.text.split("{}", len(note.tables))
        parts: list[Inline] = [*worded(first)]
        for label, text in zip(note.tables, rest, strict=False):
            parts += (self.numbering.reference(of_table(label)), *worded(text))
        return *parts, *cited(note.clause)

    def place(self, check: e.Check) -> str:
        """Return the anchor of a check's lines, which may be in the body and in the annex too."""
        anchor = self.numbering.anchor((check.id, self.numbering.in_annex))
        self.places.setdefault(check.id, anchor)
        return anchor

    def verdict(self, check: e.Check, brief: bool) -> tree.Verdict:
        lines = list(check.relation[-1:] if brief else check.relation)
        if check.utilisation:
            parts = check.utilisation.parts
            lines.append(f.Equation((parts[0], parts[-1]) if brief else parts))
        kind = BY_AUTHOR.capitalize() if check.by_author else "Verificação"
        name = (": ", *worded(_name(check))) if check.described else ()
        title = Styled("bold", (kind, *name)), *cited(check.clause)
        word, shown = rating([check], self.words).word.upper(), map(self.symbols.formula, lines)
        return tree.Verdict(title, tuple(shown), check.ok, word, self.place(check))

    def results(self, steps: Iterable[e.Step]) -> Inlines:
        """Return steps as their names and results, in running text."""
        values = (self.value(replace(abridged(x), description=""), True) for x in steps)
        shown = {x.formula.equation: (x.anchor, x.formula) for x in values if x.formula}
        return joined(((tree.Anchored(anchor, (each,)),) for anchor, each in shown.values()), "; ")

    def slight(self, state: Negligible, brief: bool) -> Iterator[Block]:
        """Yield a negligible limit state as one paragraph, which keeps its values."""
        parts: list[Inline] = []
        for check in (entry for entry in state.entries if isinstance(entry, e.Check)):
            title = tree.Anchored(self.place(check), (Styled("bold", sentence(_name(check))),))
            ratio = f"; taxa\xa0{check.ratio_text}" if check.ratio_text else ""
            parts += (title, *cited(check.clause), ": ", self.symbols.formula(check.relation[-1]))
            parts += (f"{ratio} — ", Styled("verdict", (self.words["passes"].upper(),)), ". ")
        steps = (x for x in state.entries if isinstance(x, e.Step) and not state.keeps(x))
        if results := self.results(step for step in steps if step.key or not brief):
            why = f"Com taxa inferior a {NEGLIGIBLE * 100:g}\xa0%, só se dão os resultados: "
            parts += (why, *results, ".")
        if state.needed and not brief:
            parts.append(" Seguem-se os passos de que outras verificações dependem.")
        yield tree.Paragraph(tuple(parts), "repeat")
        yield from self.blocks(list(filter(state.keeps, state.entries)), brief)

    def repeated(self, repeat: Repeat, entries: Sequence[e.Entry], at: int) -> Block:
        """Return the line for a repeat: where it is, and the results used from `at` on."""
        steps = [entry for entry in repeat.entries if isinstance(entry, e.Step)]
        ends = (i for i in range(at, len(entries)) if isinstance(entries[i], e.Check | e.End))
        wanted = read_by(entries[at : next(ends, len(entries)) + 1])
        used = (x for x in steps if x.key or (identity(made_by(x) or f.Sym("")) in wanted))
        titles = [x.text for x in repeat.entries if isinstance(x, e.Title)]
        captions = (
            x.caption.partition(";")[0] for x in repeat.entries if isinstance(x, _CAPTIONED)
        )
        names = titles or [*captions] or [x.description for x in steps[-1:]]
        places = joined((_spanned(kind, repeat.targets) for kind in Kind), ", ", " e ")
        head = joined(map(sentence, names), "; ") if titles or len(names) <= _MOST_CAPTIONS else ()
        parts = (
            (Styled("bold", head) if titles else Styled("em", head), ": ver ")
            if head
            else ("Ver ",)
        )
        if results := self.results([*used, *steps[-1:]]):
            places += (", com os mesmos dados: ", *results)
        return tree.Paragraph((*parts, *places, "."), "repeat")

    def figure(self, figure: Figure | Plot) -> tree.Figure:
        target = self.numbered(Kind.FIGURE)
        return tree.Figure(self.numbering.caption(target, worded(figure.caption)), figure)

    def table(self, whole: e.Table) -> tree.Table:
        table = if_too_long(whole, self.cited)

        def text(node: f.Math) -> Inlines:
            if isinstance(node, f.Word):
                return worded(_POSITION.sub(", x\xa0=\xa0\\1\xa0", node.text))
            return (formula(node),)

        def head(name: f.Math, unit: str) -> tree.Cell:
            shown = (self.symbols.formula(f.Equation((name,))),)
            parts = shown if isinstance(name, f.Sym) else text(name)
            return tree.Cell((*parts, " ", Styled("unbroken", (f"({unit})",))) if unit else parts)

        def cell(node: f.Math, place: tuple[int, int]) -> tree.Cell:
            parts = text(node)
            if (
                table.use is e.TableUse.COMBINATIONS
                and place[1] == 1
                and not isinstance(node, f.Word)
            ):
                parts = (self.symbols.combination(node),)
            if place in table.failures or place in table.marked:
                parts = (Styled("failure" if place in table.failures else "bold", parts),)
            if table.use is e.TableUse.MEMBERS and not place[1]:
                anchor = self.numbering.anchor(object())
                self.rows.setdefault((self.statement, f.linear(node)), anchor)
                parts = (tree.Anchored(anchor, parts),)
            is_short = isinstance(node, f.Word) and len(node.text) <= _LONGEST_UNBROKEN
            return tree.Cell(parts, is_short and place[1] in table.unbroken)

        rows = [tuple(head(*each) for each in table.head)]
        rows += (tuple(cell(x, (i, j)) for j, x in enumerate(y)) for i, y in enumerate(table.rows))
        aligns = tuple("right" if isinstance(name, f.Sym) else "left" for name, _ in table.head)
        caption = self.numbering.caption(self.numbered(Kind.TABLE, whole), (table.caption,))
        return tree.Table(caption, tuple(rows), aligns, self.changed_rows(table, len(rows)), True)

    def properties(self, table: e.PropertyTable) -> tree.Properties:
        sketch, rows = self.figure(table.figure), []
        for (description, _, number), name in zip(table.rows, table.symbols, strict=True):
            self.symbols.define(name, anchor := self.numbering.anchor(object()))
            shown = self.symbols.formula(f.Equation((name, number)))
            rows.append(tree.Value(shown, (), sentence(description), anchor))
        caption = self.numbering.caption(self.numbered(Kind.TABLE), (table.caption,))
        return tree.Properties(sketch, caption, tuple(rows), table.source)


def is_kept_in_brief(entry: e.Entry) -> bool:
    """Tell whether a `calc resumo` block prints an entry."""
    if isinstance(entry, e.Step):
        return entry.key
    return not isinstance(entry, _ONLY_IN_FULL) and not (isinstance(entry, e.Title) and entry.minor)


def _spanned(kind: Kind, targets: Sequence[Target]) -> Inlines:
    """Return a reference to those of one kind among neighbouring targets."""
    own = [Link((x.number,), x.anchor) for x in targets if x.kind is kind]
    if not own[1:]:
        return (f"a {kind.value[0]}\xa0", *own) if own else ()
    return f"as {kind.value[1]}\xa0", own[0], " a " if own[2:] else " e ", own[-1]
