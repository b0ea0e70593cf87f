"""Any input gives a page or a located error: never a traceback, and never a hang."""

import json
import re
import signal
from contextlib import contextmanager

import pytest
from hypothesis import given, note, settings
from hypothesis import strategies as st

from memo.cli.messages import format_checks, format_diagnostics
from memo.pipeline import deep_stack
from memo.render.html.medium import Screen
from memo.render.html.page import render_html
from memo.report import report
from tests.support import fuzzing
from tests.support.helpers import InMemory, run


@contextmanager
def no_hang(seconds=60):
    def stop(*_):
        pytest.fail(f"still running after {seconds} s of CPU time")

    before = signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


def survives(files):
    """Returns whether the memo was printed."""
    with no_hang():
        record = run(files["m.md"], files)
        for each in record.diagnostics:
            file, line, column, *end = each.span
            assert each.message and "erro interno" not in each.message
            assert file in files, each
            assert min(line, column) >= 1 and end >= [line, column], each
            if file in record.lines:  # one that could not be decoded has none
                assert line <= len(lines := record.lines[file]), each
                assert column <= len(lines[line - 1]) + 1, each
        format_diagnostics(record).encode()
        json.dumps(report(record), allow_nan=False)
        if record.errors:
            return False
        format_checks(record).encode()
        with deep_stack():
            html = render_html(record, Screen(), InMemory({}))
        assert html.encode().endswith(b"</html>")
        assert not re.search("[\x02\x03]", html)  # Python-Markdown's placeholders
        return True


@pytest.mark.parametrize(
    ("maker", "share"),
    [
        (fuzzing.statements, 1),
        (fuzzing.quantities, 1),
        (fuzzing.formulas, 1),
        (fuzzing.documents, 1),
        (fuzzing.tables, 1),
        (fuzzing.projects, 0.15),
    ],
    ids=lambda each: getattr(each, "__name__", ""),
)
def test_any_memo_gives_a_page_or_a_located_error(maker, share):
    printed = set()

    @settings(max_examples=int(share * settings().max_examples))
    @given(st.randoms(use_true_random=True))
    def check(random):
        files = maker(random)
        note(files)
        printed.add(survives(files))

    check()
    assert printed == {True, False}
