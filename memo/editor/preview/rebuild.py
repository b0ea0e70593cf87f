"""Calculating the memo again after each save."""

import os
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Timer
from typing import NoReturn

from memo.calc.diagnostics import Diagnostic, Refusal, internal
from memo.editor.preview.board import Board
from memo.editor.preview.page import Live, State
from memo.editor.preview.watch import Watched
from memo.editor.superseded import Superseded
from memo.evaluator.run import evaluate
from memo.record.document import Detail
from memo.record.entries import Record
from memo.render.html.page import render_html
from memo.sources import Sources

_PERIOD = 0.03  # seconds between two looks at the files
_SLOW = 1.0  # seconds of calculation before the page says that it is out of date


@dataclass(frozen=True)
class Wording:
    """How the page says things: as the terminal does, and at the `detail` that was asked for."""

    diagnostic: Callable[[Diagnostic, Record], str]
    outcome: Callable[[Record], str]
    detail: Detail | None = None


def _made(
    memo: Path, sources: Sources, detail: Detail | None, pulse: Callable[[], None]
) -> tuple[Record, str]:
    """The HTML is empty if the Record has errors."""
    record = Record(str(memo))
    try:
        record = evaluate(record.file, memo.name, sources, lambda *_: pulse())
        html = (
            "" if record.errors else render_html(record, Live(pulse), sources, None, None, detail)
        )
        return record, html
    except Superseded:
        raise
    except Refusal as refusal:
        problem = refusal
    except Exception as error:  # the next save may well avoid the defect
        if os.environ.get("MEMO_DEBUG"):
            traceback.print_exc()
        problem = internal(error)
    return record.with_error(problem), ""


def rebuilt(
    memo: Path, sources: Sources, before: State, wording: Wording, pulse: Callable[[], None]
) -> State:
    """`pulse` is called during the run, and may raise Superseded."""
    record, html = _made(memo, sources, wording.detail, pulse)
    return State(
        html or before.html,
        tuple(wording.diagnostic(each, record) for each in record.errors),
        tuple(wording.diagnostic(each, record) for each in record.diagnostics if each.warning),
        wording.outcome(record) if html and record.failures else "",
    )


def _latest(memo: Path, before: State, wording: Wording) -> tuple[State, Watched]:
    """Calculate the memo, starting over whenever one of its files is saved meanwhile."""
    while True:
        sources = Watched(memo.parent)
        with suppress(Superseded):
            return rebuilt(memo, sources, before, wording, sources.pulse), sources
        sources.settle()


def follow(memo: Path, board: Board, wording: Wording) -> NoReturn:
    """Until it is interrupted. For the main thread, which has the stack and the signal."""
    state = State()
    while True:
        slow = Timer(_SLOW, board.post, [State(state.html, busy=True)])
        slow.daemon = True
        slow.start()
        state, sources = _latest(memo, state, wording)
        slow.cancel()
        slow.join()
        board.post(state)
        board.looked()
        while not sources.changed():
            board.looked()
            time.sleep(_PERIOD)
        sources.settle()
