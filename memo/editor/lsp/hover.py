"""What a hover says: a value with its description, its working and its clause; or a page."""

from collections.abc import Iterator, Sequence

from memo.calc.expr import Expr
from memo.calc.numbers import utilisation
from memo.calc.varieties import in_language
from memo.editor.lsp import results
from memo.editor.lsp.phrases import Local
from memo.editor.lsp.pointing import Pointed
from memo.editor.lsp.symbols import NamedParam, Resolver, ResultField
from memo.evaluator.base.arguments import library_name
from memo.evaluator.base.scopes import Binding, Scope
from memo.evaluator.base.values import Result, Routine, signature_of
from memo.evaluator.commands.reference_pages import accepts, language_page, page
from memo.evaluator.commands.verdict_cells import name_of
from memo.evaluator.state.notebook import Worked
from memo.language.calc.syntax import Field, Statement
from memo.record.entries import Step
from memo.record.formula import linear
from memo.worksheet.items import Definition, Listing
from memo.worksheet.namespace import Function, Namespace
from memo.worksheet.signature import RATIO_FIELD
from memo.worksheet.transcript import transcribe

_MOST_LINES = 12


def _code(*lines: str) -> str:
    text = "\n".join(filter(None, lines))
    return f"```text\n{text}\n```" if text else ""


def _rows(rows: Sequence[Sequence[str]]) -> str:
    """A hover is too narrow for columns."""
    return "\n".join(f"  {': '.join(row)}" for row in rows)


def _cited(function: Function) -> str:
    return function.standard.cite(function.clause)


def _step(member: ResultField) -> Definition | None:
    key, items = library_name(member.name), member.result.sheet.items if member.result else []
    steps = [each for each in items if isinstance(each, Definition)]
    made = [each for each in steps if each.field == key]
    given = [each for each in steps if not each.field and library_name(each.name) == key]
    return made[-1] if made else given[0] if given else None


def description_of(member: ResultField, language: str) -> str:
    if step := _step(member):
        return step.description
    items = member.result.sheet.items if member.result else []
    rows = (row for each in items if isinstance(each, Listing) for row in each.rows)
    listed = (text for text, leaf in rows if leaf.name == member.name)
    declared = member.function.fields if member.function.standard.name else {}
    return next(listed, in_language(declared.get(library_name(member.name), ""), language))


def _clause_of(member: ResultField) -> str:
    if (step := _step(member)) and step.clause:
        return member.function.standard.cite(step.clause)
    return _cited(member.function)


def _equation(resolver: Resolver, step: Definition, worked: Worked) -> str:
    entry = transcribe(step, resolver.context.printer, worked.origin, 0, worked.decimals)
    assert isinstance(entry, Step)
    return linear(entry.equation) if len(entry.equation.parts) > 2 else ""


def _call(resolver: Resolver, worked: Worked) -> str:
    context = resolver.context
    verdicts = sorted(worked.verdicts, key=lambda each: each.severity, reverse=True)
    lines = [f"{name_of(x, context.printer)}: {results.judged(context, x)}" for x in verdicts]
    lines += (
        f"{step.name} = {results.number(context.printer, step, worked.decimals)}"
        for step in results.key_steps(worked)
        if not verdicts or (isinstance(worked.value, Result) and not worked.value.parts)
    )
    return _code(*lines[:_MOST_LINES], "…" * (len(lines) > _MOST_LINES))


def _binding(resolver: Resolver, binding: Binding) -> Iterator[str]:
    context, name, value = resolver.context, binding.scope.qualified(binding.name), binding.value
    if value is None or not (worked := resolver.analysis.notebook.worked.get(binding.id)):
        yield f"`{name}` não foi calculado, por causa de um erro."
        return
    statement, clauses = worked.statement, [worked.statement.clause]
    if isinstance(value, Function | Routine):
        function = signature_of(value)
        described = [(each.name, each.description) for each in function.params if each.description]
        yield from (_code(function.usage, _rows(described)), statement.description)
    elif isinstance(value, Result):
        yield _code(f"{name}: {value.label}", results.outcome(context, worked))
        yield from (statement.description, _call(resolver, worked))
        clauses.append(_cited(value.function))
    elif isinstance(worked.own, Definition):
        yield _code(f"{name} = {results.number(context.printer, worked.own, worked.decimals)}")
        yield from (statement.description, _code(_equation(resolver, worked.own, worked)))
        clauses += (_cited(result.function) for result, _ in worked.called)
        if isinstance(statement, Statement) and isinstance(statement.body, Field):
            member = Resolver(resolver.analysis, context, statement.span).symbol(statement.body)
            clauses += (
                [_clause_of(member)] if isinstance(member, ResultField) and member.result else []
            )
    else:
        yield from (_code(f"{name} = {results.spelled(context, value)}"), statement.description)
    yield "; ".join(filter(None, dict.fromkeys(clauses)))


def _member(resolver: Resolver, member: ResultField) -> Iterator[str]:
    every = resolver.analysis.notebook.worked.values()
    worked = next((each for each in every if member.result and each.value is member.result), None)
    value, decimals = member.value, worked.decimals if worked else None
    if isinstance(value, Expr) and member.name == RATIO_FIELD and member.result:
        text = utilisation(value.si, member.result.sheet.ok is not False).text
    else:
        text = "" if value is None else results.spelled(resolver.context, value, decimals)
    yield _code(" = ".join(filter(None, (member.name, text))))
    if local := resolver.of_routine(member.function, member.name):
        yield from (local.description, local.clause or member.function.clause)
        return
    yield description_of(member, resolver.context.language)
    if worked and (step := _step(member)):
        yield _code(_equation(resolver, step, worked))
    yield _clause_of(member)


def _parts(pointed: Pointed) -> Iterator[str]:
    language = pointed.resolver.context.language
    match symbol := pointed.symbol:
        case Binding():
            yield from _binding(pointed.resolver, symbol)
        case ResultField():
            yield from _member(pointed.resolver, symbol)
        case Local(name, description, clause):
            yield from (f"`{name.text}` é da rotina, e muda a cada chamada.", description, clause)
        case NamedParam(function, param):
            yield _code(f"{param.name}: {accepts(param, language)}".removesuffix(": "))
            yield _code(
                page(function, _rows, language) if function.standard.name else function.usage
            )
        case Function():
            yield _code(page(symbol, _rows, language))
        case Scope(heading=heading) if heading:
            yield f"Escopo `{symbol.path}`: {heading.title}"
        case Namespace():
            yield symbol.reference
        case str():
            yield _code(language_page(symbol))


def hover_text(pointed: Pointed) -> str:
    """In Markdown. A file that several memos include has the values of one, which is named."""
    text = "\n\n".join(filter(None, _parts(pointed)))
    analysis = pointed.resolver.analysis
    in_chapter = analysis.path(pointed.span) != analysis.reader.memo
    if text and in_chapter and isinstance(pointed.symbol, Binding | ResultField):
        text += f"\n\nNa memória `{analysis.reader.memo.name}`."
    return text
