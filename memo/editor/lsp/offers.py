"""The things that can be offered for completion. None shows a value, which could be an old one."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from lsprotocol.types import CompletionItemKind as Kind

from memo.calc.unit_sets import describe
from memo.calc.units import ATOMS, compose, unit
from memo.editor.lsp.hover import description_of
from memo.editor.lsp.phrases import Bracket
from memo.editor.lsp.symbols import Resolver, ResultField
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.builtins import FUNCTIONS
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.standard_choice import candidates
from memo.evaluator.base.values import Result, Routine, signature_of
from memo.evaluator.commands.reference_pages import accepts
from memo.evaluator.commands.registry import COMMANDS
from memo.evaluator.tracing import parts_of
from memo.library import NAMESPACES
from memo.library.materials.steel import Steel
from memo.library.sections import families
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function, Namespace

_COMPOUND = (
    "kN/m kN/m2 kN/m3 kN/cm kN/cm2 N/mm2 kgf/m kgf/m2 kgf/cm2 tf/m tf/m2 daN/m2 kg/m kg/m2 kg/m3 "
    "m/s mm2 cm2 m2 mm3 cm3 m3 mm4 cm4 cm6"
)
_MOMENTS = "kN.m kN.cm N.mm tf.m kgf.m"
_STATEMENTS = ("verificar", "definir", "incluir", "exigir", "senão", "fim")


class Offer(NamedTuple):
    label: str
    kind: Kind
    detail: str = ""
    text: str = ""  # what is inserted, if not the label
    doc: str = ""


@cache
def units() -> list[Offer]:
    every = {atom: compose((atom, 1)) for atom in ATOMS}
    every |= {text: unit(*text.split("/")) for text in _COMPOUND.split()}
    every |= {text: compose(*((x, 1) for x in text.split("."))) for text in _MOMENTS.split()}
    return [Offer(text, Kind.Unit, describe(each.dim, each)) for text, each in every.items()]


def statement_words() -> Iterator[Offer]:
    return (Offer(word, Kind.Keyword) for word in _STATEMENTS)


def _functions(resolver: Resolver, standards: list[Namespace]) -> Iterator[Offer]:
    lent = (each.lent(resolver.context.standards or ()) for each in standards)
    tables = (*(each.functions for each in standards), *lent)
    for name, function in (item for table in tables for item in table.items()):
        detail = "; ".join(filter(None, (function.title, function.standard.cite(function.clause))))
        yield Offer(name, Kind.Function, detail, doc=f"{function.usage}\n\n{function.doc}")


def _inside(resolver: Resolver, scope: Scope) -> Iterator[Offer]:
    for binding in reversed(scope.bindings.values()):
        worked = resolver.analysis.notebook.worked.get(binding.id)
        description = worked.statement.description if worked else ""
        if isinstance(binding.value, Routine) and binding.name.endswith("()"):
            function = signature_of(binding.value)
            yield Offer(function.name, Kind.Function, description, doc=function.usage)
        elif not binding.name.endswith("()"):
            yield Offer(binding.name, Kind.Variable, description)
    for child in scope.children.values():
        yield Offer(child.name, Kind.Module, child.heading.title if child.heading else "")


def names(resolver: Resolver) -> Iterator[Offer]:
    """All that can begin a value. Of two with one name, the one that would be used is first."""
    yield from (Offer(x.name.text, Kind.Variable, x.description) for x in resolver.locals.values())
    for scope in resolver.names.scope.outwards():
        yield from _inside(resolver, scope)
    yield from _functions(resolver, resolver.context.standards or [])
    yield from (Offer(name, Kind.Function, x[2], doc=x[3]) for name, x in FUNCTIONS.items())
    yield from (Offer(name, Kind.Function, x.usage, doc=x.doc) for name, x in COMMANDS.items())
    yield from (Offer(name, Kind.Module, x.citation) for name, x in NAMESPACES.items())
    yield Offer("pi", Kind.Constant)


def members(resolver: Resolver, owner: Scope | Namespace | Result | Function) -> Iterator[Offer]:
    """Of a result, only the fields that apply to its case; the documented ones come first."""
    language = resolver.context.language
    if isinstance(owner, Scope):
        yield from _inside(resolver, owner)
    elif isinstance(owner, Namespace):
        yield from _functions(resolver, [owner])
    elif isinstance(owner, Function):
        yield from (
            Offer(x, Kind.Field, description_of(ResultField(x, owner), language))
            for x in owner.fields
        )
    else:
        found = [*parts_of(owner), *["ok"] * (owner.sheet.ok is not None)]
        for name in sorted(found, key=lambda each: each not in owner.function.fields):
            field = ResultField(name, owner.function, owner)
            yield Offer(name, Kind.Field, description_of(field, language))


def keywords(resolver: Resolver, call: Bracket, given: list[str]) -> Iterator[Offer]:
    """Those that are not `given` yet, by name or by position."""
    function, callee = resolver.target(call), resolver.callee(call.callee)
    by_position = call.keywords[:-1].count("") if not isinstance(callee, str) else 0
    params = [
        param
        for index, param in enumerate(function.params if function else ())
        if not param.positional or (index >= by_position and param.takes is object)
    ]
    found = {param.name: accepts(param, resolver.context.language) for param in params}
    if isinstance(callee, str) and callee in COMMANDS:
        found |= dict.fromkeys(COMMANDS[callee].options, f"opção de {callee}")
    for name, detail in found.items():
        if library_name(name) not in given:
            yield Offer(name, Kind.Property, detail, f"{name} = ")


@cache
def _catalogue(standard: Namespace) -> list[str]:
    return families.names("", standard)


def texts(resolver: Resolver, call: Bracket) -> list[str]:
    """Those that the call's last argument takes."""
    if resolver.callee(call.callee) == "tabela" and len(call.arguments) == 1:
        return list(resolver.context.parsed.tables)
    if not (argument := resolver.argument(call)):
        return []
    function, param = argument
    named = resolver.function(call.callee)
    makes = function.standard.name and function.name in (Section.maker, Steel.maker)
    if named and makes and param.positional:
        every = candidates(named)  # the name that is being typed will choose among them
        if function.name == Section.maker:
            return list(dict.fromkeys(x for each in every for x in _catalogue(each.standard)))
        return list(dict.fromkeys(x for each in every for x in each.params[0].known))
    return [*param.choices, *param.known]
