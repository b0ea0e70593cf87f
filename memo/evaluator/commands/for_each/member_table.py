"""What `para_cada` prints: a line for each member, and the steps of those that govern."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from memo.calc.diagnostics import listed
from memo.calc.expr import Expr, named
from memo.evaluator.base import builtins
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.bare_formulas import symbol
from memo.evaluator.base.values import Result, Value
from memo.evaluator.commands.column_mapping import Feed, subject_of
from memo.evaluator.commands.for_each.checked_members import Member, Run
from memo.evaluator.commands.for_each.export_reading import axial_sign
from memo.evaluator.commands.for_each.member_rows import Row, Rows
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.table_columns import Tag
from memo.evaluator.commands.verdict_cells import label_of, name_of, ratio_of
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.core.lines import in_words
from memo.evaluator.routines.calling import sheet_of, verdicts
from memo.evaluator.tables.reading import cited
from memo.library.sections.shapes import Section
from memo.record.entries import Call, Note, TableUse, Title
from memo.worksheet.items import Column, Columns, GoverningCase, Item, Verdict
from memo.worksheet.signature import OK_FIELD, RATIO_FIELD

_COLUMN = re.compile(r'coluna\("([^"]*)"\)')
_MOST_COLUMNS = 5  # besides the name, the check, its utilisation and its verdict


def _column(head: str, values: Sequence[Value | None], options: Options) -> Column:
    """Return a printed column. Numbers of one dimension go under the symbol and its unit."""
    printer = options.context.printer
    numbers = [value for value in values if isinstance(value, Expr) and not value.free]
    alike = len({value.dim for value in numbers}) < 2

    def cell(value: Value | None) -> Expr | str:
        if not isinstance(value, Expr):
            return "—" if value is None else in_words(options.context, value)
        return value if alike else printer.spelled(value)

    unit = printer.natural_unit(numbers[0]) if numbers and alike else None
    return Column(head, tuple(map(cell, values)), unit)


class _Printing:
    def __init__(self, options: Options, rows: Rows, members: Sequence[Member]) -> None:
        self.options, self.rows, self.feeds, self.members = options, rows, rows.feeds, members
        self.words, self.printer = options.context.words, options.context.printer
        has_names = self.feeds.analysed and any(member.first.name[0] for member in members)
        self.combined = (
            bool(has_names)
            or Tag.CASE in self.feeds.roles
            or any(
                finding.row and finding.row.line != member.first.line
                for member in members
                for finding in member.findings.values()
            )
        )
        self.sizes = Counter(member.kind for member in members)
        fed = self.feeds.feeds
        self.forces = rows.forces or [key for key, x in fed.items() if x.param.is_design_force]
        if not rows.forces and self.combined and self.feeds.tables[1:]:
            self.forces = [k for k, x in fed.items() if x.places[0].table == self.feeds.many]
        if self.feeds.analysed:  # whose forces have a table of their own
            self.forces = []

    def mapping(self, feed: Feed) -> str:
        """Return an argument that the call takes from a column, as the function gets it."""
        typed = f'coluna("{self.feeds.name(feed.places[0])}")'
        if given := self.options.named.get(feed.param.key):
            typed = self.options.context.parsed.quote(given[1].span)
        if sign := self.rows.printed_sign(feed):
            typed = f"{sign}({typed})" if feed.expression else sign + typed
        if all(map(self.feeds.is_analysed, feed.places)):  # whose titles are symbols
            typed = _COLUMN.sub(r"\1", typed).replace("-", "−")
        return _COLUMN.sub(r"coluna “\1”", f"{feed.param.name} = {typed}")

    def origin(self) -> Note:
        """Return all that the reader must know of how the tables were read."""
        feeds = self.feeds
        count = len(feeds.tables[feeds.many].rows)
        has_more = count > len(self.members) and not feeds.analysed
        text = "Dados: {}" + (f"; {count} linhas ao todo." if has_more else ".")
        mapped = [
            self.mapping(x)
            for key, x in feeds.feeds.items()
            if key in feeds.options.named or (feeds.analysed and x.places[0] in feeds.columns)
        ]
        text += f" Argumentos: {'; '.join(mapped)}." if mapped else ""
        if unread := dict.fromkeys(map(feeds.name, feeds.ignored)):
            text += f" Colunas que não foram lidas: {listed(unread)}."
        if self.rows.sense and feeds.exported is None and not feeds.analysed:
            text += f" {axial_sign(self.rows)}"
        return cited(text, feeds.tables)

    def data(self) -> Iterator[Item]:
        """Yield what a file says of each member, besides its forces. Those alike share a line."""
        feeds = self.feeds
        keys = [
            key
            for key, feed in feeds.feeds.items()
            if key not in self.forces
            and subject_of(feed.param) is not Section
            and not any(map(feeds.is_analysed, feed.places))
            and any(feeds.tables[i].unseen_lines and j != feeds.ids.get(i) for i, j in feed.places)
        ]
        alike: dict[tuple[int, ...], list[Member]] = {}
        for member in self.members if keys else ():
            row = member.row or member.first
            alike.setdefault(tuple(id(row.fed[key]) for key in keys), []).append(member)
        if alike:
            firsts = [each[0].row or each[0].first for each in alike.values()]
            names = tuple(", ".join(x.name for x in each) for each in alike.values())
            values = {feeds.params[key].name: [x.fed[key].value for x in firsts] for key in keys}
            columns = (_column(name, each, self.options) for name, each in values.items())
            yield Columns("Dados das peças", (Column("Peças", names), *columns))

    def outcome(self, member: Member) -> str:
        if member.ruling and not member.ruling.verdict.comparison.holds:
            return self.words["fails"].upper()
        return self.words["passes"] if member.ruling and member.complete else "não verificado"

    def figures(self) -> Iterator[Column]:
        """Yield the forces of each member's governing row, and the fields that were asked for."""
        members, options = self.members, self.options
        for key in self.forces:
            values = [x.row.fed[key].value if x.row else None for x in members]
            yield _column(self.feeds.params[key].name, values, options)
        for name in members[0].values:
            head = self.feeds.function.name if name == "valor" else name.rpartition(".")[2]
            yield _column(head, [x.values[name] for x in members], options)

    @property
    def wide(self) -> bool:
        """Whether the figures would crowd the table of results, and so have their own."""
        first = self.members[0]
        words = bool(first.group) + bool(first.section) + self.combined
        count = words + len(self.forces) + len(first.values)
        return count > _MOST_COLUMNS and any(x.ruling for x in self.members)

    def combinations(self) -> Iterator[Column]:
        if self.combined:
            yield Column("Combinação", tuple(x.combination for x in self.members))

    def tables(self) -> Iterator[Item]:
        yield self.table()
        if self.wide:
            names = Column("Peça", tuple(x.name for x in self.members), unbroken=True)
            caption = f"Valores de cada peça na sua verificação {self.words['governing']}"
            yield Columns(caption, (names, *self.combinations(), *self.figures()))
        yield from self.data()
        if self.feeds.analysed:
            rated = (x.row for each in self.members for x in each.findings.values() if x.is_rated)
            rows = filter(None, (*(member.row for member in self.members), *rated))
            yield from self.feeds.analysed.printed({x.line.rows[self.feeds.many] for x in rows})

    def table(self) -> Columns:
        members, words = self.members, self.words
        leaders = tuple(i for i, x in enumerate(members) if x.leads)
        failed = tuple(i for i, x in enumerate(members) if x.severity[0])
        sections = Column("Perfil", tuple(x.section for x in members), unbroken=True)
        optional = Column("Grupo", tuple(x.group for x in members)), sections
        columns = [Column("Peça", tuple(x.name for x in members), marked=leaders, unbroken=True)]
        columns += (*(x for x in optional if any(x.cells)), *self.combinations())
        columns += () if self.wide else self.figures()
        if not any(x.ruling for x in members):
            return Columns("Resultados de cada peça", tuple(columns))
        rulings = [x.ruling.shown if x.ruling else None for x in members]
        columns += (
            Column("Verificação", tuple(label_of(x, self.printer) if x else "—" for x in rulings)),
            Column(RATIO_FIELD, tuple(map(ratio_of, rulings)), marked=leaders),
            Column("Resultado", tuple(map(self.outcome, members)), failed=failed, unbroken=True),
        )
        caption = f"Cada peça na sua verificação {words['governing']}; {words['bold']}, a pior"
        if members[0].group or any(sections.cells):
            caption += " de cada grupo" if members[0].group else " de cada perfil"
        return Columns(caption, tuple(columns), TableUse.MEMBERS)

    def verdict(self, member: Member, key: str, verdict: Verdict, row: Row | None) -> Verdict:
        """Return a verdict under its member's name, and its `row`'s if that is given."""
        place = self.options.context.place
        label = f"{member.name} ({member.section})" if member.section else member.name
        if row and row.name[1] and not self.rows.forces:  # else the check has named it itself
            verdict = replace(verdict, case=GoverningCase(row.name[1], inner=verdict.case))
        if row and verdict.case and (table := self.feeds.analysed):
            combined = table.row(row.line.rows[self.feeds.many]).combined
            verdict = replace(verdict, case=replace(verdict.case, combined=combined))
        if not verdict.piece.subject and member.section:
            verdict = replace(
                verdict, piece=replace(verdict.piece, subject=member.section, is_section=True)
            )
        name = verdict.name or name_of(replace(verdict, case=None), self.printer)
        return replace(verdict, name=name, member=place.qualified(label), row=(member.name, key))

    def steps(self, member: Member, run: Run, whole: Evaluation, seen: set[Evaluation]) -> None:
        for work in (work for fed in run.row.fed.values() for work in fed.work):
            if work not in seen:
                whole.adopt(work)
            if any(work is made.work for made in self.rows.makers.known.values()):
                seen.add(work)
        text = member.name
        if run.row.name[1] and not self.rows.forces:
            text += f", {run.row.name[1]}"
        if member.leads and member.ruling and self.sizes[member.kind] > 1:
            alike = f" das que têm o perfil {member.section}" if member.section else ""
            text += ", a pior" + (f" do grupo {member.group}" if member.group else alike)
        items = run.work.items
        if isinstance(run.value, Result) and items and isinstance(title := items[0], Title):
            whole.items.append(replace(title, text=f"{title.text}: {text}"))
            items = items[1:]
        else:
            whole.items.append(Title(text, call=Call(text)))
        keys = {id(x.verdict): key for key, x in member.findings.items()}
        for position, item in enumerate(items):
            if isinstance(item, Verdict):
                key = keys.get(id(item), f"{item.name_with_case}~{run.row.name[0]}~{position}")
                item = self.verdict(member, key, item, run.row_of(item))
            whole.items.append(item)
        whole.called += run.work.called

    def checks(self, whole: Evaluation) -> None:
        seen: set[Evaluation] = set()
        for member in self.members:
            for run in member.runs:
                self.steps(member, run, whole, seen)
            told = {x.name_with_case for run in member.runs for x in verdicts(run.work.items)}
            for key, finding in member.findings.items():
                repeated = not finding.is_rated and finding.verdict.name_with_case in told
                if finding.run not in member.runs and not repeated:
                    verdict = self.verdict(member, key, finding.verdict, finding.row)
                    whole.items.append(replace(verdict, tabled=True))


