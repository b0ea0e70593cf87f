"""Working out the expression of one statement."""

from dataclasses import replace

from memo.calc import limits
from memo.calc.diagnostics import Refusal, unaccented
from memo.calc.dimensions import NUMBER, STRESS
from memo.calc.expr import Comparison, Expr, Vector, compare, literal
from memo.calc.units import NO_UNIT
from memo.evaluator.base import builtins, printed_size
from memo.evaluator.base.builtins import Numeric
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import Provenance, Value, describe, numeric, scalar
from memo.evaluator.core.arithmetic_hints import Advice
from memo.evaluator.core.references import References
from memo.evaluator.notices.extremes import follow_pick
from memo.evaluator.notices.frequencies import comparable
from memo.evaluator.state.context import Context
from memo.language.calc import syntax
from memo.language.calc.syntax import Chain, Node
from memo.record.entries import Text
from memo.worksheet.items import Branch, Item
from memo.worksheet.printer import elements

TRUTHS = {True: "condição verdadeira", False: "condição falsa"}


def is_condition(node: Node) -> bool:
    if isinstance(node, Chain):
        return node.level in ("comparison", "e", "ou")
    return isinstance(node, syntax.Prefix) and node.op == "nao"


def is_path(node: Node) -> bool:
    return is_path(node.owner) if isinstance(node, syntax.Field) else isinstance(node, syntax.Name)


