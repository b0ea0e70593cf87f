"""What the statements of one memo share."""

from collections import ChainMap, Counter
from collections.abc import Callable, Iterator, MutableMapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from memo.calc import limits
from memo.calc.diagnostics import Span
from memo.evaluator.base.scopes import Binding, Names, Scope
from memo.evaluator.coverage.obligations import Ledger
from memo.evaluator.coverage.open_items import Coverage
from memo.evaluator.coverage.table_omissions import TableOmissions
from memo.evaluator.coverage.typed_loads import TypedLoads
from memo.evaluator.state.answers import Answers
from memo.evaluator.state.effort import Effort
from memo.evaluator.state.notebook import Notebook
from memo.evaluator.state.standards_used import StandardsUsed
from memo.language.calc.syntax import Parsed
from memo.language.data.grids import Grid
from memo.record.formula import Equation
from memo.record.traces import Dataset
from memo.sources import Sources
from memo.worksheet.namespace import Namespace
from memo.worksheet.printer import Printer
from memo.worksheet.words import WORDS

# What is being done, how much of it is, and how much there is (0 if unknown).
Progress = Callable[[str, int, int], None]


def unwatched(what: str, done: int, total: int) -> None:
    pass


@dataclass
class Footprint:
    """What calculations leave behind for the document. A trial undoes all of it."""

    coverage: Coverage = field(default_factory=Coverage)
    ledger: Ledger = field(default_factory=Ledger)
    omissions: TableOmissions = field(default_factory=TableOmissions)
    standards: StandardsUsed = field(default_factory=StandardsUsed)
    subjects: Counter[str] = field(default_factory=Counter)  # how many were made, by their noun
    angular: set[float] = field(default_factory=set)  # the values that are angular frequencies
    # What each cell of the memo's tables was worth, by label, row and column.
    cells: MutableMapping[tuple[str, int, int], Equation | str] = field(default_factory=dict)
    steps: int = 0  # printed so far

    def scratch(self) -> "Footprint":
        """Return one for a trial, whose coverage and ledger will hold only that trial's work."""
        return Footprint(
            standards=self.standards.scratch(),
            subjects=self.subjects.copy(),
            angular=self.angular.copy(),
            cells=ChainMap({}, self.cells),
            steps=self.steps,
        )


@dataclass
class TablesRead:
    """The tables that the run has read. One that a trial read decided a result, and stays here."""

    files: dict[tuple[str, ...], Grid] = field(default_factory=dict)  # by path and options
    datasets: dict[str, Dataset] = field(default_factory=dict)
    labels: set[str] = field(default_factory=set)  # of the memo's own tables
    by_statement: dict[str, None] = field(default_factory=dict)  # the labels that this one read
    open_cells: list[Span] = field(default_factory=list)  # each waits for the next


@dataclass
class Context:
    """The settings of a run, and the state that its statements change."""

    # Fixed before the first statement runs: by the caller, and by the front matter.
    parsed: Parsed
    sources: Sources
    printer: Printer
    progress: Progress
    notebook: Notebook | None = None  # takes each statement's work, which is then not printed
    standards: list[Namespace] | None = field(default_factory=list)  # None if `norma:` was wrong
    language: str = "pt-BR"
    confirmed: frozenset[str] = frozenset()  # the keys of its `conferido`, which may come last
    # What the statements have done.
    names: Names = field(default_factory=Names)
    directives: list[Binding | None] = field(default_factory=list)  # the last value of each
    footprint: Footprint = field(default_factory=Footprint)
    tables: TablesRead = field(default_factory=TablesRead)
    typed_loads: TypedLoads = field(default_factory=TypedLoads)  # a slip counts in a trial too
    answers: Answers = field(default_factory=Answers)
    effort: Effort = field(default_factory=Effort)
    operations: int = 0
    # Where the run is.
    statements: int = 0  # how many have run
    in_block: bool = False  # whether the statement is in a calc block, and not in a sentence
    row: Scope | None = None  # the member of a table that is being checked

    @property
    def words(self) -> dict[str, str]:
        return WORDS[self.language]

    @property
    def coverage(self) -> Coverage:
        return self.footprint.coverage

    @property
    def ledger(self) -> Ledger:
        return self.footprint.ledger

    @property
    def place(self) -> Scope:
        """Return the scope, or the member of a table, that a check made here belongs to."""
        return self.row or self.names.memo.scope

    @property
    def may_run_away(self) -> bool:
        """Whether the run is in a routine, or in tables whose cells read one another's in turn."""
        return bool(self.names.depth) or len(self.tables.open_cells) > 2

    @contextmanager
    def trial(self) -> Iterator[None]:
        """Run work that is thrown away: it verifies nothing, cites nothing and warns of nothing."""
        kept, self.footprint = self.footprint, self.footprint.scratch()
        count = len(diagnostics := self.parsed.diagnostics)
        try:
            yield
        finally:
            self.footprint = kept
            diagnostics[count:] = (each for each in diagnostics[count:] if not each.warning)

    def spend(self, steps: int = 0, operations: int = 0) -> None:
        self.footprint.steps += steps
        self.operations += operations
        if self.may_run_away:
            self.effort.spend(operations)
        if self.footprint.steps > limits.STEPS:
            raise limits.too_many_steps()
        if self.operations > limits.OPERATIONS:
            raise limits.too_many_operations()
