"""A build says so when its results changed and the document's revision did not."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import memo
from tests.support.forked import posix
from tests.support.gits import git
from tests.support.helpers import ROOT, source

pytestmark = pytest.mark.slow  # they start processes

REVISIONS = "revisoes:\n  - rev: A\n  - rev: B\n    data: 01/03/2027"
MEMO = source('incluir "c.md"\nverificar x <= 3 m', REVISIONS)
FILE = "obra/ação.md"


def warnings():
    found = memo.build(FILE, "m.html")
    assert found["ok"]
    return found["warnings"]


def issue(office, text=MEMO):
    """Commit a memo with its results, and then change a number in its chapter."""
    office.write({FILE: text, "obra/c.md": "`calc x = 1 m`"})
    assert not warnings()
    office.commit()
    assert not warnings()
    office.edit("obra/c.md", "1 m", "2 m")


def test_it_warns_at_the_last_entry_until_the_change_is_committed(office):
    issue(office)
    for _ in range(2):  # the first build rewrites the results file
        (warning,) = warnings()
        assert (warning["line"], warning["column"]) == (4, 5)
        assert warning["message"].endswith("a revisão continua a ser a B")
        assert "acrescente uma nova a `revisoes`" in warning["hint"]
    office.commit()
    assert not warnings()


def test_the_pdf_and_the_status_are_as_without_git(office):
    issue(office)
    status, _, said = office.memo("build", FILE, "-o", "com.pdf")
    assert status == 0 and "  nota: x: era 1 m; agora, 2 m\n" in said
    shutil.rmtree(".git")
    assert office.memo("build", FILE, "-o", "sem.pdf")[::2] == (0, "")
    assert Path("com.pdf").read_bytes() == Path("sem.pdf").read_bytes()


@pytest.mark.parametrize("edit", [("2027", "2027\n  - rev: C"), ("01/03", "08/03")])
def test_another_last_entry_answers_it(office, edit):
    issue(office)
    office.edit(FILE, *edit)
    assert not warnings()


def test_an_edit_of_an_earlier_entry_does_not(office):
    issue(office)
    office.edit(FILE, "rev: A", "rev: A\n    autor: (iniciais)")
    assert [each["line"] for each in warnings()] == [5]


def test_new_prose_is_no_new_result(office):
    issue(office)
    office.write({"obra/c.md": "Agora com texto: `calc x = 100 cm`."})
    assert not warnings()


def test_a_memo_without_revisions_never_calls_git(office, monkeypatch):
    issue(office, MEMO.replace(REVISIONS, "titulo: Viga"))
    monkeypatch.delattr(subprocess, "run")
    assert not warnings()


def test_nor_does_one_outside_a_repository(office, monkeypatch):
    issue(office)
    shutil.rmtree(".git")
    monkeypatch.delattr(subprocess, "run")
    assert not warnings()


@pytest.mark.parametrize(
    "variable", [("PATH", ""), ("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")], ids=["absent", "refusing"]
)
def test_a_git_that_cannot_tell_is_no_fault(office, monkeypatch, variable):
    issue(office)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(office.folder / "config"))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    monkeypatch.setenv(*variable)
    assert not warnings()


@pytest.mark.parametrize(
    "lines",
    [
        ["checkout -q --orphan vazio"],
        ["rm -q --cached obra/ação.resultados.txt", "commit -qm sem"],
        ["rm -q --cached obra/ação.md", "commit -qm sem"],
    ],
)
def test_nor_is_a_head_that_lacks_something(office, lines):
    issue(office)
    for line in lines:
        git(*line.split())
    assert not warnings()


@posix
def test_no_program_that_the_repository_names_is_run(office):
    issue(office)
    office.write({"x": f"#!/bin/sh\ntouch '{office.folder}/rodou'\n"})
    office.write({".gitattributes": "* filter=x diff=x"})
    (program := office.folder / "x").chmod(0o755)
    for key in ("core.fsmonitor", "core.pager", "filter.x.smudge", "diff.x.textconv"):
        git("config", key, str(program))
    assert warnings() and not Path("rodou").exists()


def test_the_manual_shows_the_warning_as_it_is(office):
    office.memo("new", "piso")
    office.memo("build", "-o", "m.html")
    office.commit()
    office.edit("piso/piso.md", "L = 6 m", "L = 7,5 m")
    said = office.memo("build", "-o", "m.html")[2]
    manual = (ROOT / "docs/manual/revisao.md").read_text(encoding="utf-8")
    assert all(x in said for x in re.search("(?s)```aviso\n(.*?)```", manual)[1].splitlines())
