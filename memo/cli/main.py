"""The process: running a command, and its exit status.

Nothing slow is imported at the top, since Ctrl-C is only handled from `run` on.
"""

import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress

from memo.cli import GC_THRESHOLDS, console, stopping
from memo.cli.status import WRONG


def _complain(error: Exception) -> int:
    """Of an error of the command, which has no place in a file."""
    from memo.calc.diagnostics import Refusal, advice, internal
    from memo.sources import cause

    if isinstance(error, console.Unwritable):
        error = Refusal(f"não foi possível escrever a saída do comando: {cause(error.reason)}")
    elif isinstance(error, OSError):
        what = f"usar `{error.filename}`" if error.filename else "continuar"
        error = Refusal(f"não foi possível {what}: {cause(error)}")
    elif isinstance(error, MemoryError):
        error = Refusal("a memória do computador se esgotou", "divida o cálculo, ou use menos -j")
    refusal = error if isinstance(error, Refusal) else internal(error)
    lines = f"memo: erro: {refusal.message}", *advice(refusal.notes, refusal.hint)
    print("\n  ".join(map(console.inert, lines)), file=sys.stderr)
    return WRONG


def main(arguments: Sequence[str]) -> int:
    from memo.calc.diagnostics import Refusal
    from memo.cli.arguments import parser

    try:
        if not arguments:
            parser().print_help(sys.stderr)
            return WRONG
        options = parser().parse_args(arguments)
        from memo.patches import preload_pint

        preload_pint()
        from memo.cli import commands

        return commands.run(options)
    except (Refusal, OSError) as error:
        if isinstance(error, Refusal) and arguments[0] == "check" and "--json" in arguments:
            from memo.cli.commands import refuse_in_json

            return refuse_in_json(error)
        return _complain(error)


def _status() -> int:
    try:
        try:
            status = main(sys.argv[1:])
        except SystemExit as done:  # after --help or --version
            status = int(done.code or 0)
        sys.stdout.flush()
    except console.Unwritable as error:
        # A reader that has had enough, such as `head`, needs no telling.
        return WRONG if isinstance(error.reason, BrokenPipeError) else _complain(error)
    except Exception as error:
        if stopping.received():  # an import that is interrupted may raise anything
            raise KeyboardInterrupt from None
        if os.environ.get("MEMO_DEBUG"):
            raise
        # Python's own status would be 1, which means that a check failed and the PDF was written.
        return _complain(error)
    return status


def run() -> None:
    """The entry point of the process."""
    status = WRONG
    with suppress(console.Unwritable):  # not even the complaint could be written
        try:
            stopping.listen()
            console.install()
            gc.set_threshold(*GC_THRESHOLDS)
            status = _status()
            stopping.finish()
        except KeyboardInterrupt:
            status = stopping.status()
            print("memo: interrompido; nenhum arquivo ficou pela metade", file=sys.stderr)
            sys.stdout.flush()
    gc.freeze()  # or Python would free every box of every page, one by one, as it ends
    sys.exit(status)
