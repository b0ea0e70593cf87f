"""Which statement, or check, of one revision is which of another."""

import re
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from memo.calc.record import Check
from memo.review.statements import Statement

T = TypeVar("T")
Pair = tuple[T | None, T | None]
_RELATION = re.compile(r" [≤<≥>] ")


def paired(old: Sequence[T], new: Sequence[T], *keys: Callable[[T], Hashable]) -> list[Pair[T]]:
    """Each key in turn pairs, in order, those that are left and share it; None pairs nothing.

    The pairs are in the new order, and then come those that were removed.
    """
    partners: dict[int, int] = {}
    for key in keys:
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        taken = set(partners.values())
        for i in (i for i in range(len(old)) if i not in taken):
            waiting[key(old[i])].append(i)
        waiting.pop(None, None)
        for j in (j for j in range(len(new)) if j not in partners):
            if queue := waiting.get(key(new[j])):
                partners[j] = queue.popleft()
    taken = set(partners.values())
    kept = [(old[partners[j]] if j in partners else None, each) for j, each in enumerate(new)]
    return [*kept, *((each, None) for i, each in enumerate(old) if i not in taken)]


def _side(each: Statement, index: int) -> Hashable:
    """A `verificar` is still the same when only its limit, or only its demand, was rewritten."""
    if not each.verifies:
        return None
    return each.origin.section, _RELATION.split(each.trace.form)[index]


def _described(each: Statement) -> Hashable:
    own = each.output.own
    words = (own.name if own.described else "") if isinstance(own, Check) else own.description
    return (each.origin.section, each.verifies, words) if words and not each.trace.name else None


def statement_pairs(old: Sequence[Statement], new: Sequence[Statement]) -> list[Pair[Statement]]:
    return paired(
        old,
        new,
        lambda x: (x.origin.id, x.trace.label),
        lambda x: (x.origin.section, x.trace.label, x.trace.form),
        lambda x: (x.trace.label, x.trace.form),
        lambda x: (x.origin.section, x.trace.label),
        lambda x: x.trace.label,
        _described,
        lambda x: _side(x, 0),
        lambda x: _side(x, -1),
        # Only the name, or that of its scope, is another.
        lambda x: (x.origin.section, x.trace.form) if x.checks else None,
        lambda x: (x.trace.name.rpartition(".")[2], x.trace.form) if x.checks else None,
    )


def check_pairs(old: Statement | None, new: Statement | None) -> Iterable[Pair[Check]]:
    def of(each: Statement | None) -> list[Check]:
        return list(each.checks.values()) if each else []

    alone = bool(old and new and old.verifies and new.verifies)
    return paired(
        of(old),
        of(new),
        lambda x: x.key,
        lambda x: (x.name, x.member),
        lambda x: _RELATION.split(x.key)[0],
        lambda x: alone or None,
    )
