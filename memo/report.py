"""The Record as the object that `--json` prints and the Python functions return."""

from typing import Any

from memo.calc.diagnostics import Diagnostic, Refusal, Span
from memo.record.entries import Origin, Record

FORMAT = 1


def _place(origin: Origin, record: Record) -> dict[str, Any]:
    included = {"file": origin.span.file} if origin.span.file != record.file else {}
    return {"section": origin.section, **included, "line": origin.span.line}


def _plain(value: float | tuple[float, ...]) -> float | list[float]:
    return list(value) if isinstance(value, tuple) else value


def _message(diagnostic: Diagnostic) -> dict[str, Any]:
    file, line, column, *_ = diagnostic.span
    text = {"message": diagnostic.message, "hint": diagnostic.hint}
    return {"file": file, "line": line, "column": column, **text}


def report(record: Record) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "file": record.file,
        "ok": not record.errors and not record.failures,
        "values": [
            {
                "name": value.name,
                **_place(value.origin, record),
                "value": _plain(value.value),
                "unit": value.unit,
                "si": _plain(value.si),
            }
            for value in record.values
        ],
        "checks": [
            {
                "name": check.name,
                **_place(check.origin, record),
                **({"member": check.member} if check.in_table else {}),
                "clause": check.clause,
                "ratio": check.ratio,
                "ok": check.ok,
            }
            for check in record.checks
        ],
        "unverified": [
            {"member": gap.member, "name": topic} for gap in record.gaps for topic in gap.labels
        ],
        "justified": [
            {
                "member": each.member,
                "name": each.item,
                "reason": each.reason,
                "notice": each.is_notice,
                **_place(each.origin, record),
            }
            for each in record.justified
        ],
        "second_hand": [
            {"key": each.key, "name": each.text, "clause": each.clause, "source": each.source}
            for each in record.second_hand
        ],
        "warnings": [_message(d) | {"notice": d.notice} for d in record.diagnostics if d.warning],
        "errors": [_message(d) for d in record.errors],
    }


def refused(file: str, refusal: Refusal) -> dict[str, Any]:
    """For a command that could not start, and has no results to list."""
    errors = [_message(refusal.diagnostic(Span(file)))]
    return {"format": FORMAT, "file": file, "ok": False, "errors": errors}
