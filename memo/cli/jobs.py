"""Working several memos, in turn or at once, and telling of each in order."""

import shutil
import sys
import time
from collections.abc import Callable, Generator, Mapping
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from memo.cli.console import inert, legible
from memo.evaluator.state.context import Progress, unwatched

_QUIET, _PERIOD = 1.0, 0.1  # seconds before the first sign of progress, and between two


class Told(NamedTuple):
    """A memo's exit status, and its text for each stream."""

    status: int
    out: str
    err: str


Job = Callable[[Progress], Told]


class _Ticker:
    """One line of a terminal, rewritten while the work lasts. A pipe or a file gets nothing."""

    def __init__(self) -> None:
        self.due = time.monotonic() + _QUIET if sys.stderr.isatty() else float("inf")
        self.width = 0
        self.subject = ""

    def write(self, text: str) -> None:
        sys.stderr.write(f"\r{text.ljust(self.width)}" + "\r" * (not text))
        sys.stderr.flush()
        self.width = len(text)

    def show(self, what: str, done: int, total: int) -> None:
        if not what:  # only a sign that the work goes on
            return
        if (now := time.monotonic()) >= self.due or (self.width and not done):
            self.due = now + _PERIOD
            count = f" {done}/{total}" if total else f" {done}" * bool(done)
            text = legible(f"{self.subject}{what}{count}", sys.stderr)
            self.write(text[1 - shutil.get_terminal_size().columns :])

    def clear(self) -> None:
        if self.width:
            self.write("")


def _in_turn(jobs: Mapping[Path, Job], line: _Ticker) -> Generator[Told, None, None]:
    for count, (memo, job) in enumerate(jobs.items(), 1):
        line.subject = f"[{count}/{len(jobs)}] " * (len(jobs) > 1) + f"{inert(memo.name)}: "
        yield job(line.show)


def _at_once(jobs: Mapping[Path, Job], count: int, line: _Ticker) -> Generator[Told, None, None]:
    from memo.cli.workers import results

    def waiting(done: int) -> None:
        line.show("memórias prontas:", done, len(jobs))

    return results({x: partial(job, unwatched) for x, job in jobs.items()}, count, waiting, _PERIOD)


def tell_all(jobs: Mapping[Path, Job], workers: int) -> int:
    """Returns the worst status."""
    line, status, workers = _Ticker(), 0, min(workers, len(jobs), 60)
    try:
        every = _at_once(jobs, workers, line) if workers > 1 else _in_turn(jobs, line)
        with closing(every):
            for told in every:
                line.clear()
                sys.stderr.write(inert(told.err, lines=True))
                sys.stdout.write(inert(told.out, lines=True))
                status = max(status, told.status)
    finally:
        line.clear()
    return status
