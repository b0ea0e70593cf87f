"""`memo serve` as an HTTP client sees it."""

import os
import pkgutil
import re
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from html import escape
from pathlib import Path

import pytest

from memo.calc.diagnostics import Refusal
from memo.cli.main import main
from memo.cli.messages import format_diagnostic, outcome
from memo.editor.preview import rebuild, server, watch
from memo.editor.preview.board import Board
from memo.editor.preview.choice import memo_for
from memo.editor.preview.page import State
from memo.evaluator.routines import calling as routines
from tests.support.helpers import NOTICED, InMemory, run, source
from tests.support.preview import OLD, WARNED, previewing

pytestmark = pytest.mark.slow  # they start processes

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="{}"></svg>'


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    with previewing(tmp_path_factory.mktemp("preview"), source("x = 1")) as running:
        yield running


def test_a_session_from_a_first_error_to_ctrl_c(tmp_path):
    with previewing(tmp_path, source("x = 1 m + 1 kN")) as preview:
        page = preview.page()
        assert "m.md:2:9: erro: não é possível somar" in page and "Corrija e grave" in page
        assert OLD not in page and "<main>" not in page
        page = preview.page(source("x = 123 m + 333 m"))
        assert "456" in page.partition("<main>")[2] and "erro:" not in page
        assert preview.interrupt() == "memo: pré-visualização encerrada\n"
        assert preview.process.returncode == 130
    assert os.listdir(tmp_path) == ["m.md"]  # noqa: PTH208


def test_errors_stand_as_text_over_the_last_good_page(preview):
    preview.page("Versão boa. `calc x = 1`")
    page = preview.page("Versão ruim. `calc x = <script>y`\n\n`calc z = w`")
    assert "Versão boa" in page and OLD in page and "A memória tem 2 erros" in page
    assert "&lt;script&gt;y" in page and page.count("<script") == 1


def test_warnings_and_failed_checks_do_not_make_the_page_old(preview):
    page = preview.page(source(f"{WARNED}\nverificar x[1] <= 1"))
    assert "1 aviso</summary>" in page and "m.md:2:" in page and OLD not in page
    assert 'class="memo-failures">1 de 1 verificação NÃO ATENDE' in page


@pytest.mark.parametrize("kind", NOTICED)
def test_a_notice_shows_as_a_warning(preview, kind):
    (notice,) = run(text := NOTICED[kind]).notices
    remarks = preview.page(text).partition('class="memo-remarks"')[2].partition("</aside>")[0]
    assert "1 aviso</summary>" in remarks and f"aviso: {escape(notice.message)}" in remarks


@pytest.mark.parametrize(
    ("memo", "name", "content", "shown"),
    [
        (source('incluir "c.md"'), "c.md", "Capítulo {}.", "Capítulo {}."),
        (source('procurar(tabela("t.csv"); nome = "a").n'), "t.csv", "nome;n\na;9{}\n", "= 9{}<"),
        ("---\nmodelo: e.css\n---\nTexto", "e.css", "p {{ order: {} }}", "order: {}"),
        ("![figura](f.svg)", "f.svg", SVG, None),
    ],
    ids=["chapter", "table", "style", "image"],
)
def test_every_file_is_followed_from_before_it_exists(preview, memo, name, content, shown):
    assert f"o arquivo `{name}` não existe" in preview.page(memo)
    first, second = (preview.page(content.format(n), name).partition("</aside>") for n in (7, 8))
    assert "erro:" not in first[0] + second[0]
    assert shown.format(8) in "".join(second) if shown else first[2] != second[2]


def test_a_save_by_rename_wakes_every_tab(preview):
    version = re.search(r'data-version="(\w+)"', preview.page("Antes"))[1]
    assert preview.request(f"/next?after={version}")[0] == 204
    with ThreadPoolExecutor() as pool:
        tabs = [pool.submit(preview.request, f"/next?after={version}&wait=1") for _ in range(3)]
        preview.save("Depois", "m.md~")
        (preview.folder / "m.md~").replace(preview.folder / "m.md")
        assert all(tab.result()[0] == 200 for tab in tabs)
    assert "<p>Depois</p>" in preview.page()


@pytest.mark.parametrize(
    "stage", ["memo.evaluator.run.execute", "memo.render.html.medium.Screen.drawing"]
)
def test_a_save_ends_the_run_of_the_older_text(tmp_path, monkeypatch, stage):
    (memo := tmp_path / "m.md").write_text("".join(source(f"x{n} = {n} + 1") for n in range(50)))
    work, done = pkgutil.resolve_name(stage), []

    def slow(*arguments):
        if not done:
            memo.write_text("Novo")
            time.sleep(0.15)
        done.append(None)
        return work(*arguments)

    monkeypatch.setattr(stage, slow)
    state, _ = rebuild._latest(memo, State(), rebuild.Wording(format_diagnostic, outcome))
    assert "<p>Novo</p>" in state.html and not state.errors and len(done) == 1


