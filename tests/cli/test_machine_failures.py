"""A machine that misbehaves: full disks, held files, Ctrl-C, odd names and old consoles."""

import csv
import errno
import io
import json
import os
import re
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unicodedata
from functools import partial
from importlib import import_module
from pathlib import Path

import pytest

from memo.cli.console import legible
from memo.cli.main import main
from memo.files import write_all
from tests.support.forked import forked, png, posix, write
from tests.support.gits import git
from tests.support.helpers import NBR, command, source

pytestmark = [pytest.mark.slow, posix]
OLD, NEW = (source(f"x = {n} m\nverificar x <= 3 m") for n in (1, 2))
STOPPED = "memo: interrompido; nenhum arquivo ficou pela metade\n"
WRITERS = {
    "build": ("build", "-o", "m.html"),
    "new": ("new", "nova/obra", "--modelo", "galpao", "--ci"),
    "diff": ("diff", "--pdf", "saida/d.html"),
    "extract": ("verify", "m.pdf", "--extract"),
}


def snapshot(folder):
    paths = (x for x in folder.rglob("*") if ".git" not in x.parts)
    return {x: x.is_file() and (x.read_bytes(), x.stat().st_mtime_ns) for x in paths}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A memo that was built and committed, and then edited."""
    write(folder := tmp_path_factory.mktemp("built"), {"m.md": OLD})
    assert forked("build", "--html", cwd=folder).status == 0
    for line in ("init -q", "add m.md", "commit -qm um"):
        git(*line.split(), cwd=folder)
    write(folder, {"m.md": NEW})
    return folder


@pytest.fixture
def here(built, tmp_path, monkeypatch):
    shutil.copytree(built, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def refused(folder, words, *arguments, **options):
    before, done = snapshot(folder), forked(*arguments, cwd=folder, **options)
    assert done.status == 2 and words in done.err, done
    assert not re.search("Traceback|erro interno|None|Errno", done.err)
    assert snapshot(folder) == before


def small_disk():
    """The system itself refuses the writes, half-way through a file."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))


def full_at_the_second_file():
    def fsync(descriptor, left=[None]):  # noqa: B006
        if not left:
            raise OSError(errno.ENOSPC, "No space left on device")
        left.pop()

    os.fsync = fsync


@pytest.mark.parametrize(
    ("name", "before", "words"),
    [
        *((name, small_disk, "grande demais para este disco") for name in ("build", "new", "diff")),
        *((x, full_at_the_second_file, "o disco está cheio") for x in ("build", "new", "extract")),
    ],
)
def test_a_full_disk_changes_nothing(here, name, before, words):
    refused(here, words, *WRITERS[name], before=before)


@pytest.mark.parametrize("arguments", [["build"], ["diff", "--pdf", "d.pdf"], ["verify", "m.pdf"]])
def test_a_full_temporary_folder_is_named(here, arguments):
    refused(here, "pasta temporária do sistema", *arguments, before=small_disk)


def without_privileges():
    """Root may write anywhere; but only the writing is another user's, who may not read Python."""
    if os.geteuid() == 0:

        def as_nobody(function, *arguments, **options):
            os.seteuid(65534)
            try:
                return function(*arguments, **options)
            finally:
                os.seteuid(0)

        import memo.files

        memo.files._staged = partial(as_nobody, memo.files._staged)


@pytest.mark.parametrize("name", WRITERS)
def test_a_read_only_folder(built, name):
    with tempfile.TemporaryDirectory() as parent:  # pytest's own is closed to other users
        Path(parent).chmod(0o755)
        (folder := shutil.copytree(built, Path(parent, "p"))).chmod(0o555)
        refused(folder, "sem permissão", *WRITERS[name], before=without_privileges)


def hold(name):
    """As Windows treats a file that a viewer has open."""

    def guarded(function, *paths, **options):
        if name in (Path(path).name for path in paths):
            raise PermissionError(errno.EACCES, "Access is denied", name)
        return function(*paths, **options)

    for each in ("replace", "rename", "unlink"):
        setattr(os, each, partial(guarded, getattr(os, each)))


@pytest.mark.parametrize(
    ("held", "arguments"),
    [
        ("m.pdf", ("build", "--html")),
        ("m.resultados.txt", ("build", "--html")),
        ("m.resultados.txt", ("build", "-o", "saida/m.html")),
        ("d.html", WRITERS["diff"]),
        ("memo.yml", WRITERS["new"]),
        ("m.resultados.txt", WRITERS["extract"]),
    ],
)
def test_a_file_held_open_leaves_the_others_as_they_were(here, held, arguments):
    words = f"{held}`: sem permissão, ou aberto em outro programa\n  dica: feche o arquivo"
    refused(here, words, *arguments, before=partial(hold, held))


