"""Each limit, at its real value, is refused with its cause; and no long text takes for ever.

The memos run in a child with caps on memory and CPU time, many times what they need.
"""

import io
import json
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from memo.calc import limits
from tests.support.helpers import NBR, calc, error, page, run, source

# Each memo has 20 s, and all have 1 GB.
CHILD = """
import gc, json, resource, sys, time
import memo
from memo.cli import GC_THRESHOLDS

def cap(kind, most):
    resource.setrlimit(kind, (most, resource.getrlimit(kind)[1]))

gc.set_threshold(*GC_THRESHOLDS)
if sys.platform == "linux":
    cap(resource.RLIMIT_AS, 1 << 30)
for name in sys.argv[1:]:
    cap(resource.RLIMIT_CPU, int(time.process_time()) + 20)
    print(json.dumps(memo.build(f"{name}/m.md", "out.html")["errors"]), flush=True)
    gc.collect()
"""


def capped(folder, memos):
    """The errors of each, built as HTML. A memo is a text, or files of which one is `m.md`."""
    for name, memo in memos.items():
        (folder / name).mkdir()
        for file, data in (memo if isinstance(memo, dict) else {"m.md": memo}).items():
            (folder / name / file).write_bytes(data if isinstance(data, bytes) else data.encode())
    line = [sys.executable, "-c", CHILD, *memos]
    child = subprocess.run(line, cwd=folder, capture_output=True, text=True, timeout=900)
    found = list(map(json.loads, child.stdout.splitlines()))
    assert child.returncode == 0, (list(memos)[len(found) :][:1], child.stderr[-2000:])
    return dict(zip(memos, found, strict=True))


def each(template, count):
    """The template for each number, which is `§`; `¶` is the next."""
    return "".join(template.replace("§", str(i)).replace("¶", str(i + 1)) for i in range(count))


def reading(name, data):
    return {"m.md": source(f'coluna(tabela("{name}"); "a")'), name: data}


def workbook(rows=(), texts=(), opening=b""):
    """With these pieces of XML for the rows under the title `a`, and for the shared texts."""
    book = openpyxl.Workbook()
    book.active.append(["a"])
    book.save(plain := io.BytesIO())
    space = b' xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    parts = {
        "xl/worksheets/sheet1.xml": [
            b"<worksheet" + space + b'<dimension ref="A1:XFD1048576"/><sheetData>',
            b'<row><c t="inlineStr"><is><t>a</t></is></c></row>',
            *rows,
            b"</sheetData></worksheet>",
        ],
        "xl/sharedStrings.xml": [opening, b"<sst" + space, *texts, b"</sst>"],
    }
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    declared = f'<Override PartName="/xl/sharedStrings.xml" ContentType="{kind}"/></Types>'
    old, out = zipfile.ZipFile(plain), io.BytesIO()
    kept = {
        name: [old.read(name).replace(b"</Types>", declared.encode())] for name in old.namelist()
    }
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
        for name, pieces in (kept | parts).items():
            with new.open(name, "w") as file:
                for piece in pieces:
                    file.write(piece)
    return reading("t.xlsx", out.getvalue())


def declaring(size):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as file:
        file.writestr("a", "b")
        file.infolist()[0].file_size = size
    return reading("t.xlsx", out.getvalue())


def chapters(count, text):
    return {f"{i}.md": source(text.replace("¶", str(i + 1))) for i in range(count)} | {
        f"{count}.md": "fim",
        "m.md": source('incluir "0.md"'),
    }


ONE, SHARED = b"<row><c><v>1</v></c></row>", b'<row><c t="s"><v>0</v></c></row>'
LAUGHS = b'<!DOCTYPE sst [<!ENTITY e0 "ha">%s]>' % each(f'<!ENTITY e¶ "{"&e§;" * 9}">', 9).encode()
TWICE = "definir f(n) = se(n <= 0; 1; f(n - 1) + f(n - 1))\n"
VARIED = "definir f(n; x) = se(n <= 0; x; f(n - 1; 2 * x) + f(n - 1; 2 * x + 1))\n"
ROOTS = "definir f0(x) = x - 1\n" + each("definir f¶(x) = x - zero(f§; -1; 2)\n", 5)
STEPS, OPERATIONS, DEEP = "1 000 000 passos impressos", "100 000 000 operações", "100 níveis"
ROWS, CELLS = "200 000 linhas", "50 000 000 células"


