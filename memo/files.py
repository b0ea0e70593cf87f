"""Finding memos in folders, and writing outputs without ever leaving half of one."""

import os
import re
import shutil
import signal
import time
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from itertools import takewhile
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both
from memo.language.markdown.file_kinds import survey
from memo.sources import Disk, Recorded, Sources, cause, real, spelled

_NOT_MEMOS = ("readme", "leiame", "leia-me")
_STOPS = [getattr(signal, x) for x in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, x)]
_OWNED = re.compile(r"\.memo-([0-9a-f]{8})-[0-9a-f]+\.tmp")
_LONGEST_WRITE = 3600  # seconds, with room for the clock of a file server


def chapters_of(path: Path, sources: Sources) -> set[Path] | None:
    """What a memo includes; None if the file is no memo."""
    try:
        is_memo, included = survey(sources.read(path.name, limits.SOURCE_BYTES), path.name, sources)
    except Refusal:
        return set()  # so that its error is shown
    return {real(spelled(path.parent, each)) for each in included} if is_memo else None


def _without_chapters(found: Mapping[Path, set[Path]]) -> list[Path]:
    """Files that include each other both stay, so that their error is shown."""
    includes = {real(path): chapters for path, chapters in found.items()}
    chapters = {
        x for path, each in includes.items() for x in each if path not in includes.get(x, ())
    }
    return [path for path in found if real(path) not in chapters]


def may_be_memo(path: Path) -> bool:
    return path.suffix.lower() == ".md" and path.stem.lower() not in _NOT_MEMOS


def is_hidden(name: str) -> bool:
    return name.startswith(".") or name == "node_modules"


