"""A function's page of reference, derived from its signature and its docstring."""

import textwrap
from collections.abc import Callable, Sequence

from memo.calc.unit_sets import describe
from memo.evaluator.base.builtins import FUNCTIONS, SYNONYMS
from memo.evaluator.commands.registry import COMMANDS
from memo.record.formula import linear
from memo.worksheet.namespace import Function
from memo.worksheet.printer import Printer
from memo.worksheet.signature import Param

_FEW = 3  # choices that fit beside their argument
Layout = Callable[[Sequence[Sequence[str]]], str]  # of rows of cells


def accepts(param: Param) -> str:
    number = Printer().number
    if not isinstance(param.takes, tuple):
        words = [" ou ".join(f'"{c}"' for c in param.choices) or "texto"] * (param.takes is str)
        if len(param.choices) > _FEW:
            words = ["um dos valores abaixo"]
    else:
        bounds = (("mínimo", param.least), ("máximo", param.most))
        words = ["inteiro" if param.whole else describe(param.takes) + ", ou lista" * param.many]
        words += [f"{word} {linear(number(bound))}" for word, bound in bounds if bound is not None]
    if param.default is not None:
        default = param.default
        words.append(
            f'padrão "{default}"'
            if isinstance(default, str)
            else f"padrão {linear(number(default))}"
        )
    return "; ".join([param.description, *words])


def page(function: Function, columns: Layout) -> str:
    standard = function.standard
    return "\n\n".join(
        (
            f"{standard.name}.{function.usage}\n{standard.cite(function.clause)}".strip(),
            function.doc,
            "Argumentos:\n" + columns([(p.name, accepts(p)) for p in function.params]),
            *(
                f"Valores de {p.name}:\n" + columns([(f'"{choice}"',) for choice in p.choices])
                for p in function.params
                if len(p.choices) > _FEW
            ),
            "Campos:\n" + columns(list(function.fields.items())),
            *[f"Tabelas do exemplo:\n{textwrap.indent(function.tables, '  ').rstrip()}"]
            * bool(function.tables),
            f"Exemplo{f', com `norma: {standard.citation}`' * bool(standard.citation)}:\n"
            + textwrap.indent(function.example, "  "),
        )
    )


def language_page(key: str) -> str:
    """Of one of the language's own functions or commands; empty if there is none."""
    parts = list(FUNCTIONS[builtin][2:]) if (builtin := SYNONYMS.get(key, key)) in FUNCTIONS else []
    parts += (COMMANDS[key].usage, COMMANDS[key].doc) if key in COMMANDS else ()
    return "\n\n".join(parts)