def large():
    """Each memo, its cause, and the file and the line of its error."""
    long_row = [b"<row>", *[b"<c/>" * 10**6] * 9, b"</row>"]
    long_text = b"<si><t>%s</t></si>" % (b"a" * 30_000)
    return {
        "source": ("a" * 10_000_001, "10 MB", "m.md:1"),
        "statements": ("\n" + source("1\n" * 1_000_001), STEPS, "m.md:2"),
        "table": ("|a|\n|-|\n" + "|1|\n" * 200_001, ROWS, "m.md:200003"),
        "csv": (reading("t.csv", "a\n" + "1\n" * 200_001), ROWS, "t.csv:200002"),
        "csv cells": (reading("t.csv", each("a§;", 8000) + "\n1;2" * 8000), CELLS, "t.csv:1"),
        "data file": (reading("t.csv", b"1" * 50_000_001), "50 MB", "m.md:2"),
        "chapters": (chapters(40, 'incluir "¶.md"\n' * 2), "10 MB em arquivos", ".md:"),
        "gigabytes": (declaring(4 * 10**9), "500 MB em `t.xlsx`, depois de desc", "m.md:2"),
        "sheet": (workbook([ONE * 100_000] * 22), ROWS, "m.md:2"),
        "long row": (workbook(long_row), "células numa linha", "m.md:2"),
        "far row": (workbook([b'<row r="2000000000"/>']), ROWS, "m.md:2"),
        "texts": (workbook(texts=[b"<si/>" * 10**6] * 21), "100 MB de textos", "m.md:2"),
        "one text": (workbook([SHARED * 100_000], [long_text]), "100 MB de textos", "m.md:2"),
        "entities": (workbook([SHARED], [b"<si><t>&e9;</t></si>"], LAUGHS), "de XML", "m.md:2"),
    }


def test_the_limits_that_take_work_to_reach(tmp_path):
    cases = large()
    found = capped(tmp_path, {name: memo for name, (memo, _, _) in cases.items()})
    for name, (_, cause, place) in cases.items():
        (only,) = found[name]
        assert cause in only["message"], name
        assert place in f"{only['file']}:{only['line']}", name


def doubling(work, before="", tables=""):
    """A routine that does this work twice as often at each level."""
    lines = f"{before}definir f(n) = se(n <= 0; {work}; f(n - 1) + f(n - 1))\nf(60)"
    return f"---\n{NBR}\n---\n{tables}{source(lines)}"


MEMBER = 'P = perfil("W 310x38,7")\nS = aco("A572 Gr 50")\n'
TWO_ROWS = "Tabela: a {#t}\n|Peça|a|\n|-|-|\n|A|1|\n|B|2|\n\n"
NEXT = 'soma(coluna(tabela("t¶"); "a"))'
EVERY_ROW = 'definir f¶(a) = a + soma(para_cada(f§; tabela("t")).valor)\n'
RUNAWAYS = {
    "recursion": doubling("1"),
    "varied": source(f"{VARIED}f(40; 1)"),
    "routines": source(
        "definir f0(a) = a\n" + each("definir f¶(a) = f§(a) + f§(2 * a)\n", 40) + "f40(1)"
    ),
    "roots": source(f"{ROOTS}zero(f5; -1; 2)"),
    "fixed point": source(
        f"{MEMBER}definir it(n) = se(n < 1; 3 m; (it(n - 1) + it(n - 1) * "
        "flexao(P; S; L_b = it(n - 1)).M_Rd / (100 kN.m)) / 2)\nx = it(20)",
        NBR,
    ),
    "checks": doubling("flexao(P; S; M_Sd = 9 kN.m; L_b = 3 m).taxa", MEMBER),
    "analyses": doubling("analise.viga(vãos = [5 m; 6 m]; q = 2 kN/m; P = P; S = S).M_max", MEMBER),
    "sizings": doubling('dimensionar(flexao; "W"; S = S; M_Sd = 300 kN.m; L_b = 3 m).taxa', MEMBER),
    "through tables": TWO_ROWS + source(f"definir f0(a) = a\n{each(EVERY_ROW, 40)}f40(1)"),
    "cells": each(
        f"Tabela: a {{#t§}}\n|a|\n|-|\n|{NEXT}|\n|2 * {NEXT}|\n\n",
        40,
    )
    + "Tabela: a {#t40}\n|a|\n|-|\n|1|\n\n"
    + source('coluna(tabela("t0"); "a")'),
}


