"""`memo.build` inside another program, whose settings it neither obeys nor changes."""

import subprocess
import sys
import tomllib

from packaging.requirements import Requirement

from tests.support.helpers import ROOT, pdf_pages

CALLER = """
import logging, logging.config
from PIL import ImageFile
import memo

logger = logging.getLogger("weasyprint")
logging.basicConfig(level=logging.ERROR)
assert memo.build("m.md", "level.pdf")["ok"]
assert ImageFile.LOAD_TRUNCATED_IMAGES is False
assert not logger.isEnabledFor(logging.WARNING)

ImageFile.LOAD_TRUNCATED_IMAGES = True
logging.config.dictConfig({"version": 1})  # which disables the loggers that exist
logging.disable()
assert memo.build("m.md", "disabled.pdf")["ok"]
assert "só pode usar o que está no projeto" in memo.build("web.md")["errors"][0]["hint"]
assert ImageFile.LOAD_TRUNCATED_IMAGES is True
assert logger.disabled
"""


def test_the_callers_logging_hides_nothing_and_its_settings_stay(office):
    template = '{% extends "memo.html" %}{% block capa %}<img src="outra:x.png">{% endblock %}'
    web = "---\nmodelo: e.html\n---"
    office.write({"m.md": "Sem fonte: \U000f0001.", "web.md": web, "e.html": template})

    line = [sys.executable, "-c", CALLER]
    done = subprocess.run(line, capture_output=True, text=True, timeout=120)

    assert (done.returncode, done.stderr) == (0, "")
    for name in ("level.pdf", "disabled.pdf"):
        assert "Sem fonte: [U+F0001]." in " ".join(pdf_pages(name))


def test_releases_that_are_known_to_fail_are_not_allowed():
    """That pint cannot be imported with today's flexparser; that pydyf gives an unreadable PDF."""
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    allowed = {each.name: each.specifier for each in map(Requirement, listed)}
    assert [*allowed["pint"].filter(["0.24", "0.24.3", "0.24.4"])] == ["0.24.4"]
    assert [*allowed["pydyf"].filter(["0.12.0", "0.12.1"])] == ["0.12.1"]
