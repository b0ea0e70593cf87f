"""Ways to run a memo from a test."""

import subprocess
import sys
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.evaluator.run import evaluate
from memo.pipeline import deep_stack
from memo.record.entries import Check, Decision, Step
from memo.record.formula import linear
from memo.render.html.medium import Screen
from memo.render.html.page import render_html
from tests.support.calculator import check_chain

ROOT = Path(__file__).parents[2]
PROJECTS = [each / f"{each.name}.md" for each in sorted((ROOT / "projects").iterdir())]
NBR = "norma: NBR 8800:2008"
COLD, JAVARONI = "norma: NBR 14762:2010", "norma: Javaroni (1993)"
EC3 = "norma: EN 1993-1-1:2005"
# One cold-formed section of each kind.
SHAPES = [
    *(f'perfil("{name}")' for name in ("Ue 250x85x25x2", "U 100x50x2", "Z45 200x70x20x2")),
    *(f'perfil("{name}")' for name in ("L 80x50x2", "Le 100x20x2", "Z 100x50x3", "2L 60x40x3")),
    *(f'perfil("{name}")' for name in ("Cr 80x160x30x2", "2Ue 150x60x20x2", "I 100x100x3")),
    *(f'perfil("{name}")' for name in ("Cx 150x100x1,5", "Cx 150x120x20x2")),
    "perfil_livre(x = [45; 60; 60; 0; 0; 40; 40] * 1 mm; y = [13; 13; 15; 15; 0; 0; 2] * 1 cm; "
    "t = 1,2 mm)",
    "perfil_livre(x = [0; 3; 5; 14; 15; 16; 25; 27; 30] * 1 cm; "
    "y = [0; 0; 80; 80; 68; 80; 80; 0; 0] * 1 mm; t = 1,5 mm)",
]


class InMemory:
    def __init__(self, files):
        self.files = files

    def read(self, path, limit):
        if path not in self.files:
            raise Refusal(f"o arquivo `{path}` não existe")
        return self.files[path]


def run(text, files=None):
    every = {**(files or {}), "m.md": text}
    encoded = {name: x if isinstance(x, bytes) else x.encode() for name, x in every.items()}
    with deep_stack():
        return evaluate("m.md", "m.md", InMemory(encoded))


def source(lines, front=""):
    return (f"---\n{front}\n---\n" if front else "") + f"```calc\n{lines}\n```\n"


# The library's notice of a length that was meant in metres; and one that only a whole run finds.
NOTICED = {
    "library": source('flexao(perfil("W 150x13"); aco("MR250"); M_Sd = 1 kN.m; L_b = 3 mm)', NBR),
    "end": source(
        'G = acao("elementos construtivos"; V = 5 kN)\nQ = acao("uso comercial"; V = 3 kN)\n'
        'barra(perfil("W 150x13"); aco("MR250"); combinacoes(G))',
        NBR,
    ),
}


def calc(lines, front="", files=None):
    return run(source(lines, front), files)


def values(record):
    """Each name's value in SI units, from a memo that must have no error."""
    assert not record.errors, record.errors
    return {value.name: value.si for value in record.values}


def error(record):
    """The only error of a memo."""
    assert len(record.errors) == 1, record.errors
    return record.errors[0]


def said(diagnostic):
    return " | ".join((diagnostic.message, *diagnostic.notes, diagnostic.hint))


def entries(record):
    assert not record.errors, record.errors
    for directive in record.outputs:
        for output in directive:
            yield from (*output.working, output.own)


def equations(record):
    yield from (cell for cell in record.cells.values() if not isinstance(cell, str))
    for entry in entries(record):
        if isinstance(entry, Step):
            yield entry.equation
        elif isinstance(entry, Decision):
            yield from entry.lines
        elif isinstance(entry, Check):
            yield from (*entry.relation, *filter(None, [entry.utilisation]))


def printed(record):
    return [linear(equation) for equation in equations(record)]


def lines_worked(record):
    """How many printed lines a calculator confirmed; a wrong one fails."""
    chains = (e.parts for e in equations(record) if e.sign == "=")
    return sum(check_chain([linear(part) for part in parts]) for parts in chains)


def page(text, files=None):
    record = run(text, files)
    assert not record.errors, record.errors
    with deep_stack():
        return render_html(record, Screen(), InMemory({}))


def body(text, files=None):
    return page(text, files).partition("<main>")[2].partition("</main>")[0].strip()


def command(*arguments, cwd=None, **options):
    line = [sys.executable, "-m", "memo", *map(str, arguments)]
    return subprocess.run(line, cwd=cwd, capture_output=True, text=True, timeout=120, **options)


def pdf_pages(path, order="-raw"):
    """The text of each page as a reader's viewer would copy it."""
    line = ["pdftotext", order, str(path), "-"]
    text = subprocess.run(line, capture_output=True, encoding="utf-8", check=True).stdout
    return [" ".join(each.split()) for each in text.split("\f")[:-1]]
