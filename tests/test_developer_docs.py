"""The files and the classes that docs/dev names exist."""

import re

import pytest

from tests.support.helpers import ROOT

PAGES = sorted((ROOT / "docs/dev").glob("*.md"))
PATHS = [
    path.relative_to(ROOT).as_posix()
    for folder in ("memo", "tests", "tools", "templates", "projects", "editors", "benchmarks")
    for path in (ROOT / folder, *(ROOT / folder).rglob("*"))
]
SOURCE = " ".join(path.read_text("utf-8") for path in (ROOT / "memo").rglob("*.py"))


def test_there_are_pages():
    assert len(PAGES) > 5


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_what_a_page_names_exists(page):
    text = page.read_text("utf-8")
    files = re.findall(r"`([\w/]+\.py|(?:\w+/)+)`", text)
    assert [x for x in files if not any(f"/{p}".endswith(f"/{x.rstrip('/')}") for p in PATHS)] == []
    names = re.findall(r"`([A-Z][a-z]+[A-Za-z]*)(?:\.(\w+))?[`(]", text)
    words = set(re.findall(r"\w+", SOURCE))
    assert [word for name in names for word in name if word and word not in words] == []
