"""Reading a revision from git's own store, without touching the work tree."""

import os
import posixpath
import shutil
import subprocess
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both
from memo.sources import Disk, composed_name, outside, spelled, too_large

_LINK, _SUBMODULE = "120000", "160000"
_MOST_LINKS = 40
_LFS = b"version https://git-lfs.github.com/spec/"
# No lock, no fetch of what a partial clone lacks, and messages that can be recognised.
_QUIET = {"GIT_OPTIONAL_LOCKS": "0", "GIT_NO_LAZY_FETCH": "1", "GIT_ALLOW_PROTOCOL": "none"}
_PLACES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE")
_MOST_NOTES = 10


class GitFailed(Refusal):
    """The git program failed. The notes have what it said."""


def _program() -> str:
    """Find git on the PATH, and never in the current folder, which may be a stranger's project."""
    name = "git.exe" if os.name == "nt" else "git"
    for folder in map(Path, os.get_exec_path()):
        if folder.is_absolute() and (found := shutil.which(str(folder / name))):
            return found
    raise Refusal("o programa git não está instalado", "`memo diff` precisa dele")


def _environment(folder: Path) -> dict[str, str]:
    """Return the variables under which git, run in `folder`, finds the repository that it is in.

    A hook is given GIT_DIR, under which git takes whatever folder it runs in for the top one.
    """
    environment = {**os.environ, **_QUIET, "LC_ALL": "C"}
    given = {name: environment.pop(name) for name in _PLACES if name in environment}
    if "GIT_DIR" in given and not Disk(folder).is_in_git:
        # The repository is kept apart from its work tree, and only these lead to it.
        places = {"GIT_WORK_TREE": ".", **given}
        environment |= {name: str(Path(path).absolute()) for name, path in places.items()}
    return environment


def _failure(said: str) -> GitFailed:
    lines = [line.strip() for line in said.splitlines() if line.strip()]
    remedy = next((x for x in lines if x.startswith("git config") and "safe.directory" in x), "")
    hint = remedy and f"a pasta é de outro usuário; se confia nela, rode {remedy}"
    failure = GitFailed("o git não conseguiu ler o repositório", hint)
    failure.notes += lines[: 1 if remedy else _MOST_NOTES]
    return failure


def _git(folder: Path, *arguments: str) -> bytes:
    # A repository's settings may name a program to run whenever its index is read.
    line = [_program(), "-c", "core.fsmonitor=", *arguments]
    try:
        done = subprocess.run(line, cwd=folder, env=_environment(folder), capture_output=True)
    except ValueError:
        raise GitFailed("o git não aceita este nome") from None
    if done.returncode:
        raise _failure(done.stderr.decode(errors="replace"))
    return done.stdout


def _fields(output: bytes) -> list[str]:
    return [os.fsdecode(field) for field in output.split(b"\0")[:-1]]


def _folded(path: str) -> str:
    return composed_name(path).casefold()


class _Entry(NamedTuple):
    mode: str
    id: str
    size: int


class Revision:
    """The files of one commit, by their paths from the root. Messages call it `label`."""

    _LISTING: tuple[str, ...] = ("-r", "--full-tree")

    def __init__(self, root: Path, commit: str, label: str) -> None:
        self.root, self.commit, self.label = root, commit, label

    @cached_property
    def entries(self) -> dict[str, _Entry]:
        found = {}
        for line in _fields(_git(self.root, "ls-tree", "-lz", *self._LISTING, self.commit)):
            head, _, path = line.partition("\t")
            mode, _, id, size = head.split()
            found[path] = _Entry(mode, id, int(size) if size.isdecimal() else 0)
        return found

    def _blob(self, entry: _Entry) -> bytes:
        return _git(self.root, "cat-file", "blob", entry.id)

    def find(self, path: str) -> str | None:
        """Return git's spelling of a path. On Windows and macOS, case and accents may differ."""
        if path in self.entries:
            return path
        alike = [each for each in self.entries if _folded(each) == _folded(path)]
        if same := [each for each in alike if composed_name(each) == composed_name(path)]:
            return same[0]
        return alike[0] if len(alike) == 1 and spelled(self.root, path).exists() else None

    def read(self, path: str, asked: str, limit: int, links: int = 0) -> bytes:
        """Return a file's bytes, following links and submodules. Messages call it `asked`."""
        done, rest = "", path.split("/")
        while rest:
            done = posixpath.normpath(posixpath.join(done, rest.pop(0)))
            if done.split("/")[0] == ".." or links > _MOST_LINKS:
                raise outside(asked)
            entry = self.entries.get(done)
            if entry and entry.mode == _LINK:
                target = self.inside(posixpath.dirname(done), os.fsdecode(self._blob(entry)), asked)
                return self.read("/".join((target, *rest)), asked, limit, links + 1)
            if entry and entry.mode == _SUBMODULE and rest and rest[0] != "..":
                if not (self.root / done / ".git").exists():
                    raise Refusal(
                        f"falta o submódulo `{done}`",
                        both("[rode|execute] git submodule update --init"),
                    )
                inner = Revision(self.root / done, entry.id, self.label)
                return inner.read("/".join(rest), asked, limit, links)
        if not (found := self.find(done)) or self.entries[found].mode == _SUBMODULE:
            hint = both("uma revisão só tem os [arquivos|ficheiros] que foram juntados ao git")
            raise Refusal(
                both("o [arquivo|ficheiro] `{}` não existe em {}", asked, self.label), hint
            )
        if self.entries[found].size > limit:
            raise too_large(asked, limit)
        if (data := self._blob(self.entries[found])).startswith(_LFS):
            hint = both("guarde no próprio git os [arquivos|ficheiros] que a memória lê")
            raise Refusal(f"`{asked}` está no Git LFS, que `memo diff` não lê", hint)
        return data

    def inside(self, folder: str, path: str, asked: str) -> str:
        """Return the path from the root of one that is absolute, or relative to `folder`."""
        if not Path(path).is_absolute() and "://" not in path:
            return posixpath.join(folder, path)
        if not Path(path).is_relative_to(self.root):
            raise outside(asked)
        return Path(path).relative_to(self.root).as_posix()

    def sources(self, folder: Path) -> "Committed":
        return Committed(self, folder.resolve().relative_to(self.root).as_posix())


