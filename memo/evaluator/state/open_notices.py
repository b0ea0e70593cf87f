"""The scope and the member that each notice belongs to, so that it can be answered there alone."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from memo.calc.diagnostics import Diagnostic, Span, some
from memo.calc.varieties import in_language
from memo.evaluator.coverage.selection import rows_label
from memo.record.pending import Owner, Pending


def in_rows(warning: Diagnostic, rows: Sequence[str]) -> Diagnostic:
    """Return a warning that some members of a table share, naming them."""
    return replace(warning, message=warning.message + f" (em {some(rows)})")


class NoticePlaces:
    """Where notices arose. A routine's line may raise the same one in several scopes."""

    def __init__(self) -> None:
        self.raised: dict[Diagnostic, list[Owner]] = defaultdict(list)
        # For a notice of a table's members: the notice without their names, and the names.
        self.of_rows: dict[Diagnostic, tuple[Diagnostic, Sequence[str]]] = {}
        # By file and by start, the scopes of each heading and statement; a file may run twice.
        self.starts: dict[str, dict[tuple[int, int], dict[str, None]]] = defaultdict(dict)

    def mark(self, span: Span, scope: str) -> None:
        self.starts[span.file].setdefault((span.line, span.column), {})[scope] = None

    def place(self, found: Iterable[Diagnostic], scope: str, names: Sequence[str]) -> None:
        """Record what one statement raised. `names` are those that stand for the statement."""
        for each in dict.fromkeys(x for x in found if x.notice):
            self.raised[each].append(Owner(scope, scope, names=tuple(names)))

    def pending(self, notices: Iterable[Diagnostic], language: str) -> Iterator[Pending]:
        """Yield an item for each place, and each row of a table, that a notice is about."""
        ordered = {file: sorted(starts) for file, starts in self.starts.items()}

        def around(span: Span) -> list[Owner]:
            starts = ordered.get(span.file, [])
            index = bisect_right(starts, (span.line, span.column))
            scopes = self.starts[span.file][starts[index - 1]] if index else {"": None}
            return [Owner(scope, scope) for scope in scopes]

        tables = 0
        for notice in notices:
            bare = self.of_rows[notice][0] if notice in self.of_rows else notice
            text, gist = (in_language(each, language) for each in (bare.message, notice.gist))
            for owner in self.raised.get(notice) or around(notice.span):
                if notice not in self.of_rows:
                    yield Pending(owner, text, notice, gist)
                    continue
                (_, rows), tables = self.of_rows[notice], tables - 1  # apart from the members'
                for row in rows:
                    label = rows_label(owner.scope, [row])
                    each = replace(owner, label=label, row=row, table=tables)
                    yield Pending(each, text, notice, gist)

    def left(self, notice: Diagnostic, unanswered: Sequence[Pending]) -> Diagnostic:
        """Return a notice as it reads with only these of its items open."""
        if notice not in self.of_rows:
            return notice
        rows = dict.fromkeys(each.owner.row for each in unanswered)
        return in_rows(self.of_rows[notice][0], list(rows))
