"""`memo serve` in a process of its own, and an HTTP client for it."""

import http.client
import re
import signal
import subprocess
import sys
from contextlib import closing, contextmanager

OLD = "Os números abaixo são antigos"
WARNED = "x = [2,5]"


class Preview:
    """The command, in a process of its own, on `m.md`."""

    def __init__(self, folder, process):
        self.folder, self.process = folder, process
        self.address, port = re.search(
            r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline()
        ).group(0, 1)
        self.port = int(port)

    def save(self, text, name="m.md"):
        (self.folder / name).write_text(text, encoding="utf-8")

    def request(self, path="/", method="GET", **headers):
        with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            connection.request(method, path, headers=headers)
            answer = connection.getresponse()
            return answer.status, answer.headers, answer.read().decode()

    def page(self, text=None, name="m.md"):
        if text is not None:
            self.save(text, name)
        return self.request()[2]

    def interrupt(self):
        self.process.send_signal(signal.SIGINT)
        return self.process.communicate(timeout=60)[1]


@contextmanager
def previewing(folder, text):
    (folder / "m.md").write_text(text, encoding="utf-8")
    line = [sys.executable, "-m", "memo", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    # A shell starts its background jobs deaf to Ctrl-C, and their children would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen(line, cwd=folder, **pipes) as process:
        signal.signal(signal.SIGINT, before)
        try:
            yield Preview(folder, process)
        finally:
            process.kill()
