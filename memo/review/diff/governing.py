"""The worst check of each member, before and after."""

from collections import defaultdict

from memo.record.entries import Check, worst_of
from memo.review.diff.changes import Changes, MovedCheck
from memo.review.diff.pairing import check_pairs


def place(check: Check) -> str:
    """Return the member that a check is about, or else the title that it stands under."""
    return check.member or check.origin.section


def governing(changes: Changes) -> list[MovedCheck]:
    """Pair the old and the new worst check of each member with a moved check, the worst first.

    The two may be different checks. A member's label has its section, so an old check goes with
    the member of its new partner; one that was removed goes where its fellows went.
    """
    pairs = [pair for statements in changes.pairs for pair in check_pairs(*statements)]
    successors = {place(old): place(new) for old, new in reversed(pairs) if old and new}
    before, after = defaultdict[str, list[Check]](list), defaultdict[str, list[Check]](list)
    for old, new in pairs:
        if new:
            after[place(new)].append(new)
        if old:
            before[place(new) if new else successors.get(place(old), place(old))].append(old)
    moved = {id(check): each for each in changes.checks for check in (each.old, each.new) if check}
    found = []
    for member in after | before:
        sides = before.get(member, []), after.get(member, [])
        if any(id(check) in moved for checks in sides for check in checks):
            old, new = (worst_of(checks) if checks else None for checks in sides)
            causes = (
                x for check in (new, old) if id(check) in moved for x in moved[id(check)].causes
            )
            found.append(MovedCheck(old, new, tuple(dict.fromkeys(causes))))
    return sorted(found, key=lambda x: (x.new is not None, x.check.severity), reverse=True)
