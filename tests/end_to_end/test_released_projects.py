"""The projects as each release stored them must give the same results in every later one."""

import re
import shutil

import pytest

from memo.cli.main import main
from tests.support.helpers import ROOT

RELEASED = [each / f"{each.name}.md" for each in sorted((ROOT / "tests/stored/0.3.0").iterdir())]


@pytest.mark.parametrize("path", RELEASED, ids=lambda path: path.stem)
def test_a_released_project_passes_against_its_own_results_file(path, capsys):
    status = main(["check", "--frozen", str(path)])

    assert (status, capsys.readouterr().err) == (0, "")


def test_a_members_case_may_have_another_number_but_no_other_value(tmp_path, capsys):
    """A release that skips more covered cases numbers the others anew."""
    copy = shutil.copytree(ROOT / "tests/stored/0.3.0/portico", tmp_path / "portico")
    stored = copy / "portico.resultados.txt"
    text = stored.read_text("utf-8")
    for change, status in ((r"\g<1>77 = ", 0), (r"\g<1>77 = 1", 2)):
        changed, count = re.subn(r"(_Sd_C[0-9]+) = ", change, text)
        stored.write_text(changed, "utf-8")
        assert count and main(["check", "--frozen", str(copy)]) == status
