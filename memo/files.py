"""Finding memos in folders, and writing outputs without ever leaving half of one."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.language.reader import looks_like_memo
from memo.sources import cause

_NOT_MEMOS = ("readme", "leiame", "leia-me")


def _is_memo(path: Path) -> bool:
    if path.suffix.lower() != ".md" or path.stem.lower() in _NOT_MEMOS or not path.is_file():
        return False
    try:
        return path.stat().st_size > limits.SOURCE_BYTES or looks_like_memo(path.read_bytes())
    except OSError:
        return True  # so that its error is shown


def _walk(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".")
            and name != "node_modules"
            and not os.path.exists(Path(parent, name, "pyvenv.cfg"))  # noqa: PTH110 (never raises)
        )
        yield from (Path(parent, name) for name in sorted(names) if not name.startswith("."))


def memos_in(path: Path) -> list[Path]:
    """The file itself, or the memos in a folder and below it."""
    if not os.path.isdir(path):  # noqa: PTH112 (never raises)
        return [path]
    if found := [each for each in _walk(path) if _is_memo(each)]:
        return found
    raise Refusal(
        f"não há memórias em `{path}`",
        "uma memória é um arquivo .md com blocos calc; comece uma com `memo new NOME`",
    )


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
