"""Which memo a path means, when it may be a folder or a chapter."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from os.path import relpath
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal, some
from memo.files import memos_in
from memo.language.survey import survey
from memo.sources import Disk

_LEVELS = 3  # with no git work tree to bound it, how many folders the search for a memo climbs


def _bytes(path: Path) -> bytes:
    return Disk(path.parent).read(path.name, limits.SOURCE_BYTES)


def _includes(folder: Path) -> dict[Path, set[Path]]:
    """What each Markdown file that is directly in the folder includes, however indirectly."""
    found = {}
    for path in sorted(folder.glob("*.md")):
        with suppress(Refusal):
            _, included = survey(_bytes(path), path.name, Disk(folder))
            found[path] = {(folder / each).resolve() for each in included}
    return found


def _folders_above(path: Path) -> Iterator[Path]:
    root = Disk(path.parent).root
    if (root / ".git").exists():
        yield from (folder for folder in path.parents if folder.is_relative_to(root))
    else:
        yield from path.parents[:_LEVELS]


def memo_for(path: Path) -> Path:
    """A chapter means the memo that includes it, without whose names it would be all errors."""
    includes = cache(_includes)

    def owners(file: Path) -> list[Path]:
        real = file.resolve()
        above = {
            memo: chapters
            for folder in _folders_above(real)
            for memo, chapters in includes(folder).items()
            if real in chapters
        }
        outermost = [x for x in above if not any(x in chapters for chapters in above.values())]
        return [Path(relpath(memo)) for memo in outermost] or [file]

    files = memos_in(path)
    if files == [path]:
        _bytes(path)  # a mistyped name is refused now, rather than waited for
    memos = list({memo.resolve(): memo for file in files for memo in owners(file)}.values())
    if len(memos) > 1:
        fact = "faz parte de" if files == [path] else "tem"
        raise Refusal(
            f"`{path}` {fact} mais de uma memória: {some([str(memo) for memo in memos])}",
            f'indique uma: memo serve "{memos[0]}"',
        )
    return memos[0]
