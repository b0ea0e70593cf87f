"""The projects as each release stored them must give the same results in every later one."""

import pytest

from memo.cli.main import main
from tests.support.helpers import ROOT

RELEASED = [each / f"{each.name}.md" for each in sorted((ROOT / "tests/stored/0.3.0").iterdir())]


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_a_released_project_passes_against_its_own_results_file(path, capsys):
    status = main(["check", "--frozen", str(path)])

    assert (status, capsys.readouterr().err) == (0, "")
