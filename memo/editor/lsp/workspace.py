"""Keeps an analysis of each open memo current: one run at a time, and none of an old text.

All state belongs to the event loop. A thread does the runs, on a copy of the buffers.
"""

import asyncio
import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TypeVar

from memo.editor.lsp.analysis import Analysis, analyse
from memo.editor.lsp.buffers import Buffer
from memo.editor.lsp.chapters import Chapters
from memo.editor.superseded import Superseded

_log = logging.getLogger(__name__)
_PAUSE = 0.1  # seconds without a keystroke before a run; a save or a request does not wait
_POLL = 0.5  # seconds between looks at the files that were read: not every editor watches them
_THREAD_STACK = 64 * 2**20  # for `deep_stack`; on some systems a thread gets half a megabyte
T = TypeVar("T")


class Workspace:
    """`on_change` is told of each new analysis, and gets None when some were only dropped."""

    def __init__(self, on_change: Callable[[Analysis | None], None]) -> None:
        self.on_change = on_change
        self.encoding = "utf-16"
        self.buffers: dict[Path, Buffer] = {}  # the one last touched is last
        self.analyses: dict[Path, Analysis] = {}
        self.chapters = Chapters()
        self._unplaced: set[Path] = set()  # open files whose memo was not sought yet
        self._doubtful: set[Path] = set()  # folders in which to seek again, at leisure
        self._edits = 0
        self._wake, self._progress = asyncio.Event(), asyncio.Event()
        self._timer: asyncio.TimerHandle | None = None
        self._task: asyncio.Task[None] | None = None
        threading.stack_size(_THREAD_STACK)
        self._thread = ThreadPoolExecutor(1)

    def open(self, path: Path, buffer: Buffer) -> None:
        self._task = self._task or asyncio.create_task(self._work())
        if path.is_absolute():
            self._unplaced.add(path)
        self.edit(path, buffer)
        self.hurry()

    def edit(self, path: Path, buffer: Buffer) -> None:
        self.buffers.pop(path, None)
        self.buffers[path] = buffer
        self._edits += 1
        if self._timer:
            self._timer.cancel()
        self._timer = asyncio.get_running_loop().call_later(_PAUSE, self.hurry)

    def close(self, path: Path) -> None:
        self.buffers.pop(path, None)
        self._unplaced.discard(path)
        self._edits += 1
        self.hurry()

    def saved(self) -> None:
        """Some file was written, and may now include another."""
        self._doubtful |= {path.parent for path in self.buffers if path.is_absolute()}
        self.hurry()

    def hurry(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = None
        self._wake.set()

    def stop(self) -> None:
        self._edits += 1
        self._thread.shutdown(wait=False, cancel_futures=True)

    def latest(self, path: Path) -> Analysis | None:
        """The last analysis of the file's memo, which may be of an older text."""
        if path in self._unplaced:
            return None
        return self.analyses.get(self.chapters.memo_of(path, self.buffers))

    def _current(self, path: Path) -> Analysis | None:
        analysis = self.latest(path)
        return analysis if analysis and analysis.reader.is_current(self.buffers) else None

    async def current(self, path: Path) -> Analysis | None:
        """The analysis of the text as it is now; None if the text changes before that is ready."""
        buffer = self.buffers.get(path)
        while buffer and self.buffers.get(path) is buffer:
            if analysis := self._current(path):
                return analysis
            self.hurry()
            await self._progress.wait()
        return None

    async def _in_thread(self, work: Callable[..., T], *arguments: object) -> T:
        edits = self._edits

        def pulse() -> None:
            if self._edits != edits:
                raise Superseded

        loop = asyncio.get_running_loop()
        return await loop.run_in_executor(self._thread, partial(work, *arguments, pulse))

    async def _seek(self, folder: Path) -> None:
        try:
            await self._in_thread(self.chapters.search, folder, dict(self.buffers))
        except OSError:
            _log.exception("não foi possível listar %s", folder)
        self._doubtful.discard(folder)

    async def _step(self) -> bool:
        """Do what is most urgent; False if nothing is left."""
        if path := next(iter(self._unplaced), None):
            await self._seek(path.parent)
            self._unplaced.discard(path)
            return True
        memos = [self.chapters.memo_of(path, self.buffers) for path in reversed(self.buffers)]
        if unwanted := self.analyses.keys() - memos:
            self.analyses = {m: each for m, each in self.analyses.items() if m not in unwanted}
            self.on_change(None)
        for memo in memos:
            if not (last := self.analyses.get(memo)) or not last.reader.is_current(self.buffers):
                buffers = dict(self.buffers)
                analysis = await self._in_thread(analyse, memo, buffers, self.encoding, last)
                self.analyses[memo] = analysis
                self.chapters.learn(analysis)
                if analysis.reader.is_current(self.buffers):
                    self.on_change(analysis)
                return True
        if folder := next(iter(self._doubtful), None):
            await self._seek(folder)
        return bool(folder)

    async def _work(self) -> None:
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._wake.wait(), _POLL)
            self._wake.clear()
            more = True
            while more and not self._timer:
                try:
                    more = await self._step()
                except Superseded:
                    pass
                except Exception:
                    _log.exception("erro interno")
                    await asyncio.sleep(_POLL)  # so that a lasting fault does not spin
                self._progress.set()
                self._progress.clear()
