"""The one way in for files: every read of a memo goes through Sources."""

import errno
from collections.abc import Mapping
from pathlib import Path
from typing import Protocol

from memo.calc.diagnostics import Refusal, suggestion
from memo.calc.limits import LimitPassed

_CAUSES = {
    errno.ENOENT: "o caminho não existe",
    errno.ENOTDIR: "parte do caminho não é uma pasta",
    errno.EISDIR: "é uma pasta",
    errno.EEXIST: "já existe um arquivo com esse nome",
    errno.EACCES: "sem permissão, ou aberto em outro programa",
    errno.EPERM: "sem permissão",
    errno.EROFS: "o disco é somente de leitura",
    errno.ENOSPC: "o disco está cheio",
    errno.ENAMETOOLONG: "o nome é longo demais",
}


def cause(error: OSError) -> str:
    """An error of the operating system, in Portuguese."""
    return _CAUSES.get(error.errno or 0, f"erro do sistema ({error.strerror})")


def too_large(path: str, limit: int) -> LimitPassed:
    return LimitPassed(limit // 10**6, f"MB em `{path}`", "divida ou reduza o arquivo")


def within(data: bytes, path: str, limit: int) -> bytes:
    if len(data) > limit:
        raise too_large(path, limit)
    return data


def outside(path: str) -> Refusal:
    hint = "copie o arquivo para a pasta da memória e use o caminho relativo"
    return Refusal(f"`{path}` está fora do projeto", hint)


class Sources(Protocol):
    def read(self, path: str, limit: int) -> bytes:
        """The bytes of `path`, taken from the memo's folder; a Refusal if it cannot be read."""


class Disk:
    """Files of one project: the enclosing git work tree, else the memo's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        enclosing = (self.folder, *self.folder.parents)
        self.root = next((p for p in enclosing if (p / ".git").exists()), self.folder)

    def read(self, path: str, limit: int) -> bytes:
        try:
            with self._confined(path).open("rb") as file:
                data = file.read(limit + 1)
        except OSError as error:
            raise Refusal(f"não foi possível ler `{path}`: {cause(error)}") from None
        return within(data, path, limit)

    def _confined(self, path: str) -> Path:
        try:
            target = (self.folder / path).resolve()
        except (ValueError, RuntimeError):
            raise Refusal(f"`{path}` não é um caminho válido") from None
        inside = target.is_relative_to(self.root)
        if "://" in path or not inside or ".git" in target.relative_to(self.root).parts:
            raise outside(path)
        if not target.is_file():
            listable = target != self.root and target.parent.is_dir()
            beside = [p.name for p in target.parent.iterdir() if p.is_file()] if listable else []
            hint = suggestion(target.name, beside, "confira o nome e a pasta")
            raise Refusal(f"o arquivo `{path}` não existe", hint)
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
