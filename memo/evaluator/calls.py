"""Finding a library function, and running it on checked arguments."""

from collections.abc import Sequence
from typing import NamedTuple

from memo.calc.diagnostics import Refusal, Span, listed, suggestion, unaccented
from memo.calc.dimensions import NUMBER
from memo.calc.expr import Expr, Leaf, kind, mismatch_hint, named
from memo.calc.formula import linear
from memo.calc.names import canonical
from memo.calc.printer import Printer
from memo.calc.record import Text
from memo.calc.sheet import Definition, Sheet
from memo.calc.signature import Function, Namespace, Param, Subject
from memo.calc.unit_sets import describe as describe_dim
from memo.calc.unit_sets import usual_unit
from memo.evaluator.builtins import FUNCTIONS, SYNONYMS
from memo.evaluator.values import Result, Value, describe, scalar
from memo.language import syntax
from memo.library import NAMESPACES, PLANNED

_OTHER_WORDS = {
    "log": "escreva ln (natural) ou log10 (decimal)",
    "if": "escreva se(condição; a; b)",
    "sum": "escreva soma(…)",
    "pow": "a potência escreve-se com ^",
}


class Argument(NamedTuple):
    keyword: syntax.Name | None
    value: Value
    span: Span


def library_name(text: str) -> str:
    return unaccented(canonical(text))


def find_function(
    callee: syntax.Node, standards: Sequence[Namespace]
) -> tuple[Namespace, Function]:
    """`standards` are those of `norma:`, whose functions need no prefix."""
    if isinstance(callee, syntax.Field) and isinstance(callee.owner, syntax.Name):
        prefix, name = library_name(callee.owner.text), callee.name
        if prefix not in NAMESPACES:
            later = "ainda não está disponível nesta versão" if prefix in PLANNED else "não existe"
            hint = f"estão disponíveis: {listed(NAMESPACES)}"
            raise Refusal(f"a biblioteca `{prefix}` {later}", hint, callee.owner.span)
        standards = [NAMESPACES[prefix]]
    elif isinstance(callee, syntax.Name):
        name = callee
    else:
        raise Refusal("isto não é uma função", "para multiplicar, escreva *", callee.span)
    key = library_name(name.text)
    for namespace in standards:
        if key in namespace.functions:
            return namespace, namespace.functions[key]
    if key == "tabela":
        message = "`tabela` é uma função reservada, ainda não disponível nesta versão"
        raise Refusal(message, "escreva os valores numa lista: [a; b]", name.span)
    for namespace in NAMESPACES.values():
        if key in namespace.functions:
            hint = f"escreva `norma: {namespace.citation}` no cabeçalho, ou {namespace.name}.{key}"
            raise Refusal(f"falta dizer de que norma é `{name.text}`", hint, name.span)
    known = [*FUNCTIONS, *SYNONYMS, *(f for n in NAMESPACES.values() for f in n.functions)]
    hint = _OTHER_WORDS.get(key) or suggestion(key, known, "`memo doc` lista as funções")
    raise Refusal(f"a função `{name.text}` não existe", hint, name.span)


def _bind(function: Function, arguments: Sequence[Argument]) -> dict[str, Argument]:
    params = {param.name: param for param in function.params}
    positional = [param.name for param in function.params if param.positional]
    usage, bound, by_name = f"o uso é {function.usage}", {}, False
    for position, argument in enumerate(arguments):
        if argument.keyword:
            name, by_name = library_name(argument.keyword.text), True
            if name not in params:
                message = f"`{function.name}` não tem o argumento `{argument.keyword.text}`"
                raise Refusal(message, suggestion(name, params, usage), argument.keyword.span)
        elif position < len(positional) and not by_name:
            name = positional[position]
        else:
            raise Refusal("falta o nome deste argumento", usage, argument.span)
        if name in bound:
            message = f"o argumento `{name}` foi dado duas vezes"
            raise Refusal(message, "apague um deles", argument.span)
        bound[name] = argument
    for param in function.params:
        if param.required and param.name not in bound:
            raise Refusal(f"falta o argumento `{param.name}` ({param.description})", usage)
    return bound


