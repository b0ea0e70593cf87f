"""Which memos include a file. A chapter means nothing by itself: it is worked through them."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from memo.files import may_be_memo, walk
from memo.sources import Disk


def candidates(folder: Path) -> Iterator[Path]:
    """The files that could include one of this folder.

    Outside a git work tree, a memo reads only what is in its folder or below.
    """
    if (disk := Disk(folder)).is_in_git:
        yield from filter(may_be_memo, walk(disk.root))
        return
    for each in (folder, *folder.parents):
        with suppress(OSError):
            yield from filter(may_be_memo, sorted(each.iterdir()))


def owners(path: Path, includes: Mapping[Path, Collection[Path]]) -> list[Path]:
    """`includes` has all that each file does, however deeply. Those of a cycle own nothing."""
    above = {memo: inside for memo, inside in includes.items() if path in inside}
    tops = (memo for memo in above if not any(memo in each for each in above.values()))
    return [memo for memo in tops if memo not in includes.get(path, ())]
