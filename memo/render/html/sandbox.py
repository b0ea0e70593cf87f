"""Running an office's template within a budget.

Jinja's sandbox keeps a template from Python's insides, but not from looping or allocating without
end. So the template is rewritten to pay for each step and each character, before it makes them.
"""

import re
from collections.abc import Collection, Iterator, Mapping, Set, ValuesView
from string import Formatter
from typing import Any

from jinja2 import nodes, pass_context
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment
from jinja2.utils import Namespace, generate_lorem_ipsum
from jinja2.visitor import NodeTransformer

from memo.calc import limits
from memo.calc.diagnostics import Refusal

_BUDGET, _STEP = 100_000_000, 200  # in characters; and what one step is worth
_USES = 20  # times that a template may handle all that it was given, besides
_INCLUDES = 20
_CALL = "_memo_call"
_LARGEST = 1_000_000  # number that a filter or a method takes: it may be a width or an exponent
_BITS = 10_000
_WIDTHS = re.compile(
    r"(?:%(?:\([^()]*\))?[-+ #0]*|:(?:.?[<>=^])?[-+ z#0]*)(\d*)[,_]?(?:\.0*(\d+))?"
)
_OPERATORS = (nodes.Mul, nodes.Pow, nodes.Mod)
_COLLECTIONS = (dict, list, tuple, Set, ValuesView)


def _paid(name: str, value: nodes.Node, *arguments: nodes.Expr) -> nodes.Filter:
    return nodes.Filter(value, f"_{name}", list(arguments), [], None, None, lineno=value.lineno)


def _toll(characters: int) -> nodes.ExprStmt:
    return nodes.ExprStmt(_paid("toll", nodes.Const(characters)))


