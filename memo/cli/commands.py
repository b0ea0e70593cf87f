"""What each command does."""

import argparse
import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from functools import partial
from importlib import import_module
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.cli.console import in_utf8, inert
from memo.cli.jobs import Told, tell_all
from memo.cli.messages import format_checks, format_diagnostics, format_failures, outcome
from memo.cli.pending import format_pending
from memo.cli.status import PASSED, WRONG, status_of
from memo.evaluator.state.context import Progress
from memo.files import memos_in
from memo.pipeline import build_file, check_frozen, deep_stack, evaluate_file, targets_for
from memo.record.document import Detail
from memo.record.entries import Record
from memo.report import report
from memo.spreadsheet import CSV_HEAD, FOUNDATIONS_HEAD, csv_rows, foundation_rows

# Each has a module of its name, with a `run`. They import much that the others never need.
_APART = ("diff", "verify", "serve", "lsp")
_PRINTING = ("build", "diff", "verify")


def _told(record: Record, text: str) -> Told:
    """`text` is for the standard output."""
    return Told(status_of(record), text, format_diagnostics(record))


def _memos(options: argparse.Namespace) -> tuple[list[Path], int]:
    """And how many to work at a time."""
    paths, jobs = options.paths, options.jobs
    if not jobs.isdecimal():  # in `-j pasta`, the path is not the option's
        if not os.path.exists(jobs):  # noqa: PTH110 (never raises)
            raise Refusal(f"`{jobs}` não é um número de memórias, nem um caminho", "escreva -j 4")
        paths, jobs = [Path(jobs), *paths], "0"
    with deep_stack():
        found = dict.fromkeys(memo for path in paths or [Path()] for memo in memos_in(path))
    return list(found), int(jobs[:6]) or os.cpu_count() or 1


def _checked(memo: Path, form: str, frozen: bool, progress: Progress) -> Told:
    record = (check_frozen if frozen else evaluate_file)(memo, progress)
    if form == "json":
        return Told(status_of(record), f"{json.dumps(report(record))}\n", "")
    if record.errors:
        return _told(record, "")
    if form == "foundations":
        try:
            return _told(record, foundation_rows(record))
        except Refusal as refusal:
            return _told(record.with_error(refusal), "")
    if form == "pending":
        return _told(record, format_pending(record))
    return _told(record, csv_rows(record) if form == "csv" else f"{format_checks(record)}\n")


def refuse_in_json(refusal: Refusal) -> int:
    print(json.dumps(report(Record.refused(".", refusal))))
    return WRONG


def _check(options: argparse.Namespace) -> int:
    memos, jobs = _memos(options)
    flags = {
        "json": options.json,
        "csv": options.csv,
        "pending": options.pendencias,
        "foundations": options.fundacoes,
    }
    form = next((name for name, given in flags.items() if given), "")
    if form not in ("", "json"):
        in_utf8()
        sys.stdout.write({"csv": CSV_HEAD, "foundations": FOUNDATIONS_HEAD}.get(form, ""))
    return tell_all({memo: partial(_checked, memo, form, options.frozen) for memo in memos}, jobs)


def _built(memo: Path, targets: Sequence[Path], detail: Detail | None, progress: Progress) -> Told:
    record = build_file(memo, targets, progress, detail)
    lines = (f"{', '.join(map(str, targets))}: {outcome(record)}", *format_failures(record))
    return _told(record, "" if record.errors else "".join(f"{inert(x)}\n" for x in lines))


def _build(options: argparse.Namespace) -> int:
    memos, jobs = _memos(options)
    plan = {
        memo: targets_for(memo, options.output, options.html, options.fundacoes) for memo in memos
    }
    if len({targets[0] for targets in plan.values()}) < len(plan):
        hint = "com várias memórias, -o indica uma pasta, e os nomes delas devem ser diferentes"
        raise Refusal("duas memórias seriam gravadas no mesmo arquivo", hint)
    work = {memo: partial(_built, memo, each, options.detalhe) for memo, each in plan.items()}
    return tell_all(work, jobs)


@contextmanager
def _scratch() -> Iterator[None]:
    """A temporary folder for this command and its workers.

    WeasyPrint copies the fonts to a folder that it removes only when the garbage is collected,
    which a process that is stopped, or a worker, never gets to.
    """
    import tempfile

    with ExitStack() as undo:
        with suppress(OSError):  # a page in HTML needs none
            folder = tempfile.TemporaryDirectory(prefix="memo-", ignore_cleanup_errors=True)
            undo.callback(setattr, tempfile, "tempdir", tempfile.tempdir)
            tempfile.tempdir = undo.enter_context(folder)
        yield


def _run(options: argparse.Namespace) -> int:
    if options.command in _APART:
        with deep_stack():
            return int(import_module(f"memo.cli.{options.command}").run(options))
    if options.command == "new":
        from memo.cli.starter import start

        print(start(options.name, options.modelo, options.ci))
    elif options.command == "doc":
        from memo.cli.reference import reference

        print(reference(options.name))
    elif options.command == "sections":
        from memo.cli.sections import listing  # which imports every standard

        pattern = " ".join(options.pattern)
        table, remark = listing(pattern, options.min, options.max, options.norma)
        print(table)
        print(remark, end="\n" * bool(remark), file=sys.stderr)
    else:
        return _build(options) if options.command == "build" else _check(options)
    return PASSED


def run(options: argparse.Namespace) -> int:
    with _scratch() if options.command in _PRINTING else nullcontext():
        return _run(options)
