"""Finding a library function, and running it on checked arguments."""

from collections.abc import Callable, Mapping, Sequence

from memo.calc.diagnostics import Refusal, listed, loose, suggestion
from memo.calc.expr import Expr
from memo.calc.names import canonical
from memo.calc.varieties import both
from memo.evaluator.base.arguments import Accepted, Argument, accept, bind, library_name
from memo.evaluator.base.builtins import FUNCTIONS, SYNONYMS
from memo.evaluator.base.standard_choice import offered
from memo.evaluator.base.values import Provenance, Result, Value, describe
from memo.language.calc import syntax
from memo.library import NAMESPACES
from memo.library.registry import offering
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.printer import Printer
from memo.worksheet.sheet import Sheet
from memo.worksheet.signature import OK_FIELD

_OTHER_WORDS = {
    "log": "escreva ln (natural) ou log10 (decimal)",
    "if": "escreva se(condição; a; b)",
    "sum": "escreva soma(…)",
    "pow": "a potência escreve-se com ^",
}


class Inapplicable(Refusal):
    """The refusal of a field that exists, but not in this case."""


def find_function(
    callee: syntax.Node, standards: Sequence[Namespace], own: Callable[[], list[str]]
) -> Function:
    """Return the function that a call names. Those of `standards`, the memo's, need no prefix.

    `own` gives the names of the other functions, for a hint.
    """
    declared = standards
    if isinstance(callee, syntax.Field) and isinstance(callee.owner, syntax.Name):
        prefix, name = library_name(callee.owner.text), callee.name
        if prefix not in NAMESPACES:
            hint = f"estão disponíveis: {listed(NAMESPACES)}"
            raise Refusal(f"a biblioteca `{prefix}` não existe", hint, callee.owner.span)
        standards = [NAMESPACES[prefix]]
    elif isinstance(callee, syntax.Name):
        name = callee
    else:
        raise Refusal("isto não é uma função", "para multiplicar, escreva *", callee.span)
    key = library_name(name.text)
    if found := offered(key, tuple(standards)):
        return found
    if borrower := next((each for each in standards if key in each.borrowed), None):
        return borrower.lent(declared)[key]
    if owners := offering(key):
        if not owners[-1].citation:
            others = (each.misnomers[key] for each in standards if key in each.misnomers)
            hint = "; ou ".join((f"escreva {owners[-1].name}.{key}(…)", *others))
            raise Refusal(f"falta o prefixo de `{name.text}`", hint, name.span)
        hint = f"escreva `norma: {owners[0].citation}` no cabeçalho, ou "
        hint += listed((f"{namespace.name}.{key}" for namespace in owners), "ou")
        refusal = Refusal(f"falta dizer de que norma é `{name.text}`", hint, name.span)
        if standards:
            refusal.message = f"a {standards[0].citation} não tem a função `{name.text}`"
            refusal.notes.append(f"`memo doc {standards[0].name}` lista as funções dela")
        raise refusal
    known = [*FUNCTIONS, *SYNONYMS, *own()]
    for each in standards or NAMESPACES.values():
        known += each.functions | each.borrowed
    words = _OTHER_WORDS | {k: v for each in standards for k, v in each.misnomers.items()}
    hint = words.get(key) or suggestion(key, known, "`memo doc` lista as funções")
    raise Refusal(f"a função `{name.text}` não existe", hint, name.span)


def _doubt_short_lengths(
    function: Function, values: Mapping[str, Accepted], sheet: Sheet, printer: Printer
) -> None:
    """Notice a member's length that is less than its depth: it was likelier in another unit."""
    sections = (each for each in values.values() if isinstance(each, Section))
    depth = max((each.outer_depth.si for each in sections), default=0.0)
    for param in function.params:
        value, least = values[param.keyword], param.doubtful_below
        if least and isinstance(value, Expr) and 0 < value.si < max(least.si, depth):
            message = f"`{param.name}` vale só {printer.spelled(value)}"
            message += ", menos que a altura do perfil" if value.si < depth else ""
            hint = "confira a unidade"
            if param.least is None or not param.least.si:
                hint += both("; [uma contenção contínua|um travamento contínuo] escreve-se 0")
            sheet.warn(message, hint)


def run(
    function: Function, arguments: Sequence[Argument], sheet: Sheet, printer: Printer
) -> Result:
    bound = bind(function, arguments)
    values = {p.keyword: accept(p, bound.get(p.key, []), sheet, printer) for p in function.params}
    _doubt_short_lengths(function, values, sheet, printer)
    try:
        subject = function.run(sheet, **values)
    except Refusal as refusal:
        if refusal.argument in bound:
            refusal.at(bound[refusal.argument][0].span)
        raise
    inputs = (a.value for param in function.params for a in bound.get(param.key, []))
    members = (v for v in inputs if isinstance(v, Result) and v.subject and v.subject.is_member)
    return Result(function, sheet, subject, next(members, None))


def is_title(typed: str, title: str) -> bool:
    """Tell whether a name means a column. In a word, case does not count; `d` is not `D`."""
    word = len(title.partition("_")[0]) > 2
    return loose(typed) == loose(title) if word else library_name(typed) == library_name(title)


def _part(result: Result, name: str) -> tuple[Value, Provenance] | None:
    if exact := result.parts.get(canonical(name)):
        return exact
    key, any_case = library_name(name), result.any_case
    found = [x for x in result.parts if library_name(x) == key or (any_case and is_title(name, x))]
    return result.parts[found[0]] if len(found) == 1 else None


def field_of(result: Result, name: syntax.Name) -> tuple[Value, Provenance]:
    key, sheet, function = library_name(name.text), result.sheet, result.function
    if part := _part(result, name.text):
        return part
    if found := sheet.fields.get(key) or sheet.lists.get(key) or sheet.texts.get(key):
        return found, Provenance()
    if key == OK_FIELD and sheet.ok is not None:
        return sheet.ok, Provenance()
    if why := sheet.absent.get(loose(key) if result.any_case else key) or function.fields.get(key):
        message = f"o campo `{name.text}` não se aplica a este caso: " + why
        hint = f"`memo doc {function.standard.name}.{function.name}` descreve os campos"
        hint = hint if function.standard.name else "use outro campo"
        raise Inapplicable(message, hint, name.span)
    names = [*result.parts, *sheet.fields, *sheet.lists, *sheet.texts]
    hint = suggestion(key, names, f"os campos são {listed(names)}" if names else "")
    raise Refusal(f"{describe(result)} não tem o campo `{name.text}`", hint, name.span)