def walk(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(
            name
            for name in folders
            if not is_hidden(name) and not os.path.exists(Path(parent, name, "pyvenv.cfg"))  # noqa: PTH110 (never raises)
        )
        files = (Path(parent, name) for name in sorted(names) if not is_hidden(name))
        yield from filter(os.path.isfile, files)


def memos_among(files: Iterable[Path], sources_in: Callable[[Path], Sources]) -> list[Path]:
    """`sources_in` gives the Sources of a folder."""
    found = (
        (each, chapters_of(each, sources_in(each.parent))) for each in filter(may_be_memo, files)
    )
    return _without_chapters({each: inside for each, inside in found if inside is not None})


def no_memos(folder: Path) -> Refusal:
    return Refusal(
        f"não há memórias em `{folder}`",
        "uma memória é um arquivo .md com blocos calc; comece uma com `memo new NOME`",
    )


def memos_in(path: Path) -> list[Path]:
    """The file itself, or the memos in a folder and below it."""
    if not os.path.isdir(path):  # noqa: PTH112 (never raises)
        return [path]
    if found := memos_among(walk(path), Disk):
        return found
    raise no_memos(path)


@contextmanager
def _undisturbed() -> Iterator[list[int]]:
    """The signals that would stop the process wait in the list, and are delivered at the end."""
    waiting: list[int] = []
    before = {}
    try:
        with suppress(ValueError):  # only the main thread has signals
            for number in _STOPS:
                if (handler := signal.getsignal(number)) not in (None, signal.SIG_IGN):
                    before[number] = handler
                    signal.signal(number, lambda number, _: waiting.append(number))
        yield waiting
    finally:
        for number, handler in before.items():
            with suppress(ValueError):
                signal.signal(number, handler)
        for arrived in waiting[:1]:
            signal.raise_signal(arrived)


def _quietly(action: Callable[..., object], *paths: Path) -> None:
    with suppress(OSError):
        action(*paths)


def _owner(memo: str) -> str:
    """Return the part of a temporary file's name that tells which memo's build made it."""
    return f"{zlib.crc32(os.fsencode(memo)):08x}"


def _remove_leftovers(folder: Path, memo: str) -> None:
    """Remove the temporary files that a killed process left in the folder.

    The recent ones of another memo stay, since its build may be under way.
    """
    with suppress(OSError):
        for path in [*folder.glob(".memo-*.tmp")]:
            with suppress(OSError):
                owned = _OWNED.fullmatch(path.name)
                is_recent = time.time() - path.lstat().st_ctime < _LONGEST_WRITE
                if not (owned and owned[1] != _owner(memo) and is_recent):
                    path.unlink()


def _beside(target: Path, memo: str, cleanup: ExitStack) -> Path:
    temporary = target.with_name(f".memo-{_owner(memo)}-{os.urandom(6).hex()}.tmp")
    cleanup.callback(_quietly, os.unlink, temporary)
    return temporary


def _staged(target: Path, data: bytes, memo: str, cleanup: ExitStack) -> Path:
    for folder in reversed([*takewhile(lambda x: not os.path.lexists(x), target.parents)]):
        cleanup.callback(_quietly, os.rmdir, folder)  # which leaves one that is not empty
        folder.mkdir(exist_ok=True)
    with (temporary := _beside(target, memo, cleanup)).open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    return temporary


def _undoing(target: Path, memo: str, cleanup: ExitStack) -> Callable[[], None]:
    """From a copy: not every disk has links, and Windows would not remove one to an open file."""
    if not (target.is_symlink() or target.is_file()):
        return partial(_quietly, os.unlink, target)
    copy = _beside(target, memo, cleanup)
    shutil.copyfile(target, copy, follow_symlinks=False)
    if not target.is_symlink():  # with its date, or `make` would take it for fresh
        with suppress(OSError):
            os.utime(copy, ns=((found := target.stat()).st_atime_ns, found.st_mtime_ns))
    return partial(_quietly, os.replace, copy, target)


def write_all(
    outputs: Mapping[Path, bytes], memo: str = "", last_check: Callable[[], None] = lambda: None
) -> None:
    """All or none: each is written beside its target, and a rename that fails undoes the others.

    `memo` names the one that they were built from. `last_check` may refuse just before the renames.
    """
    with _undisturbed() as signals, ExitStack() as cleanup, ExitStack() as undo:
        staged, undoing = {}, {}
        try:
            for target, data in outputs.items():
                staged[target] = _staged(target, data, memo, cleanup)
                if len(staged) < len(outputs):
                    undoing[target] = _undoing(target, memo, cleanup)
            last_check()
            if not signals:
                for target, temporary in staged.items():
                    temporary.replace(target)
                    undo.callback(undoing.get(target, lambda: None))
                undo.pop_all()
                return
        except OSError as error:
            hint = both(
                "feche o [arquivo|ficheiro], se estiver aberto, "
                "e confira a pasta e o espaço em disco"
            )
            message = f"não foi possível gravar `{target}`: " + cause(error)
            raise Refusal(message, hint, gist=cause(error)) from None
    # Only if the program that called has a handler of its own, which let it go on.
    raise Refusal(
        "a gravação foi interrompida", both("os [arquivos|ficheiros] anteriores ficam como estavam")
    )


def _is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False


def _is_template(path: Path) -> bool:
    """Tell an office's template by its opening Jinja tag, which no finished page has."""
    with suppress(OSError):
        if path.suffix.lower() == ".html" and path.is_file():
            with path.open(encoding="utf-8-sig", errors="replace") as file:
                return file.read(1000).lstrip().startswith(("{%", "{#"))
    return False


def refuse_replacing(targets: Iterable[Path], memo: Path, sources: Recorded) -> None:
    """Refuse an output that would take the place of a file that the memo read."""
    hint = both("dê outro nome à saída, ou a esse [arquivo|ficheiro]")
    for target in targets:
        if _is_same_file(target, memo):
            raise Refusal("a saída apagaria a própria memória", "dê à memória a extensão .md")
        if any(_is_same_file(target, spelled(memo.parent, path)) for path in sources.files):
            raise Refusal(f"a saída apagaria `{target}`, que a memória lê", hint)
        if _is_template(target):  # another memo may read it
            raise Refusal(f"a saída apagaria `{target}`, que é um modelo", hint)


def write_built(outputs: Mapping[Path, bytes], memo: Path, sources: Recorded) -> None:
    """Write what was made from a memo's sources, unless that would lose one or be out of date."""

    def refuse_stale() -> None:
        if path := sources.changed():
            message = f"`{path}` mudou durante o cálculo, e por isso nada foi gravado"
            raise Refusal(message, both("[rode|execute] o comando de novo"))

    refuse_replacing(outputs, memo, sources)
    for folder in {memo.parent, *(target.parent for target in outputs)}:
        _remove_leftovers(folder, memo.name)
    write_all(outputs, memo.name, refuse_stale)
