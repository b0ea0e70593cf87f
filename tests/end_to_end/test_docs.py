"""The README and the manual say what the program does.

The language of a fenced block tells the tests what to do with it:

- `calc` and `markdown` are examples, and must run with no error, warning or failed check;
- `erro` and `aviso`, after an example, hold its only message;
- `impresso` holds lines that the PDF prints;
- `saída` holds what the command before it prints, or `memo check` of the example before it;
- `sh` holds commands, and `diff` an edit of the memo, on the pages that a reader follows in order;
- `csv` and `md` are files that the examples read, each named at the end of the line above it.

In docs/dev, only the whole memos run: the `markdown` blocks that open with a header.
"""

import re
import shlex
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest

import memo
from memo.cli.reference import reference
from memo.library import NAMESPACES
from tests.support.gits import git
from tests.support.helpers import (
    COLD,
    EC3,
    ROOT,
    error,
    page,
    pdf_pages,
    printed,
    run,
    said,
    source,
    values,
)

README, MANUAL, DEV = ROOT / "README.md", ROOT / "docs/manual", ROOT / "docs/dev"
REFERENCE = MANUAL / "referencia"
FENCE = re.compile(r"^(`{3,})(\w*)\n(.*?)^\1$", re.MULTILINE | re.DOTALL)


def fences(path):
    return [(match[2], match[3]) for match in FENCE.finditer(path.read_text("utf-8"))]


# The header that a page's `calc` examples suppose, where they need one.
NBR = "norma: NBR 8800:2024"
HEADERS = dict.fromkeys(
    ("nbr8800", "perfis", "analise", "esforcos", "rotinas", "tabelas", "avisos"), NBR
)
HEADERS["pendencias"] = NBR
HEADERS |= {"ec3": EC3, "formados-a-frio": COLD, "vento": "norma: [NBR 8800:2024, NBR 6123:1988]"}
HEADERS["cargas"] = "norma: [NBR 8800:2024, NBR 6120:2019]"
PAGES = [README, *(path for path in sorted(MANUAL.glob("*.md")) if path.stem != "tutorial")]
FILES = {
    name: text
    for path in PAGES
    for name, text in re.findall(
        r"`([\w/]+\.\w+)`:\n\n```(?:csv|md)\n(.*?)```", path.read_text("utf-8"), re.DOTALL
    )
}


def is_example(path, kind, text):
    if path.parent == DEV:
        return kind == "markdown" and text.startswith("---\n")
    return kind in ("calc", "markdown")


EXAMPLES = [
    pytest.param(
        source(text.rstrip(), HEADERS.get(path.stem, "")) if kind == "calc" else text,
        *following,
        id=f"{path.relative_to(ROOT)}-{number}",
    )
    for path in [*PAGES, *sorted(DEV.glob("*.md"))]
    for number, ((kind, text), following) in enumerate(pairwise([*fences(path), ("", "")]))
    if is_example(path, kind, text)
]
FUNCTIONS = [f for namespace in NAMESPACES.values() for f in namespace.functions.values()]


def assert_shows(shown, output):
    """`shown` is the whole of the output, but `…` stands for any text."""
    pattern = ".*".join(map(re.escape, shown.strip("\n").split("…")))
    assert re.fullmatch(pattern, output.strip("\n"), re.DOTALL), f"it prints:\n{output}"


def in_terminal(office, *arguments):
    """Return a command's exit status, and its messages followed by its results."""
    status, results, messages = office.memo(*arguments)
    return status, messages + results.removeprefix("\ufeff").replace("\r\n", "\n")


@pytest.mark.parametrize(("text", "kind", "shown"), EXAMPLES)
def test_example(office, text, kind, shown):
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
    if kind == "saída":
        office.write(FILES | {"exemplo.md": text})
        assert_shows(shown, in_terminal(office, "check", "exemplo.md")[1])