class Arithmetic:
    """The working of all but the calls of functions. `items` gathers what prints on the way."""

    def __init__(self, context: Context, statement: syntax.Statement) -> None:
        self.context = context
        self.statement = statement
        self.quote = context.parsed.quote
        self.references = References(context, statement)
        self.items: list[Item] = []
        self.advice = Advice(context, statement.body)
        self.sides: dict[Expr, Provenance] = {}
        self.terms: dict[Expr, int] = {}

    def printable(self, value: Numeric) -> Numeric:
        """Refuse a line too long to print: printing works every term, and lists multiply them."""
        if printed_size.terms(value, self.terms) > limits.OPERATIONS:
            raise limits.too_many_operations()
        return value

    def value(self, node: Node) -> Value:
        self.context.spend(operations=1)
        try:
            value = self.dispatch(node)
        except Refusal as refusal:
            raise refusal.at(node.span) from None
        if isinstance(value, Expr) and value.dim == STRESS:
            self.references.provenance |= Provenance(modulus=True)
        elif isinstance(value, Expr) and value.dim == NUMBER and 1.05 <= value.si < 2:
            self.references.provenance |= Provenance(factored=True)
        return value

    def numeric(self, node: Node) -> Numeric:
        return numeric(self.value(node), node.span)

    def scalar(self, node: Node) -> Expr:
        return self.advice.whole(scalar(self.value(node), node.span))

    def dispatch(self, node: Node) -> Value:
        if is_condition(node):
            quoted = self.quote(node.span)
            hint = f"escreva `verificar {quoted}`, ou use-a em se(condição; a; b)"
            if "==" in quoted:
                hint = "para definir um nome, use um só `=`; para verificar, `verificar a <= b`"
            raise Refusal("uma comparação sozinha não verifica nada", hint)
        match node:
            case syntax.Number(_, value, text, typed):
                number = literal(value, typed.unit if typed else NO_UNIT, text)
                if typed:
                    self.references.check_unit(node)
                    self.context.typed_loads.watch(number, node.span)
                return number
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

    def relieving(self, node: Node) -> Numeric:
        """Work out a divisor or a subtrahend, in which the milder extreme is the safe one."""
        picks = self.references.provenance.picks
        value = self.numeric(node)
        if self.references.provenance.picks is not picks:
            self.references.provenance = replace(self.references.provenance, picks=picks)
        return value

    def term(self, node: Node) -> Expr:
        """Work out one side of a comparison, and keep its own provenance in `sides`."""
        outer, self.references.provenance = self.references.provenance, Provenance()
        try:
            value = self.scalar(node)
            self.sides[value] = self.references.provenance
        finally:
            self.references.provenance |= outer
        return value

    def arithmetic(self, node: Chain) -> Numeric:
        signs = ("+", *(op for op, _ in node.operators))
        sides = [
            (operand.span, self.relieving(operand) if sign in "-/" else self.numeric(operand))
            for sign, operand in zip(signs, node.operands, strict=True)
        ]
        left, result = sides[0]
        for i, (op, span) in enumerate(node.operators, start=1):
            right, operand = sides[i]
            size = max(len(elements(result)), len(elements(operand)))
            self.context.spend(steps=size - 1, operations=size)
            self.advice.refuse_fraction_with_unit(node, i, result)
            try:
                result = builtins.elementwise(op, result, operand)
            except Refusal as refusal:
                raise self.advice.explained(refusal, span, (left, result), sides[i]) from None
            left = node.span.to(right)
        if node.level == "power":
            self.advice.watch_fraction(sides[0], result)
        return self.printable(result) if isinstance(result, Vector) else result

    def comparison(self, node: Chain) -> Comparison:
        terms = [self.term(operand) for operand in node.operands]
        terms = comparable(self.context, terms, [operand.span for operand in node.operands])
        signs = [op.replace("==", "=") for op, _ in node.operators]
        try:
            return compare(terms, signs)
        except Refusal as refusal:
            sides = zip((operand.span for operand in node.operands), terms, strict=True)
            raise self.advice.explained(refusal, node.operators[0][1], *sides) from None

    def condition(self, node: Node) -> bool:
        if isinstance(node, syntax.Prefix) and node.op == "nao":
            return not self.condition(node.operand)
        if isinstance(node, Chain) and node.level in ("e", "ou"):
            self.require_known(node)
            return (all if node.level == "e" else any)(map(self.condition, node.operands))
        if isinstance(node, Chain) and node.level == "comparison":
            holds = self.texts_agree(node)
            if holds is None:
                comparison = self.comparison(node)
                self.items.append(Branch(comparison, TRUTHS[comparison.holds]))
                return comparison.holds
        elif isinstance(value := self.value(node), bool):
            holds = value
        else:
            message = f"aqui vai uma condição, mas isto é {describe(value)}"
            raise Refusal(message, "compare dois valores, como em L > 6 m", node.span)
        self.items.append(Text(TRUTHS[holds], "", self.quote(node.span)))
        return holds

    def texts_agree(self, node: Chain) -> bool | None:
        """Return the truth of `tipo == "piso"`, or None if the comparison is not of texts."""
        if [op for op, _ in node.operators] not in (["=="], ["≠"]):
            return None
        if not all(isinstance(x, syntax.String) or is_path(x) for x in node.operands):
            return None
        left, right = map(self.value, node.operands)
        if not (isinstance(left, str) and isinstance(right, str)):
            return None
        if left != right and unaccented(left).lower().split() == unaccented(right).lower().split():
            message = f'"{left}" e "{right}" foram tomados como textos diferentes'
            self.context.parsed.notice(node.span, message, "maiúsculas, acentos e espaços contam")
        return (left == right) == (node.operators[0][0] == "==")

    def call(self, node: syntax.Call) -> Value:
        raise NotImplementedError

    def require_known(self, node: Node) -> None:
        raise NotImplementedError

    def builtin(self, name: str, node: syntax.Call) -> Value:
        least, most, usage, _ = builtins.FUNCTIONS[name]
        nodes = [argument for _, argument in node.arguments]
        for keyword, _ in node.arguments:
            if keyword:
                equality = "para testar uma igualdade, escreva =="
                hint = equality if name == "se" else f"o uso é {usage}"
                raise Refusal(f"`{name}` não tem argumentos com nome", hint, keyword.span)
        separate = "separe os valores com `;`: entre dois algarismos, a vírgula é decimal"
        if not least <= len(nodes) <= (most or len(nodes)):
            count = "1 argumento" if len(nodes) == 1 else f"{len(nodes)} argumentos"
            raise Refusal(f"`{name}` recebeu {count}", f"o uso é {usage}; {separate}")
        if name == "se":
            self.require_known(node)
            return self.value(nodes[1] if self.condition(nodes[0]) else nodes[2])
        outer, self.references.in_abs = self.references.in_abs, name == "abs"
        args = [self.numeric(argument) for argument in nodes]
        self.references.in_abs = outer
        if name in builtins.AGGREGATES and len(args) == 1 and isinstance(args[0], Expr):
            raise Refusal(f"`{name}` recebeu um só valor", separate)
        self.context.spend(operations=sum(len(elements(arg)) for arg in args))
        sides = [(argument.span, value) for argument, value in zip(nodes, args, strict=True)]
        try:
            result = builtins.apply(name, args)
        except Refusal as refusal:
            for arg in args:
                self.advice.whole(arg)
            raise self.advice.explained(refusal, node.callee.span, *sides) from None
        if name in ("max", "min") and isinstance(result, Expr):
            self.references.provenance |= follow_pick(self.context, node.span, args, result)
        if name in ("max", "min") and builtins.could_go_by_element(args):
            message = f"`{self.quote(node.span)}` dá um só número, e não um para cada elemento"
            hint = f"elemento a elemento, escreva {name}_cada(…); "
            hint += f"para um só número, {name}({name}(lista); …)"
            self.context.parsed.notice(node.span, message, hint)
        if name == "raiz":
            self.advice.watch_fraction(sides[0], result)
        return self.printable(result) if any(isinstance(x, Vector) for x in args) else result