@pytest.mark.parametrize("name", RUNAWAYS)
def test_a_runaway_is_refused_at_its_statement(tmp_path, name):
    memo = RUNAWAYS[name]
    (only,) = capped(tmp_path, {"m": memo})["m"]
    assert "100 000 operações numa só instrução" in only["message"]
    assert only["line"] == memo.rstrip("`\n").count("\n") + 1


READS = source('coluna(tabela("t0"); "a")')
CELL = 'Tabela: a {#t§}\n|a (m)|\n|-|\n|soma(coluna(tabela("t¶"); "a"))|\n\n'
SMALL = {
    "brackets": (source("x = " + "(" * 101 + "1" + ")" * 101), DEEP),
    "signs": (source("x = " + "-" * 2000 + "1"), DEEP),
    "powers": (source("x = 1" + "^1" * 2000), DEEP),
    "fractions": (source("x = 1" + "/1" * 101), DEEP),
    "branches": (source("definir f(a)\n" + "se a > 1\n" * 101), DEEP),
    "quotes": (">" * 101 + " a", DEEP),
    "items": ("- " * 101 + "a", DEEP),
    "braces": ("$" + "{" * 101 + "a" + "}" * 101 + "$", DEEP),
    "terms": (source("x = 1" + "+1" * 5000), "10 000 termos"),
    "formula": ("$" + "a" * 10_001 + "$", "10 000 caracteres"),
    "calls": (source("definir f(n) = se(n <= 1; 1; f(n - 1))\nf(101)"), "100 chamadas"),
    "endless calls": (source("definir f(n) = f(n)\nf(1)"), "100 chamadas"),
    "cycle": (source('incluir "m.md"'), "inclui a si mesmo"),
    "chapters": (chapters(101, 'incluir "¶.md"'), DEEP),
    "quoted chapters": (
        {"m.md": ">" * 60 + ' `calc incluir "c.md"`', "c.md": ">" * 60 + " a"},
        DEEP,
    ),
    "tables": (READS + each(CELL, 101), DEEP),
    "deep cells": (
        READS + each(CELL.replace("soma", "abs(" * 90 + "soma").replace("))|", ")" * 92 + "|"), 99),
        DEEP,
    ),
    "circular cell": (READS + CELL.replace("§", "0").replace("¶", "0"), "depende dela mesma"),
    "tower": (source("9^9^9^9"), "infinito"),
    "overflow": (source("exp(1000)"), "infinito"),
    "underflow": (source("9^-(9^9)"), "pequeno demais"),
    "not a number": (source("0 / 0"), "divisão por zero"),
    "pole": (source("tan(90°)"), "infinita"),
    "complex root": (source("raiz(-1)"), "valor negativo"),
    "complex power": (source("(-8)^(1/3)"), "não é real"),
    "complex angle": (source("arccos(2)"), "entre −1 e 1"),
    "unit": (source("(1 m)^1e99"), "expoente grande demais"),
    "aliases": ("---\na0: &a0 [x]\n" + each("a¶: &a¶ [*a§, *a§, *a§]\n", 50) + "---\na", "âncoras"),
    "doubling lists": (source("v = [1; 2]\n" + "soma(v * " * 40 + "1" + ")" * 40), OPERATIONS),
    "doubling formulas": (source("interpolar(1; [0; 2]; [" * 40 + "1" + "; 2])" * 40), OPERATIONS),
    "lists of lists": (source("v0 = [1; 2]\n" + each("v¶ = [v§; v§]\n", 60)), "é uma lista"),
    "doubling texts": (source('t0 = "ab"\n' + each("t¶ = t§ + t§\n", 60)), "é um texto"),
    "cells": ("|a" * 8000 + "|\n" + "|-" * 8000 + "|\n" + "|1|\n" * 8000, CELLS),
    "accents": ("a" + "\u0301\u0323" * 250_000, "100 acentos"),
    "front matter": ("---\n" + "a\n" * 1000 + "---\na", "200 erros"),
}


