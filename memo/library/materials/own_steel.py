"""A steel that the user gives by its strengths, with or without a name."""

import re

from memo.calc.diagnostics import Refusal
from memo.calc.expr import Expr
from memo.calc.numbers import digits
from memo.library.materials.grades import GradeNames
from memo.library.own_names import own_name
from memo.library.registry import STANDARDS, provided
from memo.worksheet.sheet import Sheet


def _namespaces_with(name: str) -> list[str]:
    """Return the standards in whose tables this name is a grade."""
    bare = re.sub(r"(?i)^a[çc]o\b", "", name)
    tables = {key: provided(standard, GradeNames) for key, standard in STANDARDS.items()}
    return [key for key, grades in tables.items() if grades and grades.has(bare)]


def given_label(
    sheet: Sheet, name: str | None, f_y: Expr | None, f_u: Expr | None, examples: str
) -> str | None:
    """Return the label of a steel given by its strengths; None if it is to be looked up."""
    if name is None:
        if f_y is None:
            raise Refusal("falta o nome do aço, ou a resistência `f_y`", f"escreva {examples}")
        # In the standard's language, whatever the memo's: the results file has this label.
        word = "cedência" if sheet.standard.language == "pt-PT" else "escoamento"
        return f"com {word} de {digits(f_y.si / 1e6).text} MPa"
    if f_y is None and f_u is None:
        return None
    name = own_name(name)
    if namespaces := _namespaces_with(name):
        prefix = "" if sheet.standard.name in namespaces else f"{namespaces[0]}."
        raise Refusal(
            "o aço foi dado pelo nome e também pelas resistências",
            f'escreva só {prefix}aco("{name}"); para outras resistências, use outro nome ou nenhum',
            note=f"`{name}` é um aço tabelado",
        )
    if f_y is None:
        message = f"falta `f_y`: o aço `{name}` não está na tabela, e nada se deduz do nome"
        raise Refusal(message, f'escreva aco("{name}"; f_y = …; f_u = …)')
    sheet.note(
        f"As resistências do aço {name} foram dadas pelo autor desta memória, e não vêm da norma. "
        "Hipótese: o aço é de qualidade estrutural, e elas valem para todas as espessuras usadas."
    )
    return name
