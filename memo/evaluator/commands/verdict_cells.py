"""A verdict as the cells of a table."""

from dataclasses import replace

from memo.calc.expr import Expr, literal
from memo.calc.numbers import utilisation
from memo.record.formula import linear
from memo.worksheet.items import Verdict
from memo.worksheet.printer import Printer


def name_of(verdict: Verdict, printer: Printer) -> str:
    return verdict.name_with_case or linear(printer.rule(verdict.comparison))


def label_of(verdict: Verdict, printer: Printer) -> str:
    """Return a verdict's name for a client, without the names of variables."""
    return name_of(replace(verdict, name=": ".join(verdict.labels)), printer)


def ratio_of(verdict: Verdict | None) -> Expr | str:
    if verdict is None or (ratio := verdict.ratio) is None:
        return "—"
    return literal(ratio, text=utilisation(ratio, verdict.comparison.holds).text)
