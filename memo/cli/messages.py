"""Diagnostics and results as a terminal shows them."""

import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from memo.calc.diagnostics import Diagnostic, Span, advice
from memo.cli.console import inert, legible
from memo.record.entries import Record
from memo.record.formula import linear
from memo.worksheet.words import WORDS

_WINDOW = 110  # characters of a long line that are quoted


def _underline(text: str, span: Span, marks: Sequence[Span]) -> str:
    cells = [" "] * (len(text) + 1)
    for each, sign in (*((mark, "~") for mark in marks), (span, "^")):
        if each[:2] == span[:2]:
            end = each.end_column if each.end_line == each.line else len(text) + 1
            count = max(end - each.column, 1)
            cells[each.column - 1 : each.column - 1 + count] = sign * count
    return "".join(cells)


def _widened(marks: str, text: str, shown: Callable[[str], str]) -> str:
    """The marks under a text in which a character may be shown as several."""
    if shown(text) == text:
        return marks
    ends = [len(shown(f"{text} "[:count])) for count in range(len(marks) + 1)]
    return "".join(mark * (ends[i + 1] - ends[i]) for i, mark in enumerate(marks))


def format_diagnostic(
    diagnostic: Diagnostic, record: Record, shown: Callable[[str], str] = str
) -> str:
    """`shown` gives what a text will look like."""
    span, severity = diagnostic.span, "aviso" if diagnostic.warning else "erro"
    lines = [f"{span.file}:{span.line}:{span.column}: {severity}: {diagnostic.message}"]
    if span != Span(span.file) and span.line <= len(typed := record.lines.get(span.file, ())):
        text = typed[span.line - 1].replace("\t", " ")
        start = span.column - _WINDOW // 2 if span.column > _WINDOW - 10 else 0
        window = slice(start, start + _WINDOW)
        before, after = "…" * bool(start), "…" * (len(text) > window.stop)
        marks = " " * len(before) + _underline(text, span, diagnostic.marks)[window].rstrip()
        gutter = f"{span.line:5}"
        quoted = f"{before}{text[window]}{after}"
        lines += [f"{gutter} | {quoted}", f"{' ' * len(gutter)} | {_widened(marks, quoted, shown)}"]
    lines += (f"  {line}" for line in advice(diagnostic.notes, diagnostic.hint))
    return "\n".join(map(inert, lines))


def format_diagnostics(record: Record) -> str:
    shown = partial(legible, stream=sys.stderr)
    return "".join(f"{format_diagnostic(each, record, shown)}\n" for each in record.diagnostics)


def columns(rows: Sequence[Sequence[str]]) -> str:
    rows = [[legible(cell, sys.stdout) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    padded = ([cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows)
    return "\n".join(("  " + "  ".join(row)).rstrip() for row in padded)


def outcome(record: Record) -> str:
    total, failed, governing = len(record.checks), len(record.failures), record.governing
    if not total:
        return "nenhuma verificação"
    words = WORDS[record.language]
    noun = "verificações" if total > 1 else "verificação"
    if failed:
        text = f"{failed} de {total} {noun} {words['many_fail' if failed > 1 else 'fails'].upper()}"
    else:
        text = f"{total} {noun}, {words['all_pass'] if total > 1 else 'que ' + words['passes']}"
    text += f"; taxa máxima {governing.ratio_text}" if governing else ""
    if count := len(record.notices):
        text += f"; {count} AVISO{'S' * (count > 1)} a conferir"
    return text


def _line(span: Span, record: Record) -> str:
    """In an included file, with its name."""
    return f"{Path(span.file).name}:" * (span.file != record.file) + str(span.line)


def format_failures(record: Record) -> Iterator[str]:
    for check in record.failures:
        file, line, *_ = check.origin.span
        ratio = f" (taxa {check.ratio_text})" if check.ratio_text else ""
        member = f"{check.member}: " * check.in_table
        yield f"  {file}:{line}: {WORDS[record.language]['fails']}: {member}{check.name}{ratio}"


def format_checks(record: Record) -> str:
    words = WORDS[record.language]
    verdicts = {True: words["passes"], False: words["fails"].upper()}
    rows = [
        (c.origin, c.member, c.name, c.clause, c.ratio_text, verdicts[c.ok])
        for c in record.headlines
    ] + [
        (r.origin, r.member, f"{r.name}: {linear(r.value)}", r.clause, "", "não verificado")
        for r in record.resistances
    ]
    lines = [f"{inert(record.file)}: {outcome(record)}"]
    if rows:
        rows.sort(key=lambda row: row[0].order)
        header = ("Linha", "Peça", "Verificação", "Item", "Taxa", "Resultado")
        body = [(_line(row[0].span, record), *(cell or "-" for cell in row[1:])) for row in rows]
        lines.append(columns([header, *body]))
    lines += [f"  Não verificado em {gap.member}: {gap.text}" for gap in record.gaps]
    return "\n".join(lines)
