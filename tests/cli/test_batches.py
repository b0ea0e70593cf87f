"""`--csv`, `-j` and the progress line."""

import csv
import io
import shutil
import sys

import pytest

from memo.cli import jobs
from memo.cli.main import main
from tests.support.helpers import NBR, ROOT, command, source

pytestmark = pytest.mark.slow

TEXTS = ("=1+1", "+a", "-a", "@a", "1-2", "007", "'a", 'a; "b", c')


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_csv_has_every_check_and_keeps_text_as_text(here):
    lines = [f"verificar 1 m <= 3 m # {text}" for text in TEXTS]
    lines += ["verificar 3 <= 2 # ação", 'flexao(perfil("W 150x13"); aco("MR250"); L_b = 0 m)']
    (here / "m.md").write_text(f"---\n{NBR}\n---\n# =A1\n" + source("\n".join(lines)), "utf-8")
    (here / "n.md").write_text(source("verificar 1 <= 2"))
    done = command("check", "--csv", encoding="utf-8-sig", env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (1, "")
    rows = list(csv.DictReader(io.StringIO(done.stdout), delimiter=";"))
    assert [row["Verificação"] for row in rows[:8]] == [*(f"'{x}" for x in TEXTS[:-1]), TEXTS[-1]]
    assert list(rows[0].values()) == [
        *("m.md", "m.md", "6", "'=A1", "", "'=1+1", "", "1 m ≤ 3 m", "0,3333333333", "atende")
    ]
    assert (rows[8]["Taxa"], rows[8]["Resultado"]) == ("1,5", "NÃO ATENDE")
    assert {row["Resultado"] for row in rows[9:-1]} == {"não verificado"}
    assert rows[-1]["Memória"] == "n.md"


@pytest.mark.parametrize("flags", [["-j", "3"], ["-j"], ["-j2", "--json"], ["-j", "."]])
def test_several_at_once_say_what_one_at_a_time_says(here, flags):
    for name, line in (("a", "verificar 3 <= 2"), ("b", "x = y"), ("c", "verificar 1 <= 2")):
        (here / f"{name}.md").write_text(source(line))
    alone, together = command("check", *flags[1:] * ("--json" in flags)), command("check", *flags)
    assert together.returncode == 2
    assert (together.stdout, together.stderr) == (alone.stdout, alone.stderr)


def test_building_at_once_gives_the_same_files(here):
    for name in ("a", "b"):
        (here / f"{name}.md").write_text(source("verificar 1 <= 2"))
    assert command("build", "-j", "2").returncode == 0
    assert (here / "a.pdf").exists() and main(["build", "b.md", "-o", "alone.pdf"]) == 0
    assert (here / "b.pdf").read_bytes() == (here / "alone.pdf").read_bytes()


@pytest.mark.parametrize(
    ("flags", "words"), [(["-j", "x"], "não é um número"), (["--csv", "--json"], "se usa com")]
)
def test_a_wrong_flag(here, capsys, flags, words):
    assert main(["check", *flags]) == 2
    assert words in getattr(capsys.readouterr(), "out" if "--json" in flags else "err")


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_only_on_a_terminal_and_leaves_nothing(here, monkeypatch, capsys, terminal):
    (here / "t.csv").write_text("a\n1\n2")
    (here / "m.md").write_text(source('definir f(a) = a\npara_cada(f; tabela("t.csv"))'))
    monkeypatch.setattr(jobs, "_QUIET", 0)
    monkeypatch.setattr(jobs, "_PERIOD", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert main(["build"]) == 0
    err = capsys.readouterr().err
    if terminal:
        assert "\rm.md: verificando as peças 1/2" in err and "paginação 3" in err
        assert err.endswith(" \r") and "\n" not in err
    else:
        assert not err


def test_the_shed_starts_a_project_whole(here):
    assert main(["new", "obra", "--modelo", "galpao"]) == 0
    shutil.move(here / "obra/obra.md", here / "obra/galpao.md")
    made = (".pdf", ".html", ".resultados.txt", ".gitignore")
    names = (
        {x.relative_to(root) for x in root.rglob("*.*") if not x.name.endswith(made)}
        for root in (here / "obra", ROOT / "projects/galpao")
    )
    assert next(names) == next(names)
