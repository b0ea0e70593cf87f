"""An output never takes the place of a source, and is never older than the sources."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import pytest

import memo
from memo.pipeline import build_file
from tests.support.forked import forked, posix
from tests.support.helpers import source

pytestmark = pytest.mark.slow  # they start processes

CHECK = source("x = 1 m\nverificar x <= 3 m")
TEMPLATE = '<!-- do escritório -->\n{% extends "memo.html" %}'


def styled(template):
    return f"---\nmodelo: {template}\n---\n{CHECK}"


def contents(folder):
    return {x: x.read_bytes() for x in folder.rglob("*") if x.is_file() and ".git" not in x.parts}


def assert_refused(office, words, *arguments):
    before = contents(office.folder)
    status, _, said = office.memo(*arguments)
    assert status == 2 and words in said, said
    assert contents(office.folder) == before


@pytest.mark.parametrize(
    "line",
    [
        "build --html",
        "build -o obra.html",
        "build -o ./a/../obra.html",
        "diff --pdf obra.html",
        "diff HEAD..HEAD --pdf obra.html",
    ],
)
def test_no_output_replaces_the_template(office, line):
    office.commit({"obra.md": styled("obra.html"), "obra.html": TEMPLATE, "a/nota.txt": ""})
    assert_refused(office, "obra.html`, que a memória lê", *line.split())


@posix
def test_a_source_is_known_through_a_link_and_with_other_accents(office):
    decomposed = "padra\u0303o.html"
    office.write({"m.md": styled("atalho/padrão.html"), f"modelos/{decomposed}": TEMPLATE})
    Path("atalho").symlink_to("modelos")
    assert_refused(office, "que a memória lê", "build", "-o", f"modelos/{decomposed}")


def test_the_results_do_not_replace_a_chapter(office):
    office.write({"m.md": source('incluir "m.resultados.txt"'), "m.resultados.txt": CHECK})
    assert_refused(office, "`m.resultados.txt`, que a memória lê", "build", "-o", "m.html")


def test_the_pdf_does_not_replace_a_file_that_the_template_reads(office):
    template = '{% extends "memo.html" %}{% block capa %}{{ arquivo("m.pdf") }}{% endblock %}'
    office.write({"m.md": styled("e.html"), "e.html": template, "m.pdf": "planta"})
    assert_refused(office, "`m.pdf`, que a memória lê", "build")


def test_a_comparison_does_not_replace_what_only_the_old_version_read(office):
    office.commit({"m.md": source('incluir "c.html"'), "c.html": CHECK})
    office.write({"m.md": CHECK})
    assert_refused(office, "`c.html`, que a memória lê", "diff", "--pdf", "c.html")


def test_the_template_of_another_memo_is_kept(office):
    office.write({"obra.md": CHECK, "obra.html": '\ufeff\n{% extends "memo.html" %}'})
    assert_refused(office, "`obra.html`, que é um modelo", "build", "-o", "obra.html")


def test_no_output_replaces_the_memo(office):
    office.write({"m.html": CHECK})
    assert_refused(office, "a própria memória", "build", "m.html", "-o", "m.html")


def test_an_earlier_output_is_replaced(office):
    for value in ("1,5", "2,5"):
        office.write({"m.md": source(f"x = {value} m")})
        assert office.memo("build", "-o", "m.html")[0] == 0
        assert value in Path("m.html").read_text(encoding="utf-8")


def test_extracting_does_not_replace_a_newer_source(office):
    office.write({"m.md": CHECK})
    office.memo("build")
    office.edit("m.md", "1 m", "2 m")
    assert_refused(office, "`m.md` já existe", "verify", "m.pdf", "--extract", ".")


@pytest.mark.parametrize("name", ["m.md", "c.md"])
def test_a_slow_build_leaves_the_newer_ones_failure(office, name):
    office.write({"m.md": source('incluir "c.md"\nverificar x <= 3 m'), "c.md": "`calc x = 2 m`"})

    def overtake(what, *_):
        if what == "composição das equações":
            office.edit(name, *{"m.md": ("3 m", "1 m"), "c.md": ("2 m", "4 m")}[name])
            assert not memo.build("m.md", "m.html")["ok"]

    (error,) = build_file(Path("m.md"), [Path("m.html")], overtake).errors

    assert error.message == f"`{name}` mudou durante o cálculo, e por isso nada foi gravado"
    for output in ("m.html", "m.resultados.txt"):
        assert "NÃO ATENDE" in Path(output).read_text(encoding="utf-8")


@pytest.mark.parametrize("command", ["build -o d.html", "diff --pdf d.html"])
@pytest.mark.parametrize("change", [Path.unlink, lambda path: path.write_text(TEMPLATE + " ")])
def test_a_change_as_late_as_the_writing_is_seen(office, monkeypatch, command, change):
    office.commit({"m.md": styled("e.html"), "e.html": TEMPLATE})
    changes = [partial(change, Path("e.html"))]
    monkeypatch.setattr(os, "fsync", lambda _: changes and changes.pop()())
    status, _, said = office.memo(*command.split())
    assert status == 2 and "`e.html` mudou durante o cálculo" in said
    assert {x.name for x in contents(office.folder)} <= {"m.md", "e.html"}


def test_a_save_of_the_same_text_is_no_change(office):
    office.write({"m.md": CHECK})
    record = build_file(Path("m.md"), [Path("m.html")], lambda *_: office.write({"m.md": CHECK}))
    assert not record.errors and Path("m.html").exists()


def killed_as_it_writes():
    tempfile.tempdir = "."  # since nothing will tidy it
    os.replace = lambda *_: signal.raise_signal(signal.SIGKILL)


def leftovers():
    return {*Path().rglob(".memo-*.tmp")}


@posix
def test_the_next_build_removes_what_a_killed_one_left(office, monkeypatch):
    office.write({"m.md": CHECK, "n.md": CHECK})

    def kill(name):
        before = leftovers()
        forked("build", name, "-o", "saida/p.html", before=killed_as_it_writes)
        return leftovers() - before

    assert len(kill("m.md")) == len(of_another := kill("n.md")) == 2
    office.write({".memo-0123456789ab.tmp": "de uma versão anterior"})
    assert office.memo("build", "m.md", "-o", "saida/p.html")[0] == 0
    assert leftovers() == of_another  # whose build could still be under way

    monkeypatch.setattr(time, "time", partial(float, time.time() + 7200))
    assert office.memo("build", "m.md", "-o", "saida/p.html")[0] == 0
    assert not leftovers()


@posix
def test_several_at_once_under_the_start_method_of_python_3_14(office):
    office.write({"m.md": CHECK, "n.md": CHECK})
    code = (
        "import multiprocessing; multiprocessing.set_start_method('forkserver')\n"
        "from memo.cli.main import run; run()"
    )
    line = [sys.executable, "-c", code, "build", "-j", "2"]
    done = subprocess.run(line, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, "")
    assert Path("m.pdf").exists() and Path("n.pdf").exists()
