"""The exit statuses."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:  # the entry point needs the statuses before anything slow is imported
    from memo.record.entries import Record

PASSED, FAILED, WRONG, INTERRUPTED = 0, 1, 2, 130


def status_of(record: "Record") -> int:
    return WRONG if record.errors else FAILED if record.failures else PASSED
