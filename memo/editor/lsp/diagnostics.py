"""Errors, warnings and failed checks, each sent to the file that it is in."""

from collections.abc import Callable, Iterator
from pathlib import Path

from lsprotocol import types

from memo.calc.diagnostics import Diagnostic, advice
from memo.editor.lsp.analysis import Analysis
from memo.editor.lsp.buffers import Buffers
from memo.editor.lsp.results import ratio
from memo.evaluator.commands.verdict_cells import name_of
from memo.worksheet.words import WORDS

_MOST_FAILURES = 20  # of one statement: a table of members may have thousands


def _failures(analysis: Analysis) -> Iterator[Diagnostic]:
    if not (context := analysis.context):
        return
    word = WORDS[context.language]["fails"]
    for worked in analysis.notebook.worked.values():
        failed = [each for each in worked.verdicts if not each.comparison.holds]
        failed.sort(key=lambda each: each.severity, reverse=True)
        for each in failed[:_MOST_FAILURES]:
            name = f"{each.member}: " * bool(each.row) + name_of(each, context.printer)
            details = "; ".join(filter(None, (ratio(each), each.clause)))
            message = f"{word}: {name}" + f" ({details})" * bool(details)
            yield Diagnostic(worked.origin.span, message, warning=True)
        if rest := len(failed[_MOST_FAILURES:]):
            message = f"{word}: mais {rest}, além das {_MOST_FAILURES} piores"
            yield Diagnostic(worked.origin.span, message, "`memo check` lista todas", warning=True)


def _converted(analysis: Analysis, found: Diagnostic) -> types.Diagnostic:
    lines = [found.message, *advice(found.notes, found.hint)]
    severity = types.DiagnosticSeverity.Warning if found.warning else types.DiagnosticSeverity.Error
    return types.Diagnostic(analysis.range(found.span), "\n".join(lines), severity, source="memo")


class Publisher:
    """Several memos may each have something to say of a file that they share."""

    def __init__(self, send: Callable[[types.PublishDiagnosticsParams], None]) -> None:
        self.send = send
        self.said: dict[Path, dict[Path, list[types.Diagnostic]]] = {}  # by memo, then by file
        self.uris: dict[Path, str] = {}  # as the editor last spelled them

    def _of(self, analysis: Analysis, buffers: Buffers) -> dict[Path, list[types.Diagnostic]]:
        files: dict[Path, list[types.Diagnostic]]
        files = {path: [] for path in analysis.paths.values() if path in buffers}
        for each in (*analysis.diagnostics, *_failures(analysis)):
            files.setdefault(analysis.path(each.span), []).append(_converted(analysis, each))
        return files

    def update(
        self, analyses: dict[Path, Analysis], new: Analysis | None, buffers: Buffers
    ) -> None:
        before = self.said
        self.said = {memo: files for memo, files in before.items() if memo in analyses}
        if new:
            self.said[new.reader.memo] = self._of(new, buffers)
        touched = {
            path
            for memo in before | self.said
            if before.get(memo) is not self.said.get(memo)
            for path in (*before.get(memo, ()), *self.said.get(memo, ()))
        }
        current = [m for m in self.said if analyses[m].reader.is_current(buffers)]
        for path in sorted(touched):
            every = (each for memo in current for each in self.said[memo].get(path, ()))
            distinct = {(str(each.range), each.message): each for each in every}
            self._publish(path, list(distinct.values()), buffers)

    def _publish(self, path: Path, found: list[types.Diagnostic], buffers: Buffers) -> None:
        buffer, old = buffers.get(path), self.uris.get(path)
        uri = self.uris[path] = buffer.uri if buffer else old or path.as_uri()
        if old and old != uri:
            self.send(types.PublishDiagnosticsParams(old, []))
        self.send(types.PublishDiagnosticsParams(uri, found, buffer.version if buffer else None))
