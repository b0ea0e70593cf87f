"""Pairing the statements and the checks of one revision with those of another."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from itertools import groupby
from typing import TypeVar

from memo.record.entries import Check
from memo.review.statements import Statement

T = TypeVar("T")
Pair = tuple[T | None, T | None]
_NUMBER = re.compile(r"\b\d[\d,]*( [^\s;()*/+-]+)?")
_RELATION = re.compile(r" [≤<≥>] ")


def paired(old: Sequence[T], new: Sequence[T], *keys: Callable[[T], Hashable]) -> list[Pair[T]]:
    """Pair the items that share a key, trying each key in turn on those left.

    A key of None pairs nothing. The pairs are in the new order, followed by the removed items.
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


def _bare(each: Statement) -> str:
    """Return a statement's label without its scope."""
    return each.trace.label.removeprefix(each.trace.scope).lstrip(".: ")


def _by_section(statements: Sequence[Statement]) -> list[list[Statement]]:
    return [list(group) for _, group in groupby(statements, lambda x: x.origin.section_number)]


def _content(section: Sequence[Statement]) -> frozenset[Hashable]:
    return frozenset(part for x in section for part in (_bare(x), (_bare(x), x.trace.form)))


def _section_pairs(
    old: Sequence[Statement], new: Sequence[Statement]
) -> list[Pair[list[Statement]]]:
    """Pair sections by their titles, and retitled ones by how much they have in common."""
    pairs = paired(_by_section(old), _by_section(new), lambda x: x[0].origin.path, _content)
    before = [(a, _content(a)) for a, b in pairs if a and not b]
    after = [(b, _content(b)) for a, b in pairs if b and not a]
    scores = sorted(
        (-len(ours & theirs), a[0].origin.section != b[0].origin.section, i, j)
        for i, (a, ours) in enumerate(before)
        for j, (b, theirs) in enumerate(after)
        if not ours.isdisjoint(theirs)
    )
    left, right = dict(enumerate(before)), dict(enumerate(after))
    pairs = [(a, b) for a, b in pairs if a and b]
    for *_, i, j in scores:
        pairs += [(left.pop(i)[0], right.pop(j)[0])] if i in left and j in right else []
    return pairs


def _demand(rule: str) -> str:
    """Return the acting side of a comparison, which identifies a check whose limit changed."""
    terms = _RELATION.split(rule.removeprefix("verificar "))
    return terms[1] if terms[2:] or re.search(" [≥>] ", rule) else terms[0]


def _in_a_section(old: Sequence[Statement], new: Sequence[Statement]) -> list[Pair[Statement]]:
    return paired(
        old,
        new,
        lambda x: (_bare(x), x.trace.form, x.description),
        lambda x: (_bare(x), x.trace.form),
        lambda x: (_bare(x), x.description),
        _bare,
        lambda x: (x.verifies, x.description) if x.description and not x.trace.name else None,
        lambda x: _demand(x.trace.form) if x.verifies else None,
        lambda x: None if x.trace.name or x.checks else _NUMBER.sub("", x.trace.form),
        lambda x: x.trace.form,  # under another name
    )


def statement_pairs(old: Sequence[Statement], new: Sequence[Statement]) -> list[Pair[Statement]]:
    """Pair within each section, since members repeat names; then what moved between sections."""
    partners: dict[Statement, Hashable] = {}
    for before, after in _section_pairs(old, new):
        for pair in _in_a_section(before or (), after or ()):
            partners |= {each: pair for each in pair if each and all(pair)}
    counts = [Counter(x.trace.label for x in side if x not in partners) for side in (old, new)]

    def lone(each: Statement) -> Hashable:
        return each.trace.label if all(x[each.trace.label] == 1 for x in counts) else None

    return paired(old, new, partners.get, lone)


def check_pairs(old: Statement | None, new: Statement | None) -> Iterable[Pair[Check]]:
    def of(each: Statement | None) -> list[Check]:
        return list(each.checks.values()) if each else []

    alone = bool(old and new and old.verifies and new.verifies)
    return paired(
        of(old),
        of(new),
        lambda x: (x.key, x.name),
        lambda x: x.key,
        lambda x: (x.row, x.title),
        lambda x: None if x.described else (x.row, _demand(x.key)),
        lambda x: alone or None,
    )
