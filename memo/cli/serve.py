"""`memo serve`: the live preview."""

import argparse
import re
import sys
import webbrowser
from threading import Thread

from memo.calc.diagnostics import Refusal
from memo.cli.console import inert
from memo.cli.messages import format_diagnostic, outcome
from memo.cli.status import INTERRUPTED
from memo.editor.preview.board import Board
from memo.editor.preview.choice import memo_for
from memo.editor.preview.rebuild import Wording, follow
from memo.editor.preview.server import serving

_LAST_PORT = 65535


def _port(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,5}", text) or int(text) > _LAST_PORT:
        hint = f"escreva um número de 0 a {_LAST_PORT}, como --port 8000"
        raise Refusal(f"`{text}` não é uma porta", hint)
    return int(text)


def run(options: argparse.Namespace) -> int:
    port = None if options.port is None else _port(options.port)
    memo, board = memo_for(options.path), Board()
    try:
        with serving(board, port) as address:
            print(f"{inert(str(memo))} está em {address} (Ctrl+C encerra)", flush=True)
            if options.open:
                # Opening some browsers returns only when they are closed.
                Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            follow(memo, board, Wording(format_diagnostic, outcome, options.detalhe))
    except KeyboardInterrupt:
        print("memo: pré-visualização encerrada", file=sys.stderr)
    return INTERRUPTED
