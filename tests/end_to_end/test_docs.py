"""The examples of the README, the manual and `memo doc` run as they say."""

import re
import shlex
from itertools import pairwise

import pytest

import memo
from memo.cli.main import main
from memo.cli.reference import reference
from memo.library import NAMESPACES
from tests.support.gits import git
from tests.support.helpers import (
    COLD,
    EC3,
    NBR,
    ROOT,
    error,
    page,
    printed,
    run,
    said,
    source,
    values,
)

FENCE = re.compile(r"^(`{3,})(\w*)\n(.*?)^\1$", re.MULTILINE | re.DOTALL)


def fences(name):
    text = (ROOT / name).read_text(encoding="utf-8")
    return [(match[2], match[3]) for match in FENCE.finditer(text)]


MANUAL = fences("docs/manual.md")
PAGES = {"README.md": "", "docs/manual.md": "", "docs/nbr8800.md": NBR, "docs/ec3.md": EC3}
PAGES |= {"docs/analise.md": NBR, "docs/formados-a-frio.md": COLD}
PAGES |= {"docs/vento.md": "norma: [NBR 8800:2008, NBR 6123:1988]"}
PAGES |= {"docs/rotinas.md": NBR, "docs/tabelas.md": NBR}
# The files that the examples read, each named in the line above it.
FILES = {
    name: text
    for page in PAGES
    for name, text in re.findall(
        r"`([\w/]+\.\w+)`:\n\n```(?:csv|md)\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL
    )
}
EXAMPLES = [
    (source(text, front) if kind == "calc" else text, *following)
    for name, front in PAGES.items()
    for (kind, text), following in pairwise([*fences(name), ("", "")])
    if kind in ("calc", "markdown")
]
FUNCTIONS = [f for namespace in NAMESPACES.values() for f in namespace.functions.values()]


@pytest.mark.parametrize(("text", "kind", "shown"), EXAMPLES, ids=range(len(EXAMPLES)))
def test_example(text, kind, shown):
    record = run(text, FILES)
    if kind == "erro":
        assert said(error(record)) == " | ".join(shown.splitlines())
        return
    told = [said(each) for each in record.diagnostics]
    assert told == ([" | ".join(shown.splitlines())] if kind == "aviso" else [])
    assert not record.failures
    assert page(text, FILES)
    if kind == "impresso":
        assert set(shown.splitlines()) <= set(printed(record))


def test_the_first_steps(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in dict(MANUAL)["sh"].splitlines():
        assert main(shlex.split(line)[1:]) == 0
    assert (tmp_path / "mezanino/mezanino.pdf").exists()


@pytest.mark.parametrize(
    ("name", "row"),
    [("nbr8800", "VS 1000x140"), ("ec3", "IPE 300"), ("formados-a-frio", "U 150x50x3,00")],
)
def test_the_catalogue_commands(capsys, name, row):
    for line in dict(fences(f"docs/{name}.md"))["sh"].splitlines():
        assert main(shlex.split(line)[1:]) == 0
    assert row in capsys.readouterr().out


def test_the_office_template(tmp_path):
    (tmp_path / "e.html").write_text(dict(MANUAL)["jinja"])
    (tmp_path / "m.md").write_text("---\ntitulo: T\nmodelo: e.html\n---")
    assert memo.build(tmp_path / "m.md", tmp_path / "m.html")["ok"]
    assert "#036" in (tmp_path / "m.html").read_text(encoding="utf-8")


def test_ci_runs_the_readmes_test_command():
    (line,) = (text for kind, text in fences("README.md") if "pytest" in text)
    assert line.strip() in (ROOT / ".ci/run").read_text()


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda f: f"{f.standard.name}.{f.name}")
def test_a_reference_example_gives_every_unconditional_field(function):
    citation = function.standard.citation
    record = run(source(function.example, citation and f"norma: {citation}") + function.tables)
    assert not record.diagnostics and not record.failures
    found = {name.rpartition(".")[2] for name in values(record)} | {"ok"}
    assert {name for name, text in function.fields.items() if "(só" not in text} <= found
    assert function.example.splitlines()[-1] in reference(
        f"{function.standard.name}.{function.name}"
    )


def test_the_walk_through_a_review(office, monkeypatch):
    """Each output that the manual shows is part of the last command's; `…` stands for any text."""
    printed, statuses = "", []
    for kind, text in fences("docs/revisao.md"):
        for program, *arguments in map(shlex.split, text.splitlines() * (kind == "sh")):
            if program == "memo":
                status, printed, _ = office.memo(*arguments)
                statuses.append(status)
            elif program == "git":
                git(*arguments)
            else:
                monkeypatch.chdir(*arguments)
        if kind == "diff":
            office.edit("piso/piso.md", *(line[1:] for line in text.splitlines()))
        if kind == "saída":
            assert re.search(".*".join(map(re.escape, text.split("…"))), printed, re.DOTALL), (
                printed
            )
    assert statuses == [0, 0, 1, 0, 0, 0, 0]
    assert git("status", "--short") == "?? revisao.pdf"
    shown = dict(fences("docs/revisao.md"))["text"].splitlines()
    assert set(shown) <= set(git("show", "HEAD~:piso.resultados.txt").splitlines())
