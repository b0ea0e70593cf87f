"""Calling one of the user's routines."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, Vector, alias, measured, named
from memo.calc.names import canonical, in_greek, routine_key
from memo.calc.units import Unit
from memo.evaluator.base.arguments import Argument, bind
from memo.evaluator.base.bare_formulas import call_form, quoted, symbol
from memo.evaluator.base.conventions import is_design_parameter
from memo.evaluator.base.scopes import Binding, Frame, Scope
from memo.evaluator.base.values import NO_STANDARD, Provenance, Result, Routine, Value, signature
from memo.evaluator.core.evaluation import Evaluation, RunnableRoutine
from memo.evaluator.core.lines import LineRun, Unmet, in_words, stored
from memo.evaluator.notices.given_data import follow_condition, follow_routine, follow_unread
from memo.language.calc.syntax import Choice, Defining, Lines, Name, Parameter, Statement
from memo.record.entries import End, Note, Text
from memo.worksheet.items import Definition, Item, Verdict
from memo.worksheet.notation import leaves
from memo.worksheet.printer import elements
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import OK_FIELD, RATIO_FIELD, Param, Role

_MOST_NOTES = 4


def verdicts(items: Iterable[Item]) -> list[Verdict]:
    return [item for item in items if isinstance(item, Verdict)]


def unverified(evaluation: Evaluation) -> list[tuple[Result, Leaf]]:
    """Return the resistances given no action. One that was read may be in a `verificar`."""
    read = evaluation.context.coverage.read
    every = ((result, each) for result, _ in evaluation.called for each in result.sheet.unverified)
    return [(result, each) for result, each in every if (result, each.name) not in read]


def sheet_of(evaluation: Evaluation) -> Sheet:
    """Return a sheet whose `taxa` and `ok` sum up all that was verified."""
    found = verdicts(evaluation.items)
    sheet = Sheet(NO_STANDARD, items=list(found))
    idle = unverified(evaluation)
    sheet.unverified, why = [each for _, each in idle], "não houve verificação"
    if idle:
        why = f"`{idle[0][0].function.name}` calculou {idle[0][1].name}, que não foi verificado"
    sheet.absent = {RATIO_FIELD: "nenhuma verificação tem taxa" if found else why, OK_FIELD: why}
    if ratios := [ratio for each in found if (ratio := each.ratio) is not None]:
        sheet.fields[RATIO_FIELD] = named(RATIO_FIELD, measured(max(ratios), NUMBER))
    return sheet


def _given(name: str, value: Expr | Vector, unit: Unit, description: str) -> Definition:
    """Return an argument's step, unnamed if the caller's `q` would make it read `q = 2 · q`."""
    operands = (x for each in elements(value) if not isinstance(each, Leaf) for x in leaves(each))
    if any(canonical(x.name) == canonical(name) and not x.owner for x in operands):
        which = f"argumento {in_greek(name)}"
        name, description = "", f"{description} ({which})" if description else which
    return Definition(name, value, unit, description, key=True, by_user=True, argument=True)


def _param(parameter: Parameter) -> Param:
    name, required = canonical(parameter.name.text), not parameter.default
    role = Role.DESIGN_FORCE if is_design_parameter(name) else None
    return Param(name, parameter.description, object, positional=True, required=required, role=role)


class _Call:
    """One call of a routine. `work` gathers what its lines print."""

    def __init__(self, caller: Evaluation, frame: Frame) -> None:
        self.caller, self.context, self.frame = caller, caller.context, frame
        self.work = caller.beside(caller.statement)
        self.nodes: list[Span] = []  # of the lines that ran, in the ledger

    def keep(self, name: Name, value: Value, span: Span, provenance: Provenance) -> None:
        self.frame.define(Binding(name.text, value, span, self.frame.scope, (), "", provenance))

    def finish(self, line: LineRun) -> None:
        self.work.adopt(line.evaluation)
        self.context.spend(steps=1)
        self.nodes.append(line.evaluation.references.node)
        read = line.evaluation.references.sources
        self.caller.references.sources |= {x: None for x in read if x.id}

    def receive(self, parameter: Parameter, given: Argument | None, whole: bool) -> Expr:
        """Bind an argument and return its form in the call. Unless `whole`, print no mere leaf."""
        name, description, context = parameter.name.text, parameter.description, self.context
        if given is None:
            assert parameter.default
            line = LineRun(self.caller.beside(Statement(parameter.default.span, parameter.default)))
            given = line.evaluation.argument(None, parameter.default, Routine())
            self.finish(line)
            word, whole = context.words["default"], True
            description = f"{description} ({word})" if description else word
        value, items = given.value, self.work.items
        if isinstance(value, Expr | Vector):
            unit = context.printer.natural_unit(value)
            form = value.form if isinstance(value, Vector) else value
            if whole or not isinstance(form, Leaf):
                items.append(_given(name, value, unit, description))
            self.keep(parameter.name, stored(name, value, unit), given.span, given.provenance)
            return form
        if isinstance(value, Result):
            items.append(value.as_argument(description, name))
        else:
            items.append(Text(description, name, in_words(context, value), argument=True))
        self.keep(parameter.name, value, given.span, given.provenance)
        if isinstance(value, str):
            return quoted(value) or symbol(name)
        return symbol(value.name if isinstance(value, Result) and value.name else name)

    def statement(self, statement: Statement) -> tuple[Value | None, Provenance]:
        line = LineRun(self.caller.beside(statement))
        try:
            value, own = line.evaluate()
        except Unmet as unmet:
            if not unmet.span:
                where = statement.span.seen_from(self.caller.statement.span)
                unmet.notes.append(f"ela está na {where}")
            raise
        except Refusal as refusal:
            raise refusal.at(statement.span) from None
        self.finish(line)
        if not (isinstance(value, Result) and line.evaluation.items):
            self.work.items.append(own)
        return value, line.evaluation.references.provenance

    def hand_back(self) -> None:
        """Pass all the lines on, as the caller's to verify, if the routine verified nothing."""
        if not verdicts(self.work.items):
            self.context.ledger.inputs[self.caller.references.node].update(self.nodes)

    def branch(self, choice: Choice) -> Lines:
        for condition, lines in choice.branches:
            line = LineRun(self.caller.beside(condition))
            holds = line.decide()
            follow_condition(self.context, self.frame, line.evaluation.references.sources)
            self.finish(line)
            if holds:
                return lines
        if text := choice.description:
            self.work.items.append(Note(text[0].upper() + text[1:]))
        return choice.otherwise

    def lines(self, lines: Lines) -> None:
        for each in lines:
            if isinstance(each, Choice):
                self.lines(self.branch(each))
                continue
            value, provenance = self.statement(each)
            if each.target and value is not None:
                self.keep(each.target, value, each.target.span, provenance)


