"""Recognising a check of a deflection or of a drift, and what went into it."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from memo.calc.dimensions import LENGTH, NUMBER
from memo.calc.expr import Expr, Leaf
from memo.calc.names import canonical
from memo.evaluator.base.scopes import Scope
from memo.evaluator.base.values import Provenance, Result
from memo.worksheet.items import Verdict
from memo.worksheet.limit_states import Bent, Movement
from memo.worksheet.notation import leaves
from memo.worksheet.signature import Inertia

_WORDS = re.compile(r"(?i)\b(flecha|deslocamento|deriva|drift)s?\b")
_SWAY_WORDS = re.compile(r"(?i)\b(topo|entre (pisos|andares|pavimentos)|deriva|drift)\b")
# Not `delta_0`, a camber, nor `delta_T`.
_NAME = re.compile(r"(delta|flecha)(_(max|tot|total|ser|v|g|q))?")
_LOOSEST = 1 / 50  # no limit on a displacement over its length is as large

Bar = tuple[object, str]  # a model, and the name of one of its bars


class Displacement(NamedTuple):
    """A check of a displacement. With no `inertias`, its value was typed, or is of no section."""

    scope: Scope
    movement: Movement
    inertias: frozenset[tuple[Result, Inertia]]
    bars: frozenset[Bar]
    worked_in: frozenset[str]  # the other scopes whose own deflections it takes
    reads: frozenset[str]  # the other scopes from which it takes any value
    words: tuple[str, ...]  # of its description, which may name a member


def is_worked(provenance: Provenance) -> bool:
    """Tell whether a length is a deflection by its making: an analysis, or E and an inertia."""
    return bool(provenance.bent or (provenance.inertias and provenance.modulus))


def is_deflection(name: str, value: object, provenance: Provenance) -> bool:
    is_length = isinstance(value, Expr) and value.dim == LENGTH
    return is_length and (is_worked(provenance) or bool(_NAME.fullmatch(canonical(name))))


def _is_ratio(verdict: Verdict, sides: Mapping[Expr, Provenance]) -> bool:
    """Tell whether it reads `u / h <= 1 / 500`, or `h / u >= 500`."""
    if not verdict.quotient:
        return False
    lesser, greater = verdict.quotient
    worked = [is_worked(sides.get(each, Provenance())) for each in (lesser, greater)]
    if worked == [True, False]:
        return greater.si <= _LOOSEST
    # A slenderness is compared with a typed number too, but as the lesser side.
    return worked == [False, True] and lesser.si >= 1 / _LOOSEST and not _has_names(lesser)


def _has_names(term: Expr) -> bool:
    return any(leaf.name and leaf.dim != NUMBER for leaf in leaves(term))


def movement_of(
    verdict: Verdict, provenance: Provenance, sides: Mapping[Expr, Provenance]
) -> Movement | None:
    """Return the displacement that a `verificar` is of, if it is of one."""
    dims = {term.dim for term in verdict.comparison.terms}
    if not dims <= {LENGTH, NUMBER}:
        return None
    if LENGTH in dims:
        acting = [*leaves(verdict.quotient[0])] if verdict.quotient else list[Leaf]()
        named = any(is_deflection(leaf.name, leaf, Provenance()) for leaf in acting)
        found = named or is_worked(provenance)
    else:
        found = _is_ratio(verdict, sides)
    if not (found or _WORDS.search(verdict.name)):
        return None
    sways = provenance.bent and all(each.sways for each in provenance.bent)
    return Movement.SWAY if sways or _SWAY_WORDS.search(verdict.name) else Movement.SAG


def bars_of(bent: frozenset[Bent]) -> dict[Bar, Expr | None]:
    """Return the bars that some displacements are of, each with its inertia.

    The sways of two levels make a storey's drift, which says nothing of the columns below both.
    """
    found = {(each.model, name): inertia for each in bent for name, inertia in each.bars.items()}
    levels = {(each.model, frozenset(each.bars)) for each in bent if each.of_level}
    if len(levels) == 2 and all(each.of_level for each in bent):
        (model, lower), (other, upper) = sorted(levels, key=lambda level: len(level[1]))
        if model is other and lower < upper:
            return {bar: inertia for bar, inertia in found.items() if bar[1] not in lower}
    return found