def _quantity(param: Param, argument: Argument, printer: Printer) -> Expr:
    assert isinstance(param.takes, tuple)
    value = scalar(argument.value, argument.span)
    if value.dim != param.takes and not value.free:
        hint = mismatch_hint(param.takes, value.dim)
        if value.dim == NUMBER:
            example = f"{printer.number(value).text} {usual_unit(param.takes).label}"
            hint = f"escreva a unidade, por exemplo {param.name} = {example}"
        message = f"`{param.name}` pede {describe_dim(param.takes)}, mas recebeu {kind(value)}"
        raise Refusal(message, hint)
    for bound, word, sign in ((param.least, "menor", -1), (param.most, "maior", 1)):
        if bound is not None and (value < bound if sign < 0 else value > bound).holds:
            limit = f"{word} que {linear(printer.number(bound))}"
            found = linear(printer.number(value, printer.natural_unit(value)))
            raise Refusal(
                f"`{param.name}` ({param.description}) não pode ser "
                f"{'negativo' if bound.si == 0 else limit}, mas vale {found}",
                "confira o sinal, o valor e a unidade",
                note=param.range_clause and f"o intervalo é o do item {param.range_clause}",
            )
    return value


def _accept(
    param: Param, argument: Argument | None, sheet: Sheet, printer: Printer
) -> Expr | str | Subject | None:
    """The value that the function receives. It is printed, and so is a default."""
    value = argument.value if argument else param.default
    description = param.description + ("" if argument else " (valor padrão)")
    if value is None:
        return None
    if isinstance(param.takes, tuple):
        number = _quantity(param, argument, printer) if argument else value
        assert isinstance(number, Expr)
        unit = printer.natural_unit(number)
        if number.free and param.takes != NUMBER:
            unit = printer.units.unit(param.takes, 0)
        sheet.items.append(Definition(param.name, number, unit, description, "", True, True))
        sheet.fields[param.name] = named(param.name, number, unit)
        return sheet.fields[param.name]
    if param.takes is str and isinstance(value, str):
        if not param.choices:
            return value
        if (choice := unaccented(value).lower()) not in param.choices:
            options = listed((f'"{choice}"' for choice in param.choices), "ou")
            raise Refusal(f'"{value}" não é um valor de `{param.name}`', f"escreva {options}")
        sheet.items.append(Text(description, param.name, choice))
        return choice
    if isinstance(value, Result) and value.subject and isinstance(value.subject, param.takes):
        sheet.items.append(Text("", "", value.title))
        return value.subject
    hint = "escreva-o entre aspas"
    if param.takes is not str:
        hint = f"defina-o antes, com {unaccented(param.description)}(…), e confira a ordem"
    wanted = "texto" if param.takes is str else param.description
    raise Refusal(f"`{param.name}` pede um {wanted}, mas recebeu {describe(value)}", hint)


def run(function: Function, arguments: Sequence[Argument], printer: Printer) -> Result:
    bound, sheet, values = _bind(function, arguments), Sheet(), {}
    for param in function.params:
        argument = bound.get(param.name)
        try:
            values[param.keyword] = _accept(param, argument, sheet, printer)
        except Refusal as refusal:
            assert argument
            raise refusal.at(argument.span) from None
    try:
        subject = function.run(sheet, **values)
    except Refusal as refusal:
        if refusal.argument in bound:
            refusal.at(bound[refusal.argument].span)
        raise
    inputs = (bound[param.name].value for param in function.params if param.name in bound)
    about = next((value for value in inputs if isinstance(value, Result)), None)
    return Result(function, sheet, subject, about)


def field_of(result: Result, name: syntax.Name) -> Leaf | bool:
    key, sheet, function = library_name(name.text), result.sheet, result.function
    if key in sheet.fields:
        return sheet.fields[key]
    if key == "ok" and sheet.verdict:
        return sheet.verdict.comparison.holds
    if why := sheet.absent.get(key) or function.fields.get(key):
        message = f"o campo `{name.text}` não se aplica a este caso: {why}"
        raise Refusal(message, f"`memo doc {function.name}` descreve os campos", name.span)
    hint = suggestion(key, sheet.fields, f"os campos são {listed(sheet.fields)}")
    raise Refusal(f"{describe(result)} não tem o campo `{name.text}`", hint, name.span)
