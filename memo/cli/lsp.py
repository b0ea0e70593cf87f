"""`memo lsp`: the language server, on the standard input and output."""

import argparse
import logging
import sys
from contextlib import redirect_stdout

from memo.editor.lsp.server import serve


def run(options: argparse.Namespace) -> int:
    logging.basicConfig(format="memo lsp: %(message)s")
    logging.getLogger("pygls").setLevel(logging.ERROR)  # it warns of each late cancellation
    # The server closes its stream when it exits; and a stray print would corrupt the protocol.
    with open(sys.stdout.fileno(), "wb", closefd=False) as protocol, redirect_stdout(sys.stderr):
        return serve(sys.stdin.buffer, protocol)
