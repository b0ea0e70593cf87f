"""Warning that results changed since git's HEAD while the document's revision did not."""

from pathlib import Path

from memo.calc import limits
from memo.calc.diagnostics import Diagnostic, Refusal, first_few
from memo.language.markdown.front_matter import last_revision
from memo.language.text import Source, decode
from memo.record.entries import Record
from memo.review.git.repository import FolderAtHead
from memo.review.results import differences, results_path
from memo.sources import Disk

_MOST_NOTES = 3


def unrevised(record: Record, memo: Path) -> Diagnostic | None:
    """Return the warning of such a change. There is none if git cannot tell, for any reason."""
    entry = last_revision(Source(record.file, "\n".join(record.lines[record.file])))
    if not entry or not Disk(memo.parent).is_in_git:
        return None
    head, stored = FolderAtHead(memo.parent), results_path(memo).name
    try:
        text = decode(head.read(memo.name, memo.name, limits.SOURCE_BYTES), memo.name)
        committed = last_revision(Source(memo.name, text))
        if not committed or committed.fields != entry.fields:
            return None
        found = differences(head.read(stored, stored, limits.RESULTS_BYTES), stored, record)
    except (Refusal, OSError):
        return None
    if not found:
        return None
    which = f"a {name}" if (name := entry.fields.get("rev")) else "a mesma"
    return Diagnostic(
        entry.span,
        f"os resultados mudaram desde o último commit, mas a revisão continua a ser {which}",
        "se ela já foi emitida, acrescente uma nova a `revisoes`; `memo diff` mostra o que mudou",
        tuple(first_few([each.text for each in found], _MOST_NOTES)),
        warning=True,
    )