def printed(
    options: Options, rows: Rows, members: Sequence[Member], reading: list[Note], notes: list[Note]
) -> Result:
    """Print the members and return the result. `reading` is how a program's table was taken."""
    printing, whole = _Printing(options, rows, members), options.evaluation.fork()
    whole.items += (printing.origin(), *reading, *printing.tables(), *notes)
    printing.checks(whole)
    sheet = sheet_of(whole)
    for name in members[0].values:
        numbers = [x for member in members if isinstance(x := member.values[name], Expr)]
        key = name.rpartition(".")[2]
        key = "taxas" if key == RATIO_FIELD else key  # the singular is the greatest of them
        sheet.absent.setdefault(library_name(key), "nem todas as peças têm nele um número")
        if len(numbers) == len(members) and len({x.dim for x in numbers if not x.free}) < 2:
            sheet.lists[library_name(key)] = builtins.vector([named(key, x) for x in numbers])
    if sheet.ok and not all(member.complete and member.ruling for member in members):
        sheet.unverified.append(symbol(OK_FIELD))
    count = f"{len(members)} peças" if members[1:] else "1 peça"
    result = options.result(f"{rows.feeds.function.title}, em {count}", sheet)
    options.evaluation.items += whole.items
    options.evaluation.called += whole.called
    return result
