"""What each memo of the project includes, kept up to date as the files change."""

import logging
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal
from memo.editor.lsp.analysis import Analysis
from memo.editor.lsp.buffers import Buffers, Reader, real
from memo.editor.owners import candidates, owners
from memo.language.markdown.file_kinds import survey

_log = logging.getLogger(__name__)


class Chapters:
    def __init__(self) -> None:
        # For each file that includes any: all that it does, however deeply, and how that was read.
        self.found: dict[Path, tuple[set[Path], Reader]] = {}

    def search(self, folder: Path, buffers: Buffers, pulse: Callable[[], None]) -> None:
        """Look for the memos that could include a file of this folder."""
        found = {path: each for path, each in self.found.items() if each[1].is_current(buffers)}
        for path in map(real, candidates(folder)):
            pulse()
            if path not in found:
                try:
                    found[path] = self._surveyed(Reader(path, buffers))
                except Exception:
                    _log.exception("erro interno ao ler %s", path)
        # Replaced whole, since another thread reads it.
        self.found = {path: each for path, each in self.found.items() if path.exists()} | found

    def _surveyed(self, reader: Reader) -> tuple[set[Path], Reader]:
        name, included = reader.memo.name, list[str]()
        with suppress(Refusal):
            data = reader.read(name, limits.SOURCE_BYTES)
            if b"incluir" in data.replace(b"\0", b""):  # in UTF-16 too
                included = survey(data, name, reader)[1]
        reader.data.clear()
        return set(map(reader.locate, included)), reader

    def learn(self, analysis: Analysis) -> None:
        """An error may hide an `incluir` for a moment, and its chapter is no memo for that."""
        reader = analysis.reader
        included = set(analysis.paths.values()) - {reader.memo}
        faulty = any(not each.warning for each in analysis.diagnostics)
        if faulty and reader.memo in self.found and reader.memo in reader.data:  # not deleted
            included |= self.found[reader.memo][0]
        self.found = self.found | {reader.memo: (included, reader)}

    def memo_of(self, path: Path, buffers: Buffers) -> Path:
        """The file itself, if nothing includes it. Of several memos, one that is open wins."""
        found = owners(path, {memo: inside for memo, (inside, _) in self.found.items()})
        return min(found, key=lambda memo: (memo not in buffers, memo), default=path)
