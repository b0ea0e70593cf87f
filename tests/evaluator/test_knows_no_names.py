"""The evaluator learns what a function or an argument means from its data, never from its name."""

import ast

from memo.library import NAMESPACES
from tests.support.helpers import ROOT

EVALUATOR = ROOT / "memo/evaluator"
# Words of the language itself that some function of the library happens to use too.
COINCIDENCES = {
    "base/bare_formulas.py": {"e"},  # the conjunction
    "core/expressions.py": {"e"},
    "core/references.py": {"N", "s"},  # the newton and the second
    "base/conventions.py": {"P", "S", "L"},  # the user's own symbols
    "commands/answering.py": {"peça"},  # an option of `justificar`
    "commands/column_mapping.py": {"x"},  # a usual title of the stations' column
    "commands/for_each/export_reading.py": {"x"},  # a section's axis, in a sentence
    "commands/finding_tables.py": {"ponto"},  # the decimal point
    "commands/registry.py": {"peça", "posição", "grupo"},  # options of `para_cada`
    "commands/table_columns.py": {"peca", "posicao", "grupo"},
    "commands/for_each/command.py": {"combinacoes"},
    "commands/sizing.py": {"perfil", "massa"},  # the commands' own fields and columns
    "commands/takeoff.py": {"massa", "n", "L"},
}


def library_names():
    functions = [each for standard in NAMESPACES.values() for each in standard.functions.values()]
    params = [param for function in functions for param in function.params]
    return {each.name for each in (*functions, *params)} | {param.key for param in params}


def strings(node):
    """Yield the whole strings under a node. A piece of an f-string is not one."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)):
            yield from strings(child)


def test_no_string_of_the_evaluator_is_a_name_of_the_library():
    names = library_names()
    assert {"barra", "L_b", "M_cr"} <= names
    found = {
        path.relative_to(EVALUATOR).as_posix(): known
        for path in EVALUATOR.rglob("*.py")
        if (known := names.intersection(strings(ast.parse(path.read_text("utf-8")))))
    }
    assert found == COINCIDENCES
