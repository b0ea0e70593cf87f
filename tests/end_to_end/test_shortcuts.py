"""What is skipped for speed changes no page, and what a memo does not use is not imported."""

import io
import subprocess
import sys
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

from memo import patches
from memo.render.html.page import render_html
from memo.render.pdf import Paper
from tests.support.helpers import COLD, EC3, NBR, InMemory, pdf_pages, run, source

EVERY_BLOCK = """# Um *título* {#um}

Ver @um, [a rede](https://example.org), `código`, ~~isto~~ e $a^2/b$.

- um
  - dois
    1. três
       - quatro

> citação

| a | b |
|---|---|
| 1 | `calc 2 m / 3` |

```calc
x = 2 m  # vão
verificar x / 3 <= 1 m
```
"""


def child(code, folder):
    line = [sys.executable, "-c", code]
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_weasyprints_whole_style_sheet_gives_the_same_file():
    record, made = run(EVERY_BLOCK), []
    for whole in (False, True):
        paper = Paper(record)
        paper.is_office_styled = whole
        made.append(paper.render(render_html(record, paper, InMemory({}))))
    assert made[0] == made[1]
    assert "quatro" in PdfReader(io.BytesIO(made[0])).pages[2].extract_text()


def test_the_plain_way_takes_no_shortcut_and_gives_the_same_file(tmp_path, monkeypatch):
    (tmp_path / "m.md").write_text(EVERY_BLOCK, encoding="utf-8")
    code = """if True:
        import sys
        from memo.cli.main import main
        assert main(["build", "m.md"]) == 0
        print(sys.modules["pint.compat"].HAS_NUMPY, "fontTools.subset" in sys.modules)
    """
    made = []
    for plain, imported in (("0", "False False"), ("1", "True True")):
        monkeypatch.setenv("MEMO_PLAIN", plain)
        assert child(code, tmp_path).splitlines()[-1] == imported
        made.append((tmp_path / "m.pdf").read_bytes())
    assert made[0] == made[1]


@pytest.mark.parametrize(
    ("package", "needs"),
    [
        ("pint", "import numpy"),
        ("pint", "from importlib.metadata import entry_points"),
        ("weasyprint", "from fontTools.subset import Subsetter"),
        ("weasyprint", "import ctypes.util\nif not ctypes.util.find_library('x'): raise OSError"),
    ],
)
def test_a_release_that_needs_what_is_skipped_is_imported_plainly(
    package, needs, tmp_path, monkeypatch
):
    monkeypatch.delenv("MEMO_PLAIN", raising=False)
    (tmp_path / package).mkdir()
    (tmp_path / package / "part.py").write_text("print('started')")
    (tmp_path / package / "__init__.py").write_text(f"from . import part\n{needs}\nprint('ended')")
    code = f"""if True:
        import ctypes.util
        ctypes.util.find_library = lambda name: "libx.so"
        from memo import patches
        patches.preload_{package}()
        import {package}
    """
    said = child(code, tmp_path).split()
    assert said == ["started", "started", "ended"] or (sys.platform != "linux" and "ended" in said)


@pytest.mark.parametrize(
    "parts",
    [
        {},
        {"_ua_stylesheets": lambda forms: []},
        {"_ua_stylesheets": lambda: [SimpleNamespace(matcher=object())]},
    ],
    ids=["missing", "other arguments", "other matcher"],
)
def test_default_styles_of_another_shape_are_left_alone(parts):
    patches.narrow_default_styles(page := SimpleNamespace(**parts))
    assert vars(page) == parts


def test_fonts_are_subset_on_a_machine_without_harfbuzzs_subsetter(tmp_path):
    (tmp_path / "m.md").write_text(EVERY_BLOCK, encoding="utf-8")
    code = """if True:
        import sys, memo
        from memo.render.pdf import _weasyprint
        _weasyprint().pdf.fonts.harfbuzz_subset = None
        print("fontTools.subset" in sys.modules, memo.build("m.md")["ok"])
        print("fontTools.subset" in sys.modules)
    """
    assert child(code, tmp_path).split() == ["False", "True", "True"]
    assert "citação" in pdf_pages(tmp_path / "m.pdf")[2]


@pytest.mark.parametrize(
    ("front", "packages"),
    [
        (NBR, {"nbr8800"}),
        (EC3, {"ec3"}),
        ("norma: NBR 8800:2024", {"nbr8800"}),
        (COLD, {"cold_formed", "nbr8800", "numpy"}),
    ],
)
def test_checking_imports_only_the_memos_standard(front, packages, tmp_path):
    (tmp_path / "m.md").write_text(source("S = aco(f_y = 250 MPa; f_u = 400 MPa)", front))
    code = """if True:
        import re, sys
        from memo.cli.main import main
        assert main(["check", "m.md"]) == 0
        print(*(re.sub(r"memo.library.(standards.)?", "", name) for name in sys.modules))
    """
    heavy = {"nbr8800", "ec3", "cold_formed", "nbr6123", "analysis.model"}
    heavy |= {"numpy", "jinja2", "pypdf"}
    assert heavy & set(child(code, tmp_path).split()) == packages
