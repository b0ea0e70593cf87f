"""The calls of one statement: of the library, of routines and of commands."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Protocol

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span
from memo.calc.expr import Expr
from memo.evaluator.base import builtins, library_calls, standard_choice
from memo.evaluator.base.arguments import Argument, library_name, takes_list
from memo.evaluator.base.scopes import Frame
from memo.evaluator.base.values import AlreadyReported, Callee, Provenance, Result, Routine, Value
from memo.evaluator.core.arithmetic_hints import Advice
from memo.evaluator.core.expressions import Arithmetic, is_path
from memo.evaluator.notices.extremes import follow_demand, follow_forces, follow_whole
from memo.evaluator.notices.given_data import follow_call
from memo.evaluator.notices.misuse import doubt_arguments
from memo.evaluator.state.context import Context
from memo.evaluator.state.effort import effort_of
from memo.evaluator.tables.file_tables import FileTable
from memo.evaluator.tables.memo_tables import MemoTable
from memo.evaluator.tables.reading import Circular, Reading
from memo.language.calc import syntax
from memo.language.calc.syntax import Node
from memo.language.data.grids import Grid
from memo.library.sections.shapes import Section
from memo.record.entries import Call, End, Piece, RoutineCall, Title
from memo.record.figures import Figure
from memo.worksheet.items import Item, Listing, Verdict
from memo.worksheet.namespace import Function


class Command(Protocol):
    """A function of the language that works out its own arguments, such as `para_cada`."""

    @property
    def is_answer(self) -> bool:
        """Whether it answers what the memo leaves open, and so is a statement of its own."""

    def run(self, evaluation: "Evaluation", node: syntax.Call) -> Value: ...


class RunnableRoutine(Routine, ABC):
    """What an evaluation needs of a routine, whose lines are evaluations in their turn."""

    @abstractmethod
    def run(self, caller: "Evaluation", arguments: Sequence[Argument], span: Span) -> Value: ...


def _piece(result: Result, description: str) -> Piece:
    """Return what a library call is about: its section, drawn, and its bars in an analysis."""
    about, coverage = result.about, result.sheet.coverage
    if not (about and about.subject):
        return Piece(description=description)
    # A pair has a figure of its own, after the table that shows one of its shapes.
    drawn = (*about.sheet.items, *(x.figure for x in about.sheet.items if isinstance(x, Listing)))
    sketch = next((each for each in drawn if isinstance(each, Figure)), None)
    parts = coverage.parts if coverage.parts and coverage.parts.frame else None
    bars = tuple(x for x in parts.every if x in parts.checked) if parts else ()
    is_section, frame = isinstance(about.subject, Section), parts and parts.frame
    label, whole = about.subject.label, coverage.whole_member
    return Piece(label, is_section, sketch, whole, frame, bars, description)


class Evaluation(Arithmetic):
    """The working of one statement, with its calls."""

    def __init__(
        self, context: Context, statement: syntax.Statement, commands: Mapping[str, Command]
    ) -> None:
        super().__init__(context, statement)
        self.commands = commands
        self.called: list[tuple[Result, str]] = []  # the library calls, with their member
        self.cell: Callable[[str], Value] | None = None  # the row in hand, in `para_cada`

    def beside(self, statement: syntax.Statement) -> "Evaluation":
        """Return a new evaluation, of another statement of the same run."""
        return Evaluation(self.context, statement, self.commands)

    def fork(self) -> "Evaluation":
        """Return one for a part that may not be printed. What it reads counts for the statement."""
        other = self.beside(self.statement)
        other.references.sources = self.references.sources
        other.references.provenance = self.references.provenance
        return other

    def adopt(self, other: "Evaluation") -> None:
        """Print what a fork, or a line of a routine, worked out."""
        self.items += other.items
        self.called += other.called
        is_open = other.items and not isinstance(other.items[-1], Verdict | End)
        if is_open and any(isinstance(item, Title) for item in other.items):
            self.items.append(End())

    def function(self, callee: Node) -> str | Callee:
        """Return what a call names: the language's function by its name, or any other itself."""
        name = library_name(callee.text) if isinstance(callee, syntax.Name) else ""
        builtin = builtins.SYNONYMS.get(name, name)
        yields = builtin in builtins.YIELDING and self.references.routine(callee)
        if builtin in builtins.FUNCTIONS and not yields:
            return builtin
        context = self.context
        if binding := self.references.routine(callee):
            routine = self.references.read(binding, callee.span)
            assert isinstance(routine, Function | Routine)
            return routine
        if name in self.commands:
            return name
        try:
            return library_calls.find_function(callee, context.standards or (), self.own_functions)
        except Refusal as refusal:
            if name and (context.standards is None or context.parsed.is_lost(name)):
                raise AlreadyReported from None
            if name and context.names.find(name):
                refusal.notes.append(f"para multiplicar pelo valor `{name}`, escreva {name} * (…)")
            raise

    def own_functions(self) -> list[str]:
        own = [name[:-2] for name in self.context.names.memo.visible() if name.endswith("()")]
        return [*self.commands, *own[-500:]]

    def callee(self, node: Node) -> Callee:
        """Return the function that an argument must name."""
        found = self.function(node) if is_path(node) else ""
        if isinstance(found, str):
            hint = "escreva só o nome, sem parênteses: o de uma rotina, ou um como `barra`"
            raise Refusal("aqui vai uma rotina ou uma função da biblioteca", hint, node.span)
        return found

    def library_function(self, node: Node) -> Function | None:
        """Return the function that an argument names, if no name of the memo could be meant."""
        first = node.owner if isinstance(node, syntax.Field) else node
        if not isinstance(first, syntax.Name) or self.references.routine(node):
            return None
        if self.context.names.find(first.text):
            return None
        try:
            return library_calls.find_function(node, self.context.standards or (), list)
        except Refusal:
            return None

    def require_known(self, node: Node) -> None:
        """Check the names of a branch not taken: a misspelling there must not wait for its day."""
        if isinstance(self.context.names, Frame):
            return  # its definition was checked
        if isinstance(node, syntax.Call):
            self.function(node.callee)
        elif isinstance(node, syntax.Name | syntax.Field):
            if self.library_function(node):
                return
            self.references.require_known(node)
        for child in syntax.children(node):
            self.require_known(child)

    def argument(self, keyword: syntax.Name | None, node: Node, callee: Callee | None) -> Argument:
        references = self.references
        outer = references.argument, references.provenance
        references.argument = library_name(keyword.text) if keyword else ""
        references.provenance = Provenance()
        passed = self.library_function(node) if isinstance(callee, Routine) else None
        value, provenance = passed or self.value(node), references.provenance
        references.argument, references.provenance = outer[0], outer[1] | provenance
        if isinstance(value, Result) and isinstance(callee, Function):
            self.context.coverage.ranges.pop(value, None)
            follow_whole(self.context, references.node, value)
        value = self.advice.whole(value) if isinstance(value, Expr) else value
        table = None
        if isinstance(value, syntax.Labelled | Grid) and isinstance(callee, Function):
            table = self.reading(value)
            self.items += table.unseen()
        return Argument(keyword, value, node.span, table, provenance)

    def arguments(self, call: syntax.Call, callee: Callee) -> Iterator[Argument]:
        """Yield a call's arguments. A list of subjects gives one for each of them."""
        for position, (keyword, node) in enumerate(call.arguments):
            is_list = isinstance(callee, Function) and takes_list(callee, keyword, position)
            nodes = node.items if is_list and isinstance(node, syntax.ListOf) else ()
            for i, each in enumerate(nodes or [node]):
                yield self.argument(keyword, each, callee)._replace(follows=i > 0)

    def reading(self, table: syntax.Labelled | Grid) -> Reading:
        self.context.tables.by_statement[table.label] = None
        if isinstance(table, Grid):
            return FileTable(table, self.context, self.in_cell)
        return MemoTable(table, self.context, self.in_cell, self.references.read)

    def call(self, node: syntax.Call) -> Value:
        found = self.function(node.callee)
        if not isinstance(found, str):
            return self.invoke(found, list(self.arguments(node, found)), node.callee.span)
        keyed = any(keyword for keyword, _ in node.arguments)
        if found in self.commands and (keyed or found not in builtins.FUNCTIONS):
            return self.commands[found].run(self, node)
        return self.builtin(found, node)

    def invoke(self, callee: Callee, arguments: Sequence[Argument], span: Span) -> Value:
        """Call a function or a routine, which is named at `span`."""
        if not isinstance(callee, Function):
            assert isinstance(callee, RunnableRoutine)
            return callee.run(self, arguments, span)
        context, standards = self.context, self.context.footprint.standards
        named, first = callee, standard_choice.first_argument(callee, arguments)
        callee = standard_choice.chosen(named, first)
        sheet = standards.sheet(callee.standard)
        try:
            result = library_calls.run(callee, arguments, sheet, context.printer)
        except Refusal as refusal:
            refusal.hint = context.parsed.as_typed(sheet.worded(refusal.hint))
            refusal.notes += standard_choice.other_readings(named, first)
            raise
        if self._is_second_choice(callee):
            for doubt in standard_choice.stiffer_steels(callee, arguments):
                sheet.warn(*doubt)
        if context.may_run_away:
            context.effort.spend(effort_of(sheet))
        result.place = span
        standards.record(result, in_scope=bool(context.place.name or context.names.depth))
        doubt_arguments(result, arguments, self.references.provenance)
        if result.subject and (factored := result.subject.is_factored) is not None:
            self.references.provenance |= Provenance(characteristic=not factored, factored=factored)
        if sheet.coverage.analysed:
            given = self.references.provenance
            analysed = given.analysed | given.inertias
            self.references.provenance = replace(given, inertias=frozenset(), analysed=analysed)
        context.coverage.warn_if_shared(context.place, result, context.names.memo.section)
        for message, hint in result.sheet.warnings:
            context.parsed.notice(span, message, hint)
        if superseded := standards.superseded(result):
            context.parsed.notice(span, *superseded)
        self.record_call(result, span)
        follow_call(context, self.references.node, result)
        follow_forces(context, result, arguments)
        if result.sheet.ok is not None:
            follow_demand(context, self.references.provenance)
        return result

    def _is_second_choice(self, function: Function) -> bool:
        """Tell whether the memo declares, before this function's, a standard for other sections."""
        first = standard_choice.offered(function.name, tuple(self.context.standards or ()))
        return bool(first and any(each is function for each in first.alternatives))

    def in_cell(self, node: Node) -> Value:
        """Return the value of a cell of a table that this statement reads."""
        waiting = self.context.tables.open_cells
        if node.span in waiting:
            hint = "calcule esse valor fora da tabela"
            raise Circular("a célula depende dela mesma", hint, node.span)
        if len(waiting) >= limits.DEPTH:
            raise limits.too_deep(node.span)
        waiting.append(node.span)
        outer, self.advice = self.advice, Advice(self.context, node)
        try:
            value = self.value(node)
            return self.advice.whole(value) if isinstance(value, Expr) else value
        finally:
            self.advice = outer
            waiting.pop()

    def open(self, result: Result, span: Span, is_routine: bool = False) -> str:
        """Print a call's title. Return the statement's description, if it is all this call.

        A routine is opened while it still runs, and so has one of the frames as its own.
        """
        statement, function = self.statement, result.function
        outermost = isinstance(statement.body, syntax.Call) and statement.body.callee.span == span
        if outermost and statement.target:
            result.name = statement.target.text
        title, description = result.title, statement.description if outermost else ""
        clause = function.standard.cite(function.clause) or (statement.clause if outermost else "")
        nested = self.context.names.depth > is_routine
        makes_member = bool(result.subject and result.subject.is_member)
        call = Call(result.label, result.name, description, nested, makes_member)
        text = f"{title}: {description}" if description else title
        self.items.append(Title(text, clause, call=call))
        return description

    def named_for(self, result: Result, description: str, items: Sequence[Item]) -> list[Item]:
        """Name a routine's checks, so that a scope or a name tells them from its other calls'."""
        prefix = description or ("" if self.context.place.name else result.name)
        clause, call = result.function.clause, RoutineCall(description)

        def renamed(verdict: Verdict) -> Verdict:
            parts = (prefix, verdict.name) if verdict.name else (description or result.title,)
            name = ": ".join(filter(None, parts))
            labels = (description, *verdict.labels) if description else verdict.labels
            verdict = replace(verdict, labels=labels, within=(call, *verdict.within))
            return replace(verdict, name=name, clause=verdict.clause or clause)

        return [renamed(item) if isinstance(item, Verdict) else item for item in items]

    def record_call(self, result: Result, span: Span) -> None:
        context, function = self.context, result.function
        scope, coverage = context.place, context.coverage
        if result.subject:
            context.footprint.subjects[result.subject.noun] += 1
            if result.subject.is_member:
                coverage.member(scope, result)
        provenance = self.references.provenance
        member = coverage.library_check(scope, result, provenance, self.statement.description)
        self.called.append((result, member))
        description, clause = self.open(result, span), function.standard.cite(function.clause)
        result.sheet.coverage.description = description
        piece = _piece(result, description)
        for item in result.sheet.items:
            if isinstance(item, Verdict):
                labels = tuple(filter(None, (description, item.name)))
                name = ": ".join(labels) or result.title
                kind = function.title if description and not item.name else ""
                key, cited = item.name or function.title, item.clause or clause
                item = replace(item, name=name, key=key, clause=cited, member=member)
                item = replace(item, labels=labels or (result.label,), kind=kind, piece=piece)
            self.items.append(item)
