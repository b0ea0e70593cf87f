"""Which combinations of actions to keep, whatever standard gives the factors."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice, product
from typing import NamedTuple

from memo.calc.diagnostics import Refusal

MOST = 20_000
Factors = tuple[float, ...]  # their product multiplies an action; none means 1


@dataclass(frozen=True)
class Load:
    """A permanent load enters with each of its `roles`, a variable one with its only one.

    `leading` are the factors of a variable load that leads. Those of a `group` exclude each other,
    and one permanent load of each group always enters. A leader `shuns` the loads of these indices.
    """

    effects: tuple[float, ...]
    roles: tuple[Factors, ...]
    permanent: bool
    leading: Factors = ()
    group: str = ""
    shuns: frozenset[int] = frozenset()


@cache
def _multiplied(term: tuple[int, Factors]) -> tuple[int, float]:
    return term[0], math.prod(term[1])


class Combination(NamedTuple):
    """`terms` are indices of loads, with their factors."""

    leader: int | None
    terms: tuple[tuple[int, Factors], ...]
    effects: tuple[float, ...]

    @property
    def factors(self) -> frozenset[tuple[int, float]]:
        return frozenset(map(_multiplied, self.terms))


def _led_by(loads: Sequence[Load], leader: int | None, alone: bool) -> Iterator[Combination]:
    """Yield one leader's combinations. With `alone`, they have only the permanent loads."""
    always: dict[str | int, list[tuple[int, Factors] | None]] = {}
    groups: dict[str | int, list[tuple[int, Factors] | None]] = {}
    for i, load in enumerate(loads):
        terms = [(i, role) for role in dict.fromkeys(load.roles)]
        if load.permanent:
            always.setdefault(load.group or i, []).extend(terms)
        elif not alone and (leader is None or i not in loads[leader].shuns):
            groups.setdefault(load.group or i, [None]).extend(terms)
    choices = list(always.values())
    if leader is not None:
        del groups[loads[leader].group or leader]
        choices.append([(leader, loads[leader].leading)])
    choices += groups.values()
    for choice in product(*choices):
        kept = tuple(term for term in choice if term and math.prod(term[1]))
        if not loads[0].effects:
            yield Combination(leader, kept, ())
            continue
        scaled = [[math.prod(factors) * x for x in loads[i].effects] for i, factors in kept]
        scaled.append([0.0] * len(loads[0].effects))
        yield Combination(leader, kept, tuple(map(math.fsum, zip(*scaled, strict=True))))


def _frontier(
    every: Sequence[Combination],
    effects: Sequence[int],
    kept: set[Combination],
    relieving: Sequence[int],
) -> list[Combination]:
    """Return those that no other covers, with each effect in the same sense and as large."""

    def covers(one: Combination, other: Combination) -> bool:
        pinned = relieving and all(other.effects[i] for i in relieving[1:])
        if pinned and one.effects[relieving[0]] != other.effects[relieving[0]]:
            return False
        pairs = ((one.effects[i], other.effects[i]) for i in effects)
        return all(a * b >= 0 and abs(a) >= abs(b) for a, b in pairs)

    found: list[Combination] = []
    for each in sorted(
        every, key=lambda c: (-sum(abs(c.effects[i]) for i in effects), c not in kept)
    ):
        if not any(covers(other, each) for other in found):
            found.append(each)
    return found


def _extremes(loads: Sequence[Load], found: Sequence[Combination]) -> Iterator[Combination]:
    """Yield those of a leader's combinations that take an effect furthest in its sense."""
    leader = found[0].leader
    for i, sense in product(range(len(found[0].effects)), (1, -1)):
        if leader is None or sense * loads[leader].effects[i] > 0:
            yield max(found, key=lambda each: sense * each.effects[i])


def combine(
    loads: Sequence[Load],
    leaders: Sequence[int | None],
    together: Sequence[Sequence[int]],
    alone: bool,
    relieving: Sequence[int] = (),
) -> tuple[list[Combination], int]:
    """Return the combinations that can govern, and how many there were in all.

    A leader of None gives the permanent loads, `alone` or accompanied. `together` has the effects
    that enter each check. A check can grow with any mix of them, so a combination goes only if
    others cover it; and each leader keeps its extremes, which is what an engineer lists by hand.
    The first of `relieving` may lower a check while the others act: only its own value covers it.
    """
    every: list[Combination] = []
    kept: set[Combination] = set()
    for leader in leaders:
        family = list(islice(_led_by(loads, leader, alone and leader is None), MOST + 1))
        every += family
        if len(every) > MOST:
            hint = "some numa só as ações do mesmo tipo, e ponha num grupo as que se excluem"
            raise Refusal(f"essas ações formam mais de {MOST} combinações", hint)
        kept.update(_extremes(loads, family))
    if not loads[0].effects:  # only an analysis can tell which govern
        distinct = {each.factors: each for each in reversed(every)}
        kept.update(each for each in distinct.values() if each.terms)
    for i, sense in product(range(len(loads[0].effects)), (1, -1)):
        kept.add(max(every, key=lambda each: (sense * each.effects[i], each in kept)))
    for effects in filter(None, together):
        kept.update(_frontier(every, effects, kept, relieving))
    return [each for each in every if each in kept], len(every)
