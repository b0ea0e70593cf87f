"""docs/manual/validacao.md is what the tests find, and its comparisons can fail."""

import os
import re
import subprocess
import sys

import pytest

from tests.support import published
from tests.support.helpers import ROOT

pytestmark = pytest.mark.slow

PAGE = (ROOT / "docs/manual/validacao.md").read_text("utf-8")
SOURCE, compare = published.Source("Livro", ""), published.published


def test_the_page_is_up_to_date(tmp_path):
    own = {name: x for name, x in os.environ.items() if not name.startswith("PYTEST_")}
    line = [sys.executable, ROOT / "tools/validation.py", tmp_path / "page.md"]
    done = subprocess.run(line, env=own, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    fresh = (tmp_path / "page.md").read_text("utf-8")
    assert fresh.splitlines() == PAGE.splitlines(), "run `python tools/validation.py`"


def test_each_function_has_one_level_of_evidence():
    titles = ("### Evidência de cada função", "### Funções sem comparação")
    lists = "".join(PAGE.partition(title)[2].partition("\n##")[0] for title in titles)
    rows = re.findall(r"^\| (.*?) \|(.*)", lists, re.MULTILINE)
    listed = [(standard, name) for standard, rest in rows for name in re.findall("`(.*?)`", rest)]
    offered = published.FUNCTIONS.values()
    assert sorted(listed) == sorted(
        (each.standard.citation or "Análise estrutural", each.name) for each in offered
    )


@pytest.fixture
def rows(monkeypatch):
    monkeypatch.setattr(published, "ROWS", [])
    return published.ROWS


@pytest.mark.parametrize(
    ("cells", "note"),
    [
        ("12,3 kN", ""),
        ("12,35 kN | | unneeded", ""),  # a tie, whichever way the last bit falls
        ("12,34 kN", ""),
        ("13 kN | 12,345 | why", "why"),
        ("12,4 kN | ±0,5 % | why\n and more", "why and more"),
        ("12,4 kN | 12,3 ±0,05 | why", "why"),
    ],
)
@pytest.mark.parametrize("noise", [-1e-11, 1e-11])
def test_a_comparison_that_holds(rows, cells, note, noise):
    compare(SOURCE, "", {"N": 12345 + noise}, f"ec3.tracao\n N | {cells}")
    assert [(str(row.ours), row.note) for row in rows] == [("12.345", note)]


@pytest.mark.parametrize(
    "table",
    [
        "ec3.tracao\n N | 12,4 kN",
        "ec3.tracao\n N | 12,30 kN",
        "ec3.tracao\n N | 12,4 kN | | a note, but no pin",
        "ec3.tracao\n N | 12,4 kN | 12,345",
        "ec3.tracao\n N | 12,4 kN | ±0,4 % | why",
        "ec3.tracao\n N | 12,3 kN | 12,346",
        "ec3.tracao\n N | 12,3 kN | ±0",
        "ec3.tracao\n N | — kN",
        "ec3.tracao\n N | 12,3 kN\n N 99 kN",
        "ec3.tracoa\n N | 12,3 kN",
        "ec3.tracao",
    ],
)
def test_a_comparison_that_fails(rows, table):
    with pytest.raises(AssertionError):
        compare(SOURCE, "", {"N": 12345}, table)
    assert not rows
