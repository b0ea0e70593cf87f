"""Working out the expression of one statement."""

from dataclasses import replace
from typing import TypeVar

from memo.calc.diagnostics import Refusal, Span
from memo.calc.dimensions import LINE_LOAD, STRESS, is_fractional
from memo.calc.expr import Comparison, Expr, Leaf, Mismatch, Vector, compare, literal
from memo.calc.formula import linear
from memo.calc.printer import elements
from memo.calc.record import Text, Title
from memo.calc.sheet import Branch, Item
from memo.calc.unit_sets import usual_unit
from memo.calc.units import NO_UNIT
from memo.evaluator import builtins, calls
from memo.evaluator.builtins import Numeric
from memo.evaluator.context import Context
from memo.evaluator.references import References
from memo.evaluator.scopes import Binding, Scope
from memo.evaluator.values import (
    AlreadyReported,
    Result,
    Stiffness,
    Value,
    describe,
    numeric,
    scalar,
)
from memo.language import syntax
from memo.language.syntax import Chain, Node

N = TypeVar("N", bound=Numeric)


def is_condition(node: Node) -> bool:
    if isinstance(node, Chain):
        return node.level in ("comparison", "e", "ou")
    return isinstance(node, syntax.Prefix) and node.op == "nao"


def _number(value: Numeric) -> Expr:
    items = elements(value)
    return next((item for item in items if not item.free), items[0])