class UserRoutine(RunnableRoutine):
    """A routine or a formula. `unread` are the parameters that none of its lines names."""

    def __init__(
        self,
        defining: Defining,
        own: Mapping[str, Name],
        captured: Mapping[str, Binding | Scope],
        unread: Sequence[Name],
    ) -> None:
        self.defining, self.own, self.unread = defining, own, unread
        name, title = defining.name, defining.description
        itself = Binding(routine_key(name.text), self, name.span, Scope(), (), "")
        self.captured = {**captured, itself.name: itself}
        params = list(map(_param, defining.parameters))
        fields = dict.fromkeys(own, "ele é de um ramo de `se` que não foi tomado")
        title = title or f"Rotina {name.text}"
        self.function = signature(name.text, title, fields, defining.clause, params)

    def run(self, caller: Evaluation, arguments: Sequence[Argument], span: Span) -> Value:
        context, bound = caller.context, bind(self.function, arguments)
        context.progress("", 0, 0)  # a sign of life, at which an editor may end the run
        if context.names.depth >= limits.DEPTH:
            what, hint = "chamadas encaixadas", "confira a condição que termina a recursão"
            raise limits.LimitPassed(limits.DEPTH, what, hint, span)
        outer, frame = context.names, Frame(context.names, self.own, self.captured)
        context.names = frame
        try:
            return self._worked(_Call(caller, frame), bound, span)
        except RecursionError:
            raise limits.too_deep(span) from None
        except Refusal as refusal:
            if refusal.span and len(refusal.notes) < _MOST_NOTES:
                note = f"em `{self.function.name}`, chamada na {span.seen_from(refusal.span)}"
                if note not in refusal.notes:
                    refusal.notes.append(note)
            raise
        finally:
            context.names = outer

    def _worked(self, call: _Call, bound: Mapping[str, list[Argument]], span: Span) -> Value:
        body, caller, work = self.defining.body, call.caller, call.work
        given = (bound[p.key][0] if p.key in bound else None for p in self.function.params)
        pairs = zip(self.defining.parameters, given, strict=True)
        forms = [call.receive(*pair, whole=not isinstance(body, Statement)) for pair in pairs]
        for name in self.unread:
            follow_unread(call.context, self.function.name, name, call.frame)
        if isinstance(body, Statement):
            value, provenance = call.statement(body)
            assert value is not None
            call.hand_back()
            caller.adopt(work)
            caller.references.provenance |= provenance
            form = call_form(self.function.name, forms)
            if isinstance(value, Result) and value.name == self.function.name:
                value.name = ""
            if isinstance(value, Vector):
                return replace(value, form=form)
            return alias(form, value) if isinstance(value, Expr) else value
        call.lines(body)
        call.hand_back()
        node, verifies = caller.references.node, bool(verdicts(work.items))
        follow_routine(call.context, node, self.defining.name, span, verifies)
        kept = call.frame.scope.bindings.items()
        parts = {key: (x.value, x.provenance) for key, x in kept if x.value is not None}
        result = Result(self.function, sheet_of(work), None, None, parts=parts)
        result.origins = {key: binding.span for key, binding in kept}
        items = work.items[:-1] if work.items[-1:] == [End()] else work.items
        description = caller.open(result, span, is_routine=True)
        caller.items += caller.named_for(result, description, items)
        caller.called += work.called
        return result
