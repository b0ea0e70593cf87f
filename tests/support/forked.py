"""The `memo` process, whole, without paying for its imports each time.

Each run is forked from a server that has imported everything and drawn nothing. It has streams,
signals and limits of its own, and ends without collecting its garbage.
"""

import io
import multiprocessing
import os
import resource
import signal
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest

posix = pytest.mark.skipif(os.name != "posix", reason="needs fork, signals and links")
_LOADED = [
    *("memo.cli.main", "memo.cli.commands", "memo.cli.diff", "memo.cli.verify", "memo.cli.workers"),
    *(
        "memo.review.issued.issuing",
        "memo.library.standards.nbr8800",
        "weasyprint",
        "openpyxl",
        "pytest",
    ),
]


class Done(NamedTuple):
    status: int
    out: str
    err: str


def _child(arguments, folder, streams, encoding, before):
    from memo.cli.main import run

    os.setsid()
    os.chdir(folder)
    multiprocessing.set_start_method(None, force=True)
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))
    signal.signal(signal.SIGINT, signal.default_int_handler)
    for number, name in enumerate(("stdout", "stderr"), 1):
        os.dup2(os.open(streams / name, os.O_WRONLY | os.O_CREAT), number)
        stream = io.TextIOWrapper(io.BufferedWriter(io.FileIO(number, "w")), encoding)
        stream.reconfigure(line_buffering=number == 2)
        setattr(sys, name, stream)
    tempfile.tempdir = str(streams / "tmp")
    sys.argv = ["memo", *arguments]
    if before:
        before()
    run()


def forked(*arguments, cwd=".", encoding="utf-8", before=None):
    """`before` runs in the process first. Nothing may be left in its temporary folder."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(_LOADED)
    with tempfile.TemporaryDirectory() as name:
        (streams := Path(name)).chmod(0o755)
        (streams / "tmp").mkdir()
        (streams / "tmp").chmod(0o777)
        given = [*map(str, arguments)], Path(cwd).absolute(), streams, encoding, before
        process = context.Process(target=_child, args=given)
        process.start()
        process.join(300)
        if process.exitcode is None:
            os.killpg(process.pid, signal.SIGKILL)
            pytest.fail("the command hangs")
        assert not [*(streams / "tmp").iterdir()]
        texts = ((streams / x).read_bytes().decode(encoding) for x in ("stdout", "stderr"))
        return Done(process.exitcode, *texts)


def write(folder, files):
    for name, data in files.items():
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data if isinstance(data, bytes) else data.encode())


def png(width=4, height=2):
    from PIL import Image

    Image.new("RGB", (width, height), "blue").save(data := io.BytesIO(), "PNG")
    return data.getvalue()