def test_the_limits_that_a_short_text_reaches(tmp_path):
    found = capped(tmp_path, {name: memo for name, (memo, _) in SMALL.items()})
    for name, (_, cause) in SMALL.items():
        assert cause in found[name][-1]["message"], name


@pytest.mark.parametrize(
    "lines",
    [
        "raiz(1 + " * 100 + "1" + ")" * 100,
        "1" + " + 1" * 4000,
        "1" + "/1" * 100,
        "definir f(n) = se(n <= 1; 1; f(n - 1))\nf(100)",
    ],
    ids=["nested", "long", "stacked", "calls"],
)
def test_what_is_just_inside_the_limits_prints(lines):
    assert "<svg" in page(source(lines))


DOUBLING_FIELDS = "definir f(a; b)\nx = a\nfim\nr0 = f(1; 1)\n" + each("r¶ = f(r§; r§)\n", 40)


@pytest.mark.parametrize(
    ("limit", "lines"),
    [
        ("STEPS", "v = [1; 2; 3; 4; 5; 6; 7; 8; 9]\n" + "v + v + v + v + v\n" * 10),
        ("STEPS", DOUBLING_FIELDS),
        ("OPERATIONS", "1" + " + 1" * 300),
    ],
    ids=["elements", "fields", "terms"],
)
def test_what_counts_towards_a_limit(monkeypatch, limit, lines):
    monkeypatch.setattr(limits, limit, 500)
    assert "mais de 500" in error(calc(lines)).message


FEW = "definir g(n) = se(n <= 0; 1; g(n - 1))\n"  # about 8 operations for each n
SPANS = "Tabela: a {#t}\n|Peça|n|\n|-|-|\n" + each("|V§|20|\n", 30) + "\n"
BEAM = "definir viga(P)\nverificar g(20) * P.A >= 100 cm2\nfim\n"


@pytest.mark.parametrize(
    "lines",
    [
        each("x§ = g(20)\n", 30),
        'R = para_cada(g; tabela("t"))',
        'definir todas(a) = para_cada(g; tabela("t"))\nR = todas(1)',
        f'{BEAM}D = dimensionar(viga; "W")',
        f'{BEAM}definir h(n) = dimensionar(viga; "W").taxa * n\nR = para_cada(h; tabela("t"))',
        "definir f(x) = x - g(20)\nzero(f; 0; 3)",
    ],
    ids=["statements", "rows", "rows in a routine", "candidates", "both", "samples"],
)
def test_each_statement_row_candidate_and_sample_has_the_whole_limit(monkeypatch, lines):
    monkeypatch.setattr(limits, "EFFORT", 600)
    assert not run(f"---\n{NBR}\n---\n{SPANS}{source(FEW + lines)}").errors
    assert "mais de 600" in error(calc(FEW + "g(20) + " * 5 + "1")).message


def test_no_long_text_takes_quadratic_time(tmp_path):
    spaces = " " * 500_000
    texts = [
        *(f"a {mark * 300_000} b*" for mark in ("`", " ", ">", "|", "]", "<!--", "&", "![")),
        *(f"a {mark * count} b*" for mark, count in (("*a* ", 20_000), ("<sub>", 50_000))),
        "a " + "[a](" * 300 + "a" * 1_000_000,
        f"# a {{#a{spaces}b}}",
        source(f"x = 1 # a{spaces}b"),
        f"---\ntitulo: a{spaces}b\n---\na",
        "- " * 99 + "a" + "\n" * 2_000_000,
        "# " + "a" * 500_000 + "\n" + source(each("x§ = 1\n", 2200)),
        source(f"v = [{each('§; ', 1500)}9999]\nx = interpolar(v; v; v)[1]"),
    ]
    texts += [
        reading("t.csv", each("a§;", 20_000) + "a\n" + "1;" * 20_000 + "1"),
        workbook([ONE, SHARED], [b"<si><t>2</t></si>"]),  # it declares the largest size
    ]
    found = capped(tmp_path, {str(i): text for i, text in enumerate(texts)})
    assert [name for name in found if found[name]] == ["5", "7", "11"]
