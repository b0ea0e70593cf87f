"""`memo build` beside the floor, at 140 and at 1,400 equations.

The floor is a process that imports pint, markdown and jinja2, and has WeasyPrint lay out the same
pages (the same HTML, CSS and fonts) with each equation as plain text. It gets the command's
garbage collector settings. The figure is the ratio of their median CPU times.
"""

import re
import sys
import tempfile
from pathlib import Path

from loads import beams, formulas
from markupsafe import escape
from measuring import MEMO, beside, in_turns, pages

from memo.cli import GC_THRESHOLDS
from memo.pipeline import evaluate_file
from memo.render.html.page import render_html
from memo.sources import Disk

ROUNDS = {140: 5, 1400: 1}
FLOOR = f"""
import gc; gc.set_threshold{GC_THRESHOLDS}
import sys, pint, markdown, jinja2, weasyprint
weasyprint.HTML(sys.argv[1]).write_pdf(sys.argv[2])
"""


class PlainText:
    """The medium of the floor: a drawing is its text, in the room that the drawing took."""

    is_screen = False

    def __init__(self, folder):
        self.folder = folder

    def drawing(self, drawing, inline, sources=None):
        if inline:
            return f"{escape(drawing.text)} "
        tall = drawing.height + drawing.depth
        return f'<div class="drawn" style="height:{tall:.0f}pt">{escape(drawing.text)}</div>'

    def url(self, asset, name):
        (self.folder / name).write_bytes(asset.data)
        return name


def floor(memo):
    """Its command, which writes floor.pdf beside the memo; and its HTML."""
    folder = memo.parent
    page = render_html(evaluate_file(memo), PlainText(folder), Disk(folder))
    (html := folder / "floor.html").write_text(page, encoding="utf-8")
    return (sys.executable, "-c", FLOOR, html, folder / "floor.pdf"), page


def measure(text, rounds, folder):
    (memo := folder / "memo.md").write_text(text, encoding="utf-8")
    plain, page = floor(memo)
    costs = in_turns(rounds, {"memo": [(*MEMO, "build", memo)], "floor": [plain]})
    count = len(re.findall(r" \(\d+\)</div>", page))
    each = (
        f"{key} {x.cpu:.2f} s ({pages(folder / f'{key}.pdf')} pages)" for key, x in costs.items()
    )
    ratio = beside(costs["memo"].cpu / costs["floor"].cpu, 1.2)
    return f"{count} equations; {', '.join(each)}; ratio {ratio}"


if __name__ == "__main__":
    for equations, rounds in ROUNDS.items():
        for load in (beams, formulas):
            with tempfile.TemporaryDirectory() as folder:
                print(f"{load.__name__}: {measure(load(equations), rounds, Path(folder))}")
