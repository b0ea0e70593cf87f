"""The results that differ between two runs of one statement."""

from collections.abc import Iterator

from memo.calc.numbers import equal
from memo.record.entries import Check
from memo.record.traces import Fact
from memo.review.diff.changes import MovedCheck, MovedValue, Side, same, side, sides
from memo.review.diff.pairing import check_pairs, paired
from memo.review.statements import Statement


def _elements(fact: Fact) -> list[Fact]:
    return [Fact(f"{fact.field}[{i}]", (si,), fact.unit) for i, si in enumerate(fact.si, 1)]


def _fact_pairs(old: Statement, new: Statement) -> Iterator[tuple[Fact | None, Fact | None]]:
    for before, after in paired(old.trace.facts, new.trace.facts, lambda fact: fact.field):
        if before and after and after.is_list and len(before.si) == len(after.si):
            yield from zip(_elements(before), _elements(after), strict=True)
        else:
            yield before, after


def _moved(owner: Statement, field: str, old: Side | None, new: Side | None) -> MovedValue:
    return MovedValue(owner.field(field), old, new, owner.origin.span, owner.origin.id)


def moved_values(old: Statement | None, new: Statement | None) -> Iterator[MovedValue]:
    """Yield the values that differ. An added or removed statement gives only its own number."""
    if old is None or new is None:
        for each in filter(None, (old, new)):
            for shown in (side(x) for x in each.trace.facts if x.si and not x.field):
                yield _moved(each, "", shown if old else None, shown if new else None)
        return
    for before, after in _fact_pairs(old, new):
        if before and after:
            if not same(before, after):
                yield _moved(new, after.field, *sides(before, after, after.unit))
        elif only := before or after:
            yield _moved(new, only.field, before and side(before), after and side(after))


def _alike(old: Check | None, new: Check | None) -> bool:
    if old is None or new is None or old.ok != new.ok:
        return False
    if old.ratio is None or new.ratio is None:
        return old.ratio == new.ratio
    return equal(old.ratio, new.ratio)


def moved_checks(old: Statement | None, new: Statement | None) -> Iterator[MovedCheck]:
    return (MovedCheck(*pair) for pair in check_pairs(old, new) if not _alike(*pair))
