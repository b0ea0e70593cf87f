"""The count that refuses a runaway: routines that call each other without end in sight."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from memo.calc import limits
from memo.calc.diagnostics import Span
from memo.worksheet.items import Columns
from memo.worksheet.sheet import Sheet


def effort_of(sheet: Sheet) -> int:
    """Return about how many operations take as long as the library call that wrote this sheet."""
    cells = (
        len(x.cells) for item in sheet.items if isinstance(item, Columns) for x in item.columns
    )
    return sheet.standard.call_effort + 2 * len(sheet.items) + sum(cells) // 4


@dataclass
class Effort:
    """The operations that the statement at `span` has done inside the user's routines.

    It counts work, and not time, so that a memo is refused on every machine or on none.
    """

    span: Span | None = None
    spent: int = 0  # towards the limit
    total: int = 0
    nesting: int = 0  # of commands that repeat a call
    afresh: bool = False  # whether each round of the innermost one has the whole limit

    def spend(self, operations: int) -> None:
        self.total += operations
        self.spent += operations
        if self.spent > limits.EFFORT:
            raise limits.runaway(self.span)

    @contextmanager
    def repeating(self, deepest: int) -> Iterator[None]:
        """Run a command that repeats a call for each row, candidate or sample.

        Each round has the whole limit, and the command costs its caller a small part of it at most.
        Inside `deepest` such commands, all counts as usual, or a runaway could hide in them.
        """
        spent, total, outer = self.spent, self.total, self.afresh
        self.afresh = self.nesting < deepest
        self.nesting += 1
        try:
            yield
        finally:
            if self.afresh:
                self.spent = spent + min(self.total - total, limits.EFFORT // 20)
            self.nesting, self.afresh = self.nesting - 1, outer

    def next_round(self) -> None:
        if self.afresh:
            self.spent = 0
