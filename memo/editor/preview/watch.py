"""Telling when the files that a run asked for are no longer what it got."""

import time
from dataclasses import dataclass
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.editor.stamps import stamp_of
from memo.editor.superseded import Superseded
from memo.sources import Disk, spelled

# Seconds. The coarsest file systems date a file to two: a second save within that long may leave
# the same stamp, so until a stamp is older than this, the bytes themselves are compared.
_TICK = 3.0
_QUIET = 0.015  # without a write, for a save to count as whole
_PULSE = 0.1  # between two looks at the files during a run
_GONE = 0.5  # that a file may be empty or missing in the middle of a save


@dataclass
class _Read:
    got: bytes | str  # or why it could not be read
    stamp: tuple[int, ...] | None = None
    stamped: float = 0.0  # when that stamp was first seen
    compared: float = 0.0  # when the bytes were last found the same


class Watched:
    """The Sources of one run. Polling needs no dependency, and works on a network drive too."""

    def __init__(self, folder: Path) -> None:
        self.disk = Disk(folder)
        self.reads: dict[tuple[str, int], _Read] = {}
        self._due = time.monotonic() + _PULSE

    def read(self, path: str, limit: int) -> bytes:
        try:
            data = self.disk.read(path, limit)
        except Refusal as refusal:
            self.reads.setdefault((path, limit), _Read(refusal.message))
            raise
        self.reads.setdefault((path, limit), _Read(data))
        return data

    def _now(self, path: str, limit: int) -> bytes | str:
        try:
            return self.disk.read(path, limit)
        except Refusal as refusal:
            return refusal.message

    def _stamp(self, path: str) -> tuple[int, ...]:
        return stamp_of(spelled(self.disk.folder, path))

    def changed(self) -> bool:
        now = time.monotonic()
        for (path, limit), read in self.reads.items():
            if (stamp := self._stamp(path)) != read.stamp:
                read.stamp, read.stamped = stamp, now
            if read.compared < read.stamped + _TICK:
                if self._now(path, limit) != read.got:
                    return True
                read.compared = now
        return False

    def pulse(self) -> None:
        """End the run if a file that it read was saved since. It is cheap enough to call often."""
        if time.monotonic() >= self._due:
            if self.changed():
                raise Superseded
            self._due = time.monotonic() + _PULSE

    def settle(self) -> None:
        """Wait for the end of a save: editors truncate a file, or move it away, before writing."""
        filled = [path for (path, _), x in self.reads.items() if x.got and isinstance(x.got, bytes)]
        deadline, before = time.monotonic() + _GONE, None
        while time.monotonic() < deadline:
            stamps = {path: self._stamp(path) for path, _ in self.reads}
            if stamps == before and all(stamps[path] and stamps[path][0] for path in filled):
                return
            before = stamps
            time.sleep(_QUIET)