def follow(name, file, office, monkeypatch):
    """Do as a page says, writing its Markdown in `file`; return the exit statuses of `memo`."""
    output, statuses = "", []
    for kind, text in fences(MANUAL / name):
        if kind == "sh":
            for program, *arguments in map(shlex.split, text.splitlines()):
                if program == "memo":
                    status, output = in_terminal(office, *arguments)
                    statuses.append(status)
                else:
                    others = {"git": git, "cd": monkeypatch.chdir, "mkdir": _make_folder}
                    others[program](*arguments)
        elif kind == "markdown":
            path = office.folder / file
            office.write({file: f"{path.read_text('utf-8')}\n{text}" if path.exists() else text})
        elif kind == "diff":
            office.edit(file, *(line[1:] for line in text.splitlines()))
        elif kind == "saída":
            assert_shows(text, output)
    return statuses


def _make_folder(name):
    Path(name).mkdir()


def test_the_tutorial(office, monkeypatch):
    statuses = follow("tutorial.md", "mezanino/viga.md", office, monkeypatch)

    assert statuses == [0, 2, 2, 0, 1, 0, 0, 0, 0, 0]
    shown = dict(fences(MANUAL / "tutorial.md"))
    assert Path("viga.md").read_text("utf-8") == shown["md"]
    assert set(shown["impresso"].splitlines()) <= set(printed(run(shown["md"])))
    assert Path("viga.resultados.txt").exists()
    pdf = " ".join(pdf_pages("viga.pdf"))
    assert "A viga V1, em W 360x32,9, atende ao momento fletor e à força cortante." in pdf


def test_the_tutorial_installs_as_the_readme_does():
    readme = " ".join(README.read_text("utf-8").split())
    commands = [text for kind, text in fences(MANUAL / "tutorial.md") if kind == "bash"]
    installs = [line for line in "".join(commands).splitlines() if "install" in line]
    assert len(installs) == 2 and all(line in readme for line in installs)


def test_a_new_project(office, monkeypatch):
    assert follow("comandos.md", "", office, monkeypatch) == [0, 0, 0, 0]
    assert Path("mezanino/mezanino.pdf").exists()


def test_every_project_is_listed_as_a_model():
    text = (MANUAL / "comandos.md").read_text("utf-8")
    assert not [each.name for each in (ROOT / "projects").iterdir() if f"`{each.name}`" not in text]


def test_the_walk_through_a_review(office, monkeypatch):
    assert follow("revisao.md", "piso/piso.md", office, monkeypatch) == [0, 0, 1, 0, 0, 0, 0]
    assert git("status", "--short") == "?? revisao.pdf"
    shown = dict(fences(MANUAL / "revisao.md"))["text"].splitlines()
    assert set(shown) <= set(git("show", "HEAD~:piso.resultados.txt").splitlines())


@pytest.mark.parametrize(
    ("name", "row"),
    [("perfis", "VS 1000x140"), ("ec3", "IPE 300"), ("formados-a-frio", "U 150x50x3,00")],
)
def test_the_catalogue_commands(office, name, row):
    lines = dict(fences(MANUAL / f"{name}.md"))["sh"].splitlines()
    answers = [office.memo(*shlex.split(line)[1:]) for line in lines]
    assert all(status == 0 for status, _, _ in answers)
    assert any(row in listing for _, listing, _ in answers)


def test_the_list_of_what_is_pending(office):
    blocks = fences(MANUAL / "pendencias.md")
    office.write({"exemplo.md": source(blocks[0][1], NBR)})
    assert office.memo("check", "--pendencias", "exemplo.md")[1] == dict(blocks)["text"]


def test_the_office_template(tmp_path):
    (tmp_path / "e.html").write_text(dict(fences(MANUAL / "documento.md"))["jinja"])
    (tmp_path / "m.md").write_text("---\ntitulo: T\nmodelo: e.html\n---")
    assert memo.build(tmp_path / "m.md", tmp_path / "m.html")["ok"]
    assert "#036" in (tmp_path / "m.html").read_text(encoding="utf-8")


