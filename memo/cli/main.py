"""Running a command, and its exit status."""

import argparse
import gc
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from memo.calc.diagnostics import Refusal
from memo.calc.record import Record
from memo.cli.arguments import parser
from memo.cli.messages import format_checks, format_diagnostic, format_refusal, outcome
from memo.cli.reference import reference
from memo.cli.sections import listing
from memo.cli.starter import new_project
from memo.files import memos_in
from memo.pipeline import build_file, deep_stack, evaluate_file, targets_for
from memo.report import report
from memo.sources import cause

PASSED, FAILED, WRONG, INTERRUPTED = 0, 1, 2, 130
# Layout makes millions of objects that all live to the end: collecting them often is waste.
GC_THRESHOLDS = (100_000, 20, 20)


def _status(record: Record) -> int:
    return WRONG if record.errors else FAILED if record.failures else PASSED


def _complain(record: Record) -> None:
    for diagnostic in record.diagnostics:
        print(format_diagnostic(diagnostic, record), file=sys.stderr)


def _memos(paths: Sequence[Path]) -> list[Path]:
    with deep_stack():
        return list(dict.fromkeys(memo for path in paths or [Path()] for memo in memos_in(path)))


def _check(options: argparse.Namespace) -> int:
    try:
        memos = _memos(options.paths)
    except Refusal as refusal:
        if not options.json:
            raise
        print(json.dumps(report(Record.refused(".", refusal))))
        return WRONG
    status = PASSED
    for record in map(evaluate_file, memos):
        if options.json:
            print(json.dumps(report(record)))
        else:
            _complain(record)
            if not record.errors:
                print(format_checks(record))
        status = max(status, _status(record))
    return status


def _build(options: argparse.Namespace) -> int:
    plan = {memo: targets_for(memo, options.output, options.html) for memo in _memos(options.paths)}
    if len({targets[0] for targets in plan.values()}) < len(plan):
        hint = "com várias memórias, -o indica uma pasta, e os nomes delas devem ser diferentes"
        raise Refusal("duas memórias seriam gravadas no mesmo arquivo", hint)
    status = PASSED
    for memo, targets in plan.items():
        record = build_file(memo, targets)
        _complain(record)
        if not record.errors:
            print(f"{', '.join(map(str, targets))}: {outcome(record)}")
            for check in record.failures:
                ratio = f" (taxa {check.ratio_text})" if check.ratio_text else ""
                print(f"  {record.file}:{check.origin.span.line}: não atende: {check.name}{ratio}")
        status = max(status, _status(record))
    return status


def main(arguments: Sequence[str]) -> int:
    try:
        if not arguments:
            parser().print_help(sys.stderr)
            return WRONG
        options = parser().parse_args(arguments)
        if options.command == "new":
            memo = new_project(options.name, options.modelo)
            print(f'{memo} criado. Edite-o e gere o PDF com: memo build "{memo.parent}"')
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
