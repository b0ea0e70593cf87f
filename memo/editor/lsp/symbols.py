"""What a name, a field or a call means at one place of the memo, by the evaluator's own rules."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span
from memo.calc.names import canonical
from memo.editor.lsp.analysis import Analysis
from memo.editor.lsp.directives import cursor_at
from memo.editor.lsp.phrases import Bracket, Local, path_to, routine_names, statements
from memo.evaluator.base import standard_choice
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.library_calls import field_of
from memo.evaluator.base.scopes import Binding, Scope
from memo.evaluator.base.values import AlreadyReported, Result, Routine, Value, signature_of
from memo.evaluator.commands.registry import COMMANDS
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.routines.calling import UserRoutine
from memo.evaluator.state.context import Context
from memo.language.calc.lexer import Lexer
from memo.language.calc.syntax import Call, Field, Name, Node, Statement
from memo.library import NAMESPACES
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.signature import Param

_RUN_A_FUNCTION = ("para_cada", "dimensionar", "zero")  # their first argument


class ResultField(NamedTuple):
    """A field of what `function` gives. In a routine there is no one `result`, and no `value`."""

    name: str
    function: Function
    result: Result | None = None
    value: Value | None = None


class NamedParam(NamedTuple):
    function: Function
    param: Param


# A text is the name of one of the language's own functions.
Symbol = Binding | Scope | Namespace | Local | ResultField | NamedParam | Function | str


class Resolver:
    """For the statement that begins at `place`. `above` ends with it, and tells its routine."""

    def __init__(
        self, analysis: Analysis, context: Context, place: Span, above: Sequence[Lexer] = ()
    ) -> None:
        self.analysis, self.locals = analysis, routine_names(above)
        self.names = analysis.notebook.names_at(context.parsed, place)
        self.context = replace(
            context, names=self.names, notebook=None, footprint=context.footprint.scratch()
        )
        self.evaluation = Evaluation(self.context, Statement(place, Name(place, "")), COMMANDS)

    def callee(self, node: Node | None) -> Symbol | None:
        if isinstance(node, Name) and (local := self.locals.get(canonical(node.text))):
            return local
        if node is None:
            return None
        with suppress(Refusal, AlreadyReported):
            found = self.evaluation.references.routine(node) or self.evaluation.function(node)
            return None if isinstance(found, Routine) else found
        return None

    def function(self, node: Node | None) -> Function | None:
        found = self.callee(node)
        if isinstance(found, Binding) and isinstance(found.value, Function | Routine):
            return signature_of(found.value)
        return found if isinstance(found, Function) else None

    def symbol(self, node: Node | None) -> Symbol | None:
        with suppress(Refusal, AlreadyReported):
            if isinstance(node, Name):
                return self.locals.get(canonical(node.text)) or self._named(node)
            if isinstance(node, Field):
                return self._field(node)
        return None

    def _named(self, node: Name) -> Symbol | None:
        with suppress(Refusal, AlreadyReported):
            return self.evaluation.references.lookup(node)
        return NAMESPACES.get(library_name(node.text)) or self.callee(node)

    def owner(self, node: Node | None) -> Scope | Namespace | Result | Function | None:
        """What stands before a dot. A function stands for any result of it."""
        if isinstance(node, Call):
            return self.as_run(node.callee)
        found = self.symbol(node)
        if isinstance(found, Local):
            return self.function(found.maker)
        if isinstance(found, Binding | ResultField):
            return found.value if isinstance(found.value, Result) else None
        return found if isinstance(found, Scope | Namespace) else None

    def _field(self, node: Field) -> Symbol | None:
        owner, name = self.owner(node.owner), node.name.text
        if isinstance(owner, Scope):
            return self.evaluation.references.member(owner, node.name)
        if isinstance(owner, Result):
            return ResultField(name, owner.function, owner, field_of(owner, node.name)[0])
        if isinstance(owner, Function):
            return ResultField(name, owner) if library_name(name) in owner.fields else None
        return self.callee(node) if owner else None

    def target(self, call: Bracket) -> Function | None:
        """The function that gets the call's named arguments."""
        if self.callee(call.callee) in _RUN_A_FUNCTION and call.arguments[1:]:
            first = call.arguments[0]
            return self.as_run(path_to(first, len(first) - 1))
        return self.called(call)

    def as_run(self, node: Node | None) -> Function | None:
        """The function that a name stands for; of several standards', the one that last ran."""
        function = self.function(node)
        if not (node and function and function.alternatives):
            return function
        results = (x for each in self.analysis.notebook.worked.values() for x, _ in each.called)
        ran = (x.function for x in results if x.place == node.span)
        return next((each for each in ran if each.name == function.name), function)

    def called(self, call: Bracket) -> Function | None:
        """The call's function; of several standards', the one that its first argument asks for."""
        function, first = self.function(call.callee), call.arguments[0]
        if not (function and function.alternatives and first):
            return function
        if first[-1].kind == "string":
            return standard_choice.chosen(function, first[-1].text[1:-1])
        found = self.symbol(path_to(first, len(first) - 1))
        if isinstance(found, Binding | ResultField) and found.value is not None:
            return standard_choice.chosen(function, found.value)
        if call.inner and (maker := self.called(call.inner)):
            every = standard_choice.candidates(function)
            alike = (x for x in every if x.standard.speciality is maker.standard.speciality)
            return next(alike, function) if maker.standard.citation else self.as_run(call.callee)
        return self.as_run(call.callee)

    def argument(self, call: Bracket) -> NamedParam | None:
        """The one that the call's last argument is for."""
        function, keywords = self.target(call), call.keywords
        if not function:
            return None
        if keywords[-1]:
            found = [each for each in function.params if each.key == keywords[-1]]
        elif any(keywords) or self.callee(call.callee) in _RUN_A_FUNCTION:
            found = []
        else:
            positional = [each for each in function.params if each.positional]
            found = positional[len(keywords) - 1 :] or [x for x in positional if x.many]
        return NamedParam(function, found[0]) if found else None

    def of_routine(self, function: Function, name: str) -> Local | None:
        """A parameter or a field of the user's routine that has this signature."""
        values = (worked.value for worked in self.analysis.notebook.worked.values())
        routines = (x for x in values if isinstance(x, UserRoutine) and x.function is function)
        own = (x for each in routines for key, x in each.own.items() if _same(key, name))
        if not (found := next(own, None)):
            return None
        file, line, column, *_ = found.span
        cursor = cursor_at(self.context.parsed.files[file], line, column)
        above = [x for x in statements(cursor.lines if cursor else ()) if _begun(x, found.span)]
        return routine_names(above).get(canonical(found.text))


def _same(one: str, other: str) -> bool:
    return library_name(one) == library_name(other)


def _begun(lexer: Lexer, span: Span) -> bool:
    return lexer.tokens[0].span[:3] <= span[:3]
