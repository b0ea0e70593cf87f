"""Diagnostics and results as a terminal shows them."""

import io
import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from memo.calc.diagnostics import Diagnostic, Refusal, Span, advice, listed
from memo.calc.formula import linear
from memo.calc.record import Record

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_WINDOW = 110  # characters of a long line that are quoted


def _underline(text: str, span: Span, marks: Sequence[Span]) -> str:
    cells = [" "] * (len(text) + 1)
    for each, sign in (*((mark, "~") for mark in marks), (span, "^")):
        if each[:2] == span[:2]:
            end = each.end_column if each.end_line == each.line else len(text) + 1
            count = max(end - each.column, 1)
            cells[each.column - 1 : each.column - 1 + count] = sign * count
    return "".join(cells)


def _advice(notes: Sequence[str], hint: str) -> list[str]:
    return [f"  {line}" for line in advice(notes, hint)]


def format_diagnostic(diagnostic: Diagnostic, record: Record) -> str:
    span, severity = diagnostic.span, "aviso" if diagnostic.warning else "erro"
    lines = [f"{span.file}:{span.line}:{span.column}: {severity}: {diagnostic.message}"]
    if span != Span(span.file) and span.line <= len(typed := record.lines.get(span.file, ())):
        text = typed[span.line - 1].replace("\t", " ")
        start = span.column - _WINDOW // 2 if span.column > _WINDOW - 10 else 0
        window = slice(start, start + _WINDOW)
        before, after = "…" * bool(start), "…" * (len(text) > window.stop)
        marks = " " * len(before) + _underline(text, span, diagnostic.marks)[window].rstrip()
        gutter = f"{span.line:5}"
        lines += [f"{gutter} | {before}{text[window]}{after}", f"{' ' * len(gutter)} | {marks}"]
    return "\n".join(lines + _advice(diagnostic.notes, diagnostic.hint))


def format_diagnostics(record: Record) -> str:
    return "".join(f"{format_diagnostic(each, record)}\n" for each in record.diagnostics)


def inert(text: str, kept: str = "") -> str:
    """A stranger's text, without what a terminal would obey."""
    return _CONTROL.sub(lambda found: found[0] if found[0] in kept else "?", text)


def format_refusal(refusal: Refusal) -> str:
    """An error of the command, which has no place in a file."""
    return "\n".join([f"memo: erro: {refusal.message}", *_advice(refusal.notes, refusal.hint)])


def in_utf8() -> None:
    """For an output that goes to a file, whatever the console's encoding."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")


def columns(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    padded = ([cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows)
    return "\n".join(("  " + "  ".join(row)).rstrip() for row in padded)


def outcome(record: Record) -> str:
    total, failed, governing = len(record.checks), len(record.failures), record.governing
    if not total:
        return "nenhuma verificação"
    noun = "verificações" if total > 1 else "verificação"
    if failed:
        text = f"{failed} de {total} {noun} NÃO {'ATENDEM' if failed > 1 else 'ATENDE'}"
    else:
        text = f"{total} {noun}, {'todas atendem' if total > 1 else 'que atende'}"
    return f"{text}; taxa máxima {governing.ratio_text}" if governing else text


def _line(span: Span, record: Record) -> str:
    """In an included file, with its name."""
    return f"{Path(span.file).name}:" * (span.file != record.file) + str(span.line)


def format_failures(record: Record) -> Iterator[str]:
    for check in record.failures:
        file, line, *_ = check.origin.span
        ratio = f" (taxa {check.ratio_text})" if check.ratio_text else ""
        member = f"{check.member}: " * check.in_table
        yield f"  {file}:{line}: não atende: {member}{check.name}{ratio}"


def format_checks(record: Record) -> str:
    rows = [
        (c.origin, c.member, c.name, c.clause, c.ratio_text, "atende" if c.ok else "NÃO ATENDE")
        for c in record.headlines
    ] + [
        (r.origin, r.member, f"{r.name}: {linear(r.value)}", r.clause, "", "não verificado")
        for r in record.resistances
    ]
    lines = [f"{record.file}: {outcome(record)}"]
    if rows:
        rows.sort(key=lambda row: row[0].order)
        header = ("Linha", "Peça", "Verificação", "Item", "Taxa", "Resultado")
        body = [(_line(row[0].span, record), *(cell or "-" for cell in row[1:])) for row in rows]
        lines.append(columns([header, *body]))
    lines += [f"  Não verificado em {gap.member}: {listed(gap.topics)}" for gap in record.gaps]
    return "\n".join(lines)
