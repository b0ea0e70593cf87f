"""What `memo new` adds for git. The workflows' shell runs here against mocks, not on a forge."""

import json
import os
import re
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from memo.cli import starter
from memo.cli.main import main
from tests.support.helpers import ROOT

MARK = "<!-- memo diff -->"
ORIGIN = "git+https://example.test/memo.git@v1"
needs_jq = pytest.mark.skipif(not shutil.which("jq"), reason="the mock of gh filters with jq")


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def git(*arguments):
    return subprocess.run(["git", *arguments], capture_output=True, text=True).stdout


def test_git_ignores_the_outputs_and_nothing_else():
    git("init")
    assert main(["new", "#galpão [2]"]) == 0
    outputs = ["#galpão [2].pdf", "#galpão [2].html", ".memo-0a.tmp"]
    kept = ["#galpão [2].resultados.txt", "escritorio.html", "rev-A.pdf", "a/#galpão [2].pdf"]
    paths = [f"#galpão [2]/{name}" for name in outputs + kept]
    assert git("-c", "core.quotePath=false", "check-ignore", *paths).splitlines() == paths[:3]
    assert not Path(".github").exists()


def test_an_existing_gitignore_is_extended_once(here, capsys):
    path, before = Path(".gitignore"), b"# obra\xe7\r\n.memo-*.tmp\r\n*.bak"
    path.write_bytes(before)
    assert main(["new", "."]) == 0
    assert "já existia" in capsys.readouterr().out
    after = path.read_bytes()
    assert after.startswith(before + b"\r\n") and after.count(b".memo-*.tmp") == 1
    assert after.endswith(f"/{here.name}.pdf\r\n/{here.name}.html\r\n".encode())
    for made in (f"{here.name}.md", "esquema.svg"):
        Path(made).unlink()
    assert main(["new", "."]) == 0 and path.read_bytes() == after


@pytest.mark.parametrize("make", [Path.mkdir, lambda path: path.symlink_to("outro")])
def test_a_gitignore_that_is_no_plain_file_is_left(make, capsys):
    make(Path(".gitignore"))
    assert main(["new", "."]) == 0
    assert "ficou como estava" in capsys.readouterr().out and not Path("outro").exists()


def test_a_starters_own_results_are_not_copied(here, monkeypatch):
    (model := here / "projects/viga").mkdir(parents=True)
    for name in ("viga.md", "viga.pdf", "viga.resultados.txt", ".gitignore", "notas.txt"):
        (model / name).write_text("do modelo")
    monkeypatch.setattr(starter, "bundled", here.joinpath)
    assert main(["new", "v"]) == 0
    assert {path.name for path in Path("v").iterdir()} == {"v.md", "notas.txt", ".gitignore"}
    assert "do modelo" not in Path("v/.gitignore").read_text()


@pytest.mark.parametrize(
    ("option", "name"), [("--ci", ".github/workflows/memo.yml"), ("--ci=GitLab", ".gitlab-ci.yml")]
)
def test_the_workflow_goes_to_the_root_and_replaces_none(option, name, capsys):
    assert main(["new", "a", option]) == 0
    assert Path("a", name).exists() and "MEMO_ORIGEM" in capsys.readouterr().out
    git("init")
    assert main(["new", "obras/b", option]) == 0
    assert Path(name).exists() and not Path("obras/b", name).exists()
    Path(name).write_text("meu")
    assert main(["new", "c", option]) == 0
    assert Path(name).read_text() == "meu" and f"{name} já existe" in capsys.readouterr().out


def test_a_refusal_writes_nothing(here, capsys):
    assert main(["new", "a", "--ci", "jenkins"]) == 2
    assert "escreva --ci github ou --ci gitlab" in capsys.readouterr().err
    assert main(["new", "a", "--ci", "--modelo", "x"]) == 2
    assert not list(here.iterdir())


MOCKS = {
    "memo": '[ "$1" = check ] && exit "$CHECK"; cat diff.txt; exit "$DIFF"',
    "python": f'[ "$1" = -m ] || exec "{sys.executable}" -S "$@"',
    "gh": """
        for last; do :; done
        case "$*" in
          *--jq*) jq -r "$last" notes.json ;;
          *) cp "${last#body=@}" posted ;;
        esac""",
    "curl": """
        case "$*" in
          */user) echo '{"id": 1}' ;;
          *page=1) echo '[{"id": 3, "author": {"id": 1}, "body": "outro assunto"}]' ;;
          *page=2) cat notes.json ;;
          *page=*) echo '[]' ;;
          *) cat > posted ;;
        esac""",
}
VARIABLES = {
    **{"RUNNER_TEMP": ".", "GITHUB_STEP_SUMMARY": "summary", "GITHUB_REPOSITORY": "o/r"},
    **{"GITHUB_BASE_REF": "base", "NUMERO": "7", "CI_MERGE_REQUEST_IID": "7"},
    **{"CI_MERGE_REQUEST_DIFF_BASE_SHA": "base", "CI_MERGE_REQUEST_PROJECT_ID": "5"},
    **{"MEMO_ORIGEM": ORIGIN, "MEMO_TOKEN": "t", "CHECK": "0", "DIFF": "0"},
}
SERVICES = pytest.mark.parametrize("service", [pytest.param("github", marks=needs_jq), "gitlab"])