def test_a_folder_in_the_place_of_an_output(here):
    (here / "m.resultados.txt").unlink()
    (here / "m.resultados.txt").mkdir()
    refused(here, "é uma pasta", *WRITERS["build"])


@pytest.mark.parametrize(
    "arguments",
    [
        ("build", "-o", "x/m.html"),
        ("new", "x/a"),
        ("check", "x/m.md"),
        ("verify", "m.pdf", "--extract", "x"),
    ],
)
def test_a_cycle_of_links(here, capsys, arguments):
    (here / "x").symlink_to("x")
    assert main(arguments) == 2
    assert re.search("formam um ciclo|não é um caminho válido|já existe", capsys.readouterr().err)


def send(where, number=signal.SIGINT, call=1, group=False):
    """The signal arrives as that function is called for that time."""
    module, _, name = where.rpartition(".")
    function, calls, parent = getattr(import_module(module), name), [], os.getpid()

    def signalling(*arguments, **options):
        calls.append(None)
        if len(calls) == call:
            (os.killpg if group else os.kill)(parent, number)
            if os.getpid() != parent and module != "os":
                time.sleep(600)  # a long calculation, which the parent has to stop
        return function(*arguments, **options)

    setattr(import_module(module), name, signalling)


EVALUATING, LAYING_OUT = "memo.evaluator.run.execute", "weasyprint.layout.page.make_page"


@pytest.mark.parametrize(
    ("arguments", "where", "number"),
    [
        (("build", "--html"), EVALUATING, signal.SIGINT),
        (("build", "--html"), LAYING_OUT, signal.SIGINT),
        (("build", "--html"), LAYING_OUT, signal.SIGTERM),
        (("diff", "--pdf", "d.pdf"), LAYING_OUT, signal.SIGHUP),
        (("verify", "m.pdf"), LAYING_OUT, signal.SIGINT),
        *((each, "os.fsync", signal.SIGINT) for each in WRITERS.values()),
        (WRITERS["build"], "os.fsync", signal.SIGTERM),
    ],
)
def test_a_stop_changes_nothing(here, arguments, where, number):
    before = snapshot(here)
    assert forked(*arguments, before=partial(send, where, number)) == (128 + number, "", STOPPED)
    assert snapshot(here) == before


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_stop_between_two_renames_waits_for_the_last(here, number):
    before = snapshot(here)
    done = forked(*WRITERS["build"], before=partial(send, "os.replace", number, call=2))
    assert done == (128 + number, "", STOPPED)
    assert snapshot(here).keys() == before.keys()
    assert "x = 2" in (here / "m.html").read_text(encoding="utf-8")
    assert main(["check", "--frozen"]) == 0


def send_in_a_finaliser():
    import memo.evaluator.run

    class Garbage:
        def __del__(self):
            signal.raise_signal(signal.SIGINT)

    def execute(*_):
        Garbage()
        while True:
            time.sleep(0.01)

    memo.evaluator.run.execute = execute


def send_twice():
    send(LAYING_OUT)
    send("shutil.rmtree")


@pytest.mark.parametrize("before", [send_in_a_finaliser, send_twice])
def test_ctrl_c_at_an_awkward_moment(here, before):
    assert forked("build", before=before) == (130, "", STOPPED)


@pytest.mark.parametrize(
    ("where", "number", "group"),
    [
        ("memo.cli.workers._serve", signal.SIGINT, True),
        (EVALUATING, signal.SIGINT, True),
        (LAYING_OUT, signal.SIGINT, True),
        (EVALUATING, signal.SIGTERM, False),
        (LAYING_OUT, signal.SIGTERM, True),
    ],
)
def test_a_stop_reaches_the_workers(here, where, number, group):
    write(here, {"n.md": NEW})
    before = snapshot(here)
    send_it = partial(send, where, number, group=group)
    if where.endswith("_serve"):  # as a worker starts, before it has handlers of its own
        send_it = partial(send, "os.fork", number, call=2, group=True)
    assert forked("build", "-j2", before=send_it) == (128 + number, "", STOPPED)
    assert snapshot(here) == before


