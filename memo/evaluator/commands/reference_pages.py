"""A function's page of reference, derived from its signature and its docstring."""

import textwrap
from collections.abc import Callable, Sequence

from memo.calc.unit_sets import describe
from memo.calc.varieties import both, in_language
from memo.evaluator.base.builtins import FUNCTIONS, SYNONYMS
from memo.evaluator.commands.registry import COMMANDS
from memo.record.formula import linear
from memo.worksheet.namespace import Function
from memo.worksheet.printer import Printer
from memo.worksheet.signature import Param

_FEW = 3  # choices that fit beside their argument
Layout = Callable[[Sequence[Sequence[str]]], str]  # of rows of cells


def _worded(text: str, language: str | None) -> str:
    return in_language(text, language) if language else text


def accepts(param: Param, language: str | None = None) -> str:
    """Return an argument's description, with what it takes and its default.

    With no memo's `language`, the description is in its standard's.
    """
    number, words = Printer().number, [_worded(param.description, language)]
    if isinstance(param.takes, tuple):
        kind = describe(param.takes) + (", ou lista" if param.many or param.or_list else "")
        words.append("inteiro" if param.whole else kind)
        bounds = (("mínimo", param.least), ("máximo", param.most))
        words += [f"{word} {linear(number(bound))}" for word, bound in bounds if bound is not None]
    elif len(param.choices) > _FEW:
        words.append("um dos valores abaixo")
    elif param.takes is str:
        words.append(" ou ".join(f'"{choice}"' for choice in param.choices) or "texto")
    if (default := param.default) is not None:
        shown = f'"{default}"' if isinstance(default, str) else linear(number(default))
        words.append(_worded(both("[padrão|por omissão] {}", shown), language))
    return "; ".join(words)


def page(function: Function, columns: Layout, language: str | None = None) -> str:
    standard = function.standard
    heading = f"{standard.name}.{function.usage}\n{standard.cite(function.clause)}".strip()
    arguments = columns([(param.name, accepts(param, language)) for param in function.params])
    parts = [heading, function.doc, f"Argumentos:\n{arguments}"]
    for param in (each for each in function.params if len(each.choices) > _FEW):
        rows = zip((f'"{x}"' for x in param.choices), *filter(None, [param.meanings]), strict=True)
        parts.append(f"Valores de {param.name}:\n" + columns(list(rows)))
    fields = [(name, _worded(text, language)) for name, text in function.fields.items()]
    parts.append("Campos:\n" + columns(fields))
    if function.tables:
        parts.append(f"Tabelas do exemplo:\n{textwrap.indent(function.tables, '  ').rstrip()}")
    title = f"Exemplo, com `norma: {standard.citation}`" if standard.citation else "Exemplo"
    parts.append(f"{title}:\n{textwrap.indent(function.example, '  ')}")
    return "\n\n".join(parts)


def language_page(key: str) -> str:
    """Return the page of one of the language's own functions or commands, or an empty text."""
    parts = list(FUNCTIONS[builtin][2:]) if (builtin := SYNONYMS.get(key, key)) in FUNCTIONS else []
    parts += (COMMANDS[key].usage, COMMANDS[key].doc) if key in COMMANDS else ()
    return "\n\n".join(parts)
