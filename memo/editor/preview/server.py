"""HTTP on the loopback address. There are two paths, and no URL ever names a file."""

import errno
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from threading import Thread
from typing import Any
from urllib.parse import parse_qs

from memo.calc.diagnostics import Refusal
from memo.editor.preview.board import Board
from memo.editor.preview.page import POLICY
from memo.sources import cause

_ADDRESS, _USUAL_PORT = "127.0.0.1", 8000
# A site that points its own name at this machine (DNS rebinding) still sends that name. Any port
# will do, since a tunnel changes it.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?", re.IGNORECASE)
_PATIENCE = 25.0  # seconds that a request waits for a page
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


class _Handler(BaseHTTPRequestHandler):
    server: "_Server"
    timeout = 60  # for a connection that sends nothing
    error_content_type = "text/plain; charset=utf-8"
    error_message_format = "Erro %(code)d. A memória está no endereço que `memo serve` mostrou.\n"

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        board = self.server.board
        if not _OWN_HOST.fullmatch(",".join(self.headers.get_all("Host", ()))):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path == "/":
            self._send(board.current(_PATIENCE))
        elif path == "/next":
            asked = parse_qs(query)
            self._send(board.after(asked.get("after", [""])[0], _PATIENCE * ("wait" in asked)))
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def do_HEAD(self) -> None:
        self.do_GET()

    def _send(self, page: bytes | None) -> None:
        self.send_response(HTTPStatus.OK if page else HTTPStatus.NO_CONTENT)
        if page:
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.send_header("Content-Length", str(len(page)))
        self.end_headers()
        if page and self.command == "GET":
            self.wfile.write(page)

    def end_headers(self) -> None:
        for name, value in _HEADERS.items():
            self.send_header(name, value)
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class _Server(ThreadingTCPServer):
    """Not HTTPServer, which looks the machine's name up in the DNS as it starts."""

    daemon_threads = True
    request_queue_size = 64
    allow_reuse_address = os.name != "nt"  # on Windows it would share a port that is in use

    def __init__(self, port: int, board: Board) -> None:
        self.board = board
        super().__init__((_ADDRESS, port), _Handler)

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), OSError):  # else a tab was closed
            super().handle_error(request, client_address)


def _bound(port: int | None, board: Board) -> _Server:
    if port is None:
        with suppress(OSError):
            return _Server(_USUAL_PORT, board)
    try:
        return _Server(port or 0, board)
    except OSError as error:
        why = {errno.EADDRINUSE: "já está em uso", errno.EACCES: "sem permissão"}
        raise Refusal(
            f"não foi possível usar a porta {port or 0}: "
            f"{why.get(error.errno or 0) or cause(error)}",
            "indique outra, ou tire --port para usar uma que esteja livre",
        ) from None


@contextmanager
def serving(board: Board, port: int | None) -> Iterator[str]:
    """Gives the address. With no `port`, it takes the usual one if that is free, or else any."""
    with _bound(port, board) as server:
        Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
        try:
            yield f"http://{_ADDRESS}:{server.server_address[1]}/"
        finally:
            server.shutdown()
