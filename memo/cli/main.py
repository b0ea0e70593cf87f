"""Running a command, and its exit status."""

import argparse
import gc
import io
import json
import os
import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.calc.record import Record
from memo.cli.arguments import parser
from memo.cli.jobs import GC_THRESHOLDS, Told, tell_all
from memo.cli.messages import (
    format_checks,
    format_diagnostics,
    format_failures,
    format_refusal,
    in_utf8,
    outcome,
)
from memo.cli.reference import reference
from memo.cli.sections import listing
from memo.cli.spreadsheet import CSV_HEAD, csv_rows
from memo.cli.starter import start
from memo.cli.status import INTERRUPTED, PASSED, WRONG, status_of
from memo.evaluator.context import Progress
from memo.files import memos_in
from memo.pipeline import build_file, check_frozen, deep_stack, evaluate_file, targets_for
from memo.report import report
from memo.sources import cause

# Each has a module of its name, with a `run`. They import much that the others never need.
_APART = ("diff", "verify", "serve", "lsp")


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
    return _told(record, csv_rows(record) if form == "csv" else f"{format_checks(record)}\n")


def _check(options: argparse.Namespace) -> int:
    try:
        memos, jobs = _memos(options)
    except Refusal as refusal:
        if not options.json:
            raise
        print(json.dumps(report(Record.refused(".", refusal))))
        return WRONG
    if options.csv:
        in_utf8()
        sys.stdout.write(CSV_HEAD)
    form = "json" if options.json else "csv" if options.csv else ""
    return tell_all({memo: partial(_checked, memo, form, options.frozen) for memo in memos}, jobs)


def _built(memo: Path, targets: Sequence[Path], progress: Progress) -> Told:
    record = build_file(memo, targets, progress)
    lines = (f"{', '.join(map(str, targets))}: {outcome(record)}", *format_failures(record))
    return _told(record, "" if record.errors else "".join(f"{line}\n" for line in lines))


def _build(options: argparse.Namespace) -> int:
    memos, jobs = _memos(options)
    plan = {memo: targets_for(memo, options.output, options.html) for memo in memos}
    if len({targets[0] for targets in plan.values()}) < len(plan):
        hint = "com várias memórias, -o indica uma pasta, e os nomes delas devem ser diferentes"
        raise Refusal("duas memórias seriam gravadas no mesmo arquivo", hint)
    return tell_all({memo: partial(_built, memo, targets) for memo, targets in plan.items()}, jobs)


def main(arguments: Sequence[str]) -> int:
    try:
        if not arguments:
            parser().print_help(sys.stderr)
            return WRONG
        options = parser().parse_args(arguments)
        if options.command in _APART:
            with deep_stack():
                return int(import_module(f"memo.cli.{options.command}").run(options))
        if options.command == "new":
            print(start(options.name, options.modelo, options.ci))
        elif options.command == "doc":
            print(reference(options.name))
        elif options.command == "sections":
            pattern = " ".join(options.pattern)
            table, remark = listing(pattern, options.min, options.max, options.norma)
            print(table)
            print(remark, end="\n" * bool(remark), file=sys.stderr)
        else:
            return _build(options) if options.command == "build" else _check(options)
    except BrokenPipeError:
        raise
    except (Refusal, OSError) as error:
        if isinstance(error, OSError):
            error = Refusal(f"não foi possível usar `{error.filename}`: {cause(error)}")
        print(format_refusal(error), file=sys.stderr)
        return WRONG
    return PASSED


def run() -> None:
    """The entry point of the process."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    gc.set_threshold(*GC_THRESHOLDS)
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("memo: interrompido; os arquivos anteriores ficam como estavam", file=sys.stderr)
        status = INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = WRONG
    except Exception as error:
        # Python's own status would be 1, which means that a check failed and the PDF was written.
        if os.environ.get("MEMO_DEBUG"):
            raise
        hint = "é um defeito do programa; MEMO_DEBUG=1 mostra os detalhes, para o relatar"
        print(format_refusal(Refusal(f"erro interno ({error!r})", hint)), file=sys.stderr)
        status = WRONG
    sys.exit(status)
