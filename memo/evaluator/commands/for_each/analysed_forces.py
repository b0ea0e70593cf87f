"""What `para_cada` watches in the forces of an analysis: their signs, factors and doubts."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr, Leaf, measured
from memo.calc.limits import LimitPassed
from memo.calc.numbers import equal
from memo.evaluator.base.conventions import is_tension_parameter
from memo.evaluator.base.values import Result
from memo.evaluator.commands.column_mapping import Feed
from memo.evaluator.commands.for_each.member_rows import SENSES, Call, Rows
from memo.evaluator.commands.table_columns import Line, Place
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.notices.extremes import follow_whole
from memo.evaluator.tables.force_table import ForceTable
from memo.library.loads.combination_tables import Combinations, combinations_of
from memo.library.loads.simultaneous import FACTORS
from memo.worksheet.namespace import Function


def _forces_given(result: Result) -> bool:
    """Tell whether a call of the library verified design forces."""
    takes_forces = any(param.is_design_force for param in result.function.params)
    return takes_forces and result.sheet.ok is not None


class AnalysedForces:
    """The table of an analysis in one call. `index` is its position among the call's tables."""

    def __init__(self, rows: Rows, table: ForceTable) -> None:
        self.rows, self.feeds, self.table = rows, rows.feeds, table
        self.analysis, self.index = table.analysis, rows.feeds.tables.index(table)
        self.context, self.span = rows.feeds.options.context, table.at

    def _probed(self, feed: Feed, line: Line, place: Place, values: Sequence[Leaf]) -> list[float]:
        """Return what an argument would be in a row, with each of these values in one column."""
        if not feed.expression:
            return [value.si for value in values]
        found = []
        for value in values:
            try:
                with self.context.trial():
                    probed = self.rows.expression(feed, line, {place: value})[0].value
            except LimitPassed:
                raise
            except Refusal:
                continue  # no row has these forces together
            found += [probed.si] if isinstance(probed, Expr) else []
        return found

    def _goes_against(self, feed: Feed, place: Place, lines: Sequence[Line], sense: int) -> bool:
        """Tell whether an argument, whose tension has this `sense`, falls as the bar is pulled."""
        force = self.table.forces[place.column]
        cells = {self.table.number(line.row(place), place.column).si: line for line in lines}
        ends = sorted({min(cells), 0.0, max(cells)}, reverse=force.tension < 0)
        values = [measured(each, force.dim) for each in ends]
        for line in (cells[min(cells)], cells[max(cells)]):
            pairs = pairwise(self._probed(feed, line, place, values))
            if any((b - a) * sense < 0 and not equal(a, b) for a, b in pairs):
                return True
        return False

    def refuse_wrong_signs(self, lines: Sequence[Line]) -> None:
        """Refuse a compression that an argument would take for a tension, or the other way."""
        is_routine = not isinstance(self.feeds.callee, Function)
        for feed in self.feeds.feeds.values():
            name, is_axial = feed.param.name, feed is self.rows.axial
            is_pull = is_tension_parameter(name) and (is_routine or feed.param.least is not None)
            sense = self.rows.sense if is_axial else int(bool(is_pull))
            for place in (x for x in feed.places if sense and self.feeds.tension(x)):
                if self._goes_against(feed, place, lines, sense):
                    raise self._wrong_sign(feed, place, sense)

    def doubt_axial_column(self) -> None:
        """Notice an axial force that is fed by another column than the one along the bar."""
        feed, along = self.rows.axial, [x.name for x in self.table.forces.values() if x.tension]
        own = [x for x in feed.places if x.table == self.index] if feed else []
        if feed and own and along and not any(map(self.feeds.tension, own)):
            taken = self.feeds.name(own[0])
            message = f"`{feed.param.name}` recebe `{taken}`, mas a força axial é `{along[0]}`"
            self.context.parsed.notice(self.span, message, "veja se as colunas estão trocadas")

    def _wrong_sign(self, feed: Feed, place: Place, sense: int) -> Refusal:
        name, title, tension = feed.param.name, self.feeds.name(place), self.feeds.tension(place)
        own = next(words for words, each in SENSES.items() if each == tension)
        cell = f'{"-" if tension != sense else ""}coluna("{title}")'
        if feed is not self.rows.axial:
            message = f"`{name}` é uma tração, mas aqui cresce com a compressão"
            hint = f"a tração é max({cell}; 0)"
        elif isinstance(self.feeds.callee, Function):
            message = f"`{name}` receberia uma compressão por tração, ou o contrário"
            hint = f'escreva {name} = coluna("{title}"), sem `sinal_N`: o sinal acerta-se sozinho'
        else:
            stated = next(words for words, each in SENSES.items() if each == sense)
            message = f"`sinal_N` diz {stated}, mas `{name}` não vai com esse sinal"
            hint = f"se a rotina pede a {stated}, escreva {name} = {cell}"
        span = feed.expression.span if feed.expression else self.span
        return Refusal(message, hint, span, note=f"`{title}` tem a {own}")

    def _refuse_service_forces(self, work: Evaluation) -> None:
        """Refuse forces with no factors for a design force. An expression may have its own."""
        feeds = self.feeds
        bare = (
            x for x in feeds.feeds.values() if not x.expression and x.places[0] in feeds.columns
        )
        name = next((x.param.name for x in bare if x.param.is_design_force), "")
        if name and not any(result.sheet.coverage.in_service for result, _ in work.called):
            message = f"`{name}` é um esforço de cálculo, mas a análise é de {self.analysis.loads}"
            hint = "use o resultado de analise.resolver nas combinações últimas"
            raise Refusal(message, hint, self.span)

    def watch(self, call: Call, work: Evaluation) -> None:
        """Look at the checks that a call made of its rows."""
        if not self.analysis.factored:
            self._refuse_service_forces(work)
        situations = (self.table.row(x.line.rows[self.index]).situation for x in call.rows)
        usual = next((x.kind for x in situations if x.kind and not x.exceptional), "")
        for result in (result for result, _ in work.called if _forces_given(result)):
            standard = result.function.standard
            if usual and FACTORS in result.sheet.choices:
                message = f"os γ das combinações excepcionais não valem nas {usual}"
                hint = f"apague `{FACTORS}`; uma rotina pode recebê-lo, num parâmetro desse nome"
                raise Refusal(message, hint, result.place)
            has_own = Combinations.maker in (*standard.functions, *standard.borrowed)
            if has_own and self.analysis.standard not in ("", combinations_of(standard).standard):
                message = (
                    f"os esforços são de combinações de outra norma, e não da {standard.citation}"
                )
                hint = "use a mesma nas combinações e na verificação"
                self.context.parsed.notice(self.span, message, hint)

    def hand_over_doubts(self) -> None:
        """List what the analysis left out as not verified in the member that is being checked."""
        assert self.context.row
        self.context.coverage.idle += ((self.context.row, x.label) for x in self.analysis.doubts)

    def take_whole(self) -> None:
        """Note that the checks saw each extreme of the result that has this table."""
        passed = self.table.result
        self.context.coverage.ranges.pop(passed, None)
        follow_whole(self.context, self.feeds.options.evaluation.references.node, passed)

    def sentences(self) -> Iterator[str]:
        """Yield what the PDF says of the table: its rows, and its signs."""
        found, text = self.table.found, f"A análise é de {self.analysis.loads}"
        if (count := len({row.name for row in found})) > 1:
            text += f", e calculou-se cada um dos seus {count} carregamentos"
        if any(row.side for row in found):
            text += ", dos dois lados do ponto, onde os esforços saltam"
        yield f"{text}."
        yield f"Sinais positivos: {self.table.signs}."
        if axial := self.rows.axial:
            sense = -self.rows.sense if self.rows.flips else self.rows.sense
            yield f"Em {axial.param.name}, é positiva a {'tração' if sense > 0 else 'compressão'}."
