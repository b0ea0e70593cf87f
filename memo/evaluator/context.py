"""What the statements of one memo share."""

from collections import Counter
from dataclasses import dataclass, field

from memo.calc import limits
from memo.calc.formula import Equation
from memo.calc.printer import Printer
from memo.calc.signature import Namespace
from memo.evaluator.coverage import Coverage
from memo.evaluator.scopes import Binding, Names
from memo.evaluator.standards import Standards
from memo.language.syntax import Parsed


@dataclass
class Context:
    """`standards` is None when `norma:` was wrong."""

    parsed: Parsed
    printer: Printer
    standards: list[Namespace] | None = field(default_factory=list)
    language: str = "pt-BR"
    used: Standards = field(default_factory=Standards)
    names: Names = field(default_factory=Names)
    coverage: Coverage = field(default_factory=Coverage)
    subjects: Counter[str] = field(default_factory=Counter)
    results: list[Binding | None] = field(default_factory=list)  # each directive's last value
    cells: dict[tuple[str, int, int], Equation | str] = field(default_factory=dict)
    tables_read: set[str] = field(default_factory=set)
    steps: int = 0
    operations: int = 0

    def spend(self, steps: int = 0, operations: int = 0) -> None:
        self.steps += steps
        self.operations += operations
        if self.steps > limits.STEPS:
            raise limits.too_many_steps()
        if self.operations > limits.OPERATIONS:
            raise limits.LimitPassed(limits.OPERATIONS, "operações", "divida a memória em várias")
