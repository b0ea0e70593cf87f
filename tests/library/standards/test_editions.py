"""The editions of NBR 8800 and of NBR 6123 differ only in their own packages."""

import ast
import re
from pathlib import Path

import pytest

from memo.cli.reference import reference
from memo.library import NAMESPACES
from memo.library.standards import nbr6123, nbr8800
from memo.library.standards.nbr6123.common import edition as wind
from memo.worksheet.names import NamedArgument, NamedClause


def steel_names(base):
    """Return the members of every enum of NBR 8800's topics."""
    own = (each for each in base.__subclasses__() if each.__module__.startswith(nbr8800.__name__))
    return [name for each in own for name in each]


CLAUSES = {nbr8800: steel_names(NamedClause), nbr6123: [*wind.Chapter, *wind.Clause]}
ARGUMENTS = {nbr8800: steel_names(NamedArgument), nbr6123: []}
EDITIONS = {
    nbr8800: (nbr8800.NBR8800, nbr8800.NBR8800_2024),
    nbr6123: (nbr6123.NBR6123, nbr6123.NBR6123_2023),
}
# "5.4.2", "G.2.1", "Tabela 3", "Anexo E"; but not the inches of "2L 2.1/2x1/4".
CLAUSE_NUMBER = re.compile(r"\b(\d+|[A-Z])(\.\d+)+(?![\d/])|\b(Tabelas?|Anexo) [A-Z\d]")
YEAR = re.compile(r"1988|2008|2023|2024")

standards = pytest.mark.parametrize("standard", EDITIONS, ids=["nbr8800", "nbr6123"])


def nodes(standard):
    """Yield each node of a standard's shared code, with its place. Docstrings are left out."""
    for path in sorted((Path(standard.__file__).parent / "common").rglob("*.py")):
        found = list(ast.walk(ast.parse(path.read_text("utf-8"))))
        docstrings = {x.value for x in found if isinstance(x, ast.Expr)}
        for node in found:
            if not (isinstance(node, ast.Constant) and node in docstrings):
                yield f"{path.name}:{getattr(node, 'lineno', 0)}", node


def shared_matches(standard, pattern, *kinds):
    """Return the texts and names in nodes of these kinds of `common` that have a pattern."""
    return [
        f"{place}: {text}"
        for place, node in nodes(standard)
        if isinstance(node, kinds or ast.AST)
        for _, text in ast.iter_fields(node)
        if isinstance(text, str) and pattern.search(text)
    ]


@standards
def test_each_edition_has_every_name(standard):
    for edition in EDITIONS[standard]:
        assert set(edition.clauses) == set(CLAUSES[standard]), edition.name
        assert set(edition.arguments) == set(ARGUMENTS[standard]), edition.name


@standards
def test_every_name_is_used_by_shared_code(standard):
    used = {ast.unparse(node) for _, node in nodes(standard) if isinstance(node, ast.Attribute)}
    unused = {str(name) for name in (*CLAUSES[standard], *ARGUMENTS[standard])} - used
    assert not unused


@standards
def test_shared_code_cites_no_clause_number(standard):
    assert shared_matches(standard, CLAUSE_NUMBER, ast.Constant) == []


@standards
def test_shared_code_names_no_edition(standard):
    assert shared_matches(standard, YEAR) == []
    editions = re.compile(r"^(NBR8800|NBR6123)$")
    assert shared_matches(standard, editions, ast.Name, ast.alias) == []


@pytest.mark.parametrize("name", NAMESPACES)
def test_every_function_has_its_page(name):
    namespace = NAMESPACES[name]
    for function in (namespace.functions | namespace.borrowed).values():
        page = reference(f"{name}.{function.name}")
        assert function.doc and function.doc in page
        assert function.usage in page


@pytest.mark.parametrize("function", ["barra", "compressao"])
def test_the_pages_of_2024_have_no_k(function):
    assert "KL_" in reference(f"nbr8800.{function}")
    assert "KL_" not in reference(f"nbr8800_2024.{function}")
