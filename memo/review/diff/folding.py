"""Which changes a reviewer is shown at once, and which wait for `--tudo`."""

from dataclasses import dataclass, field

from memo.review.diff.changes import Changes, Input, MovedCheck, MovedValue
from memo.review.diff.governing import governing

_SMALL = 40  # lesser results, up to which none is folded
_FEW_CHECKS = 12  # up to which they are all listed, however many values moved
_MOST_CELLS = 20  # of one table
_MOST_MEMBERS = 50


@dataclass(frozen=True)
class Lesser:
    """Changes that may be folded. Each of its checks passes, and did not fail before."""

    inputs: list[Input] = field(default_factory=list)
    members: list[MovedCheck] = field(default_factory=list)
    checks: list[MovedCheck] = field(default_factory=list)
    values: list[MovedValue] = field(default_factory=list)


def _is_lesser(moved: MovedCheck) -> bool:
    return moved.new is not None and moved.new.ok and not moved.flipped


def _lesser_inputs(changes: Changes) -> set[Input]:
    """Return the numbers that changed least, of each table in which very many did.

    Of a long memo that is new, or was removed, every statement would be an input: return all.
    """
    inputs = changes.inputs
    if not (changes.old.outputs and changes.new.outputs) and len(inputs) > _SMALL:
        return set(inputs)
    tables: dict[str, list[Input]] = {}
    for each in inputs:
        if each.table and each.percent is not None:
            tables.setdefault(each.table, []).append(each)
    ranked = (sorted(cells, key=lambda x: -abs(x.percent or 0)) for cells in tables.values())
    return {each for cells in ranked if len(cells) > _SMALL for each in cells[_MOST_CELLS:]}


def fold(changes: Changes, everything: bool = False) -> tuple[Lesser, Lesser]:
    """Split the changes that may be folded into those that are shown and those that are not."""
    inputs, values = changes.inputs, changes.values
    checks = [each for each in changes.checks if _is_lesser(each)]
    is_small = len(checks) + len(values) <= _SMALL
    members = [] if is_small else governing(changes)
    if everything:
        return Lesser(inputs, members, checks, values), Lesser()
    lesser = _lesser_inputs(changes)
    most = max(_MOST_MEMBERS, sum(each.fails for each in members))
    few_checks = is_small or len(checks) <= _FEW_CHECKS
    shown = Lesser(
        [each for each in inputs if each not in lesser],
        members[:most],
        checks if few_checks else [],
        values if is_small else [],
    )
    return shown, Lesser(
        [each for each in inputs if each in lesser],
        members[most:],
        [] if few_checks else checks,
        [] if is_small else values,
    )
