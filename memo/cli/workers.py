"""Tasks in other processes, which can be stopped at any moment.

The standard library's pool may hang, or print a traceback, when its workers are terminated.
"""

import gc
import os
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import contextmanager, suppress
from multiprocessing import Pipe, get_context
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import TypeVar

from memo.calc.diagnostics import Refusal
from memo.cli import GC_THRESHOLDS, stopping

T = TypeVar("T")
_MASKS = hasattr(signal, "pthread_sigmask")
# Not "forkserver", the default from Python 3.14: it would keep its socket in the command's
# temporary folder, and fail at exit on finding that folder gone.
_CONTEXT = get_context("fork") if sys.platform == "linux" else get_context("spawn")


@contextmanager
def _signals_held() -> Iterator[None]:
    """A new worker has its parent's handlers, until it sets its own."""
    numbers = {*stopping.heeded(), signal.SIGTERM}
    before = signal.pthread_sigmask(signal.SIG_BLOCK, numbers) if _MASKS else None
    try:
        yield
    finally:
        if before is not None:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(pipe: Connection, parents: Connection, scratch: str | None) -> None:
    parents.close()  # or the death of the parent would go unnoticed
    gc.set_threshold(*GC_THRESHOLDS)
    tempfile.tempdir = scratch
    # It is the parent that stops a worker. One that is writing its files puts that off.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    for number in (numbers := stopping.heeded()):
        if number != signal.SIGTERM:
            signal.signal(number, signal.SIG_IGN)
    if _MASKS:
        signal.pthread_sigmask(signal.SIG_UNBLOCK, numbers)
    with suppress(EOFError, OSError):
        while True:
            task = pipe.recv()
            try:
                answer = task()
            except Exception as error:
                if os.environ.get("MEMO_DEBUG"):
                    traceback.print_exc()
                answer = error
            pipe.send(answer)


@contextmanager
def _started(count: int) -> Iterator[list[Connection]]:
    workers: dict[Connection, BaseProcess] = {}
    sys.stdout.flush()  # or each forked worker would write it again
    try:
        for _ in range(count):
            ours, theirs = Pipe()
            worker: BaseProcess
            with _signals_held(), theirs:
                worker = _CONTEXT.Process(target=_serve, args=(theirs, ours, tempfile.tempdir))
                worker.start()
                workers[ours] = worker
        yield list(workers)
    finally:
        with _signals_held():
            for worker in workers.values():
                worker.terminate()
        for pipe, worker in workers.items():
            worker.join()
            pipe.close()


@contextmanager
def _alive(memo: Path) -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError):
        hint = "pode ter faltado memória ao computador: tente com menos memórias de cada vez, em -j"
        raise Refusal(f"o processo que calculava `{memo}` foi encerrado", hint) from None


def results(
    tasks: Mapping[Path, Callable[[], T]], count: int, waiting: Callable[[int], None], period: float
) -> Generator[T, None, None]:
    """In the order of the tasks. `waiting` is told how many are done, at least each `period`."""
    pending = list(tasks)[::-1]
    busy: dict[Connection, Path] = {}
    done: dict[Path, T | Exception] = {}
    with _started(count) as idle:
        for wanted in tasks:
            while wanted not in done:
                while idle and pending:
                    busy[pipe := idle.pop()] = memo = pending.pop()
                    with _alive(memo):
                        pipe.send(tasks[memo])
                ready = wait(busy, period)
                for pipe in [each for each in busy if each in ready]:
                    with _alive(memo := busy.pop(pipe)):
                        done[memo] = pipe.recv()
                    idle.append(pipe)
                waiting(len(tasks) - len(pending) - len(busy))
            if isinstance(answer := done.pop(wanted), Exception):
                raise answer
            yield answer
