"""The rules of the tree that import-linter cannot hold."""

import ast
from collections import Counter

from tests.support.helpers import ROOT

SOURCE, TESTS = ROOT / "memo", ROOT / "tests"
OWN_FOLDERS = {"end_to_end", "stored", "support", "validation"}


def test_no_folder_has_more_than_twenty_modules():
    modules = (path for path in SOURCE.rglob("*.py") if not path.name.startswith("__"))
    counts = Counter(path.parent.relative_to(ROOT) for path in modules)
    assert counts
    assert {folder: count for folder, count in counts.items() if count > 20} == {}


def test_each_folder_of_tests_mirrors_a_package():
    folders = {path.parent.relative_to(TESTS) for path in TESTS.glob("*/**/test_*.py")}
    mirrors = [folder for folder in folders if folder.parts[0] not in OWN_FOLDERS]
    assert mirrors
    assert [folder for folder in mirrors if not (SOURCE / folder / "__init__.py").exists()] == []


def test_no_test_imports_a_test_module():
    imported = set()
    for path in TESTS.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                package = getattr(node, "module", "")
                imported |= {f"{package}.{each.name}" for each in node.names}
    assert "tests.support.helpers.calc" in imported
    assert [name for name in imported if ".test_" in name] == []


def test_each_module_says_what_it_is_for():
    paths = [
        path for path in SOURCE.rglob("*.py") if path.name not in ("__main__.py", "version.py")
    ]
    assert [x for x in paths if not ast.get_docstring(ast.parse(x.read_text("utf-8")))] == []
