"""`para_cada`: a check, or a routine, over the members of a table."""

from collections import Counter
from collections.abc import Sequence

from memo.calc.diagnostics import Diagnostic, Refusal, suggestion
from memo.calc.expr import Expr
from memo.calc.limits import LimitPassed
from memo.calc.names import canonical
from memo.evaluator.base.library_calls import Inapplicable, field_of
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import AlreadyReported, Result, Value, describe, signature_of
from memo.evaluator.commands.column_mapping import Feeds, subject_of
from memo.evaluator.commands.for_each.analysed_forces import AnalysedForces
from memo.evaluator.commands.for_each.checked_members import Finding, Member, Run
from memo.evaluator.commands.for_each.export_reading import Doubts, reading_taken
from memo.evaluator.commands.for_each.member_lengths import exported_length, notice_short_buckling
from memo.evaluator.commands.for_each.member_lines import join
from memo.evaluator.commands.for_each.member_rows import SENSES, Call, Row, Rows
from memo.evaluator.commands.for_each.member_signs import Reversals, refuse_wrong_sense
from memo.evaluator.commands.for_each.member_table import printed
from memo.evaluator.commands.for_each.table_cases import TableCases
from memo.evaluator.commands.for_each.table_standard import covering
from memo.evaluator.commands.for_each.unchecked_forces import follow_table_forces
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.section_lookup import Makers
from memo.evaluator.commands.table_columns import Line, Tag
from memo.evaluator.core.lines import in_words
from memo.evaluator.coverage.obligations import Goal
from memo.evaluator.routines.calling import unverified, verdicts
from memo.evaluator.state.open_notices import in_rows
from memo.evaluator.tables.reading import EmptyCell
from memo.language.calc.syntax import Name
from memo.library.sections.shapes import Section
from memo.record.entries import Note
from memo.worksheet.namespace import Function

_MOST_FAULTS = 20