class Evaluation:
    """`items` gathers what is printed on the way; `called`, the library calls with their member."""

    def __init__(self, context: Context, statement: syntax.Statement) -> None:
        self.context = context
        self.statement = statement
        self.quote = context.parsed.source.quote
        self.references = References(context, statement.target.text if statement.target else "")
        self.items: list[Item] = []
        self.called: list[tuple[Result, str]] = []
        self.fractional: tuple[Node, Expr] | None = None  # the first base to leave such a dimension

    def value(self, node: Node) -> Value:
        self.context.spend(operations=1)
        try:
            value = self.dispatch(node)
        except Refusal as refusal:
            raise refusal.at(node.span) from None
        if isinstance(value, Expr) and value.dim == STRESS:
            self.references.stiffness |= Stiffness(modulus=True)
        return value

    def numeric(self, node: Node) -> Numeric:
        return numeric(self.value(node), node.span)

    def scalar(self, node: Node) -> Expr:
        return self.whole(scalar(self.value(node), node.span))

    def dispatch(self, node: Node) -> Value:
        if is_condition(node):
            raise Refusal(
                "uma comparação sozinha não verifica nada",
                f"escreva `verificar {self.quote(node.span)}`, ou use-a em se(condição; a; b)",
            )
        match node:
            case syntax.Number(_, value, text, typed):
                if typed:
                    self.references.check_unit(node)
                return literal(value, typed.unit if typed else NO_UNIT, text)
            case syntax.String(_, text):
                return text
            case syntax.Name() | syntax.Field():
                found = self.references.resolve(node, self.value)
                if isinstance(found, Scope):
                    hint = f"escolha um dos seus nomes, como {found.name}.L"
                    raise Refusal(f"`{found.name}` é um escopo, e não um valor", hint)
                return found
            case syntax.Index(_, owner, index):
                items = self.value(owner)
                if not isinstance(items, Vector):
                    hint = "para agrupar ou multiplicar, use parênteses e *"
                    raise Refusal(f"só uma lista tem índices, e isto é {describe(items)}", hint)
                return builtins.element(items, self.scalar(index))
            case syntax.ListOf(_, nodes):
                return builtins.vector([self.scalar(item) for item in nodes])
            case syntax.Prefix(_, _, operand):
                return builtins.elementwise("neg", self.numeric(operand))
            case syntax.Call():
                return self.call(node)
        return self.arithmetic(node)

    def arithmetic(self, node: Chain) -> Numeric:
        operands = [self.numeric(operand) for operand in node.operands]
        result = operands[0]
        for i, (op, span) in enumerate(node.operators, start=1):
            size = max(len(elements(result)), len(elements(operands[i])))
            self.context.spend(steps=size - 1, operations=size)
            try:
                result = builtins.elementwise(op, result, operands[i])
            except Refusal as refusal:
                left = (
                    node.operands[0]
                    if i == 1
                    else replace(node, span=node.span.to(node.operands[i - 1].span))
                )
                raise self.explained(
                    refusal, span, (left, result), (node.operands[i], operands[i])
                ) from None
        if node.level == "power":
            self.watch_fraction(node.operands[0], operands[0], result)
        return result

    def explained(self, refusal: Refusal, span: Span, *sides: tuple[Node, Numeric]) -> Refusal:
        """Point at the operator, mark its operands and say where named ones come from."""
        if isinstance(refusal, Mismatch):
            for _, value in sides:
                self.whole(value)
            loads = {_number(value).dim: self.quote(node.span) for node, value in sides}
            if loads.keys() == {LINE_LOAD, STRESS}:
                area = loads[STRESS]
                refusal.hint = (
                    f"se {area} é uma carga de piso, multiplique-a pela largura de influência: "
                    f"{area} * b"
                )
        refusal.marks = tuple(node.span for node, _ in sides)
        for node, value in sides:
            found = isinstance(node, syntax.Name) and self.context.names.find(node.text)
            if isinstance(found, Binding) and isinstance(value, Leaf):
                shown = linear(self.context.printer.number(value))
                refusal.notes.append(f"{found.name} = {shown} vem da linha {found.span.line}")
        return refusal.at(span)

    def watch_fraction(self, node: Node, base: Numeric, result: Numeric) -> None:
        if not self.fractional and is_fractional(_number(result).dim):
            self.fractional = node, _number(base)

    def whole(self, value: N) -> N:
        """Refuse a fractional dimension, the mark of an empirical formula."""
        if not self.fractional or not is_fractional(_number(value).dim):
            return value
        node, base = self.fractional
        unit, body = f"1 {usual_unit(base.dim).label}", self.statement.body.span
        text, inner = self.quote(body), self.quote(node.span)
        start = node.span.column - body.column if node.span.line == body.line else len(text)
        fixed = f"{text[:start]}({inner} / ({unit})){text[start + len(inner) :]}"
        if not isinstance(self.statement.body, Chain) or self.statement.body.level in (
            "product",
            "power",
        ):
            fixed += f" * {unit}"
        raise Refusal(
            "a potência deixa uma dimensão fracionária, como numa fórmula empírica",
            f"divida pela unidade da fórmula original, e reponha a do resultado: {fixed}",
            node.span,
        )

    def comparison(self, node: Chain) -> Comparison:
        terms = [self.scalar(operand) for operand in node.operands]
        signs = [op.replace("==", "=") for op, _ in node.operators]
        try:
            return compare(terms, signs)
        except Refusal as refusal:
            sides = zip(node.operands, terms, strict=True)
            raise self.explained(refusal, node.operators[0][1], *sides) from None

    def condition(self, node: Node) -> bool:
        if isinstance(node, syntax.Prefix) and node.op == "nao":
            return not self.condition(node.operand)
        if isinstance(node, Chain) and node.level in ("e", "ou"):
            self.references.require_known(node)
            return (all if node.level == "e" else any)(map(self.condition, node.operands))
        if isinstance(node, Chain) and node.level == "comparison":
            holds = self.texts_agree(node)
            if holds is None:
                comparison = self.comparison(node)
                word = "verdadeira" if comparison.holds else "falsa"
                self.items.append(Branch(comparison, f"condição {word}"))
                return comparison.holds
        elif isinstance(value := self.value(node), bool):
            holds = value
        else:
            message = f"aqui vai uma condição, mas isto é {describe(value)}"
            raise Refusal(message, "compare dois valores, como em L > 6 m", node.span)
        word = "verdadeira" if holds else "falsa"
        self.items.append(Text(f"condição {word}", "", self.quote(node.span)))
        return holds

    def texts_agree(self, node: Chain) -> bool | None:
        """The truth of `tipo == "piso"`, or None if the comparison is not of texts."""
        if [op for op, _ in node.operators] not in (["=="], ["≠"]):
            return None
        if not all(isinstance(x, syntax.String | syntax.Name) for x in node.operands):
            return None
        left, right = map(self.value, node.operands)
        if not (isinstance(left, str) and isinstance(right, str)):
            return None
        return (left == right) == (node.operators[0][0] == "==")

    def call(self, node: syntax.Call) -> Value:
        name = calls.library_name(node.callee.text) if isinstance(node.callee, syntax.Name) else ""
        if (builtin := builtins.SYNONYMS.get(name, name)) in builtins.FUNCTIONS:
            return self.builtin(builtin, node)
        context = self.context
        try:
            namespace, function = calls.find_function(node.callee, context.standards or ())
        except Refusal as refusal:
            if name and (context.standards is None or context.parsed.lost & {"*", name}):
                raise AlreadyReported from None
            if name and context.names.find(name):
                refusal.notes.append(f"para multiplicar pelo valor `{name}`, escreva {name} * (…)")
            raise
        arguments = []
        for keyword, argument in node.arguments:
            value = self.value(argument)
            value = self.whole(value) if isinstance(value, Expr) else value
            arguments.append(calls.Argument(keyword, value, argument.span))
        result = calls.run(function, arguments, context.printer)
        context.used[namespace.name] = namespace
        self.record_call(result, outermost=node is self.statement.body)
        return result

    def record_call(self, result: Result, outermost: bool) -> None:
        context, sheet, function = self.context, result.sheet, result.function
        member, scope = "", context.names.scope
        if result.subject:
            context.subjects[type(result.subject)] += 1
            if result.subject.is_member:
                context.coverage.section(scope, result)
        if sheet.topic:
            member = context.coverage.library_check(scope, result)
        self.called.append((result, member))
        if outermost and self.statement.target:
            result.name = self.statement.target.text
        title, description = result.title, self.statement.description if outermost else ""
        self.items.append(
            Title(f"{title}: {description}" if description else title, function.clause)
        )
        self.items += sheet.items
        if sheet.verdict:
            name = description or title
            self.items.append(
                replace(sheet.verdict, name=name, clause=function.clause, member=member)
            )

    def builtin(self, name: str, node: syntax.Call) -> Value:
        least, most, usage, _ = builtins.FUNCTIONS[name]
        nodes = [argument for _, argument in node.arguments]
        for keyword, _ in node.arguments:
            if keyword:
                hint = (
                    "para testar uma igualdade, escreva ==" if name == "se" else f"o uso é {usage}"
                )
                raise Refusal(f"`{name}` não tem argumentos com nome", hint, keyword.span)
        separate = "separe os valores com `;`: entre dois algarismos, a vírgula é decimal"
        if not least <= len(nodes) <= (most or len(nodes)):
            message = f"`{name}` recebeu {len(nodes)} argumento{'s' * (len(nodes) != 1)}"
            raise Refusal(message, f"o uso é {usage}; {separate}")
        if name == "se":
            self.references.require_known(node)
            return self.value(nodes[1] if self.condition(nodes[0]) else nodes[2])
        args = [self.numeric(argument) for argument in nodes]
        if name in builtins.AGGREGATES and len(args) == 1 and isinstance(args[0], Expr):
            raise Refusal(f"`{name}` recebeu um só valor", separate)
        self.context.spend(operations=sum(len(elements(arg)) for arg in args))
        try:
            result = builtins.apply(name, args)
        except Refusal as refusal:
            for arg in args:
                self.whole(arg)
            raise self.explained(
                refusal, node.callee.span, *zip(nodes, args, strict=True)
            ) from None
        if name == "raiz":
            self.watch_fraction(nodes[0], args[0], result)
        return result
