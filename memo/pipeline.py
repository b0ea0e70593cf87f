"""From a path to a Record, and from a Record to files."""

import os
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.evaluator.run import evaluate
from memo.evaluator.state.context import Progress, unwatched
from memo.files import memos_in, write_built
from memo.record.document import Detail
from memo.record.entries import Record
from memo.report import report
from memo.review.results import require_fresh, results_to_write
from memo.sources import Disk, Recorded, cause, readable
from memo.spreadsheet import FOUNDATIONS_HEAD, foundation_rows

FORMATS = (".pdf", ".html")
FOUNDATIONS_ENDING = ".fundacoes.csv"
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


@contextmanager
def laying_out() -> Iterator[None]:
    """Around the making of a PDF, which writes its fonts to the system's temporary folder."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Image size")  # Pillow's; ours is a refusal
            yield
    except OSError as error:
        hint = "confira o espaço e a permissão na pasta temporária do sistema (TMPDIR ou TEMP)"
        raise Refusal(f"não foi possível compor o PDF: {cause(error)}", hint) from None


def evaluate_file(path: Path, progress: Progress = unwatched) -> Record:
    with deep_stack():
        return evaluate(str(path), path.name, Disk(path.parent), progress)


def check_frozen(path: Path, progress: Progress = unwatched) -> Record:
    """As `evaluate_file`, and a stale results file is an error."""
    record = evaluate_file(path, progress)
    try:
        if not record.errors:
            require_fresh(record, path)
    except Refusal as refusal:
        return record.with_error(refusal)
    return record


def _rendered(
    record: Record, name: str, sources: Recorded, target: Path, detail: Detail, progress: Progress
) -> bytes:
    if target.name.endswith(FOUNDATIONS_ENDING):
        return (FOUNDATIONS_HEAD + foundation_rows(replace(record, file=readable(name)))).encode()
    # Imported here so that checking never pays for jinja2, Python-Markdown or WeasyPrint.
    from memo.render.html.medium import Screen, standalone
    from memo.render.html.page import render_html

    progress("composição das equações", 0, 0)
    if target.suffix.lower() == ".html":
        return standalone(render_html(record, Screen(), sources, detail=detail))
    from memo.review.issued.issuing import issue

    if readable(name) not in sources.files:  # an attachment's name has to be text
        sources.files[readable(name)] = sources.files.pop(name)
    with laying_out():
        return issue(
            record, readable(name), sources, detail, lambda page: progress("paginação", page, 0)
        )


def _warned(record: Record, warning: Diagnostic | None) -> Record:
    return replace(record, diagnostics=(*record.diagnostics, warning)) if warning else record


def build_file(
    path: Path,
    targets: Sequence[Path],
    progress: Progress = unwatched,
    detail: Detail | None = None,
) -> Record:
    """Write each target, in the format of its suffix, and the results; with any error, none.

    `detail` takes the place of the header's.
    """
    from memo.review.git.unrevised import unrevised

    sources = Recorded(Disk(path.parent))
    with deep_stack():
        record = evaluate(str(path), path.name, sources, progress)
        if record.errors:
            return record
        try:
            level = detail or record.document.front.detail
            outputs = {
                x: _rendered(record, path.name, sources, x, level, progress) for x in targets
            }
            results = results_to_write(record, path)
            if results and not os.access(path.parent, os.W_OK):
                # A folder that is only read can still be built into another.
                message = f"`{min(results)}` não foi gravado: a pasta é somente de leitura"
                warning = Diagnostic(Span(record.file), message, warning=True)
                record, results = _warned(record, warning), {}
            write_built(outputs | results, path, sources)
        except Refusal as refusal:
            return record.with_error(refusal)
    # Only now, since the outputs must not depend on what git holds.
    return _warned(record, unrevised(record, path))


def targets_for(
    path: Path, output: Path | None, html: bool = False, foundations: bool = False
) -> list[Path]:
    """`output` is a .pdf file, an .html file (and then there is no PDF) or a folder."""
    if output is None or output.suffix.lower() not in FORMATS:
        if output and not output.is_dir() and (output.suffix[1:].isalpha() or output.exists()):
            hint = "indique uma pasta, ou um nome terminado em .pdf ou .html"
            raise Refusal(f"`{output}` não é uma saída válida", hint)
        output = (output or path.parent) / f"{path.stem}.pdf"
    wanted = {".html": html and output.suffix.lower() != ".html", FOUNDATIONS_ENDING: foundations}
    return [output, *(output.with_suffix(ending) for ending in wanted if wanted[ending])]


def _reported(path: str | os.PathLike[str], action: Callable[[Path], Record]) -> dict[str, Any]:
    try:
        with deep_stack():
            first, *others = memos_in(Path(path))
        if others:
            raise Refusal(f"há mais de uma memória em `{path}`", "indique o arquivo")
        return report(action(first))
    except Refusal as refusal:
        return report(Record.refused(str(path), refusal))


def check(path: str | os.PathLike[str]) -> dict[str, Any]:
    """Evaluate a memo. Returns what `memo check --json` prints; bad input is in `errors`."""
    return _reported(path, evaluate_file)


def build(
    path: str | os.PathLike[str], output: str | os.PathLike[str] | None = None
) -> dict[str, Any]:
    """As `check`, and write the PDF beside the memo, or `output` as `memo build -o` takes it."""
    target = None if output is None else Path(output)
    return _reported(path, lambda memo: build_file(memo, targets_for(memo, target)))