class _Rewriter(NodeTransformer):
    def __init__(self, environment: SandboxedEnvironment) -> None:
        self.filters = environment.filters

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> Any:
        node = super().generic_visit(node)
        match node:
            case nodes.Name(ctx="load") | nodes.Const() | nodes.Concat() | nodes.Add():
                return _paid("value", node)
            case nodes.BinExpr() if isinstance(node, _OPERATORS):
                return _paid("operator", node.left, nodes.Const(node.operator), node.right)
            case nodes.Filter() if node.name in self.filters:  # an unknown one is Jinja's to report
                node.args.insert(0, nodes.Const(node.name))
                node.name = "_filter"
            case nodes.Call():
                node.args.insert(0, node.node)
                node.node = nodes.Name(_CALL, "load")
            case nodes.For():
                node.body.insert(0, _toll(0))
                node.test = node.test and _paid("value", node.test)
            case nodes.Output():
                texts = (x.data for x in node.nodes if isinstance(x, nodes.TemplateData))
                return [_toll(sum(map(len, texts))), node]
            case nodes.Include() | nodes.Import() | nodes.FromImport():
                return [_toll(_BUDGET // _INCLUDES), node]
        return node


def _endless() -> Refusal:
    hint = "procure nele um laço, uma macro que chama a si mesma ou um texto que se multiplica"
    return Refusal("o modelo não termina, ou gera texto demais", hint)


class _Meter:
    def __init__(self, environment: SandboxedEnvironment, values: Collection[object]) -> None:
        self.environment, self.spent, self.depth = environment, 0, 0
        # The memo's own lists are known to be bounded, and each item earns some steps.
        self.lists = {id(x): len(x) for x in values if isinstance(x, list)}
        self.given = sum(len(x) for x in values if isinstance(x, str))
        self.given += 10 * _STEP * sum(self.lists.values())

    def toll(self, characters: int) -> None:
        self.spent += _STEP + abs(characters)
        if self.spent > _BUDGET + _USES * self.given:
            raise _endless()

    def size(self, value: object) -> int:
        """About the length of its text, which is paid for."""
        total, pending = 0, [value]
        while pending:
            each = pending.pop()
            if isinstance(each, Namespace):
                each = object.__getattribute__(each, "_Namespace__attrs")
            if isinstance(each, int) and each.bit_length() > _BITS:
                raise _endless()
            own = (
                len(each) if isinstance(each, str | bytes | range) else self.lists.get(id(each), 1)
            )
            self.toll(own)
            total += own
            if isinstance(each, _COLLECTIONS) and id(each) not in self.lists:
                pending += each.items() if isinstance(each, dict) else each
        return total

    def value(self, value: Any) -> Any:
        if isinstance(value, Iterator) and not hasattr(value, "index0"):  # not `loop`
            value = list(value)
        self.size(value)
        return value

    def foresee(self, subject: object, *arguments: object, formats: bool = False) -> None:
        """No filter or method makes more than about the product of its two largest operands."""
        text = str(subject) if formats else "*"  # in a format, only `*` takes a width as argument
        numbers = [abs(x) for x in arguments if isinstance(x, int) and "*" in text]
        numbers += (int(x[:20]) for found in _WIDTHS.findall(text) for x in found if x)
        if any(number > _LARGEST for number in numbers):
            raise _endless()
        *_, second, first = sorted((1, *numbers, *map(self.size, (subject, *arguments))))
        self.toll(first * second)

    def operator(self, left: Any, sign: str, right: Any) -> Any:
        if sign == "**" and isinstance(left, int) and isinstance(right, int):
            if abs(left) > 1 and left.bit_length() * right > _BITS:
                raise _endless()
        elif not all(isinstance(each, int | float) for each in (left, right)):
            subject, other = (right, left) if isinstance(left, int) else (left, right)
            others = other if sign == "%" and isinstance(other, tuple) else (other,)
            self.foresee(subject, *others, formats=sign == "%")
        return self.value(
            left * right if sign == "*" else left**right if sign == "**" else left % right
        )

    def filter(self, context: Context, value: Any, name: str, /, *args: Any, **kwargs: Any) -> Any:
        formats = "format" in (name, *args[:1])
        self.foresee(value, *args, *kwargs.values(), formats=formats)
        return self.value(self.environment.call_filter(name, value, args, kwargs, context))

    def call(self, context: Context, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        method = getattr(function, "__wrapped__", function)
        subject = getattr(method, "__self__", None)
        if isinstance(subject, str | bytes | int) or function is generate_lorem_ipsum:
            formats = method.__name__.startswith("format")
            if formats and any("{" in (x[2] or "") for x in Formatter().parse(str(subject))):
                raise _endless()  # a width that is put together from the arguments
            self.foresee(subject, *args, *kwargs.values(), formats=formats)
        if self.depth >= limits.DEPTH:
            raise _endless()
        self.depth += 1
        result = self.environment.call(context, function, *args, **kwargs)
        self.depth -= 1
        return self.value(result)


def render(environment: SandboxedEnvironment, text: str, values: Mapping[str, Any]) -> str:
    """`environment` is for this rendering alone. Of the `values`, `arquivo` gives a file's URL."""
    meter = _Meter(environment, values.values())
    urls: set[str] = set()

    def file(name: str) -> str:
        if (url := str(values["arquivo"](name))) not in urls:
            urls.add(url)
            meter.given += len(url)
        return url

    def paying(name: str) -> Any:
        # With a context, so that Jinja does not work constants out as it compiles.
        method = getattr(meter, name)
        if name in ("filter", "call"):
            return pass_context(lambda *args, **kwargs: method(*args, **kwargs))
        return pass_context(lambda _, *args: method(*args))

    tree = _Rewriter(environment).visit(environment.parse(text))
    environment.filters |= {f"_{x}": paying(x) for x in ("toll", "value", "operator", "filter")}
    environment.globals[_CALL] = paying("call")
    tree.set_lineno(1).set_environment(environment)
    html = environment.from_string(tree).render(values, arquivo=file)
    if len(html) > limits.SOURCE_BYTES + _USES * meter.given:
        raise _endless()
    return html
