"""What the new revision warns of, or leaves unconfirmed, and the old one did not."""

from collections.abc import Hashable, Sequence

from memo.calc.diagnostics import Diagnostic
from memo.record.entries import Record, Resistance, SecondHand
from memo.review.diff.pairing import Pair, paired
from memo.review.statements import Statement


def _place(notice: Diagnostic, pairs: Sequence[Pair[Statement]], side: int) -> int | None:
    """Return the position of the pair whose statement, on this side, holds a notice."""
    span = notice.span
    for position, pair in enumerate(pairs):
        extent = each.trace.extent if (each := pair[side]) else None
        if extent and extent.file == span.file and extent.line <= span.line <= extent.end_line:
            return position
    return None


def new_notices(old: Record, new: Record, pairs: Sequence[Pair[Statement]]) -> list[Diagnostic]:
    """Return the notices that their statement did not raise before, in the very same words."""
    before, after = (
        [(notice, _place(notice, pairs, side)) for notice in record.notices]
        for side, record in enumerate((old, new))
    )
    found = paired(before, after, lambda each: (each[0].message, each[1]))
    return [now[0] for was, now in found if now and not was]


def new_resistances(old: Record, new: Record, pairs: Sequence[Pair[Statement]]) -> list[Resistance]:
    """Return the library checks that are now given no design action."""
    former = {b.origin.id: a.origin.id for a, b in pairs if a and b}
    known: set[Hashable] = {(each.origin.id, each.name) for each in old.resistances}
    fresh = (x for x in new.resistances if (former.get(x.origin.id), x.name) not in known)
    return list({(x.origin.id, x.member, x.name): x for x in fresh}.values())


def newly_unconfirmed(old: Record, new: Record) -> list[SecondHand]:
    """Return the second-hand values that are open now, and were confirmed or unused before."""
    known = {each.key for each in old.second_hand if not each.source}
    return [each for each in new.second_hand if not each.source and each.key not in known]