def test_workers_that_are_stopped_as_they_write_leave_pairs(here):
    write(here, {"n.md": NEW})
    stop = partial(send, "os.replace", signal.SIGTERM, group=True)
    assert forked("build", "-j2", "-o", "saida", before=stop) == (143, "", STOPPED)
    fresh = {x for x in "mn" if main(["check", "--frozen", f"{x}.md"]) == 0}
    assert fresh and {x.name for x in here.glob("saida/*")} == {f"{x}.pdf" for x in fresh}
    assert not [*here.rglob("*.tmp")]


def workers_die():
    import memo.evaluator.run

    memo.evaluator.run.execute = lambda *_: signal.raise_signal(signal.SIGKILL)


def test_a_worker_that_the_system_kills(here):
    write(here, {"n.md": NEW})
    refused(here, "foi encerrado", "build", "-j2", before=workers_die)


@pytest.mark.parametrize(
    ("module", "then"), [("argparse", "raise"), ("memo.calc.units", "raise ImportError")]
)
def test_ctrl_c_during_the_imports(here, module, then):
    """A module written in C turns the interrupt into an error of its own."""
    code = (
        "import signal, sys\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "def hook(event, arguments):\n"
        f"    if event == 'import' and arguments[0] == {module!r}:\n"
        "        try: signal.raise_signal(signal.SIGINT)\n"
        f"        except KeyboardInterrupt: {then}\n"
        "sys.addaudithook(hook)\n"
        "from memo.cli.main import run\n"
        "assert not {'numpy', 'pint', 'dataclasses'} & set(sys.modules)\n"
        "run()"
    )
    line = [sys.executable, "-c", code, "build"]
    done = subprocess.run(line, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (130, STOPPED)


def test_a_program_that_handles_the_signal_itself_is_told(tmp_path):
    from memo.calc.diagnostics import Refusal

    class Outputs(dict):
        def items(self):
            signal.raise_signal(signal.SIGTERM)
            return super().items()

    seen = []
    before = signal.signal(signal.SIGTERM, lambda number, _: seen.append(number))
    try:
        with pytest.raises(Refusal, match="interrompida"):
            write_all(Outputs({tmp_path / "a": b"a"}))
    finally:
        signal.signal(signal.SIGTERM, before)
    assert seen == [signal.SIGTERM] and not [*tmp_path.iterdir()]


def full(*descriptors):
    for each in descriptors:
        os.dup2(os.open("/dev/full", os.O_WRONLY), each)


def unread():
    reader, writer = os.pipe()
    os.close(reader)
    sys.stdout = os.fdopen(writer, "w")


def closed():
    sys.stdout = None


FULL = "memo: erro: não foi possível escrever a saída do comando: o disco está cheio\n"
needs_full = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")


@needs_full
@pytest.mark.parametrize(
    "line",
    [
        "--help",
        "check",
        "check --csv",
        "check --json",
        "doc",
        "diff --md",
        "new a",
        "serve --port 0",
    ],
)
def test_an_output_that_is_full(here, line):
    assert forked(*line.split(), before=partial(full, 1)) == (2, "", FULL)


@needs_full
def test_python_adds_nothing_as_it_exits():
    with Path("/dev/full").open("w") as output:
        line = [sys.executable, "-m", "memo", "--version"]
        done = subprocess.run(line, stdout=output, stderr=subprocess.PIPE, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (2, FULL)


@needs_full
@pytest.mark.parametrize("before", [partial(full, 1, 2), unread])
def test_when_nobody_listens(here, before):
    assert forked("check", before=before) == (2, "", "")


def test_an_output_that_was_closed(here):
    assert forked("check", before=closed) == (0, "", "")


ODD = "seção #1 a 50% (b)?"


def odd_project(folder, on_disk, typed):
    """The memo's text is always read as NFC; a style sheet's is not."""
    disk, name = (unicodedata.normalize(form, ODD) for form in (on_disk, typed))
    front = f"---\nlogotipo: {name}/{name}.png\nmodelo: {name}/{name}.css\n---\n"
    encoded = name.replace("%", "%25").replace(" ", "%20")
    chapter = f"![a](<{name}.png>)\n\n![b](<{encoded}.png>)\n\n"
    files = {
        f"{disk}.md": front + source(f'incluir "{name}/{name}.md"\nverificar x <= 3 m'),
        f"{disk}/{disk}.md": chapter + source(f'x = 2 m\nt = tabela("{name}.csv")'),
        f"{disk}/{disk}.csv": "a;b\n1;2\n",
        f"{disk}/{disk}.png": png(),
        f"{disk}/{disk}.css": f"h1 {{ background: url('{name}.png'), url(\"{encoded}.png\") }}",
    }
    write(folder / disk, files)
    return folder / disk / f"{disk}.md"


@pytest.mark.parametrize(("on_disk", "typed"), [("NFC", "NFD"), ("NFD", "NFC"), ("NFD", "NFD")])
def test_odd_names(tmp_path, capsys, on_disk, typed):
    memo = odd_project(tmp_path, on_disk, typed)
    assert main(["build", str(memo.parent), "-o", str(page := memo.with_suffix(".html"))]) == 0
    assert page.read_text(encoding="utf-8").count("data:image/png") == 5
    assert main(["check", "--frozen", str(memo)]) == 0
    if on_disk != typed == "NFC":
        for line in ("init -q", "add -A", "commit -qm um"):
            git(*line.split(), cwd=memo.parent)
        assert main(["diff", str(memo)]) == 0
        assert main(["build", str(memo)]) == 0
        out = tmp_path / f"{ODD} fontes"
        assert main(["verify", str(memo.with_suffix(".pdf")), "--extract", str(out)]) == 0
        assert main(["check", "--frozen", str(out)]) == 0
    assert not capsys.readouterr().err


def test_odd_names_in_a_locale_without_accents(tmp_path):
    memo = odd_project(tmp_path, "NFC", "NFC")
    bare = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = command("build", "--html", cwd=memo.parent, env=bare)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("secao #1 a 50% (b)?.pdf, ")
    assert main(["verify", str(memo.with_suffix(".pdf"))]) == 0


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_a_name_from_an_old_windows_archive(tmp_path):
    write(tmp_path, {os.fsdecode("galpão.md".encode("cp1252")): OLD})
    done = forked("build", "--html", cwd=tmp_path)
    assert (done.status, done.err) == (0, "") and done.out.startswith("galpão.pdf, galpão.html")
    assert forked("verify", *tmp_path.glob("*.pdf")).status == 0


@pytest.mark.parametrize(
    ("encoding", "text", "shown"),
    [
        ("ascii", "γ_a1 ≤ λ̄ · Δσ ≥ −2 cm⁴", "gamma_a1 <= lambda_bar * Deltasigma >= -2 cm^4"),
        ("ascii", "NÃO ATENDE — seção a 30° …", "NAO ATENDE - secao a 30 graus ..."),
        ("cp1252", "2×10¹⁴ cm² ≤ 10⁻³ ação", "2×10^14 cm² <= 10^-3 ação"),
        ("cp850", "f′ = √(x₁) 梁", "f' = raiz(x1) [U+6881]"),
        ("utf-8", "γ ≤ 10¹⁴", "γ ≤ 10¹⁴"),
    ],
)
def test_what_a_console_lacks_is_spelled(encoding, text, shown):
    assert legible(text, io.TextIOWrapper(io.BytesIO(), encoding)) == shown


GREEK = source(
    "γ = 1,1\nverificar γ ≤ 2 # tensão σ ≤ limite\n"
    'flexao(perfil("W 150x13"); aco("MR250"); L_b = 0 m)',
    NBR,
)


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "ascii"])
def test_every_command_on_an_old_console(here, encoding):
    write(here, {"m.md": GREEK, "e.md": source("γ = 1 m\nδ = γ² + λ")})
    lines = [
        "check m.md",
        "check e.md",
        "build m.md -o m.html",
        "diff m.md",
        "doc",
        "doc ec3.barra",
    ]
    lines += ["sections W 150", "new ação", "--help", *["verify m.pdf"] * (encoding == "ascii")]
    runs = [forked(*line.split(), encoding=encoding) for line in lines]
    assert [x.status for x in runs] == [0, 2, *[0] * len(runs[2:])]
    assert not re.findall(r"\\[ux]\w+|\[U\+\w+", "".join(x.out + x.err for x in runs))
    _, head, row, other, *_ = runs[0].out.splitlines()
    assert "sigma <= limite" in row
    assert head.index("Resultado") == row.index("atende") == re.search("n.o verif", other).start()
    _, quoted, marks, *_ = runs[1].err.splitlines()
    assert quoted.index("lambda") == marks.index("^") and marks.endswith(" ^^^^^^")


def test_json_and_csv_are_exact_on_an_old_console(here):
    write(here, {"m.md": GREEK})
    found = json.loads(forked("check", "--json", encoding="ascii").out)
    assert found["checks"][0]["name"] == "tensão σ ≤ limite"
    text = forked("check", "--csv", encoding="cp850").out.encode("cp850").decode("utf-8-sig")
    assert [*csv.reader(io.StringIO(text), delimiter=";")][1][5] == "tensão σ ≤ limite"