class _Checking:
    """The checks of a table's members. `shown` are the fields to tabulate."""

    def __init__(
        self, options: Options, rows: Rows, cases: TableCases, shown: Sequence[str]
    ) -> None:
        self.analysed = rows.feeds.analysed and AnalysedForces(rows, rows.feeds.analysed)
        self.options, self.context = options, options.context
        self.rows, self.feeds, self.cases = rows, rows.feeds, cases
        self.sections: dict[str, Section] = {}
        self.severities: dict[str, tuple[bool, float]] = {}
        self.shown, self.span = shown, options.positional[0].span
        self.table = Scope(self.context.place.path)  # holds the members' scopes
        self.warnings: dict[Diagnostic, list[str]] = {}

    def run(self, call: Call) -> Run:
        self.context.effort.next_round()
        work = self.options.evaluation.fork()
        value = work.invoke(self.feeds.callee, call.arguments, self.span)
        refuse_wrong_sense(self.rows, call.rows[0], work)
        if self.analysed:
            self.analysed.watch(call, work)
        return Run(call.rows, work, value)

    def findings(self, call: Call, run: Run) -> dict[str, Finding]:
        found, counts = {}, Counter[str]()
        for verdict in verdicts(run.work.items):
            name = verdict.name if call.cases else verdict.name_with_case
            counts[name] += 1
            key = name if counts[name] == 1 else f"{name}~{counts[name]}"
            found[key] = Finding(name, verdict, run.row_of(verdict), run)
        return found

    def values(self, value: Value) -> dict[str, Expr | str]:
        if not isinstance(value, Result):
            return {"valor": value} if isinstance(value, Expr) else {}
        found: dict[str, Expr | str] = {}
        for name in self.shown:
            part: Value = value
            try:
                for each in name.split("."):
                    if not isinstance(part, Result):
                        raise Refusal(f"{describe(part)} não tem campos", "confira `mostrar`")
                    origin = part.origins.get(canonical(each))
                    part = field_of(part, Name(self.options.node.span, each))[0]
                    if isinstance(part, Expr) and any(part.dim):  # a force on show is an output
                        self.context.ledger.waive(origin, Goal.VERDICT)
            except Inapplicable:
                part = "—"
            if isinstance(part, Result | bool):
                part = in_words(self.context, part)
            if not isinstance(part, Expr | str):
                raise Refusal(f"`{name}` é {describe(part)}", "`mostrar` pede números ou textos")
            found[name] = part
        return found

    def constant(self, name: str, rows: Sequence[Row]) -> tuple[Result | None, str]:
        """Return the member's section and its group, which no row may change."""
        feeds, section = self.feeds, None
        group = feeds.roles.get(Tag.GROUP)
        places = [group] if group else []
        for key, param in feeds.params.items():
            if subject_of(param) and key in feeds.feeds:
                places += feeds.feeds[key].places
            if subject_of(param) is Section and not section:
                fixed = (x.value for x in feeds.fixed if x.keyword and x.keyword.text == param.name)
                section = rows[0].fed[key].value if key in feeds.feeds else next(fixed, None)
        for place in places:
            for row in rows[1:] if place.table == feeds.many else ():
                if feeds.text(place, row.line) != feeds.text(place, rows[0].line):
                    message = f"`{name}` muda de `{feeds.name(place)}` de uma linha para outra"
                    hint = "se são peças diferentes, dê a cada uma o seu nome"
                    raise Refusal(message, hint, feeds.span(place, row.line))
        known = section if isinstance(section, Result) and section.subject else None
        return known, feeds.text(group, rows[0].line) if group else ""

    def checked(self, name: str, rows: Sequence[Row]) -> Member:
        section, group = self.constant(name, rows)
        worst: dict[str, Finding] = {}
        if section and isinstance(section.subject, Section):
            self.sections[name] = section.subject
        length = exported_length(self.feeds, [row.line for row in rows])
        reversals = Reversals(self.feeds, self.span, length)
        first, complete = None, True
        for call in self.rows.calls(rows):
            try:
                run = self.run(call)
                reversals.watch(call, run.work)
            except Refusal as refusal:
                which = f", {call.rows[0].name[1]}" if len(call.rows) == 1 < len(rows) else ""
                refusal.notes.append(f"ao calcular `{name}`{which}")
                if refusal.span is None:
                    many = self.feeds.many if which else 0
                    refusal.at(self.feeds.tables[many].span(call.rows[0].line.rows[many], 0))
                raise
            if length:
                notice_short_buckling(self.feeds, self.span, length, call, run.work)
            first, complete = first or run, complete and not unverified(run.work)
            for key, finding in self.findings(call, run).items():
                if key not in worst or finding.verdict.severity > worst[key].verdict.severity:
                    worst[key] = finding
        assert first
        reversals.notice_lower_flange()
        ruling = max(worst.values(), key=lambda x: x.verdict.severity, default=None)
        # The steps are those of every call that is the worst for some check.
        rated = (x for x in worst.values() if x is ruling or x.is_rated)
        ranked = sorted(rated, key=lambda x: x.verdict.severity, reverse=True)
        runs = list(dict.fromkeys(x.run for x in ranked if x.run)) or [first]
        values = self.values(runs[0].value)
        if values and not ruling and rows[1:]:
            message = f"`{name}` tem várias linhas, e sem uma verificação nenhuma é a pior"
            raise Refusal(message, "dê a cada linha o seu nome, ou escreva um `verificar`")
        label = section.subject.label if section and section.subject else ""
        if self.analysed:
            self.analysed.hand_over_doubts()
        if self.context.row:
            tables, verified = [x.label for x in self.feeds.tables], complete and bool(ruling)
            self.context.coverage.close_row(self.context.row, tables, section, verified)
        member = Member(name, label, group, rows[0], worst, ruling, runs, values, complete)
        self.severities[name] = member.severity
        return member

    def is_worse(self, name: str, lines: Sequence[Line]) -> bool:
        """Try rows that a member was not checked for. One that cannot be checked may be worse."""
        before = len(self.rows.faults)
        try:
            with self.context.trial():
                rows = self.rows.rows(lines)
                return len(self.rows.faults) > before or any(
                    verdict.severity > self.severities[name]
                    for call in self.rows.calls(rows)
                    for verdict in verdicts(self.run(call).work.items)
                )
        except LimitPassed:
            raise
        except Refusal:
            return True

    def member(self, name: str, lines: Sequence[Line]) -> Member | None:
        """Check a member. Return None if it has a fault, which joins those of the rows."""
        context, diagnostics = self.context, self.context.parsed.diagnostics
        outer, steps, count = context.row, context.footprint.steps, len(diagnostics)
        context.row = Scope(f"{outer.name}/{name}" if outer else name, self.table, row=True)
        context.spend(operations=len(lines))
        try:
            before = len(self.rows.faults)
            rows = self.rows.rows(self.cases.lines(name, lines))
            return self.checked(name, rows) if len(self.rows.faults) == before else None
        except LimitPassed:
            raise
        except Refusal as refusal:
            self.rows.faults.append(refusal)
            return None
        finally:
            context.row, context.footprint.steps = outer, steps
            for each in dict.fromkeys(x for x in diagnostics[count:] if x.warning):
                self.warnings.setdefault(each, []).append(name)
            diagnostics[count:] = (x for x in diagnostics[count:] if not x.warning)

    def report(self) -> None:
        """Report the faults. One that many members share is told once."""
        faults: dict[tuple[str, str], list[Refusal]] = {}
        for each in self.rows.faults:
            # Empty cells are told one by one, since each needs its own value.
            alike = each.message if isinstance(each, EmptyCell) else each.gist
            faults.setdefault((each.column, alike), []).append(each)
        for first, *rest in list(faults.values())[:_MOST_FAULTS]:
            if others := len({(x.span, *x.notes) for x in rest} - {(first.span, *first.notes)}):
                first.notes.append(f"o mesmo acontece em mais {others}")
            self.context.parsed.report(first, self.span)
        if faults:
            raise AlreadyReported

    def cautions(self) -> list[Note]:
        texts = list(self.feeds.doubts)
        for warning, names in self.warnings.items():
            self.context.parsed.diagnostics.append(shared := in_rows(warning, names))
            self.context.answers.notices.of_rows[shared] = warning, names
            texts.append(shared.message)
        return [Note(f"Atenção: {text.replace('`', '')}.", key=True) for text in texts]


