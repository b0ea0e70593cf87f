"""Finding memos in folders, and writing outputs without ever leaving half of one."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.language.survey import survey
from memo.sources import Disk, Sources, cause

_NOT_MEMOS = ("readme", "leiame", "leia-me")


def chapters_of(path: Path, sources: Sources) -> set[Path] | None:
    """What a memo includes; None if the file is no memo."""
    try:
        is_memo, included = survey(sources.read(path.name, limits.SOURCE_BYTES), path.name, sources)
    except Refusal:
        return set()  # so that its error is shown
    return {(path.parent / each).resolve() for each in included} if is_memo else None


def _without_chapters(found: Mapping[Path, set[Path]]) -> list[Path]:
    """Files that include each other both stay, so that their error is shown."""
    includes = {path.resolve(): chapters for path, chapters in found.items()}
    chapters = {
        x for path, each in includes.items() for x in each if path not in includes.get(x, ())
    }
    return [path for path in found if path.resolve() not in chapters]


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


def write_all(outputs: Mapping[Path, bytes]) -> None:
    """Write beside each target, and rename only when every write has succeeded."""
    staged: dict[Path, Path] = {}
    try:
        for target, data in outputs.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            temporary = target.with_name(f".memo-{os.urandom(6).hex()}.tmp")
            with temporary.open("xb") as file:
                staged[target] = temporary
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        for target, temporary in staged.items():
            temporary.replace(target)
    except OSError as error:
        hint = "feche o arquivo, se estiver aberto, e confira a pasta e o espaço em disco"
        raise Refusal(f"não foi possível gravar `{target}`: {cause(error)}", hint) from None
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)
