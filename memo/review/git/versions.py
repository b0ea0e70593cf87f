"""The memos under a path, each as it was and as it is."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from memo.calc.diagnostics import Refusal
from memo.evaluator.run import evaluate
from memo.evaluator.state.context import Progress
from memo.files import is_hidden, memos_among, no_memos, walk
from memo.record.entries import Record
from memo.review.git.repository import Repository, Revision
from memo.sources import Disk, Sources, composed_name, spelled


class Version(NamedTuple):
    """A memo in a revision or, with none, in the work tree."""

    path: Path
    revision: Revision | None

    @property
    def sources(self) -> Sources:
        folder = self.path.parent
        return self.revision.sources(folder) if self.revision else Disk(folder)

    def evaluated(self, sources: Sources, progress: Progress, pictured: bool = False) -> Record:
        return evaluate(str(self.path), self.path.name, sources, progress, pictured=pictured)


class Versions(NamedTuple):
    """A memo before and after. One side is None if it was added or removed."""

    old: Version | None
    new: Version | None

    @property
    def path(self) -> Path:
        either = self.new or self.old
        assert either
        return either.path


def _committed(revision: Revision, folder: Path) -> Iterator[Path]:
    start = [*map(composed_name, folder.resolve().relative_to(revision.root).parts)]
    for name in revision.entries:
        parts = tuple(name.split("/"))
        below = parts[len(start) :]
        is_inside = [*map(composed_name, parts[: len(start)])] == start
        if is_inside and below and not any(map(is_hidden, below)):
            yield spelled(folder, "/".join(below))


def _memos(revision: Revision | None, path: Path) -> list[Path]:
    if revision is None:
        if path.is_dir():
            return memos_among(walk(path), Disk)
        return [path] if path.exists() else []
    if revision.find(path.resolve().relative_to(revision.root).as_posix()):
        return [path]
    return memos_among(_committed(revision, path), revision.sources)


def versions_of(
    path: Path, repository: Repository, old: Revision, new: Revision | None
) -> list[Versions]:
    before, after = _memos(old, path), _memos(new, path)
    if not before and not after:
        if path.is_dir():
            raise no_memos(path)
        raise Refusal(f"`{path}` não existe em nenhuma das versões", "confira o nome e a pasta")
    renames = repository.renames(old, new) if set(after) - set(before) else {}
    found, left = [], dict.fromkeys(before)
    for memo in after:
        former = memo if memo in before else renames.get(composed_name(str(memo.resolve())))
        if former and former is not memo:
            former = spelled(Path(), str(former))
            former = next(
                (x for x in before if x.resolve() == former), Path(os.path.relpath(former))
            )
        if former:
            left.pop(former, None)
        found.append(Versions(Version(former, old) if former else None, Version(memo, new)))
    return found + [Versions(Version(memo, old), None) for memo in left]
