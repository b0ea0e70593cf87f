"""From a path to a Record, and from a Record to files."""

import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from memo.calc.diagnostics import Refusal, Span
from memo.calc.record import Record
from memo.evaluator.run import evaluate
from memo.files import memos_in, write_all
from memo.report import report
from memo.sources import Disk

FORMATS = (".pdf", ".html")
# Enough for the deepest nesting that the limits allow, in every recursive stage.
_STACK = 10_000


@contextmanager
def deep_stack() -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _STACK))
    try:
        yield
    finally:
        sys.setrecursionlimit(before)


def evaluate_file(path: Path) -> Record:
    with deep_stack():
        return evaluate(str(path), path.name, Disk(path.parent))


def _rendered(record: Record, path: Path, suffix: str) -> bytes:
    # Imported here so that checking never pays for jinja2, Python-Markdown or WeasyPrint.
    from memo.render.medium import Screen
    from memo.render.page import render_html

    sources = Disk(path.parent)
    if suffix == ".html":
        return render_html(record, Screen(), sources).encode()
    from memo.render.pdf import Paper

    paper = Paper()
    return paper.render(render_html(record, paper, sources))


def build_file(path: Path, targets: Sequence[Path]) -> Record:
    """Write each target, in the format of its suffix; with any error, write none."""
    record = evaluate_file(path)
    if record.errors:
        return record
    try:
        if any(target.resolve() == path.resolve() for target in targets):
            raise Refusal("a saída apagaria a própria memória", "dê à memória a extensão .md")
        with deep_stack():
            write_all({t: _rendered(record, path, t.suffix.lower()) for t in targets})
    except Refusal as refusal:
        shown = (image.span for image in record.document.images if image.path == refusal.argument)
        diagnostic = refusal.diagnostic(next(shown, Span(record.file)))
        return replace(record, diagnostics=(*record.diagnostics, diagnostic))
    return record


def targets_for(path: Path, output: Path | None, html: bool = False) -> list[Path]:
    """`output` is a .pdf file, an .html file (which is then the only output) or a folder."""
    if output is None or output.suffix.lower() not in FORMATS:
        output = (output or path.parent) / f"{path.stem}.pdf"
    if output.suffix.lower() == ".html" or not html:
        return [output]
    return [output, output.with_suffix(".html")]


def _one_memo(path: str | os.PathLike[str]) -> Path | Record:
    try:
        with deep_stack():
            first, *others = memos_in(Path(path))
        if others:
            raise Refusal(f"há mais de uma memória em `{path}`", "indique o arquivo")
    except Refusal as refusal:
        return Record(str(path), diagnostics=(refusal.diagnostic(Span(str(path))),))
    return first


def check(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Evaluate a memo. Returns what `memo check --json` prints; bad input is in `errors`."""
    found = _one_memo(path)
    return report(found if isinstance(found, Record) else evaluate_file(found))


def build(
    path: str | os.PathLike[str], output: str | os.PathLike[str] | None = None
) -> dict[str, Any]:
    """As `check`, and write the PDF beside the memo, or `output` as `memo build -o` takes it."""
    found = _one_memo(path)
    if isinstance(found, Record):
        return report(found)
    return report(build_file(found, targets_for(found, None if output is None else Path(output))))
