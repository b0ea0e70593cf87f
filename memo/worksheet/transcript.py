"""From what a sheet holds to what the Record prints."""

from dataclasses import replace

from memo.calc.expr import Expr, Leaf, named, representative
from memo.calc.numbers import utilisation
from memo.calc.units import NO_UNIT, Unit
from memo.record.entries import (
    MANY_COMBINATIONS,
    Check,
    Combination,
    Decision,
    Entry,
    Origin,
    PropertyTable,
    Step,
    Table,
)
from memo.record.figures import Label, Plot
from memo.record.formula import Equation, Math, Num, Sym, Word, linear
from memo.worksheet.items import Branch, Columns, Combined, Definition, Item, Listing, Verdict
from memo.worksheet.printer import Printer, elements, substituted
from memo.worksheet.signature import RATIO_FIELD


def transcribe(
    item: Item, printer: Printer, origin: Origin, position: int, decimals: int | None
) -> Entry:
    """Return an item as the Record prints it. `position` counts its statement's earlier checks."""
    match item:
        case Definition(name, value, unit, description, clause, key, by_user):
            unit = unit or printer.unit_of(elements(value)[0])
            equation = printer.equation(name, value, unit, decimals, as_typed=by_user)
            given = isinstance(value, Leaf) or len(equation.parts) <= 1 + bool(name)
            by_author = by_user and not item.argument
            return Step(name, description, clause, equation, given, key, item.argument, by_author)
        case Branch(comparison, description, clause):
            return Decision(description, clause, printer.relation(comparison))
        case Listing(caption, rows, source, figure):
            cells = tuple((text, leaf.name, printer.number(leaf)) for text, leaf in rows)
            symbols = tuple(Sym(leaf.name, si=leaf.si) for _, leaf in rows)
            return PropertyTable(caption, cells, source, figure, symbols)
        case Columns():
            return _table(item, printer)
        case Plot():
            return _plot(item, printer)
        case Verdict():
            return _check(item, printer, origin, position)
    return item


def _plot(plot: Plot, printer: Printer) -> Plot:
    def text(label: Label) -> str:
        numbers = map(printer.number, label.values)
        shown = [number.text if plot.bare else linear(number) for number in numbers]
        return label.text.format(*shown) if shown else label.text

    units = [printer.unit_of(value).label for label in plot.labels for value in label.values]
    subject = f"{plot.caption} ({units[0]})" if plot.bare and units else plot.caption
    labels = tuple(replace(label, text=text(label), values=()) for label in plot.labels)
    caption = "; ".join((subject, *plot.remarks))
    return Plot(caption, plot.lines, labels, plot.rows, series=plot.series)


def _table(table: Columns, printer: Printer) -> Table:
    head: list[tuple[Math, str]] = []
    columns: list[list[Math]] = []
    for column in table.columns:
        values = [cell for cell in column.cells if isinstance(cell, Expr) and not column.formulas]
        unit = column.unit or (printer.unit_of(representative(values)) if values else NO_UNIT)
        head.append((Sym(column.head) if values else Word(column.head), unit.label))
        known = dict[Expr, object]() if len(column.cells) > MANY_COMBINATIONS else None
        columns.append([_cell(x, unit if values else None, printer, known) for x in column.cells])
    marked = {(row, i) for i, column in enumerate(table.columns) for row in column.marked}
    unbroken = frozenset(i for i, column in enumerate(table.columns) if column.unbroken)
    rows = tuple(zip(*columns, strict=True))
    failures = {(row, i) for i, column in enumerate(table.columns) for row in column.failed}
    stressed = frozenset(marked), unbroken, frozenset(failures)
    return Table(
        table.caption, tuple(head), rows, *stressed, table.use, table.topic, table.foundations
    )


def _cell(
    cell: Expr | str, unit: Unit | None, printer: Printer, known: dict[Expr, object] | None = None
) -> Math:
    if isinstance(cell, str):
        return Word(cell)
    return Num(printer.number(cell, unit).text) if unit else printer.symbolic(cell, known)


def combination(combined: Combined, printer: Printer) -> Combination:
    """Return a combination as its row of their table has it."""
    return Combination(combined.number, _cell(combined.formula, None, printer))


def _check(verdict: Verdict, printer: Printer, origin: Origin, position: int) -> Check:
    ok, ratio = verdict.comparison.holds, verdict.ratio
    line, text = None, ""
    if verdict.tabled and ratio is not None:
        text = utilisation(ratio, ok).text
    elif verdict.quotient is not None and ratio is not None:
        unit = printer.comparison_unit(verdict.comparison)
        demand, limit = (named("", term, unit) for term in verdict.quotient)
        result = utilisation(ratio, ok)
        text = result.text
        numbers = substituted(demand / limit, printer.unit_of, (result, NO_UNIT))
        against_one = limit.text == "1" and limit.unit == NO_UNIT
        working = () if against_one else (numbers,)
        line = Equation((Word(RATIO_FIELD), *working, Num(text.removeprefix("≥ "))))
    rule = "" if verdict.key else linear(printer.rule(verdict.comparison))
    key = verdict.key or rule
    cases = verdict.case.outwards if verdict.case else []
    combined = next((each.combined for each in cases if each.combined), None)
    return Check(
        f"{origin.id}!{'/'.join(verdict.row) if verdict.row else position + 1}",
        f"{verdict.row[0]}: {key}" if verdict.row else key,
        origin,
        verdict.name or rule,
        verdict.case.printed if verdict.case else "",
        bool(verdict.name),
        verdict.member,
        verdict.clause,
        ok,
        ratio,
        text,
        printer.relation(verdict.comparison, worked=not verdict.tabled),
        line,
        verdict.row[0] if verdict.row else None,
        verdict.tabled,
        not verdict.key,
        verdict.labels,
        "; ".join(each.label for each in cases),
        combination(combined, printer) if combined else None,
        verdict.kind,
        verdict.piece,
        verdict.within,
    )
