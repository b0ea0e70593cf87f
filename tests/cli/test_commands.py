import errno
import json
import os
import subprocess
import sys

import pytest
from pytest import approx

import memo
from memo.cli.main import main
from tests.support.helpers import ROOT, command, pdf_pages, source

pytestmark = pytest.mark.slow  # they start processes

W150 = ROOT / "projects/viga-w150/viga-w150.md"


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def python(code, *arguments):
    line = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(line, capture_output=True, text=True, timeout=120)


def test_a_new_project_builds_at_once_and_is_never_overwritten(here):
    assert command("new", "galpão 2").returncode == 0
    assert command("build", "--html", cwd=here / "galpão 2").returncode == 0
    assert "Viga de piso V1" in pdf_pages(here / "galpão 2/galpão 2.pdf")[0]
    assert (here / "galpão 2/galpão 2.html").exists()
    assert "já existe" in command("new", "galpão 2").stderr


def test_exit_statuses_and_the_last_good_pdf(here, capsys):
    path, pdf = here / "m.md", here / "m.pdf"
    path.write_text(source("verificar 1 <= 2"))
    assert main(["build"]) == 0
    passed = pdf.read_bytes()
    path.write_text(source("verificar 1 <= 1/0"))
    assert main(["build"]) == 2
    assert capsys.readouterr().err.startswith("m.md:2:17: erro: divisão por zero")
    assert pdf.read_bytes() == passed
    path.write_text(source("verificar 3 <= 2"))
    assert (main(["check"]), main(["build"])) == (1, 1)
    assert pdf.read_bytes() != passed


def test_a_full_disk_leaves_the_last_output_whole(here, monkeypatch, capsys):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    (here / "m.md").write_text(source("x = 1"))
    (here / "m.html").write_text("anterior")
    monkeypatch.setattr(os, "fsync", full)
    assert main(["build", "-o", "m.html"]) == 2
    assert "o disco está cheio" in capsys.readouterr().err
    assert (here / "m.html").read_text() == "anterior"
    assert sorted(path.name for path in here.iterdir()) == ["m.html", "m.md"]


def test_a_folder_means_its_memos(here, capsys):
    (here / "sub").mkdir()
    for name in ("a.md", "sub/b.md", "README.md"):
        (here / name).write_text(source("x = 1"))
    (here / "notas.md").write_text("Só texto.")
    assert main(["build", "-o", "saida"]) == 0
    assert sorted(path.name for path in (here / "saida").iterdir()) == ["a.pdf", "b.pdf"]
    assert main(["build", "a.md", "-o", "a.docx"]) == 2
    assert main(["build", "-o", "um.pdf"]) == 2
    assert "mesmo arquivo" in capsys.readouterr().err


def test_json_is_what_the_python_function_returns(capsys):
    assert main(["check", str(W150), "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert report == memo.check(W150)
    assert (report["format"], report["ok"], report["warnings"], report["errors"]) == (
        1,
        True,
        [],
        [],
    )
    moment = next(value for value in report["values"] if value["name"] == "M_Sd")
    assert W150.read_text(encoding="utf-8").splitlines()[moment.pop("line") - 1].startswith("M_Sd")
    assert moment == {
        "name": "M_Sd",
        "section": "Ações e esforços",
        "value": 301.04,
        "unit": "kN·cm",
        "si": approx(5780 * 2.5**2 / 12, rel=1e-12),
    }
    check = report["checks"][0]
    assert (check["clause"], check["ok"]) == ("NBR 8800:2008, 5.4.2", True)
    assert check["ratio"] == approx(0.10233, abs=5e-6)


@pytest.mark.parametrize("path", ["falta.md", "."])
def test_json_is_one_object_whatever_the_status(here, capsys, path):
    assert main(["check", path, "--json"]) == 2
    report = json.loads(capsys.readouterr().out)
    assert report["ok"] is False
    assert {"file", "line", "column", "message"} <= set(report["errors"][0])


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["biuld"], "quis dizer `build`?"),
        (["check", "--x"], "argumentos desconhecidos"),
        (["new"], "falta o argumento NOME"),
        (["new", "a", "--modelo", "x"], "viga-travada, viga-vs1000 e viga-w150"),
        (["doc", "flexo"], "quis dizer `flexao`?"),
        (["build"], "não há memórias"),
    ],
)
def test_a_wrong_command(here, capsys, arguments, words):
    assert main(arguments) == 2
    assert words in capsys.readouterr().err


def test_doc_derives_from_the_signature(capsys):
    assert main(["doc", "flexão"]) == 0
    text = capsys.readouterr().out
    assert "nbr8800_2024.flexao(P; S; M_Sd=; L_b=; C_b=; a=; eixo=; lado=; " in text
    assert "mínimo 0,50; máximo 5; padrão 1,00" in text
    assert main(["doc"]) == 0
    assert "perfil_soldado" in capsys.readouterr().out


def test_check_imports_nothing_that_renders():
    code = (
        "import sys; from memo.cli.main import main; status = main(['check', sys.argv[1]]);"
        "print(status, {'weasyprint', 'jinja2', 'markdown', 'pydyf'} & set(sys.modules))"
    )
    assert python(code, W150).stdout.endswith("0 set()\n")


def test_a_missing_pango_says_what_to_install(here):
    code = (
        "import cffi\n"
        "def refuse(*arguments): raise OSError('cannot load library')\n"
        "cffi.FFI.dlopen = refuse\n"
        "from memo.cli.main import run; run()"
    )
    done = python(code, "build", W150, "-o", here)
    assert (done.returncode, done.stdout) == (2, "")
    assert "falta a biblioteca Pango" in done.stderr
    assert "install" in done.stderr
    assert "Traceback" not in done.stderr


def test_a_console_that_is_not_utf8(here):
    (here / "m.md").write_text(source("verificar 1 ≤ 2"), encoding="utf-8")
    done = command("check", env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stderr) == (0, "")
