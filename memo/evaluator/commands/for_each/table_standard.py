"""Which of the memo's standards checks a table's members: the one that covers their sections."""

from collections.abc import Iterator, Sequence

from memo.calc.diagnostics import Refusal
from memo.calc.limits import LimitPassed
from memo.evaluator.base import standard_choice
from memo.evaluator.base.values import Value
from memo.evaluator.commands.column_mapping import title_in
from memo.evaluator.commands.options import Options
from memo.evaluator.commands.section_lookup import SECTION_TITLES, Makers, is_memo_name
from memo.evaluator.tables.reading import Reading
from memo.language.calc import syntax
from memo.library.sections.shapes import Section
from memo.worksheet.namespace import Function


def _aside(options: Options, node: syntax.Node) -> Value:
    return options.evaluation.beside(options.evaluation.statement).value(node)


def _in_cell(options: Options, table: Reading, row: int, column: int) -> Value:
    """Return a cell's section. A table keeps what it works out, so a name is looked up here."""
    text, span = table.text(row, column), table.span(row, column)
    if not is_memo_name(options.context, text):
        return text
    if text.startswith("calc "):
        return table.value(row, column)
    first, *fields = (syntax.Name(span, each) for each in text.split("."))
    node: syntax.Node = first
    for each in fields:
        node = syntax.Field(span, node, each)
    return _aside(options, node)


def _in_column(options: Options, table: Reading, column: int) -> Iterator[Value]:
    """Yield each distinct section of a column. A faulty cell is told when its row is read."""
    for row in {table.texts[row][column]: row for row in table.rows}.values():
        try:
            yield _in_cell(options, table, row, column)
        except LimitPassed:
            raise
        except Refusal:
            continue


def _sections(options: Options, key: str, tables: Sequence[Reading]) -> Iterator[Value]:
    """Yield the sections, or their designations, that the argument `key` will take."""
    titles: Sequence[str] = (key, *SECTION_TITLES)
    if key in options.named:
        node = options.named[key][1]
        titles = [each.text for each in map(title_in, syntax.walk(node)) if each]
        if not titles:
            yield _aside(options, node)
    for table in tables:
        # In a program's export, P is a force.
        for column in {table.find(x) for x in titles if x != key or not table.export}:
            yield from () if column is None else _in_column(options, table, column)


def covering(
    options: Options, function: Function, tables: Sequence[Reading], makers: Makers
) -> tuple[Function, str]:
    """Return the one function for the whole table, since the columns are matched to its arguments.

    If the table has sections of other standards too, return also a note for their refusals.
    """
    every = standard_choice.candidates(function)
    if not function.params or function.params[0].takes is not Section:
        return every[0], ""
    wanted = set()
    with options.context.trial():
        for section in _sections(options, function.params[0].key, tables):
            if isinstance(section, str) and makers.named_standard:
                speciality = makers.named_standard.speciality
                wanted |= {x.standard for x in every if x.standard.speciality is speciality}
            else:
                wanted |= {x.standard for x in standard_choice.for_section(function, section)[:1]}
    first, *others = [each for each in every if each.standard in wanted] or every[:1]
    if not others:
        return first, ""
    note = f"a tabela tem perfis da {first.standard.citation} e da {others[0].standard.citation}: "
    return first, note + "separe-os em duas tabelas, cada uma com o seu `para_cada`"
