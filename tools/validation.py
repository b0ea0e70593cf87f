"""Rewrites docs/manual/validacao.md from the tests: `python tools/validation.py [OUTPUT]`.

It runs the tests that call `published`, and only reads those marked with `compared`.
"""

import inspect
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest.mock import patch

import pytest

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # conftest.py would say so after numpy loads

from validation_page import Comparison, page  # noqa: E402

from memo.evaluator.base import library_calls as calls  # noqa: E402
from tests.support import published  # noqa: E402


class Gatherer:
    """A pytest plugin."""

    def __init__(self) -> None:
        self.comparisons: list[Comparison] = []

    def pytest_collection_modifyitems(self, items: list[Any]) -> None:
        for test in dict.fromkeys(item.function for item in items):
            if hasattr(test, "compared"):
                reference, functions, what = test.compared
                rel = inspect.signature(test).parameters.get("rel")
                tolerance = None if rel is None or rel.default is rel.empty else rel.default
                self.comparisons += (Comparison(x, what, reference, tolerance) for x in functions)
        items[:] = [item for item in items if "published" in item.function.__code__.co_names]

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self) -> Iterator[None]:
        """A row may only credit a function that its test ran."""
        start = len(published.ROWS)
        with patch.object(calls, "run", wraps=calls.run) as spy:
            yield
        ran = (call.args[0] for call in spy.call_args_list)
        idle = {row.function for row in published.ROWS[start:]}
        idle -= {f"{function.standard.name}.{function.name}" for function in ran}
        assert not idle, f"the test never calls {idle}"


def main(output: Path = ROOT / "docs/manual/validacao.md") -> int:
    files = sorted((ROOT / "tests").rglob("test_*.py"))
    files = [file for file in files if "tests.support.publications" in file.read_text("utf-8")]
    options = ["-q", "-n0", "--assert=plain", "-p", "no:cacheprovider"]
    gatherer = Gatherer()
    if status := pytest.main([*options, *map(str, files)], [gatherer]):
        return status
    output.write_text(page(published.ROWS, gatherer.comparisons), "utf-8", newline="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])))
