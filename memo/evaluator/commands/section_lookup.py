"""The sections and steels that a table or a family names."""

from functools import partial
from typing import NamedTuple

from memo import library
from memo.calc.diagnostics import Refusal
from memo.calc.limits import LimitPassed
from memo.evaluator.base import standard_choice
from memo.evaluator.base.arguments import Argument
from memo.evaluator.base.values import AlreadyReported, Callee, Result
from memo.evaluator.commands.options import Options
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.state.context import Context
from memo.evaluator.tables.reading import Reading
from memo.library.materials.steel import Steel
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.signature import Subject

SECTION_TITLES = ("Perfil", "Seção", "Secção", "Section")
STEEL_TITLES = ("Aço", "Material")


class Made(NamedTuple):
    """A section or a steel. `work` is what printing it takes, unless the memo already has."""

    result: Result
    work: Evaluation | None


def is_memo_name(context: Context, text: str) -> bool:
    """Tell whether a cell has a value of the memo, and not a designation."""
    return bool(context.names.find(text.partition(".")[0])) or text.startswith("calc ")


class Makers:
    """The maker of sections and steels, by the standard of `norma`, the callee or the memo."""

    def __init__(self, options: Options, callee: Callee | None = None) -> None:
        self.evaluation, self.span = options.evaluation, options.node.span
        if options.context.standards is None:
            raise AlreadyReported
        standards = options.context.standards
        self.function: Function | None = None  # the callee, if its standards make the subjects
        self.named_standard: Namespace | None = None
        if chosen := options.text("norma"):
            self.named_standard = library.standard(chosen)
            standards = [self.named_standard]
        elif isinstance(callee, Function) and Section.maker in callee.standard.functions:
            self.function = callee
            standards = [each.standard for each in standard_choice.candidates(callee)]
        self._standards = [each for each in standards if Section.maker in each.functions]
        self.known: dict[tuple[type[Subject], str], Made] = {}

    @property
    def standards(self) -> list[Namespace]:
        if not self._standards:
            hint = 'escreva `norma:` no cabeçalho, ou norma = "…" nesta chamada'
            raise Refusal("falta dizer de que norma são os perfis e os aços", hint)
        return self._standards

    def keep_to(self, function: Function) -> None:
        """Make subjects only for this one of the callee's candidates."""
        if self.function:
            self.function, self._standards = function, [function.standard]

    def by(self, standard: Namespace, kind: type[Subject], name: str) -> Made:
        work, context = self.evaluation.fork(), self.evaluation.context
        function = standard.functions[kind.maker]
        context.effort.next_round()
        row, context.row = context.row, None
        try:
            result = work.invoke(function, [Argument(None, name, self.span)], self.span)
        except LimitPassed:
            raise
        except Refusal as refusal:
            refusal.span = None  # the name is the caller's
            raise
        finally:
            context.row = row
        assert isinstance(result, Result)
        context.coverage.unchecked.pop(result, None)
        return Made(result, work)

    def named(self, kind: type[Subject], name: str) -> Made:
        """Make a subject by the first standard that knows its name."""
        refusals, standards = [], self.standards
        if self.function and self.function.alternatives and kind is Section:
            fitting = standard_choice.for_section(self.function, name)
            standards = [fitting[0].standard if fitting else standards[0]]
        for standard in standards:
            try:
                return self.by(standard, kind, name)
            except Refusal as refusal:
                refusals.append(refusal)
        raise refusals[0]

    def in_cell(self, kind: type[Section | Steel], table: Reading, row: int, column: int) -> Made:
        """Return the subject that a cell has: a name of the memo, or else a designation."""
        return table.read(row, column, partial(self._in_cell, kind, table))

    def _in_cell(self, kind: type[Section | Steel], table: Reading, row: int, column: int) -> Made:
        text = table.text(row, column)
        if is_memo_name(self.evaluation.context, text):
            value = table.value(row, column)
            if isinstance(value, Result) and isinstance(value.subject, kind):
                return Made(value, None)
            if not isinstance(value, str):
                raise Refusal(f"`{text}` não é {kind.noun}", f"use um nome de {kind.maker}(…)")
            text = value
        if (kind, text) not in self.known:
            self.known[kind, text] = self.named(kind, text)
        return self.known[kind, text]