def test_a_save_ends_a_long_recursion(tmp_path, monkeypatch):
    lines = "definir f(n) = se(n < 1; 1; f(n - 1) + f(n - 1))\nf(8)"
    (memo := tmp_path / "m.md").write_text(source(lines))
    work, calls = routines.bind, []

    def slow(*arguments):
        if not calls:
            memo.write_text("Novo")
            time.sleep(0.15)
        calls.append(None)
        return work(*arguments)

    monkeypatch.setattr(routines, "bind", slow)
    state, _ = rebuild._latest(memo, State(), rebuild.Wording(format_diagnostic, outcome))
    assert "<p>Novo</p>" in state.html and len(calls) == 1


def test_two_saves_with_one_stamp_are_told_apart(tmp_path, monkeypatch):
    monkeypatch.setattr(watch.Watched, "_stamp", lambda *_: (1, 2, 3, 4))
    (tmp_path / "m.md").write_text("1")
    sources = watch.Watched(tmp_path)
    sources.read("m.md", 10)
    assert not sources.changed()
    (tmp_path / "m.md").write_text("2")
    assert sources.changed()


def test_a_file_that_stays_unreadable_is_no_change(tmp_path):
    (tmp_path / "big.md").write_text("12345")
    sources = watch.Watched(tmp_path)
    for name in ("big.md", "missing.md", "../outside.md", "a\0b"):
        with pytest.raises(Refusal):
            sources.read(name, 3)
    assert not sources.changed()


@pytest.mark.parametrize("begin", [Path.unlink, lambda path: path.write_text("")])
def test_the_middle_of_a_save_is_waited_out(tmp_path, monkeypatch, begin):
    (path := tmp_path / "m.md").write_text("antes")
    sources, naps = watch.Watched(tmp_path), []
    sources.read("m.md", 10)

    def nap(_):
        naps.append(None)
        if len(naps) == 5:
            path.write_text("depois")

    begin(path)
    monkeypatch.setattr(time, "sleep", nap)
    sources.settle()
    assert path.read_text() == "depois"


def test_an_internal_error_is_shown_and_the_next_save_works(monkeypatch):
    def after(before):
        wording = rebuild.Wording(format_diagnostic, outcome)
        sources = InMemory({"m.md": b"Novo"})
        return rebuild.rebuilt(Path("m.md"), sources, before, wording, lambda: None)

    with monkeypatch.context() as patch:
        patch.setattr(rebuild, "render_html", lambda *_: 1 / 0)
        broken = after(State("antigo"))
    assert broken.html == "antigo" and "erro interno (ZeroDivisionError" in broken.errors[0]
    assert "Novo" in (mended := after(broken)).html and not mended.errors


@pytest.mark.parametrize("path", ["/m.md", "/../m.md", "/%2e%2e/m.md", "/.git/config", "/next/"])
def test_nothing_else_is_served(preview, path):
    assert preview.request(path)[0] == 404


def test_only_this_machines_own_pages_may_read_it(preview):
    for host in ("example.test", f"127.0.0.1.example.test:{preview.port}", ""):
        for path in ("/", "/next"):
            status, _, text = preview.request(path, Host=host)
            assert status == 403 and "<main>" not in text
    status, headers, _ = preview.request(Host="localhost:1", Origin="http://example.test")
    assert status == 200 and "Access-Control-Allow-Origin" not in headers
    assert "script-src 'sha256-" in headers["Content-Security-Policy"]
    assert preview.request(method="POST")[0] == 501


def test_a_taken_port_is_refused_if_asked_for_and_else_avoided(tmp_path, monkeypatch, capsys):
    (tmp_path / "m.md").write_text(source("x = 1"))
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", str(tmp_path), "--port", str(port)]) == 2
        assert f"a porta {port}: já está em uso" in capsys.readouterr().err
        monkeypatch.setattr(server, "_USUAL_PORT", port)
        with server._bound(None, Board()) as other:
            address, chosen = other.socket.getsockname()
    assert address == "127.0.0.1" and chosen != port


@pytest.mark.parametrize("port", ["abc", "65536", "-1", "", "²", "9" * 5000], ids=lambda x: x[:5])
def test_a_bad_port(port, capsys):
    assert main(["serve", f"--port={port}"]) == 2
    assert "não é uma porta" in capsys.readouterr().err


def test_which_memo_a_path_means(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("partes").mkdir()
    Path("a.md").write_text(source('incluir "partes/um.md"'))
    Path("partes/um.md").write_text(source('x = 1\nincluir "dois.md"'))
    Path("partes/dois.md").write_text(source("y = x"))
    for path in (".", "a.md", "partes", "partes/dois.md"):
        assert memo_for(Path(path)) == Path("a.md")
    Path("b.md").write_text(source('incluir "partes/um.md"'))
    for path, message in {
        ".": "`.` tem mais de uma memória: a.md e b.md",
        "partes/um.md": "faz parte de mais de uma memória: a.md e b.md",
        "aa.md": "o arquivo `aa.md` não existe",
    }.items():
        assert main(["serve", path]) == 2
        assert message in capsys.readouterr().err
