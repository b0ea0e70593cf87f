"""What the cursor points at, for a hover or to go to its definition."""

from pathlib import Path
from typing import NamedTuple

from memo.calc.diagnostics import Span
from memo.editor.lsp.analysis import Analysis
from memo.editor.lsp.directives import cursor_at
from memo.editor.lsp.phrases import Local, calls, open_call, path_to, statements
from memo.editor.lsp.symbols import NamedParam, Resolver, ResultField, Symbol
from memo.evaluator.base.scopes import Binding, Scope
from memo.language.calc import headers
from memo.language.calc.lexer import Lexer, Token
from memo.language.calc.syntax import Field, Labelled, Node
from memo.language.text import Source
from memo.worksheet.namespace import Function


class Pointed(NamedTuple):
    """A Path is a file that the memo names. `node` is the whole name, with what is before it."""

    span: Span
    symbol: Symbol | Labelled | Path
    resolver: Resolver
    node: Node | None = None


def _covers(span: Span, line: int, column: int) -> bool:
    return (span.line, span.column) <= (line, column) <= (span.end_line, span.end_column)


def _named_text(resolver: Resolver, source: Source, tokens: list[Token]) -> Labelled | Path | None:
    """The file or the table that the last token names."""
    text, call = tokens[-1].text[1:-1].strip(), open_call(tokens)
    is_table = call and len(call.arguments) == 1 and resolver.callee(call.callee) == "tabela"
    if is_table and (tables := resolver.context.parsed.tables.get(text.removeprefix("#"))):
        return tables[0]
    if not (is_table or headers.keyword(tokens) == "incluir"):
        return None
    reader = resolver.analysis.reader
    return path if (path := reader.locate(source.beside(text))) in reader.data else None


def _at_token(analysis: Analysis, source: Source, above: list[Lexer], index: int) -> Pointed | None:
    assert analysis.context
    tokens = above[-1].tokens
    token, place = tokens[index], tokens[0].span
    following = tokens[index + 1].kind if tokens[index + 1 :] else ""
    defines = headers.keyword(tokens) == "definir"
    if (index == 0 and following == "=") or (index == 1 and defines):
        place = place._replace(column=place.column + 1)  # so that this statement has run
    resolver, node = Resolver(analysis, analysis.context, place, above), path_to(tokens, index)
    call = open_call(tokens[: index + 2])
    found: Symbol | Labelled | Path | None
    if token.kind == "string":
        found = _named_text(resolver, source, tokens[: index + 1])
    elif following == "(":
        found = resolver.callee(node)
        if isinstance(found, Function):
            opener = tokens[index + 1].span
            found = resolver.called(next(x for x in calls(tokens) if x.opener == opener))
    elif following == "=" and call:
        found = resolver.argument(call)
    else:
        found = resolver.symbol(node)
        found = resolver.as_run(node) if isinstance(found, Function) else found
    return Pointed(token.span, found, resolver, node) if found else None


def pointed_at(analysis: Analysis, path: Path, line: int, column: int) -> Pointed | None:
    context, source = analysis.context, analysis.source(path)
    if not context or not source:
        return None
    if cursor := cursor_at(source, line, column):
        every = statements(cursor.lines)
        for count, lexer in enumerate(every, 1):
            for index, token in enumerate(lexer.tokens):
                if token.kind in ("name", "string") and _covers(token.span, line, column):
                    return _at_token(analysis, source, every[:count], index)
        return None
    # The names in a table's cells are those of the call that read it, wherever that is.
    for span, binding in analysis.notebook.reads.items():
        if span.file == source.file and binding.name and _covers(span, line, column):
            return Pointed(span, binding, Resolver(analysis, context, span))
    return None


def definition(pointed: Pointed) -> Span | Path | None:
    """A field that the library made is defined where its result is."""
    _, symbol, resolver, node = pointed
    match symbol:
        case Binding(span=span) | Labelled(span=span):
            return span
        case Scope(heading=heading) if heading:
            return heading.span
        case Local(name):
            return name.span
        case NamedParam(function, param):
            return local.name.span if (local := resolver.of_routine(function, param.name)) else None
        case ResultField(text, function) if local := resolver.of_routine(function, text):
            return local.name.span
        case ResultField() if isinstance(node, Field) and (owner := resolver.symbol(node.owner)):
            return definition(pointed._replace(symbol=owner, node=node.owner))
    return symbol if isinstance(symbol, Path) else None
