"""What `para_cada` keeps of each member: its calls, and the worst row of each check."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from memo.calc.expr import Expr
from memo.evaluator.base.values import Value
from memo.evaluator.commands.for_each.member_rows import Row
from memo.evaluator.core.evaluation import Evaluation
from memo.record.entries import severity
from memo.worksheet.items import Verdict


@dataclass(eq=False)
class Run:
    """A call, with its rows: several, if the function takes many cases at once."""

    rows: Sequence[Row]
    work: Evaluation
    value: Value

    @property
    def row(self) -> Row:
        return self.rows[0]

    def row_of(self, verdict: Verdict) -> Row | None:
        """Return the row that a check was made for. Among several, a detailing limit has none."""
        if not self.rows[1:]:
            return self.row
        return (
            self.rows[verdict.case.row] if verdict.case and verdict.case.row is not None else None
        )


@dataclass
class Finding:
    """A check in the `row` that is worst for it. A detailing limit may have no row."""

    name: str
    verdict: Verdict
    row: Row | None
    run: Run | None

    @property
    def is_rated(self) -> bool:
        """Whether its row matters: it fails, or has a utilisation above zero."""
        return self.verdict.severity > (False, 0)

    @property
    def shown(self) -> Verdict:
        """Its verdict, less a case that is a row of the table and so has a column of its own."""
        return replace(self.verdict, case=None) if self.name == self.verdict.name else self.verdict


@dataclass
class Member:
    """A checked member. `runs` has its steps, the `ruling` check's first, while they may print."""

    name: str
    section: str
    group: str
    first: Row
    findings: dict[str, Finding]
    ruling: Finding | None
    runs: list[Run]
    values: dict[str, Expr | str]
    complete: bool
    leads: bool = False

    @property
    def severity(self) -> tuple[bool, float]:
        return self.ruling.verdict.severity if self.ruling else severity(True, None)

    @property
    def row(self) -> Row | None:
        return self.ruling.row if self.ruling else self.first

    @property
    def combination(self) -> str:
        return (self.row and self.row.name[0]) or "—"

    @property
    def kind(self) -> str:
        """The group or the section. Of the members alike in it, the worst has its steps printed."""
        return self.group or self.section

    def forget_steps(self) -> None:
        self.runs = []
        for finding in self.findings.values():
            finding.run = None
