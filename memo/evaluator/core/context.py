"""What the statements of one memo share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from memo.calc import limits
from memo.calc.diagnostics import Span
from memo.evaluator.core.notebook import Notebook
from memo.evaluator.core.scopes import Binding, Names, Scope
from memo.evaluator.core.standards_used import Standards
from memo.evaluator.core.values import Value
from memo.evaluator.coverage.obligations import Ledger
from memo.evaluator.coverage.open_items import Coverage
from memo.evaluator.coverage.typed_loads import TypedLoads
from memo.evaluator.routines.forecast import Forecast
from memo.language.calc.syntax import Call, Parsed
from memo.language.data.grids import Grid
from memo.record.formula import Equation
from memo.record.traces import Dataset
from memo.sources import Sources
from memo.worksheet.namespace import Namespace
from memo.worksheet.printer import Printer

if TYPE_CHECKING:
    from memo.evaluator.core.evaluation import Evaluation

# What is being done, how much of it is, and how much there is (0 if unknown).
Progress = Callable[[str, int, int], None]


def unwatched(what: str, done: int, total: int) -> None:
    pass


@dataclass
class Context:
    """`standards` is None when `norma:` was wrong.

    `commands` are the language's functions that evaluate their own arguments.
    """

    parsed: Parsed
    printer: Printer
    sources: Sources
    commands: Mapping[str, Callable[[Evaluation, Call], Value]]
    progress: Progress
    standards: list[Namespace] | None = field(default_factory=list)
    language: str = "pt-BR"
    used: Standards = field(default_factory=Standards)
    names: Names = field(default_factory=Names)
    coverage: Coverage = field(default_factory=Coverage)
    ledger: Ledger = field(default_factory=Ledger)
    typed_loads: TypedLoads = field(default_factory=TypedLoads)
    angular: set[float] = field(default_factory=set)  # the values that are angular frequencies
    in_block: bool = False  # whether the statement is in a calc block, and not in a sentence
    subjects: Counter[str] = field(default_factory=Counter)
    results: list[Binding | None] = field(default_factory=list)  # each directive's last value
    cells: dict[tuple[str, int, int], Equation | str] = field(default_factory=dict)
    tables_read: set[str] = field(default_factory=set)
    tables_in_hand: dict[str, None] = field(default_factory=dict)  # those of this statement
    cells_in_hand: list[Span] = field(default_factory=list)  # each waits for the next
    datasets: dict[str, Dataset] = field(default_factory=dict)
    grids: dict[tuple[str, ...], Grid] = field(default_factory=dict)  # by path and options
    notebook: Notebook | None = None  # takes each statement's work, which is then not printed
    row: Scope | None = None  # the member of a table that is being checked
    forecast: Forecast = field(default_factory=Forecast)
    statements: int = 0
    steps: int = 0
    operations: int = 0
    depth: int = 0  # of the calls of routines

    @property
    def place(self) -> Scope:
        """Whose checks these are."""
        return self.row or self.names.memo.scope

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Work that is thrown away: it verifies nothing, cites nothing and warns of nothing."""
        kept = self.coverage, self.ledger, self.used, self.subjects, self.cells, self.steps
        self.coverage, self.ledger, self.used = Coverage(), Ledger(), self.used.scratch()
        self.subjects, self.cells = self.subjects.copy(), self.cells.copy()
        count = len(diagnostics := self.parsed.diagnostics)
        try:
            yield
        finally:
            self.coverage, self.ledger, self.used, self.subjects, self.cells, self.steps = kept
            diagnostics[count:] = (each for each in diagnostics[count:] if not each.warning)

    def spend(self, steps: int = 0, operations: int = 0) -> None:
        self.steps += steps
        self.operations += operations
        if self.steps > limits.STEPS:
            raise limits.too_many_steps()
        if self.operations > limits.OPERATIONS:
            raise limits.too_many_operations()