def scripts(service):
    text = (ROOT / f"templates/ci/{service}.yml").read_text(encoding="utf-8")
    blocks = re.findall(r"(?m)^( +)(?:run:|-) \|\n((?:\1 .*\n|\n)+)", text)
    return [textwrap.dedent(block) for _, block in blocks]


def note(number, ours):
    login = "github-actions[bot]" if ours else "alguém"
    return {"id": number, "user": {"login": login}, "author": {"id": 2 - ours}, "body": MARK}


def job(service, diff="M_Sd: 1 → 2\n", notes=(), **variables):
    """Whether it passed, its log, and the commands that it ran. Only the install stops the rest."""
    Path("bin").mkdir(exist_ok=True)
    for name, code in MOCKS.items():
        Path("bin", name).write_text(f'#!/bin/sh\necho "{name} $*" >> calls\n{code}\n')
        Path("bin", name).chmod(0o755)
    Path("calls").write_text("")
    Path("diff.txt").write_text(diff, encoding="utf-8")
    Path("notes.json").write_text(json.dumps(notes))
    env = {"PATH": f"{Path('bin').resolve()}:{os.environ['PATH']}", **VARIABLES, **variables}
    steps = []
    for script in scripts(service):
        line = ["bash", "-eo", "pipefail", "-c", script]
        steps.append(subprocess.run(line, env=env, capture_output=True, text=True, timeout=60))
        if steps[0].returncode:
            break
    log = "".join(step.stdout + step.stderr for step in steps)
    return not any(step.returncode for step in steps), log, Path("calls").read_text()


def posted():
    return Path("posted").read_text(encoding="utf-8")


@SERVICES
@pytest.mark.parametrize("origin", ["", "memo"])
def test_memo_is_never_installed_by_its_name(service, origin):
    passed, log, calls = job(service, MEMO_ORIGEM=origin)
    assert not passed and "Defina a variável MEMO_ORIGEM" in log and not calls


@SERVICES
def test_the_diff_is_posted_as_text_and_then_updated(service):
    diff = "M_Sd: 1 → 2 $(touch ran) `touch ran`\n"
    passed, _, calls = job(service, diff, [note(40, ours=False)])
    assert passed and posted() == f"{MARK}\n{diff}" and not Path("ran").exists()
    assert f"install --quiet -- {ORIGIN}\nmemo check --frozen\n" in calls
    assert "base...HEAD --markdown" in calls and re.search(r"POST .*/7/(comments|notes)\b", calls)
    assert Path("summary" if service == "github" else "diferencas.md").read_text() == diff
    passed, _, calls = job(service, diff, [note(40, ours=False), note(41, ours=True)])
    assert passed and re.search(r"(PATCH|PUT) .*/41\b", calls) and "POST" not in calls


@SERVICES
@pytest.mark.parametrize(("check", "diff"), ["11", "20", "02"])
def test_a_failing_job_still_posts(service, check, diff):
    assert not job(service, CHECK=check, DIFF=diff)[0]
    assert "M_Sd" in posted() and ("não foi concluída" in posted()) == (diff == "2")


@SERVICES
def test_a_long_diff_is_cut_between_lines(service):
    assert job(service, "ação → reação\n" * 80_000)[0]
    assert len(posted()) < {"github": 65_536, "gitlab": 1_000_000}[service]
    assert "O texto foi cortado" in posted() and posted().endswith("\nação → reação\n")
    assert service != "github" or Path("summary").stat().st_size < 2**20


def test_gitlab_takes_no_command_from_a_memo_and_needs_no_token():
    passed, log, calls = job("gitlab", MEMO_TOKEN="")
    assert passed and "M_Sd" in log and "curl" not in calls
    assert job("gitlab", "/merge\n")[0] and posted().endswith("\n\\/merge\n")


def test_gitlab_offers_a_token_that_its_free_plan_has():
    assert main(["new", "a", "--ci=gitlab"]) == 0
    assert "token de acesso pessoal" in Path("a/.gitlab-ci.yml").read_text(encoding="utf-8")


def test_github_puts_no_expression_in_a_shell():
    assert len(found := scripts("github")) == 4 and "${{" not in "".join(found)
