"""Keeping the results file beside a memo: whether it is stale, and what to write."""

from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Refusal, Span, first_few
from memo.record.entries import Record
from memo.review.results import differences, results, results_path
from memo.sources import Disk


def require_fresh(record: Record, memo: Path) -> None:
    path = results_path(memo)
    if not path.exists():
        hint = "gere-o com `memo build`, e junte-o ao git"
        raise Refusal(f"falta o arquivo de resultados `{path.name}`", hint)
    stored = Disk(memo.parent).read(path.name, limits.RESULTS_BYTES)
    if found := differences(stored, str(path), record):
        count = f"{len(found)} diferença{'s' * (len(found) > 1)}"
        refusal = Refusal(
            f"os resultados gravados estão desatualizados: {count}",
            "rode `memo build`, confira o que mudou no arquivo e junte-o ao git",
            Span(str(path), found[0].line, 1, found[0].line, 1),
        )
        refusal.notes += first_few([each.text for each in found], 10)
        raise refusal


def update(record: Record, memo: Path) -> dict[Path, bytes]:
    """Nothing, if the file is fresh: its line endings and its last digits then stay as they are."""
    try:
        require_fresh(record, memo)
    except Refusal:
        return {results_path(memo): results(record)}
    return {}
