"""`definir`: every name of a routine is checked where it is written, and not when it first runs."""

from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.names import canonical, routine_key
from memo.evaluator.base import builtins
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.bare_formulas import call_form, form_of, symbol
from memo.evaluator.base.scopes import Binding, Scope
from memo.evaluator.base.values import AlreadyReported
from memo.evaluator.core.evaluation import Evaluation
from memo.evaluator.routines.calling import UserRoutine
from memo.evaluator.state.citations import in_clause
from memo.evaluator.state.context import Context
from memo.language.calc import syntax
from memo.language.calc.syntax import Choice, Defining, Lines, Name, Node, Statement
from memo.record.entries import Step, Text
from memo.record.formula import Equation
from memo.worksheet.items import Item
from memo.worksheet.signature import VERDICT


def _targets(lines: Lines) -> list[Name]:
    found = []
    for line in lines:
        if isinstance(line, Choice):
            for each in (*(body for _, body in line.branches), line.otherwise):
                found += _targets(each)
        elif line.target:
            found.append(line.target)
    return found


class _Survey:
    """The check of a routine's names: its `own`, and the memo's that it has `captured`."""

    def __init__(self, evaluation: Evaluation, defining: Defining) -> None:
        self.evaluation, self.references = evaluation, evaluation.references
        self.itself = routine_key(defining.name.text)
        names = [each.name for each in defining.parameters]
        names += () if isinstance(defining.body, Statement) else _targets(defining.body)
        self.own = {canonical(name.text): name for name in names}
        self.captured: dict[str, Binding | Scope] = {}
        self.read: set[str] = set()
        self.failed = False

    def report(self, refusal: Refusal) -> None:
        assert refusal.span
        self.evaluation.context.parsed.report(refusal, refusal.span)
        self.failed = True

    def capture(self, found: Binding | Scope, node: Node) -> None:
        self.captured[canonical(found.name)] = found
        if isinstance(found, Binding):
            self.references.read(found, node.span)

    def name(self, node: Name, known: set[str]) -> None:
        self.read.add(key := canonical(node.text))
        if key in self.own and key not in known:
            hint = "defina-o antes, na rotina; para usar o da memória, dê outro nome ao daqui"
            raise Refusal(f"`{node.text}` é usado antes de ser definido", hint, node.span)
        if key not in self.own and key != "pi":
            try:
                found = self.references.lookup(node)
            except Refusal as refusal:
                refusal.hint = suggestion(node.text, self.own, refusal.hint)
                raise
            self.capture(found, node)

    def callee(self, node: Node, known: set[str]) -> None:
        first = node
        while isinstance(first, syntax.Field):
            first = first.owner
        if isinstance(first, Name):
            self.read.add(canonical(first.text))
        if isinstance(node, Name) and routine_key(node.text) == self.itself:
            return
        if binding := self.references.routine(node):
            self.capture(binding, node)
            if isinstance(first, Name) and first is not node:
                self.name(first, known)
        elif not (isinstance(node, Name) and canonical(node.text) in known):
            found, commands = self.evaluation.function(node), self.evaluation.commands
            if isinstance(found, str) and found in commands and commands[found].is_answer:
                message = f"`{found}` não vai numa rotina, onde valeria para todas as chamadas"
                raise Refusal(message, "escreva-o na memória, junto da chamada", node.span)

    def expression(self, node: Node, known: set[str], passed: bool = False) -> None:
        first = node.owner if isinstance(node, syntax.Field) else node
        own = isinstance(first, Name) and canonical(first.text) in self.own
        if passed and not own and self.evaluation.library_function(node):
            return
        if isinstance(node, Name):
            self.name(node, known)
        elif isinstance(node, syntax.Call):
            self.callee(node.callee, known)
        elif isinstance(node, syntax.Field) and not own:
            self.references.require_known(node)
        for child in syntax.children(node):
            self.expression(child, known, isinstance(node, syntax.Call))

    def checked(self, node: Node, known: set[str]) -> None:
        try:
            self.expression(node, known)
        except Refusal as refusal:
            self.report(refusal.at(node.span))
        except AlreadyReported:
            self.failed = True

    def lines(self, lines: Lines, known: set[str]) -> set[str]:
        """Check lines, and return the names that they may define. `known` is left as it was."""
        added: set[str] = set()
        for line in lines:
            if isinstance(line, Choice):
                for condition, _ in line.branches:
                    self.checked(condition.body, known)
                bodies = (*(body for _, body in line.branches), line.otherwise)
                defined = set[str]().union(*(self.lines(body, known) for body in bodies))
                known |= defined
                added |= defined
                continue
            self.evaluation.context.footprint.standards.cite(in_clause(line.clause), line.span)
            self.checked(line.body, known)
            if name := line.target:
                if canonical(name.text) in known:
                    message = f"`{name.text}` já foi definido nesta rotina"
                    self.report(Refusal(message, "use outro nome", name.span))
                elif name.text in VERDICT:
                    message = f"`{name.text}` é o campo que resume as verificações da rotina"
                    self.report(Refusal(message, "use outro nome, e `verificar`", name.span))
                added |= {canonical(name.text)} - known
                known.add(canonical(name.text))
        known -= added
        return added


def _printed(context: Context, defining: Defining) -> Item:
    name, body, printer = defining.name.text, defining.body, context.printer
    parameters = [each.name.text for each in defining.parameters]
    text = f"Rotina {name}"
    if isinstance(body, Statement):
        if form := form_of(body.body):
            sides = call_form(name, list(map(symbol, parameters))), form
            equation = Equation(tuple(map(printer.symbolic, sides)))
            return Step("", defining.description, defining.clause, equation, False, True)
        text += f"({'; '.join(parameters)}) = {context.parsed.quote(body.body.span)}"
    clause = f"[{defining.clause}]" if defining.clause else ""
    description = " ".join(filter(None, (defining.description, clause)))
    is_told = defining.description and not isinstance(body, Statement)
    return Text(description, "", text, subject=f"Rotina: {description}" if is_told else None)


def define(evaluation: Evaluation, defining: Defining) -> tuple[UserRoutine, Item]:
    context, name = evaluation.context, defining.name
    reserved = {*builtins.FUNCTIONS, *builtins.SYNONYMS, "tabela"} - {*builtins.YIELDING}
    if library_name(name.text) in reserved:
        raise Refusal(f"`{name.text}` é uma função da linguagem", "escolha outro nome", name.span)
    context.footprint.standards.cite(in_clause(defining.clause), defining.span)
    survey, known = _Survey(evaluation, defining), set[str]()
    for parameter in defining.parameters:
        if parameter.default:
            survey.checked(parameter.default, known)
        known.add(canonical(parameter.name.text))
    if isinstance(defining.body, Statement):
        survey.checked(defining.body.body, known)
    else:
        survey.lines(defining.body, known)
    if survey.failed:
        raise AlreadyReported
    unread = [x.name for x in defining.parameters if canonical(x.name.text) not in survey.read]
    routine = UserRoutine(defining, survey.own, survey.captured, unread)
    return routine, _printed(context, defining)
