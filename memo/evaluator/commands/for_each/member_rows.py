"""The rows of one member of a table as the calls that check it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from memo.calc.diagnostics import Refusal, Span, either
from memo.calc.dimensions import FORCE
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.limits import LimitPassed
from memo.calc.numbers import equal
from memo.calc.varieties import both
from memo.evaluator.base.arguments import Argument, require_in_range
from memo.evaluator.base.bare_formulas import as_named
from memo.evaluator.base.values import Provenance, Result, Value, scalar
from memo.evaluator.commands.column_mapping import Feed, Feeds, subject_of, subject_under
from memo.evaluator.commands.for_each.row_names import row_names
from memo.evaluator.commands.section_lookup import Makers
from memo.evaluator.commands.table_columns import Line, Place, Tag
from memo.evaluator.commands.table_lookup import symbol_of
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.routines.calling import verdicts
from memo.language.calc.syntax import Name
from memo.language.data.cells import is_empty
from memo.library.members.cases import TabledCases
from memo.worksheet.namespace import Function
from memo.worksheet.printer import Printer
from memo.worksheet.signature import Effect, Param

SENSES = {"tração positiva": 1, "compressão positiva": -1}
_NOISE = 1e-6  # in N and N·m: what an analysis program writes for zero
_EXPORTED_NOISE = 0.01  # a real model was seen to reach 10⁻⁵


@dataclass
class Fed:
    """What a feed gives in one row; no `value` for a dash. `work` is what must be printed first."""

    value: Value | None
    work: list[Evaluation] = field(default_factory=list)
    provenance: Provenance = field(default_factory=Provenance)  # of an expression


@dataclass
class Row:
    """The values of one row. `name` is its combination, both short and as a sentence has it."""

    line: Line
    name: tuple[str, str]
    fed: dict[str, Fed]


@dataclass
class Call:
    """One call for these `rows`: they differ only in their forces, if they are several."""

    rows: list[Row]
    arguments: list[Argument]
    cases: TabledCases | None


def _opposite(value: Expr, printer: Printer) -> Expr:
    text = value.text if isinstance(value, Leaf) else ""
    text = text and (text[1:] if text[0] == "−" else f"−{text}")
    unit = printer.natural_unit(value)
    return Leaf(measured(-value.si, value.dim), "", unit, text) if value.si else value


class Rows:
    """The reader of a member's rows. `sense` is the sign of a tension in the table."""

    def __init__(self, feeds: Feeds, makers: Makers, sign: str) -> None:
        self.feeds, self.makers, self.sense = feeds, makers, SENSES.get(sign, 0)
        self.evaluation, self.printer = feeds.options.evaluation, feeds.options.context.printer
        self.known: dict[tuple[str, ...], Fed] = {}
        self.faults: list[Refusal] = []
        self.table = next((param for param in feeds.params.values() if param.instead), None)
        named = self.table.instead if self.table else ()
        # Taken for many cases at once.
        self.forces = [name for name in named if name in feeds.feeds]
        if self.table and self.table.key in (*feeds.feeds, *feeds.options.named):
            self.forces = []
        axial = (x for key, x in feeds.feeds.items() if feeds.effects.get(key) is Effect.AXIAL)
        self.axial = next(axial, None)
        known = map(feeds.tension, self.axial.places if self.axial else ())
        self.exported_sense = next(filter(None, known), 0)  # its program's, or its analysis's
        if isinstance(feeds.callee, Function):  # a routine's author must know which sign it gets
            self.sense = self.sense or self.exported_sense
        if self.axial and not self.sense:
            likely = [name for name, sense in SENSES.items() if sense != -self.exported_sense]
            message = f"falta dizer o sinal de `{self.axial.param.name}` na tabela"
            note = "uma rotina recebe-o como o programa o exporta" if self.exported_sense else ""
            if feeds.analysed:  # an expression may have turned it
                message = f"falta dizer com que sinal `{self.axial.param.name}` vem da análise"
                likely, note = list(SENSES), f"é positivo: {feeds.analysed.signs}"
            raise Refusal(message, f"escreva sinal_N = {either(likely)}", note=note)
        if self.sense and not self.axial:
            hint = "apague-o; numa rotina, o parâmetro do esforço normal é N, N_d, N_Sd ou N_Ed"
            raise Refusal("`sinal_N` não se aplica: nenhum esforço normal vem da tabela", hint)

    @property
    def flips(self) -> bool:
        """Whether the axial force changes sign. A routine gets it as the table has it."""
        return self.axial is not None and self.axial.param.sense == -self.sense

    def printed_sign(self, feed: Feed) -> str:
        """Return the minus that goes before a column whose sign the function gets reversed."""
        return "−" if feed is self.axial and self.flips else ""

    def _cell(self, place: Place, line: Line, param: Param | None) -> Fed:
        """Read a cell for a parameter or, with none, for an expression."""
        table, row, column = self.feeds.tables[place.table], line.row(place), place.column
        kind = subject_of(param) if param else subject_under(table.name(column))
        text = table.read(row, column, table.text)
        if is_empty(text):
            if param and not param.required and not param.is_design_force:
                return Fed(None)
            refusal = Refusal("aqui tem de haver um valor, e não um traço", "um zero escreve-se 0")
            raise table.blamed(refusal, row, column)
        if kind:
            made = self.makers.in_cell(kind, table, row, column)
            return Fed(made.result, [made.work] if made.work else [])
        if column == self.feeds.ids.get(place.table):
            return Fed(self.feeds.label(Tag.MEMBER, place, row))
        if param and param.takes is str:
            return Fed(text)
        if (exported := place in self.feeds.columns) or (param and param.is_quantity):
            value = table.number(row, column)
            is_force = exported or (param and param.is_design_force)
            if is_force and 0 < abs(value.si) < (_EXPORTED_NOISE if exported else _NOISE):
                value = measured(0, value.dim, self.printer.natural_unit(value))
            return Fed(value)
        return Fed(table.read(row, column, table.any_value))

    def expression(
        self, feed: Feed, line: Line, instead: Mapping[Place, Expr]
    ) -> tuple[Fed, list[Expr]]:
        """Return a feed's expression in a row, and the numbers that it read. Some are `instead`."""
        assert feed.expression
        work, fed, seen = self.evaluation.fork(), Fed(None), list[Expr]()

        def cell(title: str) -> Value:
            place = self.feeds.find(title)[0]
            found = Fed(instead[place]) if place in instead else self._cell(place, line, None)
            fed.work += found.work
            if isinstance(value := found.value, Expr):
                seen.append(value)
                return as_named(value, symbol_of(self.feeds.tables[place.table], place.column))
            assert value is not None
            return value

        work.cell, work.references.argument = cell, feed.param.key
        given = work.argument(None, feed.expression, self.feeds.callee)
        fed.value, fed.provenance = given.value, given.provenance
        fed.work.append(work)
        return fed, seen

    def _worked(self, feed: Feed, line: Line) -> Fed:
        assert feed.expression
        fed, seen = self.expression(feed, line, {})
        self._refuse_hidden_checks(fed.work[-1], feed.expression.span)
        signed = fed.value.si if feed.param.sense and isinstance(fed.value, Expr) else 0
        forces = [each.si for each in seen if each.dim == FORCE and each.si]
        kept = any(equal(x, signed) for x in forces)
        mirrored = not kept and any(equal(x, -signed) for x in forces)
        if forces and (mirrored or all(x * signed < 0 for x in forces)):
            message = f"a expressão troca o sinal de `{feed.param.name}`"
            hint = "diga em sinal_N como está a tabela: a troca, se for precisa, é feita por ele"
            raise Refusal(message, hint, feed.expression.span)
        self._notice_lost_force(feed, fed.value, seen)
        return fed

    def _notice_lost_force(self, feed: Feed, value: Value | None, cells: Sequence[Expr]) -> None:
        """Notice an expression that zeroes a force, or turns a moment to the other flange."""
        effect, name = self.feeds.effects.get(feed.param.key), feed.param.name
        if not effect or not isinstance(value, Expr):
            return
        assert feed.expression
        own = {each.si for each in cells if each.dim == effect.dim}
        force = own.pop() if len(own) == 1 else 0
        notice = self.evaluation.context.parsed.notice
        if force and not value.si:
            message = f"a expressão de `{name}` anula esforços que a tabela tem"
            hint = "verifique-os em outra chamada, ou dê-os como estão"
            notice(feed.expression.span, message, hint)
        exported = any(self.feeds.columns.get(place) for place in feed.places)
        if force * value.si < 0 and effect is Effect.STRONG_MOMENT and exported:
            message = f"a expressão de `{name}` troca o sinal do momento, que diz qual é "
            hint = "deixe-lhe o sinal, e dê também o travamento sob momento negativo"
            notice(feed.expression.span, message + self.feeds.words["the_compressed"], hint)

    def _refuse_hidden_checks(self, work: Evaluation, span: Span) -> None:
        """Refuse or notice checks in an argument, whose steps print only for some members."""
        hint = "faça a verificação dentro da rotina, ou tire o esforço desta chamada"
        if found := verdicts(work.items):
            if not all(each.comparison.holds for each in found):
                raise Refusal(
                    both("uma verificação feita neste argumento não [atende|verifica]"), hint, span
                )
            message = "as verificações feitas num argumento de `para_cada` "
            message += "só contam nas peças detalhadas"
            self.evaluation.context.parsed.notice(span, message, hint)

    def _quantity(self, feed: Feed, value: Value, line: Line) -> Expr:
        """Return a value with the sign that the function takes, or refuse it as out of range."""
        place, axial = feed.places[0], feed is self.axial
        if not isinstance(value, Expr):
            span = feed.expression.span if feed.expression else self.feeds.span(place, line)
            value = scalar(value, span)
        value = _opposite(value, self.printer) if axial and self.flips else value
        try:
            require_in_range(feed.param, value, self.printer)
        except Refusal as refusal:
            if axial and value.si < 0 and value.dim == feed.param.takes:
                refusal.hint = "confira sinal_N; se há tração e compressão, use `barra`"
            elif self.feeds.is_analysed(place) and value.si < 0 and value.dim == feed.param.takes:
                refusal.hint = "se o outro sentido não solicita esta peça, escreva max(…; 0)"
            elif value.dim != feed.param.takes and not any(value.dim):
                refusal.hint = "escreva a unidade no título da coluna, entre parênteses"
            table = self.feeds.tables[place.table]
            raise table.blamed(refusal, line.row(place), place.column) from None
        return value

    def _fed(self, key: str, feed: Feed, line: Line) -> Fed:
        tables, place = self.feeds.tables, feed.places[0]
        texts: tuple[str, ...] = ()  # forces seldom repeat, and are not kept
        if key not in self.forces:
            texts = (key, *[tables[x.table].texts[line.row(x)][x.column] for x in feed.places])
        if texts and (found := self.known.get(texts)):
            if not tables[place.table].unseen_lines and isinstance(found.value, Expr | Result):
                for each in feed.places:  # a table of the memo prints what each cell is worth
                    self._cell(each, line, None if feed.expression else feed.param)
            return found
        found = self._worked(feed, line) if feed.expression else self._cell(place, line, feed.param)
        if found.value is not None and feed.param.is_quantity and not feed.param.many:
            found.value = self._quantity(feed, found.value, line)
        if texts:
            self.known[texts] = found
        return found

    def _is_steady(self, feed: Feed, lines: Sequence[Line]) -> bool:
        """Tell whether a feed is the same in all these rows, with no cell of its own to print."""
        for index, column in feed.places:
            table, rows = self.feeds.tables[index], {line.rows[index] for line in lines}
            if len({table.texts[i][column] for i in rows} if table.unseen_lines else rows) > 1:
                return False
        return not any(place in self.feeds.forces for place in feed.places)

    def rows(self, lines: Sequence[Line]) -> list[Row]:
        """Read these lines. Each cell that is wrong joins `faults`."""
        rows: list[Row] = []
        steady = {key for key, feed in self.feeds.feeds.items() if self._is_steady(feed, lines)}
        for line, name in zip(lines, row_names(self.feeds, lines), strict=True):
            rows.append(row := Row(line, name, {}))
            for key, feed in self.feeds.feeds.items():
                if key in steady and key in rows[0].fed:
                    row.fed[key] = rows[0].fed[key]
                    continue
                try:
                    row.fed[key] = self._fed(key, feed, line)
                except LimitPassed:
                    raise
                except Refusal as refusal:
                    self.faults.append(refusal.at(self.feeds.span(feed.places[0], line)))
        return rows

    def _arguments(self, row: Row, skipped: Sequence[str]) -> Iterator[Argument]:
        for key, fed in row.fed.items():
            if fed.value is not None and key not in skipped:
                feed = self.feeds.feeds[key]
                span = self.feeds.span(feed.places[0], row.line)
                if self.feeds.analysed and any(x in self.feeds.columns for x in feed.places):
                    provenance = fed.provenance | self.feeds.analysed.provenance
                else:
                    provenance = fed.work[-1].references.provenance if fed.work else Provenance()
                yield Argument(Name(span, key), fed.value, span, None, provenance)

    def calls(self, rows: Sequence[Row]) -> Iterator[Call]:
        alike: dict[tuple[int, ...], list[Row]] = {}
        for row in rows:
            key = tuple(id(fed) for name, fed in row.fed.items() if name not in self.forces)
            alike.setdefault(key, []).append(row)
        fixed = self.feeds.fixed
        for each in alike.values():
            arguments = list(self._arguments(each[0], self.forces))
            if not self.forces:
                yield Call(each[:1], [*fixed, *arguments], None)
                continue
            assert self.table
            same = self._fixed_forces
            forces = tuple(same | {k: _number(x.fed[k].value) for k in self.forces} for x in each)
            cases = TabledCases("", forces, tuple(row.name for row in each))
            span = self.feeds.span(self.feeds.feeds[self.forces[0]].places[0], each[0].line)
            arguments.append(Argument(Name(span, self.table.name), "", span, cases))
            others = (x for x in fixed if not (x.keyword and x.keyword.text in same))
            yield Call(each, [*others, *arguments], cases)

    @cached_property
    def _fixed_forces(self) -> dict[str, Expr]:
        """The forces that the call gives for every row."""
        found, names = {}, self.table.instead if self.table else ()
        for keyword, value, span, *_ in self.feeds.fixed:
            if keyword and keyword.text in names:
                found[keyword.text] = force = scalar(value, span)
                try:
                    require_in_range(self.feeds.params[keyword.text], force, self.printer)
                except Refusal as refusal:
                    raise refusal.at(span) from None
        return found


def _number(value: Value | None) -> Expr:
    assert isinstance(value, Expr)
    return value
