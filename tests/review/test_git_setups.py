"""`memo diff` in hooks, on a Mac's names, and in repositories that git or we distrust."""

import os
import unicodedata
from pathlib import Path

import pytest

from tests.support.forked import posix
from tests.support.gits import git
from tests.support.helpers import source

OLD, NEW = source("x = 1 m"), source("x = 2 m")


def assert_compared(office, *arguments):
    status, text, said = office.memo("diff", *arguments)
    assert (status, said) == (0, "")
    assert text.count("Comparando") == 1 and ": 1 dado alterado;" in text, text


@pytest.mark.parametrize(("in_git", "on_disk"), [("NFC", "NFD"), ("NFD", "NFC")])
@pytest.mark.parametrize("typed", [".", "galpão", "galpão/ação.md"])
def test_the_old_version_is_found_however_its_accents_are_stored(office, in_git, on_disk, typed):
    def files(form, value):
        named = {"galpão/ação.md": source('incluir "vão.md"'), "galpão/vão.md": value}
        return {unicodedata.normalize(form, name): text for name, text in named.items()}

    office.commit(committed := files(in_git, OLD))
    for name in committed:
        Path(name).unlink()
    Path(name).parent.rmdir()
    office.write(files(on_disk, NEW))

    for form in ("NFC", "NFD"):
        assert_compared(office, unicodedata.normalize(form, typed))


@pytest.mark.parametrize(
    "variables",
    [
        {"GIT_DIR": "{}/.git"},
        {"GIT_DIR": ".git", "GIT_INDEX_FILE": ".git/index"},
        {"GIT_DIR": "{}/.git", "GIT_WORK_TREE": "."},
    ],
)
def test_inside_a_hook(office, monkeypatch, variables):
    office.commit({"obra/m.md": OLD})
    office.write({"obra/m.md": NEW})
    for name, value in variables.items():
        monkeypatch.setenv(name, value.format(office.folder))
    assert_compared(office, "obra/m.md")


def test_a_repository_that_is_kept_apart(office, monkeypatch):
    office.commit({"obra/m.md": OLD})
    office.write({"obra/m.md": NEW})
    monkeypatch.setenv("GIT_DIR", str(Path(".git").rename(".historico")))
    assert_compared(office, "obra/m.md")


def test_gits_remedy_for_another_users_folder_is_shown(office, monkeypatch):
    office.commit({"m.md": OLD})
    monkeypatch.setenv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1")
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(office.folder / "config"))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    remedy = f"git config --global --add safe.directory {office.folder}"

    status, _, said = office.memo("diff")

    assert status == 2 and said.endswith(f"se confia nela, rode {remedy}\n")
    assert office.json("diff")["errors"][0]["hint"].endswith(remedy)
    assert os.system(remedy) == 0 and office.memo("diff")[0] == 0


def test_all_the_lines_of_gits_error_are_shown(office):
    office.commit({"m.md": OLD})
    git("config", "core.repositoryformatversion", "1")
    git("config", "extensions.inventada", "1")
    assert "\n  nota: inventada\n" in office.memo("diff")[2]


@posix
def test_no_program_of_the_project_is_run(office, monkeypatch):
    office.commit({"m.md": OLD, "git": f"#!/bin/sh\ntouch '{office.folder}/rodou'\n"})
    Path("git").chmod(0o755)
    git("mv", "m.md", "n.md")
    git("config", "core.fsmonitor", str(office.folder / "git"))
    monkeypatch.setenv("PATH", f".{os.pathsep}{os.environ['PATH']}")
    assert "chamava-se m.md" in office.memo("diff")[1]
    assert not Path("rodou").exists()
