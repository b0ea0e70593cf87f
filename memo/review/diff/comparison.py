"""Comparing two Records of a memo."""

from collections.abc import Sequence
from dataclasses import replace

from memo.record.entries import Record
from memo.review.diff.causes import Causes, Moved, Rerun
from memo.review.diff.changed_cells import changed_cells
from memo.review.diff.changed_inputs import changed_standards, changed_statement
from memo.review.diff.changes import Changes, MovedCheck, MovedValue
from memo.review.diff.moved_results import moved_checks, moved_values
from memo.review.diff.new_doubts import new_notices, new_resistances, newly_unconfirmed
from memo.review.diff.pairing import Pair, paired, statement_pairs
from memo.review.statements import Statement, statements, unverified
from memo.sources import Sources


def _urgency(moved: MovedCheck) -> tuple[bool, bool, bool, float]:
    """Sort flipped verdicts first, failures ahead; then removed checks; then the worst."""
    worst = moved.check.severity[1]
    return not moved.flipped, not moved.fails, moved.new is not None, -worst


def _with_new_labels(old: Record, new: Record, pairs: Sequence[Pair[Statement]]) -> Record:
    """Relabel old tables, so that `b.csv` read in place of `a.csv` is compared with it."""
    datasets = dict(old.datasets)
    for before, after in pairs:
        if before and after:
            gone = [x for x in before.trace.tables if x not in after.trace.tables]
            fresh = [x for x in after.trace.tables if x not in before.trace.tables]
            for was, now in zip(gone, fresh, strict=False):
                datasets.setdefault(now, old.datasets[was])
    return replace(old, datasets=datasets)


def compare(old: Record, new: Record, former: Sources, rerun: Rerun) -> Changes:
    """Return what changed, with its causes. `former` has the old revision's files."""
    every = statement_pairs(statements(old), statements(new))
    pairs = [pair for pair in every if not all(x.trace.echoes for x in pair if x)]
    own = {pair: changed_statement(*pair, old, new) for pair in pairs}
    standards = list(changed_standards(old, new))
    old = _with_new_labels(old, new, pairs)
    cells = list(changed_cells(old.datasets, new.datasets))
    moves: dict[Pair[Statement], list[Moved]] = {}
    for before, after in pairs:
        found = moves[before, after] = list(moved_checks(before, after))
        # An input's own value is told as an input.
        if not (own[before, after] and all(x.is_value for x in (before, after) if x)):
            found += moved_values(before, after)
    causes = Causes(old, new, own, [*standards, *cells])
    causes.assign(moves, former, rerun)
    flat = [moved for each in moves.values() for moved in each]
    reached = {b.origin.id for (a, b), x in causes.suspects.items() if b and (x or moves[a, b])}
    echoes = (b for _, b in every if b and b.trace.echoes)
    reached |= {x.origin.id for x in echoes if not reached.isdisjoint(x.origin.uses)}
    # A member whose section was changed still lacks the same things.
    gaps = paired(unverified(old), unverified(new), lambda x: x.key, lambda x: (x.scope, x.label))
    return Changes(
        old,
        new,
        [*standards, *filter(None, own.values()), *cells],
        sorted((x for x in flat if isinstance(x, MovedCheck)), key=_urgency),
        [x for x in flat if isinstance(x, MovedValue)],
        [b.key for a, b in gaps if b and not a],
        [a.key for a, b in gaps if a and not b],
        frozenset(reached),
        every,
        new_notices(old, new, every),
        new_resistances(old, new, every),
        newly_unconfirmed(old, new),
    )
