"""The Trace of a statement."""

from collections.abc import Iterator

from memo.calc.diagnostics import unaccented
from memo.calc.expr import Expr, Vector, representative
from memo.calc.names import canonical
from memo.evaluator.base.values import Result, Value
from memo.evaluator.core.expressions import is_path
from memo.evaluator.state.context import Context
from memo.language.calc.spelling import normal_form, spelled
from memo.language.calc.syntax import Call, Defining, Statement
from memo.record.traces import Fact, Trace
from memo.worksheet.printer import Printer, elements


def parts_of(result: Result) -> dict[str, Value]:
    own = {key: part for key, (part, _) in result.parts.items()}
    return {**result.sheet.fields, **result.sheet.lists, **result.sheet.texts, **own}


def _facts(printer: Printer, field: str, value: Value | None) -> Iterator[Fact]:
    if isinstance(value, Expr | Vector):
        items = elements(value)
        unit = printer.unit_of(representative(items))
        yield Fact(field, tuple(item.si for item in items), unit, isinstance(value, Vector))
    elif isinstance(value, bool):
        yield Fact(field, text="sim" if value else "não")
    elif isinstance(value, str):
        yield Fact(field, text=value)
    elif isinstance(value, Result):
        if value.subject and value.subject.label:
            yield Fact(field, text=value.subject.label)
        # A section that was handed to a routine has its properties where it was defined.
        is_elsewhere = field and value.has_properties and value.name
        for key, part in () if is_elsewhere else parts_of(value).items():
            yield from _facts(printer, f"{field}.{key}" if field else key, part)


def trace(
    context: Context, statement: Statement | Defining, value: Value | None, calls: bool
) -> Trace:
    scope, form, name, echoes = context.names.scope, normal_form(statement), "", False
    extent = statement.span
    if isinstance(statement, Defining):
        extent = extent.to(statement.last or extent)
        name = label = scope.qualified(f"{canonical(statement.name.text)}()")
    elif statement.target:
        name = label = scope.qualified(canonical(statement.target.text))
    elif isinstance(statement.body, Call) and isinstance(value, Result):
        label = scope.qualified(f"{unaccented(spelled(statement.body.callee))}(…)")
    else:
        label, echoes = f"{scope.path}: {form}" if scope.name else form, is_path(statement.body)
    facts = () if echoes else tuple(_facts(context.printer, "", value))
    tables = tuple(context.tables.by_statement)
    return Trace(scope.path, name, label, form, facts, tables, calls, echoes, extent)