def for_each(options: Options) -> Result:
    named, *nodes = options.count(2, None)
    callee, context = options.evaluation.callee(named), options.context
    tables = [options.table(node) for node in nodes]
    makers, sign = Makers(options, callee), options.text("sinal_N", *SENSES)
    mixed = ""
    if isinstance(callee, Function) and callee.alternatives:
        callee, mixed = covering(options, callee, tables, makers)
        makers.keep_to(callee)
    wanted, shown = options.texts("detalhar"), options.texts("mostrar")
    own = {param.key for param in signature_of(callee).params}  # a routine's name wins
    patterns = [] if "combinacoes" in own else options.texts("combinações")
    rows = Rows(feeds := Feeds(options, callee, tables), makers, sign)
    if feeds.analysed and patterns:
        message = "`combinações` não se aplica: as de uma análise verificam-se todas"
        raise Refusal(message, "apague `combinações`")
    joined = join(feeds)
    every, cases = joined.members, TableCases(feeds, patterns, joined.members)
    if not feeds.analysed:
        cases.give_notices()  # before the checks, whose errors they may explain
    if feeds.exported is not None:
        Doubts(rows, cases, every).give_notices()
    checking = _Checking(options, rows, cases, shown)
    if analysed := checking.analysed:
        analysed.take_whole()
        analysed.doubt_axial_column()
        analysed.refuse_wrong_signs([line for lines in every.values() for line in lines])
    if wanted == ["todas"]:
        wanted = list(every)
    for name in (name for name in wanted if name not in every):
        hint = suggestion(name, every, 'escreva "todas", ou os nomes separados por `;`')
        raise Refusal(f"`detalhar` pede `{name}`, que a tabela não tem", hint)
    members: list[Member] = []
    leaders: dict[str, Member] = {}
    detailed = set(wanted)
    for done, (name, lines) in enumerate(every.items()):
        context.progress("verificando as peças", done, len(every))
        if len(rows.faults) > 10 * _MOST_FAULTS:
            break
        if member := checking.member(name, lines):
            members.append(member)
            other = leaders.setdefault(key := member.kind, member)
            loser = member
            if member.severity > other.severity:
                leaders[key], loser = member, other
            if loser is not leaders[key] and loser.name not in detailed:
                loser.forget_steps()
    for fault in rows.faults if mixed else ():
        fault.notes.append(mixed)
    checking.report()
    if not all(table.whole for table in tables):
        raise AlreadyReported
    for member in members if any(x.ruling for x in members) else ():
        if not member.ruling and not member.section:
            scope = Scope(member.name, checking.table, row=True)
            context.coverage.idle.append((scope, "tudo: a rotina não lhe fez nenhuma verificação"))
    for member in leaders.values():
        member.leads = True
    if feeds.exported is not None or any(member.ruling for member in members):
        follow_table_forces(feeds, cases, joined, checking.sections, checking.is_worse)
    reading = reading_taken(rows, cases, checking.sections.values())
    reading += [Note(" ".join(analysed.sentences()))] if analysed else []
    return printed(options, rows, members, reading, checking.cautions())
