"""One run of a memo, with all that the server may be asked about it."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from lsprotocol import types

from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.editor.lsp.buffers import Buffers, Reader
from memo.editor.lsp.positions import Positions
from memo.editor.superseded import Superseded
from memo.evaluator.run import annotate
from memo.evaluator.state.context import Context
from memo.evaluator.state.notebook import Notebook
from memo.files import may_be_memo
from memo.language.calc.statement_cache import StatementCache
from memo.language.calc.syntax import Directive
from memo.language.markdown.file_kinds import survey
from memo.language.text import Source

_log = logging.getLogger(__name__)


@dataclass(eq=False)
class Analysis:
    """There is no `context` for a file that is no memo, or that could not be read."""

    reader: Reader
    notebook: Notebook
    encoding: str
    diagnostics: tuple[Diagnostic, ...] = ()
    context: Context | None = None
    _positions: dict[Path, Positions] = field(default_factory=dict)

    @cached_property
    def paths(self) -> dict[str, Path]:
        """Of the memo, its chapters and its data files, by the name that their spans carry."""
        files = self.context.parsed.files if self.context else {}
        return {file: self.reader.locate(source.path) for file, source in files.items()}

    def source(self, path: Path) -> Source | None:
        files = self.context.parsed.files if self.context else {}
        return next((files[file] for file, each in self.paths.items() if each == path), None)

    def path(self, span: Span) -> Path:
        return self.paths.get(span.file, self.reader.memo)

    def positions(self, path: Path) -> Positions:
        if path not in self._positions:
            source = self.source(path)
            text = self.reader.text(path) or "\n".join(source.lines if source else ())
            self._positions[path] = Positions(text, self.encoding)
        return self._positions[path]

    def range(self, span: Span) -> types.Range:
        return self.positions(self.path(span)).range(span)


def is_candidate(path: Path) -> bool:
    """A text that was never saved has no name to tell by."""
    return not path.is_absolute() or may_be_memo(path)


def _fill(analysis: Analysis) -> None:
    reader, name = analysis.reader, analysis.reader.memo.name
    try:
        data = reader.read(name, limits.SOURCE_BYTES)
    except Refusal as refusal:
        analysis.diagnostics = (refusal.diagnostic(Span(name)),)
        return
    # A survey parses the text once more, so it is left for the cases in doubt.
    if b"calc" not in data and not survey(data, name, reader)[0]:
        return
    diagnostics, context = annotate(name, reader, analysis.notebook)
    program = context.parsed.program if context else ()
    if any(isinstance(part, Directive) for part in program) or survey(data, name, reader)[0]:
        analysis.diagnostics, analysis.context = diagnostics, context


def analyse(
    memo: Path, buffers: Buffers, encoding: str, last: Analysis | None, pulse: Callable[[], None]
) -> Analysis:
    """`pulse` may raise Superseded. A defect of the program becomes a diagnostic."""
    recall = StatementCache(last.notebook.recall.now if last else {})
    analysis = Analysis(Reader(memo, buffers), Notebook(pulse, recall), encoding)
    try:
        if is_candidate(memo):
            _fill(analysis)
    except Superseded:
        raise
    except Exception as error:
        _log.exception("erro interno ao calcular %s", memo)
        hint = "é um defeito do programa; os detalhes estão na saída do servidor"
        analysis.diagnostics = (Diagnostic(Span(memo.name), f"erro interno ({error!r})", hint),)
    return analysis
