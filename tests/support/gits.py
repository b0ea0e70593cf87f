"""A git repository for a test, and the command run inside the test's own process."""

import json
import os
import subprocess

from memo.cli.main import main

_AUTHOR = {f"GIT_{who}_NAME": "(autor)" for who in ("AUTHOR", "COMMITTER")}
_AUTHOR |= {f"GIT_{who}_EMAIL": "autor@example.invalid" for who in ("AUTHOR", "COMMITTER")}
ENVIRONMENT = {**_AUTHOR, "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}


def git(*arguments, cwd=None):
    line, environment = ["git", *arguments], {**os.environ, **ENVIRONMENT}
    return subprocess.run(
        line, cwd=cwd, env=environment, check=True, capture_output=True, text=True
    ).stdout.strip()


class Office:
    """A folder that is the current one."""

    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys

    def write(self, files):
        for name, text in files.items():
            (path := self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else text.encode())

    def edit(self, name, *pairs):
        text = (self.folder / name).read_text(encoding="utf-8")
        for old, new in zip(pairs[::2], pairs[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        self.write({name: text})

    def commit(self, files=None):
        self.write(files or {})
        if not (self.folder / ".git").exists():
            git("init", "-qb", "main")
        git("add", "-A")
        git("commit", "-qm", "passo", "--allow-empty")
        return git("rev-parse", "HEAD")

    def memo(self, *arguments):
        """The exit status, and the text of each stream."""
        self.capsys.readouterr()
        status = main([*map(str, arguments)])
        return status, *self.capsys.readouterr()

    def json(self, *arguments):
        return json.loads(self.memo(*arguments, "--json")[1])
