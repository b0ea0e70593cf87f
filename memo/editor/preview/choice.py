"""Which memo a path means, when it may be a folder or a chapter."""

from functools import cache
from os.path import relpath
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal, some
from memo.editor.owners import candidates, owners
from memo.files import chapters_of, memos_in
from memo.sources import Disk


def _includes(folder: Path) -> dict[Path, set[Path]]:
    """What each file that could include one of the folder's does, however indirectly."""
    return {path: chapters_of(path, Disk(path.parent)) or set() for path in candidates(folder)}


def memo_for(path: Path) -> Path:
    """A chapter means the memo that includes it, without whose names it would be all errors."""
    includes = cache(_includes)

    def memos_of(file: Path) -> list[Path]:
        real = file.resolve()
        return [Path(relpath(memo)) for memo in owners(real, includes(real.parent))] or [file]

    files = memos_in(path)
    if files == [path]:
        # A mistyped name is refused now, rather than waited for.
        Disk(path.parent).read(path.name, limits.SOURCE_BYTES)
    memos = list({memo.resolve(): memo for file in files for memo in memos_of(file)}.values())
    if len(memos) > 1:
        fact = "faz parte de" if files == [path] else "tem"
        raise Refusal(
            f"`{path}` {fact} mais de uma memória: {some([str(memo) for memo in memos])}",
            f'indique uma: memo serve "{memos[0]}"',
        )
    return memos[0]
