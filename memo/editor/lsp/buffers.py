"""The editor's open texts, laid over the disk; and whether what was read of either has changed."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from pygls.uris import to_fs_path

from memo.calc.diagnostics import Refusal
from memo.calc.varieties import both
from memo.editor.stamps import stamp_of
from memo.sources import Disk, spelled, within


class Buffer(NamedTuple):
    uri: str
    text: str
    version: int


Buffers = Mapping[Path, Buffer]
_Stamp = str | tuple[int, ...]  # a buffer's text, or what the disk tells of a file


def real(path: Path) -> Path:
    with suppress(ValueError):
        return Path(os.path.realpath(path))
    return path


def path_of(uri: str) -> Path:
    """A text that is no file, as one that was never saved, gets a relative path."""
    return real(Path(path)) if (path := to_fs_path(uri)) else Path(quote(uri, safe=""))


def _stamp(path: Path, buffers: Buffers) -> _Stamp:
    return buffers[path].text if path in buffers else stamp_of(path)


class Reader:
    """The Sources of one memo. It remembers each file that was asked for, found or not."""

    def __init__(self, memo: Path, buffers: Buffers) -> None:
        self.memo, self.buffers = memo, buffers
        self.disk = Disk(memo.parent) if memo.is_absolute() else None
        self.stamps = {memo: _stamp(memo, buffers)}
        self.data: dict[Path, bytes] = {}

    def locate(self, path: str) -> Path:
        return real(spelled(self.memo.parent, path)) if self.disk else Path(path)

    def read(self, path: str, limit: int) -> bytes:
        target = self.locate(path)
        stamp = self.stamps.setdefault(target, _stamp(target, self.buffers))
        allowed = target.is_relative_to(self.disk.root) if self.disk else target == self.memo
        if allowed and isinstance(stamp, str):
            self.data[target] = within(stamp.encode(errors="replace"), path, limit)
        elif self.disk:
            self.data[target] = self.disk.read(path, limit)
        else:
            hint = both("[salve|grave] a memória na pasta do projeto")
            raise Refusal(f"não é possível ler `{path}`: a memória ainda não tem pasta", hint)
        return self.data[target]

    def is_current(self, buffers: Buffers) -> bool:
        return all(_stamp(path, buffers) == stamp for path, stamp in self.stamps.items())

    def text(self, path: Path) -> str | None:
        """As an editor has it, if the file is open or in UTF-8."""
        if isinstance(stamp := self.stamps.get(path), str):
            return stamp
        with suppress(KeyError, UnicodeDecodeError):
            return self.data[path].decode("utf-8-sig")
        return None