def test_ci_runs_the_readmes_test_command():
    (line,) = (text for kind, text in fences(README) if "pytest" in text)
    assert line.strip() in (ROOT / ".ci/run").read_text()


def full_name(function):
    return f"{function.standard.name}.{function.name}"


@pytest.mark.parametrize("function", FUNCTIONS, ids=full_name)
def test_a_reference_example_gives_every_unconditional_field(function):
    citation = function.standard.citation
    record = run(source(function.example, citation and f"norma: {citation}") + function.tables)
    assert not record.diagnostics and not record.failures
    found = {name.rpartition(".")[2] for name in values(record)} | {"ok"}
    found |= {fact.field for trace in record.traces.values() for fact in trace.facts if fact.text}
    assert {name for name, text in function.fields.items() if "(só" not in text} <= found
    assert function.example.splitlines()[-1] in reference(full_name(function))


def test_the_reference_is_up_to_date(tmp_path):
    line = [sys.executable, ROOT / "tools/reference.py", tmp_path]
    done = subprocess.run(line, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    fresh, kept = (
        {path.name: path.read_text("utf-8") for path in folder.glob("*.md")}
        for folder in (tmp_path, REFERENCE)
    )
    stale = [name for name in fresh if fresh[name] != kept.get(name)]
    assert not stale, "run `python tools/reference.py`"
    assert kept.keys() == fresh.keys(), "delete the pages that `python tools/reference.py` left out"


def words(text):
    return set(re.findall(r"\w+", text.lower()))


def test_the_reference_has_every_word_of_memo_doc():
    headings = words("Argumentos Campos Exemplo com norma")
    for function in FUNCTIONS:
        text = (REFERENCE / f"{function.standard.name}.md").read_text("utf-8")
        opening = text.partition("| Função")[0]
        section = text.partition(f"\n## `{function.name}`\n")[2].partition("\n## ")[0]
        missing = words(reference(full_name(function))) - headings
        missing -= words(opening + section.replace("\\", ""))
        assert not missing, full_name(function)


def outside_fences(path):
    return FENCE.sub("", path.read_text("utf-8"))


def anchors(path):
    """Return the anchors that GitHub gives a page's headings; a repeated one gets a number."""
    found = []
    for heading in re.findall(r"^#+ (.*)", outside_fences(path).lower(), re.MULTILINE):
        found.append(re.sub(r"[^\w\- ]", "", heading).replace(" ", "-"))
    repeats = (found[:i].count(each) for i, each in enumerate(found))
    return {f"{each}-{n}" if n else each for each, n in zip(found, repeats, strict=True)}


def broken_links(path):
    text = re.sub(r"(`+).+?\1", "", outside_fences(path), flags=re.DOTALL)
    for link in re.findall(r"\]\((?![a-z]+:)([^)\s]+)\)", text):
        name, _, anchor = link.partition("#")
        target = (path.parent / name).resolve() if name else path
        if not target.exists() or (anchor and anchor not in anchors(target)):
            yield link


@pytest.mark.parametrize(
    "path", [README, *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda x: str(x.relative_to(ROOT))
)
def test_every_relative_link_resolves(path):
    assert not list(broken_links(path))


def test_a_broken_link_is_found(tmp_path):
    (tmp_path / "b.md").write_text("# Ação, `x_1`\n# Ação, `x_1`\n```\n# falso\n```\n", "utf-8")
    good = "[a](b.md#ação-x_1) [`a`](b.md#ação-x_1-1) [a](#eu) [a](https://x.invalid) `[a](z.md)`"
    (tmp_path / "a.md").write_text(f"# Eu\n{good} [a](c.md) [a](b.md#falso) [a](#tu)", "utf-8")
    assert list(broken_links(tmp_path / "a.md")) == ["c.md", "b.md#falso", "#tu"]


def test_the_index_links_to_every_page():
    index = (MANUAL / "README.md").read_text("utf-8")
    pages = {path.name for path in MANUAL.glob("*.md")} - {"README.md"}
    assert pages <= set(re.findall(r"\]\((.*?)\)", index))
