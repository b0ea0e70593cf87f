"""The one way in for files: every read of a memo goes through Sources."""

import errno
import os
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Protocol

from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.limits import LimitPassed
from memo.calc.varieties import both

_CAUSES = {
    errno.ENOENT: "o caminho não existe",
    errno.ENOTDIR: "parte do caminho não é uma pasta",
    errno.EISDIR: "é uma pasta",
    errno.EEXIST: both("já existe um [arquivo|ficheiro] com esse nome"),
    errno.EACCES: "sem permissão, ou aberto em outro programa",
    errno.EPERM: "sem permissão",
    errno.EROFS: "o disco é somente de leitura",
    errno.ENOSPC: "o disco está cheio",
    errno.ENAMETOOLONG: "o nome é longo demais",
    errno.EDQUOT: "a cota de disco se esgotou",
    errno.EFBIG: both("o [arquivo|ficheiro] é grande demais para este disco"),
    errno.EBUSY: "está em uso por outro programa",
    errno.EIO: "o disco ou a rede falhou",
    errno.ELOOP: "os atalhos do caminho formam um ciclo",
    errno.EINVAL: "o nome ou a operação não vale neste disco",
    errno.EBADF: both("o [arquivo|ficheiro] não está aberto para isso"),
}


def cause(error: OSError) -> str:
    """An error of the operating system, in Portuguese."""
    return _CAUSES.get(error.errno or 0, f"erro do sistema ({error.strerror})")


def too_large(path: str, limit: int) -> LimitPassed:
    return LimitPassed(
        limit // 10**6, f"MB em `{path}`", both("divida ou reduza o [arquivo|ficheiro]")
    )


def within(data: bytes, path: str, limit: int) -> bytes:
    if len(data) > limit:
        raise too_large(path, limit)
    return data


def outside(path: str) -> Refusal:
    hint = both("copie o [arquivo|ficheiro] para a pasta da memória e use o caminho relativo")
    return Refusal(f"`{path}` está fora do projeto", hint)


def real(path: Path) -> Path:
    """As `Path.resolve`, which raises on a cycle of links."""
    return Path(os.path.realpath(path))


def readable(name: str) -> str:
    """A file's name as text: one that is not in the locale's encoding comes as its bytes."""
    if not re.search("[\udc80-\udcff]", name):
        return name
    try:
        return os.fsencode(name).decode()
    except UnicodeDecodeError:
        return os.fsencode(name).decode("cp1252", "replace")


def composed_name(name: str) -> str:
    """Return a name in the one spelling of its accents by which names are compared."""
    return unicodedata.normalize("NFC", readable(name))


def spelled(folder: Path, path: str) -> Path:
    """`folder / path` with its accents as the disk has them: a Mac stores them decomposed."""
    found = folder
    for part in Path(path).parts:
        if not part.isascii() and not os.path.lexists(found / part):
            with suppress(OSError, ValueError):
                wanted = composed_name(part)
                alike = (x.name for x in found.iterdir() if composed_name(x.name) == wanted)
                part = min(alike, default=part)
        found /= part
    return found


class Sources(Protocol):
    def read(self, path: str, limit: int) -> bytes:
        """The bytes of `path`, taken from the memo's folder; a Refusal if it cannot be read."""


class Disk:
    """Files of one project: the enclosing git work tree, else the memo's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = real(folder)
        enclosing = (self.folder, *self.folder.parents)
        self.root = next((p for p in enclosing if (p / ".git").exists()), self.folder)

    @property
    def is_in_git(self) -> bool:
        return (self.root / ".git").exists()

    def read(self, path: str, limit: int) -> bytes:
        try:
            with self._confined(path).open("rb") as file:
                data = file.read(limit + 1)
        except OSError as error:
            raise Refusal(f"não foi possível ler `{path}`: " + cause(error)) from None
        return within(data, path, limit)

    def _confined(self, path: str) -> Path:
        # Windows would call the server just to resolve the name.
        drive = PureWindowsPath(path).drive.casefold()
        if "://" in path or (drive.startswith("\\") and drive != self.root.drive.casefold()):
            raise outside(path)
        try:
            target = spelled(self.folder, path).resolve()
            # Past a cycle of links, the rest of a path is shortened but its links are not followed.
            valid = target.resolve() == target
        except (ValueError, RuntimeError):
            valid = False
        if not valid:
            raise Refusal(f"`{path}` não é um caminho válido")
        if not target.is_relative_to(self.root) or any(
            part.casefold() == ".git" for part in target.relative_to(self.root).parts
        ):
            raise outside(path)
        with suppress(FileNotFoundError, NotADirectoryError):
            target.stat()  # from Python 3.13, only this tells of a cycle of links
        if target.exists() and not target.is_file():
            what = "é uma pasta" if target.is_dir() else both("não é um [arquivo|ficheiro] comum")
            raise Refusal(f"`{path}` " + what, both("indique um [arquivo|ficheiro]"))
        if not target.is_file():
            listable = target.parent.is_dir()
            beside = [p.name for p in target.parent.iterdir() if p.is_file()] if listable else []
            hint = suggestion(target.name, beside, "confira o nome e a pasta")
            raise Refusal(both("o [arquivo|ficheiro] `{}` não existe", path), hint)
        return target


class Overlay:
    """Some files as given, by their path from the memo's folder; the others as `below` has them."""

    def __init__(self, files: Mapping[str, bytes], below: Sources) -> None:
        self.files, self.below = files, below

    def read(self, path: str, limit: int) -> bytes:
        if path in self.files:
            return within(self.files[path], path, limit)
        return self.below.read(path, limit)


class Recorded:
    """Keeps what was read, and gives the same again."""

    def __init__(self, below: Sources) -> None:
        self.below = below
        self.files: dict[str, bytes] = {}

    def read(self, path: str, limit: int) -> bytes:
        if path not in self.files:
            self.files[path] = self.below.read(path, limit)
        return within(self.files[path], path, limit)

    def changed(self) -> str | None:
        """Return the path of a file that is no longer as it was read, if there is one."""
        for path, data in self.files.items():
            try:
                if self.below.read(path, len(data)) != data:
                    return path
            except Refusal:  # it is gone, or has grown
                return path
        return None