class FolderAtHead(Revision):
    """The files directly in one folder, by name, at HEAD: as quick in a repository of any size."""

    _LISTING = ()

    def __init__(self, folder: Path) -> None:
        super().__init__(folder, "HEAD", "HEAD")


class Committed(NamedTuple):
    """The Sources of a memo in a revision. `folder` is the memo's, from the root."""

    revision: Revision
    folder: str

    def read(self, path: str, limit: int) -> bytes:
        return self.revision.read(self.revision.inside(self.folder, path, path), path, limit)


class Repository:
    def __init__(self, path: Path) -> None:
        """Find the repository that encloses `path`, which may be gone from the work tree."""
        target = path.resolve()
        folder = next(each for each in (target, *target.parents) if each.is_dir())
        try:
            top = _git(folder, "rev-parse", "--show-toplevel")
        except GitFailed as refusal:
            if not any("not a git repository" in note for note in refusal.notes):
                raise
            hint = "`memo diff` compara com uma revisão: rode git init e faça um commit"
            raise Refusal(f"`{path}` não está num repositório git", hint) from None
        root = Path(os.fsdecode(top.rstrip(b"\r\n"))).resolve()
        # As the disk spells it, since git may compose the accents of a folder above.
        self.root = next((x for x in (folder, *folder.parents) if x.samefile(root)), root)

    def _commit(self, name: str) -> str | None:
        try:
            asked = ("rev-parse", "--verify", "--end-of-options")
            found = _git(self.root, *asked, name).decode().strip()
            return _git(self.root, *asked, f"{found}^{{commit}}").decode().strip().lstrip("^")
        except GitFailed:
            return None

    def knows(self, name: str) -> bool:
        return self._commit(name) is not None

    def _lacking(self, hint: str) -> str:
        shallow = _git(self.root, "rev-parse", "--is-shallow-repository").strip() == b"true"
        remedy = "este clone não tem todo o histórico: rode git fetch --unshallow"
        return remedy if shallow else hint

    def revision(self, name: str) -> Revision:
        if commit := self._commit(name):
            named = name if commit.startswith(name) else f"{name} ({commit[:7]})"
            return Revision(self.root, commit, named if len(name) < 40 else commit[:7])
        if name == "HEAD":
            raise Refusal("o repositório ainda não tem nenhum commit", "faça o primeiro")
        hint = self._lacking("indique um ramo, uma etiqueta ou um commit; git log lista-os")
        raise Refusal(f"a revisão `{name}` não existe neste repositório", hint)

    def between(self, typed: str) -> tuple[Revision, Revision | None]:
        """Return both sides of `A`, `A..B` or `A...B`. None stands for the work tree."""
        dots = "..." if "..." in typed else ".."
        if dots not in typed:
            return self.revision(typed), None
        first, _, second = typed.partition(dots)
        old, new = self.revision(first or "HEAD"), self.revision(second or "HEAD")
        if dots == "...":
            try:
                fork = _git(self.root, "merge-base", old.commit, new.commit).decode().strip()
            except GitFailed:
                message = f"{old.label} e {new.label} não têm um commit em comum"
                raise Refusal(message, self._lacking("compare-as com A..B")) from None
            old = old if fork == old.commit else self.revision(fork)
        return old, new

    def renames(self, old: Revision, new: Revision | None) -> dict[str, Path]:
        """Return the old path of each moved Markdown file, by its new path in composed form."""
        sides = ("diff-tree", "-r", old.commit, new.commit) if new else ("diff-index", old.commit)
        options = ("-M", "--diff-filter=R", "--name-status", "-z", "--", ":(icase)*.md")
        fields = _fields(_git(self.root, *sides, *options))
        pairs = zip(fields[1::3], fields[2::3], strict=True)
        return {
            composed_name(str(self.root / after)): self.root / before for before, after in pairs
        }
