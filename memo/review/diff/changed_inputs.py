"""What the author changed: statements, and the front matter's standards."""

import difflib
import re
from collections.abc import Iterator

from memo.calc.diagnostics import Span, loose
from memo.record.entries import Record
from memo.review.diff.changes import Input, Side, same, side, sides
from memo.review.statements import Statement

_TARGET = re.compile(r"[^\s=(]+\s*=(?!=)\s*")
_REMARK = re.compile(r'("[^"]*"|“[^”]*”)|#.*')


def typed_lines(record: Record, span: Span) -> list[str]:
    lines = list(record.lines[span.file][span.line - 1 : span.end_line])
    lines[-1] = lines[-1][: span.end_column - 1]
    lines[0] = lines[0][span.column - 1 :]
    return lines


def _formula(each: Statement, record: Record) -> Side:
    if each.defines_routine:
        return Side(each.trace.form.partition("\n")[0])
    *first, last = typed_lines(record, each.origin.span)
    lines = [_REMARK.sub(lambda found: found[1] or "", line) for line in first]
    text = " ".join(" ".join(line.lstrip("> ") for line in (*lines, last)).split())
    target = _TARGET.match(text) if each.trace.name else None
    return Side(text[target.end() if target else 0 :])


def _alone(each: Statement, record: Record) -> Side:
    return side(each.trace.facts[0]) if each.is_value else _formula(each, record)


def _routines(old: Statement, new: Statement) -> tuple[Side, Side]:
    """Return the lines that differ between two versions of a routine."""
    lines = list(difflib.ndiff(old.trace.form.split("\n"), new.trace.form.split("\n")))
    before, after = (" | ".join(x[2:] for x in lines if x[0] == sign) or "—" for sign in "-+")
    return Side(before), Side(after)


def _respelled(old: Statement, new: Statement) -> bool:
    """Tell whether a datum was only written another way, as `2 m + 500 mm` for `2,5 m`."""
    before, after = old.trace.facts, new.trace.facts
    plain = new.is_value or (after and after[0].text and after[1:] and not new.checks)
    alike = len(before) == len(after) and all(map(same, before, after))
    spelled = new.is_value or loose(old.trace.form) == loose(new.trace.form)
    return bool(old.is_given and new.is_given and plain and alike and spelled)


def changed_statement(
    old: Statement | None, new: Statement | None, before: Record, after: Record
) -> Input | None:
    if old is None or new is None:
        only = old or new
        assert only
        was, now = _alone(old, before) if old else None, _alone(new, after) if new else None
        return Input(only.key, was, now, only.origin.span)
    names = {each.trace.name.rpartition(".")[2] for each in (old, new)}
    if len(names) > 1 and old.trace.form == new.trace.form:
        return Input(f"nome de {new.key}", Side(old.key), Side(new.key), new.origin.span)
    if old.trace.form == new.trace.form or _respelled(old, new):
        return None
    if new.defines_routine:
        both = _routines(old, new)
    elif old.is_value and new.is_value:
        both = sides(old.trace.facts[0], new.trace.facts[0], None)
    else:
        both = _formula(old, before), _formula(new, after)
    return Input(new.key, *both, new.origin.span)


def changed_standards(before: Record, after: Record) -> Iterator[Input]:
    if not before.outputs or not after.outputs:
        return
    old, new = before.document.front, after.document.front
    names = (", ".join(each.text for each in front.standards) for front in (old, new))
    annexes = (front.get("anexo") or "PT" for front in (old, new))
    places = {"norma": [*new.standards][:1], "anexo": [*filter(None, [new.settings.get("anexo")])]}
    for key, (was, now) in (("norma", names), ("anexo", annexes)):
        if loose(was).replace("abnt", "") != loose(now).replace("abnt", ""):
            span = places[key][0].span if places[key] else Span(after.file)
            yield Input(key, Side(was) if was else None, Side(now) if now else None, span)
