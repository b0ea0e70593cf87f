"""The arguments of a library call: matching them to the signature, checking and printing them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from memo.calc.diagnostics import (
    Refusal,
    Span,
    did_you_mean,
    either,
    nearest,
    suggestion,
    unaccented,
)
from memo.calc.dimensions import ANGLE, NUMBER
from memo.calc.expr import Expr, Vector, kind, mismatch_hint, named
from memo.calc.names import canonical
from memo.calc.numbers import equal
from memo.calc.unit_sets import describe as describe_dim
from memo.calc.unit_sets import usual_unit
from memo.evaluator.base.near_choices import near_choices
from memo.evaluator.base.values import Provenance, Result, Value, describe, numeric, scalar
from memo.language.calc import syntax
from memo.record.entries import Text
from memo.record.formula import linear
from memo.worksheet.items import Definition
from memo.worksheet.namespace import Function
from memo.worksheet.printer import Printer, elements
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import Param, Subject
from memo.worksheet.table_argument import TableArgument

Accepted = Expr | str | Subject | TableArgument | tuple[Expr, ...] | tuple[Subject, ...] | None


class Argument(NamedTuple):
    keyword: syntax.Name | None
    value: Value
    span: Span
    ready: TableArgument | Subject | None = None  # what a function gets for a table or its rows
    provenance: Provenance = Provenance()
    follows: bool = False  # whether it is a further subject of the list that came before


def library_name(text: str) -> str:
    return unaccented(canonical(text))


def takes_list(function: Function, keyword: syntax.Name | None, position: int) -> bool:
    """Tell whether the argument with this keyword, or at this position, may list subjects."""
    if keyword:
        return any(x.or_list and x.key == library_name(keyword.text) for x in function.params)
    return any(x.or_list and x.positional for x in function.params[position : position + 1])


def bind(function: Function, arguments: Sequence[Argument]) -> dict[str, list[Argument]]:
    """Match arguments to parameters. Only one that takes many subjects gets more than one."""
    params = {param.key: param for param in function.params}
    positional = [param for param in function.params if param.positional]
    usage, by_name, name = f"o uso é {function.usage}", False, ""
    bound: dict[str, list[Argument]] = {}
    for argument in arguments:
        if argument.follows:
            bound[name].append(argument)
            continue
        if argument.keyword:
            name, by_name = library_name(argument.keyword.text), True
            if name not in params:
                message = f"`{function.name}` não tem o argumento `{argument.keyword.text}`"
                hint = function.standard.misnomers.get(name) or suggestion(name, params, usage)
                raise Refusal(message, hint, argument.keyword.span)
            if name in bound:
                message = f"o argumento `{name}` foi dado duas vezes"
                raise Refusal(message, "apague um deles", argument.span)
        elif positional and not by_name:
            name = (positional[0] if positional[0].many else positional.pop(0)).key
        else:
            spare = all(each.positional for each in function.params) and not by_name
            message = "este argumento sobra" if spare else "falta o nome deste argumento"
            if not by_name and name and params[name].or_list:
                usage = f"vários valores de `{name}` vão numa lista, entre [ e ]; {usage}"
            raise Refusal(message, usage, argument.span)
        bound.setdefault(name, []).append(argument)
    for param in function.params:
        if param.required and param.key not in bound:
            what = f" ({param.description})" if param.description else ""
            hint = f"escreva {param.name} = {either(param.choices)}" if param.choices else usage
            raise Refusal(f"falta o argumento `{param.name}`{what}", hint)
    return bound


def require_in_range(param: Param, value: Expr, printer: Printer) -> None:
    if isinstance(param.takes, tuple) and value.dim != param.takes and not value.free:
        hint = mismatch_hint(param.takes, value.dim)
        if value.dim == NUMBER:
            example = f"{printer.number(value).text} {usual_unit(param.takes).label}"
            hint = f"escreva a unidade, por exemplo {param.name} = {example}"
        elif param.takes == NUMBER and value.dim != ANGLE:
            hint = "tire a unidade, ou confira se é este o argumento"
        message = f"`{param.name}` pede {describe_dim(param.takes)}, mas recebeu {kind(value)}"
        raise Refusal(message, hint)
    if param.whole and not equal(value.si, round(value.si)):
        raise Refusal(f"`{param.name}` (" + param.description + ") deve ser um número inteiro")
    for bound, word, sign in ((param.least, "menor", -1), (param.most, "maior", 1)):
        if bound is not None and (value < bound if sign < 0 else value > bound).holds:
            limit = f"{word} que {linear(printer.number(bound))}"
            rule = f"`{param.name}` (" + param.description + ") não pode ser "
            rule += "negativo" if bound.si == 0 else limit
            message = rule + f", mas vale {printer.spelled(value)}"
            note = f"o intervalo é o do item {param.range_clause}" if param.range_clause else ""
            raise Refusal(message, "confira o sinal, o valor e a unidade", note=note, gist=rule)


def _quantity(
    param: Param, value: Expr | Vector, description: str, sheet: Sheet, printer: Printer
) -> Expr | tuple[Expr, ...]:
    for item in elements(value):
        require_in_range(param, item, printer)
    unit = printer.natural_unit(value)
    if isinstance(param.takes, tuple) and unit.dim != param.takes:  # a plain zero
        unit = printer.units.unit(param.takes, 0)
    step = Definition(param.name, value, unit, description, key=True, by_user=True, argument=True)
    sheet.items.append(step)
    if isinstance(value, Vector):
        return tuple(named(f"{param.name}_{i}", x, unit) for i, x in enumerate(value.items, 1))
    leaf = sheet.fields[param.name] = named(param.name, value, unit)
    if param.role:
        sheet.roles[param.name] = param.role
    return (leaf,) if param.many else leaf


def _as_choice(text: str) -> str:
    return " ".join(unaccented(text).lower().replace("-", " ").replace(",", ".").split())


def _text(param: Param, value: Value, description: str, sheet: Sheet) -> str:
    if not isinstance(value, str):
        message = f"`{param.name}` pede um texto, mas recebeu {describe(value)}"
        raise Refusal(message, "escreva-o entre aspas")
    if not param.choices:
        return value
    choices = {_as_choice(choice): choice for choice in param.choices}
    if (choice := choices.get(_as_choice(value))) is None:
        message = f'"{value}" não é um valor de `{param.name}`'
        if param.meanings and (near := near_choices(value, param)):
            raise Refusal(message, did_you_mean(either(near)), note="`memo doc` lista todos")
        # Only a slip of the hand: a choice that merely sounds alike may be the less safe one.
        close = nearest(value, param.choices, cutoff=0.85) if len(choices) > 3 else None
        hint = did_you_mean(f'"{close}"') if close else f"escreva {either(param.choices)}"
        note = f"os valores são {either(param.choices)}" if close else ""
        raise Refusal(message, hint, note=note)
    sheet.items.append(Text(description, param.name, choice, argument=True))
    return choice


def _subject(param: Param, argument: Argument, sheet: Sheet) -> Subject:
    wanted, value = param.takes, argument.value
    assert isinstance(wanted, type) and issubclass(wanted, Subject)
    kinds = (wanted, param.or_else or wanted)
    if not isinstance(value, Result) or not value.subject or not isinstance(value.subject, kinds):
        nouns = " ou ".join(dict.fromkeys(each.noun for each in kinds))
        makers = " ou de ".join(dict.fromkeys(f"{each.maker}(…)" for each in kinds))
        message = f"`{param.name}` pede {nouns}, mas recebeu {describe(value)}"
        raise Refusal(message, f"use o resultado de {makers}, e confira a ordem", argument.span)
    if not param.many:  # the function lists those itself
        sheet.items.append(value.as_argument())
    return replace(value.subject, name=value.name)


def accept(param: Param, given: Sequence[Argument], sheet: Sheet, printer: Printer) -> Accepted:
    """Return the value that the function receives, and print it, or its default."""
    if not given:
        description = sheet.by_default(param.description)
        if isinstance(param.default, Expr):
            return _quantity(param, param.default, description, sheet, printer)
        return param.default and _text(param, param.default, description, sheet)
    value, span, ready = given[0].value, given[0].span, given[0].ready
    if ready and (param.takes is TableArgument or isinstance(ready, Subject)):
        return ready
    if param.takes is TableArgument:
        message = f"`{param.name}` pede uma tabela, mas recebeu {describe(value)}"
        raise Refusal(message, 'escreva tabela("rótulo")', span)
    description = sheet.worded(param.description)
    try:
        if param.is_quantity:
            number = (numeric if param.many else scalar)(value, span)
            return _quantity(param, number, description, sheet, printer)
        if param.takes is str:
            return _text(param, value, description, sheet)
    except Refusal as refusal:
        raise refusal.at(span) from None
    subjects = tuple(_subject(param, argument, sheet) for argument in given)
    return subjects if param.many or param.or_list else subjects[0]
